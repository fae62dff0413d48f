"""The dock and the map: the cursor, picks, the marker, layers and the clipboard."""

import pytest
from pyproj import Transformer
from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import QLocale, Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from local_oracles import REGIONAL, STANDARD, define
from support import crs_of, gap, point_layer, run, vertices

SHIFT = Qt.KeyboardModifier.ShiftModifier


def by_tool(algorithm, crs, place, **parameters):
    east, north = vertices(run(algorithm, INPUT=point_layer(crs, [place]), **parameters).layer())[0]
    return f"{north:.3f}\t{east:.3f}"


@pytest.mark.parametrize("crs", [28407, 4326, 3857, 32637])
def test_the_cursor_is_followed_as_the_tool_would_project_it(user, crs):
    user.show_map(crs)
    user.press("follow")
    for mark in user.MARKS:
        place = user.hover(mark)
        QTest.qWait(80)
        assert user.text("lower") == by_tool("project", crs, (place.x(), place.y()))
    assert user.canvas.mapTool() is user.pan
    assert not user.dock.marker.places


def test_a_map_on_a_third_datum_names_both_shifts(user):
    user.use(upper=20007, lower=4326)
    user.press("follow")
    place = user.hover(user.MARKS[0])
    assert user.text("upper") == by_tool("project", 28407, (place.x(), place.y()), DATUM=1)
    assert "about 3 m" in user.facts()
    assert "about 1 m" in user.facts()


def test_a_flood_of_moves_is_read_at_its_start_and_its_end(user):
    user.press("follow")
    readings = []
    user.dock.follower.moved.connect(readings.append)
    places = [user.hover((7411000 + 10 * step, 6181000)) for step in range(100)]
    QTest.qWait(120)
    assert [reading.place for reading in readings] == [places[0], places[-1]]


def test_following_covers_typed_text_and_typing_ends_it(user):
    user.paste("upper", "1 55.75 37.61\n2 55.76 37.62")
    user.press("follow")
    user.hover(user.MARKS[0])
    assert "\n" not in user.text("upper")
    user.press("follow")
    assert user.text("upper") == "1 55.75 37.61\n2 55.76 37.62"

    user.press("follow")
    user.type("lower.text", "6181699 7413344")
    user.hover(user.MARKS[0])
    QTest.qWait(80)
    assert (user.text("lower"), user.widget("follow").isChecked()) == ("6181699 7413344", False)


def test_a_click_snaps_to_the_layers_own_coordinates_and_shift_makes_a_list(user):
    user.show_map(3857)
    user.press("pick")
    user.click(user.MARKS[1])
    user.click(user.MARKS[0])
    assert user.text("lower") == "Горка\t6180981.469\t7411301.796"
    user.click(user.MARKS[1], modifier=SHIFT)
    assert user.text("lower").split("\n")[1] == "=Mill\t6180994.930\t7413052.903"
    assert "Not snapped" not in user.notes()

    user.choose("lower.system", "SK-95, the point's own 6°")  # the points stay where they are
    assert by_tool("project", 28407, user.MARKS[0], DATUM=1) in user.text("lower")
    user.click((7412000, 6180000))
    assert "Not snapped" in user.notes()
    QTest.keyClick(user.canvas, Qt.Key.Key_Escape)
    assert (user.canvas.mapTool(), user.widget("pick").isChecked()) == (user.pan, False)


@pytest.mark.parametrize(("shift", "told"), [(REGIONAL, True), (STANDARD, False)])
def test_an_own_shift_that_the_two_sides_pass_by_is_told(user, shift, told):
    grid = {"CENTRAL_MERIDIAN": "39", "FALSE_EASTING": 7_500_000}
    crs = define(HELMERT=" ".join(map(str, shift)), **grid)["OUTPUT_CRS"]
    user.layer.setCrs(crs_of(crs))
    user.show_map(crs)
    user.press("pick")
    user.click(user.MARKS[0])
    assert ("is not used between" in user.notes()) == told
    user.use(lower=crs)
    assert "is not used between" not in user.notes()


