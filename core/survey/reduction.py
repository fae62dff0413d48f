"""From the ellipsoid to a Gauss–Krüger grid: what a line of sight looks like on the plane.

On a conformal map of scale k, a geodesic bows out towards the larger scale, with the curvature
∂(ln k)/∂n across it. Integrating that along the chord needs no series in the easting. It is within
0.001″ for lines of 30 km in a zone and its overlap, and of 10 km at 9° from the central meridian.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import ArrayLike, Floats, Values
from ..projection import GaussKruger
from .figure import Points, Problem

# Gauss's three-point rule, on 0…1.
_NODES = 0.5 + math.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18
_ASIDE = 100.0  # metres to either side of the chord, for the derivative


def arc_to_chord(grid: GaussKruger, start: ArrayLike, end: ArrayLike) -> Floats:
    """δ in degrees for each line: the chord's bearing less the geodesic's, at `start`."""
    origin = np.atleast_1d(start)[:, None]
    chord = np.atleast_1d(end)[:, None] - origin
    along, aside = origin + chord * _NODES, _ASIDE * 1j * chord / np.abs(chord)
    right, left = _scale(grid, np.array([along + aside, along - aside]))
    curvature = np.log(left / right) / (2 * _ASIDE)
    return np.degrees((curvature * np.abs(chord)) @ (_WEIGHTS * (1 - _NODES)))


def angle_corrections(grid: GaussKruger, problem: Problem, points: Points) -> Floats:
    """What to add to each measured angle to get the angle between the chords, in degrees."""
    stations, starts, ends = ([points[name] for name in names] for names in zip(*problem.angles))
    to_starts, to_ends = np.split(arc_to_chord(grid, stations * 2, starts + ends), 2)
    return to_ends - to_starts


def line_scale(grid: GaussKruger, start: complex, end: complex) -> float:
    """A line's length on the grid, divided by its length on the ellipsoid."""
    return float(1 / (_WEIGHTS @ (1 / _scale(grid, start + (end - start) * _NODES))))


def _scale(grid: GaussKruger, points: Values) -> Floats:
    return grid.convergence_and_scale(*grid.inverse(points.real, points.imag))[1]
