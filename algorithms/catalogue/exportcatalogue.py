from __future__ import annotations

from qgis.core import (
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFileDestination,
)

from ...core.i18n import mark, tr
from ..base import Algorithm, Group, Results
from ..bridge.run import Run


class ExportCatalogue(Algorithm):
    ID = "exportcatalogue"
    GROUP = Group.CATALOGUE
    TITLE = mark("Export a coordinate catalogue")
    HELP = mark(
        "Lists a layer's points, or the numbered vertices of its lines and parcels with the "
        "length and the bearing of each side: as CSV, text, XLSX, or HTML for printing.\n\n"
        "Coordinates are in the layer's own CRS: X (north), Y (east) and H, or B and L. To list "
        "them in a zone, project the layer first."
    )
    KEYWORDS = (
        "catalog, list, vertices, bearings, parcel, csv, txt, xlsx, excel, html, "
        "каталог координат, экспорт, выгрузка, ведомость, геоданные, поворотные точки"
    )

    def declare(self) -> None:
        self.add_layer(
            "INPUT",
            tr("Input layer"),
            tr("Points, lines or polygons. Z is listed as the height H."),
        )
        self.add_field(
            "NAME_FIELD",
            tr("Field of names"),
            tr("Blank: the field “name” if there is one; otherwise features are numbered from 1."),
            optional=True,
        )
        self.add_choice(
            "COORDINATES",
            tr("Coordinates"),
            tr("Latitude B and longitude L are on the layer's own datum."),
            [
                tr("As in the layer: X and Y, or B and L"),
                tr("B and L in degrees, minutes and seconds"),
                tr("B and L in decimal degrees"),
            ],
        )
        self.add_number(
            "PRECISION",
            tr("Decimal places of metres"),
            tr("For coordinates, heights and lengths. 3 gives millimetres."),
            whole=True,
            defaultValue=3,
            minValue=0,
            maxValue=6,
        )
        self.add_number(
            "ANGLE_PRECISION",
            tr("Decimal places of seconds"),
            tr("For B and L: 5 gives 0.3 mm. Decimal degrees get four places more."),
            whole=True,
            defaultValue=5,
            minValue=0,
            maxValue=7,
        )
        self.add_choice(
            "PRESET",
            tr("Style of CSV and text"),
            tr(
                "Standard: commas and decimal points. Russian Excel: semicolons, decimal commas, "
                "and names such as 0042 kept as text. A text file has tabs in either."
            ),
            [tr("Standard"), tr("Russian Excel")],
        )
        self.add_field(
            "FIELDS",
            tr("Other fields to list"),
            tr("They follow the coordinates."),
            allowMultiple=True,
            optional=True,
            advanced=True,
        )
        formats = (
            tr("CSV files (*.csv)"),
            tr("Text files (*.txt)"),
            tr("Excel workbooks (*.xlsx)"),
            tr("HTML files (*.html)"),
        )
        file = QgsProcessingParameterFileDestination("OUTPUT", tr("Catalogue"), ";;".join(formats))
        file.setHelp(tr("The file's extension chooses the format: .csv, .txt, .xlsx or .html."))
        # Left to itself, QGIS would take the file for HTML, whichever format it is in.
        self.addParameter(file, False)
        self.addOutput(QgsProcessingOutputFile("OUTPUT", tr("Catalogue")))
        self.addOutput(QgsProcessingOutputNumber("POINT_COUNT", tr("Points listed")))

    def execute(self, run: Run) -> Results:
        # This brings in the formats and GDAL, which QGIS need not wait for as it starts.
        from .exporting import export_catalogue

        return export_catalogue(run)
