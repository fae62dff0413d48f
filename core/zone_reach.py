"""Which zones lines and rings reach, also where they cross 180°.

Vertices come in *runs* (a point, a line or a ring), given by the index at which each starts.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .arrays import Bools, Floats, Ints, ramps
from .families import Family
from .zones import OVERLAP_STEPS, Overlap, Zone

EDGE_TOLERANCE = 1e-8  # degrees, about 1 mm: what was cut at an edge does not reach past it
_EDGE_STEP = 0.0025  # degrees of latitude: a chord this long is within 0.1 mm of its meridian


class Strip(NamedTuple):
    """The longitudes that belong to a zone."""

    number: int
    meridian: float  # the middle one, which in a family's outer zones is not the central one
    width: float

    @classmethod
    def of(cls, zone: Zone) -> Strip:
        return cls(zone.number, zone.meridian, zone.width)

    @property
    def west(self) -> float:
        return self.meridian - self.width / 2

    def around(self, west: float, east: float) -> Strip:
        """The part between two longitudes that are a few degrees apart."""
        turns = 360 * round(((west + east) / 2 - self.meridian) / 360)
        west, east = max(west, self.west + turns), min(east, self.west + turns + self.width)
        return Strip(self.number, (west + east) / 2, east - west) if west < east else self


def strips_of(family: Family) -> list[Strip]:
    """Each zone has the longitudes that are nearest to its meridian. Eastwards from 0°."""
    numbers, edges = (values.tolist() for values in family.edges)
    return [
        Strip(int(number), (west + east) / 2, east - west)
        for number, west, east in zip(numbers[1:], edges, edges[1:])
    ]


def continuous_longitudes(lon: Floats, starts: Ints, owners: Ints) -> tuple[Floats, Bools]:
    """Longitudes with whole turns added, so that each side goes the short way round.

    The runs of one owner stay together. Also tells which runs are rings round a pole, for which
    no such longitudes exist. A ring with a side from −180° to 180°, like a world's frame, is meant
    as it is drawn.
    """
    if len(lon) and np.ptp(lon) < 180:
        return lon, np.zeros(len(starts), dtype=bool)
    sizes = np.diff(starts, append=len(lon))
    ends = starts + sizes - 1
    sides = np.diff(lon, prepend=0.0)
    sides[starts] = 0
    turns = np.cumsum(np.nan_to_num(np.rint(sides / 360)))
    turns -= np.repeat(turns[starts], sizes)
    joined = lon - 360 * turns

    unclosed = (lon[starts] == lon[ends]) & (turns[ends] != 0)
    flat = np.maximum.reduceat(joined, starts) == np.minimum.reduceat(joined, starts)
    as_drawn = (unclosed | flat) & (np.maximum.reduceat(np.abs(sides), starts) > 359.99)
    joined = np.where(np.repeat(as_drawn, sizes), lon, joined)

    middle = (np.maximum.reduceat(joined, starts) + np.minimum.reduceat(joined, starts)) / 2
    apart = np.rint((middle - middle[np.searchsorted(owners, owners)]) / 360)
    return joined - 360 * np.repeat(apart, sizes), unclosed & ~as_drawn


def zones_reached(
    lat: Floats, lon: Floats, starts: Ints, width: int, overlap: Overlap
) -> tuple[Ints, Ints]:
    """Pairs of a run and a national zone's number; see `strips_reached`."""
    strips = [Strip.of(Zone(number + 1, width)) for number in range(360 // width)]
    runs, places = strips_reached(lat, lon, starts, strips, overlap)
    return runs, places + 1


def strips_reached(
    lat: Floats, lon: Floats, starts: Ints, strips: Sequence[Strip], overlap: Overlap
) -> tuple[Ints, Ints]:
    """Pairs of a run and the index of a strip that it enters, for finite, continuous longitudes.

    The strips go round the globe eastwards.
    """
    origin, total = strips[0].west, len(strips)
    edges = np.array([(strip.west - origin) % 360 for strip in strips])

    def place(longitudes: Floats) -> Ints:
        turns, rest = np.divmod(longitudes - origin, 360)
        return turns.astype(np.int64) * total + np.searchsorted(edges, rest, "right") - 1

    margin = overlap.degrees(lat)
    west = np.minimum.reduceat(lon - margin, starts) + EDGE_TOLERANCE
    east = np.maximum(np.maximum.reduceat(lon + margin, starts) - EDGE_TOLERANCE, west)
    first = place(west)
    counts = np.minimum(place(east) - first + 1, total)
    runs = np.repeat(np.arange(len(starts)), counts)
    return runs, (first[runs] + ramps(counts)) % total


def strip_outline(
    zone: Zone | Strip, overlap: Overlap, south: float, north: float
) -> tuple[Floats, Floats]:
    """The ring (lat, lon) round a zone and its overlap, between two latitudes.

    The edges have nodes at fixed latitudes, so pieces cut from neighbouring zones share them.
    """
    nodes = np.arange(np.floor(south / _EDGE_STEP), np.ceil(north / _EDGE_STEP) + 1) * _EDGE_STEP
    lat = np.unique(np.clip(nodes, -90, 90))
    if overlap is Overlap.BY_LATITUDE:
        steps = np.array([sign * step for step in OVERLAP_STEPS for sign in (-1, 1)])
        around = np.concatenate([steps - 1e-9, steps + 1e-9])
        lat = np.union1d(lat, around[(around > lat[0]) & (around < lat[-1])])
    half = zone.width / 2 + overlap.degrees(lat)
    across = np.linspace(1, -1, 65)[1:-1]
    level = np.ones_like(across)
    offsets = np.concatenate([half, half[-1] * across, -half[::-1], -half[0] * across, half[:1]])
    ring = np.concatenate([lat, lat[-1] * level, lat[::-1], lat[0] * level, lat[:1]])
    return ring, zone.meridian + offsets
