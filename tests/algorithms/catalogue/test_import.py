import zipfile

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsWkbTypes

import oracle
from gausskruger.core.catalogue import options
from support import Feedback, column, gap, refusal, run, vertices

NAMES = ["Пп-101", "0042", "Рп 7"]
POINTS = np.array(
    [
        (7413344.620, 6181699.089, 156.20),
        (7414020.075, 6182410.512, 149.85),
        (7412877.901, 6180955.340, 161.03),
    ]
)
BARE = POINTS - (7e6, 0, 0)
DEGREES = oracle.convert(28407, 4284, POINTS)


def listed(header="name,X,Y,H", row="{name},{north},{east},{h}", points=POINTS):
    rows = (
        row.format(name=name, east=east, north=north, h=h)
        for name, (east, north, h) in zip(NAMES, points)
    )
    return "\n".join([header, *rows, ""])


@pytest.fixture
def save(tmp_path):
    def save(text, encoding="utf-8"):
        path = tmp_path / "каталог (1).csv"
        path.write_bytes(text.encode(encoding))
        return str(path)

    return save


@pytest.fixture
def load(save):
    return lambda text, **more: imported(save(text), **more)


def imported(path, **parameters):
    return run("importcatalogue", INPUT=str(path), REJECTED="TEMPORARY_OUTPUT", **parameters)


def check(result, crs="EPSG:28407", points=POINTS, tolerance=1e-9):
    layer = result.layer()
    assert (layer.crs().authid(), column(layer, "name")) == (crs, NAMES)
    assert gap(vertices(layer, with_z=True), points) <= tolerance


def test_a_russian_excel_file_needs_no_parameters_and_the_log_says_what_was_found(save, tmp_path):
    rows = listed("№ п/п;Название;Х, м;У, м;Н, м;Код;Класс", "1;{name};{north};{east};{h};07;3")
    footers = "Составил: Иванов 12.03.2024\n;Итого;18545064,9;22240242,6\nСтраница 1"
    text = f"Каталог координат;;\n;;\n{rows.replace('.', ',')}\n{footers}"
    result = imported(save(text, "cp1251"), OUTPUT=str(tmp_path / "points.gpkg"))
    check(result)
    assert (result.warnings, result["POINT_COUNT"], result["REJECTED_COUNT"]) == ([], 3, 0)
    first = next(result.layer().getFeatures())
    assert first.attributes()[1:] == ["Пп-101", 1, 6181699.089, 7413344.62, 156.2, "07", 3]
    for fact in (
        "Windows-1251",
        "semicolon",
        "Header line: 3",
        "“Х, м”",
        "Zone 7",
        "Line 8 is not",
    ):
        assert fact in result.log


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("", "{name}\t{east}\t{north}\t{h}"),
        ("name,X,Y,Z", "{name},{east},{north},{h}"),
        ("name,Y,X,Z", "{name},{east},{north},{h}"),
        ("name,Easting,Northing,Z", "{name},{east},{north},{h}"),
    ],
)
@pytest.mark.parametrize("crs", [None, "EPSG:28407"])
def test_the_only_plausible_order_is_taken_without_a_warning(load, header, row, crs):
    result = load(listed(header, row), CRS=crs)
    check(result)
    assert result.warnings == []


def test_where_both_orders_are_plausible_x_is_north_with_a_warning(load):
    text = "name,X,Y\nA,6500000,7450000\n"
    for parameters, east, warned in (
        ({}, 7450000, True),
        ({"AXIS_ORDER": 1}, 7450000, False),
        ({"AXIS_ORDER": 2}, 6500000, False),
        ({"CRS": "EPSG:28406"}, 6500000, False),
    ):
        result = load(text, **parameters)
        assert vertices(result.layer())[0, 0] == east
        assert bool(result.warned("“Axis order”")) == warned


def test_where_neither_order_is_plausible_x_is_north_with_a_warning(load):
    result = load("name,X,Y\nA,6100000,7050000\n")
    assert vertices(result.layer()).tolist() == [[7050000, 6100000]]
    assert "“Axis order”" in result.warned("Neither order")[0]


