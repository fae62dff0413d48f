"""Geodesics are GeographicLib's; plane coordinates and convergence are PROJ's."""

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from pyproj import Proj
from qgis.core import NULL, QgsWkbTypes

from support import column, make_layer, refusal, run

KRASOVSKY = Geodesic(6378245, 1 / 298.3)
VALUES = ("len_ell", "len_grid", "azimuth", "bearing", "gamma", "delta12", "delta21")


def grid(meridian, false_easting=0):
    return Proj(proj="tmerc", ellps="krass", lon_0=meridian, x_0=false_easting)


def line(*points):
    return f"LineString({', '.join(f'{float(x)!r} {float(y)!r}' for x, y in points)})"


def seconds(degrees):
    return ((degrees + 180) % 360 - 180) * 3600


def random_geodesics(west, east, count=120):
    rng = np.random.default_rng(11)
    rows = rng.uniform([-80, west, 0, 1.5], [80, east, 360, np.log10(60_000)], (count, 4))
    return [KRASOVSKY.Direct(lat, lon, azimuth, 10**power) for lat, lon, azimuth, power in rows]


def ends(geodesic):
    return [(geodesic[f"lon{i}"], geodesic[f"lat{i}"]) for i in (1, 2)]


def check(segment, geodesic, plane):
    east, north = np.subtract(*(plane(*end) for end in ends(geodesic)[::-1]))
    gamma1, gamma2 = (plane.get_factors(*end).meridian_convergence for end in ends(geodesic))
    bearing = np.degrees(np.arctan2(east, north))
    assert segment["len_ell"] == pytest.approx(geodesic["s12"], abs=1e-7)
    assert segment["len_grid"] == pytest.approx(np.hypot(east, north), abs=1e-7)
    angles = [
        seconds(segment["azimuth"] - geodesic["azi1"]),
        seconds(segment["bearing"] - bearing),
        seconds(segment["gamma"] - gamma1),
        segment["delta12"] - seconds(bearing - geodesic["azi1"] + gamma1),
        segment["delta21"] - seconds(bearing - geodesic["azi2"] + gamma2),
    ]
    assert np.abs(angles).max() < 1e-4
    assert 0 <= segment["azimuth"] < 360
    assert 0 <= segment["bearing"] < 360


def test_a_known_answer():
    layer = make_layer(28407, [line((7691955.6014, 6101455.3113), (7696581.5109, 6110326.2498))])
    result = run("reducelines", INPUT=layer)
    (segment,) = result.layer().getFeatures()
    assert (segment["len_ell"], segment["len_grid"]) == pytest.approx((1e4, 10004.6284), abs=1e-4)
    assert segment["gamma"] * 3600 == pytest.approx(8849.5196, abs=1e-4)
    assert (segment["delta12"], segment["zone"]) == (pytest.approx(-4.3406, abs=1e-4), 7)
    assert not result.warnings


@pytest.mark.parametrize(("choice", "width"), [(0, 6), (1, 3)])
def test_lines_in_degrees_go_to_the_zone_in_which_they_start(choice, width):
    lines = [*random_geodesics(-180, 180), KRASOVSKY.Direct(66, 179.9, 80, 60_000)]
    layer = make_layer(4284, [line(*ends(geodesic)) for geodesic in lines])
    segments = list(run("reducelines", INPUT=layer, ZONE_WIDTH=choice).layer().getFeatures())
    assert len(segments) == len(lines)
    for segment, geodesic in zip(segments, lines):
        meridian = 3 + width * (segment["zone"] - 1)
        assert abs(seconds(geodesic["lon1"] - meridian)) <= width * 1800
        check(segment, geodesic, grid(meridian))


def test_a_projected_layer_is_reduced_to_its_own_grid_also_in_the_overlap():
    lines, plane = random_geodesics(35.6, 42.4), grid(39, 7_500_000)
    layer = make_layer(28407, [line(*(plane(*end) for end in ends(each))) for each in lines])
    for segment, geodesic in zip(run("reducelines", INPUT=layer).layer().getFeatures(), lines):
        check(segment, geodesic, plane)


