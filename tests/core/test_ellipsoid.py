import pyproj
import pytest

from gausskruger.core.ellipsoid import ELLIPSOIDS, KRASOVSKY, Ellipsoid
from gausskruger.core.errors import InputError

# The same ellipsoids in PROJ's database.
CODES = [7024, 7030, 7019, 7054, 1025, 7004, 7001, "DELMBR", 7051, 7027, 7028, 7022, 7015, 7007]
CODES += [7008, 7012, 7003]


@pytest.mark.parametrize(("ellipsoid", "code"), list(zip(ELLIPSOIDS, CODES)), ids=map(str, CODES))
def test_axes_are_projs(ellipsoid, code):
    authority = "EPSG" if isinstance(code, int) else "PROJ"
    expected = pyproj.crs.Ellipsoid.from_authority(authority, code)
    assert ellipsoid.a == pytest.approx(expected.semi_major_metre, abs=1e-6)
    assert ellipsoid.b == pytest.approx(expected.semi_minor_metre, abs=1e-6)


def test_radii_of_curvature_agree_with_short_geodesics_of_proj():
    geod = pyproj.Geod(ellps="krass")
    radian = 180 / 3.141592653589793 / 0.002
    along, across = geod.inv(0, 54.999, 0, 55.001)[2], geod.inv(0, 60, 0.002, 60)[2]
    assert KRASOVSKY.meridian_radius(55) == pytest.approx(along * radian, abs=0.01)
    assert KRASOVSKY.prime_vertical_radius(60) == pytest.approx(2 * across * radian, abs=0.01)


@pytest.mark.parametrize("numbers", [(0, 298.3), (6378245, 1 / 298.3), (float("nan"), 298.3)])
def test_nonsense_is_refused(numbers):
    with pytest.raises(InputError, match="inverse flattening"):
        Ellipsoid("bad", *numbers)
