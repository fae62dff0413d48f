"""Expected values follow from the definitions L₀ = 6n − 3 and L₀ = 3n."""

import numpy as np
import pytest

from gausskruger.core.ellipsoid import KRASOVSKY
from gausskruger.core.errors import InputError
from gausskruger.core.zones import LongitudeSpread, Overlap, Zone, zone_number


@pytest.mark.parametrize(
    ("lon", "width", "number", "meridian"),
    [
        (0, 6, 1, 3),
        (-1e-9, 6, 60, -3),
        (41.999, 6, 7, 39),
        (42, 6, 8, 45),
        (179.9, 6, 30, 177),
        (180, 6, 31, -177),
        (-180, 6, 31, -177),
        (187, 6, 32, -171),
        (0, 3, 120, 0),
        (1.5, 3, 1, 3),
        (-1.6, 3, 119, -3),
        (37.6, 3, 13, 39),
        (-179, 3, 60, 180),
    ],
)
def test_zones_all_round_the_globe(lon, width, number, meridian):
    zone = Zone.containing(lon, width)
    assert (zone.number, zone.meridian) == (number, meridian)
    assert zone_number(np.array([lon]), width).tolist() == [number]


def test_every_zone_is_recognised_from_its_grid():
    for zone in [Zone(n, width) for width in (6, 3) for n in range(2, 360 // width + 1)]:
        assert Zone.of_projection(zone.projection(KRASOVSKY)) == zone
        assert Zone.of_projection(zone.projection(KRASOVSKY, prefix=False)) is None


def test_a_zone_that_does_not_exist_is_refused():
    with pytest.raises(InputError, match="1 to 60"):
        Zone(61)


def test_overlaps():
    lat = [0, -27.9, 28, 76, -76.1]
    assert Overlap.BY_LATITUDE.degrees(lat).tolist() == [1, 1, 2, 2, 3]
    assert Overlap.HALF_DEGREE.degrees(lat).tolist() == [0.5] * 5
    assert Overlap.NONE.degrees(lat).tolist() == [0] * 5


@pytest.mark.parametrize(
    ("longitudes", "centre"),
    [([30, 31, 50], 40), ([178, -176], -179), ([-1, 3, np.nan], 1), ([20, 100, -170], 105)],
)
def test_the_centre_is_the_middle_of_the_shortest_arc(longitudes, centre):
    spread = LongitudeSpread()
    assert spread.centre() is None
    for lon in longitudes:
        spread.add(np.array([lon], float))
    assert spread.centre() == pytest.approx(centre, abs=0.01)
