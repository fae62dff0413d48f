"""The rows of a catalogue that is being written: points, or vertices with their sides."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from enum import Enum
from typing import Callable, NamedTuple

import numpy as np

from ..angles import format_bearing, format_dms
from ..arrays import Floats
from ..chain import Vertices
from ..i18n import tr

Cell = str
# The length and the direction, in degrees, of the sides between consecutive vertices.
Sides = Callable[[Vertices], tuple[Floats, Floats]]


class Figure(str):
    """A cell with a number or an angle that we formatted, as against a user's text."""


class Form(Enum):
    PLANE = 0
    SEXAGESIMAL = 1
    DEGREES = 2


def figure(value: float, decimals: int) -> Figure:
    """Empty for NaN, and never −0.000."""
    return Figure(f"{round(value, decimals) + 0.0:.{decimals}f}" if math.isfinite(value) else "")


def grid_sides(vertices: Vertices) -> tuple[Floats, Floats]:
    north, east = np.diff(vertices.north), np.diff(vertices.east)
    return np.hypot(north, east), np.degrees(np.arctan2(east, north))


class Style(NamedTuple):
    form: Form
    decimals: int  # of metres
    second_decimals: int  # of the seconds of B and L
    with_height: bool

    def headings(self) -> list[str]:
        plane = [tr("X (north)"), tr("Y (east)")]
        return (plane if self.form is Form.PLANE else ["B", "L"]) + ["H"] * self.with_height

    def cells(self, vertices: Vertices) -> Iterator[list[Cell]]:
        for east, north, height in zip(*(array.tolist() for array in vertices)):
            pair = self._pair(north, east) if math.isfinite(north + east) else [Figure()] * 2
            yield [*pair, figure(height, self.decimals)] if self.with_height else [*pair]

    def _pair(self, north: float, east: float) -> list[Figure]:
        if self.form is Form.SEXAGESIMAL:
            return [
                Figure(format_dms(north, self.second_decimals, hemispheres="NS")),
                Figure(format_dms(east, self.second_decimals, hemispheres="EW")),
            ]
        # A second is 0.0003°, so four more places are at least as fine.
        decimals = self.decimals if self.form is Form.PLANE else self.second_decimals + 4
        return [figure(north, decimals), figure(east, decimals)]


class VertexList:
    """Numbers the vertices of lines and rings through a whole catalogue."""

    def __init__(self, style: Style, sides: Sides, *, on_ellipsoid: bool) -> None:
        self._style, self._sides, self._on_ellipsoid = style, sides, on_ellipsoid
        self._count = 0

    def headings(self) -> list[str]:
        direction = tr("Azimuth") if self._on_ellipsoid else tr("Grid bearing")
        own = [tr("Name"), tr("Feature"), tr("Contour")]
        return [*own, *self._style.headings(), tr("To"), tr("Length"), direction]

    def rows(self, feature: str, contour: int, vertices: Vertices) -> Iterator[Sequence[Cell]]:
        """One line or ring. A ring's first vertex is listed once, and its last side leads to it."""
        size = len(vertices.east)
        closed = size > 2 and all(array[0] == array[-1] for array in vertices[:2])
        first, count = self._count + 1, size - closed
        self._count += count
        lengths, directions = (array.tolist() for array in self._sides(vertices))
        for index, cells in zip(range(count), self._style.cells(vertices)):
            side: list[Cell] = ["", Figure(), Figure()]
            if index < size - 1:
                side = [
                    str(first + (index + 1) % count),
                    figure(lengths[index], self._style.decimals),
                    Figure(format_bearing(directions[index]) if lengths[index] else ""),
                ]
            yield [str(first + index), feature, str(contour), *cells, *side]
