"""What one side of the dock is in: a CRS, or a datum with each point in its own zone."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...algorithms.bridge.crs.systems import METRES_PER_DEGREE, System, is_on_earth
from ...algorithms.bridge.crs.zone_systems import zone_system
from ...core.arrays import Floats, Ints
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.zones import Zone, zone_number, zone_prefix


class Frame:
    def __init__(self, system: System, width: int = 0) -> None:
        """With a zone `width`, `system` is the datum's geographic CRS."""
        if system.is_geographic and not math.isclose(system.unit, METRES_PER_DEGREE):
            raise InputError(tr("This CRS does not count angles in degrees. Choose one that does."))
        self.system, self.width = system, width
        self._zones: dict[int, System] = {}

    @property
    def is_geographic(self) -> bool:
        return self.system.is_geographic and not self.width

    @property
    def title(self) -> str:
        if self.width:
            datum = datum_title(self.system)
            return tr("{datum}, the point's own {width}° zone", datum=datum, width=self.width)
        if self.system.is_geographic and self.system.datum and not self.system.is_bound:
            return tr("{datum}, latitude and longitude", datum=datum_title(self.system))
        return self.system.title

    def is_same(self, other: Frame) -> bool:
        return self.width == other.width and self.system.crs == other.system.crs

    def by_easting(self, east: Floats) -> list[tuple[System, Ints]]:
        """The systems of points typed here, each with its points. A prefix must name a zone."""
        return self._groups(zone_prefix(east))

    def by_longitude(self, lon: Floats) -> list[tuple[System, Ints]]:
        """The systems for points at these finite longitudes, each with its points."""
        return self._groups(zone_number(lon, self.width) if self.width else lon)

    def _groups(self, numbers: Floats) -> list[tuple[System, Ints]]:
        if not self.width:
            return [(self.system, np.arange(len(numbers)))] * bool(len(numbers))
        zones = [int(n) for n in dict.fromkeys(numbers.tolist()) if 1 <= n <= 360 // self.width]
        for number in set(zones) - set(self._zones):
            self._zones[number] = zone_system(self.system, Zone(number, self.width))
        return [(self._zones[number], (numbers == number).nonzero()[0]) for number in zones]


def frame_of(crs: QgsCoordinateReferenceSystem) -> Frame:
    if not is_on_earth(crs):
        raise InputError(tr("This CRS is not tied to the Earth. Choose another one."))
    return Frame(System(crs))


def datum_title(system: System) -> str:
    return tr(system.datum.name) if system.datum else system.base_name
