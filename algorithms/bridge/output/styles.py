"""Styling output layers as QGIS loads them."""

from __future__ import annotations

from typing import Callable

from qgis.core import (
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ....core.i18n import has_decimal_comma
from .on_load import when_loaded

Style = Callable[[QgsVectorLayer], None]


def style_output(context: QgsProcessingContext, output_id: str | None, style: Style) -> None:
    """Have `style` applied to an output if it is loaded into the project or kept in memory."""
    if not output_id:
        return
    in_memory = context.temporaryLayerStore().mapLayer(output_id)
    if in_memory is not None:
        style(in_memory)

    def restyle(layer: QgsVectorLayer, _: object) -> None:
        style(layer)
        layer.triggerRepaint()

    when_loaded(context, output_id, restyle)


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


def metres_of(field: str) -> str:
    """An expression for a length as the report has it: 1,126.280 could be read two ways."""
    plain = f"replace(format_number(\"{field}\", 3, 'en'), ',', '')"
    return f"replace({plain}, '.', ',')" if has_decimal_comma() else plain


def labels_by(expression: str) -> QgsPalLayerSettings:
    settings = labels_from(expression)
    settings.isExpression = True
    return settings
