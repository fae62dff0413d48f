"""Sorting a layer's features into zones, and writing each zone's layer.

A GeoPackage takes one writer at a time, so one pass notes which zones each feature reaches, and
then each zone's features are written. The first of them are kept in memory meanwhile, with their
geodetic coordinates, and the rest are fetched again by id, which holds 10 bytes a feature.
"""

from __future__ import annotations

from collections.abc import Iterator
from threading import Thread
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsWkbTypes

from ...core.angles import wrap_longitude
from ...core.arrays import Bools, Floats, Ints
from ...core.chain import Chain, Vertices
from ...core.errors import InputError
from ...core.i18n import tr, trn
from ...core.zone_reach import Strip, continuous_longitudes, strips_reached
from ...core.zones import Overlap
from ..bridge.features.batches import Batch, pack, unpack
from ..bridge.features.layers import Layer
from ..bridge.features.wkb import PackedGeometries
from ..bridge.log import Log, Tally
from ..bridge.output.sinks import Output
from ..bridge.transform.coordinate_table import CoordinateTable
from ..bridge.transform.moving import Mover
from .clipping import clip_to_zone

_NOWHERE = 255  # the zone of a feature with no geometry, or none that can be transformed
_ROOM = 128 << 20  # bytes of features that are not read a second time
_FEATURE, _VALUE, _VERTEX = 450, 50, 32  # bytes of each, roughly


class _Entries(NamedTuple):
    """One batch's pairs of a feature and a zone, in the layer's order."""

    ids: Any
    zones: Any  # places in the list of strips
    shared: Bools  # the feature is in other zones too
    # These two are by row, and are empty once there is no more room.
    features: dict[int, QgsFeature]  # as they were read
    blobs: dict[int, Any]  # their WKB in latitude and longitude on the target datum


