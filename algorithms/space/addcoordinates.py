from __future__ import annotations

from collections.abc import Iterator
from enum import Enum
from typing import Any

from qgis.core import QgsProcessingParameterEnum

from ...core.angles import format_dms, wrap_longitude
from ...core.chain import Vertices
from ...core.errors import InputError
from ...core.geocentric import to_geocentric
from ...core.i18n import mark, tr
from ...core.zone_coordinates import ZoneGrids
from ...core.zones import Zone
from ..base import Results
from ..bridge.crs.own_zones import warn_of_nobodys_grid
from ..bridge.crs.zone_systems import national_zones, zone_system
from ..bridge.run import Run
from ..parameters import add_zone_width, read_zone_width
from .base import SpaceAlgorithm
from .points import add_point_attributes


class Fields(Enum):
    """The options of `GROUPS`, in order: add at the end only."""

    DEGREES = mark("Latitude and longitude in degrees")
    DMS = mark("Latitude and longitude in degrees, minutes and seconds")
    GRID = mark("Zone, X (north) and Y (east)")
    DISTORTION = mark("Convergence and scale")
    GEOCENTRIC = mark("Geocentric X, Y, Z")


_KINDS: dict[Fields, dict[str, type]] = {
    Fields.DEGREES: {"lat": float, "lon": float},
    Fields.DMS: {"lat_dms": str, "lon_dms": str},
    Fields.GRID: {"zone": int, "gk_x": float, "gk_y": float},
    Fields.DISTORTION: {"gamma": float, "scale": float},
    Fields.GEOCENTRIC: {"ecef_x": float, "ecef_y": float, "ecef_z": float},
}
_DECIMALS = 5  # of a second: 0.3 mm
_NAMED = 4  # zones in the log: a CRS with no code is slow to build


class AddCoordinates(SpaceAlgorithm):
    ID = "addcoordinates"
    TITLE = mark("Add coordinates as attributes")
    HELP = mark(
        "Gives each point its latitude and longitude, its Gauss–Krüger X (north) and Y (east) in "
        "its own zone, the convergence and scale there, and its geocentric X, Y, Z.\n\n"
        "All are on the layer's own datum: a WGS 84 layer gives WGS 84 values. For SK-42 values, "
        "run “Shift datum” first."
    )
    KEYWORDS = (
        "coordinates, attributes, fields, dms, ecef, geocentric, convergence, scale, "
        "координаты, атрибуты, поля, геоцентрические, сближение меридианов, масштаб"
    )

    def declare(self) -> None:
        self.add_points()
        add_zone_width(self)
        options = [tr(group.value) for group in Fields]
        self.add(
            QgsProcessingParameterEnum(
                "GROUPS", tr("Fields to add"), options, True, list(range(len(options)))
            ),
            tr("The groups of fields to add; all of them by default."),
        )
        self.add_same_points(tr("With coordinates"))

    def execute(self, run: Run) -> Results:
        layer, width = run.layer(), read_zone_width(run)
        chosen = self.parameterAsEnums(run.parameters, "GROUPS", run.context)
        groups = [group for position, group in enumerate(Fields) if position in chosen]
        if not groups:
            raise InputError(
                tr("No fields are chosen. Choose at least one group of fields to add.")
            )
        to_geodetic, system = layer.to_geodetic(), layer.system
        family, used = national_zones(system, width), set[int]()

        def columns(points: Vertices) -> list[Any]:
            zones = ZoneGrids.containing(system.ellipsoid, width, points.east, family)
            used.update(filter(None, zones.listed()))
            return list(_columns(groups, zones, points))

        run.info(
            tr(
                "All values are on the layer's own datum, {datum}. Each point is taken in its own "
                "{width}° zone, as “Project to a Gauss–Krüger zone” would give it.",
                datum=system.base_name,
                width=width,
            )
        )
        output = add_point_attributes(
            run,
            layer,
            to_geodetic,
            {name: kind for group in groups for name, kind in _KINDS[group].items()},
            columns,
            with_height=Fields.GEOCENTRIC in groups,
        )
        if Fields.GRID in groups or Fields.DISTORTION in groups:
            zones = [Zone(number, width) for number in sorted(used)]
            grids = [zone_system(system.geographic, zone) for zone in zones[:_NAMED]]
            names = [grid.name for grid in grids] + ["…"] * (len(zones) > _NAMED)
            run.info(tr("Zones: {names}.", names="; ".join(names)))
            warn_of_nobodys_grid(run, system, grids)
        return {"OUTPUT": output}


def _columns(groups: list[Fields], zones: ZoneGrids, points: Vertices) -> Iterator[Any]:
    lat, lon = points.north, wrap_longitude(points.east)
    if Fields.DEGREES in groups:
        yield from (lat, lon)
    if Fields.DMS in groups:
        for angles, letters in ((lat, "NS"), (lon, "EW")):
            yield [format_dms(a, _DECIMALS, hemispheres=letters) or None for a in angles.tolist()]
    if Fields.GRID in groups:
        north, east = zones.forward(lat, lon)
        yield from (zones.listed(), north, east + zones.false_eastings)
    if Fields.DISTORTION in groups:
        yield from zones.convergence_and_scale(lat, lon)
    if Fields.GEOCENTRIC in groups:
        yield from to_geocentric(zones.ellipsoid, lat, lon, points.height)
