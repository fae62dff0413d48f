"""Expected values come from GeographicLib's exact transverse Mercator and from PROJ."""

import subprocess

import numpy as np
import pyproj
import pytest

from gausskruger.core.ellipsoid import ELLIPSOIDS, KRASOVSKY, Ellipsoid
from gausskruger.core.errors import InputError
from gausskruger.core.projection import GaussKruger

DEGREE = 111_700  # metres, at most


def exact(ellipsoid, lat, lon):
    """north, east, convergence and scale by GeographicLib's `TransverseMercatorProj`."""
    shape = [repr(ellipsoid.a), repr(ellipsoid.f)]
    lines = "".join(f"{b:.10f} {l:.10f}\n" for b, l in zip(lat, lon))  # noqa: E741
    command = ["TransverseMercatorProj", "-k", "1", "-p", "10", "-e", *shape]
    text = subprocess.run(command, input=lines, text=True, capture_output=True, check=True).stdout
    east, north, convergence, scale = np.array(text.split(), float).reshape(-1, 4).T
    return north, east, convergence, scale


def points(seed, reach, count):
    """Random points, and every pairing of the edges. All are exact in binary and in decimal."""
    rng = np.random.default_rng(seed)
    edges = np.meshgrid([-90, -89.9990234375, -45, 0, 2**-10, 45, 89.9990234375, 90], [-1, 0, 1])
    lat = np.append(rng.integers(-90 * 1024, 90 * 1024, count) / 1024, edges[0])
    lon = np.append(rng.integers(-reach * 1024, reach * 1024, count) / 1024, edges[1] * reach)
    return lat, lon


def inverse_error(grid, lat, lon, north, east):
    found_lat, found_lon = grid.inverse(north, east)
    return np.hypot(found_lat - lat, (found_lon - lon) * np.cos(np.radians(lat))).max() * DEGREE


@pytest.mark.parametrize("ellipsoid", ELLIPSOIDS, ids=lambda ellipsoid: ellipsoid.name)
def test_within_20_nm_up_to_30_degrees_from_the_meridian(ellipsoid):
    lat, lon = points(1, 30, 20_000 if ellipsoid is KRASOVSKY else 500)
    north, east, convergence, scale = exact(ellipsoid, lat, lon)
    grid = GaussKruger(ellipsoid, 0)
    assert np.hypot(*(np.array(grid.forward(lat, lon)) - (north, east))).max() < 20e-9
    assert inverse_error(grid, lat, lon, north, east) < 20e-9
    found_convergence, found_scale = grid.convergence_and_scale(lat, lon)
    assert np.abs(found_convergence - convergence).max() < 1e-9
    assert np.abs(found_scale - scale).max() < 1e-13


def test_within_a_tenth_of_a_millimetre_in_the_whole_domain_and_past_the_pole():
    lat, lon = points(2, 60, 3000)
    lat, lon = np.append(lat, [61, 75, -80, 89]), np.append(lon, [180, -120, 100, 179])
    north, east, _, _ = exact(KRASOVSKY, lat, lon)
    grid = GaussKruger(KRASOVSKY, 0)
    assert np.hypot(*(np.array(grid.forward(lat, lon)) - (north, east))).max() < 1e-4
    assert inverse_error(grid, lat[:-4], lon[:-4], north[:-4], east[:-4]) < 1e-4
    assert grid.inverse(north[-3], east[-3]) == pytest.approx((75, -120), abs=1e-9)


@pytest.mark.parametrize(
    ("lat", "lon", "meridian", "north", "east"),
    [  # PROJ 9.1.1: proj +proj=tmerc +ellps=krass +lon_0=…
        ((53, 10, 41.811), (50, 24, 5.989), 51, 5894731.5429, -40005.4410),
        ((51, 40, 19), (39, 11, 3), 39, 5726959.3565, 12740.6545),
        ((51, 38, 43.9023), (24, 9, 20.136), 21, 5728722.7075, 218405.7417),
        ((51, 38, 43.9023), (24, 9, 20.136), 27, 5727837.7247, -196872.0981),
    ],
)
def test_textbook_points_as_plain_floats(lat, lon, meridian, north, east):
    lat, lon = (d + m / 60 + s / 3600 for d, m, s in (lat, lon))
    result = GaussKruger(KRASOVSKY, meridian).forward(lat, lon)
    assert result == pytest.approx((north, east), abs=5e-5)
    assert {type(value) for value in result} == {float}


@pytest.mark.parametrize(
    "grid",
    [
        GaussKruger(KRASOVSKY, 177, 30_500_000),
        GaussKruger(KRASOVSKY, -177, 31_500_000),
        GaussKruger(KRASOVSKY, 183, 400_000, -100_000, 0.9996012717, 49),
        GaussKruger(Ellipsoid("sphere", 6371000, 0), 180),
    ],
)
def test_origins_and_scales_across_180_degrees_agree_with_proj(grid):
    lat, lon = np.array([64.5, -40, 70, 1]), np.array([179.5, -179.5, 181, -178])
    east, north = pyproj.Proj(grid.proj())(lon, lat)
    assert np.abs(np.array(grid.forward(lat, lon)) - (north, east)).max() < 1e-6
    assert (
        np.abs(np.array(grid.inverse(north, east)) - (lat, (lon + 180) % 360 - 180)).max() < 1e-11
    )


def test_a_point_outside_the_domain_gives_nan_and_spoils_no_other():
    grid = GaussKruger(KRASOVSKY, 0)
    lat = [0, 0, 10, 91, np.nan, 5, np.inf, 50]
    lon = [61, 90, 180, 0, 0, np.inf, 0, 1]
    for values in (*grid.forward(lat, lon), *grid.convergence_and_scale(lat, lon)):
        assert np.isnan(values).tolist() == [True] * 7 + [False]


def test_any_plane_point_gives_nan_or_a_point_that_projects_back_to_it():
    rng = np.random.default_rng(3)
    north, east = rng.normal(size=(2, 50_000)) * 10 ** rng.uniform(5, 9, (2, 50_000))
    grid = GaussKruger(KRASOVSKY, 39)
    lat, lon = grid.inverse(north, east)
    kept = np.isfinite(lat)
    assert 1000 < kept.sum() < len(kept)
    assert (kept == np.isfinite(lon)).all()
    assert np.abs(np.array(grid.forward(lat, lon)) - (north, east))[:, kept].max() < 1e-4


def test_shapes_broadcast_and_arguments_are_left_alone():
    lat = np.full((3, 4), 55.0)
    grid = GaussKruger(KRASOVSKY, 39)
    assert grid.forward(lat, 40)[0].shape == (3, 4)
    assert grid.forward([], [])[0].shape == (0,)
    assert (lat == 55).all()


def test_a_bad_grid_is_refused():
    with pytest.raises(InputError, match="positive scale"):
        GaussKruger(KRASOVSKY, 39, scale=0)
