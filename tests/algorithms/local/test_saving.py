"""SAVE and OUTPUT_CRS, and a saved system in the place of a key."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from gausskruger.core.local.key_file import load_key
from local_oracles import STANDARD, TOWGS84, ZONE, back, helmert, proj, scatter, turn
from profiles import no_saved_systems  # noqa: F401
from support import gap, point_layer, refusal, run, tool, vertices

NAME = "МСК-50, зона 2"
MSK = f"{ZONE} {TOWGS84}"
PLACES = scatter(6)
LOCAL = proj(PLACES, *back(helmert(STANDARD)), ZONE)


def define(**parameters):
    return run("definelocal", **{"KEY": "TEMPORARY_OUTPUT", "DEFINITION": MSK, **parameters})


def user_crss():
    return [crs.name for crs in QgsApplication.coordinateReferenceSystemRegistry().userCrsList()]


def by_qgis(crs):
    moved = run("native:reprojectlayer", INPUT=point_layer(4326, PLACES), TARGET_CRS=crs)
    return vertices(moved.layer())


@pytest.mark.parametrize("algorithm", ["definelocal", "fitlocal", "importsystems"])
def test_saving_is_off_in_scripts_and_on_in_the_dialog(algorithm):
    parameter = tool(algorithm).parameterDefinition("SAVE")
    assert (parameter.defaultValue(), parameter.defaultValueForGui()) == (False, True)


def test_unsaved_it_still_gives_its_crs():
    assert gap(by_qgis(define(NAME=NAME)["OUTPUT_CRS"]), LOCAL) < 2e-4
    assert user_crss() == []


def test_it_is_saved_once_and_never_overwritten():
    first, again = define(NAME=NAME, SAVE=True), define(NAME=NAME, SAVE=True)
    assert first["OUTPUT_CRS"] == again["OUTPUT_CRS"]
    assert not first.warnings + again.warnings
    other = define(NAME=NAME, SAVE=True, DEFINITION=MSK.replace("2250000", "2250100"))
    assert other.warned("is not saved")
    assert user_crss() == [NAME]
    assert gap(by_qgis(first["OUTPUT_CRS"]), LOCAL) < 2e-4
    assert gap(by_qgis(other["OUTPUT_CRS"]), np.add(LOCAL, (100, 0))) < 2e-4


def test_systems_without_names_do_not_collide():
    define(SAVE=True)
    assert not define(SAVE=True, DEFINITION="", CENTRAL_MERIDIAN="40").warnings
    assert user_crss() == ["Local system 38°29′E", "Local system 40°E"]


@pytest.mark.parametrize("extra", [{}, {"ROTATION": "2", "PIVOT_X": 46e4, "PIVOT_Y": 219e4}])
def test_a_layer_and_a_project_keep_the_name(extra, project, tmp_path):
    key = define(NAME=NAME, SAVE=True, **extra)
    output = str(tmp_path / "local.gpkg")
    layer = run("tolocal", INPUT=point_layer(4326, PLACES), KEY=key["KEY"], OUTPUT=output).layer()
    assert layer.crs().description() == NAME
    project.setCrs(QgsCoordinateReferenceSystem(key["OUTPUT_CRS"]))
    assert project.write(str(tmp_path / "project.qgs"))
    assert project.read(str(tmp_path / "project.qgs"))
    assert project.crs().description() == NAME


def test_one_key_under_two_names_labels_layers_by_the_name_asked_for():
    define(NAME="МСК-77", SAVE=True)
    key = define(NAME=NAME, SAVE=True)["KEY"]
    layer = run("tolocal", INPUT=point_layer(4326, PLACES), KEY=key).layer()
    assert layer.crs().description() == NAME


def test_a_saved_name_serves_as_a_key_and_as_a_definition():
    first = define(NAME=NAME, SAVE=True, ROTATION="2", PIVOT_X=46e4, PIVOT_Y=219e4)
    for name in (NAME.lower(), first["OUTPUT_CRS"]):
        local = run("tolocal", INPUT=point_layer(4284, PLACES), KEY=name).layer()
        assert gap(vertices(local), proj(PLACES, ZONE, *turn(2, 46e4, 219e4))) < 1e-6
        assert gap(vertices(run("fromlocal", INPUT=local, KEY=name).layer()), PLACES) < 1e-10
    again = define(DEFINITION=NAME)
    assert Path(again["KEY"]).read_text("utf-8") == Path(first["KEY"]).read_text("utf-8")
    assert "cannot be read" in refusal("tolocal", INPUT=local, KEY="МСК-51")


def test_a_fitted_key_is_saved_with_its_control_area():
    plane = proj(LOCAL, *turn(1, 46e4, 219e4))
    layer = point_layer(4326, PLACES, x=plane[:, 1].tolist(), y=plane[:, 0].tolist())
    fields = {"X_FIELD": "x", "Y_FIELD": "y", "KEY": "TEMPORARY_OUTPUT"}
    fit = run("fitlocal", INPUT=layer, MODEL=1, NAME="Город", SAVE=True, **fields)
    assert gap(by_qgis(fit["OUTPUT_CRS"]), plane) < 0.002
    assert load_key(Path(define(DEFINITION="Город")["KEY"])) == load_key(Path(fit["KEY"]))
    far = point_layer(4326, [(39, 55.7)])
    there = run("datumshift", INPUT=far, TARGET_CRS=fit["OUTPUT_CRS"])
    assert there.warned("outside the control area")
    assert run("project", INPUT=there.layer()).warned("outside the control area")


def test_a_doubtful_fit_is_saved_only_under_a_name():
    plane = proj(LOCAL, *turn(1, 46e4, 219e4))  # which a key without a rotation cannot follow
    plane[0] += 30
    layer = point_layer(4326, PLACES, x=plane[:, 1].tolist(), y=plane[:, 0].tolist())
    fit = {"INPUT": layer, "X_FIELD": "x", "Y_FIELD": "y", "KEY": "TEMPORARY_OUTPUT", "SAVE": True}
    assert "it is not saved" in run("fitlocal", **fit).log
    assert user_crss() == []
    assert run("fitlocal", NAME=NAME, **fit).warnings
    assert user_crss() == [NAME]


def test_a_good_fit_is_saved_without_a_name():
    plane = proj(LOCAL, *turn(1, 46e4, 219e4))
    layer = point_layer(4326, PLACES, x=plane[:, 1].tolist(), y=plane[:, 0].tolist())
    fields = {"X_FIELD": "x", "Y_FIELD": "y", "KEY": "TEMPORARY_OUTPUT"}
    fit = run("fitlocal", INPUT=layer, MODEL=1, SAVE=True, **fields)
    assert not fit.warnings and len(user_crss()) == 1


def test_its_latitudes_and_longitudes_are_named_for_its_datum():
    layer = point_layer(define(NAME=NAME, SAVE=True)["OUTPUT_CRS"], LOCAL)
    degrees = run("unproject", INPUT=layer).layer()
    assert degrees.crs().description().startswith("Pulkovo 1942")
    back = run("datumshift", INPUT=degrees, TARGET_CRS="EPSG:4326").layer()
    assert gap(vertices(back), PLACES) < 1e-7


def test_and_keep_its_own_shift_in_a_geopackage(tmp_path):
    crs = define(NAME=NAME, SAVE=True, DEFINITION=f"{ZONE} +towgs84=10,-120,-60", DATUM=1)
    given = {"INPUT": point_layer(crs["OUTPUT_CRS"], LOCAL), "OUTPUT": str(tmp_path / "a.gpkg")}
    degrees = run("unproject", **given)
    assert not degrees.warnings
    by_qgis = run("native:reprojectlayer", INPUT=degrees["OUTPUT"], TARGET_CRS="EPSG:4326")
    expected = proj(LOCAL, *back([ZONE]), *helmert((10, -120, -60)))
    assert gap(vertices(by_qgis.layer()), expected) < 1e-10
