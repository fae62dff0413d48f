"""Values on the ellipsoid are GeographicLib's, and coordinates on any plane PROJ's."""

import numpy as np
import pytest
from geographiclib.geodesic import Geodesic
from pyproj import CRS, Proj, Transformer
from qgis.core import NULL, Qgis, QgsProcessingException

from support import Feedback, column, crs_of, make_layer, refusal, run

KRASOVSKY = Geodesic(6378245, 1 / 298.3)
ZONE_7 = Proj("EPSG:28407")


def text(points):
    return f"({', '.join(f'{float(x)!r} {float(y)!r}' for x, y in points)})"


def square(east, north, side):
    return np.array([(0, 0), (1, 0), (1, 1), (0, 1), (0, 0)]) * side + (east, north)


def polygon(*rings):
    return f"Polygon({', '.join(map(text, rings))})"


def geodesic_size(ring, ellipsoid=KRASOVSKY):
    """The perimeter and the area of a ring of (lon, lat)."""
    outline = ellipsoid.Polygon()
    for lon, lat in ring[:-1]:
        outline.AddPoint(lat, lon)
    return np.abs(outline.Compute()[1:])


def plane_size(ring):
    x, y = (np.array(ring) - ring[0]).T
    return np.hypot(np.diff(x), np.diff(y)).sum(), abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def unprojected(ring):
    return np.transpose(ZONE_7(*np.transpose(ring), inverse=True))


def size(feature, system):
    return feature[f"len_{system}"], feature[f"area_{system}"]


def measured(crs, wkt, **parameters):
    result = run("measure", INPUT=make_layer(crs, [wkt]), **parameters)
    assert not result.warnings
    return next(result.layer().getFeatures())


def parcel(rng, ellipsoid, lat, lon, radius):
    azimuths = (np.arange(0, 360, 60) + rng.uniform(0, 50, 6))[:: rng.choice([-1, 1])]
    corners = [ellipsoid.Direct(lat, lon, a, radius * rng.uniform(0.6, 1)) for a in azimuths]
    return [(corner["lon2"], corner["lat2"]) for corner in [*corners, corners[0]]]


SQUARE = square(7_690_000, 6_100_000, 1000)


def test_a_known_answer():
    found = measured(28407, polygon(SQUARE))
    assert size(found, "grid") == (4000, 1e6)
    assert found["area_ell"] == pytest.approx(999_110.52, abs=0.005)
    assert found["len_ell"] == pytest.approx(3998.221, abs=0.0005)
    assert size(found, "grnd") == size(found, "ell")
    assert size(found, "cmp") == (NULL, NULL)


@pytest.mark.parametrize("crs", [4284, 4326, 7683, 4267, "+proj=longlat +R=6371000"])
def test_parcels_of_any_size_anywhere_on_any_ellipsoid(crs):
    rng, shape = np.random.default_rng(9), CRS(crs).get_geod()
    ellipsoid = Geodesic(shape.a, shape.f)
    places = [(55, 37), (-33, -70), (0, 0), (66, 180), (89.9999, 0), (-90, 0)]
    rings = [parcel(rng, ellipsoid, *at, 10.0**power) for at in places for power in range(7)]
    layer = run("measure", INPUT=make_layer(crs, [polygon(ring) for ring in rings])).layer()
    assert layer.featureCount() == len(rings)
    for feature, ring in zip(layer.getFeatures(), rings):
        length, area = geodesic_size(ring, ellipsoid)
        assert feature["len_ell"] == pytest.approx(length, abs=1e-7)
        assert feature["area_ell"] == pytest.approx(area, rel=1e-10, abs=1e-4)


def test_a_layer_in_degrees_takes_the_zone_of_each_features_centre():
    rng = np.random.default_rng(6)
    places = {7: (55, 37), 8: (55, 42.1), 31: (66, -179.9), 49: (-33, -70)}
    rings = [parcel(rng, KRASOVSKY, *place, 9000) for place in places.values()]
    result = run("measure", INPUT=make_layer(4284, [polygon(ring) for ring in rings]))
    assert column(result.layer(), "zone") == list(places)
    for feature, ring in zip(result.layer().getFeatures(), rings):
        plane = Proj(proj="tmerc", ellps="krass", lon_0=6 * feature["zone"] - 3)
        expected = plane_size([plane(*point) for point in ring])
        assert size(feature, "grid") == pytest.approx(expected, rel=1e-11)
    assert result.warnings == result.warned("(id 3) has a side that is measured the short way")
    assert result.warnings


def test_a_tiny_parcel_keeps_its_digits_under_a_long_prefix():
    found = measured(28432, polygon(square(32_412_345.678, 7_345_678.912, 1.1)))
    assert found["area_grid"] == pytest.approx(1.21, abs=1e-7)


