"""The dock's other problems, named points, and the adjusted distance."""

import random

import pytest
from qgis.core import QgsPointXY
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from figures import TYPED_ANGLES, Ground, point_parameters
from gausskruger.core.survey.problems import HANSEN, INTERSECTION, RESECTION
from gausskruger.ui.shared.widgets import Field
from gausskruger.ui.survey import storage
from support import column, crs_of, gap, point_layer, run, vertices

FIGURE = {"A": 900 - 700j, "B": 800 + 900j, "C": -700 + 200j, "P": 100 - 50j, "Q": -100 + 800j}
# (north, east). The intersection's angles are published to 1″, which is 5 mm there.
PUBLISHED = [(139.045, 655.819, 0.001), (139.045, 655.819, 0.005), (2775.210, 89398.550, 0.001)]


@pytest.fixture
def ground(user):
    """A figure of true geodesics on the map, 87 km from the central meridian."""
    laid = Ground("EPSG:28407", 55.742, 37.605, FIGURE)
    user.layer = point_layer(28407, [laid.places[name] for name in "ABC"], name=["1", "2", "3"])
    user.project.addMapLayer(user.layer)
    user.canvas.setLayers([user.layer])
    return laid


def type_angles(user, angles):
    fields = user.dock.form.angles.fields
    user.type(**{field.objectName(): f"{angle:.9f}" for field, angle in zip(fields, angles)})


@pytest.mark.parametrize(
    ("index", "problem", "clockwise"), [(1, INTERSECTION, 0), (2, RESECTION, 1)]
)
def test_picked_points_and_field_angles_give_the_true_point(
    user, ground, index, problem, clockwise
):
    user.choose("problem", index)
    user.pick("pick", *(ground.places[name] for name in problem.known))
    user.choose("entry", clockwise)
    type_angles(user, ground.angles(problem))
    for entry in reversed(range(user.widget("entry").count())):
        user.choose("entry", entry)
        assert ground.miss("P", *user.dock.outcome.places["P"]) < 1e-5
    assert bool(user.dock.preview.circle) == (problem is RESECTION)
    assert not user.widget("distance").isVisible()
    user.press("add")
    group = user.project.layerTreeRoot().children()[0]
    assert group.name() == user.dock.windowTitle() != "Hansen's resection"
    assert ground.miss("P", *vertices(group.children()[0].layer())[0]) < 1e-5
    assert "sine rule" in user.report()


@pytest.mark.parametrize("index", [1, 2])
def test_a_plan_takes_one_rough_place(user, ground, index):
    user.choose("problem", index)
    user.pick("pick", *(ground.places[name] for name in "ABC"[: index + 1]))
    user.pick("plan", ground.places["P"])
    assert user.results()[0] == ("Plan", "P")
    assert user.canvas.mapTool() is user.pan


def test_a_bad_resection_marks_its_field_or_says_why(user):
    user.choose("problem", 2)
    user.type(A_north="1000", A_east="0", B_north="0", B_east="1000", C_north="-1000", C_east="0")
    user.dock.edit(user.dock.outcome.inputs._replace(crs=crs_of(None)))
    user.type(PA="45", PB="90", PC="135")
    assert "danger circle" in user.notes()
    user.type(PA="0", PB="90", PC="10")
    assert user.widget("PC").fault


def test_each_problem_keeps_its_own_angles_and_hansens_comes_first(user):
    assert user.dock.windowTitle() == "Hansen's resection"
    user.pick("pick", user.A, user.B)
    user.type(**TYPED_ANGLES)
    before = user.results()
    user.choose("problem", 2)
    assert (user.widget("PA").text(), user.widget("A.north").text()) == ("", "6180981.469")
    user.type(PA="1", C_north="junk")
    user.choose("problem", 0)
    assert user.results() == before
    assert user.widget("add").isEnabled()


@pytest.mark.parametrize("crs", [28407, 4326])
@pytest.mark.parametrize("index", range(3))
def test_each_example_gives_its_published_point_on_any_map(user, index, crs):
    user.show_map(crs)
    user.choose("problem", index)
    user.press("example")
    north, east, tolerance = PUBLISHED[index]
    found = user.dock.outcome.places["P"]
    assert gap((found.y() % 10_000, found.x() % 10_000), (north, east % 10_000)) < tolerance
    assert 3_000 < user.canvas.scale() < 100_000
    assert all(map(user.canvas.extent().contains, user.dock.preview.places.values()))
    assert ("The map is in degrees" in user.notes()) == (crs == 4326)
    assert not user.dock.outcome.doubts


