"""What the two fits have in common: their checks on names and their outputs."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingOutputNumber,
)

from ...core.i18n import tr
from ...core.local.fit import Fit
from ...core.local.fit_report import accuracy, fit_report
from ..base import Algorithm, Group, Results
from ..bridge.layers import Layer
from ..bridge.local.control_points import ControlPoints
from ..bridge.local.residuals import write_residuals
from ..bridge.log import Tally
from ..bridge.run import Run

POINTS = QgsProcessing.SourceType.TypeVectorPoint


class Fitting(Algorithm):
    GROUP = Group.LOCAL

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
        self, run: Run, fit: Fit, layer: Layer, points: ControlPoints, facts: list[tuple[str, str]]
    ) -> Results:
        """Log the fit, and write the outputs that `add_findings` declared."""
        for label, value, error in fit.estimates:
            run.info(f"{label}: {value} (± {error})" if error[0].isdigit() else f"{label}: {value}")
        for label, value in accuracy(fit):
            run.info(f"{label}: {value}")
        for warning in fit.warnings(points.names):
            run.warn(warning)
        report = fit_report(self.displayName(), fit, points.names, facts, run.warnings)
        return {
            "RMS": fit.adjustment.rms,
            "LEAVE_ONE_OUT": fit.leave_one_out,
            "RESIDUALS": write_residuals(run, fit, points, layer.system.crs),
            "REPORT": run.save_report(report),
        }


def listing(run: Run, names: list[str]) -> Tally:
    """The first few names, for a warning; a longer list goes to the log in full."""
    tally = Tally()
    tally.add(names)
    if str(tally) != ", ".join(names):
        run.info(tr("In full, the list below is: {names}.", names=", ".join(names)))
    return tally
