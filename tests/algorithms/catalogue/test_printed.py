import re
from html import unescape

import pytest
from geographiclib.geodesic import Geodesic

from support import column, make_layer, point_layer, run

TRIANGLE = "(7413000 6181000, 7413000 6181400, 7413300 6181400, 7413000 6181000)"
HOLE = "(7413010 6181300, 7413040 6181300, 7413040 6181340, 7413010 6181300)"


@pytest.fixture
def printed(tmp_path):
    """The page's headings, paragraphs and rows, each as a line of text."""

    def printed(layer, **parameters):
        path = tmp_path / "catalogue.html"
        printed.result = run("exportcatalogue", INPUT=layer, OUTPUT=str(path), **parameters)
        printed.html = path.read_text(encoding="utf-8")
        blocks = re.findall(r"<(h2|p|tr)\b[^>]*>(.*?)</\1>", printed.html)
        return [unescape(re.sub("(<[^>]+>)+", "|", text).strip("|")) for _, text in blocks]

    return printed


def test_each_parcel_has_its_closing_point_sizes_and_outline(printed):
    """Two 3-4-5 triangles: 60,000 m² and 1,200 m round, and a tenth of that size."""
    wkts = [f"Polygon({TRIANGLE},{HOLE})", f"Polygon({HOLE})"]
    lines = printed(make_layer(28407, wkts, name=["<b>{x}", "1.2"]), PREFIX="н", PRECISION=2)
    assert lines[2:11] == [
        "Parcel “<b>{x}”",
        "Area: 59400.00 m² (5.9400 ha). Perimeter: 1320.00 m.",
        "Point No.|X (north), m|Y (east), m|To|Length, m|Grid bearing",
        "Contour 1",
        "н1|6181000.00|7413000.00|н2|400.00|0°00′00″",
        "н2|6181400.00|7413000.00|н3|300.00|90°00′00″",
        "н3|6181400.00|7413300.00|н1|500.00|216°52′12″",
        "н1|6181000.00|7413000.00",
        "Inner contour 2",
    ]
    assert lines[15:17] == ["Parcel “1.2”", "Area: 600.00 m² (0.0600 ha). Perimeter: 120.00 m."]
    assert "Total area: 60000.00 m² (6.0000 ha)." in lines
    drawings = re.findall("<svg.*?</svg>", printed.html, re.DOTALL)
    assert re.findall(">(н.)<", drawings[1]) == ["н7", "н8", "н9"] and "<b>" not in printed.html
    assert (printed.result["POINT_COUNT"], printed.result.warnings) == (9, [])


def test_in_russian_numbers_take_the_comma_and_names_do_not(printed, russian):
    layer = make_layer(28407, [f"Polygon({HOLE})"], name=["1.2"], lot=["3.4"], price=[5.5])
    lines = printed(layer, FIELDS=["lot", "price"], PREFIX="7.", PRECISION=1)
    assert lines[2:4] == ["Участок «1.2»", "Площадь: 600,00 м² (0,0600 га). Периметр: 120,0 м."]
    assert "lot: 3.4; price: 5,5<" in printed.html
    assert lines[5] == "7.1|6181300,0|7413010,0|7.2|30,0|90°00′00″"


@pytest.mark.parametrize(
    ("label", "heading"),
    [("", "Участок 1"), ("Участок № 2", "Участок № 2"), (":ЗУ1", "Участок «:ЗУ1»")],
)
def test_a_heading_says_parcel_once_and_comes_back_as_its_name(printed, russian, label, heading):
    text = f"№;X;Y\n{label}\n1;6181000;7413000\n2;6181400;7413000\n3;6181400;7413300"
    parcels = run("importcatalogue", TEXT=text, PARCELS="TEMPORARY_OUTPUT")["PARCELS"]
    assert printed(parcels)[2] == heading
    back = run("importcatalogue", INPUT=printed.result["OUTPUT"], PARCELS="TEMPORARY_OUTPUT")
    assert column(back["PARCELS"], "name") == column(parcels, "name")


def test_in_degrees_sizes_are_those_of_geographiclib(printed):
    corners = [(179.9, 65), (179.9, 65.1), (-179.9, 65.1), (179.9, 65)]
    polygon = Geodesic(6378245, 1 / 298.3).Polygon()
    for lon, lat in corners[:-1]:
        polygon.AddPoint(lat, lon)
    _, perimeter, area = polygon.Compute(True)
    wkt = f"Polygon(({','.join(f'{lon} {lat}' for lon, lat in corners)}))"
    sizes = re.findall(r"[0-9.]{4,}", printed(make_layer(4284, [wkt]))[3])
    assert [float(size) for size in sizes[::2]] == pytest.approx([area, perimeter], abs=0.01)


def test_coordinates_in_feet_are_headed_so_and_sizes_are_in_metres(printed):
    layer = make_layer(2263, ["Polygon((1e6 2e5, 1e6 204000, 1003000 204000, 1e6 2e5))"])
    lines, foot = printed(layer), 1200 / 3937
    assert f"{6e6 * foot**2:.2f} m²" in lines[3] and f"{12000 * foot:.3f} m." in lines[3]
    assert "X (north), ft" in lines[4]


def test_a_crossing_is_named_beside_its_parcel_and_odd_shapes_are_listed(printed):
    wkts = ["Polygon((0 0, 9 9, 9 0, 0 9, 0 0))", None, "Polygon((1 1, 1 1, 1 1, 1 1))"]
    lines = printed(make_layer(None, wkts))
    assert "the sides 1–2 and 3–4" in lines[4] and lines[4] in printed.result.warnings
    assert lines[lines.index("Parcel “2”") + 1] == "It has no usable geometry."
    assert printed.result.warned("“3” is not a valid polygon")


def test_a_hole_outside_its_polygon_is_not_passed_off_as_a_part(printed):
    printed(make_layer(None, ["Polygon((0 0, 0 9, 9 9, 0 0), (20 0, 20 1, 21 1, 20 0))"]))
    assert printed.result.warned("not a valid polygon")


def test_lines_have_their_length_and_points_their_prefix(printed):
    lines = printed(make_layer(None, ["MultiLineString((0 0, 3 4), (9 9, 9 10))"]))
    assert lines[2:4] == ["Line “1”", "Length: 6.000 m."] and "Part 2" in lines
    lines = printed(point_layer(None, [(1, 2), (3, 4)], name=["7", "Рп 1"]), PREFIX="н")
    assert lines[3:5] == ["н7|2.000|1.000", "Рп 1|4.000|3.000"]
