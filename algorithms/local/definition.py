"""Reading the parameters of “Define a local system” into a key."""

from __future__ import annotations

from dataclasses import replace
from typing import Callable

import numpy as np

from ...core.angles import parse_angle, parse_latitude, parse_longitude
from ...core.datums import SK42
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.local.datum_choice import settle_datum
from ...core.local.key import Footing, Key, Rotation
from ...core.local.site import largest_distortion, scale_at_height, site_grid
from ...core.numbers import number_in
from ...core.projection import GaussKruger
from ..bridge.crs.saved import find_saved
from ..bridge.crs.systems import System
from ..bridge.features.fields import is_null
from ..bridge.inputs.extents import extent_ring
from ..bridge.run import Run
from ..parameters import read_datum, read_helmert
from .pasted_keys import parse_definition

_WIDEST_SITE = 30  # degrees of longitude
_NEGLIGIBLE = 20  # ppm, or 2 cm in a kilometre


def read_definition(run: Run) -> Key:
    extent = run.parameters.get("EXTENT")
    given = (
        not is_null(extent) and extent != "",
        run.text("DEFINITION"),
        run.text("CENTRAL_MERIDIAN"),
    )
    if sum(map(bool, given)) != 1:
        raise InputError(
            tr("Give just one: a pasted definition, a site's extent or a central meridian.")
        )
    key = _pasted(run) if run.text("DEFINITION") else _typed(run)
    if run.text("HELMERT"):
        key = key._replace(footing=key.footing._replace(shift=read_helmert(run)))
    angle = _parsed(run, "ROTATION", parse_angle, 0.0)
    return (_rotated(run, key, angle) if angle else key).checked()


def _rotated(run: Run, key: Key, angle: float) -> Key:
    if key.rotation and key.rotation.angle:
        raise _conflict(run, "ROTATION", "DEFINITION")
    grid = key.projection
    if not grid.origin_latitude and run.optional_number("PIVOT_X") is None:
        run.warn(
            tr(
                "No centre of rotation is given, so the grid is turned about its origin on the "
                "equator. A town grid is turned about a point in the town: give its X and Y."
            )
        )
    north = _number(run, "PIVOT_X", grid.false_northing)
    east = _number(run, "PIVOT_Y", grid.false_easting)
    return key._replace(rotation=Rotation(angle, north, east))


def _pasted(run: Run) -> Key:
    for name in ("FALSE_NORTHING", "FALSE_EASTING", "ORIGIN_LATITUDE", "SCALE", "HEIGHT"):
        if run.text(name):
            raise _conflict(run, name, "DEFINITION")
    saved = find_saved(run.text("DEFINITION"))
    key = (saved and saved.key) or run.parsed("DEFINITION", parse_definition)
    datum, footing = read_datum(run).datum or SK42, key.footing
    if run.text("HELMERT") and not (footing.epsg or datum.ellipsoid.matches(footing.ellipsoid)):
        footing = footing._replace(shift=read_helmert(run))
    # A dialog always gives a datum, so the default cannot be told from a choice of SK-42.
    footing, note, is_doubt = settle_datum(footing, datum, asked=datum != SK42)
    if note:
        (run.warn if is_doubt else run.info)(note)
    return key._replace(footing=footing)


def _typed(run: Run) -> Key:
    datum = read_datum(run)
    footing = Footing(datum.ellipsoid, datum.geographic_epsg)
    if run.text("CENTRAL_MERIDIAN"):
        grid = GaussKruger(footing.ellipsoid, run.parsed("CENTRAL_MERIDIAN", parse_longitude))
    else:
        grid = _site_grid(run, datum)
    latitude = _parsed(run, "ORIGIN_LATITUDE", parse_latitude, grid.origin_latitude)
    grid = replace(
        grid,
        false_northing=_number(run, "FALSE_NORTHING", grid.false_northing),
        false_easting=_number(run, "FALSE_EASTING", grid.false_easting),
        origin_latitude=latitude,
        scale=_scale(run, footing, latitude),
    )
    return Key("", footing, grid)


def _scale(run: Run, footing: Footing, latitude: float) -> float:
    scale, height = _parsed(run, "SCALE", _parse_scale, 1.0), _number(run, "HEIGHT", 0.0)
    if not height:
        return scale
    if scale != 1:
        raise _conflict(run, "HEIGHT", "SCALE")
    if not latitude:
        run.warn(
            tr(
                "The height is turned into a scale with the Earth's radius at the equator, which "
                "is the latitude of origin. An official key with another radius may differ by a "
                "metre. Give its scale instead, or check a known point."
            )
        )
    return scale_at_height(footing.ellipsoid, latitude, height)


def _parse_scale(text: str) -> float:
    """It is text because QGIS's number box keeps six decimals, and the seventh is worth 0.6 m."""
    scale = number_in(text)
    if scale is None:
        raise InputError(tr("“{text}” is not a scale. Give a factor such as 1.000025.", text=text))
    return scale


def _site_grid(run: Run, datum: System) -> GaussKruger:
    lat, lon = extent_ring(run, "EXTENT", datum)
    if np.ptp(lon) > _WIDEST_SITE:
        raise InputError(
            tr("The extent is not a site on the Earth. Give a smaller one, with its true CRS.")
        )
    grid = site_grid(datum.ellipsoid, lat, lon)
    ppm = largest_distortion(grid, lat, lon)
    if ppm <= _NEGLIGIBLE:
        run.info(tr("The projection stretches the site by at most {ppm:.2f} mm/km.", ppm=ppm))
    else:
        run.warn(
            tr(
                "The site is so wide that the projection stretches its edges by {ppm:.0f} mm/km. "
                "Divide it if that matters.",
                ppm=ppm,
            )
        )
    return grid


def _parsed(run: Run, name: str, parse: Callable[[str], float], default: float) -> float:
    return run.parsed(name, parse) if run.text(name) else default


def _number(run: Run, name: str, default: float) -> float:
    number = run.optional_number(name)
    return default if number is None else number


def _conflict(run: Run, one: str, other: str) -> InputError:
    first, second = run.label(one), run.label(other)
    return InputError(
        tr("“{one}” and “{other}” set the same thing. Clear one of them.", one=first, other=second)
    )
