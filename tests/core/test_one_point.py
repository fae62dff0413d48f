import numpy as np
import pytest
from pyproj import Proj

from gausskruger.core.ellipsoid import BESSEL, KRASOVSKY
from gausskruger.core.one_point import project_point
from gausskruger.core.projection import GaussKruger


@pytest.mark.parametrize("ellipsoid", [KRASOVSKY, BESSEL])
def test_it_agrees_with_proj_and_with_the_projection_of_arrays(ellipsoid):
    lat, lon = np.random.default_rng(3).uniform((-89, 147), (89, 207), (500, 2)).T
    ours = np.array([project_point(ellipsoid, *point, 177) for point in zip(lat, lon)]).T
    proj = Proj(f"+proj=tmerc +lon_0=177 {ellipsoid.proj()}")
    factors = proj.get_factors(lon, lat)
    assert np.abs(ours[:2] - proj(lon, lat)[::-1]).max() < 1e-7
    assert np.abs(ours[2] - factors.meridian_convergence).max() * 3600 < 0.001
    assert np.abs(ours[3] - factors.meridional_scale).max() < 1e-9
    assert (
        np.abs(ours[2:] - GaussKruger(ellipsoid, 177).convergence_and_scale(lat, lon)).max() < 1e-11
    )


@pytest.mark.parametrize("lat", [-89.9999999, -1e-9, 0, 1e-9, 45, 89.9999999])
@pytest.mark.parametrize("away", [-60, -1e-9, 0, 30, 60])
def test_the_edges_of_the_domain_agree_with_proj(lat, away):
    east, north = Proj("+proj=tmerc +ellps=krass")(away, lat)
    assert project_point(KRASOVSKY, lat, away, 0)[:2] == pytest.approx((north, east), abs=1e-7)


def test_the_pole_is_a_quarter_meridian_away():
    north, east, convergence, scale = project_point(KRASOVSKY, 90, 42, 39)
    assert north == pytest.approx(Proj("+proj=tmerc +ellps=krass")(0, 90)[1], abs=1e-7)
    assert (east, convergence, scale) == pytest.approx((0, 3, 1), abs=1e-9)
