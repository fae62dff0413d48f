from __future__ import annotations

from ...core.i18n import mark, tr
from ...core.survey.problems import HANSEN
from ...core.survey.solution import DISTANCE_SIGMA, DistanceCheck, Solution
from ..bridge.run import Run
from .base import Survey, read_angle


class Hansen(Survey):
    ID = "hansen"
    TITLE = mark("Hansen's resection")
    HELP = mark(
        "Fixes two new points P and Q from the angles measured on them to two known points A and "
        "B, with their errors and ellipses.\n\n"
        "Each angle is counted clockwise from the other station, from 0° to 360°, so A and B may "
        "lie on either side of P–Q. Four angles leave no check: give a measured distance P–Q to "
        "catch a blunder.\n\n"
        "The panel “Hansen's resection” does the same on the map, and also takes circle readings "
        "or the textbook's β1–β4."
    )
    KEYWORDS = (
        "hansen, resection, two points, double, angles, survey, "
        "ганзен, задача ганзена, обратная засечка, двойная, углы"
    )
    PROBLEM, KNOWN = HANSEN, "AB"

    def declare_measurements(self) -> None:
        for at, start, end in HANSEN.angles:
            self.add_angle(f"ANGLE_{at}{end}", at, start, end)
        self.add_number(
            "DISTANCE_PQ",
            tr("Measured distance P–Q, m"),
            tr(
                "A check that does not move the points. Give the horizontal distance at sea level, "
                "which is 16 mm per km shorter for every 100 m of height; if the angles are not "
                "reduced, give the grid distance."
            ),
            optional=True,
            minValue=0,
        )
        self.add_number(
            "DISTANCE_SIGMA",
            tr("Standard error of the distance, m"),
            tr("Adds to the difference that is allowed between the measured and computed P–Q."),
            defaultValue=DISTANCE_SIGMA,
            minValue=0,
            advanced=True,
        )

    def read_angles(self, run: Run) -> list[float]:
        return [read_angle(run, f"ANGLE_{at}{end}") for at, _, end in HANSEN.angles]

    def check(self, run: Run, solution: Solution) -> DistanceCheck | None:
        measured = run.optional_number("DISTANCE_PQ")
        if measured is None:
            return None
        with run.blaming("DISTANCE_PQ"):
            return solution.check_distance(measured, run.number("DISTANCE_SIGMA"))
