"""Features in bounded batches, with their vertices as arrays."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

from qgis.core import QgsFeature, QgsGeometry
from qgis.PyQt.QtCore import QByteArray

from ....core.arrays import Bools
from .wkb import PackedGeometries


class Limits(NamedTuple):
    """A batch ends at whichever comes first. It must be soon done, for Cancel waits for it."""

    features: int
    points: int  # in place of `features`, for single points
    size: int  # bytes of WKB


USUAL = Limits(4096, 4096, 2 << 20)
LARGE = Limits(4096, 16384, 4 << 20)  # for work so light that a batch's fixed costs would show


class Batch:
    """Some features, and their geometries packed for work on arrays."""

    def __init__(self, features: list[QgsFeature], blobs: list[bytes]) -> None:
        self.features = features
        self.packed = PackedGeometries(blobs)

    @classmethod
    def of(cls, features: list[QgsFeature]) -> Batch:
        geometries = map(QgsFeature.geometry, features)
        return cls(features, list(map(QByteArray.data, map(QgsGeometry.asWkb, geometries))))

    def store(self, failed: Bools) -> None:
        """Give the features the packed geometries; those that `failed` are left with none."""
        geometry = QgsGeometry()
        for feature, blob in zip(self.features, self.packed.each_blob()):
            if blob:
                geometry.fromWkb(blob)
                feature.setGeometry(geometry)
        for index in failed.nonzero()[0].tolist():
            self.features[index].clearGeometry()


def in_batches(features: Iterable[QgsFeature], limits: Limits = USUAL) -> Iterator[Batch]:
    members: list[QgsFeature] = []
    blobs: list[bytes] = []
    size = 0
    for feature in features:
        blob = feature.geometry().asWkb().data()
        members.append(feature)
        blobs.append(blob)
        size += len(blob)
        if size >= limits.size or len(members) == limits.features:
            yield Batch(members, blobs)
            members, blobs, size = [], [], 0
    if members:
        yield Batch(members, blobs)


def points_in_batches(features: Iterator[QgsFeature], limits: Limits) -> Iterator[Batch]:
    """As `in_batches`, and quicker, for single points, whose size need not be watched."""
    while members := list(islice(features, limits.points)):
        yield Batch.of(members)


def pack(geometry: QgsGeometry) -> PackedGeometries:
    """One geometry, packed."""
    return PackedGeometries([geometry.asWkb().data()])


def unpack(packed: PackedGeometries) -> QgsGeometry:
    """The geometry that `pack` was given, as it now stands."""
    geometry = QgsGeometry()
    geometry.fromWkb(packed.blobs()[0])
    return geometry
