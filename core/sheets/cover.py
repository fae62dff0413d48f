"""The sheets that an area reaches: counted row by row, without listing them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Floats, Ints, ramps
from .layout import COLUMNS, HEIGHT, LAST_LATITUDE, TOLERANCE, WIDTH, Scale, Sheet


class Cover:
    """In each row, the sheets from the area's western end to its eastern one.

    The area is a ring with continuous longitudes. A sheet that it only touches is left out, unless
    the area is a point or a line.
    """

    def __init__(self, lat: Floats, lon: Floats, scale: Scale, *, merge: bool = True) -> None:
        self._scale = scale
        rows, west, east = _reach_by_row(lat, lon, HEIGHT / scale.cells)
        inside = np.abs(rows + 0.5) < LAST_LATITUDE // HEIGHT * scale.cells
        self._rows, west, east = rows[inside], west[inside], east[inside]
        self._spans = np.array(
            [scale.span(row) if merge else 1 for row in self._rows.tolist()], dtype=np.int64
        )
        first, last = _cells(west + 180, east + 180, self._spans * WIDTH / scale.cells)
        round_the_world = COLUMNS * scale.cells // self._spans
        self._counts = np.minimum(last - first + 1, round_the_world)
        self._firsts = np.where(self._counts == round_the_world, 0, first)
        self.count = int(self._counts.sum())

    def __iter__(self) -> Iterator[Sheet]:
        """West to east, then north to south."""
        columns = COLUMNS * self._scale.cells
        table = np.column_stack([self._rows, self._spans, self._firsts, self._counts])
        for row, span, first, count in table[::-1].tolist():
            for index in range(first, first + count):
                yield Sheet(self._scale, row, index * span % columns, span)


def _cells(low: Floats, high: Floats, size: Floats | float) -> tuple[Ints, Ints]:
    """The first and the last cell of each interval."""
    first = np.floor((low + TOLERANCE) / size).astype(np.int64)
    return first, np.maximum(np.floor((high - TOLERANCE) / size).astype(np.int64), first)


def _reach_by_row(lat: Floats, lon: Floats, height: float) -> tuple[Ints, Floats, Floats]:
    """The rows that a ring enters, and its least and greatest longitude in each."""
    bottom, top = _cells(lat.min(), lat.max(), height)
    south, north = np.minimum(lat[:-1], lat[1:]), np.maximum(lat[:-1], lat[1:])
    first, last = np.clip(_cells(south, north, height), bottom, top)

    # Cut each side into a piece for every row that it crosses.
    counts = last - first + 1
    side = np.repeat(np.arange(len(counts)), counts)
    row = first[side] + ramps(counts)
    rise, run = np.diff(lat)[side], np.diff(lon)[side]
    level = np.abs(rise) < TOLERANCE

    west, east = np.full(top - bottom + 1, np.inf), np.full(top - bottom + 1, -np.inf)
    for edge in (0, 1):
        share = ((row + edge) * height - lat[side]) / np.where(level, 1, rise)
        end = lon[side] + run * np.where(level, edge, np.clip(share, 0, 1))
        np.minimum.at(west, row - bottom, end)
        np.maximum.at(east, row - bottom, end)
    return np.arange(bottom, top + 1), west, east
