import numpy as np
import pyproj
import pytest
from osgeo import ogr
from qgis.core import QgsVectorLayer

import oracle
from gausskruger.algorithms.transform import splitting
from support import column, gap, make_layer, point_layer, refusal, run, vertices


def layer_names(path):
    package = ogr.Open(path)
    return [layer.GetName() for layer in package]


def split(layer, **parameters):
    """The run's result, with `zones`: each zone's layer by its number."""
    result = run("splitbyzone", INPUT=layer, **{"DATUM": 3, **parameters})
    names = layer_names(result["OUTPUT"])
    result.zones = {
        int(name.removeprefix("zone_")): QgsVectorLayer(f"{result['OUTPUT']}|layername={name}")
        for name in names
    }
    assert len(result["OUTPUT_LAYERS"]) == len(names)
    return result


def members(result):
    return {number: column(layer, "n") for number, layer in result.zones.items()}


def degrees(layer):
    """A zone layer's vertices as PROJ unprojects them, with longitudes from 0° to 360°."""
    crs = pyproj.CRS(layer.crs().toWkt(layer.crs().WktVariant.WKT2_2019))
    return oracle.convert(crs, crs.geodetic_crs, vertices(layer)) % (360, np.inf)


def test_each_point_goes_to_its_zone_shifted_by_the_standard():
    places = [(37, 55), (83, 55), (-175, 66), (38, 56)]
    result = split(point_layer(4326, places, n=[0, 1, 2, 3]), DATUM=0)
    assert members(result) == {7: [0, 3], 14: [1], 31: [2]}
    shifted = oracle.gost_2017("WGS84", "krass", places)
    for number, layer in result.zones.items():
        assert layer.crs().authid() == f"EPSG:{28400 + number}"
        expected = oracle.convert(4284, 28400 + number, shifted[column(layer, "n")])
        assert gap(vertices(layer), expected) < 1e-6


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({}, {7: [0, 1], 8: [2, 3, 4]}),
        ({"OVERLAP": 1}, {7: [0, 1, 2, 3], 8: [1, 2, 3, 4]}),
        ({"OVERLAP": 2}, {7: [0, 1, 2, 3, 4], 8: [1, 2, 3, 4]}),
        ({"ZONE_WIDTH": 1}, {13: [0], 14: [1, 2, 3], 15: [4]}),
    ],
)
def test_points_in_an_overlap_are_listed_in_both_zones(parameters, expected):
    places = [(lon, 55) for lon in (39, 41.6, 42, 42.4, 43.9)]
    result = split(point_layer(4284, places, n=list(range(5))), **parameters)
    assert members(result) == expected
    assert not result.warnings


def test_uncut_features_are_whole_in_each_zone_that_they_enter():
    wkts = ["LineString(35 55, 44 55)", "LineString(40 55, 42 55)"]
    result = split(make_layer(4284, wkts, n=[0, 1]))
    assert members(result) == {6: [0], 7: [0, 1], 8: [0]}
    assert gap(degrees(result.zones[8]), [(35, 55), (44, 55)]) < 1e-11
    assert result.warned("beyond zone 8")


@pytest.mark.parametrize(
    "ring", ["177 65, -173 65, -173 66, 177 66, 177 65", "177 65, 187 65, 187 66, 177 66, 177 65"]
)
def test_a_polygon_across_180_degrees_is_cut_at_each_edge(ring):
    hole = "179 65.2, -179 65.2, -179 65.4, 179 65.4, 179 65.2"
    result = split(make_layer(4284, [f"Polygon(({ring}), ({hole}))"], n=[1]), CLIP=True)
    for number, edges in {30: (177, 180), 31: (180, 186), 32: (186, 187)}.items():
        lon, lat = degrees(result.zones.pop(number)).T
        assert (lon.min(), lon.max()) == pytest.approx(edges, abs=1e-9)
        assert (lat.min(), lat.max()) == pytest.approx((65, 66), abs=1e-9)
        assert np.isclose(lat, 65.2, atol=1e-9, rtol=0).sum() >= 2 * (number < 32)
    assert not result.zones
    assert not result.warnings


def test_a_parcel_on_a_grid_is_cut_on_its_straight_sides_and_loses_no_area():
    east, north = oracle.convert(4284, 28407, [(42, 55)])[0].round()
    corners = [(-500, -500), (500, -500), (500, 500), (-500, 500), (-500, -500)]
    ring = ", ".join(f"{east + de} {north + dn}" for de, dn in corners)
    result = split(make_layer(28407, [f"Polygon(({ring}))"]), CLIP=True)
    area = 0
    for number, layer in result.zones.items():
        x, y = (oracle.convert(28400 + number, 28407, vertices(layer)) - (east, north)).T
        area += abs(np.sum(x[:-1] * y[1:] - x[1:] * y[:-1])) / 2
        assert np.abs(y).max() == pytest.approx(500, abs=2e-3)
    assert set(result.zones) == {7, 8}
    assert area == pytest.approx(1e6, abs=1)


