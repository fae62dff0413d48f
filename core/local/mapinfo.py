"""MapInfo's two spellings of a transverse Mercator system.

    CoordSys Earth Projection 8, DATUM, "m", GRID [Affine Units "m", A, … F] [Bounds (…) (…)]
    "Name", 8, DATUM, 7, GRID [, 7, A, … F] [, bounds]              a line of MapInfoW.prj

GRID is the central meridian, the latitude of origin, the scale, the false easting and the false
northing. DATUM is a number; or 999, an ellipsoid and 3 parameters; or 9999, an ellipsoid, 7
parameters in the coordinate frame convention and a prime meridian. In a .prj line, 1000 is added
to the projection's number if an affine part follows, and 2000 if bounds do.
"""

from __future__ import annotations

import re

from .. import ellipsoid
from ..datums import SK42, WGS84
from ..errors import InputError
from ..helmert import Helmert
from ..i18n import tr
from ..projection import GaussKruger
from .key import Footing, Key
from .known_shifts import EAST_GERMAN

_TRANSVERSE_MERCATOR = 8
_METRE = 7
_ELLIPSOIDS = {
    0: ellipsoid.GRS80,
    3: ellipsoid.KRASOVSKY,
    4: ellipsoid.HAYFORD,
    10: ellipsoid.BESSEL,
    28: ellipsoid.WGS84,
}
_NAMED_LINE = r'["“«](.*?)["”»]\s*,(.*)'


def is_mapinfo(text: str) -> bool:
    return bool(re.match(r'coordsys|earth\b|nonearth|["“«]|[0-9]+\s*,', text, re.IGNORECASE))


def parse_mapinfo(text: str) -> Key:
    text = " ".join(text.replace("−", "-").replace("–", "-").split())
    named = re.fullmatch(_NAMED_LINE, text)
    name = named[1].split("\\")[0].strip() if named else ""
    numbers = _numbers(named[2] if named else text)

    extras, kind = divmod(_take(numbers, 1)[0], 1000)
    if kind != _TRANSVERSE_MERCATOR:
        raise not_transverse_mercator()
    footing, prime_meridian = _datum(numbers)
    meridian, latitude, scale, east, north = _in_metres(numbers, 5)
    turned = extras in (1, 3) or "affine" in (named[2] if named else text).lower()
    affine = _in_metres(numbers, 6) if turned else None
    if len(numbers) != (
        4 if extras in (2, 3) and numbers else 0
    ):  # bounds, which a key has none of
        raise _miscounted()
    meridian += prime_meridian
    key = Key(name, footing, GaussKruger(footing.ellipsoid, meridian, east, north, scale, latitude))
    return key.followed_by(*affine) if affine else key


def not_transverse_mercator() -> InputError:
    return InputError(
        tr(
            "This is not a transverse Mercator (Gauss–Krüger) system in metres, so it makes no "
            "key. Take layers into such a CRS with “Shift datum”, or fit a key to common points."
        )
    )


def _numbers(text: str) -> list[float]:
    """The numbers of either spelling, in the order of a .prj line."""
    if "nonearth" in text.lower():
        raise not_transverse_mercator()
    text = re.sub(r"(?i)^(coordsys )?earth projection|bounds ?(\([^()]*\) ?){2}$", "", text)
    text = re.sub(r"(?i),? ?affine units", ",", text)
    words = [word.strip() for word in text.strip(" ,").split(",")]
    return [_number(word) for word in words]


def _number(word: str) -> float:
    unit = re.fullmatch(r'["“«](.*)["”»]', word)
    if unit:
        return _METRE if unit[1].lower() == "m" else -1
    if not re.fullmatch(
        r"[-+]?([0-9]{1,9}\.?[0-9]*|\.[0-9]+)([eE][-+]?0*[0-9]|[eE]-[0-9]+)?", word
    ):
        raise InputError(
            tr(
                "“{text}” in the MapInfo definition is not a number. Paste one whole definition, "
                "with commas between its numbers.",
                text=word[:40],
            )
        )
    return float(word)


def _datum(numbers: list[float]) -> tuple[Footing, float]:
    """The footing, and the prime meridian."""
    code = _take(numbers, 1)[0]
    if code in (999, 9999):
        shape, *parameters = _take(numbers, 4 if code == 999 else 9)
        if shape not in _ELLIPSOIDS:
            raise _unknown(tr("ellipsoid {number:g}", number=shape))
        shift = Helmert(*parameters[:7])
        return Footing(_ELLIPSOIDS[int(shape)], None, shift), sum(parameters[7:])
    numbered = {104: Footing.on(WGS84), 1001: Footing.on(SK42, EAST_GERMAN)}
    if code not in numbered:
        raise _unknown(tr("datum {number:g}", number=code))
    return numbered[int(code)], 0.0


def _in_metres(numbers: list[float], count: int) -> list[float]:
    unit, *values = _take(numbers, count + 1)
    if unit != _METRE:
        raise not_transverse_mercator()
    return values


def _take(numbers: list[float], count: int) -> list[float]:
    if len(numbers) < count:
        raise _miscounted()
    return [numbers.pop(0) for _ in range(count)]


def _miscounted() -> InputError:
    return InputError(
        tr(
            "The MapInfo definition has too few or too many numbers. Paste one whole definition, "
            "with decimal points."
        )
    )


def _unknown(what: str) -> InputError:
    return InputError(
        tr(
            "MapInfo's {what} is not known here. Open a table in this system in QGIS, and paste "
            "the WKT of its CRS instead.",
            what=what,
        )
    )
