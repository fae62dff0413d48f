"""What the readers of all formats fill: set-ups, places, and the fate of every line."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import Enum
from typing import Callable, NamedTuple

from ..errors import InputError
from ..i18n import tr
from ..network.observations import Point, Pointing

FOOT = 0.3048
MIL = 360 / 6400
LONGEST = 100_000  # metres, of a sight
_TALLEST = 100  # metres, of a tripod, a pole or a signal


class Shot(NamedTuple):
    """One pointing as it was recorded, in degrees and metres. NaN is “not measured”."""

    line: int
    target: str
    reading: float = math.nan  # of the horizontal circle, clockwise
    zenith: float = math.nan  # over 180° in the second face
    slope: float = math.nan
    target_height: float = math.nan
    code: str = ""
    distance: float = math.nan  # horizontal, as the instrument reduced it
    dh: float = math.nan  # from mark to mark, likewise
    bearing: float = math.nan


@dataclass
class Setup:
    """The instrument on one station, with its circle in one position."""

    station: str
    height: float = math.nan
    shots: list[Shot] = field(default_factory=list)
    backsight: Shot | None = None  # its reading and its bearing, as they were set


class Origin(Enum):
    KEYED = "typed in or loaded"
    STORED = "control, unless the point was measured before"
    COMPUTED = "by the instrument"


class Place(NamedTuple):
    line: int
    name: str
    place: complex
    height: float
    origin: Origin
    station: str = ""  # from which it was computed, if the file tells


class Entry(NamedTuple):
    """A row of the observation table, with what the field book knows beside it."""

    pointing: Pointing
    line: int
    code: str = ""
    shots: int = 1
    face_gap: float = math.nan  # the first face less the second, in arc-seconds


class Book:
    """A reader fills `setups` and `places`; `entries` and `points` are made of them."""

    def __init__(self, format_name: str) -> None:
        self.format = format_name
        self.setups: list[Setup] = []
        self.places: list[Place] = []
        self.entries: list[Entry] = []
        self.points: dict[str, Point] = {}
        self.line_count = 0  # of those with any text; what is not used or rejected is a note
        self.used: set[int] = set()
        # Each message has the lines that it is about.
        self.rejections: dict[str, list[int]] = defaultdict(list)
        self.doubts: dict[str, list[int]] = defaultdict(list)
        self.notes: dict[str, list[int]] = defaultdict(list)

    @property
    def rejected(self) -> set[int]:
        return {line for lines in self.rejections.values() for line in lines}

    def read(self, lines: Iterable[tuple[int, str]], use: Callable[[int, str], bool]) -> None:
        """`use` says whether it used a line, or rejects it with an `InputError`."""
        for number, text in lines:
            try:
                if use(number, text):
                    self.used.add(number)
            except InputError as error:
                self.rejections[str(error)].append(number)

    def set_up(self, station: str, height: float = math.nan) -> Setup:
        self.setups.append(Setup(station, above_mark(height)))
        return self.setups[-1]

    def add_place(self, place: Place) -> None:
        if not place.name:
            raise no_name()
        self.places.append(place)


def checked(shot: Shot, station: str) -> Shot:
    """The shot, if it can be one. A distance of 0 is an instrument's way to write none."""
    if not shot.target or not station:
        raise no_name()
    if shot.target == station:
        raise InputError(tr("The station sights itself."))
    angles = shot.reading, shot.zenith, shot.bearing
    lengths = shot.slope, shot.distance
    if any(abs(a) > 360 for a in angles) or any(d < 0 or d > LONGEST for d in lengths):
        raise impossible()
    if abs(shot.dh) > LONGEST:
        raise impossible()
    shot = shot._replace(
        zenith=shot.zenith % 360, slope=shot.slope or math.nan, distance=shot.distance or math.nan
    )
    if all(map(math.isnan, (shot.reading, shot.bearing, shot.slope, shot.distance, shot.dh))):
        raise InputError(tr("It has neither a horizontal reading nor a distance."))
    return shot


def above_mark(height: float) -> float:
    if abs(height) > _TALLEST:
        raise InputError(tr("The height of the instrument or the target is over 100 m."))
    return height


def impossible() -> InputError:
    return InputError(tr("An angle or a distance is impossible."))


def no_name() -> InputError:
    return InputError(tr("A point has no name."))


def not_a_number() -> InputError:
    return InputError(tr("A value is not a number, or is out of its columns."))
