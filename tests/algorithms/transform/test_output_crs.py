"""The output's CRS is EPSG's where one exists, and true either way. Codes are from EPSG."""

import pyproj
import pytest
from pyproj.crs.coordinate_operation import ToWGS84Transformation

import oracle
from support import crs_of, gap, point_layer, run, vertices

BOUND = "+proj=longlat +ellps=krass +towgs84=10,-120,-60,0.1,0.2,0.3,1"


@pytest.mark.parametrize(
    ("geographic", "place", "width", "prefix", "code"),
    [
        (4284, (37.6, 55), 0, False, 2497),
        (4284, (37.6, 55), 1, True, 2529),
        (4284, (37.6, 55), 1, False, 2588),
        (4284, (102, 55), 1, True, 2551),
        (4284, (180, 66), 1, True, 3389),
        (4284, (-177, 66), 0, True, 28431),
        (4200, (132, 50), 1, False, 2738),
        (7683, (37.6, 55), 0, False, 21007),
        (7683, (37.6, 55), 1, True, 21213),
        (7683, (37.6, 55), 1, False, 21313),
        (4314, (9.2, 50), 1, True, 31467),
        (4490, (116.4, 40), 0, True, 4498),
        (4490, (116.4, 40), 1, True, 4527),
        (4490, (116.4, 40), 1, False, 4548),
        (4214, (116.4, 40), 0, True, 21420),
        (4214, (116.4, 40), 1, True, 2415),
        (5561, (30.5, 50), 0, True, 5564),
        (5561, (33.5, 50), 0, False, 5568),
        (5561, (33.5, 50), 1, False, 6385),
        (4179, (21, 52), 0, True, 3334),
        (4179, (21, 52), 1, True, 3331),
    ],
)
def test_same_as_input_finds_the_epsg_zone(geographic, place, width, prefix, code):
    layer = point_layer(geographic, [place])
    result = run("project", INPUT=layer, DATUM=3, ZONE_WIDTH=width, PREFIX=prefix)
    assert result.layer().crs().authid() == f"EPSG:{code}"
    assert gap(vertices(result.layer()), oracle.convert(geographic, code, [place])) < 1e-6


@pytest.mark.parametrize(
    ("crs", "place", "parameters", "datum"),
    [
        (4284, (38.4, 55), {"CENTRAL_MERIDIAN": "38 30"}, "Pulkovo 1942"),
        (4284, (-70, -30), {}, "Pulkovo 1942"),
        (4326, (37.6, 55), {}, "World Geodetic System 1984"),
        (4314, (9.2, 50), {}, "Deutsches Hauptdreiecksnetz"),
        (5561, (33.5, 50), {"ZONE_WIDTH": 1}, "Ukraine 2000"),
    ],
)
def test_a_named_crs_stands_in_and_survives_a_geopackage(crs, place, parameters, datum, tmp_path):
    path = str(tmp_path / "зона.gpkg")
    result = run("project", INPUT=point_layer(crs, [place]), DATUM=3, OUTPUT=path, **parameters)
    reopened = result.layer().crs()
    saved = pyproj.CRS(reopened.toWkt(reopened.WktVariant.WKT2_2019))
    assert saved.datum.name.startswith(datum)
    assert "Gauss-Kruger" in saved.name
    assert gap(vertices(result.layer()), oracle.convert(crs, saved, [place])) < 1e-6
    assert not result.warnings


def test_a_custom_crs_keeps_its_own_shift_in_a_geopackage(tmp_path):
    path = str(tmp_path / "bound.gpkg")
    result = run("project", INPUT=point_layer(BOUND, [(37.6, 55)]), DATUM=3, OUTPUT=path)
    back = run("native:reprojectlayer", INPUT=path, TARGET_CRS=crs_of(4326))
    assert gap(vertices(back.layer()), oracle.convert(BOUND, 4326, [(37.6, 55)])) < 1e-10
    assert not result.warnings


def test_an_own_shift_on_a_named_datum_is_kept_or_its_loss_is_told(tmp_path):
    helmert = ToWGS84Transformation(pyproj.CRS(4284), 10, -120, -60)
    source = pyproj.crs.BoundCRS(pyproj.CRS(4284), 4326, helmert).to_wkt()
    layer = point_layer(source, [(37.6, 55)])
    result = run("project", INPUT=layer, DATUM=3, OUTPUT=str(tmp_path / "a.gpkg"))
    assert "BOUNDCRS" in result["OUTPUT_CRS"]
    kept = "+towgs84=10,-120,-60" in result.layer().crs().toProj()
    assert kept != bool(result.warned("own datum shift"))


@pytest.mark.parametrize(("crs", "parameters"), [(BOUND, {}), (4284, {"CENTRAL_MERIDIAN": "38.5"})])
def test_a_custom_crs_in_a_shapefile_gets_a_warning(crs, parameters, tmp_path):
    layer, path = point_layer(crs, [(37.6, 55)]), str(tmp_path / "a.shp")
    assert run("project", INPUT=layer, DATUM=3, OUTPUT=path, **parameters).warned("GeoPackage")


@pytest.mark.parametrize(
    ("suffix", "parameters", "kept"),
    [
        ("shp", {}, True),
        ("geojson", {}, True),
        ("fgb", {"CENTRAL_MERIDIAN": "38.5"}, True),
        ("geojson", {"CENTRAL_MERIDIAN": "38.5"}, False),
    ],
)
def test_a_format_that_drops_the_crs_gets_a_warning(suffix, parameters, kept, tmp_path):
    layer = point_layer(4284, [(37.6, 55)], name=["a"], code=[1])
    result = run("project", INPUT=layer, OUTPUT=str(tmp_path / f"a.{suffix}"), **parameters)
    assert len(result.warnings) == len(result.warned("does not keep this CRS")) == (not kept)
