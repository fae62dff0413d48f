"""Taking points from one CRS into a frame, by the steps that the tools take."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from qgis.core import QgsCoordinateTransformContext

from ...algorithms.bridge.crs.shifts import ShiftChoice, datum_shift
from ...algorithms.bridge.crs.systems import System
from ...algorithms.bridge.crs.watched_grids import onto
from ...algorithms.bridge.log import Log
from ...core.arrays import Ints
from ...core.chain import Chain, Vertices
from ...core.errors import InputError
from .fitting import beyond_shift, doubt_about
from .frames import Frame


class Lines(Log):
    """A log that keeps what it is told."""

    def __init__(self) -> None:
        super().__init__(None)
        self.infos: list[str] = []
        self.flagged: dict[str, set[int]] = {}  # the lines that each doubt is about

    def info(self, text: str) -> None:
        if text not in self.infos:
            self.infos.append(text)

    def flag(self, doubt: str, lines: Ints) -> None:
        self.flagged.setdefault(doubt, set()).update(lines.tolist())

    def add(self, other: Lines) -> None:
        for text in other.infos:
            self.info(text)
        for text in other.warnings:
            self.warn(text)
        for doubt, lines in other.flagged.items():
            self.flagged.setdefault(doubt, set()).update(lines)
        self.shifts += [shift for shift in other.shifts if shift not in self.shifts]

    def move(self, chain: Chain, points: Vertices, lines: Ints, grid: System | None) -> Vertices:
        """Along the steps to or from a `grid`, or else along a shift."""
        moved, flags = chain.apply_watching(points)
        for watch, flag in zip(chain.watches, flags):
            if flag.any():
                self.flag(doubt_about(grid, watch.kind) if grid else beyond_shift(), lines[flag])
        return moved


class Group(NamedTuple):
    """Points that are in one CRS."""

    system: System
    lines: Ints  # on which they stand in the dock
    points: Vertices
    geodetic: Vertices  # on the system's own datum

    def take(self, which: Ints) -> Group:
        return Group(
            self.system, self.lines[which], self.points.take(which), self.geodetic.take(which)
        )


class _Way(NamedTuple):
    log: Lines
    shift: Chain
    is_idle: bool  # it leads back to its own CRS, so the coordinates stay to the last bit


class Converter:
    """It keeps the ways that it has found, as asking QGIS for a shift is too slow for a cursor."""

    def __init__(self, operations: QgsCoordinateTransformContext) -> None:
        self._operations = operations
        self._ways: dict[tuple[System, System, ShiftChoice], _Way | str] = {}
        self._onto, self._inverse = lru_cache(onto), lru_cache(System.to_geodetic)

    def locate(self, log: Lines, system: System, lines: Ints, points: Vertices) -> Group:
        """Points with their latitudes and longitudes; those that have none are left out."""
        geodetic = log.move(self._inverse(system), points, lines, system)
        return _finite_part(Group(system, lines, points, geodetic))

    def forget(self) -> None:
        """Have the shifts chosen afresh: QGIS's depends on where the points lie."""
        self._ways.clear()

    def convert(
        self, log: Lines, group: Group, frame: Frame, choice: ShiftChoice
    ) -> Iterator[Group]:
        """The points in `frame`. Those that cannot be taken there are left out."""
        for guess, which in frame.by_longitude(group.geodetic.east):
            part = group.take(which)
            # The zone is that of the shifted point, while QGIS's shift may depend on the zone.
            shifted = self._shifted(log, part, guess, choice)
            usable = shifted.finite().nonzero()[0]
            for target, own in frame.by_longitude(shifted.east[usable]):
                kept, geodetic = part.take(usable[own]), shifted.take(usable[own])
                if target is not guess:
                    geodetic = self._shifted(log, kept, target, choice)
                points = log.move(self._onto(target), geodetic, kept.lines, target)
                if self._way(kept, target, choice).is_idle:
                    points = kept.points
                yield _finite_part(Group(target, kept.lines, points, geodetic))

    def _shifted(self, log: Lines, group: Group, target: System, choice: ShiftChoice) -> Vertices:
        way = self._way(group, target, choice)
        log.add(way.log)
        return log.move(way.shift, group.geodetic, group.lines, None)

    def _way(self, group: Group, target: System, choice: ShiftChoice) -> _Way:
        key = group.system, target, choice
        if key not in self._ways:
            log, place = Lines(), group.geodetic.first_finite()
            try:
                shift = datum_shift(log, self._operations, choice, group.system, target, place)
                is_idle = not shift.steps and target.crs == group.system.crs
                self._ways[key] = _Way(log, shift, is_idle)
            except InputError as error:
                self._ways[key] = str(error)
        way = self._ways[key]
        if isinstance(way, str):
            raise InputError(way)
        return way


def _finite_part(group: Group) -> Group:
    usable = group.points.finite() & group.geodetic.finite()
    return group if usable.all() else group.take(usable.nonzero()[0])
