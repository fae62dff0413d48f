"""Recovering keys from points whose local coordinates PROJ computed."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsLayerTreeModel, QgsProcessingContext
from qgis.gui import QgsGui, QgsProcessingContextGenerator, QgsProcessingGui

from gausskruger.core.local.key_file import load_key
from local_oracles import REGIONAL, STANDARD, ZONE, back, helmert, noise, proj, scatter, turn
from support import column, crs_of, gap, make_layer, point_layer, refusal, run, tool, vertices

TOWN = (f"{ZONE} +k=1.00003", *turn(-31, 460000, 2190000))
FIELDS = {"X_FIELD": "X", "Y_FIELD": "Y", "KEY": "TEMPORARY_OUTPUT"}
EIGHT = scatter(8)


def common(places, local, crs=4284, names=None):
    names = names or [f"пп{index}" for index in range(len(places))]
    return point_layer(crs, places, name=names, X=local[:, 1].tolist(), Y=local[:, 0].tolist())


def fit(layer, **parameters):
    outputs = {"RESIDUALS": "TEMPORARY_OUTPUT", "REPORT": "TEMPORARY_OUTPUT"}
    return run("fitlocal", INPUT=layer, **{**FIELDS, **outputs, **parameters})


def convert(result, places, crs=4284, **parameters):
    return run("tolocal", INPUT=point_layer(crs, places), KEY=result["KEY"], **parameters)


def blundered():
    local = proj(EIGHT, ZONE) + noise((8, 2))
    local[5] += [0.3, 0.4]
    return common(EIGHT, local)


@pytest.mark.parametrize(("model", "grid"), [(0, (ZONE,)), (1, (ZONE,)), (1, TOWN)])
@pytest.mark.parametrize(("crs", "shift"), [(4284, ()), (4326, back(helmert(STANDARD)))])
def test_six_exact_points_give_others_within_2_mm(model, grid, crs, shift):
    places, others = scatter(6), scatter(30, seed=5)
    result = fit(common(places, proj(places, *shift, *grid), crs), MODEL=model)
    converted = convert(result, others, crs)
    assert gap(vertices(converted.layer()), proj(others, *shift, *grid)) < 0.002
    assert result["RMS"] < 1e-4
    assert not result.warnings + converted.warnings


def test_a_zone_key_is_the_true_one():
    grid = load_key(Path(fit(common(EIGHT, proj(EIGHT, ZONE)))["KEY"])).projection
    assert grid.central_meridian == pytest.approx(38 + 29 / 60, abs=1e-8)
    assert (grid.false_easting, grid.false_northing) == pytest.approx(
        (2250000, -5712900.566), abs=1e-3
    )


def test_a_similarity_takes_up_the_error_of_the_national_shift():
    steps, others = (*back(helmert(REGIONAL)), ZONE), scatter(30, seed=5)
    layer = common(EIGHT, proj(EIGHT, *steps), 4326)
    result = fit(layer, MODEL=1)
    assert gap(vertices(convert(result, others, 4326).layer()), proj(others, *steps)) < 0.002
    assert convert(result, others, 4326, SHIFT=3).warned("its own datum shift")


def test_a_known_meridian_is_held_and_a_better_model_is_advised():
    result = fit(common(EIGHT, proj(EIGHT, ZONE, *turn(0.001, 0, 0))), CENTRAL_MERIDIAN="38 30")
    assert load_key(Path(result["KEY"])).projection.central_meridian == 38.5
    assert result.warned("Choose the model “Similarity”")


def test_the_layers_own_datum_may_be_any():
    places = scatter(6, lon=10, lat=51)
    grid = "+proj=tmerc +lon_0=10.5 +x_0=50000 +ellps=bessel"
    result = fit(common(places, proj(places, grid), 4314), DATUM=3)
    assert gap(vertices(convert(result, places, 4314).layer()), proj(places, grid)) < 1e-4


def test_a_datum_with_no_known_shift_is_refused():
    layer = common(EIGHT, proj(EIGHT, ZONE), "+proj=longlat +a=6378200 +rf=298")
    assert "Same as input" in refusal("fitlocal", INPUT=layer, **FIELDS)
    assert "names no datum" in refusal("fitlocal", INPUT=layer, DATUM=3, **FIELDS)


def test_a_blunder_is_flagged_and_named_but_kept():
    result = fit(blundered())
    residuals = result.layer("RESIDUALS")
    assert column(residuals, "suspect") == [index == 5 for index in range(8)]
    assert all(column(residuals, "used"))
    assert "пп5 (0.5" in result.warned("still in the fit")[0]
    assert result["LEAVE_ONE_OUT"] > result["RMS"] > 0.1


def test_it_is_left_out_on_request(tmp_path):
    result = fit(blundered(), EXCLUDE_SUSPECTS=True, RESIDUALS=str(tmp_path / "v.gpkg"))
    rows = list(result.layer("RESIDUALS").getFeatures())
    assert [row["used"] for row in rows] == [index != 5 for index in range(8)]
    assert (rows[5]["vx"], rows[5]["vy"]) == pytest.approx((-0.4, -0.3), abs=0.03)
    assert rows[5]["bearing"] == pytest.approx(216.9, abs=4)
    assert result["RMS"] < 0.02
    assert result.warned("left out of the fit")


def test_residuals_are_what_the_key_gives_and_are_drawn_as_vectors():
    local = proj(EIGHT, *TOWN) + noise((8, 2))
    result = fit(common(EIGHT, local), MODEL=1)
    layer = result.layer("RESIDUALS")
    expected = vertices(convert(result, EIGHT).layer()) - local
    assert gap(np.column_stack([column(layer, "vy"), column(layer, "vx")]), expected) < 1e-6
    assert result["RMS"] == pytest.approx(np.sqrt(np.sum(expected**2) / 8), abs=1e-6)
    for category in layer.renderer().categories():
        assert category.symbol().symbolLayer(0).layerType() == "VectorField"


def test_the_legend_fits_its_panel(project):
    layer = fit(blundered()).layer("RESIDUALS")
    project.addMapLayer(layer)
    model = QgsLayerTreeModel(project.layerTreeRoot())
    nodes = model.layerLegendNodes(project.layerTreeRoot().findLayer(layer))
    assert [node.minimumIconSize().width() < 30 for node in nodes] == [True, True]


@pytest.mark.parametrize("crs", [4284, 4326])
def test_the_report_lists_the_points_as_their_layer_has_them(crs):
    layer = common(EIGHT, proj(EIGHT, ZONE))
    layer.setCrs(crs_of(crs))
    page = fit(layer).page
    east, north = proj(EIGHT, ZONE)[3]
    minutes, seconds = divmod(EIGHT[3, 1] % 1 * 3600, 60)
    for words in (f"{east:.3f}", f"{north:.3f}", f"55°{minutes:.0f}′{seconds:08.5f}″"):
        assert words in page


@pytest.mark.parametrize(
    ("fields", "expected"), [(["Local_X", "Local_Y"], ["Local_X", "Local_Y"]), (["a", "b"], [])]
)
def test_the_dialog_starts_on_local_x_and_y_or_on_nothing(fields, expected, project):
    layer = point_layer(4284, EIGHT[:1], fid=[1], **{field: [1.0] for field in fields})
    registry, standard = QgsGui.processingGuiRegistry(), QgsProcessingGui.WidgetType.Standard
    project.addMapLayer(layer)
    context, wrappers, widgets = QgsProcessingContext(), [], []
    context.setProject(project)

    class Contexts(QgsProcessingContextGenerator):
        def processingContext(self):
            return context

    contexts = Contexts()
    for name in ("INPUT", "X_FIELD", "Y_FIELD"):
        definition = tool("fitlocal").parameterDefinition(name)
        wrappers.append(registry.createParameterWidgetWrapper(definition, standard))
        wrappers[-1].registerProcessingContextGenerator(contexts)
        widgets.append(wrappers[-1].createWrappedWidget(context))
    wrappers[0].setParameterValue(layer, context)
    for wrapper in wrappers:
        wrapper.postInitialize(wrappers)
    chosen = [wrapper.parameterValue() for wrapper in wrappers[1:]]
    assert [field for field in chosen if field] == expected


def test_the_report_has_errors_and_keeps_names_as_text():
    names = ["<script>", *"bcdefgh"]
    layer = common(EIGHT, proj(EIGHT, ZONE) + noise((8, 2)), names=names)
    page = fit(layer).page
    assert "<script>" not in page
    for words in ("&lt;script&gt;", "Standard error", "Leave-one-out", "<svg"):
        assert words in page


def test_use_well_outside_the_control_area_warns_both_ways():
    result = fit(common(EIGHT, proj(EIGHT, ZONE)))
    converted = convert(result, [(37.6, 55.7), (37.6, 55.95), (37.6, 56.5), (39.5, 55.7)])
    assert converted.warned("2 features lie more than")
    assert run("fromlocal", INPUT=converted.layer(), KEY=result["KEY"]).warned("control area")


@pytest.mark.parametrize("model", [0, 1])
@pytest.mark.parametrize("count", [3, 4, 8])
def test_swapped_x_and_y_are_noticed(model, count):
    layer = common(EIGHT[:count], proj(EIGHT[:count], ZONE)[:, ::-1])
    assert "look swapped" in refusal("fitlocal", INPUT=layer, MODEL=model, **FIELDS)


def test_collinear_points_fix_a_key_but_cannot_show_a_swap():
    line = np.linspace([37.5, 55.6], [37.55, 55.7], 5)
    local = proj(line, ZONE)
    assert not fit(common(line, local)).warnings
    assert fit(common(line, local), MODEL=1).warned("collinear")
    assert "look swapped" in refusal("fitlocal", INPUT=common(line, local[:, ::-1]), **FIELDS)


def test_unusable_features_and_duplicate_names_are_listed():
    local = proj(EIGHT, ZONE)
    wkts = [None, *(f"MultiPoint(({lon} {lat}))" for lon, lat in EIGHT[1:])]
    north = [f"{value:,.4f}".replace(",", " ").replace(".", ",") for value in local[:, 1]]
    north[1:3] = None, "lost"
    layer = make_layer(4284, wkts, name=list("abcddefg"), X=north, Y=local[:, 0].tolist())
    result = fit(layer)
    assert "a, b, c." in result.warned("3 features")[0]
    assert result.warned("duplicate: d.")
    assert result["RMS"] < 1e-4


@pytest.mark.parametrize(
    ("places", "local", "parameters", "words"),
    [
        (EIGHT[:2], proj(EIGHT[:2], ZONE), {}, "at least 3"),
        (EIGHT[[0, 0, 0]], proj(EIGHT[:3], ZONE), {}, "coincide"),
        (EIGHT, np.zeros((8, 2)), {}, "coincide"),
        (EIGHT, proj(EIGHT, ZONE), {"Y_FIELD": "X"}, "are the same"),
        (EIGHT, proj(EIGHT, ZONE), {"Y_FIELD": "Z"}, "no field “Z”"),
        (EIGHT, proj(EIGHT, ZONE), {"CENTRAL_MERIDIAN": "138"}, "Check the meridian"),
        (EIGHT, proj(EIGHT, ZONE), {"CENTRAL_MERIDIAN": "0"}, "Check the meridian"),
        (EIGHT, proj(EIGHT, ZONE) / 0.3048, {"MODEL": 1}, "3.281 times"),
        (EIGHT, proj(EIGHT, *TOWN), {}, "“Similarity”"),
    ],
)
def test_points_that_fix_no_key_are_refused(places, local, parameters, words):
    assert words in refusal("fitlocal", INPUT=common(places, local), **{**FIELDS, **parameters})
