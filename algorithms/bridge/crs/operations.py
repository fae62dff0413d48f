"""PROJ pipelines that QGIS runs for us: foreign projections, and shifts that are not our own."""

from __future__ import annotations

import struct
from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)

from ....core.arrays import Floats
from ....core.chain import Vertices, join_pipeline, reverse_steps, split_pipeline
from ....core.errors import InputError
from ....core.i18n import tr

_LINE_Z = struct.Struct("<BII")
_LINE_Z_TYPE = 1002


class ProjOperation:
    """A step that is any PROJ pipeline, easting or longitude first."""

    def __init__(self, pipeline: str) -> None:
        self._steps = split_pipeline(pipeline)

    def apply(self, vertices: Vertices) -> Vertices:
        if not self._steps:
            return vertices
        return run_transform(self._transform, vertices)

    def inverted(self) -> ProjOperation:
        return ProjOperation(join_pipeline(reverse_steps(self._steps)))

    def proj(self) -> list[str]:
        return self._steps

    @cached_property
    def _transform(self) -> QgsCoordinateTransform:
        # With the operation pinned, the two CRSs only have to differ.
        ends = [QgsCoordinateReferenceSystem(code) for code in ("EPSG:3395", "EPSG:3857")]
        context = QgsCoordinateTransformContext()
        context.addCoordinateOperation(*ends, join_pipeline(self._steps), False)
        transform = QgsCoordinateTransform(*ends, context)
        # Given a pipeline that PROJ rejects, QGIS quietly runs its default for the two instead.
        default = QgsCoordinateTransform(*ends, QgsCoordinateTransformContext())
        running, fallback = (
            t.instantiatedCoordinateOperationDetails() for t in (transform, default)
        )
        if running.proj == fallback.proj:
            raise InputError(
                tr(
                    "PROJ cannot run the operation {pipeline}. Install the grid file that it "
                    "names, or choose another operation.",
                    pipeline=join_pipeline(self._steps),
                )
            )
        return transform


def run_transform(transform: QgsCoordinateTransform, vertices: Vertices) -> Vertices:
    """Move vertices by a QGIS transform; those that it fails on give NaN."""
    transform.disableFallbackOperationHandler(True)
    points = np.stack(vertices, axis=1)
    usable = vertices.finite()
    moved = np.full_like(points, np.nan)
    moved[usable] = _as_line(transform, points[usable])
    moved[~np.isfinite(moved[:, :2]).all(axis=1)] = np.nan
    return Vertices(*moved.T.copy())


def _as_line(transform: QgsCoordinateTransform, points: Floats) -> Floats:
    """Carry the points through QGIS as one line, which it transforms in a single call."""
    if not len(points):
        return points
    line = QgsGeometry()
    line.fromWkb(_LINE_Z.pack(1, _LINE_Z_TYPE, len(points)) + points.astype("<f8").tobytes())
    try:
        line.transform(transform, transformZ=True)
    except QgsCsException:
        # One bad point fails the whole line, so halve it until the bad ones stand alone.
        if len(points) == 1:
            return np.full_like(points, np.nan)
        return np.concatenate([_as_line(transform, half) for half in np.array_split(points, 2)])
    return np.frombuffer(bytes(line.asWkb()), "<f8", offset=_LINE_Z.size).reshape(-1, 3)
