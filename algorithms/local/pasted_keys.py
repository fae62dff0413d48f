"""Keys from pasted definitions. PROJ reads all but MapInfo's."""

from __future__ import annotations

import re
from functools import lru_cache

from ...core.datums import WGS84
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.local.key import Footing, Key
from ...core.local.mapinfo import is_mapinfo, not_transverse_mercator, parse_mapinfo
from ...core.local.system_lists import TITLE
from ...core.numbers import number_in
from ..bridge.crs import projjson
from ..bridge.crs.definitions import parse
from ..bridge.crs.key_crs import footing_of, key_of

_EARTH_WORDS = ("ellps", "datum", "a", "R")
_NUMBER_WORDS = ("k", "k_0", "x_0", "y_0", "a", "b", "rf", "f", "R", "zone", "to_meter")
_OTHER_WORDS = ("proj", "lat_0", "lon_0", "pm", "towgs84", "south", "units", "axis", "type")
_IDLE_WORDS = ("no_defs", "wktext", "vunits", "algo", "approx", "geoidgrids")
_PROJECTIONS = ("tmerc", "etmerc", "utm")


def parse_definition(text: str) -> Key:
    """From a MapInfo CoordSys or .prj line, a PROJ string, WKT or an EPSG code."""
    if is_mapinfo(text):
        return parse_mapinfo(text, _mapinfo_datum)
    title = TITLE.search(text) if "[" not in text else None
    if "[" not in text and "=" in text:
        code = re.fullmatch(r"(?i)\+init=(epsg:[0-9]+)", TITLE.sub("", text).strip())
        text = code[1] if code else _checked_proj(TITLE.sub("", text))
    definition = parse(text) if re.search(r"(?i)[=\[]|^epsg:", text) else None
    if definition is None:
        raise InputError(
            tr(
                "This is not a definition that can be read. Paste a MapInfo CoordSys or .prj "
                "line, a PROJ string (+proj=tmerc …), WKT, or a code such as EPSG:7828."
            )
        )
    key = key_of(definition)
    return key._replace(name=title[1].strip(" \"'")) if title else key


@lru_cache(maxsize=256)
def _mapinfo_datum(datum: str) -> Footing:
    """As GDAL opens a table on it. One whose prime meridian is not Greenwich is left unknown."""
    definition = parse(f"CoordSys Earth Projection 1, {datum}")
    if definition is None or projjson.prime_meridian_of(projjson.unwrap(definition)[0]):
        return Footing.on(WGS84)
    return footing_of(definition)


def _checked_proj(text: str) -> str:
    """PROJ passes over a misspelt word and reads 38,5 as 38, so look at every word first."""
    text = re.sub(r"\s*([=,])\s*", r"\1", text.replace("−", "-").replace("–", "-"))
    words = [word.lstrip("+").partition("=")[::2] for word in text.split()]
    names = [name for name, _ in words]
    if dict(words).get("proj", "tmerc") not in _PROJECTIONS:
        raise not_transverse_mercator()
    passed_over = _passed_over(dict(words))
    for name, value in words:
        if names.count(name) > 1 or name in passed_over or not _is_sound(name, value):
            raise InputError(
                tr(
                    "“{word}” in the PROJ string is misspelt, repeated or of no use to a key. "
                    "Correct it; numbers take a decimal point.",
                    word=f"+{name}={value}".rstrip("="),
                )
            )
    if "datum" in names and "ellps" in names:  # PROJ would follow the datum, and older ones not
        shapes = (parse(f"+proj=longlat +{n}={dict(words)[n]}") for n in ("datum", "ellps"))
        if len({projjson.ellipsoid_of(shape) for shape in shapes if shape}) > 1:
            raise InputError(tr("In the PROJ string, +ellps contradicts +datum. Remove one."))
    if not set(names) & set(_EARTH_WORDS):
        raise InputError(tr("The PROJ string names no ellipsoid. Add one, such as +ellps=krass."))
    return " ".join(f"+{name}={value}".rstrip("=") for name, value in words)


def _passed_over(words: dict[str, str]) -> list[str]:
    """The words that PROJ ignores, and that do not agree with the grid that it makes."""
    given = {name: number_in(value) for name, value in words.items()}
    if words.get("proj") == "utm":
        fixed = {
            "lat_0": 0,
            "k": 0.9996,
            "k_0": 0.9996,
            "x_0": 5e5,
            "y_0": 1e7 * ("south" in given),
        }
        agree = {name: given.get(name) == value for name, value in fixed.items()}
        zone = given.get("zone")  # without one, +lon_0 picks it
        agree["lon_0"] = not zone or given.get("lon_0") == 6 * zone - 183
    else:
        agree = {
            "zone": "lon_0" in given,
            "south": given.get("y_0") == 1e7,
            "k": "k_0" not in given or given.get("k") == given["k_0"],
        }
    return [name for name in words if not agree.get(name, True)]


def _is_sound(name: str, value: str) -> bool:
    number = r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?"
    if name == "towgs84":
        return bool(re.fullmatch(f"{number}(,{number}){{2}}((,{number}){{4}})?", value))
    if name in ("lat_0", "lon_0"):
        return bool(re.fullmatch(r"""[-+]?[0-9.]+(d([0-9.]+'([0-9.]+")?)?)?[NSEW]?""", value))
    if name in _NUMBER_WORDS:
        return bool(re.fullmatch(number, value))
    return name in _EARTH_WORDS + _OTHER_WORDS + _IDLE_WORDS
