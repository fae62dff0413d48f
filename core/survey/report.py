"""The report of a solved figure: results, drawing, inputs, steps and checks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ..i18n import tr
from ..reports.report import Report, fixed
from .drawing import draw
from .fieldbook import format_angle
from .figure import ray_name
from .problems import RESECTION, danger_distance
from .solution import DistanceCheck, Solution
from .workings import add_workings


class Job(NamedTuple):
    """What a report says beside the solution."""

    title: str
    plane: str  # a sentence on the CRS and the plane of the solution
    coordinates: Mapping[str, Sequence[str]]  # north and east of each point, in the user's CRS
    names: Mapping[str, str]  # of the known points
    readings: Mapping[str, float]  # if the angles are differences of circle readings
    gon: bool
    magnification: float
    check: DistanceCheck | None
    warnings: Sequence[str]


def write_report(solution: Solution, job: Job) -> Report:
    report = Report(job.title)
    for warning in job.warnings:
        report.warning(warning)
    _results(report, solution, job)
    _inputs(report, solution, job)
    _rays(report, solution, job)
    add_workings(report, solution, gon=job.gon)
    _checks(report, solution, job)
    return report


def _results(report: Report, solution: Solution, job: Job) -> None:
    report.heading(tr("Results"))
    rows = []
    for name in solution.problem.new:
        *lengths, azimuth = solution.accuracy(name)
        errors = (fixed(length, 4) for length in lengths)
        rows.append([name, *job.coordinates[name], *errors, f"{azimuth:.1f}°"])
    headings = [tr("Point"), tr("X (north)"), tr("Y (east)"), "mx", "my", "mp", "a", "b", "θ"]
    report.table(headings, rows)
    report.paragraph(
        tr(
            "mx, my and mp are the standard errors of X, Y and the position; a and b are the "
            "semi-axes of the standard ellipse, all in metres; θ is the bearing of a. The known "
            "points are taken as exact."
        )
    )
    caption = tr(
        "The figure to scale. Error ellipses are magnified {factor:.10g} times.",
        factor=job.magnification,
    )
    report.figure(draw(solution, job.magnification), caption)


def _inputs(report: Report, solution: Solution, job: Job) -> None:
    report.heading(tr("Known points and angles"))
    report.paragraph(job.plane)
    report.table(
        [tr("Point"), tr("Name"), tr("X (north)"), tr("Y (east)")],
        [[point, name or "—", *job.coordinates[point]] for point, name in job.names.items()],
        text_columns=2,
    )
    angle = partial(format_angle, decimals=2, gon=job.gon)
    if job.readings:
        report.facts(
            (tr("Circle reading to {point}", point=point), angle(reading))
            for point, reading in job.readings.items()
        )
    headings = [tr("Station"), tr("Clockwise"), tr("Measured")]
    rows = [
        [at, f"{start} → {end}", angle(measured % 360)]
        for (at, start, end), measured in zip(solution.problem.angles, solution.angles)
    ]
    if solution.grid:
        headings += [tr("Arc to chord"), tr("On the plane")]
        for row, correction, reduced in zip(rows, solution.corrections, solution.reduced_angles):
            row += [f"{fixed(correction * 3600, 2, sign=True)}″", angle(reduced)]
    report.table(headings, rows, text_columns=2)
    report.facts(
        [
            (tr("Standard error of an angle"), f"{solution.precision.sigma:g}″"),
            (tr("Error model"), tr(solution.precision.model.value)),
        ]
    )


def _rays(report: Report, solution: Solution, job: Job) -> None:
    report.heading(tr("Rays"))
    rows = [
        [
            ray_name(ray),
            fixed(solution.length(ray)),
            format_angle(solution.bearing(ray), gon=job.gon),
        ]
        for ray in solution.problem.rays
    ]
    report.table([tr("Ray"), tr("Length on the plane, m"), tr("Grid bearing")], rows)


def _checks(report: Report, solution: Solution, job: Job) -> None:
    report.heading(tr("Checks"))
    problem, angle = solution.problem, partial(format_angle, decimals=2, gon=job.gon)
    rows = [
        [at, f"{start} → {end}", angle(computed)]
        for (at, start, end), computed in zip(problem.angles, problem.plane_angles(solution.points))
    ]
    headings = [tr("Station"), tr("Clockwise"), tr("Angle from the coordinates")]
    report.table(headings, rows, text_columns=2)
    if problem is RESECTION:
        report.paragraph(
            tr(
                "P is {distance:.1f} m from the danger circle, which is dashed in the drawing.",
                distance=danger_distance(solution.points),
            )
        )
    if job.check:
        report.facts([(tr("Measured distance P–Q, m"), fixed(job.check.measured))])
        report.paragraph(job.check.verdict())
    else:
        report.paragraph(
            tr(
                "No measurement is redundant. These checks prove the arithmetic, but a wrong angle "
                "or known point shows only against one more measurement."
            )
        )
