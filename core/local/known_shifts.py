"""The published shifts to WGS 84, by which a definition without a datum's name gives it away."""

from __future__ import annotations

from dataclasses import astuple

import numpy as np

from ..datums import GOST_2001, GOST_2008, GOST_2017, SK42, SK95, WGS84, Datum, Edition
from ..helmert import Convention, Helmert
from ..i18n import tr
from .key import Footing

EAST_GERMAN = Helmert(24, -123, -94, -0.02, 0.25, 0.13, 1.1)  # MapInfo's "Pulkovo 1942"
_EPSG_15865 = Helmert(25, -141, -78.5, 0, -0.35, -0.736, 0)  # QGIS writes it in PROJ strings
_ROUNDING = [0.02] * 3 + [0.005] * 3 + [0.01]  # with which sets are copied: m, ″, ppm


def shift_to_wgs84(datum: Datum, edition: Edition = GOST_2017) -> Helmert:
    """An edition's route as one set. The legs are so small that adding them is good to 0.01 mm."""
    total = np.zeros(7)
    for link, inverse in edition.route(datum, WGS84):
        total += np.array(astuple(link.helmert)) * (-1 if inverse else 1)
    return Helmert(*(total.round(9) + 0.0).tolist())


_PUBLISHED = [(SK42, _EPSG_15865), (SK42, EAST_GERMAN)] + [
    (datum, shift_to_wgs84(datum, edition))
    for edition in (GOST_2017, GOST_2008, GOST_2001)
    for datum in (SK42, SK95)
]


def recognised(footing: Footing) -> Footing:
    """With its datum named, if it had none and its shift is one published for SK-42 or SK-95."""
    if footing.epsg is None and footing.shift:
        for datum, shift in _published(footing):
            if _alike(shift, footing.shift):
                return Footing.on(datum, footing.shift)
    return footing


def standard_of(footing: Footing) -> tuple[Edition, float] | None:
    """The edition whose shift a footing has as its own, and that shift's accuracy in metres."""
    datum, shift = footing.datum, footing.shift
    for edition in (GOST_2017, GOST_2001):  # that of 2008 chains to the same as that of 2017
        if shift and datum and datum.area and _alike(shift, shift_to_wgs84(datum, edition)):
            return edition, max(leg.link.accuracy for leg in edition.route(datum, WGS84))
    return None


def is_east_german(footing: Footing) -> bool:
    return bool(footing.shift and _alike(footing.shift, EAST_GERMAN))


def shift_doubt(footing: Footing) -> str | None:
    """The warning for a shift that is a well-known mistake."""
    if footing.shift is None:
        return None
    if is_east_german(footing):
        return tr(
            "This shift, MapInfo's datum 1001, was determined for East Germany. It is 7 m from the "
            "standard's at Moscow and 39 m at Vladivostok. Unless your data were made with it, "
            "choose GOST 32453-2017 as the datum shift, or define the system with the standard's "
            "shift to WGS 84: {standard}.",
            standard=shift_to_wgs84(SK42).shown(),
        )
    flipped = Helmert(*footing.shift.numbers(Convention.POSITION_VECTOR))
    for datum, shift in _published(footing):
        if footing.datum not in (None, datum) and _alike(shift, footing.shift):
            return tr(
                "This shift is a published one for {datum}, but the key is on {own}. The two lie "
                "metres apart: check the datum.",
                datum=tr(datum.name),
                own=tr(footing.datum_name or ""),
            )
        if _alike(shift, flipped) and not _alike(shift, footing.shift):
            return tr(
                "This shift is a published one for {datum} with the signs of its rotations "
                "reversed, which moves points by metres. Check the convention: GOST and MapInfo "
                "use coordinate frame, +towgs84 uses position vector.",
                datum=tr(datum.name),
            )
    return None


def _published(footing: Footing) -> list[tuple[Datum, Helmert]]:
    return _PUBLISHED if footing.ellipsoid.matches(SK42.ellipsoid) else []


def _alike(one: Helmert, other: Helmert) -> bool:
    """The sign of the scale, which GDAL reverses in a MapInfo table, is worth 1 cm at most."""
    first, second = ([*astuple(h)[:6], abs(h.scale)] for h in (one, other))
    return all(abs(a - b) <= rounding for a, b, rounding in zip(first, second, _ROUNDING))
