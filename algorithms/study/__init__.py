"""Tables and step-by-step computations for a course in higher geodesy."""

from .distortion import Distortion
from .worksheet import Worksheet

ALGORITHMS = (Distortion, Worksheet)
