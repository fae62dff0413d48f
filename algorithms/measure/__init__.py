"""Lengths, areas and directions: on the ellipsoid, on the plane and at ground height."""

from .measure import Measure
from .reducelines import ReduceLines

ALGORITHMS = (Measure, ReduceLines)
