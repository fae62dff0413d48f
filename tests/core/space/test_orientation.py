"""The parameters are run through PROJ's `helmert`, and must do what they are said to do."""

import numpy as np
import pytest
from pyproj import Transformer

from gausskruger.core.ellipsoid import KRASOVSKY
from gausskruger.core.space.orientation import orient
from gausskruger.core.space.topocentric import Topocentre

ARCSECOND = 1 / 3600
PLACES = [(59.77, 30.33), (-25.9, 133.2), (39.2, -98.5), (0, 0), (64, 179.9999)]


def by_proj(helmert, astronomic):
    """From the datum's lon, lat and height to east, north and up at the astronomic point."""
    _, lat, lon, height = astronomic
    return Transformer.from_pipeline(
        f"+proj=pipeline +step +proj=cart +ellps=krass +step {helmert.proj()} "
        f"+step +proj=topocentric +ellps=krass +lat_0={lat!r} +lon_0={lon!r} +h_0={height}"
    ).transform


def oriented(lat, lon, azimuth_error=2.5):
    astronomic = Topocentre(KRASOVSKY, lat + 4 * ARCSECOND, lon + 7 * ARCSECOND, 75)
    astronomic = astronomic._replace(lon=(astronomic.lon + 180) % 360 - 180)
    return orient(Topocentre(KRASOVSKY, lat, lon, 60), astronomic, azimuth_error)


@pytest.mark.parametrize(("lat", "lon"), PLACES)
def test_the_deflection_and_the_tilt_follow_the_textbook_formulas(lat, lon):
    found, b = oriented(lat, lon), np.radians(lat)
    eta = 7 * np.cos(np.radians(lat + 4 * ARCSECOND))
    assert (found.xi, found.eta, found.zeta) == pytest.approx((4, eta, 15), abs=1e-8)
    assert found.helmert.rz == pytest.approx(2.5 * np.sin(b) - eta * np.cos(b), abs=1e-7)


@pytest.mark.parametrize(("lat", "lon"), PLACES)
def test_both_sets_take_the_origin_to_its_astronomic_place(lat, lon):
    found = oriented(lat, lon)
    for helmert in (found.helmert, found.shift):
        assert np.abs(by_proj(helmert, found.astronomic)(lon, lat, 60)).max() < 1e-5
    assert (found.shift.rx, found.shift.ry, found.shift.rz) == (0, 0, 0)


@pytest.mark.parametrize(("lat", "lon"), PLACES)
def test_the_normal_becomes_the_plumb_line(lat, lon):
    found = oriented(lat, lon)
    east, north, up = by_proj(found.helmert, found.astronomic)(lon, lat, 10_060)
    assert np.degrees(np.hypot(east, north) / up) < 0.001 * ARCSECOND


@pytest.mark.parametrize(("lat", "lon"), PLACES)
def test_azimuths_change_by_the_error_and_by_laplaces_term(lat, lon):
    found = oriented(lat, lon)
    east, north, _ = by_proj(found.helmert, found.astronomic)(lon, lat + 0.01, 60)
    laplace = 7 * np.sin(np.radians(lat))
    assert np.degrees(east / north) / ARCSECOND == pytest.approx(2.5 + laplace, abs=0.001)
