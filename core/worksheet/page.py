"""The worksheet as it is handed in."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import count

from ..angles import RHO, format_meridian, wrap_longitude
from ..i18n import tr
from ..projection import GaussKruger
from ..reports.report import Report, fixed
from ..zones import Zone
from .problems import Pair, Problem, Solution
from .working import Working, in_degrees, in_metres


def worksheet_report(
    problem: Problem, solutions: Sequence[Solution], warnings: Sequence[str]
) -> Report:
    report = Report(_title(problem))
    report.facts(_given(problem))
    for warning in warnings:
        report.warning(warning)
    report.paragraph(
        tr(
            "B°, L° and ℓ° are angles in degrees; B″ and ℓ″ are the same in seconds, and B and ℓ "
            "in radians, with ρ″ = {rho:.6f}. x is the northing, y the easting from the central "
            "meridian L₀, and Y the easting as a catalogue lists it.",
            rho=RHO,
        )
    )
    for solution in solutions:
        method, numbers = solution.method, count(1)
        if problem.source:
            report.heading(tr("{method}: from x, y to B, L", method=tr(method.name)))
            if method.inverse_note:
                report.paragraph(tr(method.inverse_note))
            _steps(report, solution.inverse, numbers)
        if problem.target:
            report.heading(tr("{method}: from B, L to x, y", method=tr(method.name)))
            _steps(report, solution.forward, numbers)
        report.heading(tr("{method}: the result and its check", method=tr(method.name)))
        headings = ["", tr("By the series"), tr("Exact"), tr("Difference")]
        report.table(headings, _check(problem, solution.result))
    report.paragraph(
        tr("The exact result is by Krüger's series to the sixth order, far within 0.1 mm.")
    )
    return report


def _title(problem: Problem) -> str:
    if problem.source and problem.target:
        return tr("Gauss–Krüger coordinates from zone to zone")
    if problem.target:
        return tr("Gauss–Krüger coordinates from geodetic ones")
    return tr("Geodetic coordinates from Gauss–Krüger ones")


def _given(problem: Problem) -> Iterator[tuple[str, str]]:
    yield tr("Ellipsoid"), tr(problem.grids[0].ellipsoid.name)
    yield from zip(*_worded(problem.given, on_grid=bool(problem.source)))
    if problem.source:
        yield tr("Given in"), grid_name(problem.source)
    if problem.target:
        yield tr("Wanted in"), grid_name(problem.target)


def grid_name(grid: GaussKruger) -> str:
    zone, meridian = Zone.of_projection(grid), format_meridian(grid.central_meridian)
    if zone is None:
        return tr("central meridian {meridian}", meridian=meridian)
    return tr("zone {number}, central meridian {meridian}", number=zone.number, meridian=meridian)


def _worded(point: Pair, *, on_grid: bool) -> tuple[list[str], list[str]]:
    """The names of a point's coordinates, and their values."""
    if on_grid:
        return [tr("X (north)"), tr("Y (east)")], [in_metres(value) for value in point]
    return [tr("Latitude B"), tr("Longitude L")], [in_degrees(value) for value in point]


def _steps(report: Report, working: Working, numbers: Iterator[int]) -> None:
    rows = (
        [str(next(numbers)), f"{symbol} = {formula}" if formula else symbol, value]
        for symbol, formula, value in working.lines
    )
    report.table([tr("Step"), tr("Formula"), tr("Value")], rows, text_columns=2)


def _check(problem: Problem, result: Pair) -> Iterator[Sequence[str]]:
    exact, on_grid = problem.exact(), bool(problem.target)
    gaps = [
        tr("{length} mm", length=fixed(gap * 1000, 2, sign=True)) for gap in problem.gap(result)
    ]
    if not on_grid:
        seconds = (wrap_longitude(ours - true) * 3600 for ours, true in zip(result, exact))
        gaps = [f"{fixed(angle, 5, sign=True)}″ ({gap})" for angle, gap in zip(seconds, gaps)]
    return zip(*_worded(result, on_grid=on_grid), _worded(exact, on_grid=on_grid)[1], gaps)
