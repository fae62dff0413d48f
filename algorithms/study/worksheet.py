from __future__ import annotations

import math

from qgis.core import QgsProcessingOutputNumber

from ...core.ellipsoid import ELLIPSOIDS
from ...core.i18n import mark, tr
from ...core.worksheet.methods import NAMES, methods
from ...core.worksheet.page import grid_name, worksheet_report
from ...core.worksheet.problems import doubts, solve
from ..base import Algorithm, Group, Results
from ..bridge.run import Run
from .problem import add_problem, read_problem


class Worksheet(Algorithm):
    ID = "worksheet"
    GROUP = Group.STUDY
    TITLE = mark("Worksheet for one point")
    HELP = mark(
        "Works one point through a classical series and prints every step, with its formula and "
        "its value, beside the exact result and the difference.\n\n"
        "The forward problem takes the latitude and the longitude. The inverse and the "
        "zone-to-zone problems take X and Y.\n\n"
        "It warns where a series does not hold. The tools for layers never use these series."
    )
    KEYWORDS = (
        "worksheet, series, formulas, steps, student, forward, inverse, "
        "ведомость, схема вычислений, формулы, ряды, лабораторная, задача"
    )

    def declare(self) -> None:
        add_problem(self)
        self.add_choice(
            "METHOD",
            tr("Series"),
            tr(
                "The working formulas hold to 3°30′ from the central meridian, the wide-zone ones "
                "to 4°30′, the power series to 4°, and its form for 3° zones to 2°."
            ),
            [*map(tr, NAMES), tr("All of them")],
        )
        self.add_choice(
            "ELLIPSOID",
            tr("Ellipsoid"),
            tr("Any but Krasovsky needs a power series."),
            [tr(ellipsoid.name) for ellipsoid in ELLIPSOIDS],
            advanced=True,
        )
        self.add_report(tr("The worksheet, ready to print."), optional=False)
        for name, label in (
            ("X", tr("X (north)")),
            ("Y", tr("Y (east)")),
            ("LATITUDE", tr("Latitude B")),
            ("LONGITUDE", tr("Longitude L")),
            ("DIFFERENCE", tr("Distance from the exact result, m")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def execute(self, run: Run) -> Results:
        ellipsoid = run.choice("ELLIPSOID", ELLIPSOIDS)
        with run.blaming("METHOD"):
            chosen = methods(ellipsoid, run.choice("METHOD", (*NAMES, None)))
        problem = read_problem(run, ellipsoid)
        run.info(tr("Grid: {grids}.", grids=" → ".join(map(grid_name, problem.grids))))
        solutions = [solve(problem, method) for method in chosen]
        for solution in solutions:
            for doubt in doubts(problem, solution):
                run.warn(doubt)

        result = solutions[0].result
        return {
            "REPORT": run.save_report(worksheet_report(problem, solutions, run.warnings)),
            "DIFFERENCE": math.hypot(*problem.gap(result)),
            **dict(zip(("X", "Y") if problem.target else ("LATITUDE", "LONGITUDE"), result)),
        }
