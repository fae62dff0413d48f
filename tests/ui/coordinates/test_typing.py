"""Typed and pasted points. Expected values come from PROJ, or from the tools that must agree."""

import numpy as np
import pytest
from pyproj import Proj, Transformer
from qgis.core import QgsCoordinateTransform, QgsDatumTransform
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from gausskruger.algorithms.bridge.crs.saved import save_keys
from gausskruger.core.angles import format_dms
from gausskruger.core.datums import SK42
from gausskruger.core.ellipsoid import KRASOVSKY
from gausskruger.core.local.key import Control, Footing, Key, Rotation
from gausskruger.core.projection import GaussKruger
from gausskruger.ui.coordinates.settings import METHODS, Method
from gausskruger.ui.shared.widgets import Tone
from profiles import no_saved_systems  # noqa: F401
from support import crs_of, point_layer, run, vertices

GRID = GaussKruger(KRASOVSKY, 38.5, 2_250_000, -5_700_000)  # an invented local system
LOCAL = "+proj=tmerc +ellps=krass +lon_0=38.5 +x_0=2250000 +y_0=-5700000"


def shown(east, north):
    return f"{north:.3f}\t{east:.3f}"


def by_tool(source, point, target, **parameters):
    layer = point_layer(source, [point])
    result = run("datumshift", INPUT=layer, TARGET_CRS=crs_of(target), **parameters)
    return vertices(result.layer())[0]


def test_a_typed_point_gives_its_zone_convergence_scale_and_sheet(user):
    user.choose("upper.system", "SK-42, latitude")
    user.type("upper.text", "55 45 10 37 36 20")
    lon, lat = 37 + 36 / 60 + 20 / 3600, 55 + 45 / 60 + 10 / 3600
    grid = Proj("EPSG:28407")
    factors = grid.get_factors(lon, lat)
    assert user.text("lower") == shown(*grid(lon, lat))
    for fact in (
        "Read as 55°45′10″N  37°36′20″E",
        "Zone 7; central meridian 39°E",
        f"Convergence {format_dms(factors.meridian_convergence, 1)}",
        f"scale {factors.meridional_scale:.8f}",
        "N-37-4 (SK-42)",
    ):
        assert fact in user.facts()
    assert user.notes() == ""
    user.choose("sheets", "1:10\N{NO-BREAK SPACE}000")
    assert "N-37-4-В-а-4" in user.facts()


def test_the_lower_side_leads_when_it_is_typed_in(user):
    user.choose("upper.system", "SK-42, latitude")
    user.choose("angles", "Decimal degrees")
    user.type("lower.text", "Y=13 413 344,62 X=6 181 699,09")
    lon, lat = Proj("EPSG:28413")(13413344.62, 6181699.09, inverse=True)
    assert user.text("upper") == f"{lat:.9f}\t{lon:.9f}"
    assert user.text("lower") == "Y=13 413 344,62 X=6 181 699,09"


@pytest.mark.parametrize("method", [m for m in METHODS if m is not Method.CUSTOM], ids=str)
def test_it_agrees_with_the_tool_by_every_shift_in_every_zone(user, method):
    """QGIS's own operation differs between zones 7 and 8."""
    user.choose("method", method.value)
    for lon in (37.61, 44.02):
        user.paste("upper", f"55.75 {lon}")
        layer = point_layer(4326, [(lon, 55.75)])
        result = run("project", INPUT=layer, SHIFT=list(Method).index(method))
        assert user.text("lower") == shown(*vertices(result.layer())[0])
    assert ("no datum shift is applied" in user.notes()) == (method is Method.NONE)


@pytest.mark.parametrize("datum", range(3))
@pytest.mark.parametrize("width", [6, 3])
def test_each_point_of_a_list_goes_into_its_own_zone(user, datum, width):
    user.choose(
        "lower.system", f"{['SK-42', 'SK-95', 'GSK-2011'][datum]}, the point's own {width}°"
    )
    rng = np.random.default_rng(datum)
    points = rng.uniform((30, 45), (170, 70), (4, 2)).round(7).tolist()
    user.paste("upper", "\n".join(f"{lat} {lon}" for lon, lat in points))
    for line, point in zip(user.text("lower").split("\n"), points):
        layer = point_layer(4326, [point])
        result = run("project", INPUT=layer, DATUM=datum, ZONE_WIDTH=int(width == 3))
        assert line == shown(*vertices(result.layer())[0])


def test_the_zone_is_that_of_the_shifted_point(user):
    """42°E of SK-42 lies some 110 m west of WGS 84's here."""
    user.paste("upper", "55.75 41.9995")
    assert "Zone 8" in user.facts()


def test_the_shift_is_named_with_its_accuracy(user):
    user.paste("upper", "55.75 37.61")
    assert "GOST 32453-2017" in user.facts()
    assert "about 3 m" in user.facts()


