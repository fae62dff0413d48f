"""Grids made to measure: on a meridian through a site, and at its height."""

from __future__ import annotations

import math

import numpy as np

from ..angles import wrap_longitude
from ..arrays import Floats
from ..ellipsoid import Ellipsoid
from ..projection import GaussKruger


def site_centre(lat: Floats, lon: Floats) -> tuple[float, float]:
    """The middle (lat, lon) of some points, to a whole minute; they may lie astride 180°."""
    around = lon[0] + wrap_longitude(lon - lon[0])
    middle_lat, middle_lon = (float(a.min() + a.max()) / 2 for a in (lat, around))
    return round(middle_lat * 60) / 60, round(float(wrap_longitude(middle_lon)) * 60) / 60


def site_grid(ellipsoid: Ellipsoid, lat: Floats, lon: Floats) -> GaussKruger:
    """The grid centred on the points, with a round false origin that keeps them positive."""
    latitude, meridian = site_centre(lat, lon)
    plane = GaussKruger(ellipsoid, meridian, origin_latitude=latitude).forward(lat, lon)
    reach = np.nanmax(np.abs(plane), initial=1000.0)
    false_origin = 10.0 ** math.ceil(math.log10(2 * reach))
    return GaussKruger(ellipsoid, meridian, false_origin, false_origin, origin_latitude=latitude)


def scale_at_height(ellipsoid: Ellipsoid, lat: float, height: float) -> float:
    """The scale that gives the central meridian the length that it has at `height`."""
    return 1 + height / float(ellipsoid.mean_radius(lat))


def largest_distortion(grid: GaussKruger, lat: Floats, lon: Floats) -> float:
    """How far the scale at any of the points departs from the central meridian's, in ppm."""
    return float(np.max(grid.convergence_and_scale(lat, lon)[1] / grid.scale - 1)) * 1e6
