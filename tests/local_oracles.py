"""Local systems and datum shifts as PROJ computes them, and made-up keys and points to try."""

import math

import numpy as np

import oracle
from support import run

# EPSG:5044, SK-42 to WGS 84, which GOST 32453-2017 chains to; and a made-up regional set.
STANDARD = (23.57, -140.95, -79.8, 0, -0.35, -0.79, -0.22)
REGIONAL = (28.1, -135.2, -84.4, 0.31, -0.52, -0.61, 1.3)
ZONE = "+proj=tmerc +lon_0=38.483333333333333 +x_0=2250000 +y_0=-5712900.566 +ellps=krass"
# The standard shift as PROJ and MapInfo spell it, and ZONE as the parameters of `definelocal`.
TOWGS84 = "+towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"
SEVEN = "9999, 3, 23.57, -140.95, -79.8, 0, -0.35, -0.79, -0.22, 0"
MSK = {"CENTRAL_MERIDIAN": "38 29", "FALSE_EASTING": 2250000, "FALSE_NORTHING": -5712900.566}


def define(**parameters):
    return run("definelocal", KEY="TEMPORARY_OUTPUT", **parameters)


def helmert(numbers, source="krass", target="WGS84"):
    """The steps of a coordinate-frame shift, from radians to radians."""
    return (
        f"+proj=cart +ellps={source}",
        oracle.helmert(numbers),
        f"+inv +proj=cart +ellps={target}",
    )


def back(steps):
    return tuple(s[5:] if s.startswith("+inv") else f"+inv {s}" for s in reversed(steps))


def turn(degrees, north, east):
    """Axes turned clockwise about a point: X = x cos θ + y sin θ, Y = −x sin θ + y cos θ."""
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    return (
        f"+proj=affine +xoff={-east} +yoff={-north}",
        f"+proj=affine +s11={cos} +s12={-sin} +s21={sin} +s22={cos} +xoff={east} +yoff={north}",
    )


def proj(points, *steps):
    """Rows of (east, north[, height]) through PROJ's steps; angles are in degrees."""
    return oracle.pipeline(" +step ".join(["+proj=pipeline", *steps]), points)


def scatter(count, km=40, lon=37.6, lat=55.7, seed=1):
    """Rows of (lon, lat) in a square `km` across."""
    offsets = np.random.default_rng(seed).uniform(-0.5, 0.5, (count, 2)) * km / 111.2
    rows = offsets / [math.cos(math.radians(lat)), 1] + [lon, lat]
    rows[:, 0] = (rows[:, 0] + 180) % 360 - 180
    return rows


def noise(shape, metres=0.01, seed=2):
    return np.random.default_rng(seed).normal(0, metres, shape)
