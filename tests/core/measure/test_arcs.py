"""Expected values are the closed formulas for a circle."""

import numpy as np
import pytest

from gausskruger.core.measure.arcs import PASSES, chords


def length(points):
    east, north = np.real(points), np.imag(points)
    return sum(weight * np.abs(np.diff(chords(east, north, n))).sum() for n, weight in PASSES)


def test_arcs_of_any_sweep_and_either_sense_have_their_true_length():
    rng = np.random.default_rng(3)
    for _ in range(200):
        radius, start = 10 ** rng.uniform(0, 5), rng.uniform(0, 7)
        sweep = rng.choice([-1, 1]) * 10 ** rng.uniform(-3, np.log10(6.2))
        angles = start + sweep * np.array([0, rng.uniform(0.1, 0.9), 1])
        assert length(radius * np.exp(1j * angles)) == pytest.approx(radius * abs(sweep), rel=1e-10)


def test_an_arc_that_ends_where_it_starts_is_a_whole_circle():
    assert length([5 + 1j, 25 + 1j, 5 + 1j]) == pytest.approx(20 * np.pi, rel=1e-10)


@pytest.mark.parametrize(
    ("points", "expected"), [([0, 3, 10], 10), ([0, 0, 10], 10), ([0, 10, 4], 16), ([2, 2, 2], 0)]
)
def test_points_in_a_row_make_straight_sides(points, expected):
    assert length(np.array(points, dtype=complex)) == pytest.approx(expected, abs=1e-12)
