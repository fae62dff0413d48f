"""The way from one CRS to another, the same for a layer and for a handful of points."""

from __future__ import annotations

from functools import cached_property
from typing import NamedTuple

from qgis.core import QgsCoordinateTransformContext

from ....core.chain import Chain, Vertices
from ....core.errors import InputError
from ....core.i18n import tr
from ....core.steps import FromZones
from ..log import Log
from .mislabelling import label_watches, refuse_mislabelled
from .own_zones import own_zones
from .saved_zones import rival_family
from .shifts import ShiftChoice, datum_shift
from .systems import System
from .watched_grids import onto


class Source:
    """Coordinates that are said to be in `system`, known by a `sample` of them."""

    def __init__(
        self, log: Log, system: System, sample: Vertices, *, mixed_zones: bool = False
    ) -> None:
        self.log, self.system, self.sample, self._mixed_zones = log, system, sample, mixed_zones

    @cached_property
    def to_geodetic(self) -> Chain:
        """The steps to latitude and longitude on the source's own datum.

        Logs the source. Refuses a sample that is plainly not in the CRS that it is labelled with;
        the chain watches for single vertices that are not.
        """
        self.log.info(tr("Source: {crs}.", crs=self.system.name))
        if self._mixed_zones:
            return self._from_prefixed_zones()
        refuse_mislabelled(self.system, self.sample)
        return Chain(*label_watches(self.system)) + self.system.to_geodetic()

    @cached_property
    def place(self) -> Vertices | None:
        """Some point of the sample in geodetic coordinates, for choices that depend on where."""
        return self.system.to_geodetic().apply(self.sample).first_finite()

    def _from_prefixed_zones(self) -> Chain:
        zones = own_zones(self.system)
        if not (zones and zones.family.is_prefixed):
            raise InputError(
                tr(
                    "To read zones from prefixes, the layer needs the CRS of a zone with a prefix, "
                    "which tells the datum and the family of zones. Give it any one of its zones "
                    "with “Assign projection”. Save an MSK's zones first, under names that differ "
                    "only in the zone's number."
                )
            )
        if doubt := rival_family(self.system):
            self.log.warn(doubt)
        width = f"{zones.family.width:g}"
        self.log.info(
            tr("Each vertex is read in the {width}° zone that its prefix names.", width=width)
        )
        return Chain(FromZones(zones.family))


class Route(NamedTuple):
    source: Source
    shift: Chain
    target: System
    chain: Chain  # source grid⁻¹, the shift and the target grid, with their watches
    with_height: bool


def route(
    source: Source,
    target: System,
    choice: ShiftChoice | None,
    operations: QgsCoordinateTransformContext,
    from_geodetic: Chain | None = None,
) -> Route:
    """Logs the source and the shift. There is no `choice` where the datum is known to stay.

    `from_geodetic` is for a target whose zone the caller knows better than its CRS tells.
    """
    to_geodetic, shift = source.to_geodetic, Chain()
    if choice:
        shift = datum_shift(source.log, operations, choice, source.system, target, source.place)
    chain = to_geodetic + shift + (from_geodetic or onto(target))
    return Route(source, shift, target, chain, bool(choice and choice.with_height))


def move_points(log: Log, chain: Chain, points: Vertices) -> Vertices:
    """Points at the end of a chain, with its watches' warnings; those that fail give NaN."""
    moved, flags = chain.apply_watching(points)
    for warning in chain.warnings(flag.sum() for flag in flags):
        log.warn(warning)
    return moved
