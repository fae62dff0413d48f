"""Error propagation, against Monte Carlo runs and the intersection's textbook formula."""

import math

import numpy as np
import pytest

from figures import EXAMPLE_ANGLES, EXAMPLE_KNOWN, simulate
from gausskruger.core.errors import InputError
from gausskruger.core.survey.accuracy import ErrorModel, Precision
from gausskruger.core.survey.problems import HANSEN, INTERSECTION, RESECTION
from gausskruger.core.survey.solution import solve

SIGMA = math.radians(5 / 3600)
POINTS = {"A": 900 - 200j, "B": -600 + 700j, "C": -300 - 800j, "P": 50 + 20j, "Q": 400 + 1100j}


def test_the_worked_example():
    solution = solve(HANSEN, EXAMPLE_KNOWN, EXAMPLE_ANGLES, Precision())
    for name, lengths, azimuth in (
        ("P", (0.0386, 0.0701, 0.0800, 0.0760, 0.0252), 114.1),
        ("Q", (0.0418, 0.0654, 0.0776, 0.0734, 0.0249), 61.0),
    ):
        assert solution.accuracy(name)[:5] == pytest.approx(lengths, abs=5e-5)
        assert solution.accuracy(name).azimuth == pytest.approx(azimuth, abs=0.05)
    assert not solution.weakness()
    in_a_round = solve(HANSEN, EXAMPLE_KNOWN, EXAMPLE_ANGLES, Precision(5, ErrorModel.ROUND))
    errors = [in_a_round.accuracy(name).position for name in "PQ"]
    assert errors == pytest.approx([0.0652, 0.0619], abs=5e-5)


@pytest.mark.parametrize("model", ErrorModel)
@pytest.mark.parametrize("problem", [HANSEN, INTERSECTION, RESECTION])
def test_a_monte_carlo_run_scatters_as_predicted(problem, model):
    """20,000 trials know a standard deviation to 0.5 %, so 2 % is four times that."""
    trials, generator = 20_000, np.random.default_rng(1841)
    angles = simulate(problem, POINTS)
    if model is ErrorModel.ROUND:
        pairs = sorted({(at, end) for at, *ends in problem.angles for end in ends})
        pointing = {pair: generator.normal(0, SIGMA / math.sqrt(2), trials) for pair in pairs}
        noise = np.array([pointing[at, b] - pointing[at, a] for at, a, b in problem.angles]).T
    else:
        noise = generator.normal(0, SIGMA, (trials, len(angles)))
    runs = [problem.locate(POINTS, row, 0) for row in (np.radians(angles) + noise).tolist()]

    known = {name: POINTS[name] for name in "ABC"}
    solution = solve(problem, known, angles, Precision(5, model))
    for name in problem.new:
        cloud, accuracy = np.array([run[name] for run in runs]), solution.accuracy(name)
        along_axes = cloud * np.exp(-1j * math.radians(accuracy.azimuth))
        parts = cloud.real, cloud.imag, cloud, along_axes.real, along_axes.imag
        assert [part.std() for part in parts] == pytest.approx(accuracy[:5], rel=0.02)
    if problem is HANSEN:
        spread = np.std([abs(run["P"] - run["Q"]) for run in runs])
        assert solution.check_distance(1000, 0).error == pytest.approx(spread, rel=0.02)


@pytest.mark.parametrize(("crossing", "weak"), [(90, False), (30, False), (11, False), (9, True)])
def test_an_intersection_has_the_textbook_error(crossing, weak):
    """m = σ·√(a² + b²)/sin γ."""
    known = {"A": 1000 + 0j, "B": 1000 * np.exp(1j * math.radians(crossing))}
    solution = solve(INTERSECTION, known, simulate(INTERSECTION, {**known, "P": 0j}), Precision())
    expected = SIGMA * math.hypot(1000, 1000) / math.sin(math.radians(crossing))
    assert solution.accuracy("P").position == pytest.approx(expected)
    assert (f"{expected:.3f} m in P" in solution.weakness()) == weak


def test_a_distance_passes_within_three_standard_errors():
    solution = solve(HANSEN, EXAMPLE_KNOWN, EXAMPLE_ANGLES, Precision())
    error = solution.check_distance(1126.280).error
    assert solution.check_distance(1126.280 + 2.9 * error).passed
    assert not solution.check_distance(1126.280 - 3.1 * error).passed


def test_an_angle_cannot_be_exact():
    with pytest.raises(InputError, match="above zero"):
        solve(HANSEN, EXAMPLE_KNOWN, EXAMPLE_ANGLES, Precision(0))
