"""What the algorithms that read or make points in space have in common."""

from __future__ import annotations

from qgis.core import QgsProcessing, QgsProcessingParameterPoint

from ...core.angles import format_dms, wrap_longitude
from ...core.chain import Vertices
from ...core.errors import InputError
from ...core.i18n import localised, tr
from ...core.labels import Misfit, misfits
from ...core.space.topocentric import Topocentre
from ..base import Algorithm, Group
from ..bridge.crs.shifts import automatic_shift
from ..bridge.crs.systems import System
from ..bridge.run import Run

_POINTS = QgsProcessing.SourceType.TypeVectorPoint


class SpaceAlgorithm(Algorithm):
    GROUP = Group.SPACE

    def add_points(self) -> None:
        self.add_layer(
            "INPUT",
            tr("Point layer"),
            tr("Points in any CRS. Z is the height above the ellipsoid; without Z it is 0."),
            _POINTS,
        )

    def add_table(self) -> None:
        self.add_layer(
            "INPUT",
            tr("Input table"),
            tr("A table or layer with a row for each point. Its own geometry is not used."),
            QgsProcessing.SourceType.TypeVector,
        )

    def add_same_points(self, label: str) -> None:
        self.add_sink("OUTPUT", label, tr("The same points, with the new fields."), _POINTS)

    def add_new_points(self) -> None:
        self.add_sink(
            "OUTPUT",
            tr("Points"),
            tr("A point for each row, with its attributes. Z is the height above the ellipsoid."),
            _POINTS,
        )


def add_origin(algorithm: Algorithm, help_text: str) -> None:
    algorithm.add(QgsProcessingParameterPoint("ORIGIN", tr("Origin")), help_text)
    algorithm.add_number(
        "ORIGIN_HEIGHT",
        tr("Height of the origin, m"),
        tr("Above the ellipsoid, with the height of the instrument."),
        defaultValue=0.0,
        minValue=-1e5,
        maxValue=1e8,
    )


def read_origin(run: Run, system: System) -> Topocentre:
    """The origin on the datum of `system`, which is also its CRS unless it names another."""
    point, crs = run.point("ORIGIN")
    with run.blaming("ORIGIN"):
        given = System(crs) if crs.isValid() else system
        place = _geodetic(run, Vertices.of(point.x(), point.y()), given)
        shift = automatic_shift(run, run.operations, given, system, place)
        place = shift.apply(place) if shift else place
        if shift is None or not place.finite().all():
            raise InputError(
                tr(
                    "No datum shift from {source} to {target} is known at this point. Give it in "
                    "{crs}.",
                    source=given.base_name,
                    target=system.base_name,
                    crs=system.name,
                )
            )
    lat, lon = float(place.north[0]), float(wrap_longitude(place.east[0]))
    origin = Topocentre(system.ellipsoid, lat, lon, run.number("ORIGIN_HEIGHT"))
    run.info(
        tr(
            "Origin: {lat} {lon} on {datum}, {height:.4f} m above the ellipsoid.",
            lat=localised(format_dms(lat, 5, hemispheres="NS")),
            lon=localised(format_dms(lon, 5, hemispheres="EW")),
            datum=system.base_name,
            height=origin.height,
        )
    )
    return origin


def _geodetic(run: Run, point: Vertices, system: System) -> Vertices:
    place, misfit = system.to_geodetic().apply(point), Misfit.NONE
    if system.projection:
        misfit = Misfit(misfits(system.projection, point.east, point.north)[0])
    if misfit or not place.finite().all():
        complaint = tr(
            "The point {east:.12g}, {north:.12g} does not fit {crs}. Give the easting or longitude "
            "first, and any other CRS after it in brackets, such as 37.62, 55.75 [EPSG:4284].",
            east=point.east[0],
            north=point.north[0],
            crs=system.name,
        )
        # A point that was forced into this zone from afar has another zone's prefix.
        if misfit is not Misfit.OTHER_ZONE or not place.finite().all():
            raise InputError(complaint)
        run.warn(f"{tr('Origin')}: {complaint}")
    return place
