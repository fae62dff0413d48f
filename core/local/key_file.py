"""A key as a JSON file; docs/local-systems.md describes the format.

Reading is strict, because a misspelt entry that was passed over would move every coordinate.
"""

from __future__ import annotations

import json
import re
from collections.abc import Sequence
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any, Callable

from ..angles import parse_angle, parse_latitude, parse_longitude
from ..datums import DATUMS
from ..ellipsoid import ELLIPSOIDS, Ellipsoid
from ..errors import InputError
from ..helmert import Convention, Helmert
from ..i18n import tr
from ..projection import GaussKruger
from .key import Control, Footing, Key, Rotation

FORMAT = "gausskruger-local-key"
VERSION = 1

_LARGEST_FILE = 100_000  # bytes; a key has under a thousand
_LARGEST_NUMBER = 1e9
_PARTS = ("name", "datum", "ellipsoid", "shift_to_wgs84", "projection", "rotation", "control")
_GRID = ("central_meridian", "origin_latitude", "scale", "false_northing", "false_easting")
_CONVENTIONS = {
    "coordinate frame": Convention.COORDINATE_FRAME,
    "position vector": Convention.POSITION_VECTOR,
}


def format_key(key: Key) -> str:
    ellipsoid, _, shift = key.footing
    parts = {
        "format": FORMAT,
        "version": VERSION,
        "name": key.name,
        "datum": key.footing.datum_name,
        "ellipsoid": {"a": ellipsoid.a, "inverse_flattening": ellipsoid.inverse_flattening},
        "shift_to_wgs84": shift and {**asdict(shift), "convention": "coordinate frame"},
        "projection": {name: getattr(key.projection, name) for name in _GRID},
        "rotation": key.rotation and key.rotation._asdict(),
        "control": key.control and key.control._asdict(),
    }
    given = {name: part for name, part in parts.items() if part is not None}
    return json.dumps(given, ensure_ascii=False, indent=2) + "\n"


def load_key(path: Path) -> Key:
    try:
        with path.open("rb") as file:
            return parse_key(file.read(_LARGEST_FILE))
    except OSError as error:
        raise InputError(
            tr(
                "“{file}” cannot be read: {reason}. Choose a key file.",
                file=path,
                reason=error.strerror,
            )
        ) from None


def parse_key(data: bytes) -> Key:
    """From a file in UTF-8 or UTF-16, with or without a byte-order mark."""
    top = _Part(_document(data), "", ("format", "version", *_PARTS))
    footing = _footing(top)
    grid = top.part("projection", _GRID)
    projection = GaussKruger(
        footing.ellipsoid,
        grid.angle("central_meridian", parse_longitude),
        grid.number("false_easting"),
        grid.number("false_northing"),
        grid.number("scale"),
        grid.angle("origin_latitude", parse_latitude),
    )
    key = Key(top.text("name") if top.has("name") else "", footing, projection)
    if top.has("rotation"):
        turn = top.part("rotation", Rotation._fields)
        angle = turn.angle("angle", parse_angle)
        key = key._replace(rotation=Rotation(angle, turn.number("north"), turn.number("east")))
    if top.has("control"):
        key = key._replace(control=_control(top.part("control", Control._fields)))
    return key.checked()


def _document(data: bytes) -> dict[str, Any]:
    try:
        document = json.loads(data, object_pairs_hook=_without_repeats, parse_int=float)
    except UnicodeDecodeError:
        raise InputError(
            tr("The file is not text in UTF-8. If it is a key, save it in that encoding.")
        ) from None
    except json.JSONDecodeError as error:
        raise InputError(
            tr(
                "The file is not valid JSON at line {line}, column {column}. Correct it there "
                "(numbers take a decimal point), or make a key with “Define a local system”.",
                line=error.lineno,
                column=error.colno,
            )
        ) from None
    except RecursionError:
        document = None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        raise InputError(
            tr("The file is not the key of a local system. Make one with “Define a local system”.")
        )
    version = _Part(document, "", list(document)).number("version")
    if version != VERSION:
        raise InputError(
            tr(
                "The key has format version {found:g}, and this plugin reads version {known}. "
                "Update the plugin.",
                found=version,
                known=VERSION,
            )
        )
    return document


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries: dict[str, Any] = {}
    for name, value in pairs:
        if name in entries:
            raise InputError(tr("The key gives “{entry}” twice. Keep one.", entry=name))
        entries[name] = value
    return entries


