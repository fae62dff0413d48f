"""A fit's residuals as a layer of arrows."""

from __future__ import annotations

from functools import partial

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsMarkerSymbol,
    QgsPoint,
    QgsProperty,
    QgsRendererCategory,
    QgsSymbolLayer,
    QgsVectorFieldSymbolLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.i18n import tr
from ...core.local.fit import Fit
from ...core.reports.svg import BLUE, RED
from ..bridge.features.fields import attribute_rows, make_fields
from ..bridge.output.styles import label, labels_by, metres_of, style_output
from ..bridge.run import Run
from .control_points import ControlPoints

_LONGEST_ARROW = 20.0  # millimetres on the map


def write_residuals(
    run: Run, fit: Fit, points: ControlPoints, crs: QgsCoordinateReferenceSystem
) -> str | None:
    """Write `RESIDUALS`, and give that output's id."""
    columns = {
        "name": points.names,
        **dict(zip(("vx", "vy", "vh"), fit.adjustment.residuals.T)),
        "v": fit.lengths,
        "bearing": fit.bearings,
        "loo": fit.misses,
        "suspect": fit.suspects,
        "used": fit.adjustment.used,
    }
    kinds = {**dict.fromkeys(columns, float), "name": str, "suspect": bool, "used": bool}
    places = zip(points.on_map.east.tolist(), points.on_map.north.tolist())
    geometries = (QgsGeometry(QgsPoint(east, north)) for east, north in places)
    with run.output("RESIDUALS", make_fields(kinds), QgsWkbTypes.Type.Point, crs) as output:
        output.write_rows(zip(geometries, attribute_rows(*columns.values())))
    style_output(run.context, output.id, partial(_style, max(float(fit.lengths.max()), 0.001)))
    return output.id


def _style(longest: float, layer: QgsVectorLayer) -> None:
    sound = tr("Arrow: {arrow:.0f} mm = {length:.3f} m", arrow=_LONGEST_ARROW, length=longest)
    categories = [
        QgsRendererCategory(0, _symbol(BLUE, longest), sound),
        QgsRendererCategory(1, _symbol(RED, longest), tr("Suspect")),
    ]
    # Formats differ in how they keep a Boolean.
    suspect = "if(lower(\"suspect\") IN ('true', '1', 't'), 1, 0)"
    layer.setRenderer(QgsCategorizedSymbolRenderer(suspect, categories))
    settings = labels_by(f"name || '  ' || {metres_of('v')}")
    settings.dist = 1.5
    label(layer, settings)


def _symbol(colour: str, longest: float) -> QgsMarkerSymbol:
    arrow = QgsArrowSymbolLayer()
    # With no feature, as in the legend, QGIS would draw the arrow across the whole panel.
    kinds = QgsSymbolLayer.Property
    for kind, millimetres in (
        (kinds.PropertyArrowStartWidth, 0.4),
        (kinds.PropertyArrowWidth, 0.4),
        (kinds.PropertyArrowHeadLength, 2.2),
        (kinds.PropertyArrowHeadThickness, 0.9),
    ):
        on_the_map = f'if(try("v" IS NOT NULL, false), {millimetres}, 0)'
        arrow.setDataDefinedProperty(kind, QgsProperty.fromExpression(on_the_map))
    arrow.setColor(QColor(colour))
    arrow.subSymbol().symbolLayer(0).setStrokeColor(QColor("transparent"))

    vector = QgsVectorFieldSymbolLayer()
    vector.setVectorFieldType(QgsVectorFieldSymbolLayer.VectorFieldType.Polar)
    vector.setXAttribute("v")
    vector.setYAttribute("bearing")
    vector.setScale(_LONGEST_ARROW / longest)
    # Python would free a symbol given to `setSubSymbol` while the layer still held it.
    vector.subSymbol().changeSymbolLayer(0, arrow)

    symbol = QgsMarkerSymbol.createSimple({"color": colour, "outline_color": "white", "size": "2"})
    symbol.insertSymbolLayer(0, vector)
    return symbol
