"""Sokkia's SDR33 and SDR20: a record a line, with a type, an origin and fields of fixed width."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from ..angles import GON
from ..errors import InputError
from ..i18n import tr
from .book import FOOT, MIL, Book, Origin, Place, Setup, Shot, above_mark, checked, not_a_number
from .slopes import level_and_rise

_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)")
_RECORD = re.compile(r"[0-9]{2}[A-Z0-9 ]{2}")
_ANGLE_UNITS = {"1": 1.0, "2": GON, "3": MIL, "4": 1.0}  # 4 shows quadrants, and stores degrees
_LENGTH_UNITS = {"1": 1.0, "2": FOOT, "3": 1200 / 3937}
_GIVEN = ("KI", "CO", "XD", "ED", "NM", "  ")  # other origins are programs that measure
_RAW = ("F1", "F2", "MD")
_STX, _ETX = "\x02", "\x03"


class _Header(NamedTuple):
    name_width: int
    number_width: int
    degrees: float  # in the file's unit of angle
    metres: float
    east_first: bool
    clockwise: bool


def read_sdr(book: Book, lines: Iterable[tuple[int, str]], codec: str) -> None:
    reader = _Reader(book, codec)
    book.read(lines, reader.use)
    if reader.checksum is not None:
        book.doubts[tr("The file has no closing record. Check that it was not cut short.")] = []


class _Reader:
    def __init__(self, book: Book, codec: str) -> None:
        self._book, self._codec = book, codec
        self._header: _Header | None = None
        self._from_horizon = self._scaled = False
        self._target_height = math.nan
        self._resection: list[Shot] | None = None
        self._raw: set[tuple[int, str]] = set()  # each set-up's targets with raw readings
        self.checksum: int | None = None  # of the text since STX

    def use(self, line: int, text: str) -> bool:
        if text.startswith(_ETX):
            return self._close(line, text[1:].strip())
        if text.startswith(_STX):
            self.checksum, text = 0, text[1:]
            if not text.strip():
                return False
        if self.checksum is not None:
            self.checksum += sum(text.encode(self._codec, "replace"))
        if not _RECORD.match(text.ljust(4)):
            raise InputError(tr("It is not an SDR record."))
        if text.startswith("00"):
            return self._start(text)
        read = {
            "01": self._instrument,
            "02": self._station,
            "03": self._target,
            "06": self._scale,
            "07": self._backsight,
            "08": self._position,
            "09": self._observation,
            "11": self._reduced,
            "13": self._note,
        }.get(text[:2])
        return read is not None and read(line, text)

    def _close(self, line: int, stated: str) -> bool:
        total, self.checksum = self.checksum, None
        if total is not None and stated.strip("0") and stated != f"{total % 65536:05d}":
            doubt = tr("The checksum is wrong: the file was edited, or damaged on its way.")
            self._book.doubts[doubt].append(line)
        return False

    def _start(self, text: str) -> bool:
        self._header = None
        flags = re.fullmatch(r"00..SDR([23]).*([1-4])([1-3])[0-9]{2}([12])([12])\s*", text)
        if not flags:
            raise InputError(tr("The header does not give the units and the order of X and Y."))
        widths = (16, 16) if flags[1] == "3" else (4, 10)
        units = _ANGLE_UNITS[flags[2]], _LENGTH_UNITS[flags[3]]
        self._header = _Header(*widths, *units, flags[4] == "2", flags[5] == "1")
        if not self._header.clockwise:
            doubt = tr("By the header, the circle was read anticlockwise. Check the sketch.")
            self._book.doubts[doubt] = []
        return True

    def _instrument(self, _: int, text: str) -> bool:
        # Nikon's names overflow their fields, and push the flags to the right.
        flags = re.match("[0-9]+(?=  )", text[49:])
        self._from_horizon = (flags[0][-1] if flags else text[50:51]) == "2"
        return True

    def _station(self, line: int, text: str) -> bool:
        resection, self._resection = self._resection, None
        self._book.set_up("")  # a damaged record still ends the set-up before it
        (name,), numbers, _ = self._fields(text, 1, "mmmm")
        if resection and name:
            self._book.set_up(name, numbers[3]).shots += [s for s in resection if s.target != name]
        self._book.set_up(name, numbers[3])
        self._place(line, name, numbers, Origin.COMPUTED if text[2:4] == "RS" else Origin.STORED)
        return True

    def _position(self, line: int, text: str) -> bool:
        (name,), numbers, _ = self._fields(text, 1, "mmm")
        is_given = text[2:4] in _GIVEN and not self._resection
        return self._place(line, name, numbers, Origin.KEYED if is_given else Origin.COMPUTED)

    def _target(self, _: int, text: str) -> bool:
        self._target_height = math.nan
        self._target_height = above_mark(self._fields(text, 0, "m")[1][0])
        return True

    def _scale(self, _: int, text: str) -> bool:
        self._scaled = not re.fullmatch(r"1\.?0*", text[4:].strip())
        return False

    def _backsight(self, line: int, text: str) -> bool:
        (station, target), (bearing, reading), _ = self._fields(text, 2, "°↻")
        setup = self._setup(station)
        if setup.shots or setup.backsight:  # the circle may have been set anew
            setup = self._book.set_up(station, setup.height)
        shot = Shot(line, target or "?", reading, bearing=bearing)
        setup.backsight = checked(shot, station)._replace(target=target)
        return True

    def _observation(self, line: int, text: str) -> bool:
        if text[2:4] != "MC":
            station, shot = self._shot(line, text, "m°↻")
            self._setup(station).shots.append(shot)
            self._raw.add((len(self._book.setups), shot.target))
            return True
        station, shot = self._shot(line, text, "m°°")
        distance, dh = level_and_rise(shot.slope, shot.zenith)
        reduced = Shot(line, shot.target, code=shot.code, distance=distance, dh=dh)
        return self._add_reduced(station, reduced._replace(bearing=shot.reading))

    def _reduced(self, line: int, text: str) -> bool:
        (station, target), (bearing, distance, dh), code = self._fields(text, 2, "°mm")
        if self._scaled:
            doubt = tr("A reduced distance may already hold the job's scale factor. Check it.")
            self._book.doubts[doubt].append(line)
        shot = Shot(line, target, code=code, distance=distance, dh=dh, bearing=bearing)
        return self._add_reduced(station, checked(shot, station))

    def _add_reduced(self, station: str, shot: Shot) -> bool:
        """Such a record runs from mark to mark, and has an azimuth in place of the reading."""
        setup = self._setup(station)
        if (len(self._book.setups), shot.target) in self._raw:
            return False  # it only repeats them
        back = setup.backsight
        if back and math.isfinite(turn := back.reading - back.bearing):
            shot = shot._replace(reading=shot.bearing + turn, bearing=math.nan)
        setup.shots.append(shot)
        return True

    def _note(self, line: int, text: str) -> bool:
        """Nikon writes a resection's pointings as notes, before the station that they fix."""
        if "start of resection" in text.lower():
            if self._resection:  # given up
                self._book.used -= {shot.line for shot in self._resection}
            self._resection = []
        elif text[2:4] in _RAW and self._resection is not None:
            shot = self._shot(line, text, "m°↻")[1]
            if math.isnan(shot.target_height):
                shot = shot._replace(target_height=0.0)
            self._resection.append(shot)
            return True
        return False

    def _shot(self, line: int, text: str, kinds: str) -> tuple[str, Shot]:
        (station, target), (slope, vertical, reading), code = self._fields(text, 2, kinds)
        zenith = 90 - vertical if self._from_horizon and abs(vertical) <= 360 else vertical
        shot = Shot(line, target, reading, zenith, slope, self._target_height, code)
        return station, checked(shot, station)

    def _setup(self, station: str) -> Setup:
        setups = self._book.setups
        if setups and setups[-1].station == station:
            return setups[-1]
        return self._book.set_up(station)

    def _place(self, line: int, name: str, numbers: list[float], origin: Origin) -> bool:
        first, second, height = numbers[:3]
        east_first = self._header and self._header.east_first
        place = complex(second, first) if east_first else complex(first, second)
        station = self._book.setups[-1].station if self._book.setups else ""
        self._book.add_place(Place(line, name, place, height, origin, station))
        return True

    def _fields(self, text: str, names: int, kinds: str) -> tuple[list[str], list[float], str]:
        """A record's names, numbers and code. A kind is a length m, an angle ° or a reading ↻."""
        header = self._header
        if header is None:
            raise InputError(tr("No sound header stands before it."))
        units = {"m": header.metres, "°": header.degrees}
        units["↻"] = header.degrees if header.clockwise else -header.degrees
        cells, start = [], 4
        for width in [header.name_width] * names + [header.number_width] * len(kinds):
            cells.append(text[start : start + width].strip())
            start += width
        if not all(_NUMBER.fullmatch(cell) for cell in cells[names:] if cell):
            raise not_a_number()
        numbers = [float(cell or "nan") * units[kind] for cell, kind in zip(cells[names:], kinds)]
        return cells[:names], numbers, text[start:].strip()
