"""No spelling of an output destroys an input."""

import shutil
import sqlite3
from contextlib import closing, suppress
from itertools import product

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer, QgsVectorLayerJoinInfo

import oracle
from support import MANY_POINTS, crs_of, gap, point_layer, refusal, run, save, vertices


def one_point(path):
    return save(point_layer(4284, [(37, 55)], n=[1]), path)


def table(path, name):
    """A destination as “Save to GeoPackage” writes it."""
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def contents(folder):
    return {path: path.read_bytes() for path in folder.iterdir() if path.is_file()}


def assert_refused(folder, output, algorithm="project", **inputs):
    before = contents(folder)
    assert "overwrite an input" in refusal(algorithm, OUTPUT=str(output), **inputs)
    assert contents(folder) == before


@pytest.mark.parametrize("algorithm", ["project", "splitbyzone"])
def test_the_input_file_is_never_overwritten(algorithm, tmp_path):
    path = str(tmp_path / "a.gpkg")
    one_point(path)
    for source in (path, QgsVectorLayer(path)):
        assert "overwrite an input" in refusal(algorithm, INPUT=source, OUTPUT=path)
    assert vertices(QgsVectorLayer(path)).tolist() == [[37, 55]]


@pytest.mark.parametrize("source", ["{}", "{}|layername=a", "{}|layerid=0"])
def test_nor_is_it_under_any_other_spelling(source, tmp_path):
    path, link = tmp_path / "a.gpkg", tmp_path / "link.gpkg"
    one_point(path)
    link.symlink_to(path)
    for output in (table(path, "a"), table(path, "A"), f"ogr:{path}", link, tmp_path / "a"):
        message = refusal("project", INPUT=source.format(path), OUTPUT=str(output))
        assert "overwrite an input" in message
    assert vertices(QgsVectorLayer(str(path))).tolist() == [[37, 55]]


def test_nor_is_delimited_text(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("x,y\n37,55\n")
    layer = QgsVectorLayer(f"{path.as_uri()}?xField=x&yField=y&crs=EPSG:4284", "a", "delimitedtext")
    assert "overwrite an input" in refusal("exportcatalogue", INPUT=layer, OUTPUT=str(path))


def test_a_new_layer_may_join_the_geopackage_that_is_read(tmp_path):
    path, places = tmp_path / "a.gpkg", [(37 + n / 1e5, 55) for n in range(MANY_POINTS)]
    save(point_layer(4284, places), path)
    result = run("project", INPUT=f"{path}|layername=a", OUTPUT=table(path, "zone"))
    assert gap(vertices(result.layer()), oracle.convert(4284, 28407, places)) < 1e-6
    assert gap(vertices(QgsVectorLayer(f"{path}|layername=a")), places) == 0
    assert not result.warnings


def test_two_outputs_share_a_geopackage_only_as_two_layers(tmp_path):
    path = tmp_path / "a.gpkg"
    for across in (str(path), table(path, "edge")):
        assert "Two outputs" in refusal("distortion", OUTPUT=table(path, "edge"), ACROSS=across)
    assert not path.exists()
    result = run("distortion", OUTPUT=table(path, "edge"), ACROSS=table(path, "across"))
    assert [result.layer(name).featureCount() for name in ("OUTPUT", "ACROSS")] == [91, 6 * 13]


def test_a_new_table_in_the_geopackage_that_is_read_by_its_bare_path(tmp_path):
    path = str(tmp_path / "a.gpkg")
    one_point(path)
    result = run("project", INPUT=path, OUTPUT=table(path, "b"))
    assert gap(vertices(result.layer()), oracle.convert(4284, 28407, [(37, 55)])) < 1e-6
    assert vertices(QgsVectorLayer(f"{path}|layername=a")).tolist() == [[37, 55]]


@pytest.mark.parametrize("source", ["{}/q.shp", "{}|layername=q", "{}", "{}/q.dbf"])
def test_a_shapefile_under_any_spelling(source, tmp_path, monkeypatch):
    one_point(tmp_path / "q.shp")
    monkeypatch.chdir(tmp_path)
    layer = QgsVectorLayer(source.format(tmp_path))
    for output in ("q.shp", "q.SHP", "./q.Shp", "q.dbf", f"ogr:dbname='{tmp_path}' table=\"q\""):
        assert_refused(tmp_path, output, INPUT=layer)
    if source != "{}":  # of a folder that is named alone, any layer may be the one that is read
        assert len(vertices(run("project", INPUT=layer, OUTPUT="r.shp").layer())) == 1


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "tab", "geojson", "gml", "sqlite"])
def test_whatever_is_not_refused_leaves_the_input_whole(suffix, tmp_path):
    """QGIS itself is the judge here: each spelling that the guard lets by is really written."""
    forms = ["{}", "ogr:{}", "{}|layername=x", "ogr:dbname='{}' table=\"q\" (geom)"]
    forms.append("ogr:dbname='{}' table=\"x\" (geom)")
    names = [
        f"q.{suffix}",
        f"q.{suffix.upper()}",
        "q",
        "link",
        "q.dbf" if suffix == "shp" else "q.map",
    ]
    source = tmp_path / f"q.{suffix}"
    (tmp_path / "link").symlink_to(one_point(source))
    for form, name in product(forms, names):
        with suppress(QgsProcessingException):
            run("project", INPUT=str(source), OUTPUT=form.format(tmp_path / name))
        kept = QgsVectorLayer(
            f"{source}|layername=q" if suffix in ("gpkg", "sqlite") else str(source)
        )
        assert vertices(kept).round(5).tolist() == [[37, 55]], (form, name)


