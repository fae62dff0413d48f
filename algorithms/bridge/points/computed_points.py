"""Making points with heights from three columns of a table."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from qgis.core import QgsGeometry, QgsPoint, QgsWkbTypes

from ....core.arrays import Floats
from ....core.chain import Chain, Vertices
from ....core.errors import InputError
from ....core.i18n import tr, trn
from ..crs.systems import System
from ..feature_lists import ids_of
from ..layers import Layer
from ..log import Tally
from ..run import Run
from .number_columns import NumberColumn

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
    with run.output("OUTPUT", layer.source.fields(), QgsWkbTypes.Type.PointZ, target.crs) as output:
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
    for watch, count in zip(from_geodetic.watches, flagged.tolist()):
        if count:
            run.warn(watch.warning(count))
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
