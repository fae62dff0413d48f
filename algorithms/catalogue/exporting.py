"""An export: from the parameters to a listing, and from the listing to a file."""

from __future__ import annotations

from pathlib import Path
from typing import Callable

from qgis.core import QgsWkbTypes

from ...core.catalogue.listing import Form, Style
from ...core.catalogue.writing import Dialect
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.reports.report import Report
from ..base import Results
from ..bridge.catalogue.listing import Listing
from ..bridge.catalogue.workbooks import write_workbook
from ..bridge.run import Run
from ..bridge.written_files import write_error


def export_catalogue(run: Run) -> Results:
    layer, path = run.layer(), run.output_path("OUTPUT") or Path()
    write = _WRITERS.get(path.suffix.lower())
    if write is None:
        raise InputError(
            tr(
                "“{file}” has no known format. End its name with .csv, .txt, .xlsx or .html.",
                file=path.name,
            )
        )
    form = run.choice("COORDINATES", list(Form))
    style = Style(
        Form.SEXAGESIMAL if form is Form.PLANE and layer.crs.isGeographic() else form,
        int(run.number("PRECISION")),
        int(run.number("ANGLE_PRECISION")),
        QgsWkbTypes.hasZ(layer.source.wkbType()),
    )
    # Newer QGIS has renamed this method, and warns of the old name.
    as_list = getattr(run.algorithm, "parameterAsStrings", run.algorithm.parameterAsFields)
    others = as_list(run.parameters, "FIELDS", run.context)
    with run.blaming("NAME_FIELD"):
        wanted = run.text("NAME_FIELD")
        name = layer.field_index(wanted) if wanted else layer.source.fields().lookupField("name")
    with run.blaming("FIELDS"):
        fields = [layer.field_index(field) for field in others if field]
    listing = Listing(layer, style, name, fields, run)
    try:
        write(run, path, listing)
    except OSError as error:
        raise write_error(str(path), error.strerror or "") from None
    run.info(tr("Points listed: {count}.", count=listing.count))
    return {"OUTPUT": str(path), "POINT_COUNT": listing.count}


def _write_delimited(run: Run, path: Path, listing: Listing) -> None:
    russian, is_csv = run.choice("PRESET", (False, True)), path.suffix.lower() == ".csv"
    dialect = Dialect((";" if russian else ",") if is_csv else "\t", russian)
    with path.open("w", encoding=dialect.encoding, errors="replace", newline="") as file:
        file.write(dialect.line(listing.headings))
        file.writelines(map(dialect.line, listing.rows()))


def _write_workbook(_: Run, path: Path, listing: Listing) -> None:
    # The sheet's name is the one place for the CRS that leaves the headings in the first row.
    code = listing.system.crs.authid() if listing.system else ""
    title = code.replace(":", " ") if code.startswith("EPSG:") else tr("Catalogue")
    write_workbook(path, title, listing.headings, listing.rows())


def _write_page(run: Run, path: Path, listing: Listing) -> None:
    report = Report(tr("Coordinate catalogue"))
    crs = listing.system.name if listing.system else tr("none")
    report.facts([(tr("Layer"), listing.layer.name), (tr("CRS"), crs)])
    report.table(listing.headings, listing.rows(), text_columns=listing.text_columns)
    for warning in run.warnings:
        report.warning(warning)
    path.write_text(report.html(), encoding="utf-8", errors="replace")


_WRITERS: dict[str, Callable[[Run, Path, Listing], None]] = {
    ".csv": _write_delimited,
    ".txt": _write_delimited,
    ".tsv": _write_delimited,
    ".xlsx": _write_workbook,
    ".html": _write_page,
    ".htm": _write_page,
}
