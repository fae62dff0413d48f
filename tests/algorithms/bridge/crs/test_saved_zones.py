"""Families of saved systems, through files. The keys are made up; expected values are PROJ's."""

import pytest
from qgis.core import QgsVectorLayer

import oracle
from profiles import no_saved_systems  # noqa: F401
from support import gap, point_layer, run, save, vertices

OWN = 2
SHIFT = "+towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"
START = [(1_590_000, 400_000)]


def grid(meridian, east):
    return f"+proj=tmerc +lon_0={meridian} +x_0={east} +y_0=-5900000 +ellps=krass"


FIRST, NARROW, WIDE = grid(60.1, 1_500_000), grid(63.1, 2_500_000), grid(66.1, 2_500_000)


def define(name, definition):
    return run(
        "definelocal",
        NAME=name,
        DEFINITION=f"{definition} {SHIFT}",
        SAVE=True,
        KEY="TEMPORARY_OUTPUT",
    )["OUTPUT_CRS"]


@pytest.fixture
def first():
    define("Учебная зона 2", NARROW)
    return define("Учебная зона 1", FIRST)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "tab"])
def test_a_file_that_spells_the_datum_its_own_way_keeps_its_family(first, suffix, tmp_path):
    path = save(point_layer(first, START), tmp_path / f"a.{suffix}")
    result = run("rezone", INPUT=path, ZONE_WIDTH=OWN, ZONE=2)
    assert (
        gap(vertices(result.layer()), oracle.convert(FIRST, NARROW, START)) < 0.02
    )  # QGIS's TAB rounds
    assert not result.warned("same grid")


def test_mixed_zones_in_a_layer_with_no_shift(first):
    layer = point_layer(FIRST, [*START, *oracle.convert(FIRST, NARROW, START)])
    result = run("rezone", INPUT=layer, ZONE_WIDTH=OWN, ZONE=1, MIXED_ZONES=True)
    assert gap(vertices(result.layer()), START * 2) < 1e-6


def test_a_zone_without_its_prefix_has_a_legible_name(first):
    result = run("rezone", INPUT=point_layer(first, START), ZONE_WIDTH=OWN, ZONE=2, PREFIX=False)
    assert "Uchebnaya zona 2, no prefix" in result.log


def test_a_grid_of_two_families_is_told(first, tmp_path):
    twin = define("Учебная 6-градусная зона 1", FIRST)
    define("Учебная 6-градусная зона 2", WIDE)
    given = {"ZONE_WIDTH": OWN, "ZONE": 2}
    chosen = run("rezone", INPUT=point_layer(twin, START), **given)
    assert gap(vertices(chosen.layer()), oracle.convert(FIRST, WIDE, START)) < 1e-6
    assert not chosen.warned("same grid")
    reopened = run("rezone", INPUT=save(point_layer(twin, START), tmp_path / "a.gpkg"), **given)
    is_right = gap(vertices(reopened.layer()), oracle.convert(FIRST, WIDE, START)) < 1e-6
    assert is_right or reopened.warned("“Учебная 6-градусная зона 1” are the same grid")
    assert run("unproject", INPUT=point_layer(first, START), MIXED_ZONES=True).warned("same grid")


def test_swapped_axes_are_noticed_in_a_local_system_without_a_prefix():
    town = define("Город", grid(37.4, 250_000))
    for point, doubtful in (((262_000, 744_000), False), ((744_000, 262_000), True)):
        assert (
            bool(run("unproject", INPUT=point_layer(town, [point])).warned("swapped")) is doubtful
        )
    for place, doubtful in (((37.6, 54.2), False), ((54.2, 37.6), True)):
        result = run("datumshift", INPUT=point_layer(4326, [place]), TARGET_CRS=town)
        assert bool(result.warned("swapped")) is doubtful


def test_a_layer_is_split_by_saved_zones(first):
    points = [(1_450_000, 400_000), (1_650_000, 400_000)]
    result = run("splitbyzone", INPUT=point_layer(first, points), ZONE_WIDTH=OWN)
    one, two = (vertices(QgsVectorLayer(uri)) for uri in result["OUTPUT_LAYERS"])
    assert gap([*one, *two], [points[0], *oracle.convert(FIRST, NARROW, points[1:])]) < 1e-6
    assert not result.warnings


def test_a_zones_number_without_its_family_names_the_way_out(first):
    layer = point_layer(first, START)
    assert run("rezone", INPUT=layer, ZONE=2).warned("zone 2 of the layer's own system")
    assert not run("rezone", INPUT=layer, ZONE=11).warnings
