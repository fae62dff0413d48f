"""The project's layers, for a dialog that should not start on an absurd choice."""

from __future__ import annotations

import qgis.utils
from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import QThread


def layers_on_offer(*, points: bool = False) -> list[QgsVectorLayer]:
    """The selected one, which QGIS offers for every input, and then the others from the top."""
    project = QgsProject.instance()
    if QThread.currentThread() != project.thread():  # then it is no dialog
        return []
    layers = [
        layer
        for node in project.layerTreeRoot().findLayers()
        if isinstance(layer := node.layer(), QgsVectorLayer)
        and (not points or layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry)
    ]
    iface = qgis.utils.iface  # None without a desktop
    selected = iface.activeLayer() if hasattr(iface, "activeLayer") else None
    return sorted(layers, key=lambda layer: layer is not selected)
