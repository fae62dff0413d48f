"""What goes wrong for people: each kind gets a warning with a count, or a refusal."""

import pytest

import oracle
from support import gap, make_layer, point_layer, refusal, run, save, vertices

GOOD = (7413344.62, 6181699.089)


def test_a_point_forced_into_a_far_zone_is_projected_with_a_warning_and_comes_back():
    places = [(60, 55), (39, 55), (42.4, 55), (35.4, 55)]
    result = run("project", INPUT=point_layer(4284, places), ZONE=7)
    assert gap(vertices(result.layer()), oracle.convert(4284, 28407, places)) < 1e-6
    (warning,) = result.warnings
    assert warning.startswith("2 features lie beyond zone 7")
    back = run("unproject", INPUT=result.layer())
    assert gap(vertices(back.layer()), places) < 1e-11
    assert back.warned("begin with 8")


def test_datumshift_into_a_zone_watches_its_edges_too():
    layer = point_layer(4284, [(60, 55)])
    assert run("datumshift", INPUT=layer, TARGET_CRS="EPSG:28407").warned("1 feature lies beyond")


def test_eastings_of_another_zone_are_named_with_the_remedy():
    result = run("rezone", INPUT=point_layer(28407, [(8413344, 6181699)] * 3), ZONE=8)
    (warning,) = result.warned("3 features do not fit")
    assert "look like zone 8" in warning
    assert "Mixed zones" in warning


@pytest.mark.parametrize(
    ("crs", "point", "looks", "remedy"),
    [
        (28407, (413344, 6181699), "no zone prefix", "Assign projection"),
        (28407, GOOD[::-1], "swapped", "Swap X and Y"),
        (28414, (6102296, 14622808), "swapped", "Swap X and Y"),
        (28407, (37.6, 55.7), "degrees, not metres", "Assign projection"),
        (2497, GOOD, "begin with 7", "Assign projection"),
        (2497, (6181699, 413344), "swapped", "Swap X and Y"),
        (4284, GOOD, "metres, not degrees", "Assign projection"),
        (4326, (55.03, 132.9), "swapped", "Swap X and Y"),
        (None, GOOD, "has no CRS", "Assign projection"),
        (4978, GOOD, "neither geographic nor projected", "geocentric"),
    ],
)
@pytest.mark.parametrize("algorithm", ["project", "rezone", "unproject", "splitbyzone"])
def test_a_mislabelled_layer_is_refused(algorithm, crs, point, looks, remedy):
    message = refusal(algorithm, INPUT=point_layer(crs, [point, (point[0] + 1, point[1] + 1)]))
    assert looks in message
    assert remedy in message


def test_a_geopackage_without_a_crs_is_not_taken_for_degrees(tmp_path):
    path = str(tmp_path / "plane.gpkg")
    save(point_layer(None, [(30, 50)]), path)
    assert "has no CRS" in refusal("project", INPUT=path)


def test_metres_round_a_local_origin_are_not_taken_for_degrees():
    layer = point_layer(4326, [(-500, -800), (20, 30), (1200, 900)])
    assert "metres, not degrees" in refusal("project", INPUT=layer)


def test_odd_features_in_a_good_layer_are_counted_by_kind():
    layer = point_layer(28407, [GOOD, GOOD, GOOD[::-1], (413344, 6181699), (413345, 6181699)])
    result = run("unproject", INPUT=layer)
    assert result.warned("swapped")[0].startswith("1 feature does not fit")
    assert result.warned("no zone prefix")[0].startswith("2 features do not fit")


@pytest.mark.parametrize(
    ("crs", "point"), [(28407, GOOD), (28406, (6413344, 6181699)), (32637, (413344, 618169))]
)
def test_a_true_layer_gets_no_warning(crs, point):
    assert not run("unproject", INPUT=point_layer(crs, [point])).warnings


def test_a_swap_that_keeps_the_prefix_is_noticed():
    layer = point_layer(28406, [(6412000, 6181000), (6181000, 6412000)])
    (warning,) = run("unproject", INPUT=layer).warnings
    assert warning.startswith("1 feature lies well outside zone 6")
    assert "swapped" in warning


@pytest.mark.parametrize(("lat", "reach"), [(0, 4), (27, 4), (40, 5), (60, 5), (76.1, 6), (-50, 5)])
def test_a_source_zone_reaches_to_its_widest_overlap(lat, reach):
    places = [(39 + side * (reach + past), lat) for side in (-1, 1) for past in (0, 0.2)]
    layer = point_layer(28407, oracle.convert(4284, 28407, places))
    assert run("unproject", INPUT=layer).warned("2 features lie well outside")


@pytest.mark.parametrize(
    ("algorithm", "crs", "point", "words"),
    [
        ("rezone", 28407, GOOD, "in this zone already"),
        ("rezone", 4326, (37, 55), "on its own datum, WGS 84"),
        ("unproject", 4284, (37, 55), "in degrees already"),
    ],
)
def test_a_tool_that_is_unlikely_to_be_the_one_meant_says_so(algorithm, crs, point, words):
    assert run(algorithm, INPUT=point_layer(crs, [point])).warned(words)


def test_so_does_a_shift_into_the_layers_own_crs():
    layer = point_layer(4326, [(37, 55)])
    assert run("datumshift", INPUT=layer, TARGET_CRS="EPSG:4326").warned("in this CRS already")


def test_mixed_zones_need_a_crs_that_tells_the_width():
    assert "prefix" in refusal("rezone", INPUT=point_layer(2497, [GOOD]), MIXED_ZONES=True)


def test_under_mixed_zones_an_easting_without_a_prefix_is_reported():
    layer = point_layer(28407, [GOOD, (413344, 6181699)])
    assert run("unproject", INPUT=layer, MIXED_ZONES=True).warned("(id 2)")


@pytest.mark.parametrize(
    ("parameters", "words"),
    [({"ZONE": 61}, "1 to 60"), ({"CENTRAL_MERIDIAN": "38°61′"}, "Central meridian: ")],
)
def test_bad_zone_parameters_are_named(parameters, words):
    assert words in refusal("rezone", INPUT=point_layer(28407, [GOOD]), **parameters)


def test_a_line_unprojected_across_180_degrees_gets_a_warning():
    line = make_layer(28430, ["LineString(30600000 7300000, 30700000 7300000)"])
    assert run("unproject", INPUT=line).warned("crosses 180°")
