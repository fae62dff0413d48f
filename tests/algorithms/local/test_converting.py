"""Running keys on layers, and the truth of the CRSs that come out, against PROJ."""

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPointXY,
    QgsProcessingContext,
)

from gausskruger.algorithms.bridge.crs import key_crs
from gausskruger.algorithms.bridge.crs.systems import System, is_on_earth
from local_oracles import MSK, REGIONAL, STANDARD, ZONE, back, define, helmert, proj, scatter, turn
from support import column, crs_of, gap, make_layer, point_layer, refusal, run, vertices

PLACES = scatter(4)
# The numbers of EPSG:28407, which QGIS is apt to take for that CRS, or for Ukraine's EPSG:5565.
LIKE_ZONE_7 = {"CENTRAL_MERIDIAN": "39", "FALSE_EASTING": 7500000}
ROTATED = {**MSK, "ROTATION": "25", "PIVOT_X": 460000, "PIVOT_Y": 2190000}
GRIDS = {
    "msk": (MSK, (ZONE,)),
    "like zone 7": (LIKE_ZONE_7, ("+proj=tmerc +lon_0=39 +x_0=7500000 +ellps=krass",)),
    "barely rotated": (
        {**MSK, "ROTATION": "0 00 08"},
        (ZONE, *turn(8 / 3600, -5712900.566, 2250000)),
    ),
    "rotated": (ROTATED, (ZONE, *turn(25, 460000, 2190000))),
}
OWN_SHIFT = " ".join(map(str, REGIONAL))


def key(**parameters):
    return define(**parameters)["KEY"]


def drawn_in(crs, layer):
    """Where QGIS itself draws the layer's points."""
    transform = QgsCoordinateTransform(layer.crs(), crs_of(crs), QgsCoordinateTransformContext())
    return np.array([tuple(transform.transform(QgsPointXY(*p))) for p in vertices(layer)])


@pytest.fixture(params=["memory", "GeoPackage"])
def output(request, tmp_path):
    return str(tmp_path / "слой.gpkg") if request.param == "GeoPackage" else "TEMPORARY_OUTPUT"


@pytest.mark.parametrize("grid", GRIDS)
@pytest.mark.parametrize(("datum", "epsg"), [(0, 4284), (1, 4200)])
def test_the_crs_is_true_on_the_keys_datum(grid, datum, epsg, output):
    numbers, steps = GRIDS[grid]
    path = key(**numbers, DATUM=datum)
    result = run("tolocal", INPUT=point_layer(epsg, PLACES), KEY=path, OUTPUT=output)
    assert gap(vertices(result.layer()), proj(PLACES, *steps)) < 1e-6
    assert System(result.layer().crs()).datum.epsg == epsg
    assert gap(drawn_in(epsg, result.layer()), PLACES) < 1e-10
    assert not result.warnings


@pytest.mark.parametrize("grid", GRIDS)
@pytest.mark.parametrize("shift", [STANDARD, REGIONAL, (25, -141, -78.5, 0, -0.35, -0.736, 0)])
def test_the_crs_keeps_the_keys_own_shift(grid, shift, output):
    numbers, steps = GRIDS[grid]
    path = key(**numbers, HELMERT=" ".join(map(str, shift)))
    result = run("tolocal", INPUT=point_layer(4326, PLACES), KEY=path, OUTPUT=output)
    layer = result.layer()
    assert gap(vertices(layer), proj(PLACES, *back(helmert(shift)), *steps)) < 2e-4
    expected = proj(vertices(layer), *back(steps), *helmert(shift))
    assert gap(drawn_in(4326, layer), expected) < 1e-10
    assert not layer.crs().authid().startswith("EPSG")
    assert not result.warnings

    returned = run("fromlocal", INPUT=layer, KEY=path, OUTPUT=output.replace("слой", "back"))
    assert gap(drawn_in(4326, returned.layer()), expected) < 1e-10
    assert not returned.warnings


def test_two_keys_that_differ_only_in_their_shifts_are_two_crss():
    one, other = (
        run("tolocal", INPUT=point_layer(4326, PLACES), KEY=key(**MSK, HELMERT=shift)).layer()
        for shift in (OWN_SHIFT, "24 -127 -78")
    )
    assert gap(vertices(one), vertices(other)) > 1
    assert gap(drawn_in(other.crs(), one), vertices(other)) < 0.002


def test_any_name_gives_a_named_crs(output):
    path = key(**MSK, NAME='МСК-50 & "Щёлково", зона 2')
    layer = run("tolocal", INPUT=point_layer(4284, PLACES), KEY=path, OUTPUT=output).layer()
    assert System(layer.crs()).name == "MSK-50 Shchelkovo zona 2"


@pytest.mark.parametrize("grid", ["msk", "rotated"])
def test_the_crs_survives_as_a_user_crs_and_in_a_project(grid, project, tmp_path):
    path = key(**GRIDS[grid][0], HELMERT=OWN_SHIFT)
    saved = str(tmp_path / "local.gpkg")
    layer = run("tolocal", INPUT=point_layer(4326, PLACES), KEY=path, OUTPUT=saved).layer()
    project.addMapLayer(layer)
    assert project.write(str(tmp_path / "project.qgs"))
    assert project.read(str(tmp_path / "project.qgs"))
    (layer,) = project.mapLayers().values()
    assert gap(drawn_in(4326, layer), PLACES) < 1e-8

    QgsApplication.createDatabase()  # of user CRSs, which only the desktop makes by itself
    registry = QgsApplication.coordinateReferenceSystemRegistry()
    number = registry.addUserCrs(layer.crs(), "MSK")
    assert number >= 100000
    try:
        layer.setCrs(QgsCoordinateReferenceSystem(f"USER:{number}"))
        assert layer.crs().isValid()
        assert gap(drawn_in(4326, layer), PLACES) < 1e-8
    finally:
        registry.removeUserCrs(number)


