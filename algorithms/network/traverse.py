from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessing, QgsProcessingOutputNumber, QgsWkbTypes

from ...core.arrays import Pairs
from ...core.i18n import mark, tr, trn
from ...core.network.observations import Point, Pointing
from ...core.reports.report import fixed, listed
from ...core.traverse.checks import doubts
from ...core.traverse.classes import CLASSES, TraverseClass
from ...core.traverse.figure import Plane
from ...core.traverse.journal import Journal
from ...core.traverse.route import find_route
from ...core.traverse.sheet import kind_of, misclosures, traverse_sheet
from ...core.traverse.solution import Traverse, solve_traverse
from ..base import Algorithm, Group, Results
from ..bridge.crs.systems import System
from ..bridge.features.fields import make_fields
from ..bridge.output.styles import style_output
from ..bridge.output.survey_points import style_named_points
from ..bridge.run import Run
from .control import Control, add_points, add_reductions, read_control
from .observations import add_angle_unit, add_columns, add_observations, read_observations

_FIELDS = {"name": str, "x": float, "y": float}
_METRE_GRID = 0.01  # the most that a grid's scale may be off 1 for the sheet to be kept on it


class ComputeTraverse(Algorithm):
    ID = "traverse"
    GROUP = Group.SURVEY
    TITLE = mark("Compute a traverse")
    HELP = mark(
        "Adjusts one closed, connecting or hanging traverse the classical way, and prints its "
        "sheet with the misclosures against the limits of its class.\n\n"
        "The table needs an angle or two circle readings at each point, and the length of each "
        "side. A known point that is sighted from an end, or a bearing, orients the traverse.\n\n"
        "If a limit is exceeded, it names the likeliest angle or side. For side shots, junctions "
        "and the points' errors, use “Adjust a network”."
    )
    KEYWORDS = (
        "traverse, sheet, misclosure, bowditch, compass rule, polygon, "
        "теодолитный ход, полигонометрия, ведомость вычисления координат, невязка, уравнивание"
    )

    def declare(self) -> None:
        add_observations(self)
        add_points(self)
        self.add_text(
            "ROUTE",
            tr("Route"),
            tr(
                "The points' names in order, such as A, B, 1, 2, C, D. A closed traverse ends with "
                "its first point. Blank follows the stations of the table."
            ),
            optional=True,
        )
        self.add_choice(
            "CLASS",
            tr("Class of the traverse"),
            tr("It gives the limits of the misclosures; n is the number of angles."),
            [limits.title for limits in CLASSES],
        )
        self.add_choice(
            "ANGLES",
            tr("Angles from the backsight to the target"),
            tr(
                "If the backsight is the point behind, clockwise angles are left-hand ones. A "
                "closed traverse closes either way, but comes out mirrored, so check its sketch."
            ),
            [tr("Clockwise (left-hand angles)"), tr("Anticlockwise (right-hand angles)")],
        )
        add_angle_unit(self)
        add_reductions(self)
        add_columns(self)
        self.add_sink(
            "OUTPUT",
            tr("Traverse points"),
            tr("Every point of the traverse, in order, with its known ends."),
            QgsProcessing.SourceType.TypeVectorPoint,
        )
        self.add_report(tr("The sheet, ready to print."))
        self.addOutput(QgsProcessingOutputNumber("ANGULAR_MISCLOSURE", tr("Angular misclosure, ″")))
        self.addOutput(QgsProcessingOutputNumber("LINEAR_MISCLOSURE", tr("Linear misclosure, m")))

    def execute(self, run: Run) -> Results:
        pointings, limits = read_observations(run), run.choice("CLASS", CLASSES)
        control = read_control(run, pointings)
        points, plane = _sheet_plane(control)
        journal = Journal(pointings, points, anticlockwise=run.choice("ANGLES", (False, True)))
        route = run.parsed("ROUTE", lambda text: find_route(journal, text))
        traverse = solve_traverse(journal, route, plane)
        _account(run, traverse, limits, pointings)
        if not run.text("ROUTE"):
            _warn_of_rest(run, journal, route.points)
        for doubt in doubts(traverse, journal, limits):
            run.warn(doubt)

        solution = traverse.solution
        in_crs = solution.places if plane.to_working else control.site.in_crs(solution.places)
        places = dict(zip(route.points, in_crs.tolist()))
        kind = QgsWkbTypes.Type.Point
        with run.output("OUTPUT", make_fields(_FIELDS), kind, control.site.crs) as output:
            output.write_rows(
                (QgsGeometry.fromPointXY(QgsPointXY(z.imag, z.real)), [name, z.real, z.imag])
                for name, z in places.items()
            )
        style_output(run.context, output.id, style_named_points)

        sheet = traverse_sheet(traverse, limits, _describe(control, plane), run.warnings)
        if not np.allclose(in_crs, solution.places, rtol=0, atol=1e-4):
            decimals = 9 if control.site.crs.isGeographic() else 3
            sheet.heading(tr("The results in the known points' CRS"))
            sheet.table(
                [tr("Point"), tr("X (north)"), tr("Y (east)")],
                ([n, fixed(z.real, decimals), fixed(z.imag, decimals)] for n, z in places.items()),
            )
        angular, linear = traverse.angular_misclosure, abs(solution.linear)
        return {
            "OUTPUT": output.id,
            "REPORT": run.save_report(sheet),
            "ANGULAR_MISCLOSURE": angular if math.isfinite(angular) else None,
            "LINEAR_MISCLOSURE": linear if math.isfinite(linear) else None,
        }


