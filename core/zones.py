"""Six- and three-degree zones, numbered east from Greenwich, with their prefixes and overlaps."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

import numpy as np

from .angles import wrap_longitude
from .arrays import ArrayLike, Floats, Values
from .ellipsoid import Ellipsoid
from .errors import InputError
from .i18n import tr
from .projection import GaussKruger

WIDTHS = (6, 3)
FALSE_EASTING = 500_000.0
PREFIX_UNIT = 1_000_000.0  # a zone's number stands in an easting as this many metres

_FIRST_MERIDIAN = 3  # zone 1 lies on 3°E at either width


def zone_number(lon: ArrayLike, width: int = 6) -> Values:
    """The zone of each finite longitude; an edge belongs to the zone east of it."""
    west_edge = _FIRST_MERIDIAN - width / 2
    number = np.floor((np.asarray(lon) - west_edge) / width).astype(np.int64) % (360 // width) + 1
    return number if number.shape else int(number)


def zone_meridian(number: Values, width: int = 6) -> Values:
    """The central meridian of each zone, in −180° < L₀ ≤ 180°."""
    return 180 - (180 - _FIRST_MERIDIAN - (number - 1) * width) % 360


def zone_prefix(east: Values) -> Values:
    """The millions of each easting, which name its zone; 0 where there is no prefix."""
    return np.floor(east / PREFIX_UNIT)


@dataclass(frozen=True)
class Zone:
    number: int
    width: int = 6

    def __post_init__(self) -> None:
        if self.width not in WIDTHS:
            raise InputError(tr("Zones are 6° or 3° wide. Choose one of those."))
        if not 1 <= self.number <= 360 // self.width:
            raise InputError(
                tr(
                    "There is no {width}° zone {number}. Give a number from 1 to {last}.",
                    width=self.width,
                    number=self.number,
                    last=360 // self.width,
                )
            )

    @classmethod
    def containing(cls, lon: float, width: int = 6) -> Zone:
        return cls(zone_number(lon, width), width)

    @classmethod
    def of_projection(cls, projection: GaussKruger) -> Zone | None:
        """The zone whose meridian and prefix a grid has; None for any other grid."""
        for width in WIDTHS:
            zone = cls.containing(projection.central_meridian, width)
            if zone.has_meridian(projection.central_meridian) and zone.number == zone_prefix(
                projection.false_easting
            ):
                return zone
        return None

    @property
    def meridian(self) -> float:
        return float(zone_meridian(self.number, self.width))

    def has_meridian(self, lon: float) -> bool:
        return bool(abs(wrap_longitude(lon - self.meridian)) < 1e-9)

    def projection(self, ellipsoid: Ellipsoid, *, prefix: bool = True) -> GaussKruger:
        """The zone's grid, with the usual false easting of 500 km."""
        millions = self.number * PREFIX_UNIT if prefix else 0.0
        return GaussKruger(ellipsoid, self.meridian, false_easting=millions + FALSE_EASTING)


class Overlap(Enum):
    """The strip past a zone's edge in which points are listed in that zone too."""

    NONE = 0
    HALF_DEGREE = 1
    BY_LATITUDE = 2

    def degrees(self, lat: ArrayLike) -> Values:
        """The strip's width in longitude at each latitude."""
        away = np.abs(lat)
        if self is Overlap.BY_LATITUDE:
            return 1.0 + (away >= OVERLAP_STEPS[0]) + (away > OVERLAP_STEPS[1])
        return np.full_like(away, 0.5 if self is Overlap.HALF_DEGREE else 0.0, dtype=np.float64)


OVERLAP_STEPS = (28.0, 76.0)  # the latitudes at which Overlap.BY_LATITUDE widens


class LongitudeSpread:
    """Finds the centre of any number of longitudes on the circle, in constant memory."""

    _BINS_PER_DEGREE = 128  # a power of two, so that no zone's edge falls inside a bin

    def __init__(self) -> None:
        self._seen = np.zeros(360 * self._BINS_PER_DEGREE, dtype=bool)

    def add(self, lon: Floats) -> None:
        bins = np.floor(lon[np.isfinite(lon)] % 360 * self._BINS_PER_DEGREE).astype(np.int64)
        self._seen[bins % len(self._seen)] = True

    def centre(self) -> float | None:
        """The middle of the shortest arc that holds them all; None if there were none."""
        bins = np.flatnonzero(self._seen)
        if not len(bins):
            return None
        gaps = np.diff(bins, append=bins[0] + len(self._seen))
        widest = int(gaps.argmax())
        opposite = (bins[widest] + 0.5 + gaps[widest] / 2) / self._BINS_PER_DEGREE
        return float(wrap_longitude(opposite + 180))
