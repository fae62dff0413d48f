"""Having the project draw layers of its own datum in their true places."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProject

from ...algorithms.bridge.crs.routes import Source, route
from ...algorithms.bridge.crs.shifts import ShiftChoice
from ...algorithms.bridge.crs.systems import System
from ...algorithms.bridge.transform.alignment import align
from ...algorithms.transform.datumshift import DatumShift
from ...core.chain import Vertices
from ...core.errors import InputError
from ...core.i18n import tr


def draw_unshifted(layers: Iterable[QgsMapLayer]) -> str:
    """QGIS joins an MSK and SK-42 through WGS 84 by two unlike shifts, and so parts them by metres.

    As in the tools, an operation of the user's own stays. Gives the words for any change.
    """
    project = QgsProject.instance()
    before = project.transformContext()
    for layer in layers:
        with suppress(InputError):  # a CRS that is not on the Earth
            system, view = System(layer.crs()), System(project.crs())
            if system.shares_datum(view) and not system.shares_shift(view):
                context, middle = QgsProcessingContext(), layer.extent().center()
                context.setProject(project)
                run = DatumShift.direct_run({"ALIGN": True}, context)
                source = Source(run, system, Vertices.of(middle.x(), middle.y()))
                way = route(source, view, ShiftChoice(), run.operations)
                align(run, system, way.shift, [view], source.place)
    if project.transformContext() == before:
        return ""
    return tr("The project now draws CRSs of its own datum with no shift.")
