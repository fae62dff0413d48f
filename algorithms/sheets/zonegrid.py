from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle, QgsWkbTypes

from ...core.i18n import mark, tr, trn
from ...core.reports.svg import RED
from ...core.sheets.zone_frames import zone_corners
from ...core.zone_reach import EDGE_TOLERANCE, zones_reached
from ...core.zones import Zone
from ..base import Results
from ..bridge.crs.systems import System
from ..bridge.crs.zone_systems import epsg_zone_system
from ..bridge.features.fields import make_fields
from ..bridge.inputs.extents import extent_ring
from ..bridge.output.styles import style_output
from ..bridge.run import Run
from ..parameters import add_overlap, add_zone_width, read_datum, read_overlap, read_zone_width
from .base import POLYGONS, Frames, frame_style, polygon

_NODE_STEP = 2 / 60  # degrees: an edge then keeps within 5 cm of its meridian on the zone's grid
_POINT_MARGIN = 0.5  # degrees of latitude to either side of an extent that has no height


class ZoneGrid(Frames):
    ID = "zonegrid"
    TITLE = mark("Zone grid")
    HELP = mark(
        "Draws the Gauss–Krüger zones that reach an extent, each with its number, its central "
        "meridian and the EPSG code of its CRS.\n\n"
        "A zone is drawn at its full width, between the extent's latitudes. With overlap strips, "
        "neighbours overlap, and the strips show darker."
    )
    KEYWORDS = (
        "zones, grid, overlap, central meridian, epsg, "
        "зоны, сетка, границы, перекрытие, осевой меридиан"
    )

    def declare(self) -> None:
        self.add_extent()
        self.add_frame_datum()
        add_zone_width(self)
        add_overlap(self)
        self.add_sink(
            "OUTPUT",
            tr("Zones"),
            tr("A polygon for each zone. The field “epsg” is empty where EPSG has no such CRS."),
            POLYGONS,
        )

    def execute(self, run: Run) -> Results:
        datum, width, overlap = read_datum(run), read_zone_width(run), read_overlap(run)
        lat, lon = extent_ring(run, "EXTENT", datum)
        _, numbers = zones_reached(lat, lon, np.array([0]), width, overlap)
        south, north = lat.min(), lat.max()
        if north - south < EDGE_TOLERANCE:
            south, north = max(south - _POINT_MARGIN, -90), min(north + _POINT_MARGIN, 90)
        run.info(trn("{n} zone in {crs}.", "{n} zones in {crs}.", len(numbers), crs=datum.name))

        fields = make_fields({"zone": int, "meridian": float, "epsg": int})
        with run.output("OUTPUT", fields, QgsWkbTypes.Type.MultiPolygon, datum.crs) as output:
            for number in numbers.tolist():
                zone = Zone(number, width)
                corners = _cut_at_antimeridian(polygon(*zone_corners(zone, overlap, south, north)))
                attributes = [number, zone.meridian, _epsg(epsg_zone_system(datum, zone))]
                output.write_rows([(corners.densifyByDistance(_NODE_STEP), attributes)])
                run.progress(output.count, len(numbers))
        style_output(run.context, output.id, frame_style("zone", RED, opacity=0.1))
        return {"OUTPUT": output.id}


def _cut_at_antimeridian(geometry: QgsGeometry) -> QgsGeometry:
    """A multipolygon within ±180°, or QGIS would draw it the long way round the world."""
    parts = []
    for turn in (-360, 0, 360):
        world = QgsGeometry.fromRect(QgsRectangle(turn - 180, -91, turn + 180, 91))
        piece = geometry.intersection(world)
        piece.translate(-turn, 0)
        parts += [part for part in piece.asGeometryCollection() if part.area() > 0]
    return QgsGeometry.collectGeometry(parts)


def _epsg(system: System | None) -> int | None:
    return int(system.identifier.removeprefix("EPSG:")) if system else None
