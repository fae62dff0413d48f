"""Gauss-Krüger Tools, a QGIS plugin."""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import waits until here so that `core` loads without QGIS."""
    from .plugin import Plugin

    return Plugin(iface)
