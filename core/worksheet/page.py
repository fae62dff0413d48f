"""The worksheet as it is handed in."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from ..angles import RHO, format_dms, format_meridian, wrap_longitude
from ..i18n import localised, tr
from ..projection import GaussKruger
from ..reports.report import Report, fixed
from ..zones import Zone
from .factors import convergence_and_scale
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
        _comparison(report, _check(problem, solution.result))
    for grid in problem.grids:
        _factors(report, grid, problem.place(), numbers if len(solutions) == 1 else count(1))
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
        [str(next(numbers)), f"{symbol} = {localised(formula)}" if formula else symbol, value]
        for symbol, formula, value in working.lines
    )
    report.table([tr("No."), tr("Formula"), tr("Value")], rows, text_columns=2)


def _comparison(report: Report, rows: Iterable[Sequence[str]]) -> None:
    report.table(["", tr("By the series"), tr("Exact"), tr("Difference")], rows)


def _factors(report: Report, grid: GaussKruger, place: Pair, numbers: Iterator[int]) -> None:
    working = Working()
    gamma, scale = convergence_and_scale(working, grid, *place)
    exact_gamma, exact_scale = map(float, grid.convergence_and_scale(*place))
    report.heading(tr("Convergence and scale: {grid}", grid=grid_name(grid)))
    _steps(report, working, numbers)
    angles = [format_dms(gamma, 3), format_dms(exact_gamma, 3)]
    angles.append(fixed((gamma - exact_gamma) * 3600, 3, sign=True) + "″")
    scales = [fixed(scale, 9), fixed(exact_scale, 9), fixed(scale - exact_scale, 9, sign=True)]
    _comparison(report, [[tr("Convergence γ"), *angles], [tr("Scale m"), *scales]])


def _check(problem: Problem, result: Pair) -> Iterator[Sequence[str]]:
    exact, on_grid = problem.exact(), bool(problem.target)
    gaps = [
        tr("{length} mm", length=fixed(gap * 1000, 2, sign=True)) for gap in problem.gap(result)
    ]
    if not on_grid:
        seconds = (wrap_longitude(ours - true) * 3600 for ours, true in zip(result, exact))
        gaps = [f"{fixed(angle, 5, sign=True)}″ ({gap})" for angle, gap in zip(seconds, gaps)]
    return zip(*_worded(result, on_grid=on_grid), _worded(exact, on_grid=on_grid)[1], gaps)
