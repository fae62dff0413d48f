from __future__ import annotations

from typing import NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingOutputString,
    QgsProcessingParameterPoint,
    QgsWkbTypes,
)

from ...core.chain import Chain, Vertices
from ...core.datums import WGS84
from ...core.errors import InputError
from ...core.i18n import mark, tr
from ..base import Algorithm, Group, Results
from ..bridge.crs.shifts import automatic_shift
from ..bridge.crs.systems import System
from ..bridge.features.fields import make_fields
from ..bridge.log import Log, Tally
from ..bridge.run import Run
from .candidates import candidates, distance

_SAMPLE_SIZE = 32
_LISTED = 20  # candidates
_FARTHEST = 1_000_000  # metres: a candidate beyond this is not listed
_FITS = 100_000  # metres: nor is one beyond this an answer
_ROUGH = 10_000  # metres: the least error to expect of a rough place


class _Reading(NamedTuple):
    distance: float
    system: System
    swapped: bool

    @property
    def name(self) -> str:
        name = self.system.name
        return tr("{crs}, with the axes swapped", crs=name) if self.swapped else name

    @property
    def crs(self) -> str:
        return self.system.crs.authid() or self.system.identifier


class IdentifyCrs(Algorithm):
    ID = "identifycrs"
    GROUP = Group.TRANSFORM
    TITLE = mark("Identify the CRS")
    HELP = mark(
        "Tells which system a layer's numbers are in, from a rough place where it should lie.\n\n"
        "It tries your saved systems, the 6° and 3° zones of SK-42, SK-95 and GSK-2011, SK-63, UTM "
        "and degrees, in both orders of the axes, and lists them by how near they put the data.\n\n"
        "A rough place cannot part systems that differ by metres, such as SK-42 and SK-95. The log "
        "names them."
    )
    KEYWORDS = (
        "unknown crs, guess, detect, which system, msk, sk-63, utm, "
        "неизвестная система координат, определить, подобрать, мск, ск-63"
    )

    def declare(self) -> None:
        self.add_layer("INPUT", tr("Input layer"), tr("Its CRS, if it has one, is ignored."))
        self.add(
            QgsProcessingParameterPoint("NEAR", tr("Rough place")),
            tr(
                "Click the map within some kilometres of where the data should lie, or type a "
                "longitude and a latitude: 37.6,55.7 [EPSG:4326]."
            ),
        )
        self.add_sink(
            "OUTPUT",
            tr("Candidates"),
            tr("The nearest first. “distance” is from the rough place to the data, in metres."),
            QgsProcessing.SourceType.TypeVector,
        )
        self.addOutput(QgsProcessingOutputString("OUTPUT_CRS", tr("Output CRS")))

    def execute(self, run: Run) -> Results:
        sample, near = _sample(run), _near(run)
        readings = _readings(run, sample, near)
        if not _fit(readings):
            readings = _from_latitude_first(run, sample) or readings
        fields = make_fields({"name": str, "crs": str, "swapped": bool, "distance": float})
        table = QgsWkbTypes.Type.NoGeometry, QgsCoordinateReferenceSystem()
        with run.output("OUTPUT", fields, *table) as output:
            output.write_rows(
                (None, [r.system.title, r.crs, r.swapped, round(r.distance, 1)]) for r in readings
            )
        if not _fit(readings):
            run.warn(
                tr(
                    "No system puts the data within {limit} km of the rough place. If it is in an "
                    "MSK, save your list of them with “Import local systems”, and run this again. "
                    "For a town or site grid, use “Fit a local system to common points”.",
                    limit=_FITS // 1000,
                )
            )
            return {"OUTPUT": output.id, "OUTPUT_CRS": ""}
        _conclude(run, readings)
        return {"OUTPUT": output.id, "OUTPUT_CRS": readings[0].crs}


