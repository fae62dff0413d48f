"""A transform as a chain of small steps over whole arrays, and as a PROJ pipeline."""

from __future__ import annotations

from collections.abc import Iterable
from enum import Enum, auto
from typing import Callable, NamedTuple, Protocol

import numpy as np

from .arrays import ArrayLike, Bools, Floats, Ints


class Vertices(NamedTuple):
    """Flat arrays of coordinates, in a CRS's own units at either end of a chain.

    Between one grid and the next they are geodetic: `east` is the longitude from Greenwich and
    `north` the latitude, in degrees, and `height` is above the ellipsoid.
    """

    east: Floats
    north: Floats
    height: Floats

    @classmethod
    def of(cls, east: ArrayLike, north: ArrayLike, height: ArrayLike = 0.0) -> Vertices:
        """From scalars or sequences; a point without a height lies on the ellipsoid."""
        arrays = (np.ravel(np.asarray(a, dtype=np.float64)) for a in (east, north, height))
        return cls(*np.broadcast_arrays(*arrays))

    def take(self, which: Ints | Bools) -> Vertices:
        return Vertices(self.east[which], self.north[which], self.height[which])

    def finite(self) -> Bools:
        return np.isfinite(self.east) & np.isfinite(self.north)

    def first_finite(self) -> Vertices | None:
        found = self.finite().nonzero()[0][:1]
        return self.take(found) if len(found) else None


class Step(Protocol):
    """One operation. It never changes the arrays that it is given; a bad vertex gives NaN."""

    def apply(self, vertices: Vertices) -> Vertices: ...

    def inverted(self) -> Step: ...

    def proj(self) -> list[str] | None:
        """The PROJ steps that do the same, or None if PROJ cannot."""


class Doubt(Enum):
    """Kinds of watches, beside `labels.Misfit`."""

    OUTSIDE_ZONE = auto()  # well past the zone that the CRS names
    NEAR_EQUATOR = auto()  # an MSK's northing in a national zone
    OUTSIDE_CONTROL = auto()  # far from the points that a key was fitted to


class Watch(NamedTuple):
    """A doubt about the vertices that pass one place in a chain.

    `flag` picks the doubtful vertices, and `warning` words the doubt for a count of features.
    `kind` is for a window, which has words of its own for a single point.
    """

    flag: Callable[[Vertices], Bools]
    warning: Callable[[int], str]
    kind: Enum | None = None


class Chain:
    """Steps and watches in order. Chains join with `+`."""

    def __init__(self, *links: Step | Watch) -> None:
        self.links = links
        self.steps = [link for link in links if not isinstance(link, Watch)]
        self.watches = [link for link in links if isinstance(link, Watch)]

    def __add__(self, other: Chain) -> Chain:
        return Chain(*self.links, *other.links)

    def apply(self, vertices: Vertices) -> Vertices:
        return Chain(*self.steps).apply_watching(vertices)[0]

    def apply_watching(self, vertices: Vertices) -> tuple[Vertices, list[Bools]]:
        """The moved vertices, and those that each watch flagged."""
        flags = []
        with np.errstate(all="ignore"):
            for link in self.links:
                if isinstance(link, Watch):
                    flags.append(link.flag(vertices))
                else:
                    vertices = link.apply(vertices)
        return vertices, flags

    def watch(self, vertices: Vertices) -> list[Bools]:
        """The flags alone, which need no step after the last watch."""
        links = list(self.links)
        while links and not isinstance(links[-1], Watch):
            links.pop()
        return Chain(*links).apply_watching(vertices)[1]

    def warnings(self, counts: Iterable[int]) -> list[str]:
        """What the watches have to say, given how many features each has flagged."""
        return [watch.warning(int(n)) for watch, n in zip(self.watches, counts) if n]

    def inverted(self) -> Chain:
        """The way back, without the watches."""
        return Chain(*(step.inverted() for step in reversed(self.steps)))

    def pipeline(self, *, with_height: bool = False) -> str:
        """The PROJ pipeline that does the same work, easting first; empty if there is none.

        Without `with_height` it takes every point at height 0 and hands Z through.
        """
        steps: list[str] = []
        for step in self.steps:
            parts = step.proj()
            if parts is None:
                return ""
            for part in parts:
                if steps and {steps[-1], part} == {TO_RADIANS, TO_DEGREES}:
                    steps.pop()
                else:
                    steps.append(part)
        if not with_height and any("+proj=cart" in step for step in steps):
            steps = ["+proj=push +v_3", "+proj=set +v_3=0", *steps, "+proj=pop +v_3"]
        return join_pipeline(steps)


TO_RADIANS = "+proj=unitconvert +xy_in=deg +xy_out=rad"
TO_DEGREES = "+proj=unitconvert +xy_in=rad +xy_out=deg"


def join_pipeline(steps: Iterable[str]) -> str:
    return " +step ".join(["+proj=pipeline", *(list(steps) or ["+proj=noop"])])


def split_pipeline(pipeline: str) -> list[str]:
    steps = [" ".join(step.split()) for step in pipeline.split("+step")]
    return [step for step in steps if step not in ("", "+proj=pipeline", "+proj=noop")]


def reverse_steps(steps: Iterable[str]) -> list[str]:
    """The PROJ steps that undo `steps`."""
    opposite = {TO_RADIANS: TO_DEGREES, TO_DEGREES: TO_RADIANS}

    def reverse(step: str) -> str:
        if step in opposite:
            return opposite[step]
        words = step.split()
        return " ".join(w for w in words if w != "+inv") if "+inv" in words else f"+inv {step}"

    return [reverse(step) for step in reversed(list(steps))]
