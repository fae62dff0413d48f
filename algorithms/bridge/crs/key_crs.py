"""A key as a CRS's definition, and back, with nothing lost either way.

What a CRS has no place for, such as a fitted key's control area, goes in its remark.
"""

from __future__ import annotations

import re
from functools import cache

from ....core.datums import DATUMS, WGS84
from ....core.ellipsoid import Ellipsoid
from ....core.errors import InputError
from ....core.i18n import tr
from ....core.local.key import Control, Footing, Key, grid_scaled
from ....core.local.known_shifts import recognised
from ....core.local.mapinfo import not_transverse_mercator
from ....core.local.names import plain_name
from . import projjson
from .definitions import geographic_of_epsg
from .proj_database import query
from .projjson import Definition

# GDAL drops the shift of any datum that it knows by name or code as it reads a file.
OWN_SHIFT = " with own shift"
_AFFINE = 9624  # EPSG's codes of the method, and of its parameters in `Rotation.affine`'s order
_AFFINE_PARAMETERS = (
    (8623, "A0", "metre"),
    (8624, "A1", "unity"),
    (8625, "A2", "unity"),
    (8639, "B0", "metre"),
    (8640, "B1", "unity"),
    (8641, "B2", "unity"),
)
_DATUMS = """
    SELECT crs.code, datum.code, datum.name FROM geodetic_crs crs JOIN geodetic_datum datum
        ON (datum.auth_name, datum.code) = (crs.datum_auth_name, crs.datum_code)
    WHERE crs.auth_name = 'EPSG' AND crs.type = 'geographic 2D' AND NOT crs.deprecated
    ORDER BY CAST(crs.code AS INTEGER) DESC
"""
_REMARK = "Local key 1"  # the format's version


def datum_label(definition: Definition) -> str:
    """A datum's name in letters and digits alone, which all formats spell alike; empty if none."""
    name = _letters(projjson.datum_of(definition)["name"].removeprefix("D_"))
    if name.startswith(("unknown", "unnamed", "notspecified")):
        return ""
    if name.startswith(_letters(WGS84.epsg_name)):  # the ensemble, or one of its realisations
        return _letters(WGS84.epsg_name)
    bare = name.removesuffix(_letters(OWN_SHIFT))
    # A nameless datum with its own shift is called after its ellipsoid.
    shape = _letters(plain_name(projjson.ellipsoid_of(definition).name))
    return "" if bare != name and bare == shape else bare.removesuffix("ensemble")


def names_own_shift(definition: Definition) -> bool:
    """Whether the CRS was made from a key with a shift of its own."""
    return _letters(projjson.datum_of(definition)["name"]).endswith(_letters(OWN_SHIFT))


def datum_code(definition: Definition) -> int | None:
    """The EPSG code of the geographic CRS of the datum that a horizontal CRS names."""
    label, shape = datum_label(definition), projjson.ellipsoid_of(definition)
    for datum in DATUMS:
        if _letters(datum.epsg_name) == label and datum.ellipsoid.matches(shape):
            return datum.epsg
    if not label:
        return None
    stated = projjson.epsg_of(projjson.base_of(definition))
    codes = _geographic_codes() if not stated else {}
    found = codes.get(projjson.epsg_of(projjson.datum_of(definition)) or label)
    fits = found and projjson.ellipsoid_of(geographic_of_epsg(found)).matches(shape)
    return found if fits else stated


@cache
def _geographic_codes() -> dict[int | str, int]:
    """By the code and by the label of each datum."""
    codes: dict[int | str, int] = {}
    for code, datum, name in query(_DATUMS):
        codes[int(datum)] = codes[_letters(name).removesuffix("ensemble")] = int(code)
    return codes


def footing_of(definition: Definition) -> Footing:
    """The datum of a CRS, by its name or else by a published shift; and its own shift."""
    horizontal, bound = projjson.unwrap(definition)
    shift = projjson.helmert_of(bound) if bound else None
    if bound and (shift is None or datum_code(bound["target_crs"]) != WGS84.epsg):
        raise InputError(
            tr(
                "This CRS is tied to the Earth by a grid file, or to another datum than WGS 84, "
                "which a key cannot hold. Use one with a datum's name or with +towgs84."
            )
        )
    return recognised(Footing(projjson.ellipsoid_of(horizontal), datum_code(horizontal), shift))


def key_of(definition: Definition) -> Key:
    """The key of a transverse Mercator CRS, which may be turned. Any other is refused."""
    horizontal, _ = projjson.unwrap(definition)
    grid, affine = horizontal, []
    if horizontal["type"] == "DerivedProjectedCRS":
        grid = {**horizontal["base_crs"], "type": "ProjectedCRS"}
        # WKT leaves out the axes of the base, which PROJ then takes as easting and northing.
        if projjson.epsg_of(horizontal["conversion"]["method"]) == _AFFINE and all(
            [axis["direction"] for axis in crs["coordinate_system"]["axis"]] == ["east", "north"]
            and projjson.axis_unit_of(crs, "metre") == 1
            for crs in (grid, horizontal)
        ):
            affine = projjson.read_parameters(horizontal["conversion"], _AFFINE_PARAMETERS)
    projection = projjson.projection_of(grid)
    if projection is None or (grid is not horizontal and len(affine) != len(_AFFINE_PARAMETERS)):
        raise not_transverse_mercator()
    name = "" if horizontal["name"] in projjson.NO_NAMES else horizontal["name"]
    key = Key(name, footing_of(definition), projection, control=_control(horizontal))
    if not affine:
        return key
    a0, a1, a2, b0, b1, b2 = affine
    key, pivot = key.followed_by(a1, a2, a0, b1, b2, b0), _noted(horizontal, "centre", 2)
    return key.turned_about(*pivot) if pivot else key