def test_the_own_grid_can_be_set_aside():
    geodesic, plane = KRASOVSKY.Direct(55, 41.5, 30, 5000), grid(39, 7_500_000)
    layer = make_layer(28407, [line(*(plane(*end) for end in ends(geodesic)))])
    assert run("reducelines", INPUT=layer, ZONE_WIDTH=1).warned("zone width is not used")
    result = run("reducelines", INPUT=layer, ZONE_WIDTH=1, OWN_GRID=False)
    check(next(result.layer().getFeatures()), geodesic, grid(42))


@pytest.mark.parametrize("length", [0.01, 0.3, 5.0])
def test_very_short_lines_are_not_swamped_by_rounding(length):
    """Over a few metres the textbook's δ = −ρ″·Δx·y/(2R²) is good to 10⁻⁵″."""
    starts = np.random.default_rng(4).uniform([7_689_990, 6e6], [7_690_010, 6.1e6], (50, 2))
    layer = make_layer(28407, [line(start, start + np.array([0, length])) for start in starts])
    delta = -206264.806 * length * 190_000 / (2 * 6_385_000**2)
    for segment in run("reducelines", INPUT=layer).layer().getFeatures():
        assert (segment["delta12"], segment["delta21"]) == pytest.approx((delta, -delta), abs=1e-5)
        assert segment["bearing"] == 0
        assert seconds(segment["azimuth"] - segment["gamma"]) == pytest.approx(-delta, abs=1e-5)


def test_parts_rings_z_m_attributes_and_order_survive(tmp_path):
    wkts = [
        "MultiLineStringZM((37 55 1 2, 37.1 55 3 4, 37.1 55 5 6),(38 55 7 8, 38 56 9 10))",
        None,
        "MultiLineStringZM((39 55 0 0, 39 56 0 0))",
    ]
    layer = make_layer(4284, wkts, fid=[5, 6, 7], name=["a", "b", "c"])
    reduced = run("reducelines", INPUT=layer, OUTPUT=str(tmp_path / "o.gpkg")).layer()
    segments = list(reduced.getFeatures())
    assert reduced.wkbType() == QgsWkbTypes.Type.LineStringZM
    assert column(reduced, "name") == ["a", "a", "a", "b", "c"]
    assert column(reduced, "segment") == [1, 2, 3, NULL, 1]
    assert segments[2].geometry().asWkt().endswith("(38 55 7 8, 38 56 9 10)")
    assert [segments[1][name] for name in VALUES[:4]] == [0, 0, NULL, NULL]
    assert segments[3].geometry().isEmpty()


def test_each_side_of_a_parcel_and_of_its_hole_is_a_segment():
    wkt = "Polygon((37 55, 38 55, 38 56, 37 55),(37.7 55.1, 37.9 55.1, 37.9 55.3, 37.7 55.1))"
    layer = run("reducelines", INPUT=make_layer(4284, [wkt])).layer()
    assert column(layer, "segment") == [1, 2, 3, 4, 5, 6]


def test_a_line_of_many_segments_is_written_whole_and_in_order():
    east = 7_400_000 + np.cumsum(np.arange(5001) / 100)
    layer = make_layer(28407, [None, line(*((x, 6e6) for x in east)), None], "LineString")
    lengths = column(run("reducelines", INPUT=layer).layer(), "len_grid")
    assert lengths == [NULL, *np.diff(east).tolist(), NULL]


def test_layers_without_segments_pass():
    for wkts in ([], [None]):
        layer = run("reducelines", INPUT=make_layer(4284, wkts, "LineString")).layer()
        assert layer.featureCount() == len(wkts)


def test_doubts_name_their_features():
    arc = make_layer(4284, ["CircularString(37 55, 37.1 55.1, 37.2 55)"])
    assert run("reducelines", INPUT=arc).warned("1 feature has arcs (id 1)")
    wkts = [line((37, 55), (38, 55)), line((37, 0), (120, 0)), line((37, 55), (37, 95))]
    result = run("reducelines", INPUT=make_layer(4284, wkts))
    assert [value == NULL for value in column(result.layer(), "len_grid")] == [False, True, True]
    assert result.warned("(id 2) has a segment that ends over 60°")
    assert result.warned("could not be transformed (id 3)")


def test_points_are_refused():
    assert "no lines or polygons" in refusal("reducelines", INPUT=make_layer(4284, ["Point(1 2)"]))
