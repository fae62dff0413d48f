"""The arguments of the expression functions: their names, defaults, help and checks."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import Any, Callable, NamedTuple

from ...core.angles import parse_angle, parse_latitude, parse_longitude
from ...core.ellipsoid import ELLIPSOIDS, GSK2011, KRASOVSKY, PZ90, Ellipsoid
from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.sheets.layout import scale_of
from ...core.zones import WIDTHS, Zone

_LARGEST = 1e9
_MOST_DECIMALS = 9
_OTHER_NAMES = {
    **dict.fromkeys(("krasovsky", "красовский", "sk42", "ск42", "sk95", "ск95"), KRASOVSKY),
    "гск2011": GSK2011,
    "пз90": PZ90,
}


class Argument(NamedTuple):
    name: str
    read: Callable[[Any], Any]  # from what QGIS hands over, which is never NULL
    help: str
    default: Any = None  # None for a required argument


def _number(value: Any) -> float:
    try:
        number = math.nan if isinstance(value, bool) else float(value)
    except (TypeError, ValueError):
        number = math.nan
    if not abs(number) <= _LARGEST:
        raise InputError(tr("“{value}” is not a usable number. Check it.", value=value))
    return number


def _whole(value: Any) -> int:
    number = _number(value)
    if not number.is_integer():
        raise InputError(tr("“{value}” is not a whole number. Check it.", value=value))
    return int(number)


def _flag(value: Any) -> bool:
    if value not in (True, False):
        raise InputError(tr("Give true or false, without quotes."))
    return bool(value)


def _text(value: Any) -> str:
    return value if isinstance(value, str) else f"{_number(value):.12f}".rstrip("0").rstrip(".")


def _latitude(value: Any) -> float:
    # A plain number, by far the commonest case, is spared the parser.
    plain = type(value) in (float, int) and abs(value) <= 90
    return value if plain else parse_latitude(_text(value))


def _longitude(value: Any) -> float:
    plain = type(value) in (float, int) and abs(value) <= 180
    return value if plain else parse_longitude(_text(value))


def _degrees(value: Any) -> float:
    return parse_angle(value) if isinstance(value, str) else _number(value)


def _width(value: Any) -> int:
    return Zone(1, _whole(value)).width


def _decimals(value: Any) -> int:
    decimals = _whole(value)
    if not 0 <= decimals <= _MOST_DECIMALS:
        raise InputError(tr("Give 0 to {most} decimals.", most=_MOST_DECIMALS))
    return decimals


def _hemispheres(value: Any) -> str:
    if not (isinstance(value, str) and len(value) in (0, 2)):
        raise InputError(tr("Give two letters, such as 'NS' or 'EW'."))
    return value


@lru_cache(maxsize=32)
def _named_ellipsoid(name: str) -> Ellipsoid:
    def key(text: str) -> str:
        return "".join(filter(str.isalnum, text.lower()))

    known = {**{key(ellipsoid.name): ellipsoid for ellipsoid in ELLIPSOIDS}, **_OTHER_NAMES}
    if key(name) not in known:
        raise InputError(
            tr(
                "“{name}” is not a known ellipsoid. Give one of: {names}.",
                name=name,
                names=", ".join(ellipsoid.name for ellipsoid in ELLIPSOIDS),
            )
        )
    return known[key(name)]


LAT = Argument("lat", _latitude, mark("The latitude: degrees, or text such as 55°45′08″."))
LON = Argument("lon", _longitude, mark("The longitude: degrees, or text such as 37°36′56″."))
NUMBER = Argument("zone", _whole, mark("The zone's number."))
ZONE = Argument("zone", _whole, mark("The zone's number; 0 takes the point's own zone."), 0)
WIDTH = Argument("width", _width, mark("The zone's width in degrees: 6 or 3."), WIDTHS[0])
ELLIPSOID = Argument(
    "ellipsoid",
    lambda value: _named_ellipsoid(str(value)),
    mark(
        "The ellipsoid of the latitude and the longitude: 'Krasovsky' (for SK-42 and SK-95), "
        "'GSK-2011', 'PZ-90', 'WGS 84' and others. No datum is shifted: to get SK-42 coordinates, "
        "give the latitude and the longitude in SK-42."
    ),
    "Krasovsky",
)
PREFIX = Argument("prefix", _flag, mark("Whether the zone's number goes before the easting."), True)
SCALE = Argument(
    "scale",
    lambda value: scale_of(_number(value)),
    mark(
        "The scale's denominator: 1000000, 500000, 200000, 100000, 50000, 25000, 10000, 5000 "
        "or 2000."
    ),
    100_000,
)
MERGE = Argument("merge", _flag, mark("Whether sheets beyond 60° are merged, as printed."), True)
TEXT = Argument("text", _text, mark("An angle in any common spelling."))
PACKED = Argument(
    "packed", _flag, mark("Whether a bare number is DD.MMSS, as on a calculator."), False
)
DEGREES = Argument("degrees", _degrees, mark("The angle in degrees."))
DECIMALS = Argument("decimals", _decimals, mark("Decimal places of the seconds."), 3)
HEMISPHERES = Argument(
    "hemispheres",
    _hemispheres,
    mark("Letters for a positive and a negative angle, such as 'NS', in place of the sign."),
    "",
)
