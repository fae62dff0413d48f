"""The origin of a topocentric system: its parameters, and how they are read."""

from __future__ import annotations

from qgis.core import (
    QgsProcessingParameterPoint,
)

from ...core.angles import format_dms, wrap_longitude
from ...core.chain import Vertices
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.labels import Misfit, misfits
from ...core.space.topocentric import Topocentre
from ..base import Algorithm
from ..bridge.crs.automatic_shift import automatic_shift
from ..bridge.crs.systems import System
from ..bridge.run import Run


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
        shift = automatic_shift(run, given, system, place)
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
            lat=format_dms(lat, 5, hemispheres="NS"),
            lon=format_dms(lon, 5, hemispheres="EW"),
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