def test_the_projects_operation_is_used_when_it_changes(user):
    user.use(lower=28407)
    user.choose("method", "QGIS")
    user.paste("upper", "55.75 37.61")
    before, ends = user.text("lower"), (crs_of(4326), crs_of(28407))
    other = next(o for o in QgsDatumTransform.operations(*ends) if "WGS 84 (1)" in o.name)
    context = user.project.transformContext()
    context.addCoordinateOperation(*ends, other.proj)
    user.project.setTransformContext(context)
    expected = Transformer.from_pipeline(other.proj).transform(37.61, 55.75)
    assert before != user.text("lower") == shown(*expected)


@pytest.mark.parametrize("text", ["-23,57 140,95 79,8 0 0,35 0,79 0,22", "+towgs84=24,-127,-78"])
def test_custom_parameters_serve_both_ways(user, text):
    user.use(lower=28407)
    user.choose("method", "Custom")
    user.paste("upper", "55.75 37.61")
    assert (user.text("lower"), bool(user.widget("helmert").fault)) == ("", True)
    user.type("helmert", text)
    reverse = "towgs84" in text
    east, north = by_tool(4326, (37.61, 55.75), 28407, HELMERT=text, REVERSE=reverse)
    assert user.text("lower") == shown(east, north)
    user.choose("angles", "Decimal degrees")
    user.paste("lower", f"{north:.4f} {east:.4f}")
    assert user.numbers("upper") == pytest.approx([55.75, 37.61], abs=1e-7)


def test_two_datums_with_no_known_shift_give_no_numbers(user):
    user.use(lower="+proj=tmerc +ellps=bessel +lon_0=38")
    user.paste("upper", "55.75 37.61")
    assert user.text("lower") == ""
    assert "knows no real datum shift" in user.notes()


@pytest.mark.parametrize("angle", [0, 1.5])
def test_a_saved_system_is_offered_as_soon_as_it_is_saved(user, angle):
    key = Key("МСК-99 зона 2", Footing.on(SK42), GRID, Rotation(angle) if angle else None)
    saved = save_keys([key])[0].saved
    QTest.qWait(400)
    user.choose("lower.system", "МСК-99 зона 2")
    user.paste("upper", "55.75 37.61")
    assert user.text("lower") == shown(*by_tool(4326, (37.61, 55.75), saved.crs))

    user.choose("upper.system", "SK-42, latitude")
    factors = Proj(LOCAL).get_factors(37.61, 55.75)
    assert f"Convergence {format_dms(factors.meridian_convergence + angle, 1)}" in user.facts()
    assert f"scale {factors.meridional_scale:.8f}" in user.facts()
    assert "meridian 38°30′E" in user.facts()


def test_a_grid_of_another_kind_has_its_convergence_too(user):
    user.use(upper=4258, lower=3034)
    user.paste("upper", "55.75 27.61")
    factors = Proj("EPSG:3034").get_factors(27.61, 55.75)
    assert f"{format_dms(factors.meridian_convergence, 1)}" in user.facts()
    assert f"scale {factors.meridional_scale:.8f}" in user.facts()


@pytest.mark.parametrize(
    ("crs", "text", "tone", "words"),
    [
        (None, "6181699 413344", Tone.FAULT, "number of its 6° zone"),
        (None, "6181699 74133x4", Tone.FAULT, "“74133x4” is not a number"),
        (None, "7413344 6181699", Tone.DOUBT, "well outside zone 6"),
        (28407, "7413344 6181699", Tone.FAULT, "swapped"),
        (28407, "55.75 37.61", Tone.FAULT, "like degrees"),
        (28407, "6181699 413344", Tone.FAULT, "would be 7413344"),
        (28407, "6181699 8413344", Tone.DOUBT, "begins with 8"),
        (28407, "96181699 7413344", Tone.FAULT, "beyond the reach"),
        (LOCAL + " +towgs84=24,-127,-78", "2194000 481000", Tone.FAULT, "swapped"),
        (LOCAL + " +towgs84=24,-127,-78", "481000 1194000", Tone.DOUBT, "begins with 1"),
    ],
)
def test_what_does_not_fit_is_marked_in_place(user, crs, text, tone, words):
    user.use(lower=crs)
    user.paste("lower", text)
    mark = user.widget("lower.text").marks[0]
    assert (mark.tone, words in mark.text, words in user.notes()) == (tone, True, True)
    assert bool(user.text("upper")) == (tone is Tone.DOUBT)
    user.paste("lower", "")
    assert (user.widget("lower.text").extraSelections(), user.notes()) == ([], "")


@pytest.mark.parametrize(
    ("text", "words"), [("55.75 47.61", "central meridian"), ("25.75 37.61", "outside the area")]
)
def test_it_raises_the_doubts_of_the_tool_in_words_for_a_point(user, text, words):
    user.use(lower=28407)
    user.paste("upper", f"55.75 37.61\n{text}")
    assert list(user.widget("upper.text").marks) == [1]
    layer = point_layer(4326, [text.split()[::-1]])
    assert run("datumshift", INPUT=layer, TARGET_CRS=crs_of(28407)).warnings
    assert user.notes().startswith("Line 2: The point") and words in user.notes()
    assert "feature" not in user.notes()