def test_holes_are_taken_out_and_parts_added_whichever_way_they_run():
    hole, island = square(7_690_100, 6_100_100, 300), square(7_600_000, 6_000_000, 50)[::-1]
    wkt = f"MultiPolygon(({text(SQUARE)}, {text(hole)}), ({text(island)}))"
    found = measured(28407, wkt)
    lengths, areas = np.transpose([geodesic_size(unprojected(r)) for r in (SQUARE, hole, island)])
    assert size(found, "grid") == (5400, 912_500)
    assert size(found, "ell") == pytest.approx((lengths.sum(), areas @ (1, -1, 1)), abs=1e-4)


def test_lines_have_a_length_and_no_area_even_when_closed():
    found = measured(28407, f"MultiLineString({text(SQUARE)}, {text(SQUARE[:2])})")
    side = KRASOVSKY.Inverse(*unprojected(SQUARE[:2])[:, ::-1].ravel())["s12"]
    assert size(found, "grid") == (5000, NULL)
    assert size(found, "ell") == (pytest.approx(geodesic_size(unprojected(SQUARE))[0] + side), NULL)


@pytest.mark.parametrize(
    "ring",
    [
        "CircularString(7689900 6100000, 7690100 6100000, 7689900 6100000)",
        "CircularString(7689900 6100000, 7690000 6100100, 7690100 6100000, 7690060 6099920, "
        "7689900 6100000)",
    ],
)
def test_a_circle_is_measured_as_a_circle(ring):
    """Over 200 m the scale is linear to 10⁻¹⁰, so that at the centre gives the ellipsoid's."""
    found = measured(28407, f"CurvePolygon({ring})")
    scale = ZONE_7.get_factors(*ZONE_7(7_690_000, 6_100_000, inverse=True)).meridional_scale
    length, area = 200 * np.pi, 1e4 * np.pi
    assert size(found, "grid") == pytest.approx((length, area), rel=1e-9)
    assert size(found, "ell") == pytest.approx((length / scale, area / scale**2), rel=1e-8)
    assert found.geometry().constGet().hasCurvedSegments()


def test_more_circles_than_one_batch_can_hold_keep_their_order():
    radii = range(1, 151)
    circle = "CurvePolygon(CircularString(7500000 6e6, {} 6e6, 7500000 6e6))"
    layer = make_layer(28407, [circle.format(7_500_000 + 2 * radius) for radius in radii])
    areas = column(run("measure", INPUT=layer).layer(), "area_grid")
    assert areas == pytest.approx([np.pi * radius**2 for radius in radii], rel=1e-9)


def test_arcs_join_straight_sides_and_make_holes():
    half_disc = (
        "CompoundCurve(CircularString(7690400 6100500, 7690500 6100600, 7690600 6100500), "
        "(7690600 6100500, 7690400 6100500))"
    )
    found = measured(28407, f"MultiSurface(CurvePolygon({text(SQUARE)}, {half_disc}))")
    assert size(found, "grid") == pytest.approx((4200 + 100 * np.pi, 1e6 - 5e3 * np.pi), rel=1e-10)


@pytest.mark.skipif(Qgis.QGIS_VERSION_INT < 34000, reason="QGIS reads a TIN from 3.40 on")
def test_a_tin_is_measured_face_by_face():
    faces = ", ".join(f"({text(SQUARE[corners])})" for corners in ([0, 1, 2, 0], [0, 2, 3, 0]))
    layer = run("measure", INPUT=make_layer(28407, [f"TIN({faces})"])).layer()
    assert column(layer, "area_grid") == [1e6]


def test_ground_values_are_those_between_the_points_at_that_height():
    ring = SQUARE[0] + square(0, 0, 1) * (500, 50)
    lon, lat = unprojected(ring).T
    level = Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=krass +step +proj=topocentric +ellps=krass "
        f"+lon_0={lon.mean()} +lat_0={lat.mean()}"
    )
    expected = plane_size(np.transpose(level.transform(lon, lat, np.full(5, 3000.0))[:2]))
    assert size(measured(28407, polygon(ring), HEIGHT=3000), "grnd") == pytest.approx(
        expected, rel=1e-8
    )


def test_each_feature_can_have_its_own_height():
    layer = make_layer(28407, [polygon(SQUARE)] * 3, h=["0", "3000,0", "high"])
    result = run("measure", INPUT=layer, HEIGHT_FIELD="h")
    expected = [measured(28407, polygon(SQUARE), HEIGHT=h)["area_grnd"] for h in (0, 3000)]
    assert column(result.layer(), "area_grnd") == [*expected, NULL]
    assert result.warned("“h” has no usable value in 1 feature (id 3)")


def test_a_neighbouring_zone_as_the_second_crs():
    ring = np.transpose(Transformer.from_crs(28407, 28408, always_xy=True).transform(*SQUARE.T))
    found = measured(28407, polygon(SQUARE), COMPARE_CRS="EPSG:28408")
    assert size(found, "cmp") == pytest.approx(plane_size(ring), rel=1e-10)


