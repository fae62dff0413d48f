"""GSI words. Expected values are plain trigonometry on sights too short for curvature."""

import math

import pytest

from field_books import gsi, gsi_shot

HEIGHT = {"w88": ("..10", 1500)}


def place(first, east, north, mode="1"):
    return {f"w{first + i}": (f"..{mode}0", v * 1000) for i, v in enumerate((east, north, 10))}


@pytest.mark.parametrize("size", [8, 16])
@pytest.mark.parametrize(
    ("unit", "reading", "zenith"),
    [
        ("2", 5050000, 6666667),
        ("3", 4545000, 6000000),
        ("4", 4527000, 6000000),
        ("5", 8080000, 10666667),
    ],
)
@pytest.mark.parametrize(
    ("length", "slope"), [("0", 20000), ("6", 200000), ("8", 2000000), ("7", 656168)]
)
def test_units(read, size, unit, reading, zenith, length, slope):
    angles = {"w21": (".32" + unit, reading), "w22": (".32" + unit, zenith)}
    book = read(
        gsi(size, w11="S", **place(84, -2000, 1000), **HEIGHT),
        gsi(size, w11="P10", **angles, w31=("..0" + length, slope), w87=1800, w71="-----"),
    )
    row = book.rows["S", "P10"]
    assert (row.direction, row.distance, row.dh) == pytest.approx((45.45, 17.3205, 9.7), abs=1e-4)
    assert book.points["S"][:2] == (1000 - 2000j, 10)
    assert not book.entries[0].code


def test_the_ways_to_mark_a_station(read):
    book = read(
        gsi_shot("P", 0, **HEIGHT),
        gsi_shot("Q", 0, **HEIGHT),
        gsi_shot("P", 0, w88=1600),
        gsi(w41="21", w42="A", w43=1500),
        gsi(w41="5", w42="tree"),
        gsi_shot("P", 0),
        gsi(w11="0", **HEIGHT),
        gsi_shot("P", 0, slope=0),
    )
    assert [station for station, _ in book.rows] == [
        "station-1",
        "station-1",
        "station-3",
        "A",
        "0",
    ]
    assert math.isnan(book.rows["0", "P"].distance)
    assert 5 not in book.used


def test_a_damaged_station_does_not_hand_its_pointings_to_the_one_before(read):
    station = gsi(w41="2", w42="B", w43=1500)
    book = read(
        gsi(w11="A", **HEIGHT), gsi_shot("P", 0), station[:30] + station[31:], gsi_shot("Q", 0)
    )
    assert (list(book.rows), book.rejected) == ([("A", "P"), ("station-4", "Q")], {3})


def test_a_cut_line_and_a_levels_record_are_rejected(read):
    level = gsi(w11="R", w32=("...8", 2000000), w331=(".08", 150000))
    assert read(gsi_shot("P", 0), gsi_shot("Q", 0)[:-3], level).rejected == {2, 3}


def test_a_free_station_takes_the_pointings_that_fixed_it(read):
    book = read(
        gsi(w11="A", **place(81, 0, 100)),
        gsi(w11="B", **place(81, 100, 0, "0")),
        gsi(w11="S", **place(84, 30, 30), **HEIGHT),
        gsi_shot("P", 7, **place(81, 5, 5, "0")),
        gsi_shot("A", 0),
        gsi_shot("B", 100),
        gsi(w11="F", **place(84, 0, 0, "4"), **HEIGHT),
    )
    assert list(book.rows) == [("S", "P"), ("F", "A"), ("F", "B")]
    assert book.roles == {"A": "fixed", "B": "fixed", "S": "fixed", "P": "new", "F": "new"}
