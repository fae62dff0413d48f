"""Where the sheets lie.

A sheet at 1:1,000,000 is 4° high and 6° wide, and every other scale cuts it into n × n equal
*cells*. A sheet is one cell or, towards the poles, several side by side.
"""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..i18n import tr

HEIGHT, WIDTH = 4, 6  # of a sheet at 1:1,000,000
COLUMNS = 360 // WIDTH
LAST_LATITUDE = 88  # the polar caps are not divided
TOLERANCE = 1e-9  # degrees, 0.1 mm: 55°40′ is on a frame, though no float is exactly that

_DOUBLED, _QUADRUPLED = 60, 76  # the latitudes past which sheets are merged
_SAG = 1e-6  # metres on paper, between a frame's chords and its true arcs
_EARTH_RADIUS = 6.4e6


class Scale(NamedTuple):
    denominator: int
    cells: int  # along each side of a sheet at 1:1,000,000
    merged: tuple[int, int] = (2, 4)  # cells to a sheet past 60°, and past 76°

    @property
    def name(self) -> str:
        return "1:" + f"{self.denominator:,}".replace(",", "\N{NO-BREAK SPACE}")

    def span(self, row: int) -> int:
        """How many cells of a row make one sheet."""
        lat = abs(row + 0.5) * HEIGHT / self.cells
        return 1 if lat < _DOUBLED else self.merged[lat > _QUADRUPLED]


# Options of a Processing parameter follow this order: add at the end only.
SCALES = (
    Scale(1_000_000, 1),
    Scale(500_000, 2),
    Scale(200_000, 6, merged=(2, 3)),
    Scale(100_000, 12),
    Scale(50_000, 24),
    Scale(25_000, 48),
    Scale(10_000, 96),
    Scale(5_000, 192, merged=(1, 1)),
    Scale(2_000, 576, merged=(1, 1)),
)


def scale_of(denominator: float) -> Scale:
    for scale in SCALES:
        if scale.denominator == denominator:
            return scale
    raise InputError(
        tr(
            "There are no sheets at 1:{denominator:.10g}. Give one of {scales}.",
            denominator=denominator,
            scales=", ".join(str(scale.denominator) for scale in SCALES),
        )
    )


class Sheet(NamedTuple):
    scale: Scale
    row: int  # of cells, north from the equator; −1 is the first southern one
    column: int  # of its western cell, east from 180°
    span: int = 1

    @classmethod
    def containing(cls, lat: float, lon: float, scale: Scale) -> Sheet:
        """The single cell that holds a point; a corner belongs to the one to its north-east."""
        if not -LAST_LATITUDE <= lat + TOLERANCE < LAST_LATITUDE:
            raise beyond_last_row()
        row = math.floor((lat + TOLERANCE) * scale.cells / HEIGHT)
        column = math.floor((lon + 180 + TOLERANCE) * scale.cells / WIDTH)
        return cls(scale, row, column % (COLUMNS * scale.cells))

    def merged(self) -> Sheet:
        """The sheet that this cell is printed on."""
        span = self.scale.span(self.row)
        return Sheet(self.scale, self.row, self.column - self.column % span, span)

    @property
    def zone(self) -> int:
        """The 6° zone; the western one, for a merged sheet that lies in several."""
        return (self.column // self.scale.cells + COLUMNS // 2) % COLUMNS + 1

    def frame(self) -> tuple[Floats, Floats]:
        """The ring (lat, lon), anticlockwise. Neighbours share their nodes to the last bit."""
        chords, up, across = _ring(self.scale, self.span)
        nodes = chords * self.scale.cells
        lat = (up + self.row * chords * HEIGHT) / nodes
        return lat, (across + (self.column * chords * WIDTH - 180 * nodes)) / nodes


def beyond_last_row() -> InputError:
    return InputError(
        tr("Sheets end at {limit}° north and south. Check the latitude.", limit=LAST_LATITUDE)
    )


@lru_cache(maxsize=32)
def _ring(scale: Scale, span: int) -> tuple[int, Ints, Ints]:
    """The chords to a cell's side, and a frame's nodes in units of 1/(chords·cells) degrees."""
    # On the grid a chord of Δλ radians leaves its parallel by R·sin 2φ·Δλ²/16.
    longest = math.sqrt(16 * _SAG * scale.denominator / _EARTH_RADIUS)
    chords = math.ceil(math.radians(WIDTH / scale.cells) / longest)
    sides = [chords * span, chords] * 2
    up = np.cumsum([0, *np.repeat([0, HEIGHT, 0, -HEIGHT], sides)])
    across = np.cumsum([0, *np.repeat([WIDTH, 0, -WIDTH, 0], sides)])
    return chords, up, across