@pytest.mark.parametrize("second", [4326, 3857, 32637])
def test_a_second_crs_on_another_datum(second):
    """EPSG:5044, which is the standard's chain to 1 mm."""
    shift = Transformer.from_pipeline("urn:ogc:def:coordinateOperation:EPSG::5044")
    lat, lon = shift.transform(*unprojected(SQUARE).T[::-1])
    ring = np.transpose(Transformer.from_crs(4326, second, always_xy=True).transform(lon, lat))
    expected = geodesic_size(ring, Geodesic.WGS84) if second == 4326 else plane_size(ring)
    found = measured(28407, polygon(SQUARE), COMPARE_CRS=crs_of(second))
    assert size(found, "cmp") == pytest.approx(expected, rel=1e-9)


def test_feet_are_turned_into_metres():
    found = measured(2263, polygon(square(1e6, 2e5, 3937)))
    assert size(found, "grid") == pytest.approx((4800, 1200**2), rel=1e-12)
    assert size(found, "ell") == pytest.approx((4800, 1200**2), rel=2e-5)


def test_doubts_name_their_features_and_nothing_is_lost(tmp_path):
    bow_tie = square(37, 55, 0.01)[[0, 1, 3, 2, 0]]
    rings = [square(37, 55, 0.01), bow_tie, square(30, 50, 12), square(37, 89.5, 1)]
    layer = make_layer(4284, [*map(polygon, rings), None, "Polygon EMPTY"], n=list(range(6)))
    result = run("measure", INPUT=layer, OUTPUT=str(tmp_path / "o.gpkg"))
    assert column(result.layer(), "n") == list(range(6))
    assert [a == NULL for a in column(result.layer(), "area_ell")] == [False] * 3 + [True] * 3
    assert result.warned("1 polygon is not valid (id 2)")
    assert result.warned("(id 3) reaches beyond its zone")
    assert result.warned("could not be transformed (id 4)")


def test_an_open_ring_and_the_frame_of_the_world_are_doubted():
    assert run("measure", INPUT=make_layer(28407, [polygon(SQUARE[:-1])])).warned("not valid")
    world = polygon(square(0, 0, 1) * (360, 180) - (180, 90))
    assert run("measure", INPUT=make_layer(4326, [world])).warned("the short way")


def test_an_unknown_datum_shift_is_doubted():
    second = crs_of("+proj=tmerc +lon_0=42 +ellps=bessel")
    result = run("measure", INPUT=make_layer(28407, [polygon(SQUARE)]), COMPARE_CRS=second)
    assert result.warned("No datum shift")


@pytest.mark.parametrize("crs", [4284, 28407])
@pytest.mark.parametrize("wkts", [[], [None]])
def test_a_layer_with_nothing_to_measure_passes(crs, wkts):
    layer = make_layer(crs, wkts, "Polygon")
    result = run("measure", INPUT=layer, COMPARE_CRS="EPSG:4326", REPORT="TEMPORARY_OUTPUT")
    assert column(result.layer(), "area_ell") == [NULL] * len(wkts)
    assert "no lines or polygons" in result.page


def test_unusable_input_is_refused():
    assert "no lines or polygons" in refusal("measure", INPUT=make_layer(4284, ["Point(1 2)"]))
    assert "has no CRS" in refusal("measure", INPUT=make_layer(None, [polygon(SQUARE)]))
    assert "look like metres" in refusal("measure", INPUT=make_layer(4284, [polygon(SQUARE)]))
    layer = make_layer(28407, [polygon(SQUARE)])
    assert "Second CRS" in refusal("measure", INPUT=layer, COMPARE_CRS="EPSG:999999")


def test_the_report_has_totals_over_all_batches_and_escapes_the_layers_name():
    layer = make_layer(28407, [polygon(SQUARE)] * 5000)
    layer.setName("<b>Участки</b>")
    result = run("measure", INPUT=layer, REPORT="TEMPORARY_OUTPUT")
    page = result.page
    # 1 000 000 m² on the grid are 999 110.52 m² on the ellipsoid.
    for words in (">5000000000.000<", ">500000.0000<", ">1:1123<", ">+890.3<", "&lt;b&gt;Уч"):
        assert words in page
    assert "second CRS" not in page


def test_cancel_ends_the_run_as_a_failure():
    feedback = Feedback()
    feedback.progressChanged.connect(feedback.cancel)
    with pytest.raises(QgsProcessingException):
        run("measure", feedback, INPUT=make_layer(28407, [polygon(SQUARE)] * 3))


def test_a_parcel_torn_apart_by_the_second_crs_has_no_values_there():
    astride, beside = square(30640000, 7214000, 3000), square(30600000, 7214000, 3000)
    layer = make_layer(28430, [polygon(astride), polygon(beside)])
    result = run("measure", INPUT=layer, COMPARE_CRS="EPSG:3857")
    assert [area == NULL for area in column(result.layer(), "area_cmp")] == [True, False]
    assert result.warned("1 feature (id 1) crosses the edge")
