import csv
import random
import zipfile

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic

import oracle
from gausskruger.core.angles import parse_angle
from support import column, gap, make_layer, point_layer, refusal, run, vertices

NAMES = [
    *("Пп-101", "0042", "Рп 7", "=1+1", "+7", "-5", "@a", "'=b", "'c", "1-2", "3.10", "12", "1e5"),
    *(
        "a,b;c",
        ";d;",
        'the "old" one',
        '"',
        "#9",
        "//",
        "two\nlines",
        "a\tb",
        "<b>&amp;",
        "X",
        "😀",
    ),
    *("Total", "a,b,c\nd,e,f"),
]
POINTS = np.array([(7413344.620 + n, 6181699.089 - n, 156.2 + n) for n in range(len(NAMES))])
FORMATS = [("csv", 0), ("csv", 1), ("txt", 0), ("txt", 1), ("xlsx", 0)]
PARCEL = (
    "Polygon((7413000 6181000, 7413000 6181400, 7413300 6181400, 7413000 6181000),"
    "(7413010 6181300, 7413020 6181300, 7413020 6181310, 7413010 6181300))"
)


@pytest.fixture
def export(tmp_path):
    def export(layer, extension="csv", **parameters):
        path = tmp_path / f"каталог.{extension}"
        export.result = run("exportcatalogue", INPUT=layer, OUTPUT=str(path), **parameters)
        return path

    return export


def rows_of(path, **dialect):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file, **dialect))


@pytest.mark.parametrize(("extension", "preset"), FORMATS)
@pytest.mark.parametrize("coordinates", range(3))
def test_export_then_import_gives_the_same_points_and_names(export, extension, preset, coordinates):
    layer = point_layer(28407, POINTS, name=NAMES)
    path = export(layer, extension, PRESET=preset, COORDINATES=coordinates)
    back = run("importcatalogue", INPUT=str(path))
    assert column(back.layer(), "name") == NAMES
    assert back.warnings == back.warned("taken on SK-42")  # text does not record its datum
    points = oracle.convert(back["OUTPUT_CRS"], 28407, vertices(back.layer(), with_z=True))
    assert gap(points, POINTS) < (0.0002 if coordinates else 1e-9)


@pytest.mark.parametrize("extension", ["csv", "txt", "xlsx"])
@pytest.mark.parametrize(
    ("crs", "points", "given"),
    [
        (28407, [(7450000, 6500000)], False),
        (28432, [(32400000.5, 7300000.5)], False),
        (2497, [(413344.62, 6181699.089)], True),
        (32737, [(413344.62, 9181699.089)], True),
        (4326, [(-0.5, -0.25), (179.5, 89.5)], True),
        ("+proj=tmerc +lon_0=37.5 +lat_0=55.6 +ellps=bessel", [(-12.5, 3.25), (1, 2)], True),
    ],
)
def test_other_systems_come_back_too(export, extension, crs, points, given):
    layer = point_layer(crs, points)
    path = export(layer, extension)
    back = run("importcatalogue", INPUT=str(path), CRS=layer.crs() if given else None)
    assert (gap(vertices(back.layer()), points), back.warnings) == (0, [])
    assert column(back.layer(), "name") == ["1", "2"][: len(points)]


@pytest.mark.parametrize(("extension", "preset"), FORMATS)
def test_random_names_come_back(export, extension, preset):
    rng = random.Random(6)
    pieces = [*"0019..,,;;\t\"\"''==+-@#/| eEXYя°%&<\\", "lat", "55.5", "1234567"]
    for count in [1, 2, 3] * 5 + [300]:
        names = [
            "".join(rng.choices(pieces, k=rng.randint(1, 6))).strip() or "a" for _ in range(count)
        ]
        path = export(point_layer(28407, POINTS[[0] * count], name=names), extension, PRESET=preset)
        back = run("importcatalogue", INPUT=str(path)).layer()
        assert column(back, "name") == names
        assert gap(vertices(back, with_z=True), POINTS[[0] * count]) == 0


def test_the_standard_and_the_russian_excel_style(export):
    layer = point_layer(28407, POINTS[:2], title=["Пп-101", "0042"], mp=[0.5, None])
    path = export(layer, NAME_FIELD="title", PRECISION=2, FIELDS=["mp"])
    assert path.read_bytes().decode() == (
        "Name,X (north),Y (east),H,mp\r\n"
        "Пп-101,6181699.09,7413344.62,156.20,0.5\r\n0042,6181698.09,7413345.62,157.20,\r\n"
    )
    path = export(layer, NAME_FIELD="title", PRESET=1)
    assert path.read_bytes().decode() == (
        "\ufeffName;X (north);Y (east);H\r\nПп-101;6181699,089;7413344,620;156,200\r\n"
        '"=""0042""";6181698,089;7413345,620;157,200\r\n'
    )


def test_the_log_ends_with_where_the_file_is(export):
    layer = point_layer(28407, POINTS)
    path, temporary = export(layer), run("exportcatalogue", INPUT=layer)
    assert export.result.log.endswith(f"is saved as {path}")
    last = temporary.log.splitlines()[-1]
    assert "temporary file" in last and last.endswith(temporary["OUTPUT"])


