from __future__ import annotations

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.angles import parse_latitude, parse_longitude
from ...core.ellipsoid import ELLIPSOIDS
from ...core.i18n import localised, mark, tr
from ...core.space.orientation import LARGEST_TILT, orient, orientation_report
from ...core.space.topocentric import Topocentre
from ..base import Algorithm, Group, Results
from ..bridge.run import Run

_PULKOVO = ("59°46′18.5″N", "30°19′38.6″E")


class OrientDatum(Algorithm):
    ID = "orientdatum"
    GROUP = Group.SPACE
    TITLE = mark("Orient a datum at its origin point")
    HELP = mark(
        "Finds the deflection of the vertical from a point's astronomic and geodetic coordinates, "
        "and the shift and tilt of the axes that follow from it and from an azimuth error.\n\n"
        "The parameters take the point from its geodetic coordinates to its astronomic ones, and "
        "can be pasted into “Shift datum”. The coordinates filled in are those of Pulkovo, the "
        "origin of SK-42."
    )
    KEYWORDS = (
        "datum, origin, deflection of the vertical, plumb line, astronomic, tilt, helmert, "
        "ориентирование эллипсоида, исходные геодезические даты, уклонение отвесной линии, "
        "пулково, датум"
    )

    def declare(self) -> None:
        self._add_point(
            "ASTRO_",
            (tr("Astronomic latitude φ"), tr("Astronomic longitude λ")),
            tr("Of the plumb line at the origin point, such as 59°46′18.5″ or 59 46 18.5."),
        )
        self._add_height(
            "ASTRO_HEIGHT", tr("Height above sea level, m"), tr("From levelling, above the geoid.")
        )
        self._add_point(
            "",
            (tr("Geodetic latitude B"), tr("Geodetic longitude L")),
            tr("Of the ellipsoid's normal at the same point, such as 59°46′18.5″ or 59 46 18.5."),
        )
        self._add_height("HEIGHT", tr("Geodetic height H, m"), tr("Above the ellipsoid."))
        self.add_number(
            "AZIMUTH_ERROR",
            tr("Azimuth error dA, ″"),
            tr("What must be added to the datum's initial azimuth, in arc-seconds."),
            defaultValue=0.0,
            minValue=-LARGEST_TILT,
            maxValue=LARGEST_TILT,
        )
        self.add_choice(
            "ELLIPSOID",
            tr("Ellipsoid"),
            tr("The datum's reference ellipsoid."),
            [tr(ellipsoid.name) for ellipsoid in ELLIPSOIDS],
        )
        self.add_report(tr("The deflection, the shift and the tilt, with their formulas."))
        self.addOutput(QgsProcessingOutputString("HELMERT", tr("Shift with the axes tilted")))
        self.addOutput(QgsProcessingOutputString("PARALLEL", tr("Shift with the axes parallel")))
        self.addOutput(QgsProcessingOutputNumber("XI", tr("Deflection in the meridian ξ, ″")))
        self.addOutput(
            QgsProcessingOutputNumber("ETA", tr("Deflection in the prime vertical η, ″"))
        )
        self.addOutput(QgsProcessingOutputNumber("ZETA", tr("Height difference ζ, m")))

    def execute(self, run: Run) -> Results:
        found = orient(_point(run, ""), _point(run, "ASTRO_"), run.number("AZIMUTH_ERROR"))
        run.info(
            tr(
                "ξ = {xi:.3f}″, η = {eta:.3f}″, ζ = {zeta:.3f} m. From geodetic to astronomic: "
                "{numbers} (m, ″, ppm; coordinate frame).",
                xi=found.xi,
                eta=found.eta,
                zeta=found.zeta,
                numbers=found.helmert.shown(),
            )
        )
        if doubt := found.doubt():
            run.warn(doubt)
        return {
            "HELMERT": found.helmert.text(),
            "PARALLEL": found.shift.text(),
            "XI": found.xi,
            "ETA": found.eta,
            "ZETA": found.zeta,
            "REPORT": run.save_report(orientation_report(found)),
        }

    def _add_point(self, prefix: str, labels: tuple[str, str], help_text: str) -> None:
        for name, label, default in zip(("LAT", "LON"), labels, _PULKOVO):
            self.add_text(prefix + name, label, help_text, defaultValue=default)
            self.parameterDefinition(prefix + name).setGuiDefaultValueOverride(localised(default))

    def _add_height(self, name: str, label: str, help_text: str) -> None:
        self.add_number(name, label, help_text, defaultValue=0.0, minValue=-1e4, maxValue=1e4)


def _point(run: Run, prefix: str) -> Topocentre:
    lat = run.parsed(f"{prefix}LAT", parse_latitude)
    lon = run.parsed(f"{prefix}LON", parse_longitude)
    return Topocentre(run.choice("ELLIPSOID", ELLIPSOIDS), lat, lon, run.number(f"{prefix}HEIGHT"))