@pytest.mark.parametrize(
    ("parameters", "crs"),
    [({"DATUM": 1}, "EPSG:20007"), ({"DATUM": 2}, "EPSG:20907"), ({"ZONE_WIDTH": 1}, "EPSG:2523")],
)
def test_datum_and_width_choose_the_crs(load, parameters, crs):
    check(load(listed(), AXIS_ORDER=1, **parameters), crs)


def test_an_unusual_false_easting_is_pointed_out(load):
    result = load("name,X,Y\nA,6181699,13213344\n", DATUM=2, ZONE_WIDTH=1)
    assert result["OUTPUT_CRS"] == "EPSG:21213"
    assert result.warned("250 km, not the usual 500 km")


def test_a_prefix_is_added_or_removed_to_suit_the_given_crs(load):
    check(load(listed(points=BARE), CRS="EPSG:2497"), "EPSG:2497", BARE)
    check(load(listed(points=BARE), CRS="EPSG:28407"))
    check(load(listed(), CRS="EPSG:2497"), "EPSG:2497", BARE)


@pytest.mark.parametrize("row", ["{name},{north},{east},{h}", "{name},{east},{north},{h}"])
def test_without_a_prefix_a_crs_is_needed(save, load, row):
    text = listed(row=row, points=BARE)
    for datum in range(3):
        assert "“CRS of the catalogue”" in refusal("importcatalogue", INPUT=save(text), DATUM=datum)
    result = load(text, CRS="EPSG:32637")
    check(result, "EPSG:32637", BARE)
    assert result.warnings == []


def test_a_local_plane_has_no_crs(load):
    result = load("1,5.5,10.25,3.5\n2,6.5,11.25,4.5\n", LOCAL_PLANE=True)
    assert vertices(result.layer(), with_z=True).tolist() == [[10.25, 5.5, 3.5], [11.25, 6.5, 4.5]]
    assert not result.layer().crs().isValid()


def test_several_zones_are_brought_into_the_commonest_as_proj_does(load):
    mixed = np.vstack([oracle.convert(28407, 28406, POINTS[:1]), POINTS[1:]])
    result = load(listed(points=mixed))
    check(result, tolerance=1e-6)
    assert result.warned("1 point is listed in another zone (6)")
    in_six = oracle.convert(28407, 28406, POINTS)
    check(load(listed(points=mixed), CRS="EPSG:28406"), "EPSG:28406", in_six, 1e-6)


@pytest.mark.parametrize("zone", ["6", "6.0"])
def test_a_column_of_zones_outranks_the_zone_of_the_crs(load, zone):
    in_six = oracle.convert(28407, 28406, POINTS) - (6e6, 0, 0)
    text = listed("name,X,Y,H,zone", "{name},{north},{east},{h}," + zone, in_six)
    check(load(text, CRS="EPSG:28407"), tolerance=1e-6)


def test_latitudes_and_longitudes(load):
    text = listed("name,B,L,H", points=DEGREES)
    check(load(text), "EPSG:4284", DEGREES)
    check(load(text, CRS="EPSG:4326"), "EPSG:4326", DEGREES)
    projected = load(text, CRS="EPSG:28407")
    check(projected, tolerance=1e-6)
    assert projected.warned("taken on Pulkovo 1942")


def test_hemisphere_marks_give_the_order(load):
    result = load(
        "A;37°30′E;55°45′N\nB;37°30′ з.д.;55°45′ ю.ш.\nC;55°45′N;37°30′E\n", CRS="EPSG:4326"
    )
    assert vertices(result.layer()).tolist() == [[37.5, 55.75], [-37.5, -55.75]]
    assert column(result.layer("REJECTED"), "line") == [3]


def test_one_letter_for_a_three_does_not_exchange_the_axes_of_all_the_points(load):
    result = load("1;56 15 00;44 30 00\n2;56 15 5З;44 30 00\n3;56 30 00;44 45 00", CRS="EPSG:7683")
    assert vertices(result.layer())[[0, -1]].tolist() == [[44.5, 56.25], [44.75, 56.5]]
    assert result.warned("(line 2)")


def test_small_x_and_y_are_degrees_only_with_a_warning(load):
    assert load("name,X,Y\nA,50.5,100.5\n").warned("taken for degrees")


