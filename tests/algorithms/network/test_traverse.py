"""`traverse`. The two sheets are from public course pages, which round to 15 mm; field values in a
CRS are from GeographicLib's geodesics, through pyproj."""

import re

import numpy as np
import pytest
from pyproj import CRS, Transformer
from qgis.core import QgsApplication

from support import ROOT, column, gap, make_layer, point_layer, refusal, run, vertices

CLOSED = ["101 10.5", "118 03.0", "103 32.0", "123 22.0", "131 01.5", "142 49.8"]
CLOSED_SIDES = [335.29, 177.79, 257.28, 185.82, 166.58, 132.12]
CLOSED_ANSWER = [(62.048, 329.595), (231.708, 382.775), (363.912, 162.141)]
# East and north; the sides run in different directions, so that each blunder can be told.
PLACES = {"A": (-300, -200), "B": (0, 0), "1": (40, 310), "2": (330, 420), "3": (520, 230)}
PLACES |= {"C": (800, 480), "D": (700, 1100)}


def table(rows):
    names = {name for row in rows for name in row}
    columns = {name: [row.get(name) for row in rows] for name in sorted(names)}
    return make_layer(None, [None] * len(rows), "None", **columns)


def known(places, names, crs=None):
    return point_layer(crs, [places[name] for name in names], name=list(names))


def traverse(rows, points, **parameters):
    return run(
        "traverse", INPUT=table(rows), POINTS=points, REPORT="TEMPORARY_OUTPUT", **parameters
    )


def readings(route, sight=None):
    """Circle readings at the inner points of a route, with the sides between them."""

    def on_plane(start, end):
        east, north = np.subtract(PLACES[end], PLACES[start])
        return np.degrees(np.arctan2(east, north)), np.hypot(east, north)

    rows = []
    for behind, at, ahead in zip(route, route[1:], route[2:]):
        for target in (behind, ahead):
            azimuth, length = (sight or on_plane)(at, target)
            rows.append({"station": at, "target": target, "direction": float(azimuth + 77) % 360})
        if ahead != "D":
            rows[-1]["distance"] = float(length)
    return rows


def closed_rows(swap=False):
    rows = [{"station": "1", "target": "2", "bearing": "10 40"}]
    for index, (angle, side) in enumerate(zip(CLOSED, CLOSED_SIDES)):
        behind, at, ahead = (str((index + step) % 6 + 1) for step in (-1, 0, 1))
        ends = dict(zip(("backsight", "target"), (behind, ahead) if swap else (ahead, behind)))
        rows += [{"station": at, **ends, "direction": angle}]
        rows += [{"station": at, "target": ahead, "distance": side}]
    return rows


@pytest.mark.parametrize("anticlockwise", [False, True])
@pytest.mark.parametrize("route", ["", "1-2-3-4-5-6-1", "1, 2, 3, 4, 5, 6, 1, 2"])
def test_a_closed_traverse_with_right_hand_angles(anticlockwise, route):
    start = known({"1": (0, 0)}, "1")
    result = traverse(closed_rows(anticlockwise), start, ANGLES=int(anticlockwise), ROUTE=route)
    assert column(result.layer(), "name") == list("123456")
    assert gap(vertices(result.layer())[1:4], CLOSED_ANSWER) < 0.015
    assert result["ANGULAR_MISCLOSURE"] == pytest.approx(-72)
    assert result["LINEAR_MISCLOSURE"] == pytest.approx(np.hypot(0.37, 0.05), abs=0.015)
    assert "run clockwise" in result.log
    assert "Right-hand angle β" in result.rows[0]
    assert result.rows[2][4:7] == ["10°40′00.0″", "NE 10°40′00.0″", "335.290"]
    assert not result.warnings


def test_a_connecting_traverse_between_two_bearings():
    route, angles = "AB12CD", ["75 10.2", "112 42.8", "240 55.2", "64 16.2"]
    rows = [
        {"station": at, "backsight": ahead, "target": behind, "direction": angle}
        for behind, at, ahead, angle in zip(route, route[1:], route[2:], angles)
    ]
    sides = zip("B12", "12C", (134.02, 94.30, 216.54))
    rows += [{"station": a, "target": b, "distance": side} for a, b, side in sides]
    rows += [{"station": "A", "target": "B", "bearing": "205 42.4"}]
    rows += [{"station": "C", "target": "D", "bearing": "72 36.8"}]
    for text in ("", "A B 1 2 C D", "B 1 2 C"):
        result = traverse(rows, known({"B": (0, 0), "C": (-221.25, 334.83)}, "BC"), ROUTE=text)
        answer = [(-101.936, 87.058), (-73.141, 176.811)]
        assert gap(vertices(result.layer())[1:3], answer) < 0.015
        assert result["ANGULAR_MISCLOSURE"] == pytest.approx(-72)
        assert result["LINEAR_MISCLOSURE"] == pytest.approx(np.hypot(0.124, 0.248), abs=0.015)


