"""Expected values are PROJ's."""

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsWkbTypes

from support import column, crs_of, gap, make_layer, refusal, run, vertices

MOSCOW = (2849917.1257, 2196316.8602, 5249048.0330)  # 55.75°N 37.62°E, 156 m on Krasovsky's


def arguments(rows, crs=4284):
    x, y, z = (list(values) for values in zip(*rows))
    table = make_layer(None, [None] * len(rows), "None", x=x, y=y, z=z)
    return {"INPUT": table, "X_FIELD": "x", "Y_FIELD": "y", "Z_FIELD": "z", "CRS": crs_of(crs)}


def test_points_round_the_world_agree_with_proj():
    places = np.random.default_rng(2).uniform([-180, -90, -400], [180, 90, 9000], (300, 3))
    rows = np.transpose(Transformer.from_pipeline("+proj=cart +ellps=krass").transform(*places.T))
    result = run("fromgeocentric", **arguments(rows.tolist()))
    layer = result.layer()
    assert layer.wkbType() == QgsWkbTypes.Type.PointZ
    assert column(layer, "x") == rows[:, 0].tolist()
    assert np.abs((vertices(layer, True) - places) * [111e3, 111e3, 1]).max() < 1e-6
    assert not result.warnings


@pytest.mark.parametrize("crs", [28407, "+proj=lcc +lat_1=50 +lat_2=60 +lon_0=40 +ellps=krass"])
def test_a_projected_crs_gives_plane_coordinates_and_the_height(crs):
    plane = Transformer.from_crs("+proj=longlat +ellps=krass", crs, always_xy=True)
    layer = run("fromgeocentric", **arguments([MOSCOW], crs)).layer()
    assert gap(vertices(layer, True), [*plane.transform(37.62, 55.75), 156]) < 1e-4


@pytest.mark.parametrize(("geocentric", "geographic"), [(4978, 4326), (7679, 9475), (4936, 4258)])
def test_a_geocentric_crs_gives_degrees_on_its_datum(geocentric, geographic):
    layer = run("fromgeocentric", **arguments([MOSCOW], geocentric)).layer()
    expected = run("fromgeocentric", **arguments([MOSCOW], geographic)).layer()
    assert layer.crs().isGeographic()
    assert layer.crs().toProj() == expected.crs().toProj()
    assert gap(vertices(layer, True), vertices(expected, True)) == 0


def test_text_is_read_and_bad_rows_are_kept_and_named():
    good = ("2 849 917,1257", "2196316.8602", " 5249048,0330 ")
    rows = [good, (good[0], "n/a", good[2]), (good[0], None, good[2]), ("0", "0", "0")]
    result = run("fromgeocentric", **arguments(rows))
    assert [f.hasGeometry() for f in result.layer().getFeatures()] == [True, False, False, False]
    assert vertices(result.layer(), True)[0, 2] == pytest.approx(156, abs=1e-4)
    assert result.warned("“y” has no usable value in 2 features (ids 2, 3)")
    assert result.warned("(id 4) gives a point deep inside the Earth")


def test_plane_coordinates_and_the_wrong_zone_are_doubted():
    result = run("fromgeocentric", **arguments([(6181000.0, 7412000.0, 150.0)]))
    assert result.warned("1 point lies more than 12 km")
    assert run("fromgeocentric", **arguments([MOSCOW], 28408)).warned("beyond zone 8")


def test_unusable_input_is_refused():
    assert "“x”" in refusal("fromgeocentric", **arguments([("?", "1", "2")]))
    assert "their units" in refusal("fromgeocentric", **arguments([(2849.9, 2196.3, 5249.0)]))
    given = arguments([MOSCOW])
    assert "chosen twice" in refusal("fromgeocentric", **{**given, "Y_FIELD": "x"})
    assert "no field “q”" in refusal("fromgeocentric", **{**given, "Z_FIELD": "q"})
