"""The plots and tables of a zone's distortion."""

from __future__ import annotations

from ..angles import format_dms
from ..arrays import Floats
from ..ellipsoid import Ellipsoid
from ..i18n import tr
from ..reports.plot import Curve, line_plot
from ..reports.report import Report, fixed
from .tables import PARALLELS, Edge, across_zone, along_edge

_SMOOTH = 60  # steps to a plotted curve


def distortion_report(ellipsoid: Ellipsoid, width: int, step: float) -> Report:
    edge = along_edge(ellipsoid, width, step)
    report = Report(tr("Distortion in a {width}° Gauss–Krüger zone", width=width))
    report.facts(
        [
            (tr("Ellipsoid"), tr(ellipsoid.name)),
            (tr("Zone's edge"), f"ℓ = L − L₀ = {format_dms(width / 2)}"),
            (tr("Latitude step"), format_dms(step)),
            (tr("Greatest scale, on the equator"), fixed(edge.scale[0], 8)),
            (tr("Greatest convergence, at the pole"), format_dms(edge.gamma[-1])),
        ]
    )
    report.paragraph(
        tr(
            "x is the northing, and y the easting from the central meridian. Δ is the change from "
            "one latitude to the next, and ΔΔ the difference between the steps after and before "
            "a latitude. The figures hold for every zone of this width."
        )
    )
    report.heading(tr("Along the zone's edge"))
    _plot_edge(report, edge, step)
    report.heading(tr("Across the zone"))
    _plot_crossing(report, ellipsoid, width)
    _tabulate_crossing(report, ellipsoid, width)
    _tabulate_edge(report, edge, step)
    return report


def _plot_edge(report: Report, edge: Edge, step: float) -> None:
    lat, middle = edge.lat, edge.lat + step / 2
    plots = (
        (lat, edge.x / 1000, tr("x (north), km"), tr("The northing along the edge.")),
        (
            lat,
            edge.y / 1000,
            tr("y (east), km"),
            tr("The edge's distance from the central meridian."),
        ),
        (
            middle,
            edge.dx,
            _in_metres("Δx"),
            tr("First differences of x, at the middle of each step."),
        ),
        (
            middle,
            edge.dy,
            _in_metres("Δy"),
            tr("First differences of y, at the middle of each step."),
        ),
        (lat, edge.ddx, _in_metres("ΔΔx"), tr("Second differences of x.")),
        (lat, edge.ddy, _in_metres("ΔΔy"), tr("Second differences of y.")),
    )
    for x, y, label, caption in plots:
        known = x <= 90
        curve = Curve(x[known], y[known])
        report.figure(line_plot([curve], tr("Latitude B, degrees"), label), caption)


def _plot_crossing(report: Report, ellipsoid: Ellipsoid, width: int) -> None:
    crossing = across_zone(ellipsoid, width, _SMOOTH)

    def plot(values: Floats, label: str, caption: str) -> None:
        curves = [
            Curve(crossing.dlon[0], row, f"B = {lat}°") for lat, row in zip(PARALLELS, values)
        ]
        axis = tr("Longitude from the central meridian ℓ, degrees")
        report.figure(line_plot(curves, axis, label), caption)

    plot(
        (crossing.scale - 1) * 1e6,
        tr("Scale m − 1, mm per km"),
        tr("How much longer a line is on the grid than on the ellipsoid."),
    )
    plot(
        crossing.gamma,
        tr("Convergence γ, degrees"),
        tr("The angle from true north clockwise to grid north."),
    )


def _tabulate_crossing(report: Report, ellipsoid: Ellipsoid, width: int) -> None:
    crossing = across_zone(ellipsoid, width)
    headings = ["ℓ", *(f"B = {lat}°" for lat in PARALLELS)]
    for title, values, cell in (
        (tr("Scale m across the zone"), crossing.scale, lambda scale: fixed(scale, 8)),
        (tr("Convergence γ across the zone"), crossing.gamma, lambda gamma: format_dms(gamma, 2)),
    ):
        report.heading(title)
        rows = zip(crossing.dlon[0], values.T)
        lines = ([format_dms(dlon), *map(cell, row)] for dlon, row in rows)
        report.table(headings, lines, text_columns=0)


def _tabulate_edge(report: Report, edge: Edge, step: float) -> None:
    decimals = 3 if step >= 0.5 else 6  # second differences shrink with the square of the step
    report.heading(tr("Coordinates along the zone's edge"))
    lengths = map(_in_metres, ("x", "y", "Δx", "Δy", "ΔΔx", "ΔΔy"))
    columns = zip(edge.lat, edge.x, edge.y, edge.dx, edge.dy, edge.ddx, edge.ddy)
    rows = ([format_dms(lat), *(fixed(v, decimals) for v in metres)] for lat, *metres in columns)
    report.table(["B", *lengths], rows, text_columns=0)


def _in_metres(symbol: str) -> str:
    return tr("{symbol}, m", symbol=symbol)
