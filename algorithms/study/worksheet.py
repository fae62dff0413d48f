from __future__ import annotations

import math
from dataclasses import replace
from enum import Enum
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.angles import parse_latitude, parse_longitude, wrap_longitude
from ...core.ellipsoid import ELLIPSOIDS, Ellipsoid
from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.projection import GaussKruger
from ...core.worksheet.methods import NAMES, methods
from ...core.worksheet.page import grid_name, worksheet_report
from ...core.worksheet.problems import Problem, doubts, solve
from ...core.zones import FALSE_EASTING, PREFIX_UNIT, WIDTHS, Zone, zone_prefix
from ..base import Algorithm, Group, Results
from ..bridge.run import Run
from ..parameters import add_zone_width, read_zone_width


class Worksheet(Algorithm):
    ID = "worksheet"
    GROUP = Group.STUDY
    TITLE = mark("Worksheet for one point")
    HELP = mark(
        "Works one point through a classical series and prints every step, with its formula and "
        "its value, beside the exact result and the difference. It works the convergence and the "
        "scale too.\n\n"
        "The forward problem takes the latitude and the longitude. The inverse and the "
        "zone-to-zone problems take X and Y.\n\n"
        "It warns where a series does not hold. The tools for layers never use these series."
    )
    KEYWORDS = (
        "worksheet, series, formulas, steps, student, forward, inverse, "
        "ведомость, схема вычислений, формулы, ряды, лабораторная, задача"
    )

    def declare(self) -> None:
        add_problem(self)
        self.add_choice(
            "METHOD",
            tr("Series"),
            tr(
                "The working formulas hold to 3°30′ from the central meridian, the wide-zone ones "
                "to 4°30′, the power series to 4°, and its form for 3° zones to 2°."
            ),
            [*map(tr, NAMES), tr("All of them")],
        )
        self.add_choice(
            "ELLIPSOID",
            tr("Ellipsoid"),
            tr("Any but Krasovsky needs a power series."),
            [tr(ellipsoid.name) for ellipsoid in ELLIPSOIDS],
            advanced=True,
        )
        self.add_report(tr("The worksheet, ready to print."), optional=False)
        for name, label in (
            ("X", tr("X (north)")),
            ("Y", tr("Y (east)")),
            ("LATITUDE", tr("Latitude B")),
            ("LONGITUDE", tr("Longitude L")),
            ("CONVERGENCE", tr("Convergence γ, degrees")),
            ("SCALE", tr("Scale m")),
            ("DIFFERENCE", tr("Distance from the exact result, m")),
        ):
            self.addOutput(QgsProcessingOutputNumber(name, label))

    def execute(self, run: Run) -> Results:
        ellipsoid = run.choice("ELLIPSOID", ELLIPSOIDS)
        with run.blaming("METHOD"):
            chosen = methods(ellipsoid, run.choice("METHOD", (*NAMES, None)))
        problem = read_problem(run, ellipsoid)
        run.info(tr("Grid: {grids}.", grids=" → ".join(map(grid_name, problem.grids))))
        solutions = [solve(problem, method) for method in chosen]
        for solution in solutions:
            for doubt in doubts(problem, solution):
                run.warn(doubt)

        result = solutions[0].result
        gamma, scale = problem.grids[-1].convergence_and_scale(*problem.place())
        return {
            "REPORT": run.save_report(worksheet_report(problem, solutions, run.warnings)),
            "CONVERGENCE": float(gamma),
            "SCALE": float(scale),
            "DIFFERENCE": math.hypot(*problem.gap(result)),
            **dict(zip(("X", "Y") if problem.target else ("LATITUDE", "LONGITUDE"), result)),
        }


class Task(Enum):
    """The options of `TASK`, in order: add at the end only."""

    FORWARD = mark("Forward: from B, L to X, Y")
    INVERSE = mark("Inverse: from X, Y to B, L")
    REZONE = mark("From zone to zone")


def add_problem(algorithm: Algorithm) -> None:
    algorithm.add_choice(
        "TASK",
        tr("Problem"),
        tr("Zone to zone is the inverse problem, and then the forward one in the new zone."),
        [tr(task.value) for task in Task],
    )
    for name, label in (
        ("LATITUDE", tr("Latitude B, for the forward problem")),
        ("LONGITUDE", tr("Longitude L, for the forward problem")),
    ):
        help_text = tr("For the forward problem: an angle such as 53°10′41.811″ or 53 10 41.811.")
        algorithm.add_text(name, label, help_text, optional=True)
    help_text = tr("For the inverse and the zone-to-zone problems, in metres.")
    algorithm.add_number(
        "X", tr("X (north), for the inverse and zone to zone"), help_text, optional=True
    )
    help_text = tr("In metres, as a catalogue lists it: 9459994.559 is in zone 9.")
    algorithm.add_number(
        "Y", tr("Y (east), for the inverse and zone to zone"), help_text, optional=True
    )
    algorithm.add_flag(
        "TRUE_EASTING",
        tr("Y is counted from the central meridian"),
        tr("For an easting with no zone number and no 500 km added, such as −40005.441."),
        advanced=True,
    )

    add_zone_width(algorithm)
    numbers: dict[str, Any] = {"whole": True, "optional": True, "minValue": 1, "maxValue": 120}
    help_text = tr("Blank: the zone of the longitude, or the one that Y begins with.")
    algorithm.add_number("ZONE", tr("Zone number"), help_text, **numbers)
    help_text = tr("For the zone-to-zone problem. Blank: the nearest other zone.")
    algorithm.add_number(
        "TARGET_ZONE", tr("New zone's number, for zone to zone"), help_text, **numbers
    )
    algorithm.add_choice(
        "TARGET_WIDTH",
        tr("New zone's width, for zone to zone"),
        tr("For going from a 6° zone to a 3° zone, or back."),
        [tr("The same"), *(f"{width}°" for width in WIDTHS)],
    )
    for name, label in (
        ("CENTRAL_MERIDIAN", tr("Central meridian")),
        ("TARGET_MERIDIAN", tr("New zone's central meridian, for zone to zone")),
    ):
        help_text = tr(
            "A meridian of your own, such as 38°30′. It overrides the zone number; the false "
            "easting is 500 km, with no prefix."
        )
        algorithm.add_text(name, label, help_text, optional=True, advanced=True)