def _sample(run: Run) -> Vertices:
    layer = run.layer()
    for batch in layer.batches(attributes=False, progress=False):
        vertices = batch.packed.vertices()
        usable = vertices.finite().nonzero()[0]
        if len(usable):
            return vertices.take(usable[:: len(usable) // _SAMPLE_SIZE + 1])
    raise InputError(
        tr("The layer “{layer}” has no coordinates. Check it and the selection.", layer=layer.name)
    )


def _near(run: Run) -> Vertices:
    """In WGS 84, which is also how a point with no CRS is read."""
    point, crs = run.point("NEAR")
    with run.blaming("NEAR"):
        system = System(crs) if crs.isValid() else System.of_datum(WGS84)
        east, north = point.x(), point.y()
        if system.is_geographic and abs(north) > 90:  # it can only be the longitude
            east, north = north, east
        near = _in_wgs84(run, system, Vertices.of(east, north))
        if not near.finite().all():
            raise InputError(
                tr("It is nowhere on the Earth. Write it as 37.6,55.7 [EPSG:4326], or click a map.")
            )
    run.info(
        tr(
            "Rough place: latitude {lat:.4f}°, longitude {lon:.4f}°.",
            lat=near.north[0],
            lon=near.east[0],
        )
    )
    return near


def _fit(readings: list[_Reading]) -> bool:
    return bool(readings) and readings[0].distance <= _FITS


def _from_latitude_first(run: Run, sample: Vertices) -> list[_Reading]:
    """People write the latitude first, and QGIS the longitude. Empty unless that reading fits."""
    point, crs = run.point("NEAR")
    if (crs.isValid() and not crs.isGeographic()) or max(abs(point.x()), abs(point.y())) > 90:
        return []
    readings = _readings(run, sample, Vertices.of(point.y(), point.x()))
    if not _fit(readings):
        return []
    run.warn(
        tr(
            "Nothing fits the rough place as it is given, with the longitude first. It is read "
            "the other way round: latitude {lat:.4f}°, longitude {lon:.4f}°.",
            lat=point.x(),
            lon=point.y(),
        )
    )
    return readings


def _readings(run: Run, sample: Vertices, near: Vertices) -> list[_Reading]:
    orders = sample, sample._replace(east=sample.north, north=sample.east)
    rough = []
    for candidate in candidates(near.east[0], near.north[0]):
        run.stop_if_cancelled()
        for swapped, points in enumerate(orders):
            away = distance(WGS84.ellipsoid, candidate.to_geodetic.apply(points), near)
            if away < _FARTHEST:
                rough.append((away, candidate, swapped))
    readings: list[_Reading] = []
    for _, candidate, swapped in sorted(rough, key=lambda entry: entry[0])[:_LISTED]:
        run.progress(len(readings), _LISTED)
        system = candidate.system()
        away = distance(WGS84.ellipsoid, _in_wgs84(run, system, orders[swapped]), near)
        readings.append(_Reading(away, system, bool(swapped)))
    return sorted(readings, key=lambda reading: reading.distance)


def _in_wgs84(run: Run, system: System, points: Vertices) -> Vertices:
    places, wgs84 = system.to_geodetic().apply(points), System.of_datum(WGS84)
    shift = automatic_shift(Log(None), run.operations, system, wgs84, places.first_finite())
    return (shift or Chain()).apply(places)


def _conclude(run: Run, readings: list[_Reading]) -> None:
    best = readings[0]
    run.headline(
        tr(
            "Best fit: {crs}. It puts the data {distance:.1f} km from the rough place. Give the "
            "layer this CRS with “Assign projection”.",
            crs=best.name,
            distance=best.distance / 1000,
        )
    )
    if best.swapped:
        run.warn(tr("X and Y are swapped. Run “Swap X and Y coordinates” before you assign a CRS."))
    # The place is off by about the best distance, and might as well be off the other way.
    rivals = Tally(r.name for r in readings if r.distance <= max(3 * best.distance, _ROUGH))
    if rivals.count > 1:
        run.warn(
            tr(
                "A rough place cannot tell these apart: {names}. Their order means little. Ask "
                "the data's author, or try each against imagery or a known point.",
                names=rivals,
            )
        )
