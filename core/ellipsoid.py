"""Reference ellipsoids. The named ones take their defining values from PROJ's database."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

from .arrays import ArrayLike, Values
from .errors import InputError
from .i18n import mark, tr


@dataclass(frozen=True)
class Ellipsoid:
    """An ellipsoid of revolution: semi-major axis `a` in metres, inverse flattening (0: sphere)."""

    name: str = field(compare=False)
    a: float
    inverse_flattening: float

    def __post_init__(self) -> None:
        # Krüger's series converges too slowly on anything much flatter than the Earth.
        round_enough = self.inverse_flattening == 0 or 150 <= self.inverse_flattening < math.inf
        if not (0 < self.a < math.inf and round_enough):
            raise InputError(
                tr(
                    "The ellipsoid a = {a}, 1/f = {rf} cannot be used. Give a positive axis in "
                    "metres and an inverse flattening of 150 or more.",
                    a=self.a,
                    rf=self.inverse_flattening,
                )
            )

    @classmethod
    def from_axes(cls, name: str, a: float, b: float) -> Ellipsoid:
        return cls(name, a, a / (a - b) if a != b else 0.0)

    @property
    def f(self) -> float:
        """Flattening."""
        return 1 / self.inverse_flattening if self.inverse_flattening else 0.0

    @property
    def b(self) -> float:
        """Semi-minor axis."""
        return self.a * (1 - self.f)

    @property
    def e2(self) -> float:
        """First eccentricity, squared."""
        return self.f * (2 - self.f)

    @property
    def second_e2(self) -> float:
        """Second eccentricity, squared."""
        return self.e2 / (1 - self.e2)

    @property
    def n(self) -> float:
        """Third flattening."""
        return self.f / (2 - self.f)

    def prime_vertical_radius(self, lat: ArrayLike) -> Values:
        """N, the radius of curvature across the meridian."""
        return self.a / np.sqrt(1 - self.e2 * np.sin(np.radians(lat)) ** 2)

    def meridian_radius(self, lat: ArrayLike) -> Values:
        """M, the radius of curvature along the meridian."""
        return (1 - self.e2) * self.prime_vertical_radius(lat) ** 3 / self.a**2

    def mean_radius(self, lat: ArrayLike) -> Values:
        """R = √(MN), Gauss's mean radius of curvature."""
        return np.sqrt(self.meridian_radius(lat) * self.prime_vertical_radius(lat))

    def matches(self, other: Ellipsoid) -> bool:
        """Whether both axes agree to 0.1 mm, whichever way each ellipsoid was defined."""
        return abs(self.a - other.a) < 1e-4 and abs(self.b - other.b) < 1e-4

    def proj(self) -> str:
        """The ellipsoid as PROJ parameters."""
        if not self.inverse_flattening:
            return f"+R={self.a:.15g}"
        return f"+a={self.a:.15g} +rf={self.inverse_flattening:.15g}"


_CLARKE_FOOT = 0.3047972654

KRASOVSKY = Ellipsoid(mark("Krasovsky 1940"), 6378245.0, 298.3)
WGS84 = Ellipsoid("WGS 84", 6378137.0, 298.257223563)
GRS80 = Ellipsoid("GRS 80", 6378137.0, 298.257222101)
PZ90 = Ellipsoid(mark("PZ-90"), 6378136.0, 298.257839303)
GSK2011 = Ellipsoid(mark("GSK-2011"), 6378136.5, 298.2564151)
BESSEL = Ellipsoid(mark("Bessel 1841"), 6377397.155, 299.1528128)
AIRY = Ellipsoid(mark("Airy 1830"), 6377563.396, 299.3249646)
DELAMBRE = Ellipsoid(mark("Delambre 1810"), 6376428.0, 311.5)
DANISH = Ellipsoid(mark("Danish 1876"), 6377019.27, 300.0)
PLESSIS = Ellipsoid(mark("Plessis 1817"), 6376523.0, 308.64)
STRUVE = Ellipsoid(mark("Struve 1860"), 6378298.3, 294.73)
HAYFORD = Ellipsoid(mark("International 1924 (Hayford)"), 6378388.0, 297.0)
EVEREST = Ellipsoid(mark("Everest 1830"), 6377276.345, 300.8017)  # as adjusted in 1937
CLARKE_1858 = Ellipsoid.from_axes(
    mark("Clarke 1858"), 20926348 * _CLARKE_FOOT, 20855233 * _CLARKE_FOOT
)
CLARKE_1866 = Ellipsoid.from_axes(mark("Clarke 1866"), 6378206.4, 6356583.8)
CLARKE_1880 = Ellipsoid(mark("Clarke 1880"), 6378249.145, 293.465)  # the RGS's figures
AUSTRALIAN = Ellipsoid(mark("Australian National"), 6378160.0, 298.25)

# Options of Processing parameters follow this order: add at the end only.
ELLIPSOIDS = (
    KRASOVSKY,
    WGS84,
    GRS80,
    PZ90,
    GSK2011,
    BESSEL,
    AIRY,
    DELAMBRE,
    DANISH,
    PLESSIS,
    STRUVE,
    HAYFORD,
    EVEREST,
    CLARKE_1858,
    CLARKE_1866,
    CLARKE_1880,
    AUSTRALIAN,
)
