"""The steps onto a grid, with a watch on the edges of its zone."""

from __future__ import annotations

import numpy as np

from ....core.angles import wrap_longitude
from ....core.chain import Chain, Watch
from ....core.families import Family, has_prefix
from ....core.i18n import tr, trn
from ....core.zone_reach import EDGE_TOLERANCE
from ....core.zones import Overlap, Zone
from .mislabelling import reach_watches
from .own_zones import own_zones
from .systems import System


def onto(target: System) -> Chain:
    """The steps onto any CRS; if its eastings bear a zone's number, with a watch on its edges."""
    grid = target.projection
    if grid and (zone := Zone.of_projection(grid)):
        return onto_zone(target, Family.like(grid, zone.width), zone.number)
    if watches := reach_watches(target):
        return target.from_geodetic() + Chain(*watches)
    zones = own_zones(target) if grid and has_prefix(grid) else None
    return onto_zone(target, zones.family, zones.number) if zones else target.from_geodetic()


def onto_zone(
    target: System, family: Family, number: int, overlap: Overlap = Overlap.NONE
) -> Chain:
    """The steps onto a zone's grid, with a warning for whatever lies beyond the zone.

    Zones other than the national ones follow the borders of districts, and so reach farther.
    """
    grid = family.grids[number]
    overlap = overlap if Zone.of_projection(grid) else Overlap.BY_LATITUDE
    name = tr("zone {number}", number=number)
    watch = edge_watch(name, grid.central_meridian, family.width, overlap)
    return Chain(watch) + target.from_geodetic()


def edge_watch(name: str, meridian: float, width: float, overlap: Overlap = Overlap.NONE) -> Watch:
    """Flags what lies past the zone and its overlap, which is never less than 30′."""
    strip = Overlap.HALF_DEGREE if overlap is Overlap.NONE else overlap
    return Watch(
        lambda vertices: (
            np.abs(wrap_longitude(vertices.east - meridian))
            > width / 2 + EDGE_TOLERANCE + strip.degrees(vertices.north)
        ),
        lambda count: trn(
            "{n} feature lies beyond {zone} and its overlap. It is projected as asked, but lengths "
            "there are distorted and eastings can read as another zone's. Choose another zone, or "
            "use “Split by zone” with cutting.",
            "{n} features lie beyond {zone} and its overlap. They are projected as asked, but "
            "lengths there are distorted and eastings can read as another zone's. Choose another "
            "zone, or use “Split by zone” with cutting.",
            count,
            zone=name,
        ),
    )
