"""Orienting a reference ellipsoid at a datum's origin point.

    B, L, H      the geodetic coordinates that the origin has in the datum
    φ, λ, H_A    its astronomic latitude and longitude, and its height above the geoid
    ξ, η, ζ      ξ = φ − B and η = (λ − L)·cos φ, the deflection of the vertical; ζ = H_A − H
    dA           the error of the initial azimuth: what must be added to the datum's azimuths

The transformation leads from the datum to the system in which, at the origin, the ellipsoid's
normal is the plumb line, the height is H_A, and the azimuth error is taken out.
"""

from __future__ import annotations

import math
from dataclasses import astuple
from typing import NamedTuple

import numpy as np

from ..angles import format_dms, wrap_longitude
from ..errors import InputError
from ..geocentric import horizon_axes, to_geocentric
from ..helmert import Helmert
from ..i18n import tr
from ..reports.report import Report, fixed
from .topocentric import Topocentre

LARGEST_TILT = 600  # arc-seconds; no plumb line leans so far, and R is for small angles only
_USUAL_TILT = 60


class Orientation(NamedTuple):
    geodetic: Topocentre
    astronomic: Topocentre
    azimuth_error: float  # arc-seconds, as are ξ and η
    xi: float
    eta: float
    zeta: float
    shift: Helmert  # moves the origin to its astronomic place, with the axes kept parallel
    helmert: Helmert  # moves it to the same place, and tilts the axes

    @property
    def deflection(self) -> float:
        return math.hypot(self.xi, self.eta)

    def doubt(self) -> str | None:
        if self.deflection <= _USUAL_TILT:
            return None
        return tr(
            "A deflection of {angle:.0f}″ is rare even in high mountains. Check both latitudes and "
            "both longitudes.",
            angle=self.deflection,
        )


def orient(geodetic: Topocentre, astronomic: Topocentre, azimuth_error: float) -> Orientation:
    """The orientation that two positions of one origin point and an error in arc-seconds imply."""
    xi = (astronomic.lat - geodetic.lat) * 3600
    eta = float(wrap_longitude(astronomic.lon - geodetic.lon)) * 3600
    eta *= math.cos(math.radians(astronomic.lat))
    if math.hypot(xi, eta) > LARGEST_TILT:
        raise InputError(
            tr(
                "The astronomic and the geodetic coordinates are {angle} apart, which is no "
                "deflection of the vertical. Give both for the same point.",
                angle=format_dms(math.hypot(xi, eta) / 3600),
            )
        )
    north, east, up = horizon_axes(geodetic.lat, geodetic.lon)
    omega = (azimuth_error * up + xi * east - eta * north).tolist()
    start, end = (np.array(to_geocentric(*point)) for point in (geodetic, astronomic))
    # The tilt is about the centre, so it already carries the origin most of the way.
    tilted = np.array(Helmert(0, 0, 0, *omega).forward(*start))
    shift, helmert = _rounded(*(end - start)), _rounded(*(end - tilted), *omega)
    zeta = astronomic.height - geodetic.height
    return Orientation(geodetic, astronomic, azimuth_error, xi, eta, zeta, shift, helmert)


def _rounded(*numbers: float) -> Helmert:
    """To a few micrometres on the ground, so that the text is short."""
    places = (6, 6, 6, 7, 7, 7)
    return Helmert(*(round(float(n), digits) + 0.0 for n, digits in zip(numbers, places)))


def orientation_report(orientation: Orientation) -> Report:
    report = Report(tr("Orientation of a datum"))
    doubt = orientation.doubt()
    if doubt:
        report.warning(doubt)
    _origin_section(report, orientation)
    _deflection_section(report, orientation)
    _transformation_section(report, orientation)
    return report


def _origin_section(report: Report, orientation: Orientation) -> None:
    def row(name: str, point: Topocentre) -> list[str]:
        lat = format_dms(point.lat, 3, hemispheres="NS")
        return [name, lat, format_dms(point.lon, 3, hemispheres="EW"), fixed(point.height)]

    report.heading(tr("Origin point"))
    report.table(
        [tr("Coordinates"), tr("Latitude"), tr("Longitude"), tr("Height, m")],
        [
            row(tr("Astronomic φ, λ, Hᴀ"), orientation.astronomic),
            row(tr("Geodetic B, L, H"), orientation.geodetic),
        ],
    )
    report.facts(
        [
            (tr("Ellipsoid"), tr(orientation.geodetic.ellipsoid.name)),
            (tr("Azimuth error dA"), fixed(orientation.azimuth_error, sign=True) + "″"),
        ]
    )


def _deflection_section(report: Report, orientation: Orientation) -> None:
    xi, eta, zeta = (
        fixed(value, sign=True) for value in (orientation.xi, orientation.eta, orientation.zeta)
    )
    report.heading(tr("Deflection of the vertical"))
    report.table(
        [tr("Quantity"), tr("Formula"), tr("Value")],
        [
            [tr("In the meridian, ″"), "ξ = φ − B", xi],
            [tr("In the prime vertical, ″"), "η = (λ − L)·cos φ", eta],
            [tr("Total deflection, ″"), "u = √(ξ² + η²)", fixed(orientation.deflection)],
            [tr("Height difference, m"), "ζ = Hᴀ − H", zeta],
        ],
        text_columns=2,
    )


def _transformation_section(report: Report, orientation: Orientation) -> None:
    def row(name: str, helmert: Helmert) -> list[str]:
        numbers = astuple(helmert)
        metres = (fixed(number, sign=True) for number in numbers[:3])
        return [name, *metres, *(fixed(number, 5, sign=True) for number in numbers[3:6])]

    report.heading(tr("Shift and tilt of the axes"))
    report.paragraph(
        tr(
            "Both sets take the origin point from its geodetic coordinates to its astronomic ones. "
            "The second also turns the ellipsoid's normal onto the plumb line and adds dA to "
            "azimuths, by the rotation ω = dA·up + ξ·east − η·north. That rotation about the "
            "centre moves the origin too, so less is left for the shift."
        )
    )
    shifts = (tr("{name}, m", name=f"Δ{axis}") for axis in "XYZ")
    report.table(
        [tr("Parameter set"), *shifts, "ωx, ″", "ωy, ″", "ωz, ″"],
        [
            row(tr("Axes kept parallel"), orientation.shift),
            row(tr("Axes tilted"), orientation.helmert),
        ],
    )
    report.paragraph(
        tr(
            "The tilted set as custom parameters for “Shift datum” (m, ″, ppm; coordinate frame): "
            "{numbers}",
            numbers=orientation.helmert.shown(),
        )
    )
