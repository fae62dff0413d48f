"""Which system are these numbers in? The numbers are made by PROJ."""

import pytest

import oracle
from gausskruger.algorithms.bridge.crs.saved import save_keys
from gausskruger.core.datums import SK42
from gausskruger.core.local.key import Footing, Key
from gausskruger.core.projection import GaussKruger
from profiles import no_saved_systems  # noqa: F401
from support import column, gap, make_layer, point_layer, refusal, run, vertices

NEAR = "37.65,55.73 [EPSG:4326]"
PLACE = [(37.62, 55.75)]
ZONES = {1: (35.5, 1_250_000, -5_712_900.5), 2: (38.5, 2_250_000, -5_712_910.5)}


def msk(zone):
    meridian, east, north = ZONES[zone]
    return f"+proj=tmerc +ellps=krass +lon_0={meridian} +x_0={east} +y_0={north}"


@pytest.fixture
def saved():
    """Two zones of one region, and a zone of another."""
    grids = {f"МСК-50 зона {n}": numbers for n, numbers in ZONES.items()}
    grids["МСК-51 зона 3"] = (41.5, 3_250_000, -5_712_900.5)
    keys = [Key(n, Footing.on(SK42), GaussKruger(SK42.ellipsoid, *g)) for n, g in grids.items()]
    return [outcome.saved for outcome in save_keys(keys)]


@pytest.mark.parametrize(
    ("base", "code"), [(4284, 28407), (4284, 2529), (4284, 7830), (4326, 32637), (4326, 4326)]
)
@pytest.mark.parametrize("swapped", [False, True])
def test_the_true_system_is_the_best_or_is_named_beside_it(base, code, swapped):
    points = oracle.convert(base, code, PLACE)[:, :: -1 if swapped else 1]
    result = run("identifycrs", INPUT=point_layer(3857, points), NEAR=NEAR)
    table = result.layer()
    rows = list(zip(column(table, "crs"), column(table, "swapped")))
    distances = column(table, "distance")
    assert distances == sorted(distances)
    assert distances[rows.index((f"EPSG:{code}", swapped))] == pytest.approx(2950, abs=150)
    assert result["OUTPUT_CRS"] == rows[0][0]
    assert f"EPSG:{code}" in result.log
    assert bool(result.warned("X and Y are swapped")) == swapped


def test_datums_that_a_rough_place_cannot_part_are_named():
    layer = point_layer(None, oracle.convert(4284, 28407, PLACE))
    (warning,) = run("identifycrs", INPUT=layer, NEAR="37.65,55.73").warned("cannot tell")
    assert all(code in warning for code in ("28407", "20007", "20907"))


def test_a_saved_system_is_found_by_its_name(saved):
    layer = point_layer(None, oracle.pipeline(msk(2), PLACE))
    result = run("identifycrs", INPUT=layer, NEAR=NEAR)
    assert column(result.layer(), "name")[0] == "МСК-50 зона 2"
    assert result["OUTPUT_CRS"] == saved[1].authid
    assert not result.warnings


def test_with_nothing_near_it_points_to_saved_systems():
    result = run("identifycrs", INPUT=point_layer(None, [(2196000, 468000)]), NEAR=NEAR)
    assert result["OUTPUT_CRS"] == ""
    assert result.warned("Import local systems")


def test_bad_input_is_refused():
    layer = point_layer(None, [(1, 2)])
    assert "Rough place" in refusal("identifycrs", INPUT=layer, NEAR="7412000,6181000")
    assert "no coordinates" in refusal(
        "identifycrs", INPUT=make_layer(None, [None], "Point"), NEAR=NEAR
    )


def test_saved_zones_are_a_family(saved):
    first, second = (oracle.pipeline(msk(zone), PLACE) for zone in ZONES)
    layer = point_layer(saved[0].crs, first)
    result = run("rezone", INPUT=layer, ZONE_WIDTH=2)
    assert (result["ZONE"], result.layer().crs().description()) == (2, "МСК-50 зона 2")
    assert gap(vertices(result.layer()), second) < 1e-6
    assert not result.warnings
    mixed = run("unproject", INPUT=point_layer(saved[0].crs, [*first, *second]), MIXED_ZONES=True)
    assert gap(vertices(mixed.layer()), PLACE * 2) < 1e-10
    assert "Choose one of 1, 2." in refusal("rezone", INPUT=layer, ZONE_WIDTH=2, ZONE=3)


@pytest.mark.parametrize(
    ("code", "place"), [(2177, (19.4, 52)), (5346, (-62, -34.6)), (31467, (9.2, 48.8))]
)
def test_another_countrys_zone_is_not_passed_over_for_a_soviet_one(code, place):
    layer = point_layer(None, oracle.convert(4326, code, [place]))
    result = run("identifycrs", INPUT=layer, NEAR="{},{} [EPSG:4326]".format(*place))
    assert f"EPSG:{code}" in result.log


@pytest.mark.parametrize(("code", "place"), [(28407, (37.6, 55.8)), (28422, (131.9, 43.1))])
def test_a_place_with_its_latitude_first(code, place):
    layer = point_layer(None, oracle.convert(4284, code, [place]))
    result = run("identifycrs", INPUT=layer, NEAR="{1},{0} [EPSG:4326]".format(*place))
    assert f"EPSG:{code}" in result.log
    assert "latitude {1:.4f}°, longitude {0:.4f}°".format(*place) in result.log