def test_every_column_of_the_sheet_adds_up():
    def ticks(text):
        if match := re.fullmatch("(.+)°(.+)′(.+)″", text):
            return round(np.dot([float(part) for part in match.groups()], [36000, 600, 10]))
        return int(text.replace("−", "-").replace(".", ""))

    rng = np.random.default_rng(1)
    for noise in (0.0003, 0.003, 0.03) * 3:
        rows = readings("AB123CD")
        for row in rows:
            row["direction"] += rng.normal(0, noise / 10)
            row.update(
                {"distance": row["distance"] + rng.normal(0, noise)} if "distance" in row else {}
            )
        result = traverse(rows, known(PLACES, "ABCD"))
        *body, total = (row for row in result.rows[1:] if len(row) == 15)
        cells = {i: np.array([ticks(r[i]) for r in body if r[i]]) for i in range(1, 15) if i != 5}
        for index in (1, 2, 3, *range(6, 13)):
            assert cells[index].sum() == ticks(total[index])
        assert f"P = {total[6]}<" in result.page
        assert (cells[1] + cells[2] == cells[3]).all()
        assert not ((np.diff(cells[4]) - cells[3] + 180 * 36000) % (360 * 36000)).any()
        for raw, corrected, axis, name in ((7, 11, 13, "x"), (9, 12, 14, "y")):
            assert (cells[raw] + cells[raw + 1] == cells[corrected]).all()
            assert (np.diff(cells[axis]) == cells[corrected]).all()
            assert (cells[raw + 1] * cells[raw + 1].sum() >= 0).all()
            assert cells[axis].tolist() == [round(v * 1000) for v in column(result.layer(), name)]


@pytest.mark.parametrize(
    ("route", "control", "warning", "checks"),
    [
        ("AB123CD", "ABCD", None, 2),
        ("AB123BA", "AB", None, 2),  # closed by a second angle to the backsight
        ("AB123B1", "AB", None, 2),
        ("AB123C", "ABC", None, 1),
        ("B123CD", "BCD", None, 1),
        ("B123C", "BC", "only its length", 1),
        ("AB123", "AB", "hangs", 0),
    ],
)
def test_every_kind_of_traverse_gives_its_points_back(route, control, warning, checks):
    rows = readings(route)
    if route[0] == "B":
        rows[0]["distance"] = float(np.hypot(40, 310))
    result = traverse(rows, known(PLACES, control))
    names = column(result.layer(), "name")
    assert {"1", "2", "3"} <= set(names)
    assert gap(vertices(result.layer()), [PLACES[name] for name in names]) < 1e-6
    assert len(result.warnings) == len(result.warned(warning or "?")) == bool(warning)
    assert sum(key.endswith("MISCLOSURE") for key in result) == checks


def test_side_shots_and_a_spur_do_not_lead_the_route_astray():
    rows = readings("AB123CD")
    rows[4:4] = [
        {"station": "1", "target": "tree", "direction": 5.0, "distance": 9.0},
        {"station": "1", "target": "spur", "direction": 9.0, "distance": 50.0},
        {"station": "spur", "target": "1", "direction": 0.0},
        {"station": "spur", "target": "well", "direction": 9.0, "distance": 20.0},
    ]
    result = traverse(rows, known(PLACES, "ABCD"))
    assert column(result.layer(), "name") == list("B123C")
    assert "3 points are off the route" in result.log


@pytest.mark.parametrize("index", range(5))
def test_a_wrong_angle_is_named(index):
    rows = readings("AB123CD")
    rows[2 * index + 1]["direction"] += 1
    (warning,) = traverse(rows, known(PLACES, "ABCD")).warnings
    assert f"in the angle at {'B123C'[index]}: correct it by −1°00′00″" in warning


@pytest.mark.parametrize("index", range(4))
def test_a_wrong_side_is_named(index):
    rows = readings("AB123CD")
    rows[2 * index + 1]["distance"] += 10
    result = traverse(rows, known(PLACES, "ABCD"))
    assert result.warned(f"side {'–'.join('B123C'[index : index + 2])}, which")
    assert result.warned("by −10.000 m")
    assert "OVER THE LIMIT" in result.page


def test_the_class_gives_the_limits():
    start = known({"1": (0, 0)}, "1")
    failed = [bool(traverse(closed_rows(), start, CLASS=index).warnings) for index in range(8)]
    assert failed == [False, True, False, False, False, True, True, True]


