"""Recovering datum shifts from points that PROJ shifted."""

import numpy as np
import pytest

from local_oracles import REGIONAL, helmert, noise, proj, scatter
from support import column, gap, point_layer, refusal, run, vertices

FIELDS = {"INPUT_FIELD": "name", "TARGET_FIELD": "name"}
UTM = "+proj=utm +zone=37 +ellps=WGS84"


def places(count, km, heights, seed=1):
    plan = scatter(count, km, seed=seed)
    return np.column_stack([plan, noise(count, 50, seed) + 200]) if heights else plan


def layers(source, target, crs=32637):
    names = [f"p{index}" for index in range(len(source))]
    return {
        "INPUT": point_layer(4284, source, name=names),
        "TARGET": point_layer(crs, target[::-1], name=names[::-1]),
        **FIELDS,
    }


def fit(**parameters):
    return run("fithelmert", RESIDUALS="TEMPORARY_OUTPUT", REPORT="TEMPORARY_OUTPUT", **parameters)


def numbers(result):
    return [float(word) for word in result["HELMERT"].split(",")]


def shifted(result, points):
    """By “Shift datum”, with the fitted parameters."""
    layer, with_z = point_layer(4284, points), points.shape[1] == 3
    options = {"HELMERT": result["HELMERT"], "TRANSFORM_Z": with_z, "TARGET_CRS": "EPSG:32637"}
    return vertices(run("datumshift", INPUT=layer, **options).layer(), with_z)


@pytest.mark.parametrize("heights", [True, False])
@pytest.mark.parametrize(("model", "truth"), [(0, REGIONAL), (1, (*REGIONAL[:3], 0, 0, 0, 0))])
def test_a_wide_network_gives_the_true_parameters(heights, model, truth):
    source = places(12, 1500, heights)
    result = fit(**layers(source, proj(source, *helmert(truth)), 4326), MODEL=model)
    assert numbers(result) == pytest.approx(truth, abs=1e-4)
    assert ("vh" in result.layer("RESIDUALS").fields().names()) == heights
    assert not result.warnings


@pytest.mark.parametrize("heights", [True, False])
@pytest.mark.parametrize("km", [0.1, 2, 40])
def test_a_small_area_is_fitted_soundly_and_warned_of(heights, km):
    source, others = places(8, km, heights), places(20, km, heights, seed=7)
    exact, expected = (proj(points, *helmert(REGIONAL), UTM) for points in (source, others))
    result = fit(**layers(source, exact))
    assert gap(shifted(result, others), expected) < 1e-4
    assert result.warned("mean nothing outside")

    noisy = fit(**layers(source, exact + noise(exact.shape)))
    assert gap(shifted(noisy, others), expected) < 0.04
    assert 0.005 < noisy["RMS"] < noisy["LEAVE_ONE_OUT"] < 0.04


def test_heights_above_sea_level_are_doubted_and_can_be_ignored():
    source = places(8, 40, True)
    target = np.column_stack([proj(source[:, :2], *helmert(REGIONAL), UTM), source[:, 2]])
    target[:, 2] += noise(8, 3, seed=9)
    assert fit(**layers(source, target)).warned("may not be ellipsoidal")
    assert fit(**layers(source, target), USE_Z=False)["RMS"] < 1e-4


def test_a_blunder_is_named_and_left_out_only_on_request():
    source = places(8, 40, True)
    target = proj(source, *helmert(REGIONAL), UTM) + noise((8, 3))
    target[2, 0] += 0.5
    kept = fit(**layers(source, target))
    assert column(kept.layer("RESIDUALS"), "suspect") == [index == 2 for index in range(8)]
    assert kept.warned("p2 (0.")
    assert kept["RMS"] > 0.1
    dropped = fit(**layers(source, target), EXCLUDE_SUSPECTS=True)
    assert column(dropped.layer("RESIDUALS"), "vy")[2] == pytest.approx(-0.5, abs=0.04)
    assert dropped["RMS"] < 0.02


def test_unmatched_and_duplicate_names_are_listed():
    source = places(8, 40, False)
    ours = point_layer(4284, source, name=["1", " 2", "3", "4", "5", "5", "old", None])
    theirs = point_layer(4326, proj(source, *helmert(REGIONAL)), name=[1.0, 2, 3, 4, 5, 6, 7, 7])
    result = fit(INPUT=ours, TARGET=theirs, **FIELDS)
    assert column(result.layer("RESIDUALS"), "name") == ["1", "2", "3", "4"]
    for words in ("left out: old.", "left out: 6, 7.", "left out: 5.", "left out: 7.", ": id 8."):
        assert result.warned(words)


def test_three_points_with_heights_have_no_leave_one_out_error():
    source = places(3, 40, True)
    result = fit(**layers(source, proj(source, *helmert(REGIONAL), UTM)))
    assert "LEAVE_ONE_OUT" not in result
    assert result.warned("no leave-one-out")


@pytest.mark.parametrize(
    ("count", "heights", "model", "least"), [(2, True, 0, 3), (3, False, 0, 4), (1, True, 1, 2)]
)
def test_too_few_points_are_refused(count, heights, model, least):
    source = places(count, 40, heights)
    message = refusal("fithelmert", **layers(source, source, 4326), MODEL=model)
    assert f"at least {least}" in message


def test_collinear_points_are_refused_for_seven_parameters_only():
    line = np.linspace([37.3, 55.7, 150], [37.9, 55.7, 180], 6)
    parameters = layers(line, proj(line, *helmert(REGIONAL[:3]), UTM))
    assert "collinear" in refusal("fithelmert", **parameters)
    assert numbers(fit(**parameters, MODEL=1))[:3] == pytest.approx(REGIONAL[:3], abs=1e-4)


@pytest.mark.parametrize("model", [0, 1])
@pytest.mark.parametrize("heights", [True, False])
def test_layers_that_no_datum_shift_joins_are_refused(model, heights):
    source = places(8, 40, heights)
    swapped = np.column_stack([source[:, 1::-1], source[:, 2:]])
    assert "more than any" in refusal("fithelmert", **layers(source, swapped, 4326), MODEL=model)


def test_one_layer_as_both_is_told():
    layer = point_layer(4284, scatter(6), name=list("abcdef"))
    assert fit(INPUT=layer, TARGET=layer, **FIELDS).warned("the same points")
