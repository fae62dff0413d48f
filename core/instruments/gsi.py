"""Leica's GSI-8 and GSI-16: lines of words, each an index, a unit, a sign and a value."""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from ..angles import GON
from ..errors import InputError
from ..i18n import tr
from .book import (
    FOOT,
    MIL,
    Book,
    Origin,
    Place,
    Setup,
    Shot,
    above_mark,
    checked,
    no_name,
    not_a_number,
)

_HEAD = re.compile(r"[0-9]{2}[0-9.]{4}[-+]")
_STATION_WORD = re.compile(r"(?:^\*?| )(?:4[12]|8[456])[0-9.]{4}[-+]")
_METRES = {".": 1e-3, "0": 1e-3, "6": 1e-4, "8": 1e-5, "1": FOOT / 1e3, "7": FOOT / 1e4}
_DEGREES = {"2": GON / 1e5, "3": 1e-5, "5": MIL / 1e4}
_PACKED = "4"  # DDDMMSSs
_NUMBERED = (11, 41)  # these words have the line's number where others have a unit
_STATION_CODES = ("2", "21")
# The fifth character of a word says where its value came from.
_COMPUTED = "4"
_ORIGINS = {"1": Origin.KEYED, "5": Origin.KEYED, _COMPUTED: Origin.COMPUTED}
_SAME_PLACE = 0.5  # metres


class _Word(NamedTuple):
    mode: str = ""
    unit: str = ""
    sign: str = "+"
    value: str = ""

    @property
    def text(self) -> str:
        """Without its padding; dashes mean that there is none."""
        bare = re.sub("^0+(?=.)", "", self.value.strip()).strip()
        return bare if bare.strip("-") else ""

    @property
    def metres(self) -> float:
        if "." in self.value and self.unit == ".":  # typed into a code block
            return self._number()
        return self._number() * self._factor(_METRES)

    @property
    def degrees(self) -> float:
        number = self._number()
        if self.unit != _PACKED or math.isnan(number):
            return number * self._factor(_DEGREES)
        degrees, rest = divmod(abs(number), 100_000)
        minutes, tenths = divmod(rest, 1000)
        if minutes >= 60 or tenths > 600:
            raise not_a_number()
        return math.copysign(degrees + minutes / 60 + tenths / 36000, number)

    def _number(self) -> float:
        if not self.text:
            return math.nan
        if not re.fullmatch(r"[0-9]+\.?[0-9]*", self.value.strip()):
            raise not_a_number()
        return float(self.sign + self.value.strip())

    def _factor(self, units: dict[str, float]) -> float:
        if self.text and self.unit not in units:
            raise InputError(tr("A word has an unknown unit."))
        return units.get(self.unit, 1.0)


class _Words(dict[int, _Word]):
    def __missing__(self, index: int) -> _Word:
        return _Word()

    def any_of(self, *indices: int) -> bool:
        return any(index in self for index in indices)


def read_gsi(book: Book, lines: Iterable[tuple[int, str]]) -> None:
    book.read(lines, _Reader(book).use)


def _words(text: str) -> _Words:
    text = text.strip()
    size, text = (24, text[1:]) if text.startswith("*") else (16, text)
    words = _Words()
    for start in range(0, len(text), size):
        word = text[start : start + size].ljust(size)
        is_cut = start + size - 1 > len(text) and word[0] not in "47"  # text may end in spaces
        if not _HEAD.match(word) or word[-1] != " " or is_cut:
            raise InputError(tr("It is not made of whole GSI words."))
        index = int(word[:2])
        if index not in _NUMBERED and word[2] != ".":
            index = int(word[:3])
        words[index] = _Word(word[4], word[5], word[6], word[7:-1])
    return words


