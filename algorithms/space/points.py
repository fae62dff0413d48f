"""Points made from three columns of a table, and fields made from points."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ...core.arrays import Floats
from ...core.chain import Chain, Vertices
from ...core.errors import InputError
from ...core.i18n import tr, trn
from ..bridge.crs.systems import System
from ..bridge.features.fields import append_attributes, extend_fields, ids_of
from ..bridge.features.layers import Layer
from ..bridge.inputs.number_columns import NumberColumn
from ..bridge.log import Tally
from ..bridge.run import Run
from ..bridge.transform.moving import Mover
from ..bridge.transform.true_labels import ELLIPSOIDAL, check_ellipsoidal, holding

# From the columns' values to latitude, longitude and ellipsoidal height.
Locate = Callable[[Floats, Floats, Floats], tuple[Floats, Floats, Floats]]


def write_points(
    run: Run,
    layer: Layer,
    columns: Sequence[NumberColumn],
    locate: Locate,
    target: System,
    from_geodetic: Chain,
) -> str | None:
    """Write each row of `layer` to `OUTPUT` as a point in `target`, and give that output's id."""
    _refuse_repeated(columns)
    run.info(tr("Target: {crs}.", crs=target.name))
    run.info(tr("Z is the height above the ellipsoid {name}.", name=tr(target.ellipsoid.name)))
    placed, nowhere = 0, Tally()
    flagged = np.zeros(len(from_geodetic.watches), dtype=np.int64)
    crs = holding(run, target.crs, ELLIPSOIDAL)
    with run.output("OUTPUT", layer.source.fields(), QgsWkbTypes.Type.PointZ, crs) as output:
        for batch in layer.batches():
            values = [column.read(batch.features) for column in columns]
            lat, lon, height = locate(*values)
            points, flags = from_geodetic.apply_watching(Vertices(lon, lat, height))
            good = points.finite()
            placed += int(good.sum())
            flagged += np.array([(flag & good).sum() for flag in flags], dtype=np.int64)
            for column, value in zip(columns, values):
                column.blame(batch.features, np.isnan(value) & ~good)
            nowhere.add(ids_of(batch.features, np.isfinite(values).all(axis=0) & ~good))

            rows = zip(good.tolist(), points.east.tolist(), points.north.tolist(), height.tolist())
            for feature, (usable, east, north, z) in zip(batch.features, rows):
                point = QgsGeometry(QgsPoint(east, north, z)) if usable else QgsGeometry()
                feature.setGeometry(point)
            output.write(batch.features)

        failures = [text for text in (*(c.complaint() for c in columns), _lost(nowhere)) if text]
        if failures and not placed:
            raise InputError(" ".join(failures))
    for failure in failures:
        run.warn(f"{failure} {tr('Such features are kept without geometry.')}")
    for warning in from_geodetic.warnings(flagged):
        run.warn(warning)
    return output.id


def _refuse_repeated(columns: Sequence[NumberColumn]) -> None:
    indices = [column.index for column in columns]
    for column in columns:
        if indices.count(column.index) > 1:
            raise InputError(
                tr(
                    "The field “{field}” is chosen twice. Choose three different fields.",
                    field=column.name,
                )
            )


def _lost(features: Tally) -> str:
    if not features.count:
        return ""
    return trn(
        "{n} feature (id {ids}) gives a point deep inside the Earth or outside what the CRS "
        "covers. Check the fields, their units and the CRS.",
        "{n} features (ids {ids}) give points deep inside the Earth or outside what the CRS "
        "covers. Check the fields, their units and the CRS.",
        features.count,
        ids=features,
    )


def add_point_attributes(
    run: Run,
    layer: Layer,
    to_geodetic: Chain,
    kinds: Mapping[str, type],
    compute: Callable[[Vertices], Sequence[Any]],
    *,
    with_height: bool = True,
) -> str | None:
    """Write the layer to `OUTPUT` with the new fields `kinds`, and give that output's id.

    `compute` gives their columns from a geodetic point for each feature, NaN where it has none.
    """
    source = layer.source
    if QgsWkbTypes.flatType(source.wkbType()) != QgsWkbTypes.Type.Unknown and not layer.has_points:
        raise InputError(
            tr(
                "The layer “{layer}” holds no points. Choose a point layer, or make one with "
                "“Extract vertices” or “Centroids”.",
                layer=layer.name,
            )
        )
    has_z = with_height and QgsWkbTypes.hasZ(source.wkbType())
    if has_z:
        check_ellipsoidal(run, layer.crs)
        run.info(tr("Z is taken as the height above the ellipsoid, in metres."))
    elif with_height:
        run.info(tr("The layer has no Z, so its points are taken at height 0."))

    mover, several, flat = Mover(to_geodetic, run), Tally(), Tally()
    fields = extend_fields(source.fields(), kinds, run)
    with run.output("OUTPUT", fields, source.wkbType(), layer.crs) as output:
        for batch in layer.batches():
            packed, (moved, failed) = batch.packed, mover.move(batch)
            single = (packed.sizes == 1) & ~failed
            points, first = np.full((3, len(single)), np.nan), packed.starts[single]
            points[:, single] = moved.east[first], moved.north[first], packed.z()[first]
            several.add(ids_of(batch.features, packed.sizes > 1))
            flat.add(ids_of(batch.features, single & ~np.isfinite(points[2]) & has_z))
            points[2, single & ~np.isfinite(points[2])] = 0
            append_attributes(batch.features, compute(Vertices(*points)))
            output.write(batch.features)
        mover.finish(tr("Their new fields are left empty."))
        if several.count and several.count == output.count:
            raise InputError(_several_points(several))
    if several.count:
        run.warn(f"{_several_points(several)} {tr('Their new fields are left empty.')}")
    if flat.count:
        run.warn(
            trn(
                "{n} point has no Z (id {ids}), and is taken at height 0. Give it a height.",
                "{n} points have no Z (ids {ids}), and are taken at height 0. Give them heights.",
                flat.count,
                ids=flat,
            )
        )
    return output.id


def _several_points(features: Tally) -> str:
    return trn(
        "{n} feature has more than one point (id {ids}). Run “Multipart to singleparts” first.",
        "{n} features have more than one point (ids {ids}). Run “Multipart to singleparts” first.",
        features.count,
        ids=features,
    )
