"""Measuring batches of features in several systems, and keeping count of what is doubtful."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsFeature

from ...core.angles import wrap_longitude
from ...core.chain import Chain, Vertices
from ...core.families import Family
from ...core.i18n import tr, trn
from ...core.measure.paths import Paths, Sizes
from ...core.zone_coordinates import ZoneGrids
from ..bridge.crs.geodesics import on_ellipsoid
from ..bridge.crs.shifts import automatic_shift
from ..bridge.crs.systems import System
from ..bridge.crs.zone_systems import national_zones
from ..bridge.features.batches import Batch
from ..bridge.features.fields import ids_of
from ..bridge.features.layers import Layer
from ..bridge.inputs.number_columns import NumberColumn
from ..bridge.log import Tally
from ..bridge.run import Run
from ..bridge.transform.moving import Mover
from .paths import paths_of

HEIGHTS = (-12_000.0, 12_000.0)  # metres
_WIDTH = 6
_REACH = _WIDTH / 2 + 0.5  # degrees from the central meridian: the zone and its overlap


class Measured(NamedTuple):
    features: list[QgsFeature]
    sizes: list[Sizes]  # on the ellipsoid, on the grid, at ground height and in the second CRS
    zones: list[int | None]  # only for a layer in degrees


class Measurer:
    """Measures one layer, batch by batch. Call `finish` after the last one."""

    def __init__(
        self, run: Run, layer: Layer, height: NumberColumn | float, second: System | None
    ) -> None:
        self._run, self._system, self._height = run, layer.system, height
        self._mover = Mover(layer.to_geodetic(), run)
        self._second = _SecondSystem(run, layer, second) if second else None
        self._invalid, self._leaping, self._wide = Tally(), Tally(), Tally()
        for name, description in self.systems:
            run.info(f"{name}: {description}.")

    @property
    def systems(self) -> list[tuple[str, str]]:
        """The name and the description of each system in use, in the order of `Measured`."""
        grid = self._system.name
        if self._system.is_geographic:
            grid = tr("the 6° zone of each feature's centre")
        if isinstance(self._height, NumberColumn):
            height = tr("heights above the ellipsoid from “{field}”", field=self._height.name)
        else:
            height = tr("{height:g} m above the ellipsoid", height=self._height)
        return [
            (tr("On the ellipsoid"), tr(self._system.ellipsoid.name)),
            (tr("On the grid"), grid),
            (tr("At ground height"), height),
            *([(tr("In the second CRS"), self._second.system.name)] if self._second else []),
        ]

    def measure(self, batch: Batch) -> Iterator[Measured]:
        """The batch's features with their sizes, some at a time."""
        for flat, paths in paths_of(batch):
            self._run.stop_if_cancelled()
            yield self._measure(flat, paths)

    def finish(self) -> None:
        """Give the warnings, or fail if no feature could be measured."""
        self._mover.finish(tr("Their new fields are left empty."))
        if self._second:
            self._second.finish()
        if isinstance(self._height, NumberColumn) and self._height.complaint():
            self._run.warn(
                f"{self._height.complaint()} {tr('They have no values at ground height.')}"
            )
        for features, warning in (
            (self._invalid, _invalid_warning),
            (self._leaping, _leaping_warning),
            (self._wide, _wide_warning),
        ):
            if features.count:
                self._run.warn(warning(features))

    def _measure(self, flat: Batch, paths: Paths) -> Measured:
        places, failed = self._mover.move(flat)
        with np.errstate(all="ignore"):
            ellipsoid = on_ellipsoid(self._system.ellipsoid, paths, places)
            grid, zones = self._on_grid(flat, paths, places)
            ground = self._on_ground(flat, paths, places, ellipsoid)
            second = Sizes(*np.full((2, paths.features), np.nan))
            if self._second:
                second = self._second.measure(flat, paths, places)
            self._check_shapes(flat, paths, ellipsoid)
        systems = (ellipsoid, grid, ground, second)
        return Measured(
            flat.features, [Sizes(*np.where(failed, np.nan, s)) for s in systems], zones
        )

    @cached_property
    def _zones(self) -> Family:
        return national_zones(self._system, _WIDTH)

    def _on_grid(
        self, flat: Batch, paths: Paths, places: Vertices
    ) -> tuple[Sizes, list[int | None]]:
        if not self._system.is_geographic:
            return paths.on_plane(*np.multiply(flat.packed.vertices()[:2], self._system.unit)), []
        centres = paths.middle_longitude(places.east)
        zones = ZoneGrids.containing(self._system.ellipsoid, _WIDTH, centres, self._zones)
        grids = zones._replace(numbers=paths.spread(zones.numbers))
        beyond = np.abs(wrap_longitude(places.east - grids.meridians)) > _REACH
        self._wide.add(ids_of(flat.features, flat.packed.any_vertex(beyond)))
        north, east = grids.forward(places.north, places.east)
        return paths.on_plane(east, north), zones.listed()

    def _on_ground(self, flat: Batch, paths: Paths, places: Vertices, sizes: Sizes) -> Sizes:
        if isinstance(self._height, NumberColumn):
            heights = self._height.read(flat.features)
            self._height.blame(flat.features, np.isnan(heights) & np.isfinite(sizes.length))
        else:
            heights = np.full(paths.features, self._height)
        return paths.at_height(self._system.ellipsoid, places, sizes, heights)

    def _check_shapes(self, flat: Batch, paths: Paths, measured: Sizes) -> None:
        east, north, _ = flat.packed.vertices()
        leaping = paths.leaping(east) & self._system.is_geographic & np.isfinite(measured.length)
        self._leaping.add(ids_of(flat.features, leaping))
        # What leaps across 180° looks invalid on a flat map. GEOS closes an open ring in silence.
        judged, unclosed = np.isfinite(measured.area) & ~leaping, paths.unclosed(east, north)
        self._invalid.add(
            feature.id()
            for feature, is_judged, is_open in zip(flat.features, judged, unclosed)
            if is_judged and (is_open or not feature.geometry().isGeosValid())
        )


