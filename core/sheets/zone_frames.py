"""The corners of a zone with its overlap strips."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats
from ..zones import OVERLAP_STEPS, Overlap, Zone


def zone_corners(zone: Zone, overlap: Overlap, south: float, north: float) -> tuple[Floats, Floats]:
    """The ring (lat, lon) between two latitudes, stepped where the overlap widens."""
    steps = OVERLAP_STEPS if overlap is Overlap.BY_LATITUDE else ()
    inner = sorted(lat for step in steps for lat in (-step, step) if south < lat < north)
    edges = np.array([south, *inner, north])
    lat = np.repeat(edges, 2)[1:-1]
    half = np.repeat(zone.width / 2 + overlap.degrees((edges[:-1] + edges[1:]) / 2), 2)
    offsets = np.concatenate([half, -half[::-1], half[:1]])
    return np.concatenate([lat, lat[::-1], lat[:1]]), zone.meridian + offsets
