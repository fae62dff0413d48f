"""What the two fits have in common: their parameters, their log and their outputs."""

from __future__ import annotations

from typing import ClassVar

import numpy as np
from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
)

from ...core.chain import Vertices
from ...core.i18n import localised, tr
from ...core.local.fit import Fit
from ...core.local.fit_report import Coordinates, accuracy, fit_report
from ..base import Algorithm, Group, Results
from ..bridge.features.layers import Layer
from ..bridge.log import Tally
from ..bridge.run import Run
from .control_points import ControlPoints
from .residuals import write_residuals

POINTS = QgsProcessing.SourceType.TypeVectorPoint


class Fitting(Algorithm):
    GROUP = Group.LOCAL
    REPORT_TITLE: ClassVar[str]  # marked for translation

    def add_exclusion(self) -> None:
        self.add_flag(
            "EXCLUDE_SUSPECTS",
            tr("Leave out suspect points"),
            tr(
                "A point that the others contradict is always flagged and named. It is left out of "
                "the fit only if this is on."
            ),
        )

    def add_findings(self) -> None:
        self.add_sink(
            "RESIDUALS",
            tr("Residuals"),
            tr("The common points, with arrows for their residuals: computed minus given."),
            POINTS,
            optional=True,
        )
        self.add_report(tr("The parameters with their standard errors, and the residuals."))
        self.addOutput(QgsProcessingOutputNumber("RMS", tr("RMS of the residuals (m)")))
        self.addOutput(QgsProcessingOutputNumber("LEAVE_ONE_OUT", tr("Leave-one-out error (m)")))

    def findings(
        self,
        run: Run,
        fit: Fit,
        layer: Layer,
        points: ControlPoints,
        coordinates: list[Coordinates],
        facts: list[tuple[str, str]],
    ) -> Results:
        """Log the fit, and write the outputs that `add_findings` declared."""
        for title, value, error in fit.estimates:
            shown = f"{value} (± {error})" if error[0].isdigit() else value
            run.info(f"{title}: {localised(shown)}")
        for title, value in accuracy(fit):
            run.headline(f"{title}: {value}")
        for warning in fit.warnings(points.names):
            run.warn(warning)
        report = fit_report(
            tr(self.REPORT_TITLE), fit, points.names, facts, run.warnings, coordinates
        )
        return {
            "RMS": fit.adjustment.rms,
            "LEAVE_ONE_OUT": fit.leave_one_out,
            "RESIDUALS": write_residuals(run, fit, points, layer.system.crs),
            "REPORT": run.save_report(report),
        }


def as_given(
    word: str, layer: Layer, points: ControlPoints, *, heights: bool = False
) -> Coordinates:
    """For the report: in the layer's grid, or in degrees from Greenwich on the layer's datum."""
    in_degrees = layer.system.is_geographic
    places = layer.system.to_geodetic().apply(points.on_map) if in_degrees else points.on_map
    return Coordinates(word, places if heights else Vertices.of(*places[:2], np.nan), in_degrees)


def listing(run: Run, names: list[str]) -> Tally:
    """The first few names, for a warning; a longer list goes to the log in full."""
    tally = Tally(names)
    if str(tally) != ", ".join(names):
        run.info(tr("In full, the list below is: {names}.", names=", ".join(names)))
    return tally
