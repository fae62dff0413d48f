"""The systems that unlabelled coordinates could be in, and where each would put them."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.chain import Chain, Vertices
from ...core.datums import GSK2011, SK42, SK95, WGS84
from ...core.ellipsoid import Ellipsoid
from ...core.families import without_prefix
from ...core.geocentric import to_geocentric
from ...core.steps import Grid
from ...core.zones import WIDTHS, Zone
from ..bridge.crs.proj_database import query
from ..bridge.crs.saved import saved_systems
from ..bridge.crs.systems import System
from ..bridge.crs.zone_systems import national_zones, official_grids, zone_system

# Other datums' transverse Mercator grids that are used at a place, whose numbers can look like a
# Soviet zone's. UTM stands in the list once, on WGS 84.
_FOREIGN = """
    SELECT DISTINCT crs.code FROM projected_crs crs
    JOIN conversion ON conversion.auth_name = 'EPSG' AND conversion.code = crs.conversion_code
    JOIN usage ON object_table_name = 'projected_crs' AND object_auth_name = 'EPSG'
        AND object_code = crs.code
    JOIN extent ON extent.auth_name = 'EPSG' AND extent.code = extent_code
    WHERE crs.auth_name = 'EPSG' AND NOT crs.deprecated AND method_code = 9807
        AND geodetic_crs_code NOT IN (4284, 4200, 7683, 4326)
        AND crs.name NOT LIKE '%UTM%'
        AND ? BETWEEN south_lat - 0.5 AND north_lat + 0.5
        AND ? BETWEEN west_lon - 0.5 AND east_lon + 0.5
"""


class Candidate(NamedTuple):
    """Building a CRS is slow, so that waits until the candidate has proved near."""

    to_geodetic: Chain
    system: Callable[[], System]


def candidates(lon: float, lat: float) -> Iterator[Candidate]:
    """The saved systems, and the official ones round a place; the commonest first."""
    for saved in saved_systems():
        if saved.key:
            yield Candidate(saved.key.to_geodetic(), partial(getattr, saved, "system"))
    for datum in (SK42, SK95, GSK2011):
        yield from _national(System.of_datum(datum), lon)
    for datum, word in ((SK42, "CS63"), (WGS84, "UTM zone")):
        for found in official_grids(System.of_datum(datum)):
            if found.name.startswith(word):
                yield Candidate(
                    Chain(Grid(found.grid, True)), partial(System.from_epsg, found.code)
                )
    for (code,) in query(_FOREIGN, lat, lon):
        if QgsCoordinateReferenceSystem(f"EPSG:{code}").isValid():
            foreign = System.from_epsg(code)
            yield Candidate(foreign.to_geodetic(), partial(System.from_epsg, code))
    for datum in (WGS84, SK42):
        system = System.of_datum(datum)
        yield Candidate(system.to_geodetic(), partial(System.of_datum, datum))


def distance(ellipsoid: Ellipsoid, places: Vertices, near: Vertices) -> float:
    """From a geodetic point to the nearest of `places`, along the ground; infinite if none."""
    ends = (np.array(to_geocentric(ellipsoid, p.north, p.east)) for p in (places, near))
    chords = np.linalg.norm(np.subtract(*ends), axis=0)
    if not np.isfinite(chords).any():
        return np.inf
    return float(2 * ellipsoid.a * np.arcsin(min(np.nanmin(chords) / (2 * ellipsoid.a), 1)))


def _national(datum: System, lon: float) -> Iterator[Candidate]:
    seen = set()
    for width in WIDTHS:
        family = national_zones(datum, width)
        for zone in (Zone.containing(lon + side, width) for side in (0, -width, width)):
            listed = family.grids[zone.number]
            for grid, prefix in ((listed, True), (without_prefix(listed), False)):
                if grid not in seen:  # without its prefix, every other 3° zone is a 6° one
                    seen.add(grid)
                    system = partial(zone_system, datum, zone, prefix=prefix)
                    yield Candidate(Chain(Grid(grid, True)), system)