@pytest.mark.parametrize(
    ("crs", "origin", "unit", "is_own_plane"),
    [
        ("EPSG:28407", (7_690_000, 6_180_000), 0.2, True),  # at the zone's edge
        ("+proj=tmerc +lon_0=35.5 +lat_0=55 +x_0=1250000 +ellps=krass", (1_300_000, 4e4), 1, True),
        ("EPSG:2154", (700_000, 6_200_000), 1, True),  # Lambert's
        ("EPSG:3857", (4e6, 7e6), 1, False),
        ("EPSG:4284", (37, 55), 1e5, False),
    ],
)
def test_field_values_are_reduced_in_any_crs(crs, origin, unit, is_own_plane):
    places = {name: np.add(origin, np.divide(place, unit)) for name, place in PLACES.items()}
    system = CRS(crs)
    geodetic = Transformer.from_crs(system, system.geodetic_crs, always_xy=True).transform

    def sight(start, end):
        azimuth, _, length = system.get_geod().inv(
            *geodetic(*places[start]), *geodetic(*places[end])
        )
        return azimuth, length * (1 + 300 / 6_380_000)

    result = traverse(readings("AB123CD", sight), known(places, "ABCD", crs), HEIGHT=300)
    assert gap(vertices(result.layer()), [places[name] for name in "B123C"]) * max(unit, 1) < 0.001
    assert abs(result["ANGULAR_MISCLOSURE"]) < 0.05
    assert result["LINEAR_MISCLOSURE"] < 0.002
    assert ("The results in the known points" not in result.page) == is_own_plane


@pytest.mark.parametrize("lines", [["B1"], ["1B"], ["B1", "1B", "1B"], ["32"], ["BA"]])
def test_in_degrees_an_azimuth_holds_at_the_station_that_it_was_taken_from(lines):
    places = {name: np.add((37, 65), np.divide(place, 2e4)) for name, place in PLACES.items()}

    def sight(start, end):
        azimuth, _, length = CRS(4284).get_geod().inv(*places[start], *places[end])
        return azimuth, length

    rows = readings("AB123C", sight)
    rows += [{"station": a, "target": b, "bearing": float(sight(a, b)[0] % 360)} for a, b in lines]
    route = "A B 1 2 3 C" if lines == ["BA"] else "B 1 2 3 C"
    result = traverse(rows, known(places, "B", 4284), ROUTE=route)
    assert gap(vertices(result.layer()), [places[name] for name in "B123C"]) * 111_700 < 0.002


@pytest.mark.parametrize(
    ("control", "route", "words"),
    [
        ("ABCD", "B 1 9", "“9” is not in the table"),
        ("ABCD", "B 2 C", "no distance B–2"),
        ("ABCD", "1 2 3", "Neither end"),
        ("ABCD", "B 1 2 1 B", "twice"),
        ("ABCD", "B", "at least two"),
        ("B", "", "Nothing orients"),
        ("AD", "", "No measured side"),
    ],
)
def test_refusals(control, route, words):
    rows, points = table(readings("AB123CD")), known(PLACES, control)
    assert words in refusal("traverse", INPUT=rows, POINTS=points, ROUTE=route)


def test_the_sheet_in_russian_keeps_the_points_names(russian):
    rows = [{k: f"т.{v}.1" if v == "2" else v for k, v in row.items()} for row in closed_rows()]
    result = traverse(rows, known({"1": (0, 0)}, "1"))
    assert result.rows[2][5:7] == ["СВ 10°40′00,0″", "335,290"]
    assert not re.search(r"\d\.\d", re.sub("<[^>]*>|т.2.1", "", result.page.partition("<p>")[2]))
    assert result.rows[3][0] == "т.2.1"


def test_the_example_of_the_manual():
    table, start = (ROOT / "examples" / name for name in ("traverse.csv", "traverse-start.geojson"))
    assert table.read_text() in (ROOT / "docs" / "traverses.md").read_text(encoding="utf-8")
    result = run("traverse", INPUT=str(table), POINTS=str(start))
    # It was simulated from these offsets, with 0.3′ and 4 cm of noise.
    offsets = [(0, 0), (46.1, 182.4), (228.9, 231.7), (301.5, 61.2), (152.8, -58.3)]
    assert gap(vertices(result.layer()) - (7413344.62, 6181699.089), offsets) < 0.1
    assert not result.warnings


def test_the_dialog_starts_on_the_survey(project):
    observations = table(closed_rows())
    points = point_layer(None, [(0, 0)], name=["1"], role=["fixed"])
    project.addMapLayers([points, observations, known(PLACES, "CD")])
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("gausskruger:traverse")
    assert algorithm.parameterDefinition("INPUT").defaultValueForGui() == observations.id()
    assert algorithm.parameterDefinition("POINTS").defaultValueForGui() == points.id()
    assert algorithm.parameterDefinition("INPUT").defaultValue() is None


def test_a_known_point_midway_does_not_end_the_traverse_unsaid():
    rows = readings("AB123CD")
    assert traverse(rows, known(PLACES, "AB2CD")).warned("the table goes on to 3")
    assert not traverse(rows, known(PLACES, "AB2CD"), ROUTE="B, 1, 2").warned("goes on")