@pytest.mark.parametrize(
    ("crs", "text", "other"),
    [
        (LOCAL, "1 481 234,50 2 194 321,25", "1; 481234.5; 2194321.25"),
        (LOCAL, "1 481 234,50; 2 194 321,25", None),
        (LOCAL, "1; 481 234,50; 2 194 321,25", None),
        (LOCAL, "481 234,50 2 194 321,25", None),
        (28407, "6 181 699,09 7 413 344,62", None),  # point 6 would lie near the equator
        (4284, "N55 45 30 E37 37 12.5", None),
        (4284, "55,75,37,61", "55; 75; 37.61"),
    ],
)
def test_a_second_reading_is_told_if_it_could_be_meant(user, crs, text, other):
    user.use(lower=LOCAL + " +towgs84=24,-127,-78" if crs == LOCAL else crs)
    user.paste("lower", text)
    assert user.text("upper") and bool(user.widget("lower.text").marks) == bool(other)
    assert (f"also be read as “{other}”" in user.notes()) == bool(other)


def test_an_msk_point_in_a_national_zone_is_doubted_without_any_shift(user):
    user.use(upper=4284)
    user.paste("lower", "481234.5 2194321.25")
    assert "as short as an MSK's" in user.notes()


def test_a_swapped_latitude_is_doubted_in_a_local_system(user):
    user.use(lower="+proj=tmerc +ellps=krass +lon_0=37.5 +lat_0=55.6 +towgs84=24,-127,-78")
    user.paste("upper", "37.61 55.75")
    assert "from the central meridian" in user.notes()


@pytest.mark.parametrize("east", [400_000, 600_000])
def test_a_typed_point_far_out_in_a_town_grid_is_doubted_once_as_the_tools_doubt_it(user, east):
    town = run(
        "definelocal", CENTRAL_MERIDIAN="37.5", ORIGIN_LATITUDE="55.6", KEY="TEMPORARY_OUTPUT"
    )["OUTPUT_CRS"]
    assert run("unproject", INPUT=point_layer(town, [(east, 20_000)])).warned("more than 350 km")
    user.use(upper=4284, lower=town)
    user.paste("lower", f"20000 {east}")
    assert user.notes().count("too far from the central meridian") == 1


def test_a_point_far_from_a_fitted_systems_points_is_doubted(user):
    control = Control(8, 0.01, 0.01, 470_000, 2_190_000, 490_000, 2_200_000)
    saved = save_keys([Key("Город", Footing.on(SK42), GRID, control=control)])[0].saved
    user.use(lower=saved.crs)
    user.paste("lower", "481000 2194000\n581000 2194000")
    assert user.notes().startswith("Line 2: The point lies far from those that Город was fitted to")


def test_a_list_keeps_its_lines_names_and_heights(user):
    user.choose("upper.system", "SK-42, latitude")
    user.paste(
        "upper", "Пункт;L;B;H\nПп 1;37,61;55,75;150,25\n2;37,6x;55,75;151\n3;37,63;55,77;152\n"
    )
    grid = Proj("EPSG:28407")
    assert user.text("lower").split("\n") == [
        "",
        f"Пп 1\t{shown(*grid(37.61, 55.75))}\t150.25",
        "",
        f"3\t{shown(*grid(37.63, 55.77))}\t152",
    ]
    assert user.notes().startswith("Line 3: ")
    assert list(user.widget("upper.text").marks) == [2]
    assert "Read as 55°46′12" in user.facts()
    for _ in range(2):
        QTest.keyClick(user.widget("upper.text"), Qt.Key.Key_Up)
    assert "Read as 55°45′00" in user.facts()


@pytest.mark.parametrize("angles", ["seconds", "and minutes", "Decimal degrees"])
def test_what_one_side_shows_is_read_back_as_it_stands(user, angles):
    user.use(lower=32719)
    user.choose("angles", angles)
    user.choose("decimal", "comma")
    text = "1\t6247000,123\t352000,456\t-5,5\nт 2\t6247100,000\t352100,000\t0"
    user.paste("lower", text)
    user.paste("upper", user.text("upper"))
    assert user.text("lower") == text


def test_a_long_list_is_read_before_any_button_acts(user):
    user.paste("upper", "55.75 37.61")
    user.paste("upper", "\n".join(f"55.{n:03} 37.61" for n in range(300)))
    user.press("lower.copy")
    assert "300 points" in user.notes()


@pytest.mark.parametrize("button", ["lower.add", "lower.adopt"])
def test_an_msk_and_a_zone_of_its_datum_are_then_drawn_together(user, button):
    line = '"МСК-50", 8, 1001, 7, 38.5, 0, 1, 2250000, -5700000'
    crs = crs_of(
        run("definelocal", DEFINITION=line, SAVE=True, KEY="TEMPORARY_OUTPUT")["OUTPUT_CRS"]
    )
    user.use(upper=28407, lower=crs.authid())
    user.paste("upper", "{1} {0}".format(*user.MARKS[0]))
    user.press(button)
    way = QgsCoordinateTransform(crs, crs_of(28407), user.project)
    assert way.transform(*user.numbers("lower")[::-1]).distance(*user.MARKS[0]) < 0.001
    assert "with no shift" in user.notes() and "apart" not in user.notes()
