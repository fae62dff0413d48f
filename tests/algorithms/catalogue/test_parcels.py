"""Lists of corners as parcels. Areas are those of squares and right triangles, or else GEOS's."""

import random

import pytest
from geographiclib.geodesic import Geodesic
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from support import column, gap, make_layer, run, vertices

MSK = "+proj=tmerc +lon_0=38.48333333333 +x_0=2250000 +y_0=-5712900.566 +ellps=krass"
HEADER = "№ точки;X;Y\n"


def listed(corners, first=1, *, closed=True):
    """Rows for (north, east) offsets within zone 7."""
    rows = [
        f"н{number};{6181000 + north:.2f};{7413000 + east:.2f}\n".replace(".", ",")
        for number, (north, east) in enumerate(corners, first)
    ]
    return "".join(rows + rows[:closed])


def square(south, west, side, first=1, **options):
    steps = [(0, 0), (side, 0), (side, side), (0, side)]
    return listed([(south + north, west + east) for north, east in steps], first, **options)


def parcels(text, **parameters):
    result = run("importcatalogue", TEXT=text, PARCELS="TEMPORARY_OUTPUT", **parameters)
    result.rows = [feature.attributes() for feature in result.layer("PARCELS").getFeatures()]
    result.shapes = [feature.geometry() for feature in result.layer("PARCELS").getFeatures()]
    return result


def rings(shape):
    return [len(part) for part in shape.asMultiPolygon()]


def test_a_list_with_no_contours_is_one_ring_named_after_its_file(tmp_path, project, load_results):
    path = tmp_path / "Дача.csv"
    path.write_text(HEADER + square(0, 0, 30, closed=False), encoding="utf-8")
    sinks = dict.fromkeys(("OUTPUT", "PARCELS"), "TEMPORARY_OUTPUT")
    assert load_results("importcatalogue", INPUT=str(path), **sinks).warnings == []
    (layer,) = project.mapLayersByName("Дача — parcels")
    assert [feature.attributes() for feature in layer.getFeatures()] == [["Дача", 900, 120]]
    assert (layer.crs().authid(), layer.labelsEnabled()) == ("EPSG:28407", True)
    assert layer.wkbType() == QgsWkbTypes.Type.MultiPolygon
    assert "PARCELS" not in run("importcatalogue", INPUT=str(path))


def test_contours_of_one_name_make_one_feature_with_its_holes():
    result = parcels(
        f"{HEADER}:ЗУ1(1)\n{square(0, 0, 100)}{square(10, 10, 20, 5)}:ЗУ2\n{square(0, 100, 50, 9)}"
        f":ЗУ1(2)\n{square(200, 0, 10, 13)}"
    )
    assert result.rows == [[":ЗУ1", 10000 - 400 + 100, 520], [":ЗУ2", 2500, 200]]
    assert ([rings(shape) for shape in result.shapes], result.warnings) == ([[2, 1], [1]], [])


def test_a_ring_that_crosses_itself_is_kept_as_listed():
    result = parcels(HEADER + listed([(0, 0), (90, 90), (90, 0), (0, 40)]))
    assert result.warned("the sides н1–н2 and н3–н4.")
    assert gap(vertices(result.layer("PARCELS")), vertices(result.layer())) == 0


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (square(0, 0, 50).replace("н3;6181050", "н3;6l81050"), "rejected lines: 4."),
        (square(0, 0, 50, closed=False).replace("н4;6181000", "н4;6l81000"), "rejected lines: 5."),
        (square(0, 0, 50, closed=False) + "н1;6181000,10;7413000,00\n", "н1 (line 2), comes again"),
        (square(0, 0, 50) + square(60, 0, 9, 5, closed=False), "н5 (line 7) does not return"),
        (square(0, 0, 50) + listed([(70, 0), (80, 0)], 5, closed=False), "fewer than three"),
        (square(0, 0, 50) + square(0, 50, 50, 5), "name each in a row above"),
        (f"{square(0, 0, 50)}Внутренний контур\n{square(60, 0, 9, 5)}", "described as a hole"),
        (f"Участок 1\n{square(0, 0, 50)}Участок 2\n{square(5, 5, 9, 5)}", "2” lies inside"),
    ],
)
def test_a_doubtful_contour_is_told(text, words):
    assert parcels(HEADER + text).warned(words)


