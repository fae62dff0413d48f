"""The closed solutions, against published examples and figures simulated from known stations."""

import math

import numpy as np
import pytest

from figures import EXAMPLE_ANGLES, EXAMPLE_KNOWN, dms, random_figures, simulate
from gausskruger.core.errors import InputError
from gausskruger.core.survey.accuracy import Precision
from gausskruger.core.survey.adjoining import adjoining_angles
from gausskruger.core.survey.fieldbook import sides_of
from gausskruger.core.survey.figure import FigureError
from gausskruger.core.survey.problems import HANSEN, INTERSECTION, RESECTION, danger_distance
from gausskruger.core.survey.solution import solve

BASE = {"A": 0j, "B": 1000j}
TRIANGLE = {"A": 1000 + 0j, "B": 1000j, "C": -1000 + 0j}


def solved(problem, points):
    known = {name: z for name, z in points.items() if name in "ABC"}
    return solve(problem, known, simulate(problem, points), Precision())


def refused(problem, known, angles):
    with pytest.raises(FigureError) as caught:
        solve(problem, known, angles, Precision())
    return str(caught.value), set(caught.value.culprits)


def test_hansens_published_example():
    points = solve(HANSEN, EXAMPLE_KNOWN, EXAMPLE_ANGLES, Precision()).points
    assert abs(points["P"] - (139.0446 + 655.8191j)) < 1e-4
    assert abs(points["Q"] - (146.2703 + 1782.0761j)) < 1e-4


def test_the_resection_of_the_geoeasy_manual():
    known = {"A": 4415.08 + 91164.16j, "B": 1475.28 + 90661.58j, "C": 3865.36 + 84862.54j}
    a, b, c = dms(99, 10, 24), dms(187, 53, 1), dms(335, 34, 21)
    point = solve(RESECTION, known, [b - a, c - b], Precision()).points["P"]
    assert abs(point - (2775.210 + 89398.550j)) < 1e-3


@pytest.mark.parametrize(
    ("problem", "letters"), [(HANSEN, "ABPQ"), (INTERSECTION, "ABP"), (RESECTION, "ABCP")]
)
def test_thousands_of_random_figures_close_within_a_micrometre(problem, letters):
    misses, refusals, sides = [], 0, set()
    for points in random_figures(letters, 3000):
        try:
            solution = solved(problem, points)
        except FigureError:
            refusals += 1
            continue
        sides.add(sides_of(solution.angles))
        if not solution.weakness():
            misses.append(solution.distance_from(points))
    assert max(misses) < 1e-6
    assert len(misses) > 1000
    assert refusals < 10
    assert problem is not HANSEN or sides == {"LL", "RR", "LR", "RL"}


@pytest.mark.parametrize(
    ("a", "b"),
    [
        pytest.param(800 + 100j, 900 + 950j, id="one side"),
        pytest.param(800 + 100j, -700 + 800j, id="opposite sides"),
        pytest.param(800 + 1200j, 700 - 100j, id="crossed"),
        pytest.param(300 - 900j, 700 + 600j, id="behind a station"),
        pytest.param(500 + 0j, 1500 + 0j, id="on one ray from P"),
        pytest.param(500 + 0j, -800 + 0j, id="P between them"),
    ],
)
def test_every_configuration(a, b):
    points = {"A": a, "B": b, "P": 0j, "Q": 1000j}
    assert solved(HANSEN, points).distance_from(points) < 1e-9


def test_hansens_problem_has_no_danger_circle():
    points = {"A": 1000 + 0j, "B": 1000 + 1000j, "P": 0j, "Q": 1000j}
    assert not solved(HANSEN, points).weakness()