def _footing(top: _Part) -> Footing:
    epsg = shift = None
    if top.has("datum"):
        name = top.text("datum").upper()
        code = re.fullmatch("EPSG:([0-9]{4,6})", name)
        epsg = int(code[1]) if code else {datum.name: datum.epsg for datum in DATUMS}.get(name)
        if epsg is None:
            raise top.not_one_of("datum", [*(datum.name for datum in DATUMS), "EPSG:…"])
    if top.has("shift_to_wgs84"):
        names = [field.name for field in fields(Helmert)]
        seven = top.part("shift_to_wgs84", [*names, "convention"])
        convention = _CONVENTIONS.get(seven.text("convention").lower())
        if convention is None:
            raise seven.not_one_of("convention", list(_CONVENTIONS))
        shift = Helmert.from_numbers([seven.number(name) for name in names], convention)

    shape = top.part("ellipsoid", ("a", "inverse_flattening"))
    footing = Footing(
        named_ellipsoid(shape.number("a"), shape.number("inverse_flattening")), epsg, shift
    )
    if footing.datum:
        footing.require_ellipsoid(footing.datum.ellipsoid)
    return footing


def named_ellipsoid(a: float, inverse_flattening: float) -> Ellipsoid:
    """The ellipsoid with these figures, under its usual name if it has one."""
    given = Ellipsoid(f"a {a:.12g} rf {inverse_flattening:.12g}", a, inverse_flattening)
    return next((known for known in ELLIPSOIDS if known == given), given)


def _control(part: _Part) -> Control:
    error = part.number("leave_one_out") if part.has("leave_one_out") else None
    box = (part.number(side) for side in ("south", "west", "north", "east"))
    return Control(int(part.number("points")), part.number("rms"), error, *box)


class _Part:
    """One object of the file. Its errors name the entry in full."""

    def __init__(self, entries: dict[str, Any], prefix: str, known: Sequence[str]) -> None:
        self._entries, self._prefix = entries, prefix
        for name in entries:
            if name not in known:
                raise InputError(
                    tr(
                        "The key has an unknown entry, “{entry}”. The known ones are: {known}.",
                        entry=prefix + name,
                        known=", ".join(known),
                    )
                )

    def has(self, name: str) -> bool:
        return self._entries.get(name) is not None

    def part(self, name: str, known: Sequence[str]) -> _Part:
        return _Part(self._value(name, dict, tr("a group of entries in braces")), f"{name}.", known)

    def text(self, name: str) -> str:
        text = self._value(name, str, tr("text in quotes"))
        return " ".join("".join(c if c.isprintable() else " " for c in text).split())

    def number(self, name: str) -> float:
        wanted = tr("a number below 10⁹, without quotes")
        number = self._value(name, float, wanted)
        if not abs(number) < _LARGEST_NUMBER:
            raise self._wrong(name, wanted)
        return number

    def angle(self, name: str, parse: Callable[[str], float]) -> float:
        """Degrees as a number, or any spelling of an angle as text."""
        value = self._entries.get(name)
        text = value if isinstance(value, str) else f"{self.number(name):.20f}"
        try:
            return parse(text)
        except InputError as error:
            raise InputError(f"{self._prefix}{name}: {error}") from None

    def not_one_of(self, name: str, options: Sequence[str]) -> InputError:
        return self._wrong(name, tr("one of {options}", options=", ".join(options)))

    def _value(self, name: str, kind: type, wanted: str) -> Any:
        if not self.has(name):
            raise InputError(tr("The key lacks “{entry}”. Add it.", entry=self._prefix + name))
        if not isinstance(self._entries[name], kind):
            raise self._wrong(name, wanted)
        return self._entries[name]

    def _wrong(self, name: str, wanted: str) -> InputError:
        return InputError(
            tr(
                "In the key, “{entry}” must be {wanted}. Correct it.",
                entry=self._prefix + name,
                wanted=wanted,
            )
        )
