"""A figure as a picture: the geometry of its symbols, and the drawing for the report.

A pixel is the complex number x + iy, with y downwards.
"""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Callable

from ..i18n import tr
from ..reports.svg import BLUE, INK, MUTED, RED, Drawing
from .figure import NEW, Points, bearing, heading
from .problems import RESECTION, danger_circle
from .solution import Solution

_WIDTH, _HEIGHT, _MARGIN = 640, 400, 48
_GUTTER = 40  # on the right, for the north arrow


def fit(
    points: Iterable[complex], width: float, height: float, margin: float
) -> Callable[[complex], complex]:
    """The map from the plane to pixels, north up, that centres `points` in a frame."""
    turned = [point * -1j for point in points]
    xs, ys = [z.real for z in turned], [z.imag for z in turned]
    low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
    size = high - low
    span = max(size.real / (width - 2 * margin), size.imag / (height - 2 * margin))
    return lambda point: (point * -1j - (low + high) / 2) / span + complex(width, height) / 2


def arc(at: complex, start: complex, sweep: float, radius: float) -> list[complex]:
    """Pixels round `at`, from the ray towards `start` through `sweep` degrees clockwise."""
    first = bearing(start - at)
    return [at + radius * heading(first + sweep * step / 48) for step in range(49)]


def triangle(at: complex, radius: float) -> list[complex]:
    """The symbol of a known point."""
    return [at + radius * heading(corner) for corner in (30, 150, 270, 30)]


def label_place(pixels: Points, name: str, distance: float) -> complex:
    """Where a point's name is clear of the rays: in the widest gap between the other points."""
    at = pixels[name]
    taken = sorted(bearing(other - at) for other in pixels.values() if other != at) or [135.0]
    gap, first = max((b - a, a) for a, b in zip(taken, [*taken[1:], taken[0] + 360]))
    return at + distance * heading(first + gap / 2)


def draw(solution: Solution, magnification: float) -> str:
    """The figure to scale, with its angles and its magnified ellipses, as SVG."""
    problem, drawing = solution.problem, Drawing(_WIDTH + _GUTTER, _HEIGHT)
    rings = [solution.ellipse(name, magnification) for name in problem.new]
    everything = [*solution.points.values(), *(point for ring in rings for point in ring)]
    to_pixel = fit(everything, _WIDTH, _HEIGHT, _MARGIN)
    pixels = {name: to_pixel(point) for name, point in solution.points.items()}
    scale = abs(to_pixel(1000) - to_pixel(0)) / 1000

    def line(points: Iterable[complex], **attributes: float | str) -> None:
        drawing.line(((z.real, z.imag) for z in points), **attributes)

    circle = danger_circle(solution.points) if problem is RESECTION else None
    if circle:
        centre, dashed = to_pixel(circle[0]), {"stroke": MUTED, "stroke_dasharray": "5 4"}
        drawing.shape(
            "circle", "", cx=centre.real, cy=centre.imag, r=circle[1] * scale, fill="none", **dashed
        )
    else:
        line((pixels["A"], pixels["B"]), stroke=MUTED, stroke_dasharray="5 4")
    for ring in rings:
        line(map(to_pixel, ring), stroke=RED, fill=RED, fill_opacity=0.12)
    for start, end in problem.rays:
        line((pixels[start], pixels[end]), stroke=BLUE, stroke_width=1.5)
    for index, (sighting, angle) in enumerate(zip(problem.angles, solution.angles)):
        points = arc(pixels[sighting.at], pixels[sighting.start], angle % 360, 15 + 6 * (index % 2))
        line(points, stroke=MUTED)
        drawing.shape("circle", cx=points[-1].real, cy=points[-1].imag, r=2, fill=MUTED)
    for name, at in pixels.items():
        if name in NEW:
            drawing.shape("circle", cx=at.real, cy=at.imag, r=4, fill=RED, stroke="#fff")
        else:
            line(triangle(at, 8), fill="#fff", stroke_width=1.5)
        place = label_place(pixels, name, 33)
        drawing.text(place.real, place.imag + 5, name, text_anchor="middle", font_weight="bold")
    _draw_legend(drawing, scale, solution.north)
    return drawing.svg()


def _draw_legend(drawing: Drawing, scale: float, north: float) -> None:
    """A scale bar and a north arrow."""
    metres = 10.0 ** math.floor(math.log10(200 / scale))
    end, level = 8 + metres * scale, _HEIGHT - 6
    drawing.line([(8, level - 4), (8, level), (end, level), (end, level - 4)])
    drawing.text(end + 6, level + 1, tr("{length:g} m", length=metres))
    tail, up = complex(_WIDTH + _GUTTER / 2, 46), heading(north - 90)
    arrow = [tail + up * offset for offset in (0, 26, 18 + 3j, 18 - 3j, 26)]
    drawing.line(((z.real, z.imag) for z in arrow), fill=INK)
    place = tail + up * 36
    drawing.text(place.real, place.imag + 5, "X", text_anchor="middle")