@pytest.mark.parametrize(
    ("statement", "words"),
    [
        ("Площадь участка 10 000 кв. м", "10000 m². The coordinates give 10000.00 m², which"),
        ("Площадь: 1,0 га", "which agrees"),
        ("Площадь 10020 ± 35 м²", "which agrees (-20.00 m²)"),
        ("Площадь 10020 м²", "but the coordinates give 10000.00 m² (-20.00 m²)"),
        ("Площадь 1,2 га", "12000 m², but"),
    ],
)
def test_a_stated_area_is_compared(statement, words):
    table = HEADER + square(0, 0, 100)
    for result in (parcels(f"{statement}\n{table}"), parcels(table + statement)):
        assert words in result.log and len(result.warnings) == ("but" in words)


def test_each_parcel_is_held_to_its_own_stated_area():
    text = f"{HEADER}Участок 1, площадь {{}} кв. м\n{square(0, 0, 20)}"
    text += f"Участок 2, площадь {{}} кв. м\n{square(0, 50, 30, 5)}Общая площадь 1300 кв. м"
    assert parcels(text.format(400, 900)).log.count("which agrees") == 3
    assert len(parcels(text.format(900, 400)).warned("but the coordinates give")) == 2


def test_in_degrees_sizes_are_those_of_geographiclib_also_across_the_date_line():
    corners, polygon = [(65, 179.9), (65.1, 179.9), (65.1, -179.9)], Geodesic.WGS84.Polygon()
    for corner in corners:
        polygon.AddPoint(*corner)
    _, perimeter, area = polygon.Compute(True)
    result = parcels(
        "lat,lon\n" + "".join(f"{lat},{lon}\n" for lat, lon in corners), CRS="EPSG:4326"
    )
    assert result.rows[0][1:] == pytest.approx([area, perimeter], abs=0.01)
    assert result.warnings == result.warned("crosses 180°") != []


def test_a_ring_may_be_longer_than_a_batch():
    circle = QgsGeometry.fromPointXY(QgsPointXY(0, 0)).buffer(9000, 1500).snappedToGrid(0.01, 0.01)
    result = parcels(HEADER + listed([(p.y(), p.x()) for p in circle.asPolygon()[0][:-1]]))
    assert result.rows[0][1:] == pytest.approx([circle.area(), circle.length()], abs=0.01)


def random_parcels(rng, east, north, count):
    """Multipolygons with holes, islands in holes and corners that touch, to the millimetre."""
    for index in range(count):
        centre = QgsPointXY(east + 500 * index, north)
        shape = QgsGeometry.fromPointXY(centre).buffer(150, 1)
        for step in range(rng.choice((0, 3, 8))):
            at = QgsPointXY(centre.x() + rng.uniform(-99, 99), north + rng.uniform(-99, 99))
            disc = QgsGeometry.fromPointXY(at).buffer(rng.uniform(5, 40), 1)
            shape = shape.symDifference(disc) if step % 2 else shape.difference(disc)
        shape.convertToMultiType()
        yield shape.asWkt(3)


def assert_comes_back(path, layer, tolerance=1e-6, **parameters):
    run("exportcatalogue", INPUT=layer, OUTPUT=str(path), **parameters)
    back = run("importcatalogue", INPUT=str(path), CRS=layer.crs(), PARCELS="TEMPORARY_OUTPUT")
    found, with_z = back.layer("PARCELS"), QgsWkbTypes.hasZ(layer.wkbType())
    shapes = [[rings(f.geometry()) for f in own.getFeatures()] for own in (found, layer)]
    assert shapes[0] == shapes[1]
    assert gap(vertices(found, with_z), vertices(layer, with_z)) <= tolerance
    assert back["REJECTED_COUNT"] == 0
    return back