def test_degrees_minutes_and_seconds(export):
    path = export(point_layer(4284, [(37.99999999, -0.5)]), ANGLE_PRECISION=2)
    assert rows_of(path) == [["Name", "B", "L"], ["1", "0°30′00.00″S", "38°00′00.00″E"]]


def test_names_are_never_formulas_or_markup(export):
    names = ["=1+1", "+7", "-5", "@a", " =2", "<script>"]
    layer = point_layer(28407, POINTS[:6], name=names, note=names)
    for preset, delimiter in enumerate(",;"):
        rows = rows_of(export(layer, PRESET=preset, FIELDS=["note"]), delimiter=delimiter)
        assert all(row[0][0] == row[-1][0] == "'" for row in rows[1:6])
    with zipfile.ZipFile(export(layer, "xlsx")) as book:
        sheet = book.read("xl/worksheets/sheet1.xml").decode()
        assert "<f>" not in sheet and '<c r="A2" t="s">' in sheet and '<c r="B2">' in sheet
    page = export(layer, "html").read_text(encoding="utf-8")
    assert "&lt;script&gt;" in page and "<script>" not in page and "EPSG:28407" in page


def test_a_parcel_lists_each_vertex_once_with_its_side(export):
    """A 3-4-5 triangle: its hypotenuse bears 180° + atan(3/4) = 216°52′12″."""
    head, *rows = rows_of(export(make_layer(28407, [PARCEL], name=["50:21:7"]), PRECISION=1))
    assert head[:3] + head[5:] == ["Name", "Feature", "Contour", "To", "Length", "Grid bearing"]
    assert rows[:3] == [
        ["1", "50:21:7", "1", "6181000.0", "7413000.0", "2", "400.0", "0°00′00″"],
        ["2", "50:21:7", "1", "6181400.0", "7413000.0", "3", "300.0", "90°00′00″"],
        ["3", "50:21:7", "1", "6181400.0", "7413300.0", "1", "500.0", "216°52′12″"],
    ]
    assert [(row[0], row[2], row[5]) for row in rows[3:]] == [
        ("4", "2", "5"),
        ("5", "2", "6"),
        ("6", "2", "4"),
    ]


@pytest.mark.parametrize("extension", ["csv", "txt", "xlsx"])
def test_vertices_come_back_as_numbered_points(export, extension):
    layer = make_layer(28407, [PARCEL])
    back = run("importcatalogue", INPUT=str(export(layer, extension)))
    assert (column(back.layer(), "name"), back.warnings) == (list("123456"), [])
    assert gap(vertices(back.layer()), vertices(layer)[[0, 1, 2, 4, 5, 6]]) == 0


def test_sides_in_degrees_are_geodesics_as_in_geographiclib(export):
    _, first, last = rows_of(export(make_layer(4284, ["LineString(37 55, 36.5 55.5)"])))
    expected = Geodesic(6378245, 1 / 298.3).Inverse(55, 37, 55.5, 36.5)
    assert float(first[6]) == pytest.approx(expected["s12"], abs=0.0005)
    assert parse_angle(first[7]) == pytest.approx(expected["azi1"] % 360, abs=0.5 / 3600)
    assert last[5:] == ["", "", ""]


def test_multipoints_curves_and_missing_geometries(export):
    layer = make_layer(None, ["MultiPoint(1 2, 3 4)", None], name=["a", "b"])
    assert rows_of(export(layer, PRECISION=0))[1:] == [
        ["a", "2", "1"],
        ["a", "4", "3"],
        ["b", "", ""],
    ]
    assert export.result.warned("1 feature has no usable geometry")
    rows = rows_of(export(make_layer(None, ["CompoundCurve(CircularString(0 0, 100 100, 200 0))"])))
    assert sum(float(row[6]) for row in rows[1:-1]) == pytest.approx(100 * np.pi, abs=0.1)
    assert export.result.warned("Arcs")


@pytest.mark.parametrize("extension", ["csv", "xlsx", "html"])
def test_an_empty_layer_gives_a_file_and_a_missing_folder_a_message(export, tmp_path, extension):
    layer = make_layer(28407, [], kind="Point")
    assert export(layer, extension).stat().st_size
    path = str(tmp_path / "missing" / f"a.{extension}")
    assert "could not be written" in refusal("exportcatalogue", INPUT=layer, OUTPUT=path)


def test_refusals_name_the_cause(tmp_path):
    layer, path = point_layer(28407, POINTS), str(tmp_path / "a.csv")
    assert ".xlsx" in refusal("exportcatalogue", INPUT=layer, OUTPUT=str(tmp_path / "a.doc"))
    assert "no field “n”" in refusal("exportcatalogue", INPUT=layer, NAME_FIELD="n", OUTPUT=path)
    swapped, nowhere = point_layer(28407, POINTS[:, 1::-1]), point_layer(None, POINTS)
    assert "swapped" in refusal("exportcatalogue", INPUT=swapped, OUTPUT=path)
    assert "has no CRS" in refusal("exportcatalogue", INPUT=nowhere, COORDINATES=1, OUTPUT=path)
