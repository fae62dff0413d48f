"""Points from the map: the cursor's place, and picks."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.bridge.crs.systems import System, is_on_earth
from ...core.errors import InputError
from ...core.i18n import tr
from ..shared.picking import Pick
from .outcome import Taken
from .pauses import Pause

_PAUSE = 50  # ms between two readings: a mouse may report a thousand times a second
_REST = 250  # ms without a move


class Follower(QObject):
    """Tells where the cursor is, but no oftener than figures can be read."""

    moved = pyqtSignal(object)  # a `Pick`
    rested = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, parent: QObject) -> None:
        super().__init__(parent)
        self._canvas, self._is_on = canvas, False
        self._waiting: QgsPointXY | None = None
        self._pause, self._rest = Pause(self, _PAUSE, self._tell), Pause(self, _REST, self.rested)

    def switch(self, on: bool) -> None:
        if on and not self._is_on:
            self._canvas.xyCoordinates.connect(self._note)
        elif self._is_on and not on:
            self._canvas.xyCoordinates.disconnect(self._note)
            self._waiting = None
            self._rest.stop()
        self._is_on = on

    def _note(self, place: QgsPointXY) -> None:
        self._waiting = QgsPointXY(place)
        if not self._pause.isActive():
            self._tell()

    def _tell(self) -> None:
        place, self._waiting = self._waiting, None
        if place is not None:
            self.moved.emit(Pick(place, self._canvas.mapSettings().destinationCrs()))
            self._pause.poke()
            self._rest.poke()


class MapSystems:
    """The systems of the map and its layers, each taken apart once."""

    def __init__(self) -> None:
        self._known: list[System] = []

    def taken(self, pick: Pick) -> Taken:
        return Taken(
            self._system(pick.crs, pick.layer), pick.place, pick.name, pick.height, pick.pixel
        )

    def _system(self, crs: QgsCoordinateReferenceSystem, layer: str) -> System:
        for system in self._known:
            if system.crs == crs:
                return system
        if is_on_earth(crs):
            self._known.append(System(crs))
            return self._known[-1]
        if layer:
            raise InputError(
                tr("The layer “{layer}” has no CRS. Give it one, or type the point.", layer=layer)
            )
        raise InputError(
            tr("The project has no CRS, so the map cannot be read. Make the map's system its CRS.")
        )
