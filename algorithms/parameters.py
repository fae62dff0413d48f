"""Groups of parameters that several algorithms share: how each is declared, and how it is read."""

from __future__ import annotations

from qgis.core import QgsProcessing

from ..core.datums import CENTRE_OFFSETS, GSK2011, SK42, SK95
from ..core.errors import InputError
from ..core.helmert import Convention, Helmert, is_towgs84, parse_helmert
from ..core.i18n import tr
from ..core.zones import WIDTHS, Overlap
from .base import Algorithm
from .bridge.crs.shifts import Method, ShiftChoice
from .bridge.crs.systems import System
from .bridge.run import Run

DATUM_KEYWORDS = "sk-42, sk-95, gsk-2011, pulkovo, ск-42, ск-95, гск-2011, пулково, "

_DATUMS = (SK42, SK95, GSK2011)


def add_datum(algorithm: Algorithm, help_text: str, *, same_as_input: bool = True) -> None:
    """`DATUM`: SK-42, SK-95, GSK-2011 and, for a tool with an input layer, that layer's."""
    options = [tr(datum.name) for datum in _DATUMS] + [tr("Same as input")] * same_as_input
    algorithm.add_choice("DATUM", tr("Datum"), help_text, options)


def read_datum(run: Run, source: System | None = None) -> System:
    """The geographic CRS of the chosen datum."""
    datum = run.choice("DATUM", (*_DATUMS, None))
    if datum:
        return System.of_datum(datum)
    if source is None:
        raise InputError(tr("There is no input to take the datum from. Choose a datum."))
    return source.geographic


def add_zone_width(algorithm: Algorithm, *, own: bool = False, advanced: bool = False) -> None:
    algorithm.add_choice(
        "ZONE_WIDTH",
        tr("Zone width"),
        tr("Maps use 6° zones; plans at 1:5,000 and larger use 3° zones, which distort less."),
        [f"{width}°" for width in WIDTHS] + [tr("The layer's own zones")] * own,
        advanced=advanced,
    )


def read_zone_width(run: Run) -> int:
    return run.choice("ZONE_WIDTH", WIDTHS)


def add_overlap(algorithm: Algorithm) -> None:
    algorithm.add_choice(
        "OVERLAP",
        tr("Overlap strips"),
        tr(
            "How far each zone reaches past its edges. By latitude: 1° below 28°, 2° up to 76° "
            "and 3° beyond."
        ),
        [tr("None"), "30′", tr("By latitude")],
    )


def read_overlap(run: Run) -> Overlap:
    return run.choice("OVERLAP", list(Overlap))


def add_ellipse_scale(algorithm: Algorithm) -> None:
    algorithm.add_number(
        "ELLIPSE_SCALE",
        tr("Magnification of the ellipses"),
        tr("Blank picks a round factor that suits the figure; 1 draws them at true size."),
        optional=True,
        minValue=1,
        maxValue=1e6,
        advanced=True,
    )


def add_ellipses(algorithm: Algorithm) -> None:
    algorithm.add_sink(
        "ELLIPSES",
        tr("Error ellipses"),
        tr("The standard ellipses, magnified by the factor in the field “scale”."),
        QgsProcessing.SourceType.TypeVectorPolygon,
        optional=True,
    )


def add_shift(algorithm: Algorithm) -> None:
    algorithm.add_choice(
        "SHIFT",
        tr("Datum shift"),
        tr(
            "Automatic takes no shift within one datum, a custom CRS's own shift, GOST 32453-2017 "
            "between the datums that it covers, and otherwise the project's operation. The log "
            "names the shift and its accuracy."
        ),
        [tr(method.value) for method in Method],
    )
    algorithm.add_choice(
        "OFFSETS",
        tr("Classical centre offset"),
        tr(
            "For the shift “Classical centre offsets”: the regional system that is moved to the "
            "Earth's centre. Good to tens of metres."
        ),
        [tr(offset.name) for offset in CENTRE_OFFSETS],
        advanced=True,
    )
    algorithm.add_text(
        "HELMERT",
        tr("Custom shift parameters"),
        tr(
            "3 or 7 numbers, from source to target: ΔX, ΔY, ΔZ in metres, ωx, ωy, ωz in "
            "arc-seconds, and the scale in ppm. A pasted +towgs84=… is read as position vector."
        ),
        optional=True,
        advanced=True,
    )
    algorithm.add_choice(
        "CONVENTION",
        tr("Rotation convention"),
        tr(
            "The sign of the custom rotations. GOST and MapInfo use coordinate frame; PROJ's "
            "+towgs84 uses position vector. The wrong one costs about 24 m for SK-42."
        ),
        [tr("Coordinate frame"), tr("Position vector")],
        advanced=True,
    )
    algorithm.add_flag(
        "REVERSE",
        tr("Parameters are given from target to source"),
        tr("Apply the exact inverse of the custom parameters or of the centre offset."),
        advanced=True,
    )
    algorithm.add_flag(
        "TRANSFORM_Z",
        tr("Z is an ellipsoidal height: shift it too"),
        tr("Leave this off for heights above sea level, which a datum shift does not change."),
        advanced=True,
    )
    add_align(algorithm)
    algorithm.add_flag(
        "SET_PROJECT_OPERATION",
        tr("Set the project's operation to this shift"),
        tr(
            "QGIS may draw the result by another datum shift, metres away from its source. This "
            "makes the project use this run's shift for these CRSs, in place of any that it has."
        ),
        advanced=True,
    )


def add_align(algorithm: Algorithm) -> None:
    algorithm.add_flag(
        "ALIGN",
        tr("Make the result coincide with its source on the map"),
        tr(
            "Where QGIS would draw the two metres apart, this gives the project the run's standard "
            "shift for these CRSs. An operation that the project already has is left as it is."
        ),
        optional=True,
        advanced=True,
    )
    algorithm.parameterDefinition("ALIGN").setGuiDefaultValueOverride(True)


def read_helmert(run: Run) -> Helmert:
    """`HELMERT`, in the convention of `CONVENTION`."""
    convention = run.choice("CONVENTION", list(Convention))
    return run.parsed("HELMERT", lambda text: parse_helmert(text, convention))


def read_shift(run: Run) -> ShiftChoice:
    method, text = run.choice("SHIFT", list(Method)), run.text("HELMERT")
    choice = ShiftChoice(
        method,
        run.choice("OFFSETS", CENTRE_OFFSETS),
        reverse=run.flag("REVERSE"),
        with_height=run.flag("TRANSFORM_Z"),
    )
    # Parameters that the user took the trouble to give outrank any automatic choice.
    if method is Method.CUSTOM or (text and method is Method.AUTOMATIC):
        helmert = read_helmert(run)
        return choice._replace(method=Method.CUSTOM, helmert=helmert, towgs84=is_towgs84(text))
    if text:
        run.warn(
            tr("The custom shift parameters are not used. To use them, choose that datum shift.")
        )
    return choice
