"""The points on the map, where QGIS would draw a layer of them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from qgis.core import QgsCoordinateTransform, QgsPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPen, QPolygonF

from ...algorithms.bridge.crs.operations import run_transform
from ...core.reports.svg import RED
from ..shared.painting import HALO, Overlay, stroke
from .conversion import Group


def drawn(canvas: QgsMapCanvas, groups: Iterable[Group]) -> dict[int, QgsPointXY]:
    """The places on the map, by line, of those points that it can show."""
    settings = canvas.mapSettings()
    places: dict[int, QgsPointXY] = {}
    for system, lines, points, _ in groups:
        way = QgsCoordinateTransform(
            system.crs, settings.destinationCrs(), settings.transformContext()
        )
        moved = run_transform(way, points)
        shown = moved.finite()
        east, north, _ = moved.take(shown)
        places.update(zip(lines[shown].tolist(), map(QgsPointXY, east.tolist(), north.tolist())))
    return places


class Marker(Overlay):
    """A dot for each of `places`, and cross hairs on the current one."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.places: Mapping[int, QgsPointXY] = {}
        self._current = 0
        self._pixels = QPolygonF()

    def present(self, places: Mapping[int, QgsPointXY]) -> None:
        if places or self.places:
            self.places = places
            self.updatePosition()

    def present_line(self, line: int) -> None:
        if line != self._current:
            self._current = line
            self.update()

    def updatePosition(self) -> None:
        super().updatePosition()
        pixels = map(self.toCanvasCoordinates, self.places.values())
        self._pixels = QPolygonF([pixel for pixel in pixels if self._bounds.contains(pixel)])

    def paint(self, painter: QPainter, *_: Any) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        place = self.places.get(self._current)
        pixel = QPointF() if place is None else self.toCanvasCoordinates(place)
        at, is_near = complex(pixel.x(), pixel.y()), self._bounds.contains(pixel)
        for colour, size, width in ((HALO, 9, 4), (RED, 6, 2)):
            painter.setPen(
                QPen(QColor(colour), size, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap)
            )
            painter.drawPoints(self._pixels)
            for way in (1, 1j, -1, -1j) if place is not None and is_near else ():
                stroke(painter, (at + 7 * way, at + 16 * way), colour, width)
