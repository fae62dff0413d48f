"""Shifts whose parameters the user gives: a custom set, or a classical centre offset."""

from __future__ import annotations

from ....core.chain import Chain
from ....core.datums import WGS84, CentreOffset
from ....core.helmert import Helmert
from ....core.i18n import tr
from ....core.steps import DatumShift
from ..log import Log
from .systems import System

_OFFSET_ACCURACY = 50  # metres


def custom_shift(
    log: Log, source: System, target: System, helmert: Helmert, *, reverse: bool, towgs84: bool
) -> Chain:
    start, end = (target, source) if reverse else (source, target)
    log.info(
        tr(
            "Datum shift: custom, given from {start} to {end}: {parameters}. It states no "
            "accuracy.",
            start=start.base_name,
            end=end.base_name,
            parameters=worded(helmert),
        )
    )
    if towgs84 and end.datum != WGS84:
        log.warn(
            tr(
                "A +towgs84 shift leads to WGS 84, but here it is taken to lead to {end}. Check "
                "“Parameters are given from target to source”.",
                end=end.base_name,
            )
        )
    announce(log, tr("custom parameters"), None)
    return _single(source, target, helmert, reverse)


def centre_offset(
    log: Log, source: System, target: System, offset: CentreOffset, *, reverse: bool
) -> Chain:
    regional, central = (target, source) if reverse else (source, target)
    log.info(
        tr(
            "Datum shift: the classical centre offset “{name}”, taken from {start} to {end}: "
            "{parameters}. It is good to tens of metres.",
            name=tr(offset.name),
            start=regional.base_name,
            end=central.base_name,
            parameters=worded(offset.helmert),
        )
    )
    # Variants of one ellipsoid, such as Everest's, differ by up to 30 m.
    if abs(regional.ellipsoid.a - offset.ellipsoid.a) > 30 or (
        central.datum and central.datum.area
    ):
        log.warn(
            tr(
                "The offset “{name}” leads from that regional system to a geocentric one, not "
                "from {start} to {end}. Check the offset, and “Parameters are given from target "
                "to source”.",
                name=tr(offset.name),
                start=regional.base_name,
                end=central.base_name,
            )
        )
    announce(log, tr("the centre offset “{name}”", name=tr(offset.name)), _OFFSET_ACCURACY)
    return _single(source, target, offset.helmert, reverse)


def _single(source: System, target: System, helmert: Helmert, inverse: bool) -> Chain:
    return Chain(DatumShift(source.ellipsoid, target.ellipsoid, ((helmert, inverse),)))


def worded(helmert: Helmert) -> str:
    return tr("{numbers} (m, ″, ppm; coordinate frame)", numbers=helmert.shown())


def announce(log: Log, name: str, accuracy: float | None) -> None:
    """Note a shift of any kind that is applied, with its accuracy on the ground in metres."""
    log.shifts.append((name, accuracy))
    if accuracy is None:
        log.headline(tr("Shift applied: {name}. No accuracy is stated.", name=name))
    else:
        log.headline(
            tr(
                "Shift applied: {name}. Its accuracy on the ground is about {accuracy:g} m.",
                name=name,
                accuracy=float(accuracy),
            )
        )
