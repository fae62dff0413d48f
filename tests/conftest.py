"""Loads the plugin under a fixed name, whatever its folder is called, and starts Processing."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

ROOT = Path(__file__).parents[1]
_spec = importlib.util.spec_from_file_location("gausskruger", ROOT / "__init__.py")
sys.modules["gausskruger"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["gausskruger"])


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    """The plugin as qgis_process loads it, beside QGIS's native algorithms."""
    from qgis.analysis import QgsNativeAlgorithms

    registry = qgis_app.processingRegistry()
    if registry.providerById("native") is None:
        registry.addProvider(QgsNativeAlgorithms())
    loaded = sys.modules["gausskruger"].classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()
    gc.collect()  # a layer that outlives QGIS crashes the exit


@pytest.fixture
def project():
    """The global project, empty before and after the test."""
    from qgis.core import QgsCoordinateTransformContext, QgsProject

    def reset():
        QgsProject.instance().clear()
        QgsProject.instance().setTransformContext(QgsCoordinateTransformContext())

    reset()
    yield QgsProject.instance()
    reset()
