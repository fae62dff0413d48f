"""The import itself, as a background task, and its layers put in the project."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from html import escape
from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsMessageOutput,
    QgsPointXY,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...algorithms.catalogue.importcatalogue import ImportCatalogue
from ...core.i18n import tr
from ..shared.drawing import draw_unshifted
from ..shared.going import go_to
from ..shared.widgets import button
from .printing import open_printed
from .reading import Parameters, title_of

_MOST_PRINTED = 5000  # points; QGIS waits while the page is written
_LINGER = 60  # seconds for which the message, with its button, stays


class _Feedback(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.error = ""

    def pushWarning(self, text: str) -> None:
        self.warnings.append(text)
        super().pushWarning(text)

    def reportError(self, text: str, fatalError: bool = False) -> None:
        self.error = self.error or text


class Delivery(QObject):
    """One import. `ended` gives whether the layers were added, and else the error, if any."""

    ended = pyqtSignal(bool, str)

    def __init__(self, iface: Any, parameters: Parameters, *, with_parcels: bool) -> None:
        super().__init__()
        self._iface, self._title = iface, title_of(parameters) or tr("Pasted text")
        self.feedback, self._context = _Feedback(), QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        sinks = dict.fromkeys(["OUTPUT", "REJECTED", *["PARCELS"] * with_parcels], "memory:")
        algorithm = QgsApplication.processingRegistry().algorithmById(
            f"gausskruger:{ImportCatalogue.ID}"
        )
        self._task = QgsProcessingAlgRunnerTask(
            algorithm, {**parameters, **sinks}, self._context, self.feedback
        )
        self._task.executed.connect(self._finish)
        QgsApplication.taskManager().addTask(self._task)

    def cancel(self, *, wait: bool = False) -> None:
        """The task must not outlive this object, which holds its context."""
        self.feedback.cancel()
        if wait and not sip.isdeleted(self._task):
            self._task.waitForFinished(0)
            QgsApplication.processEvents()

    def _finish(self, succeeded: bool, results: dict[str, Any]) -> None:
        if self.feedback.isCanceled() or not succeeded:
            self.ended.emit(False, "" if self.feedback.isCanceled() else self.feedback.error)
            return
        drawn = draw_unshifted([self._context.getMapLayer(results["OUTPUT"])])
        self._add_layers(results)
        self._tell(results, self.feedback.warnings, drawn)
        self.ended.emit(True, "")

    def _add_layers(self, results: dict[str, Any]) -> None:
        project, canvas = QgsProject.instance(), self._iface.mapCanvas()
        names = {
            "REJECTED": f"{self._title} — {tr('Rejected rows').lower()}",
            "PARCELS": f"{self._title} — {tr('parcels')}",
            "OUTPUT": self._title,
        }
        layers = {s: self._context.takeResultLayer(results[s]) for s in names if s in results}
        for sink, layer in layers.items():
            if layer.featureCount():
                layer.setName(names[sink])
                project.addMapLayer(layer, False)
                project.layerTreeRoot().insertLayer(0, layer)
        points, parcels = layers["OUTPUT"], project.mapLayer(results.get("PARCELS", ""))
        self._iface.setActiveLayer(points if parcels is None else parcels)  # tools start on it
        extent = canvas.mapSettings().layerExtentToOutputExtent(points, points.extent())
        west, south = extent.xMinimum(), extent.yMinimum()
        go_to(canvas, [QgsPointXY(west, south), QgsPointXY(extent.xMaximum(), extent.yMaximum())])

    def _tell(self, results: dict[str, Any], warnings: Sequence[str], drawn: str) -> None:
        """Warnings stay until they are closed: the dialog may have shown only the list's head."""
        text = tr(
            "Points: {points}. Rejected rows: {rejected}.",
            points=results["POINT_COUNT"],
            rejected=results["REJECTED_COUNT"],
        )
        if warnings:
            text += f" {tr('Warnings: {count}.', count=len(warnings))}"
        bar, levels = self._iface.messageBar(), Qgis.MessageLevel
        item = bar.createMessage(escape(self._title), escape(f"{text} {drawn}".rstrip()))
        if warnings:
            details = button("details", tr("Show warnings"), "")
            details.clicked.connect(partial(_show_warnings, self._title, warnings))
            item.layout().addWidget(details)
        if results["POINT_COUNT"] <= _MOST_PRINTED:
            printed = button("print", tr("Printed catalogue"), "", "/mActionFilePrint.svg")
            job = self._iface, results["OUTPUT"], results.get("PARCELS", ""), warnings
            printed.clicked.connect(lambda: open_printed(*job))
            item.layout().addWidget(printed)
        QgsProject.instance().cleared.connect(item.dismiss)
        bar.pushWidget(item, *((levels.Warning, 0) if warnings else (levels.Success, _LINGER)))


def _show_warnings(title: str, warnings: Sequence[str], _checked: bool) -> None:
    output = QgsMessageOutput.createMessageOutput()
    output.setTitle(title)
    output.setMessage("\n\n".join(warnings), QgsMessageOutput.MessageType.MessageText)
    output.showMessage(False)