FORMATS = [("csv", 0), ("csv", 1), ("txt", 0), ("txt", 1), ("xlsx", 0), ("html", 0)]
NAMES = ["50:21:0010203:45(2)", "Пашня", "Пашня", None, "0042", '=«а» "б"; в', "Пашня [2]", "1.10"]
NAMES += ["Участок 2", "Участок 2", "Озёрский участок", "Lot 7b"]


@pytest.mark.parametrize(("extension", "preset"), FORMATS)
@pytest.mark.parametrize("language", ["en", "ru"])
def test_export_then_import_gives_the_same_parcels(tmp_path, request, extension, preset, language):
    if language == "ru":
        request.getfixturevalue("russian")
    rng, path = random.Random(f"{extension}{preset}{language}"), tmp_path / f"a.{extension}"
    for crs, east, north, prefix in ((28407, 7413000, 6181000, ""), (MSK, 2231000, 412300, "н")):
        layer = make_layer(crs, list(random_parcels(rng, east, north, len(NAMES))), name=NAMES)
        back = assert_comes_back(path, layer, PRESET=preset, PREFIX=prefix)
        assert column(back.layer("PARCELS"), "name") == [name or "4" for name in NAMES]
        areas = [feature.geometry().area() for feature in layer.getFeatures()]
        assert column(back.layer("PARCELS"), "area") == pytest.approx(areas, abs=0.01)
        assert back.warnings == []


@pytest.mark.parametrize("extension", ["csv", "xlsx", "html"])
@pytest.mark.parametrize("coordinates", range(3))
def test_one_parcel_comes_back_with_its_heights_from_any_coordinates(
    tmp_path, extension, coordinates
):
    ring = "7413000 6181000 150.5, 7413000 6181400 151, 7413300 6181400 149, 7413000 6181000 150.5"
    layer = make_layer(28407, [f"MultiPolygonZ((({ring})))"])
    back = assert_comes_back(tmp_path / f"a.{extension}", layer, 0.0003, COORDINATES=coordinates)
    assert column(back.layer("PARCELS"), "name") == ["1"]
    assert not back.warned("states an area")


@pytest.mark.parametrize(
    ("stated", "agrees"), [(400, True), (500, True), (450, False), (9500, False)]
)
def test_an_excluded_area_is_compared_with_the_holes(stated, agrees):
    holes = square(10, 10, 20, 5) + square(50, 50, 10, 9)
    text = f"{HEADER}{square(0, 0, 100)}{holes}Площадь исключаемой области {stated} кв. м\n"
    result = parcels(text)
    assert f"states an area of {stated} m²" in result.log
    assert bool(result.warnings) is not agrees


def test_an_excluded_area_with_no_hole_is_told():
    text = f"{HEADER}{square(0, 0, 100)}Площадь исключаемой области 400 кв. м\n"
    assert parcels(text).warned("no contour is a hole")


@pytest.mark.parametrize("caption", ["Из участка исключается:", "Исключаемая область"])
def test_words_that_exclude_a_contour_do_not_name_a_parcel(caption):
    result = parcels(f"{HEADER}Участок 1\n{square(0, 0, 100)}{caption}\n{square(10, 10, 20, 5)}")
    assert (result.rows, result.warnings) == ([["Участок 1", 9600, 480]], [])


def test_a_mistyped_corner_is_named_but_a_long_strip_is_sound():
    assert parcels(HEADER + listed([(0, 0), (100, 0), (18_100, 100), (0, 100)])).warned(
        "н3 lies far"
    )
    assert not parcels(HEADER + listed([(0, 0), (3, 0), (3, 9000), (0, 9000)])).warnings
