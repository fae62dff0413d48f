"""The three problems, each solved in closed form on the plane.

Angles are clockwise, in radians. `noise` is how far they may be off: a figure that is within that
of a degenerate one is refused, since its solution would be set by the errors alone.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

from ..i18n import tr
from .figure import FigureError, Points, Problem, Sighting, ray_name


def _intersect(base: str, point: str, at_first: float, at_second: float, noise: float) -> complex:
    """Where two rays meet, if the ends of their base are at 0 and 1.

    Each ray's angle is counted from the other end of the base.
    """
    rays = base[0] + point, base[1] + point
    names = {"point": point, "one": ray_name(rays[0]), "other": ray_name(rays[1])}
    along = [abs(math.sin(angle)) <= noise for angle in (at_first, at_second)]
    if all(along):
        message = tr(
            "{point} lies on the line {line}, so the rays {one} and {other} do not fix it. "
            "Check their angles, or choose points that are not in line.",
            line=ray_name(base),
            **names,
        )
        raise FigureError(message, *rays)
    if any(along):
        ray = rays[along.index(True)]
        message = tr(
            "The ray {ray} runs along the line {line}, so {point} would coincide with a station. "
            "Check its angle.",
            ray=ray_name(ray),
            line=ray_name(base),
            point=point,
        )
        raise FigureError(message, ray)
    if math.sin(at_first) * math.sin(at_second) > 0:
        message = tr(
            "The rays {one} and {other} go to opposite sides of the line {line} and never meet. "
            "Check that both angles are counted clockwise: one of them must be over 180°.",
            line=ray_name(base),
            **names,
        )
        raise FigureError(message, *rays)

    crossing = math.sin(at_second - at_first)
    if abs(crossing) <= noise:
        message = tr(
            "The rays {one} and {other} are parallel and never meet. Check their angles.", **names
        )
        raise FigureError(message, *rays)
    length = math.sin(at_second) / crossing  # the sine rule
    if length < 0:
        message = tr(
            "The rays {one} and {other} draw apart and meet only behind the stations. Check their "
            "angles.",
            **names,
        )
        raise FigureError(message, *rays)
    return cmath.rect(length, at_first)


def _forward(known: Points, angles: Sequence[float], noise: float) -> Points:
    at_a, at_b = angles
    place = _intersect("AB", "P", at_a, at_b, noise)
    return {"P": known["A"] + (known["B"] - known["A"]) * place}


def _hansen(known: Points, angles: Sequence[float], noise: float) -> Points:
    """Draw the figure on a base from P = 0 to Q = 1, then move, turn and scale it onto A and B."""
    pa, pb, qa, qb = angles
    a, b = _intersect("PQ", "A", pa, qa, noise), _intersect("PQ", "B", pb, qb, noise)
    if max(abs(math.sin(pa - pb)), abs(math.sin(qa - qb))) <= noise:
        message = tr(
            "A and B are seen in the same direction from both stations, so they would coincide. "
            "Check the angles to B."
        )
        raise FigureError(message, "PB", "QB")
    base = (known["B"] - known["A"]) / (b - a)
    p = known["A"] - a * base
    return {"P": p, "Q": p + base}


def _resect(known: Points, angles: Sequence[float], noise: float) -> Points:
    """Each angle puts P on a circle through B. Inversion about B makes the circles lines.

    With w = 1/(P − B), the lines are Im(u·w) = sin α and Im(v·w) = −sin β.
    """
    alpha, beta = angles
    to_a, to_c = known["A"] - known["B"], known["C"] - known["B"]
    u, v = to_a * cmath.rect(1, alpha), to_c * cmath.rect(1, -beta)
    crossing = (u * v.conjugate()).imag
    if abs(crossing) <= noise * abs(u * v):
        message = tr(
            "P lies on the danger circle through A, B and C, from all of which the angles are the "
            "same. Move the station, or sight another known point."
        )
        raise FigureError(message, "P")
    if max(abs(math.sin(alpha)), abs(math.sin(beta))) <= noise:
        message = tr(
            "The readings put A, B and C on one line of sight, but they are not in line. Check "
            "the readings."
        )
        raise FigureError(message, "PA", "PB", "PC")
    w = (math.sin(alpha) * v + math.sin(beta) * u).conjugate() / crossing

    # A circle holds an angle only up to 180°: these are PA/PB and PC/PB, negative for a point that
    # is behind the instrument.
    a_ratio = ((1 - to_a * w) * cmath.rect(1, alpha)).real
    c_ratio = ((1 - to_c * w) * cmath.rect(1, -beta)).real
    if min(a_ratio, c_ratio) <= noise:
        point = "C" if a_ratio > noise else "A" if c_ratio > noise else "B"
        message = tr(
            "No station has these readings: the ray {ray} would point away from {point}. Check "
            "that they grow clockwise and belong to these points.",
            ray=ray_name("P" + point),
            point=point,
        )
        raise FigureError(message, "P" + point)
    return {"P": known["B"] + 1 / w}


def danger_circle(points: Points) -> tuple[complex, float] | None:
    """The centre and the radius of the circle through A, B and C; None if they are in line."""
    a, c = points["A"] - points["B"], points["C"] - points["B"]
    twice_area = (a.conjugate() * c).imag
    if abs(twice_area) <= 1e-9 * abs(a * c):
        return None
    centre = (abs(a) ** 2 * c - abs(c) ** 2 * a) / (2j * twice_area)
    return points["B"] + centre, abs(centre)


def danger_distance(points: Points) -> float:
    """How far P is from the danger circle, which for known points in line is their line."""
    circle = danger_circle(points)
    if circle:
        return abs(abs(points["P"] - circle[0]) - circle[1])
    line = points["C"] - points["A"]
    return abs(((points["P"] - points["A"]) / line).imag * line)


def _hansen_advice(_: Points) -> str:
    return tr("Lengthen P–Q, move it nearer to A and B, or turn it away from them.")


def _forward_advice(_: Points) -> str:
    return tr("Choose known points whose rays cross nearer to a right angle.")


def _resection_advice(points: Points) -> str:
    return tr(
        "P is {distance:.1f} m from the danger circle through A, B and C; a station inside their "
        "triangle is best.",
        distance=danger_distance(points),
    )


def _angles(*letters: str) -> tuple[Sighting, ...]:
    return tuple(map(Sighting._make, letters))


HANSEN = Problem(_angles("PQA", "PQB", "QPA", "QPB"), _hansen, _hansen_advice)
INTERSECTION = Problem(_angles("ABP", "BAP"), _forward, _forward_advice)
RESECTION = Problem(_angles("PAB", "PBC"), _resect, _resection_advice)
