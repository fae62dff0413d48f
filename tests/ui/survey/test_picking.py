"""Taking A and B from the map."""

import pytest
from qgis.core import QgsPointXY, QgsSnappingConfig, QgsTolerance
from qgis.gui import QgsMapToolZoom, QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

import oracle
from figures import TYPED_ANGLES
from gausskruger.ui.shared.widgets import Notes, Tone
from support import crs_of, make_layer, point_layer

NOWHERE = 7412000, 6181800


def place_of(user, name):
    return tuple(user.dock.outcome.inputs.points[name].place)


def snap_to_all_layers(user):
    config = QgsSnappingConfig(user.project)
    config.setEnabled(True)
    config.setMode(QgsSnappingConfig.SnappingMode.AllLayers)
    config.setTolerance(12)
    config.setUnits(QgsTolerance.UnitType.Pixels)
    user.snapping.setConfig(config)


@pytest.mark.parametrize("crs", [28407, 3857, 4326])
def test_a_snap_takes_the_features_exact_coordinates_and_name(user, crs):
    user.show_map(crs)
    user.press("pick")
    user.hover(user.A)
    assert user.dock.tool.indicator.isVisible()
    user.click(user.A)
    assert "known point B" in user.notes()
    user.click(user.B)
    assert (place_of(user, "A"), place_of(user, "B")) == (user.A, user.B)
    assert user.dock.outcome.inputs.crs.authid() == "EPSG:28407"
    assert user.widget("A.north").text() == "6180981.469"
    assert "From “input”: A = Горка, B = <b>Mill" in user.notes()
    assert "pixel" not in user.notes()
    assert user.canvas.mapTool() is user.pan
    assert user.dock.focusWidget().objectName() == "PA"


def test_the_projects_snapping_reaches_other_vertices(user):
    corner = 7412000.123456, 6181800.654321
    ring = f"Polygon((7411500 6182000, 7412500 6182000, {corner[0]} {corner[1]}, 7411500 6182000))"
    parcel = make_layer(28407, [ring], cadastral=["50:21:01"])
    user.project.addMapLayer(parcel)
    user.canvas.setLayers([parcel])
    user.show_map(3857)
    snap_to_all_layers(user)
    user.pick("pickA", corner)
    assert place_of(user, "A") == corner
    assert "A = 50:21:01" in user.notes()


@pytest.mark.parametrize("snapping", [False, True])
def test_b_comes_from_the_layer_of_a_where_two_overlap(user, snapping):
    # A copy as another datum shift draws it: the nearer of the two to the click at B alone.
    (east_a, north_a), (east_b, north_b) = user.A, user.B
    copy = point_layer(28407, [(east_a - 2.5, north_a), (east_b + 2.5, north_b)])
    copy.setName("copy")
    user.project.addMapLayer(copy)
    user.canvas.setLayers([copy, user.layer])
    if snapping:
        snap_to_all_layers(user)
    user.pick("pickB", user.B)
    assert "From “copy”" in user.notes()
    user.pick("pick", user.A, user.B)
    assert (place_of(user, "A"), place_of(user, "B")) == (user.A, user.B)
    user.pick("pickB", user.B)
    assert place_of(user, "B") == user.B
    assert "copy" not in user.notes()


def test_every_warning_of_the_dock_is_in_its_report(user):
    other = point_layer(4284, oracle.convert(28407, 4284, [user.B]))
    other.setName("in degrees")
    user.project.addMapLayer(other)
    user.pick("pickA", user.A)
    user.canvas.setLayers([other])
    user.pick("pickB", user.B)
    user.pick("plan", (7411700, 6181900), (7412700, 6181700))
    user.type(**TYPED_ANGLES, sigma="90", distance="1200")
    shown = [n for notes in user.dock.findChildren(Notes) for n in notes.notes]
    doubts, report = [note.text for note in shown if note.tone is Tone.DOUBT], user.report()
    assert len(doubts) == 4  # B's CRS, the error, the distance, the rough places
    assert all(f'"warning">{doubt}<' in report for doubt in doubts)
    assert "Горка, from the layer “input”" in report
    assert "from the layer “in degrees”" in report


def test_an_unsnapped_click_is_flagged(user):
    user.pick("pick", NOWHERE, user.B)
    pixel = user.canvas.mapUnitsPerPixel()
    assert QgsPointXY(*place_of(user, "A")).distance(QgsPointXY(*NOWHERE)) < 4 * pixel
    assert f"A: not snapped, so only as good as a pixel, about {pixel:.2g} m" in user.notes()


def test_typing_over_a_snapped_point_drops_its_name(user):
    user.pick("pick", user.A, user.B)
    user.type(A_north="6 180 000,5")
    assert tuple(user.dock.outcome.places["A"]) == (user.A[0], 6180000.5)
    assert "Горка" not in user.notes()


def test_another_crs_converts_picked_points_and_says_so(user):
    user.pick("pick", user.A, user.B)
    user.dock.findChild(QgsProjectionSelectionWidget).setCrs(crs_of(4284))
    assert user.widget("A.north").text().startswith("55.74")
    assert "A, B: picked in another CRS" in user.notes()


def test_picking_after_the_example_leaves_its_plain_plane(user):
    user.press("example")
    user.show_map(28407)
    user.pick("pick", user.A, user.B)
    assert user.dock.outcome.inputs.crs.authid() == "EPSG:28407"


@pytest.mark.parametrize(
    "cancel",
    [
        pytest.param(lambda u: QTest.keyClick(u.canvas, Qt.Key.Key_Escape), id="Esc on the map"),
        pytest.param(lambda u: QTest.keyClick(u.widget("PA"), Qt.Key.Key_Escape), id="in the dock"),
        pytest.param(lambda u: u.click(NOWHERE, Qt.MouseButton.RightButton), id="right click"),
        pytest.param(lambda u: u.press("pick"), id="the button again"),
        pytest.param(lambda u: u.toggle_dock(), id="hiding the dock"),
    ],
)
def test_cancelling_restores_the_previous_tool(user, cancel):
    user.pick("pick", user.A)
    user.hover(user.B)
    cancel(user)
    assert user.canvas.mapTool() is user.pan
    assert not user.widget("pick").isChecked()
    assert user.dock.tool.indicator is None
    assert set(user.dock.outcome.places) == {"A"}


def test_choosing_another_tool_ends_the_picking(user):
    user.press("pick")
    zoom = QgsMapToolZoom(user.canvas, False)
    user.canvas.setMapTool(zoom)
    assert user.canvas.mapTool() is zoom
    assert not user.widget("pick").isChecked()