class Splitter:
    """Reads the layer once as it is made. `zones` then lists the zones that hold features."""

    def __init__(
        self,
        layer: Layer,
        log: Log,
        to_geodetic: Chain,
        shift: Chain,
        *,
        strips: list[Strip],
        overlap: Overlap,
        clip: bool,
        with_height: bool,
    ) -> None:
        self._layer, self._log = layer, log
        self._to_geodetic, self._shift = to_geodetic, shift
        self._strips, self._overlap, self._with_height = strips, overlap, with_height
        source_type = layer.source.wkbType()
        self._clip = clip and not (layer.has_points and QgsWkbTypes.isSingleType(source_type))
        self.geometry_type = QgsWkbTypes.multiType(source_type) if self._clip else source_type
        self._altered, self._uncut = set[int](), set[int]()

        mover = Mover(to_geodetic + shift, log, with_height=with_height)
        self._room = _ROOM
        self._written: list[list[QgsFeature]] = []  # of those that were kept
        self._entries = [self._sort(batch, mover) for batch in layer.batches(progress=False)]
        mover.finish(tr("Such features are kept without geometry, in the first zone's layer."))
        places = {place for entries in self._entries for place in np.unique(entries.zones).tolist()}
        self.zones = sorted(strips[place] for place in places - {_NOWHERE})
        self._done, self._total = 0, sum(len(entries.ids) for entries in self._entries)

    def write(self, zone: Strip, to_grid: Chain, table: CoordinateTable, output: Output) -> None:
        """Write one zone's features, in their order, on the grid that `to_grid` leads to."""
        mover = Mover(to_grid, self._log)
        output.write_all(self._moved(zone, to_grid, mover, table))
        mover.finish(whole_layer=False)
        # Freeing features takes a tenth of the run, so it is done while the file closes.
        written, self._written = self._written, []
        Thread(target=written.clear).start()

    def finish(self) -> None:
        """Warn of what cutting did to features, or could not do."""
        altered, uncut = Tally(sorted(self._altered - self._uncut)), Tally(sorted(self._uncut))
        if altered.count:
            self._log.warn(
                trn(
                    "{n} feature (id {ids}) was repaired or had its arcs straightened so that it "
                    "could be cut. To keep it as it is, turn cutting off.",
                    "{n} features (ids {ids}) were repaired or had their arcs straightened so that "
                    "they could be cut. To keep them as they are, turn cutting off.",
                    altered.count,
                    ids=altered,
                )
            )
        if uncut.count:
            self._log.warn(
                trn(
                    "{n} feature (id {ids}) could not be cut, and is whole in each of its zones. "
                    "Run “Fix geometries” first.",
                    "{n} features (ids {ids}) could not be cut, and are whole in each of their "
                    "zones. Run “Fix geometries” first.",
                    uncut.count,
                    ids=uncut,
                )
            )

    def _moved(
        self, zone: Strip, to_grid: Chain, mover: Mover, table: CoordinateTable
    ) -> Iterator[list[QgsFeature]]:
        place = self._strips.index(zone)
        for entries in self._entries:
            lost = (entries.zones == _NOWHERE) & (zone == self.zones[0])
            rows = ((entries.zones == place) | lost).nonzero()[0]
            if not len(rows):
                continue
            self._log.progress(self._done, self._total)
            self._done += len(rows)
            features, blobs = self._take(entries, rows)
            table.check(features)
            for index in lost[rows].nonzero()[0].tolist():
                blobs[index] = b""
                if not features[index].geometry().isEmpty():
                    features[index].clearGeometry()
            gone = self._share(features, blobs, entries.shared[rows], zone, to_grid)
            whole = Batch(features, blobs)  # it leaves a feature without a blob as it is
            moved, failed = mover.move(whole)
            whole.packed.set_vertices(moved)
            whole.store(failed)
            table.fill(features)
            yield [f for index, f in enumerate(features) if index not in gone]

    def _share(
        self,
        features: list[QgsFeature],
        blobs: list[bytes],
        shared: Bools,
        zone: Strip,
        to_grid: Chain,
    ) -> set[int]:
        """Copy what other zones need too, and cut it. Gives the places of those left empty."""
        gone = set()
        for index in shared.nonzero()[0].tolist():
            feature = features[index] = QgsFeature(features[index])
            piece = self._piece(feature, zone, to_grid) if self._clip else None
            if piece is not None:
                feature.setGeometry(piece)  # the file's writer makes them all multipart
                blobs[index] = b""
                if piece.isEmpty():
                    gone.add(index)
        return gone

    def _sort(self, batch: Batch, mover: Mover) -> _Entries:
        packed = batch.packed
        moved, failed = mover.move(batch)
        lost = failed | (packed.sizes == 0)
        keys = lost.nonzero()[0] * 256 + _NOWHERE
        if not lost.all():
            lon, _ = self._longitudes(packed, moved)
            starts, owners = packed.run_starts, packed.run_owners
            if self._layer.has_points:  # a multipoint is not in the zones between its points
                starts, owners = np.arange(len(lon)), packed.owners()
            lat, lon = np.nan_to_num([moved.north, lon]) if failed.any() else (moved.north, lon)
            runs, zones = strips_reached(lat, lon, starts, self._strips, self._overlap)
            keys = np.concatenate([keys, (owners[runs] * 256 + zones)[~lost[owners[runs]]]])
        members, zones = np.divmod(np.unique(keys), 256)
        ids = list(map(QgsFeature.id, batch.features))
        size = _FEATURE + _VALUE * len(self._layer.source.fields())
        self._room -= size * len(ids) + _VERTEX * int(packed.sizes.sum())
        shared = np.bincount(members)[members] > 1
        entries = _Entries(np.array(ids)[members], zones.astype(np.uint8), shared, {}, {})
        if self._room > 0:
            packed.set_vertices(moved, with_height=self._with_height)
            blobs, places = list(packed.each_blob()), members.tolist()
            entries.features.update(enumerate(map(batch.features.__getitem__, places)))
            entries.blobs.update(enumerate(map(blobs.__getitem__, places)))
        return entries

    def _longitudes(self, packed: PackedGeometries, shifted: Vertices) -> tuple[Floats, Bools]:
        """Continuous longitudes on the target datum, judged by the sides as the source has them."""
        runs = packed.run_starts, packed.run_owners
        with np.errstate(invalid="ignore"):
            if not self._shift.steps:
                return continuous_longitudes(shifted.east, *runs)
            lon, polar = continuous_longitudes(
                self._to_geodetic.apply(packed.vertices()).east, *runs
            )
            return lon + wrap_longitude(shifted.east - lon), polar

    def _take(self, entries: _Entries, rows: Ints) -> tuple[list[QgsFeature], list[bytes]]:
        """Features and their geodetic WKB: out of memory, or read again."""
        if entries.features:
            chosen = rows.tolist()
            self._written.append(list(map(entries.features.pop, chosen)))
            return self._written[-1], list(map(entries.blobs.pop, chosen))
        wanted = entries.ids[rows].tolist()
        request = QgsFeatureRequest().setFilterFids(wanted)
        found = {feature.id(): feature for feature in self._layer.features(request)}
        if not found.keys() >= set(wanted) or len(set(wanted)) < len(wanted):
            raise InputError(
                tr("The layer's feature ids are not stable. Save it as a GeoPackage first.")
            )
        batch = Batch.of([found[fid] for fid in wanted])
        batch.packed.set_vertices(self._shifted(batch.packed), with_height=self._with_height)
        return batch.features, batch.packed.blobs()

    def _shifted(self, packed: PackedGeometries) -> Vertices:
        vertices = packed.vertices(with_height=self._with_height)
        return (self._to_geodetic + self._shift).apply(vertices)

    def _piece(self, feature: QgsFeature, zone: Strip, to_grid: Chain) -> QgsGeometry | None:
        self._log.stop_if_cancelled()
        geometry = feature.geometry()
        curved = geometry.constGet().hasCurvedSegments()
        geometry.convertToStraightSegment()
        packed = pack(geometry)
        shifted = self._shifted(packed)
        lon, polar = self._longitudes(packed, shifted)
        packed.set_vertices(shifted._replace(east=lon), with_height=self._with_height)
        geodetic = unpack(packed)
        if curved or not geodetic.isGeosValid():
            self._altered.add(feature.id())
        straight = not self._layer.system.is_geographic
        piece = None
        if not polar.any():
            piece = clip_to_zone(geodetic, zone, self._overlap, to_grid, straight_on_grid=straight)
        if piece is None:
            self._uncut.add(feature.id())
        return piece
