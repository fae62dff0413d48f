"""The coefficients of Krüger's series for an ellipsoid, to the sixth order in n.

They are those of C. F. F. Karney, "Transverse Mercator with an accuracy of a few nanometers",
Journal of Geodesy 85 (2011); the latitude series is that of K. Engsager and K. Poder (2007).
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .ellipsoid import Ellipsoid
from .series import SineSeries, horner

# Row k holds the factors of nᵏ, nᵏ⁺¹, … n⁶ in the coefficient of sin 2kθ.
_ALPHA = (
    (1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800),
    (13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360),
    (61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440),
    (49561 / 161280, -179 / 168, 6601661 / 7257600),
    (34729 / 80640, -3418889 / 1995840),
    (212378941 / 319334400,),
)
_BETA = (
    (1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800),
    (1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720),
    (17 / 480, -37 / 840, -209 / 4480, 5569 / 90720),
    (4397 / 161280, -11 / 504, -830251 / 7257600),
    (4583 / 161280, -108847 / 3991680),
    (20648693 / 638668800,),
)
_LATITUDE = (
    (2, -2 / 3, -2, 116 / 45, 26 / 45, -2854 / 675),
    (7 / 3, -8 / 5, -227 / 45, 2704 / 315, 2323 / 945),
    (56 / 15, -136 / 35, -1262 / 105, 73814 / 2835),
    (4279 / 630, -332 / 35, -399572 / 14175),
    (4174 / 315, -144838 / 6237),
    (601676 / 22275,),
)


class KrugerSeries(NamedTuple):
    """In the symbols of `projection`."""

    radius: float  # A: a circle of this radius is as long as the meridian
    alpha: SineSeries  # ζ − ζ′, from 2ζ′
    beta: SineSeries  # ζ′ − ζ, negated, from 2ζ
    latitude: SineSeries  # φ − χ, from 2χ
    conformal: Sequence[float]  # tan χ / tan φ, as a polynomial in sin²φ


@lru_cache(maxsize=32)
def kruger_series(ellipsoid: Ellipsoid) -> KrugerSeries:
    n = ellipsoid.n

    def series(table: Sequence[Sequence[float]]) -> SineSeries:
        return SineSeries([n**k * horner((*row, 0), n) for k, row in enumerate(table, 1)])

    radius = ellipsoid.a / (1 + n) * horner((1, 1 / 4, 1 / 64, 1 / 256), n * n)
    conformal = _conformal_polynomial(ellipsoid.e2)
    return KrugerSeries(radius, series(_ALPHA), series(_BETA), series(_LATITUDE), conformal)


def _conformal_polynomial(e2: float, terms: int = 8) -> list[float]:
    """With s = sin φ and u = e·artanh(es), tan χ·cos φ = s·cosh u − sinh u; expand that in s.

    Each term is e² times smaller than the last, so eight reach the precision of a double.
    """
    size = 2 * terms
    u = np.array([e2 ** ((k + 1) // 2) / k if k % 2 else 0.0 for k in range(size)])
    exp_u = term = np.eye(size)[0]
    for k in range(1, size):
        term = np.convolve(term, u)[:size] / k
        exp_u = exp_u + term
    # u is odd in s, so the even powers of exp u make cosh u, and the odd ones sinh u.
    return (exp_u[0::2] - exp_u[1::2]).tolist()
