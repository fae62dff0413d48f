"""Expected values are PROJ's, or the textbook example of 53°10′41.811″N 50°24′05.989″E."""

import numpy as np
import pytest
from pyproj import Proj, Transformer
from qgis.core import NULL

from support import column, gap, make_layer, point_layer, refusal, run, vertices

FIELDS = ["lat", "lon", "lat_dms", "lon_dms", "zone", "gk_x", "gk_y", "gamma", "scale"]
FIELDS += ["ecef_x", "ecef_y", "ecef_z"]
TEXTBOOK = (50 + 24 / 60 + 5.989 / 3600, 53 + 10 / 60 + 41.811 / 3600)


def test_the_textbook_example():
    result = run("addcoordinates", INPUT=point_layer(4284, [TEXTBOOK], name=["A"]))
    (point,) = result.layer().getFeatures()
    assert point.fields().names() == ["name", *FIELDS]
    assert (point["lat_dms"], point["lon_dms"]) == ("53°10′41.81100″N", "50°24′05.98900″E")
    assert point["zone"] == 9
    assert gap([point["gk_x"], point["gk_y"]], [5894731.5429, 9459994.5590]) < 1e-4
    assert not result.warnings
    assert "Pulkovo 1942" in result.log


@pytest.mark.parametrize(("choice", "width"), [(0, 6), (1, 3)])
def test_each_point_round_the_world_is_in_its_own_zone(choice, width):
    rng = np.random.default_rng(5)
    points = rng.uniform([-180, -89, -100], [180, 89, 5000], (150, 3))
    layer = run("addcoordinates", INPUT=point_layer(4284, points), ZONE_WIDTH=choice).layer()
    cart = Transformer.from_pipeline("+proj=cart +ellps=krass").transform
    for (lon, lat, height), point in zip(points, layer.getFeatures()):
        zone = int(lon % 360 // 6) + 1 if width == 6 else round(lon % 360 / 3) or 120
        meridian = 6 * zone - 3 if width == 6 else 3 * zone
        grid = Proj(proj="tmerc", ellps="krass", lon_0=meridian, x_0=(zone + 0.5) * 1e6)
        factors = grid.get_factors(lon, lat)
        assert point["zone"] == zone
        assert gap([point["gk_y"], point["gk_x"]], grid(lon, lat)) < 1e-7
        assert point["gamma"] == pytest.approx(factors.meridian_convergence, abs=1e-7)
        assert point["scale"] == pytest.approx(factors.meridional_scale, abs=1e-9)
        assert gap([point[f"ecef_{axis}"] for axis in "xyz"], cart(lon, lat, height)) < 1e-7


def test_a_point_in_an_overlap_gets_its_own_zone_and_keeps_its_geometry():
    given = [(4718405.7417, 5728722.7075)]
    layer = run("addcoordinates", INPUT=point_layer(28404, given)).layer()
    (point,) = layer.getFeatures()
    assert gap([point["gk_x"], point["gk_y"]], [5727837.7247, 5_500_000 - 196872.0981]) < 2e-4
    assert layer.crs().authid() == "EPSG:28404"
    assert gap(vertices(layer), given) == 0


@pytest.mark.parametrize(("crs", "base"), [(3857, 4326), (2263, 4269), (4807, 4275)])
def test_foreign_projections_feet_and_other_prime_meridians(crs, base):
    place = (-74, 40.7) if crs == 2263 else (2.5, 48.8)
    given = Transformer.from_crs(base, crs, always_xy=True).transform(*place)
    (point,) = run("addcoordinates", INPUT=point_layer(crs, [given])).layer().getFeatures()
    assert gap([point["lon"], point["lat"]], place) < 1e-8


def test_only_the_chosen_groups_are_added_and_no_field_is_overwritten():
    layer = point_layer(4284, [TEXTBOOK], Zone=["mine"])
    (point,) = run("addcoordinates", INPUT=layer, GROUPS=[2, 0]).layer().getFeatures()
    assert point.fields().names() == ["Zone", "lat", "lon", "zone_2", "gk_x", "gk_y"]
    assert (point["Zone"], point["zone_2"]) == ("mine", 9)


def test_features_that_are_not_one_usable_point_keep_their_place(tmp_path):
    wkts = ["MultiPoint((37 55))", None, "MultiPoint((37 55),(38 56))", "MultiPoint((37 95))"]
    result = run("addcoordinates", INPUT=make_layer(4284, wkts), OUTPUT=str(tmp_path / "o.gpkg"))
    for name in FIELDS:
        assert [value == NULL for value in column(result.layer(), name)] == [False, *[True] * 3]
    assert result.warned("more than one point (id 3)")
    assert result.warned("could not be transformed (id 4)")


def test_a_missing_z_is_reported():
    layer = point_layer(4284, [(37, 55, 100), (37, 55, 1)])
    geometry = layer.getFeature(2).geometry()
    geometry.get().setZ(float("nan"))
    layer.dataProvider().changeGeometryValues({2: geometry})
    assert run("addcoordinates", INPUT=layer).warned("1 point has no Z (id 2)")


def test_an_empty_layer_gives_an_empty_one():
    layer = run("addcoordinates", INPUT=make_layer(4284, [], "Point")).layer()
    assert (layer.featureCount(), layer.fields().names()) == (0, FIELDS)


@pytest.mark.parametrize(
    ("crs", "wkt", "words"),
    [
        (None, "Point(37 55)", "has no CRS"),
        (28407, "Point(37 55)", "look like degrees"),
        (4284, "LineString(37 55, 38 56)", "holds no points"),
        (4284, "MultiPoint((37 55),(38 56))", "Multipart to singleparts"),
    ],
)
def test_unusable_layers_are_refused(crs, wkt, words):
    assert words in refusal("addcoordinates", INPUT=make_layer(crs, [wkt]))