def test_z_and_m_are_interpolated_at_a_cut_in_the_overlap():
    layer = make_layer(4284, ["LineStringZM(41 55 100 0, 43 55 200 80)"])
    (feature,) = split(layer, CLIP=True, OVERLAP=1).zones[7].getFeatures()
    ordinates = [(vertex.z(), vertex.m()) for vertex in feature.geometry().vertices()]
    assert ordinates[0] == (100, 0)
    assert ordinates[-1] == pytest.approx((175, 60))


def test_a_multipoint_is_not_in_the_zones_between_its_points():
    layer = make_layer(4284, ["MultiPoint((37 55), (83 55), (38 55))"])
    result = split(layer, CLIP=True)
    assert {number: len(vertices(zone)) for number, zone in result.zones.items()} == {7: 2, 14: 1}


def test_invalid_curved_and_flat_polygons_are_cut_or_kept_with_a_warning():
    wkts = [
        "CurvePolygon((41 55, 43 56, 43 55, 41 56.5, 41 55))",
        "CurvePolygon(CircularString(41 55, 42 56, 43 55, 42 54, 41 55))",
        "CurvePolygon((41 55, 43 55, 42.5 55, 41 55))",
        "CurvePolygon(CircularString(37 55, 38 56, 39 55, 38 54, 37 55))",
    ]
    result = split(make_layer(4284, wkts, n=[1, 2, 3, 4]), CLIP=True)
    assert members(result) == {7: [1, 2, 3, 4], 8: [1, 2, 3]}
    assert result.warned("(ids 1, 2) were repaired")
    assert result.warned("(id 3) could not be cut")
    assert "CircularString" in list(result.zones[7].getFeatures())[3].geometry().asWkt()


def test_a_frame_round_the_whole_world_reaches_every_zone():
    world = make_layer(4284, ["Polygon((-180 50, 180 50, 180 50.1, -180 50.1, -180 50))"])
    result = split(world, CLIP=True)
    assert set(result.zones) == set(range(1, 61))
    assert degrees(result.zones[45])[:, 0].min() == pytest.approx(264, abs=1e-9)


def test_features_in_no_zone_are_kept_in_the_first():
    layer = make_layer(4284, ["Point(45 55)", None, "Point(37 55)", "Point(37 95)"], n=[1, 2, 3, 4])
    result = split(layer)
    assert members(result) == {7: [2, 3, 4], 8: [1]}
    assert [f.geometry().isEmpty() for f in result.zones[7].getFeatures()] == [True, False, True]
    assert len(result.warnings) == len(result.warned("(id 4)")) == 1


def test_an_old_file_is_replaced_whole_and_the_layers_open_in_the_project(
    project, load_results, tmp_path
):
    path = str(tmp_path / "зоны.gpkg")
    split(point_layer(4284, [(83, 55)]), OUTPUT=path)
    load_results("splitbyzone", INPUT=point_layer(4284, [(37, 55), (45, 55)]), OUTPUT=path)
    assert sorted(layer.name() for layer in project.mapLayers().values()) == ["zone_7", "zone_8"]
    assert layer_names(path) == ["zone_7", "zone_8"]


def test_an_empty_layer_and_another_format_are_refused(tmp_path):
    assert "no zone" in refusal("splitbyzone", INPUT=make_layer(4284, [], "Point"))
    layer = point_layer(4284, [(37, 55)])
    assert ".gpkg" in refusal("splitbyzone", INPUT=layer, OUTPUT=str(tmp_path / "a.shp"))


@pytest.mark.parametrize("room", [splitting._ROOM, 0], ids=["kept", "read again"])
def test_heights_are_shifted_in_every_zone_of_a_feature(room, monkeypatch):
    monkeypatch.setattr(splitting, "_ROOM", room)
    places = np.array([(37, 55, 150), (41.9, 55, 2000), (45, 55, -20), (37, 95, 0)])
    result = split(point_layer(4326, places, n=[0, 1, 2, 3]), DATUM=0, OVERLAP=1, TRANSFORM_Z=True)
    assert members(result) == {7: [0, 1, 3], 8: [1, 2]}
    shifted = oracle.gost_2017("WGS84", "krass", places[:3])
    for number, rows in {7: [0, 1], 8: [1, 2]}.items():
        expected = oracle.convert(4284, 28400 + number, shifted[rows])
        assert gap(vertices(result.zones[number], with_z=True), expected) < 1e-6


def test_features_that_are_read_again_come_out_as_those_that_were_kept(tmp_path, monkeypatch):
    lines = ["LineString(41 55, 43 55)", "LineString(40 55, 41 56)", "LineString(44 55, 45 55)"]
    layer, written = make_layer(4284, lines, name=list("abc")), []
    for room in (splitting._ROOM, 0):
        monkeypatch.setattr(splitting, "_ROOM", room)
        result = run("splitbyzone", INPUT=layer, CLIP=True, OUTPUT=str(tmp_path / f"{room}.gpkg"))
        zones = [QgsVectorLayer(uri) for uri in result["OUTPUT_LAYERS"]]
        written.append([(f["name"], f.geometry().asWkt()) for z in zones for f in z.getFeatures()])
    assert [name for name, _ in written[0]] == list("abac")
    assert written[0] == written[1]
