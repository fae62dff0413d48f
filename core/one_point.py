"""The projection of a single point, in plain floats.

It is `projection` without numpy, whose overhead on one point is some twenty times the work. That
counts where QGIS asks for one value at a time, as in an expression.
"""

from __future__ import annotations

import cmath
from cmath import atan, sinh
from functools import lru_cache
from math import asinh, atan2, atanh, cos, degrees, hypot, radians, remainder, sin, sqrt, tan
from typing import Callable, NamedTuple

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
    zeta = plane_of(ellipsoid)(lat, lon - meridian)
    series, phi, lam = kruger_series(ellipsoid), radians(lat), radians(lon - meridian)
    rise, toward = sin(phi) * horner(series.conformal, sin(phi) ** 2), cos(phi) * cos(lam)
    in_plane = hypot(rise, toward)
    twice = 2 * complex(atan2(rise, toward), asinh(cos(phi) * sin(lam) / in_plane))
    slope = 1 + 2 * series.alpha.derivative(cmath.sin(twice), cmath.cos(twice))
    gamma = atan2(rise * sin(lam), hypot(rise, cos(phi)) * cos(lam)) - cmath.phase(slope)
    to_sphere = sqrt(1 - ellipsoid.e2 * sin(phi) ** 2) / in_plane
    scale = to_sphere * abs(slope) * series.radius / ellipsoid.a
    return GridPoint(zeta.real, zeta.imag, degrees(gamma), scale)


@lru_cache(maxsize=32)
def plane_of(ellipsoid: Ellipsoid) -> Callable[[float, float], complex]:
    """From latitude, and longitude from the central meridian, to north + i·east.

    With ψ the isometric latitude, tan ζ′ = sinh(ψ + iλ). The polynomial is written out, as a loop
    would take longer than its arithmetic, and so would turning its real numbers into complex ones.
    """
    series, e, degree = kruger_series(ellipsoid), sqrt(ellipsoid.e2), radians(1)
    a0, a1, a2, a3, a4, a5 = map(complex, series.alpha.polynomial)
    radius, one, two, i_degree = complex(series.radius), complex(1), complex(2), 1j * degree
    west, east = -float(DOMAIN), float(DOMAIN)

    def plane(lat: float, away: float) -> complex:
        if not west <= away <= east and abs(remainder(away, 360)) > DOMAIN:
            raise InputError(
                tr(
                    "The point is over {limit}° from the central meridian. Check the zone, and "
                    "that the latitude comes first.",
                    limit=DOMAIN,
                )
            )
        phi = lat * degree
        psi = asinh(tan(phi)) - e * atanh(e * sin(phi))
        tangent = sinh(i_degree * away + psi)
        q = two / (one + tangent * tangent)
        sine, c = q * tangent, q - one  # sin 2ζ′ and cos 2ζ′
        alpha = sine * (a0 + c * (a1 + c * (a2 + c * (a3 + c * (a4 + c * a5)))))
        return (atan(tangent) + alpha) * radius

    return plane
