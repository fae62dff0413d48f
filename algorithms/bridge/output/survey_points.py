"""Surveyed points and their error ellipses: the fields and the look that all survey tools share."""

from __future__ import annotations

import struct

import numpy as np
from qgis.core import (
    QgsFillSymbol,
    QgsGeometry,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....core.arrays import Pairs
from ....core.i18n import tr
from ....core.reports.svg import BLUE, RED
from .styles import label, labels_by, labels_from, metres_of

_AXES = dict.fromkeys(("ell_a", "ell_b", "ell_az"), float)
POINT_FIELDS = {"name": str, **dict.fromkeys(("x", "y", "mx", "my", "mp"), float), **_AXES}
ELLIPSE_FIELDS = {"name": str, **_AXES, "scale": float}

_FEW = 2  # points, whose labels are all shown even if they overlap


def lines(places: Pairs, *, closed: bool = False) -> list[QgsGeometry | None]:
    """A line, or a polygon, through each row of north + i·east; none for a row with a NaN."""
    count = places.shape[1]
    header = struct.pack("<BIII", 1, 3, 1, count) if closed else struct.pack("<BII", 1, 2, count)
    data, size = np.stack([places.imag, places.real], axis=2).astype("<f8").tobytes(), 16 * count
    geometries: list[QgsGeometry | None] = [None] * len(places)
    for index in np.flatnonzero(np.isfinite(places).all(axis=1)).tolist():
        geometries[index] = geometry = QgsGeometry()
        geometry.fromWkb(header + data[index * size : (index + 1) * size])
    return geometries


def style_points(layer: QgsVectorLayer) -> None:
    """New points, with their errors."""
    is_few = layer.featureCount() <= _FEW
    settings = labels_by(f"concat(name, ' ±' || {metres_of('mp')})")
    settings.dist, settings.priority, settings.displayAll = 2, 10, is_few
    _style_dots(layer, RED, 3 if is_few else 2, settings)


def style_named_points(layer: QgsVectorLayer) -> None:
    settings = labels_from("name")
    settings.dist = 1.5
    _style_dots(layer, BLUE, 2.6, settings)


def style_ellipses(layer: QgsVectorLayer) -> None:
    symbol = QgsFillSymbol.createSimple({"outline_color": RED, "outline_width": "0.3"})
    tint = QColor(RED)
    tint.setAlpha(40)
    symbol.setColor(tint)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))
    settings = labels_by("'×' || \"scale\"")
    settings.placement, settings.dist = QgsPalLayerSettings.Placement.OutsidePolygons, 1
    if layer.featureCount() > _FEW:  # all have one factor, so once in view is enough
        settings.thinningSettings().setLimitNumberLabelsEnabled(True)
        settings.thinningSettings().setMaximumNumberLabels(1)
    label(layer, settings, RED)


def _style_dots(
    layer: QgsVectorLayer, colour: str, size: float, labels: QgsPalLayerSettings
) -> None:
    look = {"color": colour, "outline_color": "white", "outline_width": "0.4", "size": str(size)}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsMarkerSymbol.createSimple(look)))
    label(layer, labels)
    for field, alias in (("x", tr("X (north)")), ("y", tr("Y (east)"))):
        if (index := layer.fields().lookupField(field)) >= 0:
            layer.setFieldAlias(index, alias)
