"""A solution as three styled layers: new points, rays and error ellipses."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    QgsGeometry,
    QgsLineSymbol,
    QgsPalLayerSettings,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.reports.svg import BLUE
from ...core.survey.figure import ray_name
from ...core.survey.solution import Solution
from ..base import Results
from ..bridge.crs.survey_plane import Site
from ..bridge.features.fields import make_fields
from ..bridge.output.styles import label, labels_by, metres_of, style_output
from ..bridge.output.survey_points import ELLIPSE_FIELDS, POINT_FIELDS, style_ellipses, style_points
from ..bridge.run import Run

_RAY_FIELDS = {"name": str, "length": float, "bearing": float}


def write_layers(
    run: Run, site: Site, solution: Solution, magnification: float, names: Mapping[str, str]
) -> Results:
    """`names` has the user's name for any point's letter."""
    places, points, ellipses = site.places(solution), [], []
    for letter in solution.problem.new:
        name, place, accuracy = names.get(letter, letter), places[letter], solution.accuracy(letter)
        points.append((QgsGeometry.fromPointXY(place), [name, place.y(), place.x(), *accuracy]))
        ring = site.from_plane(solution.ellipse(letter, magnification))
        axes = accuracy.major, accuracy.minor, accuracy.azimuth
        ellipses.append((QgsGeometry.fromPolygonXY([ring]), [name, *axes, float(magnification)]))
    rays = [
        (
            QgsGeometry.fromPolylineXY([places[end] for end in ray]),
            [
                ray_name([names.get(end, end) for end in ray]),
                solution.length(ray),
                solution.bearing(ray),
            ],
        )
        for ray in solution.problem.rays
    ]

    results, kinds = {}, QgsWkbTypes.Type
    for name, fields, kind, rows, style in (
        ("OUTPUT", POINT_FIELDS, kinds.Point, points, style_points),
        ("RAYS", _RAY_FIELDS, kinds.LineString, rays, _style_rays),
        ("ELLIPSES", ELLIPSE_FIELDS, kinds.Polygon, ellipses, style_ellipses),
    ):
        with run.output(name, make_fields(fields), kind, site.crs) as output:
            output.write_rows(rows)
        style_output(run.context, output.id, style)
        results[name] = output.id
    return results


def _style_rays(layer: QgsVectorLayer) -> None:
    look = {"line_color": BLUE, "line_width": "0.4"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(look)))
    settings = labels_by(f"name || '  ' || {metres_of('length')}")
    settings.placement, settings.dist = QgsPalLayerSettings.Placement.Line, 0.5
    label(layer, settings, BLUE)
