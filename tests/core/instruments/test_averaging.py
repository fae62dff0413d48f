import math

import numpy as np
import pytest

from field_books import sdr, sdr_header
from gausskruger.core.instruments.slopes import level_and_rise

HEAD = sdr_header(), sdr("02TP", "S", 0, 0, 0, 1.5), sdr("03NM", 1.5)


def shot(target, reading, zenith=90, slope=50):
    return sdr("09F1", "S", target, slope, zenith, reading)


def test_faces_weigh_the_same_and_cancel_the_instruments_errors(read):
    """2c is 7.2″ across the circle's zero, and the index error 0.002°."""
    first, second = shot("P", 0.001, 60.002), shot("P", 179.999, 300.002, None)
    book = read(*HEAD, first, first, first, second)
    ((row, _, _, shots, face_gap),) = book.entries
    assert (row.direction + 180) % 360 == pytest.approx(180, abs=1e-9)
    assert (row.distance, row.dh) == pytest.approx((43.3012, 25.0001), abs=1e-4)
    assert (shots, face_gap, book.said) == (4, pytest.approx(7.2), "")


def test_with_no_vertical_reading_the_half_turn_tells_the_face(read):
    book = read(*HEAD, shot("P", 10, None, None), shot("P", 190.002, None, None))
    assert book.rows["S", "P"].direction == pytest.approx(10.001)


def test_faces_that_disagree_are_named(read):
    book = read(*HEAD, shot("P", 10), shot("P", 190.05, 270))
    assert [lines for doubt, lines in book.doubts.items() if "Faces" in doubt] == [[4]]


def test_two_points_of_one_name_are_not_averaged(read):
    book = read(*HEAD, shot("P", 10), shot("Q", 20), shot("P", 30, slope=70), shot("R", 40))
    assert [(e.pointing.direction, e.pointing.set) for e in book.entries] == [
        (reading, "1") for reading in (10, 30, 20, 40)
    ]
    assert "not averaged" in book.said


def test_a_circle_that_was_turned_between_rounds_begins_a_set(read):
    book = read(*HEAD, shot("P", 0), shot("Q", 20), shot("P", 90), shot("Q", 110), shot("R", 120))
    assert [entry.pointing.set for entry in book.entries] == list("11222")
    assert not book.said


def test_vertical_angles_taken_for_zenith_angles_draw_a_doubt(read):
    assert "steeper" in read(*HEAD, shot("P", 0, 2), shot("Q", 20, 358)).said


@pytest.mark.parametrize("rise", [-300.0, 0.0, 150.0])
def test_a_long_sight_over_a_sphere(rise):
    """Two points 2 km apart in the plane of a great circle, with the ray bent by k = 0.13."""
    radius, arc = 6_371_000, 2000 / 6_371_000
    chord = (radius + rise) * np.exp(1j * arc) - radius
    zenith = math.degrees(np.angle(chord) - 0.13 * arc / 2)
    expected = (radius + rise / 2) * arc, rise
    assert level_and_rise(abs(chord), zenith) == pytest.approx(expected, abs=2e-5)
    assert level_and_rise(abs(chord), 360 - zenith) == pytest.approx(expected, abs=2e-5)