def test_names_reach_the_layers_the_report_and_the_clipboard(user):
    user.press("example")
    user.type(P_name="Т1", Q_name=" Т1")
    assert "both called “Т1”" in user.notes()
    assert not user.widget("add").isEnabled()
    user.type(Q_name="Т2")
    user.press("copy")
    assert "\nТ2\t146.270\t" in QApplication.clipboard().text()
    assert "Q: Т2" in user.report()
    user.press("add")
    points = user.project.layerTreeRoot().children()[0].children()[0].layer()
    assert column(points, "name") == ["Т1", "Т2"]


def test_a_copied_name_is_no_formula_and_a_negative_coordinate_stays_a_number(user):
    user.press("example")
    user.type(A_north="-18.531", B_north="-5.070", P_name="=A1")  # 1 km to the south
    user.press("copy")
    assert "\n'=A1\t-860.955\t655.819\t" in QApplication.clipboard().text()


def test_the_distance_is_adjusted_on_request_as_the_tool_does_it(user, ground):
    user.pick("pick", ground.places["A"], ground.places["B"])
    angles, measured = ground.angles(HANSEN), round(ground.distance("P", "Q") + 0.05, 3)
    type_angles(user, angles)
    user.type(distance=str(measured), height="100", distance_sigma="0,003")
    assert ground.miss("P", *user.dock.outcome.places["P"]) < 1e-5
    user.press("use_distance")
    assert "It is adjusted with the angles" in user.notes()
    tool = run(
        "hansen",
        CRS="EPSG:28407",
        **point_parameters(ground.places, "AB"),
        **{f"ANGLE_{ray}": f"{angle:.9f}" for ray, angle in zip(TYPED_ANGLES, angles)},
        DISTANCE_PQ=measured,
        DISTANCE_SIGMA=0.003,
        HEIGHT=100,
        USE_DISTANCE=True,
    )
    places = [tuple(user.dock.outcome.places[name]) for name in "PQ"]
    assert gap(places, vertices(tool.layer())) < 1e-6
    assert ground.miss("P", *places[0]) > 0.005
    assert "P–Q adjusted, on the ellipsoid" in user.report()


def test_a_plan_shows_what_a_distance_would_gain(user):
    user.pick("pick", user.A, user.B)
    user.pick("plan", user.P, user.Q)
    alone = user.dock.outcome.plan
    user.press("use_distance")
    both = user.dock.outcome.plan
    assert both.accuracy("P").position < alone.accuracy("P").position
    assert both.check_distance(1, sigma=0).error < 0.005 < alone.check_distance(1, sigma=0).error


def test_no_sequence_of_actions_fails_or_is_lost(user, ground):
    chance = random.Random(15)
    texts = ["", "0", "30", "90", "180", "247 34,4", "-1", "1e9", "6180000", "7412000", "x"]

    def type_something():
        field = chance.choice([f for f in user.dock.findChildren(Field) if f.isVisible()])
        field.selectAll()
        QTest.keyClick(field, Qt.Key.Key_Delete)
        QTest.keyClicks(field, chance.choice(texts))

    def choose_something():
        box = user.widget(chance.choice(["problem", "entry", "unit", "sides", "model"]))
        user.choose(box, chance.randrange(box.count()))

    def press_something():
        name = chance.choice(
            ["example", "example", "clear", "use_distance", "reduce", "copy", "add"]
        )
        user.widget(name).click()

    def pick_something():
        user.widget(chance.choice(["pick", "plan", "pickB"])).click()
        while user.dock.tool.wanted:
            user.dock.tool.take(QgsPointXY(*chance.choice(list(ground.places.values()))))

    user.widget("options").setCollapsed(False)
    for _ in range(150):
        chance.choice([type_something, choose_something, press_something, pick_something])()
        inputs = user.dock.outcome.inputs
        assert storage.load(user.project) == inputs.following(user.project.crs())
        assert user.widget("add").isEnabled() or user.notes()