def test_a_file_that_is_named_with_its_driver_or_read_by_the_gps_provider(tmp_path):
    path = one_point(tmp_path / "a.gpkg")
    assert "overwrite" in refusal("project", INPUT=QgsVectorLayer(f"GPKG:{path}:a"), OUTPUT=path)
    track = tmp_path / "a.gpx"
    track.write_text('<gpx version="1.0"><wpt lat="55" lon="37"/></gpx>')
    assert_refused(tmp_path, track, INPUT=QgsVectorLayer(f"{track}?type=waypoint", "a", "gpx"))


def test_a_file_in_an_archive(tmp_path):
    one_point(tmp_path / "q.shp")
    archive = shutil.make_archive(str(tmp_path.parent / f"{tmp_path.name}.shp"), "zip", tmp_path)
    layer = QgsVectorLayer(f"/vsizip/{archive}/q.shp")
    for output in (f"/vsizip/{archive}/q.shp", f"ogr:{archive}"):
        assert "overwrite an input" in refusal("project", INPUT=layer, OUTPUT=output)


def test_an_extension_that_qgis_adds(tmp_path):
    first = run("project", INPUT=point_layer(4284, [(37, 55)]), OUTPUT=str(tmp_path / "a.json"))
    assert_refused(tmp_path, tmp_path / "a.json", "rezone", INPUT=first["OUTPUT"])


def test_a_catalogue_that_is_named_like_a_part_of_the_output(tmp_path):
    (tmp_path / "a.dat").write_text("1 6181000.5 7412000.5\n2 6181010.5 7412020.5\n")
    assert_refused(tmp_path, tmp_path / "a.tab", "importcatalogue", INPUT=str(tmp_path / "a.dat"))


@pytest.mark.parametrize("how", ["query", "reference", "embedded", "nested"])
def test_a_file_behind_a_virtual_layer(how, tmp_path, project):
    path = one_point(tmp_path / "q.shp")
    layer = project.addMapLayer(QgsVectorLayer(path, "points"))
    project.addMapLayer(QgsVectorLayer("?query=SELECT * FROM points", "inner", "virtual"))
    source = {
        "query": "?query=SELECT * FROM Points",
        "reference": f"?layer_ref={layer.id()}",
        "embedded": f"?layer=ogr:{path}:p:UTF-8&query=SELECT * FROM p",
        "nested": '?query=SELECT * FROM "inner"',
    }[how]
    virtual = QgsVectorLayer(source, "v", "virtual")
    assert virtual.isValid()
    assert_refused(tmp_path, path, INPUT=virtual)


def test_a_file_behind_a_vrt_or_a_join(tmp_path, project):
    path = one_point(tmp_path / "q.shp")
    (tmp_path / "v.vrt").write_text(
        '<OGRVRTDataSource><OGRVRTLayer name="q">'
        '<SrcDataSource relativeToVRT="1">q.shp</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>'
    )
    assert_refused(tmp_path, path, INPUT=str(tmp_path / "v.vrt"))
    layer, join = (
        project.addMapLayer(point_layer(4284, [(37, 55)], n=[1])),
        QgsVectorLayerJoinInfo(),
    )
    join.setJoinLayer(project.addMapLayer(QgsVectorLayer(path, "table")))
    join.setJoinFieldName("n")
    join.setTargetFieldName("n")
    assert layer.addJoin(join)
    assert_refused(tmp_path, path, INPUT=layer)


@pytest.mark.parametrize("source", ["{}|layername=v", "{}|subset=SELECT * FROM b"])
def test_a_geopackage_table_behind_a_view_or_a_query(source, tmp_path):
    path = one_point(tmp_path / "a.gpkg")
    output = f"ogr:dbname='{path}' table=\"b\" (geom)"
    run("project", INPUT=f"{path}|layername=a", OUTPUT=output)
    with closing(sqlite3.connect(path)) as database:
        database.executescript(
            "CREATE VIEW v AS SELECT * FROM b;"
            "INSERT INTO gpkg_contents (table_name, data_type, srs_id) "
            "VALUES ('v', 'features', 28407);"
            "INSERT INTO gpkg_geometry_columns VALUES ('v', 'geom', 'POINT', 28407, 0, 0)"
        )
    layer = QgsVectorLayer(source.format(path))
    assert layer.crs() == crs_of(28407)
    assert "overwrite an input" in refusal("rezone", INPUT=layer, ZONE=8, OUTPUT=output)


def test_two_outputs_that_differ_only_in_their_extensions_case(tmp_path):
    outputs = {"OUTPUT": str(tmp_path / "a.shp"), "ACROSS": str(tmp_path / "a.SHP")}
    assert "Two outputs" in refusal("distortion", **outputs)
