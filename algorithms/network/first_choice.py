"""The layers that a dialog starts on. Left to itself, QGIS offers the selected one for both."""

from __future__ import annotations

from qgis.core import QgsProcessingAlgorithm, QgsWkbTypes

from ...core.network.table import find_columns
from ..bridge.inputs.first_choice import layers_on_offer


def start_on_survey(algorithm: QgsProcessingAlgorithm) -> None:
    """Offer the first observation table, and the first points that have roles."""
    for layer in reversed(layers_on_offer()):
        is_points = layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry
        columns = find_columns(layer.fields().names()).keys()
        if columns >= {"station", "target"} and columns & {"direction", "bearing", "distance"}:
            algorithm.parameterDefinition("INPUT").setGuiDefaultValueOverride(layer.id())
        elif is_points and layer.fields().lookupField("role") >= 0:
            algorithm.parameterDefinition("POINTS").setGuiDefaultValueOverride(layer.id())