def test_packed_angles_only_on_request(load):
    text = "name,B,L\n" + "".join(f"p{n},55.45{n:02},37.30{n + 30}\n" for n in range(10))
    plain, packed = load(text), load(text, PACKED=True, CRS="EPSG:4284")
    assert vertices(plain.layer())[0].tolist() == [37.303, 55.45]
    assert plain.warned("DD.MMSS")
    assert gap(vertices(packed.layer())[0], (37.5 + 30 / 3600, 55.75)) < 1e-12
    assert packed.warnings == []


def test_every_bad_row_is_rejected_with_its_line_text_and_reason(load):
    bad = {
        "A,61819O2.110,7413001.5,150": "“61819O2.110” in column 2 “X”",
        "Берёзовка": "is empty",
        "B,6181902.110,413001.5,150": "not in zone 7",
        "C,7413001.5,6181902.110,150": "order of X and Y",
        "D,6181902.110,7413001.5,#REF!": "“#REF!” in column 4",
    }
    head, *rows = listed().splitlines()
    result = load("\n".join([head, *rows[:2], *bad, rows[2], *rows]))
    rejected = result.layer("REJECTED")
    assert (column(rejected, "line"), column(rejected, "text")) == ([4, 5, 6, 7, 8], list(bad))
    assert all(part in why for part, why in zip(bad.values(), column(rejected, "reason")))
    assert result.warned("5 rows are rejected")
    assert result.layer().featureCount() == 6


def test_duplicates_are_kept_and_flagged_across_batches(load):
    rows = [f"p{n % 5000},6181699.1,7413344.6" for n in range(5002)]
    result = load("\n".join(["name,X,Y", *rows]))
    flags = column(result.layer(), "duplicate")
    assert np.flatnonzero(flags).tolist() == [0, 1, 5000, 5001]
    assert result.warned("4 points have duplicate names (p0, p1")
    assert not QgsWkbTypes.hasZ(result.layer().wkbType())


def test_late_rows_still_decide_the_encoding_and_the_fields(save):
    rows = [f"p{n},6181699.1,7413344.6,,{n}" for n in range(5000)] + [
        "Сосновка,6181699,7413344,9,x"
    ]
    layer = imported(save("\n".join(["name,X,Y,H,code", *rows]), "cp866")).layer()
    assert (column(layer, "name")[-1], column(layer, "code")[-2:]) == ("Сосновка", ["4999", "x"])
    heights = vertices(layer, with_z=True)[:, 2]
    assert np.isnan(heights[0]) and heights[-1] == 9


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (listed() + "A,618169.089,7413344.62,1", "outside its zone or the area"),
        (listed() + "A,6181699.089,7413344.62,", "has no height"),
        (listed() + 'A,6181699.089,7413344.62,"1,234"', "“Decimal mark”"),
        ("Система координат СК-95\n" + listed(), "mentions СК-95"),
        ("МСК-50\n" + listed(), "mentions МСК-50"),
        (listed("name,X,Y,H (ft)"), "unit that is not converted"),
        (listed("name,X,Y,X2,Y2", "{name},{north},{east},{north},{east}"), "coordinates too"),
    ],
)
def test_a_doubt_is_one_warning(load, text, words):
    (warning,) = load(text).warnings
    assert words in warning


def test_every_guess_can_be_overridden(save):
    text = listed("title\nX|Y|c|d|e|f", "1000.5|2000.5|{h}|{east}|{north}|{name}")
    columns = {"NAME_COLUMN": "f", "NORTH_COLUMN": "5", "EAST_COLUMN": "D", "HEIGHT_COLUMN": "3"}
    path = save(text, "koi8-r")
    check(imported(path, ENCODING=5, SEPARATOR=5, DECIMAL=1, HEADER_LINE=2, **columns))
    plain = imported(save(listed()), NAME_COLUMN="0", HEIGHT_COLUMN="0", HEADER_LINE=0).layer()
    assert plain.fields().names() == ["name", "field_1", "field_2", "field_3", "field_4"]
    assert not QgsWkbTypes.hasZ(plain.wkbType())
    grouped = imported(save("A;1,234;5,678"), DECIMAL=1, LOCAL_PLANE=True)
    assert vertices(grouped.layer()).tolist() == [[5678, 1234]]


