"""Checks on the figure that common points make, before a key is fitted to them."""

from __future__ import annotations

import numpy as np

from ..angles import wrap_longitude
from ..errors import InputError
from ..i18n import tr
from .adjustment import Adjustment, are_collinear, spread
from .common_points import SEARCH, CommonPoints, pairs
from .key import Key

NOTICEABLE = 0.02  # metres of RMS, below which one fit is as good as another
_CLEARLY = 5  # times better, for a mirror image to be told from the figure itself


def check_figure(points: CommonPoints, turned: bool, meridian: float | None) -> list[str]:
    """Refuse points that no key of the model can join, and give the doubts about others."""
    local = pairs(points.local)
    meridians = [[points.meridian], [points.meridian if meridian is None else meridian]]
    from_meridians = wrap_longitude(points.lon - np.array(meridians))
    if np.abs(from_meridians).max() > 2 * SEARCH:
        raise InputError(
            tr(
                "Some points are more than {limit}° from the central meridian or from the others. "
                "Check the meridian, the coordinates and the layer's CRS.",
                limit=2 * SEARCH,
            )
        )
    geodetic = np.stack([points.lat, from_meridians[0]], axis=1)
    if spread(local)[0] < 0.5 or spread(geodetic)[0] < 5e-6 or (local[:, 0] == local[:, 1]).all():
        raise InputError(
            tr(
                "The points coincide, or their X and Y are the same, so they fix no direction. "
                "Check the fields, and use points that are spread over the site."
            )
        )

    mirror = CommonPoints(points.footing, points.lat, points.lon, 1j * points.local.conj())
    given, mirrored = points.sound_similarity(), mirror.sound_similarity()
    whole = [p.adjust(p.everything, turned=True, meridian=p.meridian) for p in (points, mirror)]
    askew, straight_if_swapped = _turn(given) > SEARCH, _turn(mirrored) <= SEARCH
    collinear = are_collinear(local[given.used])
    if any(a.rms > max(_CLEARLY * b.rms, 1) for a, b in ((given, mirrored), whole)) or (
        collinear and askew and straight_if_swapped and not turned
    ):
        raise InputError(
            tr(
                "X and Y look swapped: the local points are the mirror image of the layer's. X is "
                "the northing and Y the easting; exchange the two fields."
            )
        )
    if abs(given.model.projection.scale - 1) > 0.02:
        raise InputError(
            tr(
                "Local distances are {scale:.4g} times the true ones. Check that the fields hold "
                "metres, that each point has its own coordinates, and the layer's CRS.",
                scale=given.model.projection.scale,
            )
        )
    if askew and not turned:
        raise InputError(
            tr(
                "The local axes are turned by {angle:.0f}°, which no zone key can do. Choose the "
                "model “Similarity”.",
                angle=_turn(given),
            )
        )
    if collinear and turned:
        return [
            tr(
                "The points are collinear, so swapped X and Y might fit as well, and nothing "
                "checks the key away from their line. Add a point to one side of it."
            )
        ]
    return []


def _turn(adjustment: Adjustment[Key]) -> float:
    rotation = adjustment.model.rotation
    return abs(rotation.angle) if rotation else 0.0