def _sheet_plane(control: Control) -> tuple[dict[str, Point], Plane]:
    """A sheet is kept in the user's own coordinates, if they are metres on a grid."""
    site, points = control.site, control.points
    placed = {name: point.place for name, point in points.items() if point.is_placed}
    if control.reduction.twist is None or not placed:
        return points, Plane(control.reduction)
    metre = np.diff(site.in_crs(next(iter(placed.values())) + np.array([0, 1, 1 + 1j])))
    if abs(abs(metre) - 1).max() > _METRE_GRID:
        return points, Plane(control.reduction)

    def to_working(places: Pairs) -> Pairs:
        named = {str(i): QgsPointXY(z.imag, z.real) for i, z in enumerate(places.tolist())}
        return np.array(list(site.to_plane(named).values()))

    moved = zip(placed, site.in_crs(np.array(list(placed.values()))).tolist())
    own = {name: points[name]._replace(place=place) for name, place in moved}
    return {**points, **own}, Plane(control.reduction, to_working)


def _describe(control: Control, plane: Plane) -> str:
    if plane.to_working is None:
        return control.site.description
    return tr("Solved in {crs}.", crs=System(control.site.crs).name)


def _account(
    run: Run, traverse: Traverse, limits: TraverseClass, pointings: list[Pointing]
) -> None:
    solution, on_route = traverse.solution, set(traverse.measured.names)
    run.info(f"{kind_of(traverse)}: {' → '.join(solution.figure.points)}.")
    for name, value in misclosures(traverse, limits):
        run.info(f"{name}: {value}")
    measured = (name for row in pointings if row.distance > 0 for name in row[:2])
    if others := [name for name in dict.fromkeys(measured) if name not in on_route]:
        run.info(
            trn(
                "{n} point is off the route, and is not computed: {names}.",
                "{n} points are off the route, and are not computed: {names}.",
                len(others),
                names=listed(others),
            )
        )


def _warn_of_rest(run: Run, journal: Journal, route: Sequence[str]) -> None:
    """A route that was not given stops at the first known point, though the table may go on."""
    end = route[-1]
    rest = (n for n in journal.lengths[end] if n in journal.stations and n not in journal.known)
    ahead = next((name for name in rest if name not in route), None)
    if ahead and end != route[0]:
        run.warn(
            tr(
                "The traverse ends at {end}, which is a known point, but the table goes on to "
                "{ahead}. Compute the rest with a route from {end}, or all of it with “Adjust a "
                "network”.",
                end=end,
                ahead=ahead,
            )
        )
