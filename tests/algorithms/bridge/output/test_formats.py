"""What each format keeps is checked, what it drops is told, and a refusal leads with its cause."""

import numpy as np
import pytest
from qgis.core import (
    QgsGeometry,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsVectorLayer,
    QgsVectorLayerUtils,
)

import oracle
from support import ROOT, column, crs_of, gap, make_layer, point_layer, refusal, run, save, vertices

ARC = "CompoundCurve(CircularString(37 55, 37.01 55.002, 37.02 55))"
KML = (
    '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>'
    "<Placemark><Point><coordinates>37,55</coordinates></Point></Placemark>"
    "<Placemark><LineString><coordinates>37,55 38,55</coordinates></LineString></Placemark>"
    "</Document></kml>"
)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "fgb", "gml", "tab"])
@pytest.mark.parametrize(
    "wkt",
    [
        "Point({x} 55.3)",
        "MultiLineString(({x} 55, 38 55.5), (39 55, 39 55.1))",
        "Polygon(({x} 55, 38 55, 38 56, {x} 55))",
    ],
)
def test_sound_outputs_draw_no_warning(suffix, wkt, tmp_path):
    wkts = [wkt.format(x=x) for x in np.random.default_rng(1).uniform(37, 37.9, 20)]
    layer = make_layer(4284, wkts, n=list(range(20)))
    assert not run("project", INPUT=layer, OUTPUT=str(tmp_path / f"a.{suffix}")).warnings


@pytest.mark.parametrize(
    ("algorithm", "source", "target", "metres"),
    [("project", 4284, 28407, 1), ("unproject", 28407, 4284, 111_320)],
)
def test_a_tab_keeps_a_tenth_of_a_millimetre(algorithm, source, target, metres, tmp_path):
    places = np.random.default_rng(2).uniform((37, 55), (38.5, 56.5), (500, 2))
    given = oracle.convert(4284, source, places)
    layer = point_layer(source, given, n=list(range(500)))
    result = run(algorithm, INPUT=layer, OUTPUT=str(tmp_path / "a.tab"))
    assert gap(vertices(result.layer()), oracle.convert(source, target, given)) * metres < 1e-4
    assert column(result.layer(), "n") == list(range(500))
    assert not result.warnings


def test_a_tab_too_wide_for_that_says_what_it_keeps(tmp_path):
    places = np.random.default_rng(3).uniform((37, 20), (41, 70), (50, 2))
    result = run("project", INPUT=point_layer(4284, places), OUTPUT=str(tmp_path / "a.tab"))
    assert gap(vertices(result.layer()), oracle.convert(4284, 28407, places)) < 0.0015
    assert result.warned("rounds coordinates")


def test_other_tools_write_as_fine_a_tab_and_without_a_crs_too(tmp_path):
    (tmp_path / "a.csv").write_text("name;X;Y\n1;1000.123;2000.456\n2;1100.789;2100.012\n")
    given = {"INPUT": str(tmp_path / "a.csv"), "LOCAL_PLANE": True}
    result = run("importcatalogue", OUTPUT=str(tmp_path / "b.tab"), **given)
    assert gap(vertices(result.layer()), [(2000.456, 1000.123), (2100.012, 1100.789)]) < 1e-9


@pytest.mark.parametrize(
    ("wkts", "suffix", "loss"),
    [
        (["PointZ(37 55 100)"], "tab", "drops Z"),
        (["PointM(37 55 100)"], "tab", "drops M"),
        (["PointM(37 55 100)"], "geojson", "drops M"),
        ([ARC], "shp", "straightens arcs"),
        ([ARC], "geojson", "straightens arcs"),
        (
            ["CompoundCurve((37 55, 38 55))"] * 9 + [ARC, "CompoundCurve((37 56, 38 56))"],
            "shp",
            "arcs",
        ),
        (["Point(37 55)"], "kml", "converted the layer to WGS 84"),
    ],
)
def test_what_a_format_drops_is_told(wkts, suffix, loss, tmp_path):
    layer = make_layer(4284, wkts)
    assert run("project", INPUT=layer, OUTPUT=str(tmp_path / f"a.{suffix}")).warned(loss)
    assert not run("project", INPUT=layer, OUTPUT=str(tmp_path / "a.gpkg")).warnings


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "tab", "fgb", "gml", "sqlite", "geojson"])
@pytest.mark.parametrize(
    "shift",
    ["23.57,-140.95,-79.8,0,0.35,0.79,-0.22", "25,-141,-78.5,0,0.35,0.736,0", "10,-120,-60"],
)
def test_a_local_system_reopens_in_its_place_or_a_warning_says_not(shift, suffix, tmp_path):
    grid = "+proj=tmerc +lon_0=38.48333333333 +x_0=2250000 +y_0=-5712900.566"
    msk = f"{grid} +ellps=krass +towgs84={shift}"
    given = {"INPUT": point_layer(4326, [(37.6, 55.7)], n=[1]), "TARGET_CRS": crs_of(msk)}
    result = run("datumshift", OUTPUT=str(tmp_path / f"a.{suffix}"), **given)
    if not result.warned("GeoPackage"):
        reopened = result.layer().crs()
        back = oracle.convert(
            reopened.toWkt(reopened.WktVariant.WKT2_2019), 4326, vertices(result.layer())
        )
        assert gap(back, [(37.6, 55.7)]) < 1e-7
    assert suffix != "gpkg" or not result.warned("GeoPackage")


