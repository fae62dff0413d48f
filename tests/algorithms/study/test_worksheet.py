"""`worksheet`. The exact values are PROJ's; the main point is a textbook's worked example."""

import html
import re

import pytest
from pyproj import Proj, Transformer

from support import ROOT, refusal, run

FORWARD, INVERSE, REZONE = range(3)
TEXTBOOK = {"LATITUDE": "53°10′41.811″", "LONGITUDE": "50 24 05,989"}
IN_ZONE_4 = {"X": 5728722.7075, "Y": 4718405.7417}


def worksheet(**parameters):
    result = run("worksheet", REPORT="TEMPORARY_OUTPUT", **parameters)
    result.steps = [row for row in result.rows if row[0].isdigit()]
    return result


def number(text):
    return float(text.split()[0].replace("−", "-"))


def test_the_steps_of_the_textbook_example():
    result = worksheet(TASK=FORWARD, **TEXTBOOK)
    values = {formula.split(" = ")[0]: value for _, formula, value in result.steps}
    assert number(values["N"]) == pytest.approx(6391967.919, abs=0.001)
    assert number(values["a₀"]) == pytest.approx(32091.886, abs=0.001)
    assert number(values["ℓ"]) == pytest.approx(-0.01044294, abs=1e-8)
    assert number(values["Y"]) == pytest.approx(9459994.559, abs=0.001)
    assert not result.warnings
    assert not re.search("http|src=|href=|<script", result.page)


def test_the_result_stands_beside_the_exact_one_and_the_difference():
    result = worksheet(TASK=FORWARD, **TEXTBOOK)
    _, series, exact, difference = next(row for row in result.rows if row[0] == "X (north)")
    assert exact == "5894731.5429 m"
    assert number(series) == round(result["X"], 4)
    assert number(difference) == pytest.approx((result["X"] - 5894731.5429) * 1000, abs=0.06)


def test_convergence_and_scale_in_both_zones():
    result = worksheet(TASK=REZONE, **IN_ZONE_4)
    place = Proj("EPSG:28404")(IN_ZONE_4["Y"], IN_ZONE_4["X"], inverse=True)
    scales = [row[1:3] for row in result.rows if row[0] == "Scale m"]
    for zone, printed in zip((4, 5), scales):
        factors = Proj(f"EPSG:2840{zone}").get_factors(*place)
        assert list(map(float, printed)) == pytest.approx([factors.meridional_scale] * 2, abs=3e-9)
    assert len(scales) == 2
    assert result["SCALE"] == pytest.approx(factors.meridional_scale, abs=1e-9)
    assert result["CONVERGENCE"] == pytest.approx(factors.meridian_convergence, abs=1e-7)


def test_the_fields_of_another_problem_point_to_it():
    report = {"REPORT": "TEMPORARY_OUTPUT"}
    assert "choose another problem" in refusal("worksheet", **IN_ZONE_4, **report)
    assert "choose the forward" in refusal("worksheet", TASK=INVERSE, **TEXTBOOK, **report)


@pytest.mark.parametrize("method", range(4))
def test_every_series_solves_every_problem(method):
    forward = worksheet(TASK=FORWARD, METHOD=method, **TEXTBOOK)
    assert (forward["X"], forward["Y"]) == pytest.approx((5894731.5429, 9459994.559), abs=0.001)

    inverse = worksheet(TASK=INVERSE, METHOD=method, X=5894731.5429, Y=9459994.559)
    expected = 53 + 10 / 60 + 41.811 / 3600, 50 + 24 / 60 + 5.989 / 3600
    assert (inverse["LATITUDE"], inverse["LONGITUDE"]) == pytest.approx(expected, abs=1e-8)

    moved = worksheet(TASK=REZONE, METHOD=method, **IN_ZONE_4)
    tolerance = 0.01 if method == 3 else 0.003  # the form for 3° zones is outside its domain here
    assert (moved["X"], moved["Y"]) == pytest.approx((5727837.7247, 5303127.9019), abs=tolerance)
    assert bool(moved.warnings) == (method == 3)
    assert [int(step[0]) for step in moved.steps] == list(range(1, len(moved.steps) + 1))


def test_all_series_go_on_one_page():
    assert worksheet(TASK=FORWARD, METHOD=4, **TEXTBOOK).page.count("the result and its check") == 4


def test_from_a_six_degree_zone_to_a_three_degree_one():
    result = worksheet(TASK=REZONE, METHOD=2, TARGET_WIDTH=2, **IN_ZONE_4)
    expected = Transformer.from_crs(28404, 2524).transform(*IN_ZONE_4.values())
    assert (result["X"], result["Y"]) == pytest.approx(expected, abs=0.0001)


