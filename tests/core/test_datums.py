"""The chains are held to the EPSG dataset in PROJ, which records the same standards."""

from dataclasses import astuple
from itertools import permutations

import numpy as np
import pyproj
import pytest
from pyproj.crs import CoordinateOperation

from gausskruger.core import datums
from gausskruger.core.chain import Chain, Vertices
from gausskruger.core.datums import GOST_2001, GOST_2008, GOST_2017, SK42, SK95, WGS84
from gausskruger.core.errors import InputError
from gausskruger.core.steps import DatumShift

RNG = np.random.default_rng(6)
PLACES = Vertices.of(RNG.uniform(20, 180, 50), RNG.uniform(40, 80, 50), RNG.uniform(0, 3000, 50))


def shift(edition, source, target):
    helmerts = tuple((link.helmert, inverse) for link, inverse in edition.route(source, target))
    return DatumShift(source.ellipsoid, target.ellipsoid, helmerts)


def metres(one, other):
    across = pyproj.Geod(ellps="WGS84").inv(one[0], one[1], other[0], other[1])[2]
    return np.hypot(across, one[2] - other[2]).max()


def epsg_numbers(code):
    """Metres, arc-seconds and ppm."""
    units = [1] * 3 + [np.pi / 648000] * 3 + [1e-6]
    parameters = CoordinateOperation.from_epsg(code).params
    numbers = [p.value * p.unit_conversion_factor / unit for p, unit in zip(parameters, units)]
    return np.pad(numbers, (0, 7 - len(numbers)))


@pytest.mark.parametrize("datum", datums.DATUMS, ids=lambda datum: datum.name)
def test_datums_are_epsgs(datum):
    crs = pyproj.CRS(datum.epsg)
    assert crs.datum.name.startswith(datum.epsg_name)
    assert crs.ellipsoid.semi_minor_metre == pytest.approx(datum.ellipsoid.b, abs=1e-6)
    assert datum.area is None or datum.area == crs.area_of_use.bounds


@pytest.mark.parametrize(
    ("edition", "source", "target", "codes"),
    [
        (GOST_2017, datums.GSK2011, datums.PZ90_11, [7705]),
        (GOST_2017, datums.PZ90_02, datums.PZ90_11, [7703]),
        (GOST_2017, datums.PZ90, datums.PZ90_11, [7704]),
        (GOST_2017, WGS84, datums.PZ90_11, [7961, 7703]),
        (GOST_2017, datums.PZ90_11, datums.ITRF2008, [7960]),
        (GOST_2017, SK42, WGS84, [5044]),
        (GOST_2017, SK95, WGS84, [5043]),
        (GOST_2008, datums.PZ90, datums.PZ90_02, [7702]),
        (GOST_2008, WGS84, datums.PZ90_02, [7961]),
        (GOST_2008, SK42, WGS84, [5044]),
        (GOST_2008, SK95, WGS84, [5043]),
        (GOST_2001, SK42, datums.PZ90, [15844]),
        (GOST_2001, SK95, datums.PZ90, [1257]),
        (GOST_2001, datums.PZ90, WGS84, [1244]),
        (GOST_2001, SK42, WGS84, [1267]),
        (GOST_2001, SK95, WGS84, [1281]),
    ],
)
def test_routes_add_up_to_epsgs_operations(edition, source, target, codes):
    total = sum(
        np.array(astuple(link.helmert)) * (-1 if inverse else 1)
        for link, inverse in edition.route(source, target)
    )
    assert total == pytest.approx(sum(map(epsg_numbers, codes)), abs=1e-9)


@pytest.mark.parametrize("edition", [GOST_2017, GOST_2008, GOST_2001], ids=lambda e: e.name)
def test_every_pair_agrees_with_proj_and_returns(edition):
    for source, target in permutations(edition.datums, 2):
        step = shift(edition, source, target)
        moved = step.apply(PLACES)
        proj = pyproj.Transformer.from_pipeline(Chain(step).pipeline(with_height=True))
        assert metres(moved, proj.transform(*PLACES)) < 1e-6
        assert metres(shift(edition, target, source).apply(moved), PLACES) < 1e-7


@pytest.mark.parametrize(
    ("target", "expected"),
    [  # PROJ 9.1.1, through the standard's links
        (WGS84, (37.618125845, 55.750042616, 4.5422)),
        (datums.GSK2011, (37.618128638, 55.750043975, 5.0845)),
    ],
)
def test_moscow(target, expected):
    lon, lat, height = shift(GOST_2017, SK42, target).apply(Vertices.of(37.62, 55.75))
    assert (lon[0], lat[0]) == pytest.approx(expected[:2], abs=1e-9)
    assert height[0] == pytest.approx(expected[2], abs=1e-4)


def test_an_edition_refuses_a_datum_that_came_after_it():
    with pytest.raises(InputError, match="51794-2008 has no shift for GSK-2011"):
        GOST_2008.route(SK42, datums.GSK2011)


def test_an_area_reaches_across_180_degrees():
    lon, lat = np.array([37, -175, 185, -100, 10, 60]), np.array([55, 66, 66, 55, 55, 20])
    assert SK42.area.excludes(lat, lon).tolist() == [False] * 3 + [True] * 3