@pytest.mark.parametrize("numbers", [ROTATED, {**MSK, "HELMERT": OWN_SHIFT}])
def test_a_shapefile_is_warned_against(numbers, tmp_path):
    layer, output = point_layer(4326, PLACES), str(tmp_path / "local.shp")
    assert run("tolocal", INPUT=layer, KEY=key(**numbers), OUTPUT=output).warned("GeoPackage")


def test_a_crs_that_is_only_nearly_right_is_not_given(monkeypatch, output):
    # A QGIS that drops the rotation.
    monkeypatch.setattr(key_crs, "_derived", lambda grid, affine: grid)
    path = key(**MSK, ROTATION="0 00 00.1")
    result = run("tolocal", INPUT=point_layer(4284, PLACES), KEY=path, OUTPUT=output)
    assert not is_on_earth(result.layer().crs())
    assert result.warned("has none")
    returned = run("fromlocal", INPUT=result.layer(), KEY=path)
    assert gap(vertices(returned.layer()), PLACES) < 1e-11
    assert not returned.warnings


def test_a_layer_on_the_keys_datum_is_not_shifted_and_the_project_can_follow(project):
    context = QgsProcessingContext()
    context.setProject(project)
    parameters = {"INPUT": point_layer(4284, PLACES), "KEY": key(**MSK, HELMERT=OWN_SHIFT)}
    result = run("tolocal", context=context, **parameters)
    assert gap(vertices(result.layer()), proj(PLACES, ZONE)) < 1e-6
    assert result.warned("will seem")
    layer = run("tolocal", context=context, SET_PROJECT_OPERATION=True, **parameters).layer()
    transform = QgsCoordinateTransform(layer.crs(), crs_of(4284), project)
    assert gap(tuple(transform.transform(QgsPointXY(*vertices(layer)[0]))), PLACES[0]) < 1e-10


def test_the_pipeline_does_the_same_work():
    path = key(**ROTATED)
    there = run("tolocal", INPUT=point_layer(4326, PLACES), KEY=path)
    home = run("fromlocal", INPUT=there.layer(), KEY=path, TARGET_CRS="EPSG:3857")
    for result, start in ((there, PLACES), (home, vertices(there.layer()))):
        moved = Transformer.from_pipeline(result["PIPELINE"]).transform(*start.T)
        assert gap(np.column_stack(moved), vertices(result.layer())) < 1e-6


def test_fromlocal_needs_no_crs_and_loses_nothing():
    ring = "2190000 460000 5, 2191000 460000 6, 2191000 461000 7, 2190000 460000 5"
    layer = make_layer(None, [f"PolygonZ(({ring}))", None], owner=["Иванов", "x"])
    result = run("fromlocal", INPUT=layer, KEY=key(**ROTATED))
    expected = proj(vertices(layer, with_z=True), *back(GRIDS["rotated"][1]))
    assert gap(vertices(result.layer(), with_z=True), expected) < 1e-11
    assert column(result.layer(), "owner") == ["Иванов", "x"]
    assert result["OUTPUT_CRS"] == "EPSG:4284"
    assert not result.warnings


def test_fromlocal_reaches_any_crs():
    layer = point_layer(None, proj(PLACES, ZONE))
    result = run("fromlocal", INPUT=layer, KEY=key(**MSK), TARGET_CRS="EPSG:32637")
    expected = proj(PLACES, *helmert(STANDARD), "+proj=utm +zone=37 +ellps=WGS84")
    assert gap(vertices(result.layer()), expected) < 2e-4
    assert run("fromlocal", INPUT=layer, KEY=key(**MSK), TARGET_CRS="EPSG:28409").warned("zone 9")


def test_an_unknown_target_crs_is_not_taken_for_a_blank_one():
    given = {"INPUT": point_layer(None, [(2190000, 460000)]), "KEY": key(**MSK)}
    assert "“EPSG:2840700” is not a CRS" in refusal("fromlocal", **given, TARGET_CRS="EPSG:2840700")


def test_fromlocal_doubts_what_does_not_look_local():
    path, plane = key(**MSK), proj(PLACES, ZONE)
    assert run("fromlocal", INPUT=point_layer(28407, plane), KEY=path).warned("is not the key's")
    assert run("fromlocal", INPUT=point_layer(None, plane[:, ::-1]), KEY=path).warned("swapped")
    assert "degrees" in refusal("fromlocal", INPUT=point_layer(4326, PLACES), KEY=path)
    plain = 'LOCAL_CS["Nonearth",UNIT["Meter",1]]'
    assert not run("fromlocal", INPUT=point_layer(plain, plane), KEY=path).warnings


def test_another_zones_key_warns():
    layer = point_layer(4284, scatter(3, lon=47))
    assert run("tolocal", INPUT=layer, KEY=key(**MSK)).warned("3 features lie more than 350 km")


@pytest.mark.parametrize("algorithm", ["tolocal", "fromlocal"])
def test_a_faulty_key_is_refused_and_an_empty_layer_is_not(algorithm, tmp_path):
    (tmp_path / "key.json").write_text("{}")
    layer = make_layer(28407, [], kind="Point")
    message = refusal(algorithm, INPUT=layer, KEY=str(tmp_path / "key.json"))
    assert message.startswith("Key: The file is not the key")
    assert run(algorithm, INPUT=layer, KEY=key(**MSK)).layer().featureCount() == 0
