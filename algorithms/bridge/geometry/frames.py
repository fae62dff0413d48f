"""Polygons of zones and map sheets, and their look."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsGeometry,
    QgsLineString,
    QgsPalLayerSettings,
    QgsPolygon,
    QgsRectangle,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ....core.arrays import Floats
from ..styles import Style, label, labels_from

_SMALLEST_LABELLED = 8  # millimetres on the screen


def polygon(lat: Floats, lon: Floats) -> QgsGeometry:
    return QgsGeometry(QgsPolygon(QgsLineString(lon.tolist(), lat.tolist())))


def cut_at_antimeridian(geometry: QgsGeometry) -> QgsGeometry:
    """A multipolygon within ±180°, or QGIS would draw it the long way round the world."""
    parts = []
    for turn in (-360, 0, 360):
        world = QgsGeometry.fromRect(QgsRectangle(turn - 180, -91, turn + 180, 91))
        piece = geometry.intersection(world)
        piece.translate(-turn, 0)
        parts += [part for part in piece.asGeometryCollection() if part.area() > 0]
    return QgsGeometry.collectGeometry(parts)


def frame_style(field: str, colour: str, *, opacity: float = 0.0, centred: bool = False) -> Style:
    """Outlines over a fill of the given opacity, labelled from `field`.

    A label that is not `centred` moves aside for others, which on a small frame would take it
    onto the neighbour.
    """

    def style(layer: QgsVectorLayer) -> None:
        symbol = QgsFillSymbol.createSimple({"outline_color": colour, "outline_width": "0.35"})
        fill = QColor(colour)
        fill.setAlphaF(opacity)
        symbol.setColor(fill)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        settings = labels_from(field)
        placements = QgsPalLayerSettings.Placement
        settings.placement = placements.OverPoint if centred else placements.Horizontal
        settings.obstacleSettings().setIsObstacle(False)
        settings.minFeatureSize = _SMALLEST_LABELLED
        label(layer, settings, colour)

    return style