def test_a_curved_layer_without_arcs_loses_none(tmp_path):
    layer = make_layer(4284, ["CompoundCurve((37 55, 38 55))"])
    assert not run("project", INPUT=layer, OUTPUT=str(tmp_path / "a.shp")).warnings


def test_long_cyrillic_text_in_a_windows_1251_shapefile_is_cut_with_a_warning(tmp_path):
    output = QgsProcessingOutputLayerDefinition(str(tmp_path / "a.shp"))
    output.createOptions = {"fileEncoding": "windows-1251"}
    layer = point_layer(4284, [(37, 55)] * 2, note=["я" * 300, "пункт"])
    result = run("project", INPUT=layer, OUTPUT=output)
    assert result.warned("field note has been truncated")
    assert column(result.layer(), "note") == ["я" * 254, "пункт"]


@pytest.mark.parametrize(
    ("suffix", "cause"),
    [("dxf", "DXF cannot hold"), ("fgb", "FlatGeobuf cannot hold"), ("gpx", "The format of")],
)
def test_a_format_that_refuses_the_layer_is_the_cause_given(suffix, cause, tmp_path):
    layer = make_layer(4284, ["Point(37 55)", None], code=[1, 2])
    message = refusal("project", INPUT=layer, OUTPUT=str(tmp_path / f"a.{suffix}"))
    assert message.startswith(cause)
    assert "disk" not in message


@pytest.mark.parametrize("output", ["memory:", "{}/a.shp"])
def test_mixed_geometry_is_the_cause_given(output, tmp_path):
    (tmp_path / "a.kml").write_text(KML)
    message = refusal("project", INPUT=str(tmp_path / "a.kml"), OUTPUT=output.format(tmp_path))
    assert message.startswith("The layer mixes kinds of geometry")


@pytest.mark.parametrize("algorithm", ["project", "splitbyzone", "addcoordinates"])
@pytest.mark.parametrize("output", ["TEMPORARY_OUTPUT", "{}/b.gpkg"])
def test_unsaved_new_features_are_taken_too(algorithm, output, tmp_path):
    path = str(tmp_path / "a.gpkg")
    save(point_layer(4284, [(37, 55)]), path)
    layer = QgsVectorLayer(path)
    layer.startEditing()
    for wkt in ("Point(38 55)", "Point(39 55)"):
        layer.addFeature(QgsVectorLayerUtils.createFeature(layer, QgsGeometry.fromWkt(wkt)))
    result = run(algorithm, INPUT=layer, OUTPUT=output.format(tmp_path)).layer()
    layer.rollBack()
    expected = oracle.convert(4284, result.crs().authid(), [(37, 55), (38, 55), (39, 55)])
    assert gap(vertices(result), expected) < 1e-6


def test_a_file_left_at_its_default_is_named_and_called_temporary(tmp_path):
    layer = point_layer(28407, [(7412000, 6181000)])
    result = run("exportcatalogue", INPUT=layer)
    assert result["OUTPUT"].startswith(QgsProcessingUtils.tempFolder())
    assert [
        line for line in result.log.splitlines() if "temporary" in line and result["OUTPUT"] in line
    ]
    assert (
        "temporary" not in run("exportcatalogue", INPUT=layer, OUTPUT=str(tmp_path / "a.csv")).log
    )
    key = run("definelocal", CENTRAL_MERIDIAN="38.5", KEY="TEMPORARY_OUTPUT")
    assert f"of your own: {key['KEY']}" in key.log


def test_a_plain_table_saved_as_a_shapefile_is_the_file_that_gdal_makes(
    tmp_path, project, load_results
):
    given = {"INPUT": str(ROOT / "examples" / "field-book.sdr")}
    result = run("importfieldbook", OUTPUT=str(tmp_path / "a.shp"), **given)
    assert result["OUTPUT"] == str(tmp_path / "a.dbf")
    load_results("importfieldbook", OUTPUT=str(tmp_path / "b.shp"), **given)
    (loaded,) = project.mapLayers().values()
    assert loaded.featureCount() == result.layer().featureCount() > 0


def test_a_shapefile_that_drops_a_rotated_crs_says_so(tmp_path):
    key = run("definelocal", CENTRAL_MERIDIAN="37", ROTATION="1", KEY=str(tmp_path / "k.json"))
    given = {"INPUT": point_layer(4284, [(37, 55)]), "KEY": key["KEY"]}
    result = run("tolocal", OUTPUT=str(tmp_path / "a.shp"), **given)
    assert result.warned("does not keep this CRS")