def read_problem(run: Run, ellipsoid: Ellipsoid) -> Problem:
    task, width = run.choice("TASK", list(Task)), read_zone_width(run)
    _check_fields(run, task)
    named = _named_grid(run, "ZONE", "CENTRAL_MERIDIAN", width, ellipsoid)
    if task is Task.FORWARD:
        lat, lon = run.parsed("LATITUDE", parse_latitude), run.parsed("LONGITUDE", parse_longitude)
        return Problem((lat, lon), None, named or Zone.containing(lon, width).projection(ellipsoid))

    point = _metres(run, "X"), _metres(run, "Y")
    with run.blaming("Y"):
        source = _source(point[1], named, width, ellipsoid, true_easting=run.flag("TRUE_EASTING"))
    inverse = Problem(point, source, None)
    if task is Task.INVERSE:
        return inverse
    new_width = run.choice("TARGET_WIDTH", (width, *WIDTHS))
    target = _named_grid(run, "TARGET_ZONE", "TARGET_MERIDIAN", new_width, ellipsoid)
    if target is None:
        lon = inverse.place()[1]
        zone = Zone.containing(lon, new_width)
        if new_width == width and zone.has_meridian(source.central_meridian):
            side = math.copysign(width, wrap_longitude(lon - zone.meridian))
            zone = Zone.containing(zone.meridian + side, width)
        target = zone.projection(ellipsoid)
    return Problem(point, source, target)


def _check_fields(run: Run, task: Task) -> None:
    """What is filled in for another problem is most often a sign that the wrong one is chosen."""
    has_angles = bool(run.text("LATITUDE") or run.text("LONGITUDE"))
    has_metres = any(run.optional_number(name) is not None for name in "XY")
    with run.blaming("TASK"):
        if task is Task.FORWARD and has_metres and not has_angles:
            raise InputError(
                tr("The forward problem starts from B and L. For X and Y, choose another problem.")
            )
        if task is not Task.FORWARD and has_angles and not has_metres:
            raise InputError(
                tr("This problem starts from X and Y. For B and L, choose the forward problem.")
            )
    if has_angles and has_metres:
        used = "B, L" if task is Task.FORWARD else "X, Y"
        run.info(tr("This problem uses only {fields}.", fields=used))


def _metres(run: Run, name: str) -> float:
    value = run.optional_number(name)
    with run.blaming(name):
        if value is None or not math.isfinite(value):
            raise InputError(tr("This problem starts from X and Y. Give both, in metres."))
    return value


def _named_grid(
    run: Run, zone_name: str, meridian_name: str, width: int, ellipsoid: Ellipsoid
) -> GaussKruger | None:
    if run.text(meridian_name):
        return GaussKruger(ellipsoid, run.parsed(meridian_name, parse_longitude), FALSE_EASTING)
    number = run.optional_number(zone_name)
    with run.blaming(zone_name):
        return None if number is None else Zone(int(number), width).projection(ellipsoid)


def _source(
    east: float, named: GaussKruger | None, width: int, ellipsoid: Ellipsoid, *, true_easting: bool
) -> GaussKruger:
    """The grid of an easting, by its prefix or else as the user named it."""
    prefix = int(zone_prefix(east))
    if prefix > 0:
        grid = Zone(prefix, width).projection(ellipsoid)
        if true_easting or (named and named.central_meridian != grid.central_meridian):
            raise InputError(
                tr(
                    "It begins with the number of zone {number}, which the other parameters "
                    "contradict. Check Y, the zone and its width, and that X and Y are not "
                    "swapped.",
                    number=prefix,
                )
            )
        return grid
    if named is None:
        raise InputError(tr("It begins with no zone number. Give the zone, or its meridian."))
    if east < 0 and not true_easting:
        raise InputError(
            tr(
                "It is negative. If that is right, turn on “Y is counted from the central "
                "meridian”."
            )
        )
    return replace(named, false_easting=0.0 if true_easting else named.false_easting % PREFIX_UNIT)
