"""What each expression function takes, computes and tells about itself."""

from __future__ import annotations

from functools import lru_cache
from typing import Any, Callable, NamedTuple

from ...core.angles import format_dms, parse_angle
from ...core.ellipsoid import Ellipsoid
from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.one_point import GridPoint, plane_of, project_point
from ...core.sheets.layout import Scale, Sheet
from ...core.sheets.names import sheet_name
from ...core.zones import FALSE_EASTING, PREFIX_UNIT, Zone
from . import arguments as arg


class Function(NamedTuple):
    name: str
    arguments: tuple[arg.Argument, ...]
    compute: Callable[..., Any]
    help: str
    examples: tuple[tuple[str, str], ...]  # an expression and its value, which the tests check
    # For speed: from the optional arguments to a function of plain latitude and longitude.
    prepare: Callable[..., Callable[[float, float], Any]] | None = None


@lru_cache(maxsize=256)
def _zone_finder(number: int, width: int) -> Callable[[float], tuple[int, float]]:
    """A zone's number and meridian by a longitude in whole half degrees, on which zones begin."""

    @lru_cache(maxsize=1024)
    def zone_at(halves: float) -> tuple[int, float]:
        zone = Zone(number, width) if number else Zone.containing(halves / 2, width)
        return zone.number, zone.meridian

    return zone_at


def _point(lat: float, lon: float, number: int, width: int, ellipsoid: Ellipsoid) -> GridPoint:
    return project_point(ellipsoid, lat, lon, _zone_finder(number, width)(lon // 0.5)[1])


@lru_cache(maxsize=256)
def _northing(number: int, width: int, ellipsoid: Ellipsoid) -> Callable[[float, float], float]:
    plane, meridian, half = plane_of(ellipsoid), Zone(number or 1, width).meridian, width / 2
    if number:
        return lambda lat, lon: plane(lat, lon - meridian).real
    edge, span = meridian - half, float(width)  # X needs only the way from the nearest meridian
    return lambda lat, lon: plane(lat, (lon - edge) % span - half).real


@lru_cache(maxsize=256)
def _easting(
    number: int, width: int, ellipsoid: Ellipsoid, prefix: bool
) -> Callable[[float, float], float]:
    plane, zone_at = plane_of(ellipsoid), _zone_finder(number, width)

    def easting(lat: float, lon: float) -> float:
        zone, meridian = zone_at(lon // 0.5)
        east = plane(lat, lon - meridian).imag
        if prefix and abs(east) >= FALSE_EASTING:
            raise InputError(
                tr(
                    "The point is over 500 km from the central meridian of zone {number}, so its Y "
                    "would read as another zone's. Check the zone, or add prefix:=false.",
                    number=zone,
                )
            )
        return east + FALSE_EASTING + prefix * zone * PREFIX_UNIT

    return easting


def _sheet(lat: float, lon: float, scale: Scale, merge: bool) -> str:
    cell = Sheet.containing(lat, lon, scale)
    return sheet_name(cell.merged() if merge else cell)


_ON_GRID = (arg.LAT, arg.LON, arg.ZONE, arg.WIDTH, arg.ELLIPSOID)
_POINT = "'51 38 43.9023', '24 09 20.136'"

FUNCTIONS = (
    Function(
        "gk_zone",
        (arg.LON, arg.WIDTH),
        lambda lon, width: _zone_finder(0, width)(lon // 0.5)[0],
        mark(
            "The number of the Gauss–Krüger zone at a longitude. An edge belongs to the zone "
            "east of it."
        ),
        (("gk_zone(37.62)", "7"), ("gk_zone(37.62, 3)", "13")),
    ),
    Function(
        "gk_meridian",
        (arg.NUMBER, arg.WIDTH),
        lambda number, width: Zone(number, width).meridian,
        mark("The central meridian of a zone, in degrees; negative in the western hemisphere."),
        (("gk_meridian(7)", "39"), ("gk_meridian(gk_zone(44, 3), 3)", "45")),
    ),
    Function(
        "gk_x",
        _ON_GRID,
        lambda lat, lon, *options: _northing(*options)(lat, lon),
        mark("X (north) of a point, in metres. For SK-42 points in degrees, write gk_x($y, $x)."),
        ((f"gk_x({_POINT}, 4)", "5728722.7075"), (f"gk_x({_POINT})", "5727837.7247")),
        _northing,
    ),
    Function(
        "gk_y",
        (*_ON_GRID, arg.PREFIX),
        lambda lat, lon, *options: _easting(*options)(lat, lon),
        mark(
            "Y (east) of a point as a catalogue lists it: in metres, with 500 km added and the "
            "zone's number in front. For SK-42 points in degrees, write gk_y($y, $x)."
        ),
        (
            (f"gk_y({_POINT}, 4)", "4718405.7417"),
            (f"gk_y({_POINT}, prefix:=false)", "303127.9019"),
        ),
        _easting,
    ),
    Function(
        "gk_convergence",
        _ON_GRID,
        lambda *point: _point(*point).convergence,
        mark(
            "The convergence at a point: the angle in degrees from true north clockwise to grid "
            "north."
        ),
        ((f"gk_convergence({_POINT}, 4)", "2.4755456"),),
    ),
    Function(
        "gk_scale",
        _ON_GRID,
        lambda *point: _point(*point).scale,
        mark("The scale at a point: a short length on the grid divided by that on the ellipsoid."),
        ((f"gk_scale({_POINT}, 4)", "1.00058542"),),
    ),
    Function(
        "gk_sheet",
        (arg.LAT, arg.LON, arg.SCALE, arg.MERGE),
        _sheet,
        mark(
            "The name of the map sheet at a point, whose latitude and longitude are in the map's "
            "own datum. A corner belongs to the sheet to its north-east."
        ),
        (
            ("gk_sheet(55.75222, 37.61556)", "'N-37-4'"),
            ("gk_sheet(55.75222, 37.61556, 25000)", "'N-37-4-В-а'"),
            ("gk_sheet(63.5, 37.5, 200000)", "'P-37-I,II'"),
        ),
    ),
    Function(
        "gk_parse_angle",
        (arg.TEXT, arg.PACKED),
        lambda text, packed: parse_angle(text, packed=packed),
        mark("The degrees in an angle written as text; negative for south and west."),
        (
            ("gk_parse_angle('55°45′36″')", "55.76"),
            ("gk_parse_angle('70 30 W')", "-70.5"),
            ("gk_parse_angle(55.4536, packed:=true)", "55.76"),
        ),
    ),
    Function(
        "gk_format_angle",
        (arg.DEGREES, arg.DECIMALS, arg.HEMISPHERES),
        lambda degrees, decimals, letters: format_dms(degrees, decimals, hemispheres=letters),
        mark("An angle as degrees, minutes and seconds. Rounding never leaves 60″."),
        (
            ("gk_format_angle(55.76)", "'55°45′36.000″'"),
            ("gk_format_angle(-70.5, 0, 'EW')", "'70°30′00″W'"),
        ),
    ),
)
