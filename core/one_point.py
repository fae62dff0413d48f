"""The projection of a single point, in plain floats.

It is `projection` without numpy, whose overhead on one point is some twenty times the work. That
counts where QGIS asks for one value at a time, as in an expression.
"""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from .ellipsoid import Ellipsoid
from .errors import InputError
from .i18n import tr
from .kruger import kruger_series
from .projection import DOMAIN
from .series import horner


class GridPoint(NamedTuple):
    north: float
    east: float  # from the central meridian
    convergence: float
    scale: float


def project_point(ellipsoid: Ellipsoid, lat: float, lon: float, meridian: float) -> GridPoint:
    """A point up to 60° of longitude from the central `meridian`, on which the scale is 1."""
    away = math.remainder(lon - meridian, 360)
    if abs(away) > DOMAIN:
        raise InputError(
            tr(
                "The point is over {limit}° from the central meridian. Check the zone, and that "
                "the latitude comes first.",
                limit=DOMAIN,
            )
        )
    series = kruger_series(ellipsoid)
    phi, lam = math.radians(lat), math.radians(away)
    sin_phi, cos_phi, sin_lam, cos_lam = math.sin(phi), math.cos(phi), math.sin(lam), math.cos(lam)
    rise = sin_phi * horner(series.conformal, sin_phi**2)  # tan χ·cos φ
    in_plane = math.hypot(rise, cos_phi * cos_lam)
    sphere = complex(math.atan2(rise, cos_phi * cos_lam), math.asinh(cos_phi * sin_lam / in_plane))

    sin, cos = cmath.sin(2 * sphere), cmath.cos(2 * sphere)
    zeta = (sphere + series.alpha(sin, cos)) * series.radius
    slope = 1 + 2 * series.alpha.derivative(sin, cos)
    gamma = math.atan2(rise * sin_lam, math.hypot(rise, cos_phi) * cos_lam) - cmath.phase(slope)
    to_sphere = math.sqrt(1 - ellipsoid.e2 * sin_phi**2) / in_plane
    scale = to_sphere * abs(slope) * series.radius / ellipsoid.a
    return GridPoint(zeta.real, zeta.imag, math.degrees(gamma), scale)