def test_awkward_headings_survive_a_geopackage(save, tmp_path):
    text = listed("name,X,Y,H,fid,NAME,geom,x", "{name},{north},{east},{h},a,b,c,d")
    result = imported(save(text), OUTPUT=str(tmp_path / "points.gpkg"))
    check(result)
    assert next(result.layer().getFeatures()).attributes()[-4:] == list("abcd")


@pytest.mark.parametrize(
    ("text", "parameters", "words"),
    [
        ("", {}, "is empty"),
        ("name,X,Y\n", {}, "No rows with two coordinates"),
        ("name,B,L\nA,55 61 00,37 00 00\nB,55 62 00,37 00 00", {}, "below 60"),
        ("name,X,Y,H\nA,6181699,089,7413344,620,156,2", {}, "more cells"),
        ("name,X,Y,Z\nA,2849917.1,2196316.9,5249048.0", {}, "geocentric"),
        ("name,X,Y\nA,470123.1,2190123.1", {}, "“CRS of the catalogue”"),
        (listed(), {"CRS": "EPSG:4326"}, "look like metres"),
        (listed(points=DEGREES), {"CRS": "EPSG:28407"}, "look like degrees"),
        (listed(), {"CRS": "EPSG:0"}, "“EPSG:0” is not a CRS"),
        (listed(), {"NORTH_COLUMN": "X"}, "two different columns"),
        (listed(), {"NAME_COLUMN": "код"}, "no column “код”"),
        (listed(), {"HEADER_LINE": 9}, "“Header line”"),
        (listed() + "1," * 20_000, {}, "Line 5 is longer than 20000"),
        ("1.5," * 600, {}, "more than 500 columns"),
        ("PK\x03\x04 cut short", {}, "cannot be read as an XLSX"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_refusals_name_the_cause(save, text, parameters, words):
    assert words in refusal("importcatalogue", INPUT=save(text), **parameters)


def test_files_that_are_missing_or_too_large_are_refused(tmp_path):
    path = tmp_path / "large.xlsx"
    assert "cannot be read" in refusal("importcatalogue", INPUT=str(path))
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/worksheets/sheet1.xml", bytes(options.MAX_UNPACKED_SIZE + 1))
    assert "unpacks to more than 200 MB" in refusal("importcatalogue", INPUT=str(path))
    with path.open("wb") as file:
        file.truncate(options.MAX_FILE_SIZE + 1)
    assert "larger than 500 MB" in refusal("importcatalogue", INPUT=str(path))
    path.unlink()


def test_cancel_stops_the_run(save):
    feedback = Feedback()
    feedback.progressChanged.connect(feedback.cancel)
    path = save("A,6181699.1,7413344.6\n" * 10_000)
    assert "Cancelled" in refusal("importcatalogue", INPUT=path, feedback=feedback)


def workbook(path, **sheets):
    """Each sheet is a row of headings and then rows; a column has its first value's type."""
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for title, (headings, *rows) in sheets.items():
        sheet = book.CreateLayer(title)
        for heading, value in zip(headings, rows[0]):
            kind = ogr.OFTString if isinstance(value, str) else ogr.OFTReal
            sheet.CreateField(ogr.FieldDefn(heading, kind))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for index, value in enumerate(row):
                feature.SetField(index, value)
            sheet.CreateFeature(feature)
    return path


@pytest.mark.parametrize("extension", ["xlsx", "ods"])
def test_workbooks(tmp_path, extension):
    rows = [[name, north, east, h] for name, (east, north, h) in zip(NAMES, POINTS.tolist())]
    path = workbook(
        tmp_path / f"книга.{extension}",
        Cover=[["About"], ["Made-up points"]],
        Points=[["Пункт", "X", "Y", "H"], *rows, [], ["bad", 6181699.0]],
        More=[["id", "X", "Y"], [12.0, 6181699.0, 7413344.0]],
    )
    result = imported(path)
    check(result)
    assert column(result.layer("REJECTED"), "line") == [6]
    assert result.warned("coordinates too: More")
    for sheet in ("more", "3"):
        assert column(imported(path, SHEET=sheet).layer(), "name") == ["12"]
    assert "Cover, Points, More" in refusal("importcatalogue", INPUT=str(path), SHEET="Other")
    check(imported(path.rename(tmp_path / "misnamed.csv")))


def test_a_workbook_whose_sheet_is_cut_short_is_refused(tmp_path):
    rows = [[f"p{n}", 6181699.0, 7413344.0] for n in range(500)]
    whole, cut = workbook(tmp_path / "a.xlsx", A=[["name", "X", "Y"], *rows]), tmp_path / "b.xlsx"
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(cut, "w") as target:
        for name in source.namelist():
            target.writestr(name, source.read(name)[: 20_000 if "sheet1" in name else None])
    assert "cannot be read" in refusal("importcatalogue", INPUT=str(cut))


@pytest.mark.parametrize("place", range(3))
@pytest.mark.parametrize(
    ("header", "good", "bad"),
    [
        ("name;B;L", "p{};55°46'00\"N;37°34'00\"E", "p;55°45'60\"N;37°33'00\"E"),
        ("name;B;L", "p{};55°46'00\"N;37°34'00\"E", "p;55°4O'00\"N;37°63'00\"E"),
        ("name;B;L", "p{};N 55 46 00;E 37 34 00", "p;N 55 46 61;E 37 34 61"),
        ("name,X,Y", "p{},6181699.089,7413344.620", "B,618x,7413344.620"),
        ("name,X,Y,code", "p{},6181699.089,7413344.620,x", "B,,7413344.620,L"),
    ],
)
def test_a_mistyped_row_is_rejected_and_never_taken_for_a_header(load, header, good, bad, place):
    rows = [good.format(number) for number in (1, 2)]
    result = load("\n".join([header, *rows[:place], bad, *rows[place:]]))
    assert column(result.layer(), "name") == ["p1", "p2"]
    assert column(result.layer("REJECTED"), "line") == [place + 2]


def test_a_first_row_without_coordinates_is_rejected(load):
    result = load(listed("name,X,Y,H\nБерёзовка,утрачен,,"))
    assert column(result.layer("REJECTED"), "line") == [2]


@pytest.mark.parametrize("number", ["{i}", "{i}07"])
@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("N;Север;Восток", "{north};{east}"),
        ("N;Восток;Север", "{east};{north}"),
        ("N;Northing;Easting", "{north};{east}"),
        ("N;N;E", "{north};{east}"),
    ],
)
def test_a_column_of_numbers_headed_n_is_not_the_northing(load, header, row, number):
    lines = [f"{number};{row}".format(i=i, east=e, north=n) for i, (e, n, _) in enumerate(BARE, 1)]
    result = load("\n".join([header, *lines]), LOCAL_PLANE=True)
    assert gap(vertices(result.layer()), BARE[:, :2]) == 0
    assert column(result.layer(), "name") == [number.format(i=i) for i in (1, 2, 3)]


@pytest.mark.parametrize(
    ("row", "point", "doubted"),
    [
        ("1.1,55.75,37.62,156.2", (37.62, 55.75), True),
        ("1.1,55.75,37.62", (37.62, 55.75), True),
        ("1.1,1200.5,3400.2,156.2", (3400.2, 1200.5), True),
        ("1200.5,3400.2,156.2", (3400.2, 1200.5), True),
        ("55.751,37.621,156.2", (37.621, 55.751), False),
        ("a,1200.5,3400.2,156.2", (3400.2, 1200.5), False),
    ],
)
def test_names_with_a_point_in_them_are_not_coordinates(load, row, point, doubted):
    result = load(row, LOCAL_PLANE=True, AXIS_ORDER=1)
    assert vertices(result.layer()).tolist() == [list(point)]
    assert bool(result.warned("No heading tells")) == doubted


def test_a_plane_pair_that_is_passed_over_for_want_of_a_crs_is_named(load):
    assert load("№;X;Y;Ш;Д\n1;481699,1;2213344,6;45;60").warned("2 “X” and 3 “Y”")


@pytest.mark.parametrize(
    ("title", "given", "doubted"),
    [
        ("", {}, True),
        ("СК-42", {}, False),
        ("", {"CRS": "EPSG:4284"}, False),
        ("", {"DATUM": 2}, False),
    ],
)
def test_degrees_are_not_taken_for_sk42_in_silence(load, title, given, doubted):
    result = load(listed(f"{title}\nname,B,L,H", points=DEGREES), **given)
    assert bool(result.warned("from GNSS")) == doubted
