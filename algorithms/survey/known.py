"""Reading the known points, each of which may name a CRS of its own."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProcessingContext

from ...core.errors import InputError
from ...core.i18n import tr
from ..bridge.run import Run
from ..bridge.site import convert
from ..bridge.systems import System


def read_known(
    run: Run, letters: str
) -> tuple[QgsCoordinateReferenceSystem, dict[str, QgsPointXY]]:
    """The CRS of the run, which is invalid for a plain plane, and the points in it."""
    # With a project in the context, QGIS would give its CRS to every point that names none.
    bare = QgsProcessingContext()
    bare.setExpressionContext(run.context.expressionContext())
    own = {
        point: run.algorithm.parameterAsPointCrs(run.parameters, f"POINT_{point}", bare)
        for point in letters
    }
    crs = _chosen_crs(run)
    named = [one for one in own.values() if one.isValid()]
    if named and not crs.isValid():
        crs = named[0]
        run.info(tr("No CRS is chosen, so the one in brackets after the points is used."))
    return crs, {point: _read_point(run, point, own[point], crs) for point in letters}


def _chosen_crs(run: Run) -> QgsCoordinateReferenceSystem:
    crs, text = run.crs("CRS"), run.text("CRS")
    if not crs.isValid() and text not in ("", "ProjectCrs"):
        raise InputError(
            tr("“{text}” is not a CRS. Choose one, or none for a local plane.", text=text)
        )
    return crs


def _read_point(
    run: Run, point: str, own: QgsCoordinateReferenceSystem, crs: QgsCoordinateReferenceSystem
) -> QgsPointXY:
    name = f"POINT_{point}"
    with run.blaming(name):
        place = run.algorithm.parameterAsPoint(run.parameters, name, run.context)
        if place.isEmpty() or (run.text(name).endswith("]") and not own.isValid()):
            raise InputError(
                tr("Write a point as 7412000.5,6181000.5 or as 37.6,55.7 [EPSG:4284].")
            )
        if not own.isValid() or own == crs:
            return place
        source, target = System(own), System(crs)
        moved = convert([place], own, crs, run.context.transformContext())
        if not moved:
            raise InputError(
                tr("It has no place in {crs}. Check the point and the CRS.", crs=target.name)
            )
    if not source.shares_datum(target):
        run.warn(
            tr(
                "Known points were taken from {source} to {target} by QGIS's datum shift, which "
                "may be metres off. For exact results, give them in the CRS of their catalogue.",
                source=source.name,
                target=target.name,
            )
        )
    return moved[0]
