"""Projecting many points at once, each into a zone of its own."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Floats
from .ellipsoid import Ellipsoid
from .projection import GaussKruger
from .zones import FALSE_EASTING, PREFIX_UNIT, zone_meridian, zone_number


class ZoneGrids(NamedTuple):
    """A zone for each point, used like one `GaussKruger`. It adds no false easting."""

    ellipsoid: Ellipsoid
    width: int
    numbers: Floats  # NaN for no zone

    @classmethod
    def containing(cls, ellipsoid: Ellipsoid, width: int, lon: Floats) -> ZoneGrids:
        numbers = zone_number(np.nan_to_num(lon, posinf=0, neginf=0), width)
        return cls(ellipsoid, width, np.where(np.isfinite(lon), numbers, np.nan))

    def forward(self, lat: Floats, lon: Floats) -> tuple[Floats, Floats]:
        return self._grid.forward(lat, lon - self.meridians)

    def convergence_and_scale(self, lat: Floats, lon: Floats) -> tuple[Floats, Floats]:
        return self._grid.convergence_and_scale(lat, lon - self.meridians)

    @property
    def meridians(self) -> Floats:
        return zone_meridian(self.numbers, self.width)

    @property
    def false_eastings(self) -> Floats:
        """What a catalogue adds to each easting: the zone's prefix and 500 km."""
        return self.numbers * PREFIX_UNIT + FALSE_EASTING

    def listed(self) -> list[int | None]:
        """The numbers as whole ones."""
        return [int(number) or None for number in np.nan_to_num(self.numbers).tolist()]

    @property
    def _grid(self) -> GaussKruger:
        return GaussKruger(self.ellipsoid, 0.0)