def geographic_definition(footing: Footing) -> Definition:
    """The geographic CRS of a key, in a form that keeps its own shift when a layer is saved."""
    return _bound(_base(footing), footing)


def definition_of(key: Key) -> Definition:
    # QGIS reads WKT as Latin-1, and puts it unescaped in the address of a temporary layer.
    name, base = plain_name(key.name) or "Local system", _base(key.footing)
    if key.rotation is None:
        definition = projjson.grid(name, base, key.projection)
    else:
        a0, a1, a2, b0, b1, b2 = key.rotation.affine()
        # PROJ rounds a number within 10⁻⁹ of a tenth, such as the cosine of a few seconds, which
        # costs millimetres. Enlarging the grid and shrinking it again keeps the numbers away.
        rounded = (1e-14 < abs(n - round(n, 1)) < 2e-9 for n in (a1, a2, key.projection.scale))
        stretch = 1.01 if any(rounded) else 1.0
        enlarged = projjson.grid(name, base, grid_scaled(key.projection, stretch))
        affine = (a0, a1 / stretch, a2 / stretch, b0, b1 / stretch, b2 / stretch)
        definition = _derived(enlarged, affine)
    return _bound({**definition, **_remarks(key)}, key.footing)


def _bound(definition: Definition, footing: Footing) -> Definition:
    if footing.shift is None:
        return definition
    return projjson.bind(definition, footing.shift, geographic_of_epsg(WGS84.epsg))


def _base(footing: Footing) -> Definition:
    if not footing.epsg:
        return _own_datum(footing.ellipsoid.name, footing.ellipsoid)
    named = geographic_of_epsg(footing.epsg)
    footing.require_ellipsoid(projjson.ellipsoid_of(named))
    return _own_datum(named["datum"]["name"], footing.ellipsoid) if footing.shift else named


def _own_datum(like: str, ellipsoid: Ellipsoid) -> Definition:
    """A geographic CRS on a datum that no database knows."""
    name = plain_name(like) + OWN_SHIFT
    shape = {"semi_major_axis": ellipsoid.a, "inverse_flattening": ellipsoid.inverse_flattening}
    title = {"name": plain_name(ellipsoid.name)}
    axes = (("Geodetic latitude", "Lat", "north"), ("Geodetic longitude", "Lon", "east"))
    return {
        "type": "GeographicCRS",
        "name": name,
        "datum": {"type": "GeodeticReferenceFrame", "name": name, "ellipsoid": {**title, **shape}},
        "coordinate_system": {
            "subtype": "ellipsoidal",
            "axis": [
                {"name": label, "abbreviation": short, "direction": way, "unit": "degree"}
                for label, short, way in axes
            ],
        },
    }


def _derived(grid: Definition, affine: tuple[float, ...]) -> Definition:
    """A derived CRS, easting first: not every PROJ reorders the axes of one for QGIS."""
    axes = {"subtype": "Cartesian", "axis": grid["coordinate_system"]["axis"][::-1]}
    return {
        "type": "DerivedProjectedCRS",
        "name": grid["name"],
        "base_crs": {**grid, "name": f"{grid['name']} before rotation", "coordinate_system": axes},
        "conversion": {
            "name": "Rotation",
            "method": projjson.named("Affine parametric transformation", _AFFINE),
            "parameters": projjson.write_parameters(_AFFINE_PARAMETERS, affine),
        },
        "coordinate_system": axes,
    }


def _remarks(key: Key) -> Definition:
    control = key.control
    notes = {
        "centre": key.rotation and key.rotation[1:],
        "control": control and [-1 if number is None else number for number in control],
    }
    parts = [
        " ".join([word, *(f"{number:.15g}" for number in numbers)])
        for word, numbers in notes.items()
        if numbers
    ]
    return {"remarks": " / ".join([_REMARK, *parts])} if parts else {}


def _noted(definition: Definition, word: str, count: int) -> list[float]:
    """The numbers that follow `word` in a remark of ours; none if it has no such part."""
    numbers = r" -?[0-9]+(?:\.[0-9]+)?(?:e-[0-9]+)?" * count
    found = re.match(f"{_REMARK} .*?/? ?{word}({numbers})", definition.get("remarks", ""))
    return [float(number) for number in found[1].split()] if found else []


def _control(definition: Definition) -> Control | None:
    numbers = _noted(definition, "control", len(Control._fields))
    if not numbers:
        return None
    points, rms, error, *box = numbers
    return Control(int(points), rms, None if error < 0 else error, *box)


def _letters(name: str) -> str:
    return re.sub("[^a-z0-9]", "", name.lower())