def test_a_map_without_a_crs_is_not_guessed_at(user):
    user.layer.setCrs(crs_of(None))
    user.show_map(None)
    user.press("follow")
    user.hover(user.MARKS[0])
    assert "project has no CRS" in user.notes()
    user.press("pick")
    user.click(user.MARKS[0])
    assert "“input” has no CRS" in user.notes()
    assert user.text("upper") + user.text("lower") == ""


def test_enter_goes_to_the_point_and_marks_it_on_any_map(user):
    user.show_map(3857)
    user.canvas.zoomScale(5e6)
    user.paste("upper", "59.94 30.31")
    QTest.keyClick(user.widget("upper.text"), Qt.Key.Key_Return)
    expected = QgsPointXY(*Transformer.from_crs(4326, 3857).transform(59.94, 30.31))
    assert user.canvas.center().distance(expected) < 1e-3
    assert user.dock.marker.places[0].distance(expected) < 1e-3
    assert user.canvas.scale() == pytest.approx(25_000, rel=1e-3)
    centre = user.canvas.viewport().rect().center()
    assert user.canvas.grab().toImage().pixelColor(centre).green() < 150

    user.canvas.setDestinationCrs(crs_of(4326))
    assert user.dock.marker.places[0].distance(QgsPointXY(30.31, 59.94)) < 1e-9


def test_go_to_shows_a_whole_list(user):
    user.paste("lower", "6181699 7413344")
    QTest.keyClick(user.widget("lower.text"), Qt.Key.Key_Return, SHIFT)
    QTest.keyClicks(user.widget("lower.text"), "6100000 8400000")
    user.press("go")
    places = user.dock.marker.places.values()
    assert [user.canvas.extent().contains(place) for place in places] == [True, True]


def test_it_says_when_qgis_draws_by_another_shift(user):
    """QGIS takes zone 8 to WGS 84 by EPSG:15865, and zone 7 by a set close to the standard's."""
    user.show_map(3857)
    user.paste("upper", "55.75 44.02")
    ours = user.numbers("lower")
    place = Transformer.from_pipeline("EPSG:15865").transform(55.75, 44.02, direction="INVERSE")
    theirs = Transformer.from_crs(4284, 28408).transform(*place)
    assert f"{gap(ours, theirs):.2f} m apart" in user.notes()


def test_the_copy_keeps_its_rows_and_takes_the_locales_decimal_mark(user):
    user.use(upper=28407)
    text = "Name;X;Y;H\n=A1;6181699.09;7413344.62;150.5\nb;618x;7413344;1\n1.2;6181000;7413000;-2"
    user.paste("upper", text)
    QLocale.setDefault(QLocale("de_DE"))
    try:
        user.choose("decimal", "as in QGIS")
        user.press("lower.copy")
    finally:
        QLocale.setDefault(QLocale("en_GB"))
    assert QApplication.clipboard().text() == (
        "'=A1\t6181699,090\t7413344,620\t150,5\n\n1.2\t6181000,000\t7413000,000\t-2\n"
    )


def test_points_are_added_as_a_layer_for_each_zone(user):
    user.paste("lower", "а 6181699.09 7413344.62 150\nб 6100000 8400000 151")
    user.press("lower.add")
    layers = [node.layer() for node in user.project.layerTreeRoot().findLayers()[:2]]
    assert [(layer.crs().authid(), next(layer.getFeatures()).attributes()) for layer in layers] == [
        ("EPSG:28408", ["б", 6100000, 8400000, 151]),
        ("EPSG:28407", ["а", 6181699.09, 7413344.62, 150]),
    ]
    assert vertices(layers[1]).tolist() == [[7413344.62, 6181699.09]]
    assert "temporary" in user.notes()


def test_the_zone_of_the_point_becomes_the_projects_crs(user):
    assert not user.widget("lower.adopt").isEnabled()
    user.paste("upper", "55.75 44.02")
    user.press("lower.adopt")
    assert user.project.crs().authid() == "EPSG:28408"
