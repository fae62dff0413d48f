"""Survey figures for tests. Points are north + i·east; nothing here calls the solver."""

import math

import numpy as np
from pyproj import CRS, Transformer


def dms(degrees, minutes, seconds=0):
    return degrees + minutes / 60 + seconds / 3600


# Kuban State Agrarian University journal, no. 117, 2016, with its angles turned clockwise.
EXAMPLE_KNOWN = {"A": 981.469 + 301.796j, "B": 994.930 + 2052.903j}
EXAMPLE_ANGLES = [dms(247, 34.4), dms(328, 52.5), dms(29, 48), dms(108, 4)]
TYPED_ANGLES = {"PA": "247 34.4", "PB": "328 52.5", "QA": "29 48", "QB": "108 04"}


def random_figures(letters, count):
    """Points anywhere in a 3 km square, at a zone's coordinates."""
    generator = np.random.default_rng(2016)
    for square in generator.uniform(0, 3000, (count, len(letters), 2)):
        yield {name: complex(6.18e6 + n, 7.41e6 + e) for name, (n, e) in zip(letters, square)}


def simulate(problem, points):
    """The problem's angles on the plane."""

    def azimuth(start, end):
        line = points[end] - points[start]
        return math.degrees(math.atan2(line.imag, line.real))

    return _angles(problem, azimuth)


def point_parameters(places, letters):
    """`POINT_A` and so on, from (east, north)."""
    return {f"POINT_{name}": "{!r},{!r}".format(*places[name]) for name in letters}


class Ground:
    """A figure laid out with PROJ's geodesics round a place, and seen in a CRS."""

    def __init__(self, crs, lat, lon, figure):
        to_crs = Transformer.from_crs(CRS(crs).geodetic_crs, crs, always_xy=True)
        self._geod = to_crs.source_crs.get_geod()
        self._degrees = {
            name: self._geod.fwd(lon, lat, math.degrees(np.angle(z)), abs(z))[:2]
            for name, z in figure.items()
        }
        self._to_crs = to_crs
        self.places = {name: to_crs.transform(*at) for name, at in self._degrees.items()}

    def angles(self, problem):
        return _angles(problem, self.azimuth)

    def azimuth(self, start, end):
        return self._line(start, end)[0] % 360

    def distance(self, start, end):
        return self._line(start, end)[2]

    def miss(self, name, east, north):
        """The distance in metres from a point's true place."""
        found = self._to_crs.transform(east, north, direction="INVERSE")
        return self._geod.inv(*found, *self._degrees[name])[2]

    def _line(self, start, end):
        return self._geod.inv(*self._degrees[start], *self._degrees[end])


def _angles(problem, azimuth):
    return [(azimuth(at, end) - azimuth(at, start)) % 360 for at, start, end in problem.angles]
