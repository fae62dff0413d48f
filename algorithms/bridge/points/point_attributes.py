"""Adding fields, computed from each point's geodetic coordinates, to a layer of points."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import QgsWkbTypes

from ....core.chain import Chain, Vertices
from ....core.errors import InputError
from ....core.i18n import tr, trn
from ..feature_lists import append_attributes, ids_of
from ..fields import extend_fields
from ..geometry.moving import Mover
from ..layers import Layer
from ..log import Tally
from ..run import Run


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
