"""The CRS of a national zone on any datum: the official one, or else one of our own."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsCoordinateReferenceSystem

from ....core.angles import wrap_longitude
from ....core.families import Family, has_prefix, is_plain, without_prefix
from ....core.local.names import plain_name
from ....core.projection import GaussKruger
from ....core.zones import FALSE_EASTING, PREFIX_UNIT, Zone, zone_prefix
from .epsg_grids import EpsgGrid, epsg_grids
from .systems import System

_THREE_DEGREE_NAMES = ("3-degree", "3GK", "Ukraine TM")


def official_grids(on: System) -> tuple[EpsgGrid, ...]:
    """EPSG's grids on the datum of `on`, also where that has a shift of its own."""
    base = on.geographic_epsg or (on.datum and on.datum.epsg)
    return epsg_grids(base, on.ellipsoid, on.prime_meridian) if base else ()


def national_zones(on: System, width: int) -> Family:
    """All zones of a width. Those that are official on the datum have their own grids."""
    grids = dict(Family.national(on.ellipsoid, width).grids)
    for found in reversed(official_grids(on)):
        number = int(zone_prefix(found.grid.false_easting))
        if number in grids and _is_zone(found, Zone(number, width)):
            grids[number] = found.grid
    return Family(grids)


def epsg_zone_system(on: System, zone: Zone, *, prefix: bool = True) -> System | None:
    """EPSG's CRS for the zone on the datum of `on`, if it has one."""
    found = _official(on, zone, prefix)
    return epsg_system(on, found) if found else None


def zone_system(on: System, zone: Zone, *, prefix: bool = True) -> System:
    """The zone's CRS on the datum of `on`. An official one brings its scale and false origin."""
    found = _official(on, zone, prefix)
    system = found and epsg_system(on, found)
    if system:
        return system
    # A CRS with a shift of its own has no code, but its numbers are the official zone's.
    found = found or _official(on, zone, True)
    grid = found.grid if found else zone.projection(on.ellipsoid)
    kind = "3-degree Gauss-Kruger" if zone.width == 3 else "Gauss-Kruger"
    return own_system(on, grid, f"{on.base_name} / {kind} zone {zone.number}", prefix=prefix)


def meridian_system(on: System, meridian: float) -> System:
    """The CRS with any central meridian and a false easting of 500 km, on the datum of `on`."""
    grid = GaussKruger(on.ellipsoid, meridian, FALSE_EASTING)
    for found in sorted(_on_meridian(on, meridian), key=_named_width, reverse=True):
        if found.grid.coincides(grid) and (system := epsg_system(on, found)):
            return system
    label = f"{abs(meridian):.10g}{'W' if meridian < 0 else 'E'}"
    return on.with_grid(grid, f"{on.base_name} / Gauss-Kruger CM {label}")


def epsg_system(on: System, found: EpsgGrid) -> System | None:
    """None where `on` has a shift of its own, which that CRS would lose."""
    crs = QgsCoordinateReferenceSystem(f"EPSG:{found.code}")
    return System(crs) if crs.isValid() and not on.is_bound else None


def own_system(on: System, grid: GaussKruger, name: str, *, prefix: bool = True) -> System:
    name = name if name.isascii() else plain_name(name)  # QGIS 3.22 would write ??? for Cyrillic
    if prefix:
        return on.with_grid(grid, name)
    return on.with_grid(without_prefix(grid), f"{name}, no prefix")


def _official(on: System, zone: Zone, prefix: bool) -> EpsgGrid | None:
    fits = _is_zone if prefix else _is_bare_zone
    return next((found for found in _on_meridian(on, zone.meridian) if fits(found, zone)), None)


def _is_zone(found: EpsgGrid, zone: Zone) -> bool:
    """The meridian and the prefix together settle the width."""
    grid = found.grid
    return (
        has_prefix(grid)
        and zone_prefix(grid.false_easting) == zone.number
        and zone.has_meridian(grid.central_meridian)
    )


def _is_bare_zone(found: EpsgGrid, zone: Zone) -> bool:
    """With no prefix, only a plain grid's name tells that it is a zone, and of which width."""
    east = found.grid.false_easting
    return (
        is_plain(found.grid)
        and _named_width(found) == zone.width
        and (east == FALSE_EASTING or (zone.width == 3 and 0 < east < PREFIX_UNIT))
    )


def _named_width(found: EpsgGrid) -> int:
    return 3 if any(word in found.name for word in _THREE_DEGREE_NAMES) else 6


def _on_meridian(on: System, meridian: float) -> Iterator[EpsgGrid]:
    for found in official_grids(on):
        if abs(wrap_longitude(found.grid.central_meridian - meridian)) < 1e-9:
            yield found
