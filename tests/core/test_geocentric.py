import numpy as np
import pyproj
import pytest

from gausskruger.core.ellipsoid import KRASOVSKY
from gausskruger.core.geocentric import to_geocentric, to_geodetic


@pytest.mark.parametrize("height", [-10_000, 0, 9_000, 400_000, 6e6, 20_200_000, 36_000_000])
def test_both_ways_within_a_micrometre_of_projs_closed_form(height):
    rng = np.random.default_rng(4)
    lat = np.append(rng.uniform(-90, 90, 5000), [90, -90, 0, 89.999999, 1e-9])
    lon, heights = rng.uniform(-180, 180, len(lat)), np.full(len(lat), float(height))
    cart = pyproj.Transformer.from_pipeline("+proj=cart +ellps=krass")
    expected = np.array(cart.transform(lon, lat, heights))
    assert np.abs(np.array(to_geocentric(KRASOVSKY, lat, lon, height)) - expected).max() < 1e-6

    found_lat, found_lon, found_height = to_geodetic(KRASOVSKY, *expected)
    degree = np.radians(KRASOVSKY.a + height)
    assert np.abs(found_lat - lat).max() * degree < 1e-6
    assert np.abs((found_lon - lon) * np.cos(np.radians(lat))).max() * degree < 1e-6
    assert np.abs(found_height - height).max() < 1e-6


def test_a_point_on_the_axis_is_at_the_pole():
    assert to_geodetic(KRASOVSKY, 0, 0, -KRASOVSKY.b - 5) == pytest.approx((-90, 0, 5), abs=1e-8)


def test_impossible_points_give_nan():
    assert np.isnan(to_geodetic(KRASOVSKY, 0, 0, 0)).all()
    assert np.isnan(to_geocentric(KRASOVSKY, 95, 0)).all()
