"""The report of a solved figure: results, drawing, inputs, steps and checks."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from ..i18n import tr
from ..report import Report, fixed
from .adjoining import adjoining_angles
from .drawing import draw
from .fieldbook import format_angle
from .figure import ray_name
from .problems import HANSEN, RESECTION, danger_distance
from .solution import DistanceCheck, Solution


class Job(NamedTuple):
    """What a report says beside the solution."""

    title: str
    plane: str  # a sentence on the CRS and the plane of the solution
    coordinates: Mapping[str, Sequence[str]]  # north and east of each point, in the user's CRS
    names: Mapping[str, str]  # of the known points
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
    if solution.problem is HANSEN:
        _adjoining(report, solution, job)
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
    headings = [tr("Station"), tr("Clockwise"), tr("Measured")]
    rows = [
        [at, f"{start} → {end}", angle(measured % 360)]
        for (at, start, end), measured in zip(solution.problem.angles, solution.angles)
    ]
    if solution.grid:
        headings += [tr("Arc to chord"), tr("On the plane")]
        for row, measured, correction in zip(rows, solution.angles, solution.corrections):
            seconds = fixed(correction * 3600, 2, sign=True)
            row += [f"{seconds}″", angle((measured + correction) % 360)]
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


def _adjoining(report: Report, solution: Solution, job: Job) -> None:
    plane_angles = [a + c for a, c in zip(solution.angles, solution.corrections)]
    steps = adjoining_angles(solution.points, plane_angles)
    angle = partial(format_angle, gon=job.gon)
    report.heading(tr("Independent solution by adjoining angles"))
    report.paragraph(
        tr(
            "The angles that adjoin A–B are found first. An angle is negative where it opens the "
            "other way than in the textbook's figure, which has A and B on one side of P–Q."
        )
    )
    triangles = ("β1 = ∠QPA", "β2 = ∠QPB", "β3 = ∠PQA", "β4 = ∠PQB")
    control = partial(tr, "Control: {sum} = ±180°")
    rows = [
        *([name, angle(beta)] for name, beta in zip(triangles, steps.beta)),
        ["φ1 = 180° − β1 − β3", angle(steps.phi1)],
        ["φ2 = 180° − β2 − β4", angle(steps.phi2)],
        ["γ1 = β4 − β3", angle(steps.gamma1)],
        ["γ2 = β1 − β2", angle(steps.gamma2)],
        ["k = sin β1 · sin φ2 / (sin β2 · sin φ1)", fixed(steps.ratio, 7)],
        ["∠QAB = arctan [sin γ1 / (k − cos γ1)]", angle(steps.qab)],
        ["∠QBA = arctan [sin γ1 / (1/k − cos γ1)]", angle(steps.qba)],
        [control(sum="∠QAB + ∠QBA + γ1"), angle(steps.qab + steps.qba + steps.gamma1)],
        ["∠PAB = ∠QAB + φ1", angle(steps.pab)],
        ["∠PBA = ∠QBA − φ2", angle(steps.pba)],
        [control(sum="∠PAB + ∠PBA + γ2"), angle(steps.pab + steps.pba + steps.gamma2)],
    ]
    report.table([tr("Step"), tr("Value")], rows)

    report.paragraph(
        tr(
            "Jung's formulas then intersect each station on the plane, from its angles at A and "
            "B. The upper signs hold if A is to the left of P→Q."
        )
    )
    report.facts(
        [
            ("X =", "[X(A) · cot B + X(B) · cot A ± Y(A) ∓ Y(B)] / (cot A + cot B)"),
            ("Y =", "[Y(A) · cot B + Y(B) · cot A ∓ X(A) ± X(B)] / (cot A + cot B)"),
        ]
    )
    points = {"A": solution.points["A"], "B": solution.points["B"], **steps.points}
    gaps = {name: fixed(abs(z - solution.points[name]), 4) for name, z in steps.points.items()}
    report.table(
        [tr("Point"), tr("X (north)"), tr("Y (east)"), tr("Off the result, m")],
        [[name, fixed(z.real), fixed(z.imag), gaps.get(name, "")] for name, z in points.items()],
    )
    for name in sorted({"P", "Q"} - set(steps.points)):
        report.paragraph(
            tr(
                "{point} lies on the line A–B, where Jung's formulas do not apply. The result is "
                "not affected.",
                point=name,
            )
        )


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
