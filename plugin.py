"""Wires the provider, the translations and the interface into QGIS, and takes them out again."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from .algorithms.bridge.translation import Translation
from .algorithms.provider import Provider


class Plugin:
    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._translation = Translation()
        self._provider: Provider | None = None

    def initProcessing(self) -> None:
        """All that `qgis_process` calls; there is no `iface` then."""
        if self._provider is None:
            self._translation.install()
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
            self._translation.remove()
