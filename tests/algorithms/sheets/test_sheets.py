"""`mapsheets` and `findsheets`."""

import pytest
from pyproj import Transformer
from qgis.core import QgsProcessingException

from support import Feedback, column, make_layer, refusal, run

N37 = "36,42,52,56 [EPSG:4284]"


def bounds(layer):
    boxes = (feature.geometry().boundingBox() for feature in layer.getFeatures())
    return [(b.xMinimum(), b.xMaximum(), b.yMinimum(), b.yMaximum()) for b in boxes]


def names(**parameters):
    return column(run("mapsheets", **parameters).layer(), "name")


def test_sheets_tile_their_parent_in_the_order_of_their_numbers():
    result = run("mapsheets", EXTENT=N37, SCALE=3)
    layer = result.layer()
    assert column(layer, "name") == [f"N-37-{number}" for number in range(1, 145)]
    assert set(column(layer, "zone")) == {7}
    assert set(column(layer, "scale")) == {100_000}
    assert bounds(layer)[3] == pytest.approx((37.5, 38, 55 + 2 / 3, 56), abs=1e-12)
    assert sum(feature.geometry().area() for feature in layer.getFeatures()) == pytest.approx(24)
    assert all(feature.geometry().isGeosValid() for feature in layer.getFeatures())
    assert not result.warnings


@pytest.mark.parametrize(("datum", "code"), [(0, 4284), (1, 4200), (2, 7683)])
def test_frames_are_in_the_chosen_datum_and_labelled(datum, code):
    layer = run("mapsheets", EXTENT=f"36,42,52,56 [EPSG:{code}]", DATUM=datum).layer()
    assert layer.crs().authid() == f"EPSG:{code}"
    assert bounds(layer) == [(36, 42, 52, 56)]
    assert layer.labelsEnabled()
    assert layer.labeling().settings().fieldName == "name"


@pytest.mark.parametrize("code", [4284, 4326, 3857, 28407, 20907])
def test_an_extent_in_any_crs_finds_the_same_plan(code):
    """10 m inside a corner of the plan, where leaving out the shift from WGS 84 would miss it."""
    east, north = Transformer.from_crs(4284, code, always_xy=True).transform(37.61474, 55.7501)
    extent = f"{east},{east + 1e-7},{north},{north + 1e-7} [EPSG:{code}]"
    assert names(EXTENT=extent, SCALE=8) == ["N-37-4-(180-и)"]


def test_an_extent_may_be_a_layer_of_one_point_or_have_no_crs():
    assert names(EXTENT=make_layer(4284, ["Point(37.61556 55.75222)"]), SCALE=3) == ["N-37-4"]
    assert names(EXTENT="36,42,52,56") == ["N-37"]


def test_northern_sheets_are_merged_unless_that_is_turned_off():
    extent = "37,43,59,61 [EPSG:4284]"
    assert names(EXTENT=extent) == ["P-37,38", "O-37", "O-38"]
    assert names(EXTENT=extent, MERGE=False) == ["P-37", "P-38", "O-37", "O-38"]


def test_an_extent_may_cross_180_degrees():
    assert names(EXTENT="179,181,53,54 [EPSG:4284]") == ["N-60", "N-1"]
    assert names(EXTENT="30600000,30800000,5900000,6000000 [EPSG:28430]") == ["N-60", "N-1"]


def test_an_extent_round_the_pole_takes_whole_rows():
    result = run("mapsheets", EXTENT="-400000,400000,-400000,400000 [EPSG:3995]")
    assert column(result.layer(), "name") == [
        f"V-{n},{n + 1},{n + 2},{n + 3}" for n in range(1, 60, 4)
    ]
    assert result.warned("Sheets end at 88°")


@pytest.mark.parametrize("view", ["-400,400,-200,200 [EPSG:4326]", "-3e7,3e7,-3e7,3e7 [EPSG:3857]"])
def test_a_view_wider_than_the_world_takes_the_world(view):
    found = names(EXTENT=view)
    assert len(set(found)) == len(found) == 2130


