"""What the algorithms that draw frames have in common."""

from __future__ import annotations

from collections.abc import Iterable
from itertools import islice

from qgis.core import (
    QgsFillSymbol,
    QgsGeometry,
    QgsLineString,
    QgsPalLayerSettings,
    QgsPolygon,
    QgsProcessing,
    QgsProcessingParameterExtent,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...core.arrays import Floats
from ...core.i18n import tr, trn
from ...core.reports.svg import BLUE
from ...core.sheets.layout import Sheet
from ...core.sheets.names import sheet_name
from ..base import Algorithm, Group, Results
from ..bridge.crs.systems import System
from ..bridge.features.fields import make_fields
from ..bridge.output.styles import Style, label, labels_from, style_output
from ..bridge.run import Run
from ..parameters import add_datum

POLYGONS = QgsProcessing.SourceType.TypeVectorPolygon
_BATCH = 1024
_SMALLEST_LABELLED = 8  # millimetres on the screen


class Frames(Algorithm):
    GROUP = Group.SHEETS

    def add_extent(self) -> None:
        self.add(
            QgsProcessingParameterExtent("EXTENT", tr("Extent")),
            tr("The area to cover, in any CRS. To cross 180° in degrees, write 170 to 190."),
        )

    def add_frame_datum(self) -> None:
        help_text = tr("Frames follow this datum's own meridians and parallels.")
        add_datum(self, help_text, same_as_input=False)

    def add_sheet_output(self) -> None:
        self.add_flag(
            "MERGE",
            tr("Merge sheets beyond 60°"),
            tr(
                "As maps are printed: doubled from 60°, and quadrupled from 76° (tripled at "
                "1:200,000). Plans at 1:5,000 and 1:2,000 always stay single."
            ),
            default=True,
            advanced=True,
        )
        self.add_sink(
            "OUTPUT",
            tr("Map sheets"),
            tr("The frames, each with its name, its 6° zone and its scale's denominator."),
            POLYGONS,
        )


def write_sheets(run: Run, datum: System, sheets: Iterable[Sheet], count: int) -> Results:
    run.info(trn("{n} sheet in {crs}.", "{n} sheets in {crs}.", count, crs=datum.name))
    fields = make_fields({"name": str, "zone": int, "scale": int})
    remaining = iter(sheets)
    with run.output("OUTPUT", fields, QgsWkbTypes.Type.Polygon, datum.crs) as output:
        while batch := list(islice(remaining, _BATCH)):
            output.write_rows(
                (polygon(*sheet.frame()), [sheet_name(sheet), sheet.zone, sheet.scale.denominator])
                for sheet in batch
            )
            run.progress(output.count, count)
    style_output(run.context, output.id, frame_style("name", BLUE, centred=True))
    return {"OUTPUT": output.id}


def polygon(lat: Floats, lon: Floats) -> QgsGeometry:
    return QgsGeometry(QgsPolygon(QgsLineString(lon.tolist(), lat.tolist())))


def frame_style(field: str, colour: str, *, opacity: float = 0.0, centred: bool = False) -> Style:
    """Outlines over a fill of the given opacity, labelled from `field`.

    A label that is not `centred` moves aside for others, which on a small frame would take it
    onto the neighbour.
    """

    def style(layer: QgsVectorLayer) -> None:
        symbol = QgsFillSymbol.createSimple({"outline_color": colour, "outline_width": "0.35"})
        fill = QColor(colour)
        fill.setAlphaF(opacity)
        symbol.setColor(fill)
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        settings = labels_from(field)
        placements = QgsPalLayerSettings.Placement
        settings.placement = placements.OverPoint if centred else placements.Horizontal
        settings.obstacleSettings().setIsObstacle(False)
        settings.minFeatureSize = _SMALLEST_LABELLED
        label(layer, settings, colour)

    return style
