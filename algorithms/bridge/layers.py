"""An input layer: its features in batches, and its CRS once that has been checked against them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import islice

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...core.approximation import Box
from ...core.chain import Chain, Vertices
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.steps import FromPrefixedZones
from ...core.zones import PREFIX_UNIT, LongitudeSpread, Zone, zone_number
from .crs.mislabelling import label_watches, refuse_mislabelled
from .crs.systems import System, is_on_earth
from .geometry.batches import USUAL, Batch, Limits, in_batches, points_in_batches
from .log import Log

_SAMPLE_SIZE = 200


class Layer:
    """A feature source. Invalid geometries are read as they are, never skipped."""

    def __init__(self, source: QgsProcessingFeatureSource, log: Log) -> None:
        self.source = source
        self.name = source.sourceName()
        self._log = log

    @cached_property
    def crs(self) -> QgsCoordinateReferenceSystem:
        """The layer's CRS; an invalid one if it has none, or none that is on the Earth."""
        crs = self.source.sourceCrs()
        return crs if is_on_earth(crs) else QgsCoordinateReferenceSystem()

    @cached_property
    def system(self) -> System:
        """The layer's CRS; a layer without one is refused."""
        if not self.crs.isValid():
            raise InputError(
                tr(
                    "The layer “{layer}” has no CRS, so its coordinates could be anywhere. Give "
                    "it its CRS with “Assign projection”, and run this again.",
                    layer=self.name,
                )
            )
        return System(self.crs)

    @property
    def has_points(self) -> bool:
        """Whether it is a layer of points or multipoints."""
        kind = QgsWkbTypes.geometryType(self.source.wkbType())
        return bool(kind == QgsWkbTypes.GeometryType.PointGeometry)

    def field_index(self, name: str) -> int:
        """The position of a field; a layer without it is refused."""
        fields = self.source.fields()
        if fields.lookupField(name) < 0:
            raise InputError(
                tr(
                    "The layer “{layer}” has no field “{field}”. Choose one of: {fields}.",
                    layer=self.name,
                    field=name,
                    fields=", ".join(fields.names()) or tr("none"),
                )
            )
        return int(fields.lookupField(name))

    @cached_property
    def box(self) -> Box | None:
        """The extent that the provider states, which may be stale; None if it has none."""
        extent = self.source.sourceExtent()
        box = Box(extent.xMinimum(), extent.yMinimum(), extent.xMaximum(), extent.yMaximum())
        usable = any(box) and np.isfinite(box).all() and box.west <= box.east
        return box if usable else None

    def to_geodetic(self, *, mixed_zones: bool = False) -> Chain:
        """The steps to latitude and longitude on the layer's own datum.

        Logs the source. Refuses a layer that is plainly not in the CRS that it is labelled with;
        the chain watches for single features that are not.
        """
        self._log.info(tr("Source: {crs}.", crs=self.system.name))
        if mixed_zones:
            return self._from_prefixed_zones()
        refuse_mislabelled(self.system, self._sample)
        return Chain(*label_watches(self.system)) + self.system.to_geodetic()

    def features(self, request: QgsFeatureRequest | None = None) -> Iterator[QgsFeature]:
        unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        return self.source.getFeatures(request or QgsFeatureRequest(), unchecked)

    def batches(
        self, *, attributes: bool = True, progress: bool = True, limits: Limits = USUAL
    ) -> Iterator[Batch]:
        """All features in order. Moves the progress bar, and stops the run on Cancel."""
        request = QgsFeatureRequest() if attributes else QgsFeatureRequest().setNoAttributes()
        done, total = 0, self.source.featureCount() if progress else 0
        points = QgsWkbTypes.flatType(self.source.wkbType()) == QgsWkbTypes.Type.Point
        for batch in (points_in_batches if points else in_batches)(self.features(request), limits):
            self._log.progress(done, total)
            yield batch
            done += len(batch.features)
        self._log.progress(done, total)
        if done < total:
            self._log.warn(
                tr(
                    "Only {done} of the {total} features that “{layer}” states could be read. If "
                    "any are missing, its file is damaged or was changed during the run: check it.",
                    done=done,
                    total=total,
                    layer=self.name,
                )
            )

    @cached_property
    def place(self) -> Vertices | None:
        """Some vertex of the layer in geodetic coordinates, for choices that depend on where."""
        places = self.system.to_geodetic().apply(self._sample)
        return places.take(places.finite().nonzero()[0][:1]) if places.finite().any() else None

    def centre_longitude(self, to_geodetic: Chain, width: int = 6) -> float | None:
        """The middle of the data's longitudes, round the globe; None if there are none.

        Where the stated extent lies in one zone of `width`, it is trusted and no feature is read.
        """
        spread = LongitudeSpread()
        if self.box:
            lon = to_geodetic.apply(self.box.lattice(np.linspace(-1, 1, 8))).east
            if np.isfinite(lon).all() and np.ptp(zone_number(lon, width)) == 0:
                spread.add(lon)
                return spread.centre()
        for batch in self.batches(attributes=False, progress=False):
            points = to_geodetic.apply(batch.packed.vertices())
            spread.add(points.east[points.finite()])
        return spread.centre()

    @cached_property
    def _sample(self) -> Vertices:
        """One vertex from each of the first features that have any."""
        features = self.features(QgsFeatureRequest().setNoAttributes())
        located = (feature for feature in features if not feature.geometry().isEmpty())
        packed = next(in_batches(islice(located, _SAMPLE_SIZE)), Batch([], [])).packed
        vertices = packed.vertices().take(packed.starts[packed.sizes > 0])
        return vertices.take(vertices.finite())

    def _from_prefixed_zones(self) -> Chain:
        projection = self.system.projection
        zone = projection and Zone.of_projection(projection)
        if not (projection and zone):
            raise InputError(
                tr(
                    "To read zones from prefixes, the layer needs the CRS of a zone with a prefix, "
                    "which tells the datum and the zone width. Give it any one of its zones with "
                    "“Assign projection”."
                )
            )
        self._log.info(
            tr("Each vertex is read in the {width}° zone that its prefix names.", width=zone.width)
        )
        offset = projection.false_easting % PREFIX_UNIT
        return Chain(FromPrefixedZones(projection.ellipsoid, zone.width, offset))
