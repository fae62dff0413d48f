"""The report's classical solutions land on the stations that the figures were simulated from."""

import pytest

from figures import random_figures, simulate
from gausskruger.core.reports.report import Report, fixed
from gausskruger.core.survey.accuracy import Precision
from gausskruger.core.survey.problems import HANSEN, INTERSECTION, RESECTION
from gausskruger.core.survey.solution import solve
from gausskruger.core.survey.workings import add_workings


def workings(problem, points):
    known = {name: z for name, z in points.items() if name in "ABC"}
    report = Report("")
    add_workings(
        report, solve(problem, known, simulate(problem, points), Precision(0.01)), gon=False
    )
    return report.html()


@pytest.mark.parametrize(
    ("problem", "letters"), [(HANSEN, "ABPQ"), (INTERSECTION, "ABP"), (RESECTION, "ABCP")]
)
def test_the_steps_end_at_the_true_station(problem, letters):
    for points in random_figures(letters, 200):
        cells = fixed(points["P"].real), fixed(points["P"].imag), "0.0000"
        assert "".join(f'<td class="number">{c}</td>' for c in cells) in workings(problem, points)


def test_a_station_on_the_line_of_the_known_points():
    points = {"A": 500 + 0j, "B": -800 + 0j, "P": 0j}
    assert "P lies on the line A–B" in workings(HANSEN, {**points, "Q": 1000j})
    assert "sine rule" not in workings(RESECTION, {**points, "C": 1000j})
