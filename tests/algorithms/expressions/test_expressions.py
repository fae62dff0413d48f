"""The `gk_` functions in QGIS's own engine. Coordinates are PROJ's, as are those in the help."""

import gc
from concurrent.futures import ThreadPoolExecutor
from html import escape

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextScope

from gausskruger.algorithms.bridge.features.fields import is_null
from gausskruger.algorithms.expressions import register, unregister
from gausskruger.algorithms.expressions.functions import FUNCTIONS
from support import column, point_layer, run

each_function = pytest.mark.parametrize("function", FUNCTIONS, ids=lambda function: function.name)


def evaluate(text):
    expression = QgsExpression(text)
    value = expression.evaluate()
    assert not expression.hasParserError(), expression.parserErrorString()
    assert not expression.hasEvalError(), expression.evalErrorString()
    return value


def ours():
    return [f.name() for f in QgsExpression.Functions() if f.name().startswith("gk_")]


@each_function
def test_the_examples_in_the_help_are_true(function):
    help_text = QgsExpression.Functions()[QgsExpression.functionIndex(function.name)].helpText()
    assert function.examples
    assert all(f">{argument.name}<" in help_text for argument in function.arguments)
    for text, result in function.examples:
        assert escape(text) in help_text
        value = evaluate(text)
        if isinstance(value, str):
            assert f"'{value}'" == result
        else:
            assert round(value, len(result.partition(".")[2])) == float(result)


@each_function
def test_null_in_any_place_gives_null(function):
    defaults = [repr(5 if a.default is None else a.default) for a in function.arguments]
    assert not is_null(evaluate(f"{function.name}({', '.join(defaults)})"))
    for place, argument in enumerate(function.arguments):
        for missing in ("NULL", "' '") if argument.default is None else ("NULL",):
            arguments = [*defaults[:place], missing, *defaults[place + 1 :]]
            assert is_null(evaluate(f"{function.name}({', '.join(arguments)})"))


@each_function
def test_nonsense_in_any_place_is_an_error_that_names_the_argument(function):
    defaults = [repr(5 if a.default is None else a.default) for a in function.arguments]
    for place, argument in enumerate(function.arguments):
        for nonsense in ("'what'", "array(1)", "make_point(1, 2)", "now()", "1e300", "map('a', 1)"):
            arguments = [*defaults[:place], nonsense, *defaults[place + 1 :]]
            expression = QgsExpression(f"{function.name}({', '.join(arguments)})")
            expression.evaluate()
            culprits = (f"{function.name}, {argument.name}: ", "gk_parse_angle: “what”")
            assert expression.evalErrorString().startswith(culprits)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("gk_x(91, 37)", "“91” is not a latitude"),
        ("gk_x('37 E', '55 N')", "is not a latitude"),
        ("gk_zone(7413344.5)", "is not a longitude"),
        ("gk_zone(37, 4)", "6° or 3°"),
        ("gk_meridian(37.62)", "not a whole number"),
        ("gk_meridian(61)", "no 6° zone 61"),
        ("gk_x(55, 37, 30)", "over 60°"),
        ("gk_y(55, 37, 9)", "would read as another zone"),
        ("gk_sheet(89, 37)", "Sheets end at 88°"),
        ("gk_sheet(55, 37, 1000)", "no sheets at 1:1000"),
        ("gk_parse_angle('55 60 00')", "below 60"),
        ("gk_format_angle(1, -1)", "0 to 9"),
    ],
)
def test_bad_input_is_an_evaluation_error(text, words):
    expression = QgsExpression(text)
    expression.evaluate()
    assert words in expression.evalErrorString()


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("gk_zone(42)", 8),
        ("gk_zone(41.99999999999)", 7),
        ("gk_zone(-0.1)", 60),
        ("gk_zone(183)", 31),
        ("gk_zone(1.5, 3)", 1),
        ("gk_zone(1.49, 3)", 120),
        ("gk_meridian(31)", -177),
        ("gk_sheet(63.5, 37.5, 200000, merge:=false)", "P-37-II"),
        ("gk_sheet('55°40′', '37°30′', '100000')", "N-37-4"),
        ("gk_format_angle(29.99999999, 1)", "30°00′00.0″"),
        ("gk_format_angle(-1.5, 0, '')", "−1°30′00″"),
        ("gk_parse_angle(100)", 100),
        ("gk_parse_angle(0)", 0),
    ],
)
def test_edges(text, value):
    assert evaluate(text) == value


@pytest.mark.parametrize(
    ("geographic", "grid", "ellipsoid"),
    [(4284, 28407, "СК-42"), (4200, 20007, "Krasovsky 1940"), (7683, 20907, "gsk2011")],
)
def test_the_field_calculator_gives_the_coordinates_of_the_zone(geographic, grid, ellipsoid):
    points = np.random.default_rng(1).uniform((36, 40), (42, 80), (50, 2))
    layer = point_layer(geographic, points)
    for name in "xy":
        formula = f"gk_{name}($y, $x, ellipsoid:='{ellipsoid}')"
        layer = run("native:fieldcalculator", INPUT=layer, FIELD_NAME=name, FORMULA=formula).layer()
    north, east = Transformer.from_crs(geographic, grid).transform(*points.T[::-1])
    assert column(layer, "x") == pytest.approx(north, abs=1e-7)
    assert column(layer, "y") == pytest.approx(east, abs=1e-7)


def test_a_call_asks_for_no_more_than_its_arguments_need():
    expression = QgsExpression('gk_x("b", "l")')
    assert expression.referencedColumns() == {"b", "l"}
    assert not expression.needsGeometry()


def test_threads_do_not_disturb_each_other():
    texts = [f"gk_sheet({n / 9}, {n / 5}) || gk_y({n / 9}, {n / 5})" for n in range(400)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(evaluate, texts)) == list(map(evaluate, texts))


def test_an_expression_may_be_prepared_again_and_dropped_on_any_thread():
    def northings(lat):
        expression, context, found = QgsExpression("gk_x(@lat, 40)"), QgsExpressionContext(), []
        context.appendScope(scope := QgsExpressionContextScope())
        for step in range(3):
            scope.setVariable("lat", lat + step)
            assert expression.prepare(context)
            found.append(expression.evaluate(context))
        return found

    lats = np.linspace(40, 70, 200)
    with ThreadPoolExecutor(4) as pool:
        found = np.array(list(pool.map(northings, lats.tolist())))
    north, _ = Transformer.from_crs(4284, 28407).transform(
        np.add.outer(lats, range(3)), np.full(found.shape, 40)
    )
    assert found == pytest.approx(north, abs=1e-7)


def test_registering_twice_is_harmless_and_unregistering_leaves_nothing():
    register()
    gc.collect()
    assert ours() == [function.name for function in FUNCTIONS]
    assert evaluate("gk_zone(37)") == 7
    unregister()
    unregister()
    assert not ours()
    assert QgsExpression("gk_zone(37)").hasParserError()
    register()
    assert evaluate("gk_zone(37)") == 7