def test_a_three_degree_zone_on_the_same_meridian_changes_only_the_prefix():
    result = worksheet(TASK=REZONE, METHOD=2, TARGET_WIDTH=2, X=5894731.5429, Y=9459994.559)
    assert (result["X"], result["Y"]) == pytest.approx((5894731.5429, 17459994.559), abs=0.0001)


def test_no_other_tool_imports_the_series():
    importers = {
        path.parent.name
        for folder in ("core", "algorithms", "ui")
        for path in (ROOT / folder).rglob("*.py")
        if re.search(r"^from \S*\.worksheet\b", path.read_text(encoding="utf-8"), re.MULTILINE)
    }
    assert importers == {"study"}


@pytest.mark.parametrize(
    "easting",
    [
        {"Y": 459994.559, "ZONE": 9},
        {"Y": 459994.559, "CENTRAL_MERIDIAN": "51°"},
        {"Y": -40005.441, "ZONE": 9, "TRUE_EASTING": True},
        {"Y": 17459994.559, "ZONE_WIDTH": 1},
    ],
)
def test_every_form_of_an_easting(easting):
    result = worksheet(TASK=INVERSE, X=5894731.5429, **easting)
    assert result["LONGITUDE"] == pytest.approx(50 + 24 / 60 + 5.989 / 3600, abs=1e-8)


def test_another_ellipsoid_in_the_south_and_across_180_degrees():
    result = worksheet(
        TASK=FORWARD, METHOD=2, ELLIPSOID=5, LATITUDE="33 S", LONGITUDE="179.5 W", ZONE=30
    )
    east, north = Proj("+proj=tmerc +lon_0=177 +x_0=30500000 +ellps=bessel")(-179.5, -33)
    assert (result["X"], result["Y"]) == pytest.approx((north, east), abs=0.0001)


@pytest.mark.parametrize(("method", "reach"), [(0, 3.5), (1, 4.5), (2, 4), (3, 2)])
def test_it_warns_outside_the_domain_in_the_log_and_on_the_page(method, reach):
    point = {"TASK": FORWARD, "METHOD": method, "ZONE": 7}
    assert not worksheet(LATITUDE="84", LONGITUDE=str(39 + reach), **point).warnings
    for lat, lon in ((50, 38.99 - reach), (-84.1, 39)):
        result = worksheet(LATITUDE=str(lat), LONGITUDE=str(lon), **point)
        (warning,) = result.warned("outside the domain")
        assert html.escape(warning) in result.page


def test_it_warns_of_an_easting_that_reads_as_another_zone():
    result = worksheet(TASK=REZONE, TARGET_ZONE=7, **IN_ZONE_4)
    assert result.warned("reads as another zone")
    assert result["DIFFERENCE"] > 0.1


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({"TASK": FORWARD}, "Latitude B, for the forward problem: No angle"),
        (
            {"TASK": FORWARD, "LATITUDE": "91", "LONGITUDE": "3"},
            "Latitude B, for the forward problem: “91”",
        ),
        (
            {"TASK": FORWARD, "LATITUDE": "9", "LONGITUDE": "3 61"},
            "Longitude L, for the forward problem: ",
        ),
        ({"TASK": FORWARD, **TEXTBOOK, "ZONE": 61}, "Zone number: There is no 6° zone 61"),
        ({"TASK": FORWARD, "LATITUDE": "1", "LONGITUDE": "120", "ZONE": 7}, "too far"),
        ({"TASK": FORWARD, **TEXTBOOK, "ELLIPSOID": 1}, "Series: These formulas hold"),
        ({"TASK": INVERSE, "Y": 9459994}, "X (north), for the inverse and zone to zone: "),
        (
            {"TASK": INVERSE, "X": 5894731, "Y": 459994},
            "Y (east), for the inverse and zone to zone: It begins with no zone",
        ),
        (
            {"TASK": INVERSE, "X": 5894731, "Y": -40005, "ZONE": 9},
            "Y (east), for the inverse and zone to zone: It is negative",
        ),
        ({"TASK": INVERSE, "X": 5894731, "Y": 9459994, "ZONE": 8}, "contradict"),
        ({"TASK": INVERSE, "X": 5894731, "Y": 99459994}, "no 6° zone 99"),
        ({"TASK": INVERSE, "X": 1e300, "Y": 9459994}, "too far"),
        ({"TASK": REZONE, "X": 10002137, "Y": 9459994}, "diverges"),
        (
            {"TASK": REZONE, **IN_ZONE_4, "TARGET_MERIDIAN": "x"},
            "New zone's central meridian, for zone to zone: ",
        ),
    ],
)
def test_bad_input_is_refused_by_name(parameters, words):
    assert words in refusal("worksheet", REPORT="TEMPORARY_OUTPUT", **parameters)
