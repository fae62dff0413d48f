"""Lengths and areas of many features at once, from the flat arrays of their vertices."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..angles import wrap_longitude
from ..arrays import Bools, Floats, Ints
from ..chain import Chain, Vertices
from ..ellipsoid import Ellipsoid
from ..geocentric import to_geocentric

_CLOSED = 1e-8  # in the coordinates' own unit


class Sizes(NamedTuple):
    """For each feature, in metres and square metres; NaN where it has no such size."""

    length: Floats
    area: Floats


class Paths(NamedTuple):
    """The lines and rings of some features, in order. All arrays have an entry for each path."""

    features: int
    owners: Ints  # the feature that a path belongs to
    sizes: Ints  # its number of vertices, at least one
    weights: Floats  # what it counts for: 1, but for the two passes along a curve (see `arcs`)
    signs: Floats  # 1 for an outer ring, −1 for a hole, 0 for a line

    @property
    def starts(self) -> Ints:
        return np.cumsum(self.sizes) - self.sizes

    def add_up(self, lengths: Floats, areas: Floats) -> Sizes:
        """Each feature's sizes from those of its paths. A polygon's length is that of all rings."""
        rings = self.signs != 0
        area = self._sum((np.abs(areas) * self.signs * self.weights)[rings], self.owners[rings])
        return Sizes(self._sum(lengths * self.weights, self.owners), area)

    def on_plane(self, east: Floats, north: Floats) -> Sizes:
        # About each path's first vertex: products of whole coordinates are rounded by 0.01 m².
        x, y = (a - np.repeat(a[self.starts], self.sizes) for a in (east, north))
        dx, dy = self._sides(x), self._sides(y)
        return self.add_up(self._along(np.hypot(dx, dy)), self._along(x * dy - y * dx) / 2)

    def at_height(
        self, ellipsoid: Ellipsoid, places: Vertices, sizes: Sizes, heights: Floats
    ) -> Sizes:
        """`sizes` on the ellipsoid, taken to a level surface at each feature's own height.

        Each side grows as its chord does when both ends rise along their normals. An area grows by
        (1 + H/M)(1 + H/N), with the radii of curvature at the feature's mean latitude.
        """

        def chords(height: Floats | float) -> Floats:
            position = to_geocentric(ellipsoid, places.north, places.east, height)
            sides = np.sqrt(sum(self._sides(axis) ** 2 for axis in position))
            return self._sum(self._along(sides) * self.weights, self.owners)

        low, high = chords(0.0), chords(self.spread(heights))
        stretch = np.divide(high, low, out=1 + 0 * heights, where=low > 0)
        lat = self.mean(places.north)
        along, across = ellipsoid.meridian_radius(lat), ellipsoid.prime_vertical_radius(lat)
        swell = (1 + heights / along) * (1 + heights / across)
        return Sizes(sizes.length * stretch, sizes.area * swell)

    def spread(self, values: Floats) -> Floats:
        """A value for each feature, repeated for each of its vertices."""
        return np.repeat(values[self.owners], self.sizes)

    def mean(self, values: Floats) -> Floats:
        """The mean over each feature's vertices."""
        return self._sum(self._along(values), self.owners) / self._sum(self.sizes, self.owners)

    def middle_longitude(self, lon: Floats) -> Floats:
        """Halfway between each feature's western and eastern ends, also across 180°."""
        present, first = np.unique(self.owners, return_index=True)
        starts, middle = self.starts[first], np.full(self.features, np.nan)
        middle[present] = lon[starts]
        away = wrap_longitude(lon - self.spread(middle))
        middle[present] += (np.fmin.reduceat(away, starts) + np.fmax.reduceat(away, starts)) / 2
        return middle

    def leaping(self, lon: Floats) -> Bools:
        """The features with a side of more than 180° of longitude."""
        return self._sum(self._along(1.0 * (np.abs(self._sides(lon)) > 180)), self.owners) > 0

    def torn(self, places: Vertices, plane: Vertices, to_plane: Chain) -> Bools:
        """The features with a side across a cut in a map, such as 180° in Web Mercator.

        The middle of such a side lands beside one of its ends, not between them.
        """
        lon = places.east - wrap_longitude(self._sides(places.east)) / 2
        middle = to_plane.apply(Vertices.of(lon, places.north - self._sides(places.north) / 2))
        east, north = self._sides(plane.east), self._sides(plane.north)
        aside = np.hypot(
            plane.east - east / 2 - middle.east, plane.north - north / 2 - middle.north
        )
        jumps = aside > 0.4 * np.hypot(east, north) + 1
        return self._sum(self._along(1.0 * jumps), self.owners) > 0

    def unclosed(self, east: Floats, north: Floats) -> Bools:
        """The features with a ring that does not end where it starts."""
        first, last = self.starts, self.starts + self.sizes - 1
        gaps = np.hypot(east[first] - east[last], north[first] - north[last])
        return self._sum(gaps * np.abs(self.signs), self.owners) > _CLOSED

    def _sides(self, values: Floats) -> Floats:
        """The step to each vertex from the one before it in its path."""
        steps = np.diff(values, prepend=0.0)
        steps[self.starts] = 0
        return steps

    def _along(self, values: Floats) -> Floats:
        return np.add.reduceat(values, self.starts)

    def _sum(self, values: Floats | Ints, owners: Ints) -> Floats:
        present = np.bincount(owners, minlength=self.features) > 0
        return np.where(present, np.bincount(owners, values, self.features), np.nan)
