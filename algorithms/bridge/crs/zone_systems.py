"""The CRS of a zone on any datum: EPSG's where it has one, else a named one of our own."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ....core.angles import wrap_longitude
from ....core.projection import GaussKruger
from ....core.zones import FALSE_EASTING, PREFIX_UNIT, Zone, zone_prefix
from .systems import System

# EPSG's code ranges have gaps and deprecated twins, so CRSs are found by their parameters. Of two
# that differ only in axis order, the one with northing first (4530) is the national one.
_QUERY = """
    SELECT crs.code, crs.name FROM projected_crs crs JOIN conversion
        ON (conversion.auth_name, conversion.code) = (crs.conversion_auth_name, crs.conversion_code)
    WHERE crs.auth_name = 'EPSG' AND NOT crs.deprecated AND crs.geodetic_crs_code = :base
        AND method_code = 9807 AND param2_value IN (:meridian, :meridian - 360, :meridian + 360)
    ORDER BY crs.coordinate_system_code <> 4530, CAST(crs.code AS INTEGER)
"""
_THREE_DEGREE_NAMES = ("3-degree", "3GK", "Ukraine TM")


def epsg_zone_system(on: System, zone: Zone, *, prefix: bool = True) -> System | None:
    """EPSG's CRS for the zone on the datum of `on`, if it has one."""
    for system, width in _epsg_grids(on, zone.meridian):
        if system.projection and _is_grid_of(system.projection, width, zone, prefix):
            return system
    return None


def zone_system(on: System, zone: Zone, *, prefix: bool = True) -> System:
    """The zone's CRS on the datum of `on`. An EPSG CRS brings its own false easting."""
    official = epsg_zone_system(on, zone, prefix=prefix)
    if official:
        return official
    kind = "3-degree Gauss-Kruger" if zone.width == 3 else "Gauss-Kruger"
    name = f"{on.base_name} / {kind} zone {zone.number}{'' if prefix else ', no prefix'}"
    return on.with_grid(zone.projection(on.ellipsoid, prefix=prefix), name)


def meridian_system(on: System, meridian: float) -> System:
    """The CRS with any central meridian and a false easting of 500 km, on the datum of `on`."""
    projection = GaussKruger(on.ellipsoid, meridian, FALSE_EASTING)
    for system, _ in sorted(_epsg_grids(on, meridian), key=lambda found: -found[1]):
        if system.projection and system.projection.false_easting == FALSE_EASTING:
            return system
    label = f"{abs(meridian):.10g}{'W' if meridian < 0 else 'E'}"
    return on.with_grid(projection, f"{on.base_name} / Gauss-Kruger CM {label}")


def _is_grid_of(projection: GaussKruger, width: int, zone: Zone, prefix: bool) -> bool:
    if prefix:  # the meridian and the prefix together settle the width
        offset = projection.false_easting % PREFIX_UNIT
        return bool(zone_prefix(projection.false_easting) == zone.number) and (
            offset == FALSE_EASTING or width == zone.width == 3
        )
    return width == zone.width and (
        projection.false_easting == FALSE_EASTING
        or (width == 3 and 0 < projection.false_easting < PREFIX_UNIT)
    )


def _epsg_grids(on: System, meridian: float) -> Iterator[tuple[System, int]]:
    """EPSG's Gauss–Krüger CRSs on a datum and a meridian, each with the width that it names."""
    databases = (Path(folder) / "proj.db" for folder in osr.GetPROJSearchPaths() or [])
    path = next((database for database in databases if database.is_file()), None)
    if path is None or on.geographic_epsg is None:
        return
    values = {"base": on.geographic_epsg, "meridian": round(meridian - on.prime_meridian, 9)}
    with closing(sqlite3.connect(path)) as database:
        rows = database.execute(_QUERY, values).fetchall()
    for code, name in rows:
        crs = QgsCoordinateReferenceSystem(f"EPSG:{code}")
        if not crs.isValid():
            continue
        system = System(crs)
        grid = system.projection
        if (
            grid
            and (grid.scale, grid.origin_latitude, grid.false_northing) == (1, 0, 0)
            and abs(wrap_longitude(grid.central_meridian - meridian)) < 1e-9
        ):
            yield system, 3 if any(word in name for word in _THREE_DEGREE_NAMES) else 6
