"""Circular arcs as chords, so that whatever measures straight sides can measure arcs.

A length or an area taken along n chords is short by c/n² + O(1/n⁴). Taken along n and along 2n
chords and weighted by −1/3 and 4/3 (Richardson's extrapolation), it loses the first term.
"""

from __future__ import annotations

import cmath
import math
from typing import Any

import numpy as np

from ..arrays import Floats

# The fineness of each pass, and its weight.
PASSES = ((1, -1 / 3), (2, 4 / 3))

_STEP = math.radians(1)  # leaves 2·10⁻¹⁰ of a circle's area
_FEWEST = 4  # chords, for a long flat arc is bent by the projection too
_STRAIGHT = 1e-12  # radians


def chords(east: Floats, north: Floats, fineness: int) -> Any:
    """Nodes, as east + i·north, along a string of arcs that are each given by three points."""
    points = (east + 1j * north).tolist()
    arcs = zip(points[:-2:2], points[1:-1:2], points[2::2])
    nodes = [_arc(start, middle, end, fineness) for start, middle, end in arcs]
    return np.concatenate([*nodes, points[-1:]])


def _arc(start: complex, middle: complex, end: complex, fineness: int) -> Any:
    """The nodes but the last. They are laid off from the start: a flat arc's centre is far away."""
    if start == end:  # a whole circle, on the diameter from the start to the middle
        share = np.linspace(0, 1, _count(math.pi) * fineness, endpoint=False)
        return start + (middle - start) / 2 * (1 - np.exp(2j * math.pi * share))
    # The path turns at any point of an arc by half of the arc's sweep.
    half = cmath.phase((end - middle) * (middle - start).conjugate())
    if not _STRAIGHT < abs(half) < math.pi - _STRAIGHT:
        return [start, middle]
    share = np.linspace(0, 1, _count(half) * fineness, endpoint=False)
    reach = np.sin(half * share) / math.sin(half)
    return start + (end - start) * reach * np.exp(1j * half * (share - 1))


def _count(half_sweep: float) -> int:
    return max(_FEWEST, math.ceil(2 * abs(half_sweep) / _STEP))
