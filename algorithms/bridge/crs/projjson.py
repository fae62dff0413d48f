"""Reading and writing PROJJSON, in which PROJ lays a CRS out without loss.

A PROJ string will not do: it has no datum, and EPSG:28407 read back from one is EPSG:5565.
"""

from __future__ import annotations

import json
import math
from typing import Any

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.ellipsoid import ELLIPSOIDS, Ellipsoid
from ....core.errors import InputError
from ....core.helmert import Convention, Helmert
from ....core.i18n import tr
from ....core.projection import GaussKruger

Definition = dict[str, Any]

EMPTY_CODE = 'ID["",""]'
NO_NAMES = ("unknown", "unnamed")  # as PROJ and GDAL have it

_DEGREE = math.pi / 180
_ARC_SECOND = {"type": "AngularUnit", "name": "arc-second", "conversion_factor": _DEGREE / 3600}
_PPM = {"type": "ScaleUnit", "name": "parts per million", "conversion_factor": 1e-6}

# EPSG's code, name and unit of each parameter, in the order of the class that holds them.
_TRANSVERSE_MERCATOR = 9807
_GRID_PARAMETERS = (
    (8802, "Longitude of natural origin", "degree"),
    (8806, "False easting", "metre"),
    (8807, "False northing", "metre"),
    (8805, "Scale factor at natural origin", "unity"),
    (8801, "Latitude of natural origin", "degree"),
)
_HELMERT_PARAMETERS = (
    (8605, "X-axis translation", "metre"),
    (8606, "Y-axis translation", "metre"),
    (8607, "Z-axis translation", "metre"),
    (8608, "X-axis rotation", _ARC_SECOND),
    (8609, "Y-axis rotation", _ARC_SECOND),
    (8610, "Z-axis rotation", _ARC_SECOND),
    (8611, "Scale difference", _PPM),
)
_POSITION_VECTOR = 9606
_HELMERT_METHODS = {
    **dict.fromkeys((9603, 1031, 1035, 9606, 1033, 1037), Convention.POSITION_VECTOR),
    **dict.fromkeys((9607, 1032, 1038), Convention.COORDINATE_FRAME),
}


def wkt_of(crs: QgsCoordinateReferenceSystem) -> str:
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)
    if crs.isValid() and not wkt:  # another tool's thread has ended; see `threads`
        raise InputError(
            tr(
                "QGIS has lost the definition of the CRS {crs}, and cannot transform it. Save your "
                "data and restart QGIS.",
                crs=crs.authid() or crs.description(),
            )
        )
    return wkt


def read(crs: QgsCoordinateReferenceSystem) -> Definition:
    return json.loads(reference_of(wkt_of(crs)).ExportToPROJJSON())


def write(definition: Definition) -> QgsCoordinateReferenceSystem:
    if definition["type"] == "BoundCRS":  # no known CRS has its shift
        definition = {**definition, "source_crs": unsought(definition["source_crs"])}
    return QgsCoordinateReferenceSystem.fromWkt(spell(definition))


def spell(definition: Definition) -> str:
    wkt = reference_of(json.dumps(definition)).ExportToWkt(["FORMAT=WKT2_2019"])
    return wkt.replace('ID["none","none"]', EMPTY_CODE)


def unsought(definition: Definition) -> Definition:
    """With an empty code if it has none, which PROJ reads but never writes out.

    QGIS has PROJ search its database for any CRS without a code, which takes 0.1 to 10 s.
    """
    return {"id": {"authority": "none", "code": "none"}, **definition}


def unwrap(definition: Definition) -> tuple[Definition, Definition | None]:
    """The horizontal CRS inside a compound or bound one, and the bound CRS if there was one."""
    bound = None
    while definition["type"] in ("CompoundCRS", "BoundCRS"):
        if definition["type"] == "BoundCRS":
            bound, definition = definition, definition["source_crs"]
        else:
            definition = definition["components"][0]
    return definition, bound


def base_of(definition: Definition) -> Definition:
    """The geographic CRS that a horizontal CRS is, or is derived from."""
    while "base_crs" in definition:
        definition = definition["base_crs"]
    return {"type": "GeographicCRS", **definition}


def datum_of(definition: Definition) -> Definition:
    base = base_of(definition)
    return base.get("datum") or base["datum_ensemble"]


def epsg_of(definition: Definition) -> int | None:
    identifier = definition.get("id", {})
    return int(identifier["code"]) if identifier.get("authority") == "EPSG" else None


def ellipsoid_of(definition: Definition) -> Ellipsoid:
    """The CRS's ellipsoid; under our own name, which can be translated, if we have one."""
    shape = datum_of(definition)["ellipsoid"]
    found = _ellipsoid(shape)
    nearest = min(ELLIPSOIDS, key=lambda known: abs(known.a - found.a) + abs(known.b - found.b))
    # A minor axis is usually given to the millimetre, as 6356863.019 is for Krasovsky's.
    rounded = "semi_minor_axis" in shape and (nearest.a, round(nearest.b, 3)) == (
        found.a,
        round(found.b, 3),
    )
    return nearest if rounded or nearest == found else found


