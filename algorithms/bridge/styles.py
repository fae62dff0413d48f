"""Styling output layers as QGIS loads them."""

from __future__ import annotations

from typing import Any, Callable

from qgis.core import (
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingLayerPostProcessorInterface,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

Style = Callable[[QgsVectorLayer], None]


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, *_: Any) -> None:
        self._style(layer)
        layer.triggerRepaint()


# QGIS owns a post-processor, but it silently stops working once its Python half is collected.
_stylers: list[_Styler] = []


def style_output(context: QgsProcessingContext, output_id: str | None, style: Style) -> None:
    """Have `style` applied to an output if it is loaded into the project or kept in memory."""
    if not output_id:
        return
    in_memory = context.temporaryLayerStore().mapLayer(output_id)
    if in_memory is not None:
        style(in_memory)
    if context.willLoadLayerOnCompletion(output_id):
        styler = _Styler(style)
        _stylers[:] = [*(old for old in _stylers if not sip.isdeleted(old)), styler]
        context.layerToLoadOnCompletionDetails(output_id).setPostProcessor(styler)


def label(layer: QgsVectorLayer, settings: QgsPalLayerSettings, colour: str = "#1c2430") -> None:
    """Label a layer in the plugin's look: plain text on a white halo, legible on any map."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.8)
    text = QgsTextFormat()
    text.setSize(10)
    text.setColor(QColor(colour))
    text.setBuffer(halo)
    settings.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def labels_from(field: str) -> QgsPalLayerSettings:
    """Settings for `label` that show a field's value as it is, never as an expression."""
    settings = QgsPalLayerSettings()
    settings.fieldName = field
    settings.isExpression = False
    return settings
