"""A family of zones: grids side by side on one ellipsoid, each with its number.

The national zones are one family. So are SK-63's zones of one region, Poland's, and an MSK's.
"""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from .arrays import Floats
from .ellipsoid import Ellipsoid
from .projection import GaussKruger
from .zones import FALSE_EASTING, PREFIX_UNIT, Zone, zone_meridian, zone_prefix

_ZONE = r"(?:zone|зон[аы]|\bз|\bz)"
_AFTER_WORD = re.compile(rf"{_ZONE}[\s._№-]*[^\W\d_]?(\d{{1,3}})(?!\d)")
_BEFORE_WORD = re.compile(rf"(?<!\d)(\d{{1,3}})(?:-?я)?\s*{_ZONE}")
_LAST_NUMBER = re.compile(r"(?<!\d)(\d{1,3})\D*$")
_REGION = re.compile(r"(?:ск|sk|cs)[\s_-]*$")  # what stands before the 50 of МСК-50


@dataclass(frozen=True)
class Family:
    grids: Mapping[int, GaussKruger]  # by their numbers

    @classmethod
    def national(cls, ellipsoid: Ellipsoid, width: int) -> Family:
        """Scale 1, and the zone's number and 500 km in the false easting."""
        return cls.like(GaussKruger(ellipsoid, 0, FALSE_EASTING), width)

    @classmethod
    @lru_cache(maxsize=32)
    def like(cls, grid: GaussKruger, width: int) -> Family:
        """The national meridians and prefixes, with the scale and the false origin of `grid`."""
        offset = grid.false_easting % PREFIX_UNIT
        return cls(
            {
                number: replace(
                    grid,
                    central_meridian=float(zone_meridian(number, width)),
                    false_easting=number * PREFIX_UNIT + offset,
                )
                for number in range(1, 360 // width + 1)
            }
        )

    @property
    def ellipsoid(self) -> Ellipsoid:
        return next(iter(self.grids.values())).ellipsoid

    @cached_property
    def width(self) -> float:
        """The least distance between two of its meridians, in degrees."""
        _, meridians = self._round_the_globe
        return round(float(np.diff(meridians).min()), 9)

    @cached_property
    def is_prefixed(self) -> bool:
        """Whether each easting begins with its zone's number."""
        return all(zone_prefix(g.false_easting) == number for number, g in self.grids.items())

    def number_of(self, grid: GaussKruger) -> int | None:
        return next((number for number, own in self.grids.items() if own.coincides(grid)), None)

    def containing(self, lon: Floats) -> Floats:
        """The zone with the nearest meridian, or NaN; an edge belongs to the zone east of it."""
        numbers, edges = self.edges
        with np.errstate(invalid="ignore"):
            places = np.searchsorted(edges, lon % 360, "right")
        return np.where(np.isfinite(lon), numbers[places], np.nan)

    @property
    def edges(self) -> tuple[Floats, Floats]:
        """The numbers from 0° eastwards, with one more at each end, and the edges between them."""
        numbers, meridians = self._round_the_globe
        return numbers, (meridians[1:] + meridians[:-1]) / 2

    def parameters(self, numbers: Floats) -> Floats:
        """Rows of meridian, scale, false easting and the equator's northing; NaN for no zone."""
        known = (numbers >= 0) & (numbers < self._table.shape[1])
        return self._table[:, np.where(known, numbers, -1).astype(np.int64)]

    @cached_property
    def _table(self) -> Floats:
        table = np.full((4, max(self.grids) + 2), np.nan)
        for number, g in self.grids.items():
            table[:, number] = g.central_meridian, g.scale, g.false_easting, g.equator_northing
        return table

    @cached_property
    def _round_the_globe(self) -> tuple[Floats, Floats]:
        """Numbers and meridians from 0° eastwards, with one more at each end."""
        pairs = sorted((grid.central_meridian % 360, n) for n, grid in self.grids.items())
        (first, first_number), (last, last_number) = pairs[0], pairs[-1]
        meridians, numbers = np.array(
            [(last - 360, last_number), *pairs, (first + 360, first_number)]
        ).T
        return numbers, meridians


def has_prefix(grid: GaussKruger) -> bool:
    """Whether the false easting looks like a zone's number before some hundreds of kilometres."""
    millions, offset = divmod(grid.false_easting, PREFIX_UNIT)
    return 1 <= millions <= 120 and 100_000 <= offset <= 900_000


def without_prefix(grid: GaussKruger) -> GaussKruger:
    return replace(grid, false_easting=grid.false_easting % PREFIX_UNIT)


def is_plain(grid: GaussKruger) -> bool:
    """Whether it has the national scale of 1, and counts northings from the equator."""
    return (grid.scale, grid.equator_northing) == (1, 0)


def is_regional(grid: GaussKruger) -> bool:
    """Whether it counts northings from nearby and has no zone's number, as a town's grid does."""
    return grid.equator_northing < -PREFIX_UNIT and not has_prefix(grid)


def national_family(grid: GaussKruger) -> Family | None:
    """The family of a grid that has a national zone's meridian and prefix."""
    zone = Zone.of_projection(grid)
    return Family.like(grid, zone.width) if zone else None


def zone_in_name(name: str, grid: GaussKruger) -> tuple[str, int] | None:
    """A name without its zone's number, which is the same for a whole family, and that number.

    Where no word marks the number, it is the last in the name, if the false easting agrees. So
    МСК-50-2 is a zone, but МСК-01 and МСК-02 are two regions.
    """
    name = name.casefold()
    for pattern in (_AFTER_WORD, _BEFORE_WORD, _LAST_NUMBER):
        found = pattern.search(name)
        if found is None or _REGION.search(name[: found.start(1)]):
            continue
        if pattern is not _LAST_NUMBER or int(found[1]) == zone_prefix(grid.false_easting):
            stem = f"{name[: found.start(1)]} n {name[found.end(1) :]}"
            return re.sub(r"[\W_]+", " ", stem).strip(), int(found[1])
    return None
