"""PROJ, through pyproj, as the independent source of expected coordinates."""

import numpy as np
import pyproj

# The links of GOST 32453-2017 to PZ-90.11, from public transcriptions of its tables.
_TO_PZ90_11 = {
    "krass": (23.557, -140.844, -79.778, -0.00230, -0.34646, -0.79421, -0.228),
    "sk95": (24.457, -130.784, -81.538, -0.00230, 0.00354, -0.13421, -0.228),
    "GSK2011": (0, 0.014, -0.008, -0.000562, -0.000019, 0.000053, -0.0006),
    "WGS84": (-0.013, 0.106, 0.022, -0.00230, 0.00354, -0.00421, -0.008),
}


def pipeline(text, points):
    """Rows of (east, north[, z]) through a PROJ pipeline."""
    return _run(pyproj.Transformer.from_pipeline(text), points)


def convert(source, target, points):
    """Between two CRSs by PROJ's own choice, which is safe on one datum."""
    return _run(pyproj.Transformer.from_crs(source, target, always_xy=True), points)


def _run(transformer, points):
    return np.array(transformer.transform(*np.array(points, float).T.tolist())).T


def helmert(numbers, convention="coordinate_frame"):
    terms = (f"+{k}={v}" for k, v in zip(("x", "y", "z", "rx", "ry", "rz", "s"), numbers))
    return f"+proj=helmert {' '.join(terms)} +convention={convention}"


def shift(source, target, steps, points):
    """Degrees on one ellipsoid to degrees on another, through geocentric `steps`."""
    parts = [f"+proj=cart +ellps={source}", *steps, f"+inv +proj=cart +ellps={target}"]
    return pipeline(" +step ".join(["+proj=pipeline", *parts]), points)


def gost_2017(source, target, points):
    """The second link is undone by iteration, since PROJ's `+inv` is only approximate."""
    ellipsoids = [name.replace("sk95", "krass") for name in (source, target)]
    points = np.array(points, float)
    full = np.pad(points, ((0, 0), (0, 3 - points.shape[1])))
    hub = pipeline(
        f"+proj=pipeline +step +proj=cart +ellps={ellipsoids[0]} "
        f"+step {helmert(_TO_PZ90_11[source])}",
        full,
    )
    guess = hub
    for _ in range(3):
        guess = guess + hub - pipeline(helmert(_TO_PZ90_11[target]), guess)
    geodetic = pipeline(f"+proj=pipeline +step +inv +proj=cart +ellps={ellipsoids[1]}", guess)
    return geodetic[:, : points.shape[1]]
