"""Topocentric systems: coordinates about an origin on or near the ground.

The *equatorial* system has axes parallel to the geocentric ones. The *horizon* system has axes to
the north, to the east and up the ellipsoid's normal at the origin.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import ArrayLike, Floats, Values, blockwise
from ..ellipsoid import Ellipsoid
from ..geocentric import horizon_axes, to_geocentric, to_geodetic

_NOTHING = 1e-6  # metres: a shorter offset has no direction worth the name
_ROUNDING = 2e-8  # metres, of coordinates the size of the Earth


class Sighting(NamedTuple):
    """Points as seen from an origin. An angle that is not defined is NaN."""

    north: Values
    east: Values
    up: Values
    dx: Values
    dy: Values
    dz: Values
    chord: Values  # the straight distance through space
    azimuth: Values  # of the normal section, clockwise from north, 0° to 360°
    zenith: Values  # from the normal, 0° to 180°
    eq_lon: Values  # Λ = atan2(ΔY, ΔX), within ±180°
    eq_lat: Values  # Φ, the chord's angle to the equator's plane


class Topocentre(NamedTuple):
    """An origin. Methods take degrees and metres, as scalars or arrays."""

    ellipsoid: Ellipsoid
    lat: float
    lon: float
    height: float = 0.0

    def sight(self, lat: ArrayLike, lon: ArrayLike, height: ArrayLike) -> Sighting:
        """The topocentric coordinates of points with ellipsoidal heights."""
        return Sighting(*blockwise(self._sight, lat, lon, height))

    def locate(
        self, azimuth: ArrayLike, zenith: ArrayLike, chord: ArrayLike
    ) -> tuple[Values, Values, Values]:
        """(lat, lon, height) from polar horizon coordinates. A moot angle may be NaN."""
        return blockwise(self._locate, azimuth, zenith, chord)

    def _position(self) -> Floats:
        return np.array(to_geocentric(self.ellipsoid, self.lat, self.lon, self.height))[:, None]

    def _sight(self, lat: Floats, lon: Floats, height: Floats) -> tuple[Floats, ...]:
        offset = np.array(to_geocentric(self.ellipsoid, lat, lon, height)) - self._position()
        local = horizon_axes(self.lat, self.lon) @ offset
        local[1, np.abs(local[1]) < _ROUNDING] = 0  # so that due north is 0°, not nearly 360°
        chord, azimuth, elevation = _polar(*local)
        _, eq_lon, eq_lat = _polar(*offset)
        return *local, *offset, chord, azimuth % 360, 90 - elevation, eq_lon, eq_lat

    def _locate(self, azimuth: Floats, zenith: Floats, chord: Floats) -> tuple[Floats, ...]:
        zenith = np.radians(np.where(np.abs(chord) < _NOTHING, 0, zenith))
        level = chord * np.sin(zenith)
        azimuth = np.radians(np.where(np.abs(level) < _NOTHING, 0, azimuth))
        local = np.array([level * np.cos(azimuth), level * np.sin(azimuth), chord * np.cos(zenith)])
        position = self._position() + horizon_axes(self.lat, self.lon).T @ local
        return to_geodetic(self.ellipsoid, *position)


def _polar(x: Floats, y: Floats, z: Floats) -> tuple[Floats, Floats, Floats]:
    """A vector's length, its angle from x towards y, and its angle above their plane."""
    level = np.hypot(x, y)
    length = np.hypot(level, z)
    around = np.where(level < _NOTHING, np.nan, np.arctan2(y, x))
    above = np.where(length < _NOTHING, np.nan, np.arctan2(z, level))
    return length, np.degrees(around), np.degrees(above)
