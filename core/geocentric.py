"""Geodetic latitude, longitude and ellipsoidal height to and from geocentric X, Y, Z.

Both directions hold 1 µm from 10 km below the ellipsoid to beyond the orbits of GNSS satellites.
"""

from __future__ import annotations

from functools import partial

import numpy as np

from .angles import wrap_longitude
from .arrays import ArrayLike, Floats, Values, blockwise
from .ellipsoid import Ellipsoid
from .series import sincos


def to_geocentric(
    ellipsoid: Ellipsoid, lat: ArrayLike, lon: ArrayLike, height: ArrayLike = 0.0
) -> tuple[Values, Values, Values]:
    """(X, Y, Z); NaN for a latitude beyond ±90°."""
    return blockwise(partial(_to_geocentric, ellipsoid), lat, lon, height)


def to_geodetic(
    ellipsoid: Ellipsoid, x: ArrayLike, y: ArrayLike, z: ArrayLike
) -> tuple[Values, Values, Values]:
    """(lat, lon, height); NaN nearer to the centre than half the radius, where no point lies."""
    return blockwise(partial(_to_geodetic, ellipsoid), x, y, z)


def horizon_axes(lat: ArrayLike, lon: ArrayLike) -> Floats:
    """For each point, rows of the unit vectors north, east and up, in geocentric components."""
    phi, lam = np.radians(lat), np.radians(lon)
    up = np.stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)], axis=-1)
    east = np.stack([-np.sin(lam), np.cos(lam), np.zeros_like(lam)], axis=-1)
    return np.stack([np.cross(up, east), east, up], axis=-2)


def _to_geocentric(
    ellipsoid: Ellipsoid, lat: Floats, lon: Floats, height: Floats
) -> tuple[Floats, Floats, Floats]:
    sin_lat, cos_lat = sincos(lat * (np.pi / 180))
    sin_lon, cos_lon = sincos(wrap_longitude(lon) * (np.pi / 180))
    normal = ellipsoid.a / np.sqrt(1 - ellipsoid.e2 * sin_lat * sin_lat)
    normal[np.abs(lat) > 90] = np.nan
    from_axis = (normal + height) * cos_lat
    z = (normal * (1 - ellipsoid.e2) + height) * sin_lat
    return from_axis * cos_lon, from_axis * sin_lon, z


def _to_geodetic(
    ellipsoid: Ellipsoid, x: Floats, y: Floats, z: Floats
) -> tuple[Floats, Floats, Floats]:
    """Two rounds of Bowring's (1976) iteration on the reduced latitude β."""
    a, b = ellipsoid.a, ellipsoid.b
    square = x * x + y * y
    square[square + z * z < a * a / 4] = np.nan
    from_axis = np.sqrt(square)
    # The direction (run, rise) of the normal stands in for the latitude: no trigonometry is needed.
    rise, run = z, (1 - ellipsoid.e2) * from_axis
    for _ in range(2):
        sin_beta, cos_beta = _unit((b / a) * rise, run)
        rise = z + ellipsoid.second_e2 * b * sin_beta * sin_beta * sin_beta
        run = from_axis - ellipsoid.e2 * a * cos_beta * cos_beta * cos_beta
    sin_lat, cos_lat = _unit(rise, run)
    height = from_axis * cos_lat + z * sin_lat - a * np.sqrt(1 - ellipsoid.e2 * sin_lat * sin_lat)
    lon = np.where(np.isnan(height), np.nan, np.arctan2(y, x))
    return np.arctan(rise / run) * (180 / np.pi), lon * (180 / np.pi), height


def _unit(rise: Floats, run: Floats) -> tuple[Floats, Floats]:
    length = np.sqrt(rise * rise + run * run)
    return rise / length, run / length