def test_a_view_may_lie_beyond_the_zone_of_its_crs():
    assert names(EXTENT="8100000,8101000,7200000,7201000 [EPSG:28407]") == ["Q-39,40"]


def test_an_extent_on_a_datum_with_no_known_shift_is_warned_of():
    result = run("mapsheets", EXTENT="37,38,53,54 [EPSG:4044]")
    assert column(result.layer(), "name") == ["N-37"]
    assert result.warned("No datum shift")


def test_over_a_million_sheets_are_refused_with_the_count_before_any_is_written(tmp_path):
    path = tmp_path / "sheets.gpkg"
    message = refusal("mapsheets", EXTENT="36,48,48,56 [EPSG:4284]", SCALE=8, OUTPUT=str(path))
    assert str(4 * 144 * 256 * 9) in message
    assert not path.exists()
    world = refusal("mapsheets", EXTENT="-180,180,-90,90 [EPSG:4284]", SCALE=8)
    assert str(2640 * 144 * 256 * 9) in world


@pytest.mark.parametrize(
    ("extent", "words"),
    [
        ("7400000,7500000,6100000,6200000 [EPSG:4284]", "does not fit its CRS"),
        ("36,42,52,56 [EPSG:28407]", "does not fit its CRS"),
        ("-9e7,9e7,-9e7,9e7 [EPSG:28407]", "does not fit its CRS"),
        ("36,42,88.5,89 [EPSG:4284]", "Sheets end at 88°"),
    ],
)
def test_a_bad_extent_is_refused_by_name(extent, words):
    message = refusal("mapsheets", EXTENT=extent)
    assert message.startswith("Extent: ")
    assert words in message


def test_an_empty_layer_is_no_extent():
    assert "empty" in refusal("mapsheets", EXTENT=make_layer(4284, [], kind="Point"))


def test_it_can_be_cancelled():
    feedback = Feedback()
    feedback.progressChanged.connect(feedback.cancel)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("mapsheets", feedback, EXTENT=N37, SCALE=8)


def test_names_of_mixed_scales_are_found_in_order_and_once(tmp_path):
    text = "N-37-004\r\n\r\n u-37,38,39,40 ; N-37-4\nN-37-4-(180-и)\nA-1(ЮП)"
    result = run("findsheets", NAMES=text, OUTPUT=str(tmp_path / "листы.gpkg"))
    layer = result.layer()
    assert column(layer, "name") == ["N-37-4", "U-37,38,39,40", "N-37-4-(180-и)", "A-1(ЮП)"]
    assert column(layer, "zone") == [7, 7, 7, 31]
    assert column(layer, "scale") == [100_000, 1_000_000, 2_000, 1_000_000]
    assert bounds(layer)[1::2] == [(36, 60, 80, 84), (-180, -174, -4, 0)]
    assert "N-37-004 → N-37-4" in result.log
    assert not result.warnings


def test_a_part_of_a_merged_sheet_finds_the_whole_unless_merging_is_off():
    assert column(run("findsheets", NAMES="P-37-II").layer(), "name") == ["P-37-I,II"]
    single = run("findsheets", NAMES="P-37-II", MERGE=False).layer()
    assert bounds(single) == [pytest.approx((37, 38, 63 + 1 / 3, 64))]


def test_names_with_two_readings_get_one_warning():
    (warning,) = run("findsheets", NAMES="N-37-B\nН-37\nN-37-A").warnings
    assert warning.startswith("2 names can be read in two ways: N-37-B → N-37-В, Н-37 → H-37.")


def test_a_bad_name_is_refused_with_its_line():
    assert "Sheet names: Line 3: “N-37-145”" in refusal("findsheets", NAMES="\nN-37\nN-37-145")
    assert "No name is given" in refusal("findsheets", NAMES=" ;\n")
