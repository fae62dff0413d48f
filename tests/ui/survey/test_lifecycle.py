"""Saving with the project, and leaving nothing behind."""

import json
from pathlib import Path

import pytest

import oracle
from figures import TYPED_ANGLES
from gausskruger.ui.survey import storage
from gausskruger.ui.survey.preview import Preview
from support import crs_of, gap

# Entries that release 1.0.0 wrote, with the results that its dock showed. They must always load.
RELEASED = json.loads(Path(__file__).with_name("state-1.json").read_text(encoding="utf-8"))
SAVED = RELEASED["planned"]["entry"]


def saved_text(project):
    return project.readEntry("gausskruger", "hansen")[0]


def test_the_inputs_come_back_with_the_project(user, tmp_path):
    user.pick("pick", user.A, (7413000, 6181300))
    user.pick("plan", user.P, user.Q)
    user.project.setDirty(False)
    user.type(**TYPED_ANGLES, distance="bad")
    assert user.project.isDirty()
    before = user.dock.outcome.inputs, user.results(), user.notes()
    path = str(tmp_path / "участок.qgz")
    assert user.project.write(path)

    user.press("pick")
    user.project.clear()
    assert not user.dock.preview.places
    assert not user.widget("PA").text()
    assert user.canvas.mapTool() is user.pan
    assert not saved_text(user.project)
    assert user.project.read(path)
    assert (user.dock.outcome.inputs, user.results(), user.notes()) == before
    assert not user.project.isDirty()


def test_saved_inputs_outlive_a_save_in_which_the_dock_was_never_opened(desktop, tmp_path):
    path = str(tmp_path / "site.qgs")
    desktop.project.writeEntry("gausskruger", "hansen", json.dumps(SAVED))
    for _ in range(2):
        assert desktop.project.write(path)
        assert desktop.project.read(path)
    assert desktop.dock is None
    desktop.toggle_dock()
    assert desktop.results()[1] == ("X (north)", "6180139.044", "6180146.271")
    assert json.loads(saved_text(desktop.project)) == SAVED  # until the first edit


@pytest.mark.parametrize("name", RELEASED)
def test_state_1_opens_whole_and_is_saved_as_state_2(desktop, name):
    old, shown = RELEASED[name]["entry"], RELEASED[name]["shown"]
    desktop.project.writeEntry("gausskruger", "hansen", json.dumps(old))
    desktop.toggle_dock()
    assert [[cell.replace(";", ",") for cell in row] for row in desktop.results()] == shown
    desktop.type(sigma=desktop.widget("sigma").text())
    new = json.loads(saved_text(desktop.project))
    sheet = new["sheets"]["hansen"]
    points = {**new["known"], **sheet["plan"]}
    carried = {
        **new,
        **sheet,
        "sigma": float(new["sigma"]),
        "points": {n: {key: points[n][key] for key in one} for n, one in old["points"].items()},
    }
    assert crs_of(new["crs"]) == crs_of(old["crs"])
    assert {key: carried[key] for key in old} == {**old, "version": 2, "crs": new["crs"]}


def test_every_problems_inputs_come_back(user):
    user.pick("pick", user.A, user.B)
    user.type(**TYPED_ANGLES, distance="1126,2", distance_sigma="0,01", height="150", P_name="101")
    user.press("use_distance")
    user.choose("problem", 2)
    user.type(C_north="6179000", C_east="7412000", PA="10")
    user.pick("plan", user.P)
    before = user.dock.outcome.inputs
    assert storage.load(user.project) == before
    assert before.known["A"].layer == "input"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (json.dumps({"version": 3}), "newer version"),
        ("{", "cannot be read"),
        ("[]", "cannot be read"),
        (json.dumps({**SAVED, "angles": {"textbook": []}}), "cannot be read"),
        (json.dumps({**SAVED, "crs": "EPSG:999999"}), "cannot be read"),
        (json.dumps({**SAVED, "sigma": None}), "cannot be read"),
    ],
)
def test_inputs_that_cannot_be_read_are_left_as_they_are(desktop, text, words):
    desktop.project.writeEntry("gausskruger", "hansen", text)
    desktop.toggle_dock()
    desktop.show_control_points()
    assert words in desktop.notes()
    assert saved_text(desktop.project) == text


def test_a_changed_project_crs_moves_the_preview_and_not_the_result(user):
    user.pick("pick", user.A, user.B)
    user.type(**TYPED_ANGLES)
    before = user.results()
    user.show_map(4284)
    assert user.results() == before
    expected = oracle.convert(28407, 4284, [user.P])
    assert gap(tuple(user.dock.preview.places["P"]), expected) < 1e-6


def test_the_preview_is_painted_only_while_the_dock_is_shown(user):
    def reddish():
        user.canvas.waitWhileRendering()
        pixel = user.dock.preview.toCanvasCoordinates(user.dock.preview.places["P"]).toPoint()
        colour = user.canvas.grab().toImage().pixelColor(pixel)
        return colour.red() > 2 * colour.blue()

    user.press("example")
    assert reddish()
    user.toggle_dock()
    assert not reddish()
    user.toggle_dock()
    assert reddish()
    user.dock.close()
    assert not reddish()
    assert not user.action.isChecked()


def test_unloading_leaves_nothing_and_reloading_finds_the_inputs(desktop):
    items = len(desktop.canvas.scene().items())
    desktop.toggle_dock()
    desktop.show_control_points()
    desktop.pick("pick", desktop.A)
    desktop.hover(desktop.B)
    assert any(isinstance(item, Preview) for item in desktop.canvas.scene().items())

    desktop.plugin.unload()
    assert len(desktop.canvas.scene().items()) == items
    assert desktop.canvas.mapTool() is desktop.pan
    assert (desktop.dock, desktop.toolbar.actions(), desktop.menu.actions()) == (None, [], [])
    desktop.show_map(3857)

    desktop.plugin.initGui()
    desktop.action.trigger()
    assert desktop.widget("A.north").text() == "6180981.469"
