"""Recovering a Helmert transformation from points known on two datums.

With u = (1 + m)·ω in place of the rotations ω, X₂ − X₁ = T + m·X₁ + X₁ × u is linear, so one
solution is exact. Each point's equations are turned to its own north, east and up; without heights
the third is dropped. Rotations and scale are solved for as the metres by which they move the
Earth's surface, which puts all seven on one footing.
"""

from __future__ import annotations

import math
from dataclasses import astuple
from functools import partial

import numpy as np

from ..angles import RHO
from ..arrays import Bools, Floats
from ..chain import Vertices
from ..ellipsoid import Ellipsoid
from ..errors import InputError
from ..geocentric import horizon_axes, to_geocentric
from ..helmert import Helmert
from ..i18n import tr
from ..projection import GaussKruger
from ..reports.report import fixed
from .adjustment import Adjustment, Estimate, are_collinear, find_suspects, require_points, spread
from .fit import Fit
from .site import site_centre

_RADIUS = 6.4e6  # metres
_UNITS = np.array([1.0] * 3 + [RHO / _RADIUS] * 3 + [1e6 / _RADIUS])  # a metre in m, ″ and ppm
_DECIMALS = (5, 5, 5, 7, 7, 7, 6)  # each is worth 0.01 mm
_USUAL = 300.0  # metres: the size of the parameters of a usual datum shift
_WIDEST_GAP = 2e4  # metres between two datums' coordinates of a point; real ones differ by 2 km
_WILDEST = 3e5  # metres of one parameter, beyond which the small-angle matrix is no rotation
_FAR = 1e6  # metres from the site, where the parameters are tried
_MEANINGLESS = 5  # times the error of a point


def fit_helmert(
    source: tuple[Ellipsoid, Vertices],
    target: tuple[Ellipsoid, Vertices],
    size: int,
    *,
    with_height: bool,
    exclude: bool = False,
) -> Fit:
    """The `size` (3 or 7) parameters between two sets of geodetic points, in matching order."""
    count, axes = len(source[1].east), 3 if with_height else 2
    require_points(count, size // axes + 1)
    start, end = (_geocentric(*side, with_height) for side in (source, target))
    lon, lat, _ = target[1]
    frames = horizon_axes(lat, lon)[:, :axes]
    centre = site_centre(lat, lon)
    plan = (end - end.mean(axis=0)) @ horizon_axes(*centre)[:2].T
    _refuse_degenerate(plan, size)

    gaps = (frames @ (end - start)[..., None])[..., 0]
    adjust = partial(_adjust, frames @ _design(start, size), gaps)
    suspects = find_suspects(adjust, count)
    adjustment = adjust(~suspects if exclude else np.ones(count, dtype=bool))
    _refuse_degenerate(plan[adjustment.used], size)
    in_metres = np.abs(astuple(adjustment.model)) / _UNITS
    if np.median(np.linalg.norm(end - start, axis=1)) > _WIDEST_GAP or in_metres.max() > _WILDEST:
        raise InputError(
            tr(
                "The layers differ by more than any datum shift. Check their CRSs, the order of X "
                "and Y, and the points' names; or turn on “Leave out suspect points”."
            )
        )

    labels = (
        *(tr("Δ{axis} (m)", axis=axis) for axis in "XYZ"),
        *(f"ω{axis} (″)" for axis in "xyz"),
        tr("Scale difference (ppm)"),
    )
    rows = zip(labels, astuple(adjustment.model), adjustment.standard_errors * _UNITS[:size])
    estimates = [Estimate(name, fixed(value, 4), fixed(error, 4)) for name, value, error in rows]
    doubts = _reach_doubts(adjustment, source[0], centre, size, plan)
    return Fit(adjustment, suspects, estimates, plan, doubts + _height_doubts(adjustment, suspects))


def _adjust(design: Floats, gaps: Floats, used: Bools) -> Adjustment[Helmert]:
    size = design.shape[2]
    matrix, wanted = design[used].reshape(-1, size), gaps[used].ravel()

    def solve(damping: float) -> Floats:
        stacked = np.vstack([matrix, damping * np.eye(size)])
        return np.linalg.lstsq(stacked, np.append(wanted, np.zeros(size)), rcond=None)[0]

    damping = 0.0
    if design.shape[1] == 2:
        # Plan positions barely feel a change of scale or a tilt of the site, and noise alone would
        # drive those to kilometres. Each parameter is therefore also taken as 0 ± its usual size.
        squares = np.sum((matrix @ solve(0.0) - wanted) ** 2)
        damping = max(math.sqrt(squares / max(len(wanted) - size, 1)), 1e-6) / _USUAL
    solution = solve(damping)
    numbers = np.append(solution, np.zeros(7 - size)) * _UNITS
    numbers[3:6] /= 1 + numbers[6] * 1e-6
    helmert = Helmert(*(round(n, places) + 0.0 for n, places in zip(numbers.tolist(), _DECIMALS)))
    return Adjustment(helmert, design @ solution - gaps, design, used, damping)


def _geocentric(ellipsoid: Ellipsoid, points: Vertices, with_height: bool) -> Floats:
    height = points.height if with_height else 0.0
    return np.stack(to_geocentric(ellipsoid, points.north, points.east, height), axis=1)


def _design(points: Floats, size: int) -> Floats:
    """How a metre of each parameter moves each point, geocentrically."""
    unit = points / _RADIUS
    shifts = [np.broadcast_to(axis, unit.shape) for axis in np.eye(3)]
    turns = [np.cross(unit, axis) for axis in np.eye(3)]
    return np.stack([*shifts, *turns, unit][:size], axis=2)


def _refuse_degenerate(plan: Floats, size: int) -> None:
    if size == 7 and (are_collinear(plan) or spread(plan)[0] < 0.5):
        raise InputError(
            tr(
                "The points are collinear or coincide, so they leave the rotation about their line "
                "unknown. Add a point well to one side of it, or fit 3 parameters."
            )
        )


def _reach_doubts(
    adjustment: Adjustment[Helmert],
    ellipsoid: Ellipsoid,
    centre: tuple[float, float],
    size: int,
    plan: Floats,
) -> list[str]:
    around = GaussKruger(ellipsoid, centre[1], origin_latitude=centre[0])
    lat, lon = around.inverse([_FAR, -_FAR, 0, 0], [0, 0, _FAR, -_FAR])
    far = _geocentric(ellipsoid, Vertices.of(lon, lat), False)
    dilution = adjustment.dilution(horizon_axes(lat, lon)[:, :2] @ _design(far, size)).max()
    if dilution < _MEANINGLESS:
        return []
    return [
        tr(
            "The points cover a small area, {span:.1f} km across. The parameters hold there only "
            "as a set, with all their digits, and mean nothing outside it: {far:.0f} km away, "
            "errors grow at least {times:.0f}-fold. Use them only among these points.",
            span=np.ptp(plan[adjustment.used], axis=0).max() / 1000,
            far=_FAR / 1000,
            times=dilution,
        )
    ]


def _height_doubts(adjustment: Adjustment[Helmert], suspects: Bools) -> list[str]:
    squares = np.mean(adjustment.residuals[~suspects] ** 2, axis=0)
    up, level = math.sqrt(squares[2:].sum()), math.sqrt(squares[:2].sum())
    if up < max(0.1, 3 * level):
        return []
    return [
        tr(
            "The heights agree only to {rms:.2f} m, far worse than the plan positions, so they may "
            "not be ellipsoidal. If so, turn off “Use Z as ellipsoidal heights”.",
            rms=up,
        )
    ]