def _invalid_warning(features: Tally) -> str:
    return trn(
        "{n} polygon is not valid (id {ids}), so its values may be wrong, as where a boundary "
        "crosses itself or is not closed. Run “Fix geometries” first.",
        "{n} polygons are not valid (ids {ids}), so their values may be wrong, as where a boundary "
        "crosses itself or is not closed. Run “Fix geometries” first.",
        features.count,
        ids=features,
    )


def _leaping_warning(features: Tally) -> str:
    return trn(
        "{n} feature (id {ids}) has a side that is measured the short way, across 180°, though "
        "QGIS draws it the long way round the world. If the long way is meant, run “Densify by "
        "interval” first.",
        "{n} features (ids {ids}) have sides that are measured the short way, across 180°, though "
        "QGIS draws them the long way round the world. If the long way is meant, run “Densify by "
        "interval” first.",
        features.count,
        ids=features,
    )


def _wide_warning(features: Tally) -> str:
    return trn(
        "{n} feature (id {ids}) reaches beyond its zone and its overlap, so its grid values are "
        "much distorted, or empty. Cut it with “Split by zone” first.",
        "{n} features (ids {ids}) reach beyond their zones and their overlaps, so their grid "
        "values are much distorted, or empty. Cut them with “Split by zone” first.",
        features.count,
        ids=features,
    )


class _SecondSystem:
    """Call `finish` after the last batch."""

    def __init__(self, run: Run, layer: Layer, system: System) -> None:
        self.system, self._run, self._torn = system, run, Tally()
        self._onward = _way_to(run, layer, system)
        self._mover = Mover(layer.system.to_geodetic() + self._onward, run)

    def measure(self, flat: Batch, paths: Paths, places: Vertices) -> Sizes:
        moved = self._mover.move(flat)[0]
        if self.system.is_geographic:
            return on_ellipsoid(self.system.ellipsoid, paths, moved)
        sizes = paths.on_plane(moved.east * self.system.unit, moved.north * self.system.unit)
        if self.system.projection:  # its domain has no cut
            return sizes
        torn = paths.torn(places, moved, self._onward)
        self._torn.add(ids_of(flat.features, torn))
        return Sizes(*np.where(torn, np.nan, sizes))

    def finish(self) -> None:
        self._mover.finish(tr("They have no values in the second CRS."), whole_layer=False)
        if self._torn.count:
            self._run.warn(
                trn(
                    "{n} feature (id {ids}) crosses the edge of the second CRS's map, such as "
                    "180°, and has no values there. Choose a CRS that is whole in that place.",
                    "{n} features (ids {ids}) cross the edge of the second CRS's map, such as "
                    "180°, and have no values there. Choose a CRS that is whole in that place.",
                    self._torn.count,
                    ids=self._torn,
                )
            )


def _way_to(run: Run, layer: Layer, second: System) -> Chain:
    """From the layer's geodetic coordinates to those in which `second` is measured."""
    shift = automatic_shift(run, run.operations, layer.system, second, layer.place)
    if shift is None:
        shift = Chain()
        run.warn(
            tr(
                "No datum shift from {source} to {target} is known, so the values in the second "
                "CRS take latitude and longitude as they are, and may be off by 100 ppm or so. For "
                "exact ones, run “Shift datum” with your own parameters and measure its result.",
                source=layer.system.base_name,
                target=second.base_name,
            )
        )
    onward = Chain() if second.is_geographic else second.from_geodetic()
    return shift + onward
