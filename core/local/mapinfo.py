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
from typing import Callable

from .. import ellipsoid
from ..datums import GOST_2001, PZ90, SK42, SK95, WGS84
from ..errors import InputError
from ..helmert import Helmert
from ..i18n import tr
from ..projection import GaussKruger
from .key import Footing, Key
from .known_shifts import EAST_GERMAN, recognised, shift_to_wgs84

_TRANSVERSE_MERCATOR = 8
_METRE = 7
# The shifts are those of GDAL's copy of MapInfo's table. That copy has 1013 and 1014 on the PZ-90
# ellipsoid, but their shifts are EPSG:1267 and EPSG:1281, which start from Krasovsky's.
_DATUMS = {
    33: Footing(ellipsoid.GRS80, None, Helmert()),
    104: Footing.on(WGS84),
    115: Footing(ellipsoid.GRS80, 4258),
    1000: Footing(ellipsoid.BESSEL, 4314, Helmert(582, 105, 414, -1.04, -0.35, 3.08, 8.3)),
    1001: Footing.on(SK42, EAST_GERMAN),
    1012: Footing.on(PZ90, shift_to_wgs84(PZ90, GOST_2001)),
    1013: Footing.on(SK42, shift_to_wgs84(SK42, GOST_2001)),
    1014: Footing.on(SK95, shift_to_wgs84(SK95, GOST_2001)),
}
_ELLIPSOIDS = {
    0: ellipsoid.GRS80,
    3: ellipsoid.KRASOVSKY,
    4: ellipsoid.HAYFORD,
    10: ellipsoid.BESSEL,
    28: ellipsoid.WGS84,
}
_NAMED_LINE = r'["“«](.*?)["”»]\s*,(.*)'


# Gives the footing of any other DATUM, or that of WGS 84 if it does not know it.
Lookup = Callable[[str], Footing]


class OtherProjection(InputError):
    """A definition that may be sound, but is no key."""


def is_mapinfo(text: str) -> bool:
    return bool(re.match(r'coordsys|earth\b|nonearth|["“«]|[0-9]+\s*,', text, re.IGNORECASE))


def parse_mapinfo(text: str, lookup: Lookup = lambda _: Footing.on(WGS84)) -> Key:
    text = " ".join(text.replace("−", "-").replace("–", "-").split())
    named = re.fullmatch(_NAMED_LINE, text)
    name = named[1].split("\\")[0].strip() if named else ""
    text = named[2] if named else text
    numbers = _numbers(text)

    extras, kind = divmod(_take(numbers, 1)[0], 1000)
    if kind != _TRANSVERSE_MERCATOR:
        raise not_transverse_mercator()
    footing, prime_meridian = _datum(numbers, lookup)
    meridian, latitude, scale, east, north = _in_metres(numbers, 5)
    turned = extras in (1, 3) or "affine" in text.lower()
    affine = _in_metres(numbers, 6) if turned else None
    bounds = 4 if extras in (2, 3) else 0  # a key has no use for them, so they may be missing
    if len(numbers) not in (0, bounds):
        raise _miscounted()
    meridian += prime_meridian
    key = Key(name, footing, GaussKruger(footing.ellipsoid, meridian, east, north, scale, latitude))
    return key.followed_by(*affine) if affine else key


def not_transverse_mercator() -> InputError:
    return OtherProjection(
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


def _datum(numbers: list[float], lookup: Lookup) -> tuple[Footing, float]:
    """The footing, and the prime meridian."""
    code = _take(numbers, 1)[0]
    if code in (999, 9999):
        number, *parameters = _take(numbers, 4 if code == 999 else 9)
        shape = _ELLIPSOIDS.get(int(number)) or lookup(f"999, {number:g}, 1, 2, 3").ellipsoid
        if number % 1 or (shape == ellipsoid.WGS84 and number not in _ELLIPSOIDS):
            raise _unknown(tr("ellipsoid {number:g}", number=number))
        return recognised(Footing(shape, None, Helmert(*parameters[:7]))), sum(parameters[7:])
    if code in _DATUMS:
        return _DATUMS[int(code)], 0.0
    footing = lookup(f"{code:g}")
    if code % 1 or footing.epsg in (None, WGS84.epsg):
        raise _unknown(tr("datum {number:g}", number=code))
    return footing, 0.0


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
            "MapInfo's {what} is not known here. Write the datum as 9999 with its ellipsoid and "
            "its shift, or give the system as a PROJ string or WKT.",
            what=what,
        )
    )