class _Reader:
    def __init__(self, book: Book) -> None:
        self._book = book
        self._setup: Setup | None = None
        self._stated_place: tuple[str, str] | None = None  # words 84 and 85, as last seen
        self._target_height = math.nan
        self._places: dict[str, complex] = {}
        self._first_seen: dict[str, int] = {}  # the set-up that first sighted each point

    def use(self, line: int, text: str) -> bool:
        try:
            return self._use(line, _words(text))
        except InputError:
            if _STATION_WORD.search(text) or (" 88." in text and " 21." not in text):
                self._setup = None  # what follows is not of the station before it
            if " 87." in text:
                self._target_height = math.nan
            raise

    def _use(self, line: int, words: _Words) -> bool:
        if 41 in words:
            if words[41].text not in _STATION_CODES or 42 not in words:
                return False
            self._set_up(words[42].text, words[43].metres)
            return True
        if any(330 <= index <= 336 for index in words):
            raise InputError(tr("It is a level's record, and only total stations are read."))
        if 87 in words:
            self._target_height = above_mark(words[87].metres)
        if words.any_of(22, 31, 32) or (21 in words and 84 not in words):
            self._pointing(line, words)
        elif words.any_of(84, 85, 86, 88) and 81 not in words:
            self._station(line, words)
        elif words.any_of(81, 82, 83):
            self._place(
                line, words[11].text, words, 81, _ORIGINS.get(words[81].mode, Origin.STORED)
            )
        else:
            return 87 in words
        return True

    def _station(self, line: int, words: _Words) -> None:
        name, height, before = words[11].text, words[88].metres, self._setup
        # A station from the instrument's own memory is marked as typed in, too.
        origin = Origin.COMPUTED if words[84].mode == _COMPUTED else Origin.STORED
        place = self._place(line, name, words, 84, origin)
        if before and origin is Origin.COMPUTED and before.station != name:
            self._take_resection(before, name, height, place)
        self._set_up(name, height)
        self._stated_place = words[84].value, words[85].value

    def _take_resection(self, before: Setup, name: str, height: float, place: complex) -> None:
        """A free station is recorded after the pointings that fix it, as if they were another's."""
        taken: list[Shot] = []
        while before.shots and before.shots[-1].target != name:
            shot = before.shots[-1]
            known = self._places.get(shot.target)
            if known is not None and math.isfinite(shot.slope + shot.zenith):
                level = abs(shot.slope * math.sin(math.radians(shot.zenith)))
                if abs(abs(known - place) - level) > _SAME_PLACE:
                    break
            elif known is None and self._first_seen[shot.target] == len(self._book.setups):
                break
            taken.insert(0, before.shots.pop())
        if taken:
            self._book.set_up(name, height).shots += taken
            doubt = tr("Pointings just before a free station's record are taken as made from it.")
            self._book.doubts[doubt] += [shot.line for shot in taken]

    def _pointing(self, line: int, words: _Words) -> None:
        shot = Shot(
            line,
            words[11].text,
            words[21].degrees,
            words[22].degrees,
            words[31].metres,
            self._target_height,
            words[71].text,
            words[32].metres,
            words[33].metres,
        )
        setup = self._station_of(line, words)
        setup.shots.append(checked(shot, setup.station))
        self._first_seen.setdefault(shot.target, len(self._book.setups))
        if 81 in words:
            self._place(line, words[11].text, words, 81, Origin.COMPUTED)

    def _station_of(self, line: int, words: _Words) -> Setup:
        """The present set-up, unless the pointing's own words show that the instrument moved."""
        setup, height = self._setup, above_mark(words[88].metres)
        stated = (words[84].value, words[85].value) if 84 in words else self._stated_place
        moved = stated != self._stated_place or (setup and abs(height - setup.height) > 0)
        if setup is None or (moved and setup.shots):
            setup = self._set_up(f"station-{line}", height)
            doubt = tr("A station has no record, and is named by the line where it begins.")
            self._book.doubts[doubt].append(line)
            if 84 in words:
                self._place(line, setup.station, words, 84, Origin.STORED)
        if math.isfinite(height):
            setup.height = height
        self._stated_place = stated
        return setup

    def _set_up(self, name: str, height: float) -> Setup:
        if not name:
            raise no_name()
        self._setup = self._book.set_up(name, height)
        return self._setup

    def _place(self, line: int, name: str, words: _Words, first: int, origin: Origin) -> complex:
        """The point in the three words from `first` on: east, north and height."""
        east, north, height = (words[first + index].metres for index in range(3))
        place = complex(north, east)
        self._book.add_place(Place(line, name, place, height, origin))
        if cmath.isfinite(place):
            self._places.setdefault(name, place)
        return place
