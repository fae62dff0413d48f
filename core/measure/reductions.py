"""Reducing lines from the ellipsoid to the plane.

    S, A    length and azimuth of the geodesic
    d, α    length and grid bearing of the chord between its projected ends
    γ       convergence of the meridian
    δ       arc-to-chord correction, so that α = A − γ + δ at either end

Each δ is taken from that identity with exact A, γ and α, so no series limits a line's length.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..angles import wrap_longitude
from ..arrays import Floats
from ..chain import Vertices
from ..projection import GaussKruger
from ..zone_coordinates import ZoneGrids

_SHORT = 100.0  # metres: up to here δ₂₁ = −δ₁₂ to 10⁻⁵″

Ends = tuple[Vertices, Vertices]


class Geodesics(NamedTuple):
    length: Floats
    azimuth: Floats  # at the start, towards the end
    back_azimuth: Floats  # at the end, towards the start


class Reductions(NamedTuple):
    """Metres and degrees, but arc-seconds for δ. A line of no length has NaN for its directions."""

    len_ell: Floats
    len_grid: Floats
    azimuth: Floats
    bearing: Floats
    gamma: Floats  # at the start
    delta12: Floats
    delta21: Floats


def reduce_lines(
    grid: GaussKruger | ZoneGrids, ends: Ends, geodesics: Geodesics, plane: Ends | None = None
) -> Reductions:
    """Reduce the `geodesics` between geodetic `ends`; `plane` if they were given in `grid`."""
    (x1, y1), (x2, y2) = (
        [(end.north, end.east) for end in plane]
        if plane
        else [grid.forward(end.north, end.east) for end in ends]
    )
    gamma1, gamma2 = (grid.convergence_and_scale(end.north, end.east)[0] for end in ends)
    chord = np.hypot(x2 - x1, y2 - y1)
    bearing = np.where(chord == 0, np.nan, np.degrees(np.arctan2(y2 - y1, x2 - x1)))
    azimuth = np.where(geodesics.length == 0, np.nan, geodesics.azimuth)
    delta12 = wrap_longitude(bearing - azimuth + gamma1)
    delta21 = wrap_longitude(bearing + 180 - geodesics.back_azimuth + gamma2)

    # Projecting rounds the ends by nanometres, which turns a line of 1 m by 0.001″. That turn is
    # the same in both corrections, while the true ones are opposite, so it can be taken out.
    noise = np.where(chord < _SHORT, np.nan_to_num(delta12 + delta21) / 2, 0.0)
    if plane:
        azimuth = azimuth + noise
    else:
        bearing = bearing - noise
    directions = _full_circle(azimuth), _full_circle(bearing), gamma1
    corrections = (delta12 - noise) * 3600, (delta21 - noise) * 3600
    return Reductions(geodesics.length, chord, *directions, *corrections)


def _full_circle(degrees: Floats) -> Floats:
    """The same direction in 0° ≤ angle < 360°; what is 360° but for rounding noise is 0°."""
    degrees = np.mod(degrees, 360)
    return np.where(degrees > 360 - 1e-8, 0.0, degrees)
