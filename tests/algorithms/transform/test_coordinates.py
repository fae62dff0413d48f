"""The algorithms' coordinates against PROJ, and their pipelines in QGIS's own Reproject layer."""

import numpy as np
import pytest

import oracle
from support import gap, make_layer, point_layer, run, vertices

RNG = np.random.default_rng(8)
ZONE_7 = np.column_stack([RNG.uniform(36, 42, 40), RNG.uniform(42, 69, 40)])
TENTH_MM = 1e-4
DEGREE = 111_700


def test_novosibirsk_lands_where_the_standard_puts_it():
    result = run("project", INPUT=point_layer(4326, [(82.92, 55.03)]))
    assert gap(vertices(result.layer()), (14622808.5512, 6102296.1475)) < TENTH_MM  # PROJ 9.1.1
    assert (result["ZONE"], result["OUTPUT_CRS"]) == (14, "EPSG:28414")
    assert result.layer().crs().authid() == "EPSG:28414"
    for words in ("WGS 84 (EPSG:4326)", "Zone 14", "centre", "GOST 32453-2017", "about 3 m"):
        assert words in result.log


@pytest.mark.parametrize(
    ("datum", "name", "geographic", "code"),
    [(0, "krass", 4284, 28407), (1, "sk95", 4200, 20007), (2, "GSK2011", 7683, 20907)],
)
def test_project_from_wgs84(datum, name, geographic, code):
    result = run("project", INPUT=point_layer(4326, ZONE_7), DATUM=datum)
    expected = oracle.convert(geographic, code, oracle.gost_2017("WGS84", name, ZONE_7))
    assert result["OUTPUT_CRS"] == f"EPSG:{code}"
    assert gap(vertices(result.layer()), expected) < 1e-6


@pytest.mark.parametrize(
    "crs",
    [3857, 32637, 3576, 4979, 9707, "+proj=tmerc +lon_0=40 +datum=WGS84 +units=ft"],
)
def test_any_input_crs(crs):
    points = oracle.convert(4326, crs, ZONE_7)
    expected = oracle.gost_2017("WGS84", "krass", oracle.convert(crs, 4326, points))
    result = run("project", INPUT=point_layer(crs, points))
    assert gap(vertices(result.layer()), oracle.convert(4284, 28407, expected)) < TENTH_MM


@pytest.mark.parametrize(
    ("crs", "point", "meridian"),
    [(4807, (1.0, 52.0), 3), (27572, (700000, 2200000), 3), (4805, (33.0, 47.0), 15)],
    ids=["grads from Paris", "Lambert from Paris", "Ferro"],
)
def test_other_prime_meridians_and_units(crs, point, meridian):
    result = run("project", INPUT=point_layer(crs, [point]), DATUM=3)
    expected = oracle.convert(crs, result["OUTPUT_CRS"], [point])
    assert result["ZONE"] == (meridian + 3) // 6
    assert gap(vertices(result.layer()), expected) < TENTH_MM
    assert abs(expected[0, 0] % 1e6 - 5e5) < 1e5


@pytest.mark.parametrize(
    ("parameters", "target"),
    [
        ({"ZONE": 8}, 28408),
        ({"ZONE_WIDTH": 1, "ZONE": 14}, 2530),
        ({"PREFIX": False}, 2497),
        ({"CENTRAL_MERIDIAN": "38°30′", "ZONE": 1}, "+proj=tmerc +lon_0=38.5 +x_0=500000"),
    ],
)
def test_rezone(parameters, target):
    points = oracle.convert(4284, 28407, ZONE_7)
    result = run("rezone", INPUT=point_layer(28407, points), **parameters)
    if isinstance(target, int):
        expected = oracle.convert(28407, target, points)
    else:
        expected = oracle.pipeline(f"{target} +ellps=krass", ZONE_7)
    assert gap(vertices(result.layer()), expected) < 1e-6


def test_unproject_stays_on_the_datum():
    result = run("unproject", INPUT=point_layer(28407, oracle.convert(4284, 28407, ZONE_7)))
    assert result.layer().crs().authid() == "EPSG:4284"
    assert gap(vertices(result.layer()), ZONE_7) * DEGREE < 1e-6


def test_sk42_to_gsk2011_on_the_grid():
    layer = point_layer(28407, [(7412000, 6181000)])
    result = run("datumshift", INPUT=layer, TARGET_CRS="EPSG:20907")
    assert gap(vertices(result.layer()), (7411884.0468, 6180898.3735)) < TENTH_MM  # PROJ 9.1.1


def test_mixed_zones_are_read_vertex_by_vertex():
    places = [(35.9, 55), (36.1, 55), (42.2, 55.5)]
    listed = [oracle.convert(4284, 28400 + z, [p])[0] for z, p in zip((6, 7, 8), places)]
    line = make_layer(28407, [f"LineString({', '.join(f'{e:.9f} {n:.9f}' for e, n in listed)})"])
    result = run("rezone", INPUT=line, MIXED_ZONES=True)
    assert (result["ZONE"], result["PIPELINE"], result.warnings) == (7, "", [])
    assert gap(vertices(result.layer()), oracle.convert(4284, 28407, places)) < 1e-6
    assert gap(vertices(run("unproject", INPUT=line, MIXED_ZONES=True).layer()), places) < 1e-11


@pytest.mark.parametrize(
    ("lons", "zone"), [((176, 179.9, -179.9), 30), ((179.7, -175), 31), ((-173, -169.5), 32)]
)
@pytest.mark.parametrize("crs", [4326, 3857])
def test_data_near_180_degrees_finds_its_zone(crs, lons, zone):
    places = [(lon, 66) for lon in lons]
    result = run("project", INPUT=point_layer(crs, oracle.convert(4326, crs, places)))
    expected = oracle.convert(4284, 28400 + zone, oracle.gost_2017("WGS84", "krass", places))
    assert result["ZONE"] == zone
    assert gap(vertices(result.layer()), expected) < 1e-6
    assert not result.warned("beyond")


@pytest.mark.parametrize(
    ("algorithm", "crs", "parameters"),
    [
        ("project", 4326, {}),
        ("project", 3857, {"DATUM": 2, "ZONE_WIDTH": 1}),
        ("project", 4326, {"SHIFT": 3, "CENTRAL_MERIDIAN": "38.5"}),
        ("project", 4326, {"SHIFT": 5}),
        ("project", 4326, {"SHIFT": 7}),
        ("project", 4807, {"SHIFT": 6, "HELMERT": "1 2 3 30 40 50 6", "REVERSE": True}),
        ("rezone", 28407, {"ZONE": 8}),
        ("datumshift", 28407, {"TARGET_CRS": "EPSG:4326"}),
        ("datumshift", 4284, {"TARGET_CRS": "EPSG:3857"}),
        ("datumshift", 7683, {"TARGET_CRS": "EPSG:9475"}),
    ],
)
def test_the_pipeline_gives_the_same_in_native_reproject(algorithm, crs, parameters):
    points = oracle.convert(4284, crs, ZONE_7) if crs in (3857, 28407) else ZONE_7
    layer = point_layer(crs, [(*point, 150) for point in points])
    ours = run(algorithm, INPUT=layer, **parameters)
    native = run(
        "native:reprojectlayer",
        INPUT=layer,
        TARGET_CRS=ours["OUTPUT_CRS"],
        OPERATION=ours["PIPELINE"],
    )
    unit = DEGREE if ours.layer().crs().isGeographic() else 1
    assert gap(vertices(ours.layer(), True), vertices(native.layer(), True)) * unit < 1e-6