def _ellipsoid(shape: Definition) -> Ellipsoid:
    a = _quantity(shape.get("semi_major_axis") or shape["radius"], "metre")
    if "semi_minor_axis" in shape:
        return Ellipsoid.from_axes(shape["name"], a, _quantity(shape["semi_minor_axis"], "metre"))
    return Ellipsoid(shape["name"], a, float(shape.get("inverse_flattening", 0)))


def prime_meridian_of(definition: Definition) -> float:
    return _quantity(datum_of(definition).get("prime_meridian", {}).get("longitude", 0), "degree")


def axis_unit_of(definition: Definition, unit: str) -> float:
    """The unit of a CRS's axes, in `unit`s: "degree" or "metre"."""
    return _quantity({"value": 1, "unit": definition["coordinate_system"]["axis"][0]["unit"]}, unit)


def projection_of(definition: Definition) -> GaussKruger | None:
    """The grid of a transverse Mercator CRS with ordinary axes in metres; else None."""
    if definition["type"] != "ProjectedCRS":
        return None
    conversion = definition["conversion"]
    directions = {axis["direction"] for axis in definition["coordinate_system"]["axis"][:2]}
    if (
        epsg_of(conversion["method"]) != _TRANSVERSE_MERCATOR
        or directions != {"east", "north"}
        or axis_unit_of(definition, "metre") != 1
    ):
        return None
    numbers = read_parameters(conversion, _GRID_PARAMETERS)
    if len(numbers) != len(_GRID_PARAMETERS):
        return None
    meridian = numbers[0] + prime_meridian_of(definition)
    return GaussKruger(ellipsoid_of(definition), meridian, *numbers[1:])


def helmert_of(bound: Definition) -> Helmert | None:
    """The shift that a bound CRS carries; None if it is of another kind, such as a grid."""
    transformation = bound["transformation"]
    convention = _HELMERT_METHODS.get(epsg_of(transformation["method"]) or 0)
    numbers = read_parameters(transformation, _HELMERT_PARAMETERS)
    if convention is None or len(numbers) not in (3, 7):
        return None
    # PROJ keeps a scale as 1 + m·10⁻⁶, which leaves noise in the twelfth place of m.
    return Helmert.from_numbers([round(number, 9) for number in numbers], convention)


def grid(name: str, base: Definition, projection: GaussKruger) -> Definition:
    """A transverse Mercator CRS on the geographic CRS `base`, northing first."""
    numbers = (
        projection.central_meridian - prime_meridian_of(base),
        projection.false_easting,
        projection.false_northing,
        projection.scale,
        projection.origin_latitude,
    )
    parameters = write_parameters(_GRID_PARAMETERS, numbers)
    axes = (("Northing", "X", "north"), ("Easting", "Y", "east"))
    return {
        "type": "ProjectedCRS",
        "name": name,
        "base_crs": base,
        "conversion": {
            "name": "Gauss-Kruger",
            "method": named("Transverse Mercator", _TRANSVERSE_MERCATOR),
            "parameters": sorted(parameters, key=lambda parameter: parameter["id"]["code"]),
        },
        "coordinate_system": {
            "subtype": "Cartesian",
            "axis": [
                {"name": label, "abbreviation": letter, "direction": direction, "unit": "metre"}
                for label, letter, direction in axes
            ],
        },
    }


def bind(definition: Definition, helmert: Helmert, wgs84: Definition) -> Definition:
    """The CRS with `helmert` as its own shift to WGS 84."""
    numbers = helmert.numbers(Convention.POSITION_VECTOR)
    return {
        "type": "BoundCRS",
        "source_crs": definition,
        "target_crs": wgs84,
        "transformation": {
            "name": f"{definition['name']} to WGS 84",
            "method": named("Position Vector transformation (geog2D domain)", _POSITION_VECTOR),
            "parameters": write_parameters(_HELMERT_PARAMETERS, numbers),
        },
    }


def reference_of(text: str) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.SetFromUserInput(text)
    return reference


def named(name: str, code: int) -> Definition:
    return {"name": name, "id": {"authority": "EPSG", "code": code}}


def write_parameters(table: tuple[Any, ...], numbers: tuple[float, ...]) -> list[Definition]:
    return [
        {**named(name, code), "value": float(number), "unit": unit}
        for (code, name, unit), number in zip(table, numbers)
    ]


def read_parameters(operation: Definition, table: tuple[Any, ...]) -> list[float]:
    given = {epsg_of(parameter): parameter for parameter in operation.get("parameters", [])}
    return [_quantity(given[code], unit) for code, _, unit in table if code in given]


def _quantity(quantity: Any, unit: Any) -> float:
    """A PROJJSON quantity in `unit`; a bare number is in that unit already."""
    if not isinstance(quantity, dict):
        return float(quantity)
    ratio = _factor(quantity["unit"]) / _factor(unit)
    return float(quantity["value"]) * (1 if math.isclose(ratio, 1, rel_tol=1e-12) else ratio)


def _factor(unit: Any) -> float:
    if isinstance(unit, dict):
        return float(unit["conversion_factor"])
    return _DEGREE if unit == "degree" else 1.0
