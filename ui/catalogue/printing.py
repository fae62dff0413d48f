"""The printed catalogue of what has just been imported, one click away."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

from qgis.core import Qgis, QgsProcessingContext, QgsProcessingUtils, QgsProject
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...algorithms.catalogue.exportcatalogue import ExportCatalogue
from ...core.errors import InputError
from ...core.i18n import tr


def open_printed(iface: Any, points_id: str, parcels_id: str, warnings: Sequence[str]) -> None:
    """Corners keep their names, and a list in centimetres is printed in centimetres.

    The import's `warnings` are printed too: a rejected corner changes the area.
    """
    project = QgsProject.instance()
    points, parcels = project.mapLayer(points_id), project.mapLayer(parcels_id)
    parameters = {
        "INPUT": points if parcels is None else parcels,
        "CORNERS": points,
        "PRECISION": 2 if points is not None and _is_in_centimetres(points) else 3,
        "OUTPUT": QgsProcessingUtils.generateTempFilename("catalogue.html"),
    }
    context = QgsProcessingContext()
    context.setProject(project)
    run = ExportCatalogue.direct_run(parameters, context)
    run.warnings += warnings
    try:
        path = run.algorithm.execute(run)["OUTPUT"]
    except InputError as error:
        bar = iface.messageBar()
        bar.pushMessage(tr("Printed catalogue"), escape(str(error)), Qgis.MessageLevel.Critical)
    else:
        QDesktopServices.openUrl(QUrl.fromLocalFile(path))


def _is_in_centimetres(layer: Any) -> bool:
    places = (place for feature in layer.getFeatures() for place in feature.geometry().vertices())
    values = (value for place in places for value in (place.x(), place.y(), place.z()))
    return not any(abs(value - round(value, 2)) > 1e-6 for value in values)  # no Z is NaN
