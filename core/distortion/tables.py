"""How the projection changes along a zone's edge and across the zone. All zones are alike.

x is the northing and y the true easting, from the central meridian.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Floats
from ..ellipsoid import Ellipsoid
from ..errors import InputError
from ..i18n import tr
from ..projection import GaussKruger

PARALLELS = (0, 15, 30, 45, 60, 75)  # along which a zone is crossed
_SLACK = 1e-9


class Edge(NamedTuple):
    """Columns for the eastern edge, from the equator to the pole; NaN where there is no value."""

    lat: Floats
    x: Floats
    y: Floats
    dx: Floats  # from this latitude to the next
    dy: Floats
    ddx: Floats  # the step after this latitude less the step before it
    ddy: Floats
    gamma: Floats
    scale: Floats


class Crossing(NamedTuple):
    """Arrays with a row for each of `PARALLELS`, from the western edge to the eastern one."""

    lat: Floats
    dlon: Floats  # from the central meridian
    x: Floats
    y: Floats
    gamma: Floats
    scale: Floats


def along_edge(ellipsoid: Ellipsoid, width: int, step: float) -> Edge:
    """Rows every `step` degrees. A shorter last step, to the pole, has no differences."""
    if not 1 / 60 - _SLACK <= step <= 30:
        raise InputError(tr("Give a step from 0°01′ to 30°."))
    whole = math.floor(90 / step + _SLACK)
    lat = np.append(np.arange(math.ceil(90 / step - _SLACK)) * step, 90.0)
    grid = GaussKruger(ellipsoid, 0)
    x, y = grid.forward(lat, width / 2)

    def differences(values: Floats, order: int) -> Floats:
        column = np.full(len(lat), np.nan)
        column[order - 1 : whole] = np.diff(values[: whole + 1], order)
        return column

    dx, dy, ddx, ddy = (differences(values, order) for order in (1, 2) for values in (x, y))
    return Edge(lat, x, y, dx, dy, ddx, ddy, *grid.convergence_and_scale(lat, width / 2))


def across_zone(ellipsoid: Ellipsoid, width: int, steps: int = 12) -> Crossing:
    dlon, lat = np.meshgrid(
        np.linspace(-width / 2, width / 2, steps + 1), np.array(PARALLELS, float)
    )
    grid = GaussKruger(ellipsoid, 0)
    return Crossing(lat, dlon, *grid.forward(lat, dlon), *grid.convergence_and_scale(lat, dlon))
