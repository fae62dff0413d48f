import numpy as np
import pyproj
import pytest

from gausskruger.core.approximation import Box, approximate
from gausskruger.core.chain import Chain, Vertices
from gausskruger.core.ellipsoid import KRASOVSKY, WGS84
from gausskruger.core.helmert import Helmert
from gausskruger.core.steps import DatumShift, FromPrefixedZones, Grid
from gausskruger.core.zones import Zone

ZONE_7, ZONE_8 = (Grid(Zone(number).projection(KRASOVSKY)) for number in (7, 8))
SHIFT = DatumShift(WGS84, KRASOVSKY, ((Helmert(23.57, -140.95, -79.8, 0, -0.35, -0.79), True),))


@pytest.mark.parametrize(
    ("chain", "box"),
    [
        (Chain(ZONE_7.inverted(), ZONE_8), Box(7.3e6, 5.5e6, 7.7e6, 6.5e6)),
        (Chain(ZONE_7.inverted(), ZONE_8), Box(7.6e6, 6.1e6, 7.6e6 + 50, 6.2e6)),
        (Chain(SHIFT, ZONE_7), Box(36, 52, 42, 58)),
        (Chain(SHIFT, ZONE_7), Box(37.5, 55.7, 37.51, 55.71)),
    ],
)
def test_a_fit_is_within_a_micrometre_of_proj_everywhere_in_its_box(chain, box):
    rng = np.random.default_rng(7)
    east, north = rng.uniform(box.west, box.east, 20_000), rng.uniform(box.south, box.north, 20_000)
    found = approximate(chain, box, 1e-7).apply(Vertices.of(east, north))
    expected = pyproj.Transformer.from_pipeline(chain.pipeline()).transform(east, north)
    assert np.hypot(found.east - expected[0], found.north - expected[1]).max() < 1e-6


@pytest.mark.parametrize(
    ("chain", "box"),
    [
        (Chain(ZONE_7), Box(0, 0, 80, 80)),
        (Chain(ZONE_7), Box(37, 55, 37, 56)),
        (Chain(ZONE_7), Box(37, 55, 170, 56)),
        (Chain(FromPrefixedZones(KRASOVSKY, 6, 5e5), ZONE_8), Box(7.6e6, 6e6, 8.4e6, 6.1e6)),
    ],
    ids=["too large", "flat", "out of the domain", "not smooth"],
)
def test_there_is_no_fit_where_none_is_good_enough(chain, box):
    assert approximate(chain, box, 1e-7) is None
