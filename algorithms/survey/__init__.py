"""New points from measured angles: Hansen's problem, the intersection and the resection."""

from .hansen import Hansen
from .intersection import Intersection
from .resection import Resection

ALGORITHMS = (Hansen, Intersection, Resection)
