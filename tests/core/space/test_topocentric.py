"""Expected values are those of PROJ's `cart` and `topocentric` operations."""

import numpy as np
import pytest
from pyproj import Transformer

from gausskruger.core.ellipsoid import KRASOVSKY
from gausskruger.core.geocentric import to_geocentric
from gausskruger.core.space.topocentric import Topocentre

ORIGINS = [(55.75, 37.62, 156), (-33.9, -70.6, 520), (0, 180, 0), (89.999, 10, -20), (-90, 0, 2835)]


def points_round(origin, count=500):
    rng = np.random.default_rng(7)
    reach = 10 ** rng.uniform(-4, 1.5, count)
    lat = np.clip(origin[0] + reach * rng.uniform(-1, 1, count), -90, 90)
    return lat, origin[1] + reach * rng.uniform(-1, 1, count), rng.uniform(-400, 9000, count)


@pytest.mark.parametrize("origin", ORIGINS)
def test_rectangular_coordinates_agree_with_proj(origin):
    lat, lon, height = points_round(origin)
    cart = "+proj=pipeline +step +proj=cart +ellps=krass"
    horizon = "{} +step +proj=topocentric +ellps=krass +lat_0={} +lon_0={} +h_0={}"
    enu = Transformer.from_pipeline(horizon.format(cart, *origin)).transform(lon, lat, height)
    geocentric = Transformer.from_pipeline(cart).transform
    offset = np.transpose(geocentric(lon, lat, height)) - geocentric(*origin[1::-1], origin[2])

    seen = Topocentre(KRASOVSKY, *origin).sight(lat, lon, height)
    assert np.abs(np.array([seen.east, seen.north, seen.up]) - enu).max() < 1e-7
    assert np.abs(np.array([seen.dx, seen.dy, seen.dz]) - offset.T).max() < 1e-7

    for around, above, expected in (
        (seen.azimuth, 90 - seen.zenith, (enu[1], enu[0], enu[2])),
        (seen.eq_lon, seen.eq_lat, offset.T),
    ):
        around, above = np.radians(np.nan_to_num(around)), np.radians(above)
        unit = np.cos(above) * np.cos(around), np.cos(above) * np.sin(around), np.sin(above)
        assert np.abs(seen.chord * np.array(unit) - expected).max() < 1e-6


@pytest.mark.parametrize("origin", ORIGINS)
def test_polar_coordinates_lead_back_to_the_point(origin):
    points, centre = points_round(origin), Topocentre(KRASOVSKY, *origin)
    seen = centre.sight(*points)
    back = centre.locate(seen.azimuth, seen.zenith, seen.chord)
    gap = np.subtract(to_geocentric(KRASOVSKY, *back), to_geocentric(KRASOVSKY, *points))
    assert np.abs(gap).max() < 2e-6


def test_the_origin_has_no_direction_and_a_point_above_it_no_azimuth():
    seen = Topocentre(KRASOVSKY, 55, 37, 100).sight(55, 37, [100, 150])
    assert np.isnan(seen.azimuth).all()
    assert np.isnan([seen.zenith[0], seen.eq_lon[0], seen.eq_lat[0]]).all()
    assert (seen.zenith[1], seen.eq_lat[1], seen.eq_lon[1]) == pytest.approx((0, 55, 37), abs=1e-7)


def test_due_north_is_never_360_degrees():
    for lon in range(-170, 180, 10):
        assert 0 <= Topocentre(KRASOVSKY, 55, lon).sight(55.1, lon, 0).azimuth < 1e-8
