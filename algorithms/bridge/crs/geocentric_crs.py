"""The geographic CRS that stands in for a geocentric one, in which QGIS cannot draw a layer."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from . import projjson
from .systems import System


def without_geocentric(crs: QgsCoordinateReferenceSystem) -> System:
    """`crs` itself; or, if it is geocentric, latitude and longitude on its datum."""
    if not crs.isValid():
        return System(crs)
    definition, bound = projjson.unwrap(projjson.read(crs))
    if definition["type"] != "GeodeticCRS":
        return System(crs)
    model = projjson.read(QgsCoordinateReferenceSystem("EPSG:4326"))
    geographic = {key: value for key, value in definition.items() if key != "id"}
    geographic.update(type=model["type"], coordinate_system=model["coordinate_system"])
    system = System(projjson.write({**bound, "source_crs": geographic} if bound else geographic))
    return System.of_datum(system.datum) if system.datum and not bound else system
