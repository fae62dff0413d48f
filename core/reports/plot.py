"""Line plots for reports, with labelled axes."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Values
from .report import fixed
from .svg import BLUE, INK, MUTED, RED, Drawing

_WIDTH, _HEIGHT = 720, 290
_LEFT, _RIGHT, _TOP, _BOTTOM = 84, 630, 32, 242  # the edges of the plotting area
_LINE_HEIGHT = 15
_GRID = "#e3e8ee"
_COLOURS = (BLUE, RED, "#1e8449", "#b36b00", "#7d3c98", INK)


class Curve(NamedTuple):
    x: Floats
    y: Floats  # NaN where there is no value
    name: str = ""  # written at its right end, so that a print in grey needs no legend


class _Axis(NamedTuple):
    """Round values that span the data, and the pixels of the first and the last."""

    ticks: Floats
    decimals: int
    start: float
    end: float

    @classmethod
    def spanning(cls, values: Floats, most: int, start: float, end: float) -> _Axis:
        low, high = float(np.nanmin(values)), float(np.nanmax(values))
        if high - low <= 1e-12 * abs(high):
            low, high = low - 1, high + 1
        power = math.floor(math.log10((high - low) / most))
        factor = next(f for f in (1, 2, 5, 10) if f * 10.0**power * most >= high - low)
        step = factor * 10.0**power
        # Rounding noise must not add a whole empty step at either end.
        first, last = math.floor(low / step + 1e-6), math.ceil(high / step - 1e-6)
        decimals = max(0, -power - (factor == 10))
        return cls(np.arange(first, last + 1) * step, decimals, start, end)

    def pixel(self, value: Values) -> Values:
        share = (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])
        return self.start + share * (self.end - self.start)


def line_plot(curves: Sequence[Curve], x_label: str, y_label: str) -> str:
    """The SVG of curves on common axes. Each label names a quantity and its unit."""
    across = _Axis.spanning(np.concatenate([curve.x for curve in curves]), 10, _LEFT, _RIGHT)
    up = _Axis.spanning(np.concatenate([curve.y for curve in curves]), 7, _BOTTOM, _TOP)
    drawing = Drawing(_WIDTH, _HEIGHT)
    _draw_axes(drawing, across, up)
    drawing.text((_LEFT + _RIGHT) / 2, _HEIGHT - 8, x_label, text_anchor="middle")
    drawing.text(_LEFT, _TOP - 14, y_label)

    ends = []
    for index, curve in enumerate(curves):
        known, colour = np.isfinite(curve.y), _COLOURS[index % len(_COLOURS)]
        x, y = across.pixel(curve.x[known]), up.pixel(curve.y[known])
        drawing.line(zip(x, y), stroke=colour, stroke_width=2, stroke_linejoin="round")
        ends.append((y[-1], curve.name, colour))
    lowest = math.inf
    for level, name, colour in sorted(ends, reverse=True):
        lowest = min(level, lowest - _LINE_HEIGHT)
        if name:
            drawing.text(_RIGHT + 8, lowest + 4, name, fill=colour)
    return drawing.svg()


def _draw_axes(drawing: Drawing, across: _Axis, up: _Axis) -> None:
    for tick in across.ticks:
        x = across.pixel(tick)
        drawing.line([(x, _TOP), (x, _BOTTOM)], stroke=_GRID if tick else MUTED)
        drawing.text(x, _BOTTOM + 18, fixed(tick, across.decimals), text_anchor="middle")
    for tick in up.ticks:
        y = up.pixel(tick)
        drawing.line([(_LEFT, y), (_RIGHT, y)], stroke=_GRID if tick else MUTED)
        drawing.text(_LEFT - 8, y + 4, fixed(tick, up.decimals), text_anchor="end")
    drawing.line([(_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)], stroke=MUTED)
