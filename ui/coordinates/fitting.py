"""Whether coordinates can be in their system: the tools' tests, in words for a typed point."""

from __future__ import annotations

from collections.abc import Mapping
from enum import Enum
from weakref import WeakKeyDictionary

import numpy as np

from ...algorithms.bridge.crs.mislabelling import label_watches
from ...algorithms.bridge.crs.own_zones import numbered_zone
from ...algorithms.bridge.crs.systems import METRES_PER_DEGREE, System
from ...core.angles import wrap_longitude
from ...core.arrays import Ints
from ...core.chain import Chain, Doubt, Vertices
from ...core.datums import SK42
from ...core.i18n import localised, tr
from ...core.labels import Misfit
from ...core.projection import GaussKruger
from ...core.typed_point import TypedPoint
from ...core.zones import PREFIX_UNIT, Zone, zone_prefix

_FARTHEST = 500_000  # metres from the meridian; no zone's own eastings reach it
_ZONES: WeakKeyDictionary[System, tuple[int, float] | None] = WeakKeyDictionary()


def zone_of(system: System) -> tuple[int, float] | None:
    """The number and the width of a CRS's zone. They are kept, as finding its family is slow."""
    if system not in _ZONES:
        _ZONES[system] = numbered_zone(system)
    return _ZONES[system]


def misfits_of(system: System, points: Vertices) -> tuple[dict[int, str], dict[int, str]]:
    """By their places among `points`, those that are refused, and those that are doubted."""
    faults: dict[int, str] = {}
    doubts: dict[int, str] = {}
    labels = Chain(*label_watches(system))
    for (_, _, kind), flag in zip(labels.watches, labels.watch(points)):
        for place in np.flatnonzero(flag).tolist():
            if isinstance(kind, Misfit) and system.projection:
                # Another zone's prefix is no proof: a point forced into this zone has one.
                verdicts = doubts if kind is Misfit.OTHER_ZONE else faults
                verdicts[place] = _diagnosis(kind, system.projection, float(points.east[place]))
            else:
                doubts[place] = doubt_about(system, kind)
    return faults, doubts


def doubt_about(system: System, kind: Enum | None) -> str:
    """For a watch on a grid, whose own warning counts features and advises on layers."""
    if kind is Doubt.OUTSIDE_ZONE and (zone := zone_of(system)):
        return tr(
            "The point lies well outside zone {zone}. Check the zone, and that X (north) "
            "comes first.",
            zone=zone[0],
        )
    if kind is Doubt.NEAR_EQUATOR:
        return tr(
            "X (north) is as short as an MSK's, and here it lies near the equator. If the "
            "point is in an MSK, choose that system."
        )
    if kind is Doubt.OUTSIDE_CONTROL:
        return tr(
            "The point lies far from those that {system} was fitted to, where its accuracy does "
            "not hold.",
            system=system.title,
        )
    return beyond_zone(system)


def beyond_shift() -> str:
    return tr(
        "The point lies outside the area for which the shift was determined, so its stated "
        "accuracy does not hold."
    )


def far_from_meridian(system: System, geodetic: Vertices) -> Ints:
    """The places of such points, for a grid that is no national zone: its edges may be unknown."""
    grid = system.key.projection if system.key else system.projection
    if grid is None or Zone.of_projection(grid):
        return np.arange(0)
    away = wrap_longitude(geodetic.east - grid.central_meridian) * METRES_PER_DEGREE
    return np.flatnonzero(np.abs(away * np.cos(np.radians(geodetic.north))) > _FARTHEST)


def beyond_zone(system: System) -> str:
    return tr(
        "The point is too far from the central meridian of {system}. Check the system and its "
        "zone, and that north comes first.",
        system=system.title,
    )


def other_readings(system: System, points: Mapping[int, TypedPoint]) -> dict[int, str]:
    """Doubts about lines with two readings, unless the first alone lies in the country.

    So 6 181 699,09 in a national zone is not doubted as point 6 near the equator.
    """
    pairs = [(line, point, rival) for line, point in points.items() for rival in point.rivals]
    if not (pairs and SK42.area):
        return {}
    north, east = np.array([(point[:2], rival[:2]) for _, point, rival in pairs]).reshape(-1, 2).T
    places = system.to_geodetic().apply(Vertices.of(east, north))
    away = ~places.finite() | SK42.area.excludes(places.north, places.east)
    return {
        line: _other_reading(rival)
        for (line, _, rival), own, other in zip(pairs, away[::2], away[1::2])
        if own or not other
    }


def _other_reading(rival: TypedPoint) -> str:
    height = [] if rival.height is None else [rival.height]
    numbers = (localised(f"{value:.11g}") for value in (rival.north, rival.east, *height))
    return tr(
        "The line can also be read as “{reading}”. Put a semicolon or a tab between its values.",
        reading="; ".join([*filter(None, [rival.name]), *numbers]),
    )


def no_zone(width: int) -> str:
    return tr(
        "Y (east) must begin with the number of its {width}° zone, as in 7413344. Add the "
        "number, or choose the CRS of the zone.",
        width=width,
    )


def _diagnosis(kind: Misfit, grid: GaussKruger, east: float) -> str:
    own, found = int(zone_prefix(grid.false_easting)), int(zone_prefix(east))
    if kind is Misfit.DEGREES:
        return tr("These look like degrees, not metres. Choose their system, or use the other box.")
    if kind is Misfit.SWAPPED:
        return tr("X and Y look swapped. Put X (north) first, or label them: Y=… X=….")
    if kind is Misfit.NO_PREFIX:
        return tr(
            "Y (east) has no zone number: in zone {zone} it would be {east:.0f}. Add it, or check "
            "that X (north) comes first.",
            zone=own,
            east=east + own * PREFIX_UNIT,
        )
    if kind is Misfit.STRAY_PREFIX:
        return tr(
            "Y (east) begins with {found}, like a zone number, but this system has none. Choose "
            "the system of that zone.",
            found=found,
        )
    return tr(
        "Y (east) begins with {found}, but is read in zone {zone}. If the point is in zone "
        "{found}, choose that zone.",
        found=found,
        zone=own,
    )
