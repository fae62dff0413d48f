"""Recovering a key: the choice of its parameters, its suspect points and its errors."""

from __future__ import annotations

import math
from enum import Enum
from functools import partial
from typing import Any

import numpy as np

from ..angles import format_dms, format_meridian
from ..arrays import Floats
from ..errors import InputError
from ..i18n import mark, tr
from ..reports.report import fixed
from .adjustment import Adjustment, Estimate, find_suspects
from .common_points import CommonPoints, pairs
from .figure import NOTICEABLE, check_figure
from .fit import Fit
from .key import Control, Key


class Model(Enum):
    """The options of `MODEL`, in order: add at the end only."""

    ZONE_KEY = mark("Zone key: central meridian and false origin")
    SIMILARITY = mark("Similarity: also rotation and scale")


def fit_key(
    points: CommonPoints, model: Model, meridian: float | None = None, *, exclude: bool = False
) -> Fit:
    """The key of `model`, on `meridian` if that is known; `exclude` leaves suspect points out.

    A similarity keeps the meridian through the site unless the points prove another one.
    """
    turned, count = model is Model.SIMILARITY, len(points.lat)
    adjust = partial(points.adjust, turned=turned)
    doubts = check_figure(points, turned, meridian)
    may_hold = turned and meridian is None
    # Among four points, a fifth parameter would leave nothing to find a blunder with.
    searched = points.meridian if may_hold and count < 5 else meridian
    suspects = find_suspects(partial(adjust, meridian=searched), count)
    sound = adjust(~suspects, meridian=meridian)
    if may_hold and not sound.improves_on(adjust(~suspects, meridian=points.meridian)):
        meridian = points.meridian
    if not turned and sound.rms > NOTICEABLE:
        doubts += _advise_similarity(
            sound, points.adjust(~suspects, turned=True, meridian=meridian)
        )

    adjustment = adjust(~suspects if exclude else points.everything, meridian=meridian)
    key = adjustment.model
    if abs(key.projection.scale - 1) > 0.1:
        raise InputError(
            tr(
                "A gross blunder among the points spoils the fit. Turn on “Leave out suspect "
                "points” to see which it is."
            )
        )
    adjustment.model = key._replace(control=_control(adjustment, points.local)).checked()
    estimates = _estimates(key, adjustment.standard_errors, meridian is None)
    plan = pairs(key.rotation.inverted().turn(points.local) if key.rotation else points.local)
    return Fit(
        adjustment, suspects, estimates, plan, doubts, key.rotation.angle if key.rotation else 0.0
    )


def _advise_similarity(zone: Adjustment[Key], similarity: Adjustment[Key]) -> list[str]:
    if not similarity.improves_on(zone):
        return []
    return [
        tr(
            "A zone key fits these points to {zone:.3f} m, but one with a rotation and a scale to "
            "{similarity:.3f} m. Choose the model “Similarity”.",
            zone=zone.rms,
            similarity=similarity.rms,
        )
    ]


def _control(adjustment: Adjustment[Key], local: Any) -> Control:
    used, error = pairs(local[adjustment.used]), adjustment.leave_one_out
    return Control(
        len(used),
        round(adjustment.rms, 4),
        None if math.isnan(error) else round(error, 4),
        *np.floor(used.min(axis=0)).tolist(),
        *np.ceil(used.max(axis=0)).tolist(),
    )


def _estimates(key: Key, errors: Floats, free: bool) -> list[Estimate]:
    grid = key.projection
    rows = [
        Estimate(
            tr("Central meridian"),
            format_meridian(grid.central_meridian),
            f"{errors[-1] * 3600:.4f}″" if free else tr("held fixed"),
        ),
        Estimate(tr("False northing, X (m)"), fixed(grid.false_northing), fixed(errors[0])),
        Estimate(tr("False easting, Y (m)"), fixed(grid.false_easting), fixed(errors[1])),
    ]
    if key.rotation:
        angle = format_dms(key.rotation.angle, 4)
        rows.append(Estimate(tr("Scale"), fixed(grid.scale, 9), fixed(errors[2], 9)))
        rows.append(Estimate(tr("Rotation"), angle, f"{errors[3] * 3600:.4f}″"))
    return rows