@pytest.mark.parametrize(
    ("angles", "words", "culprits"),
    [
        ([180, 330, 0, 108], "A lies on the line P–Q", {"PA", "QA"}),
        ([250, 0.001, 30, 180.002], "B lies on the line P–Q", {"PB", "QB"}),
        ([250, 330, 0, 108], "Q–A runs along", {"QA"}),
        ([112, 330, 30, 108], "P–A and Q–A go to opposite sides", {"PA", "QA"}),
        ([250, 270, 30, 90], "P–B and Q–B are parallel", {"PB", "QB"}),
        ([250, 260, 30, 100], "P–B and Q–B draw apart", {"PB", "QB"}),
        ([250, 250, 30, 30], "they would coincide", {"PB", "QB"}),
    ],
)
def test_an_impossible_figure_names_its_rays(angles, words, culprits):
    message, named = refused(HANSEN, BASE, angles)
    assert words in message
    assert named == culprits


def test_coincident_known_points_are_named():
    assert refused(HANSEN, {"A": 5j, "B": 5j}, EXAMPLE_ANGLES)[1] == {"A", "B"}


def test_an_intersection_of_two_inner_angles_is_told_about_clockwise():
    assert "clockwise" in refused(INTERSECTION, BASE, [50, 60])[0]


@pytest.mark.parametrize("bearing", [200, 270, 45, 120])
def test_a_station_on_the_danger_circle_is_refused_even_with_rounded_angles(bearing):
    station = 1000 * np.exp(1j * math.radians(bearing + 0.123))
    angles = np.round(np.array(simulate(RESECTION, {**TRIANGLE, "P": station})) * 3600) / 3600
    assert "danger circle" in refused(RESECTION, TRIANGLE, angles)[0]


def test_a_station_near_the_danger_circle_is_told_how_near():
    assert (
        "P is 20.0 m from the danger circle"
        in solved(RESECTION, {**TRIANGLE, "P": -980j}).weakness()
    )


def test_a_resection_from_known_points_in_line():
    points = {"A": 0j, "B": 500j, "C": 1200j, "P": 600 + 400j}
    assert solved(RESECTION, points).distance_from(points) < 1e-9
    assert danger_distance(points) == pytest.approx(600)


@pytest.mark.parametrize(("turns", "ray"), [((180, 0), "PA"), ((180, 180), "PB"), ((0, 180), "PC")])
def test_a_reading_that_is_180_degrees_off_is_named(turns, ray):
    angles = np.add(simulate(RESECTION, {**TRIANGLE, "P": 100 + 200j}), turns)
    assert refused(RESECTION, TRIANGLE, angles)[1] == {ray}


def test_equal_readings_are_refused():
    assert "one line of sight" in refused(RESECTION, TRIANGLE, [0, 0])[0]


def test_any_angles_give_a_refusal_or_a_figure_that_has_them():
    generator = np.random.default_rng(5)
    for problem, known in ((HANSEN, BASE), (INTERSECTION, BASE), (RESECTION, TRIANGLE)):
        for angles in generator.integers(0, 24, (1000, len(problem.angles))) * 15.0:
            try:
                points = solve(problem, known, angles, Precision()).points
            except InputError:
                continue
            assert np.abs((simulate(problem, points) - angles + 180) % 360 - 180).max() < 1e-8


def test_adjoining_angles_repeat_the_published_steps():
    steps = adjoining_angles(EXAMPLE_KNOWN, EXAMPLE_ANGLES)
    assert steps.ratio == pytest.approx(1.90794, abs=1e-5)
    published = dms(29, 52, 22), dms(71, 51, 38), dms(67, 38, 46), dms(31, 3, 8)
    assert (steps.qab, steps.qba, steps.pab, steps.pba) == pytest.approx(published, abs=0.5 / 3600)


def test_adjoining_angles_find_the_stations_of_any_figure():
    for points in random_figures("ABPQ", 2000):
        steps = adjoining_angles(points, simulate(HANSEN, points))
        assert max(abs(steps.points[name] - points[name]) for name in "PQ") < 1e-5
        assert abs(steps.qab + steps.qba + steps.gamma1) == pytest.approx(180, abs=1e-7)
        assert abs(steps.pab + steps.pba + steps.gamma2) == pytest.approx(180, abs=1e-7)


def test_jungs_formulas_leave_out_a_station_on_the_known_side():
    points = {"A": 500 + 0j, "B": -800 + 0j, "P": 0j, "Q": 1000j}
    assert adjoining_angles(points, simulate(HANSEN, points)).points.keys() == {"Q"}
