"""Writing output layers, and making sure that what was written is whole."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...core.errors import InputError
from ...core.i18n import tr
from .crs.systems import System
from .log import Log

_CACHE_OPTION = "OGR_SQLITE_CACHE"
_WRITE_ONLY = (".sql", ".pdf")


class Output:
    """A sink being filled. `id` is what the algorithm returns for it; None if it was skipped."""

    def __init__(
        self,
        sink: QgsFeatureSink | None,
        destination: str | None,
        crs: QgsCoordinateReferenceSystem,
        log: Log,
    ) -> None:
        self.id = destination
        self.count = 0
        self._sink, self._crs, self._log = sink, crs, log
        self._driver_failure = self._driver_warning = ""

    def __enter__(self) -> Output:
        return self

    def __exit__(self, error_type: type | None, *_: object) -> None:
        if self._sink is None:
            return
        with self._listening():
            flushed = self._sink.flushBuffer()
            reason = self._sink.lastError()
            sip.delete(self._sink)  # only this commits and closes a file
        self._sink = None
        if error_type is not None:
            return
        if not flushed or self._driver_failure:
            raise write_error(str(self.id), reason or self._driver_failure)
        if self._driver_warning:
            self._log.warn(
                tr(
                    "The format of “{file}” may not hold all of the data as it is. To be sure, "
                    "save it as a GeoPackage. GDAL says: {message}",
                    file=self.id,
                    message=self._driver_warning,
                )
            )
        self._check_file()

    def write(self, features: list[QgsFeature]) -> None:
        self.count += len(features)
        if self._sink is None or not features:
            return
        with self._listening():
            added = self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert)
        if not added or self._driver_failure:
            raise write_error(str(self.id), self._sink.lastError() or self._driver_failure)

    def write_all(self, batches: Iterable[list[QgsFeature]]) -> None:
        """Write batches that are not touched again; to a file, while the next one is being made."""
        if file_of(str(self.id)) is None:  # layers and connections belong to their thread
            for features in batches:
                self.write(features)
            return
        from concurrent.futures import ThreadPoolExecutor  # here, to spare QGIS's start

        with ThreadPoolExecutor(1) as writer:
            pending = writer.submit(self.write, [])
            for features in batches:
                pending.result()
                pending = writer.submit(self.write, features)
            pending.result()

    def write_rows(self, rows: Iterable[tuple[QgsGeometry | None, list[Any]]]) -> None:
        """Write new features from their geometries and attributes."""
        features = []
        for geometry, attributes in rows:
            feature = QgsFeature()
            feature.setAttributes(attributes)
            if geometry is not None:
                feature.setGeometry(geometry)
            features.append(feature)
        self.write(features)

    @contextmanager
    def _listening(self) -> Iterator[None]:
        """Hear GDAL's own complaints: QGIS misses some, such as a shapefile's lost attributes."""
        gdal.PushErrorHandler(self._hear)
        try:
            yield
        finally:
            gdal.PopErrorHandler()

    def _hear(self, level: int, _code: int, message: str) -> None:
        if message.startswith("PROJ"):  # about the CRS, which is checked afterwards
            return
        if level >= gdal.CE_Failure:
            self._driver_failure = self._driver_failure or message
        elif level == gdal.CE_Warning:
            self._driver_warning = self._driver_warning or message

    def _check_file(self) -> None:
        """Read the file back: QGIS only logs a failure to commit or close it."""
        path = file_of(str(self.id))
        if path is None or not self.count or path.suffix.lower() in _WRITE_ONLY:
            return
        options = QgsVectorLayer.LayerOptions(QgsCoordinateTransformContext(), False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(self.id, "", "ogr", options)
        if (
            path.suffix.lower() == ".gpkg" and layer.isValid()
        ):  # it is committed whole or not at all
            found = layer.featureCount()
        else:  # a header may promise more features than the file holds
            found = sum(1 for _ in layer.getFeatures(QgsFeatureRequest().setNoAttributes()))
        if found < self.count:
            reason = tr("It holds {found} of {count} features.", found=found, count=self.count)
            raise write_error(str(self.id), reason)
        if not self._crs.isValid():
            return
        if path.suffix.lower() == ".shp" and not self._crs.authid().startswith(("EPSG", "ESRI")):
            self._log.warn(
                tr(
                    "A shapefile cannot hold the datum shift of a custom CRS, so this layer may "
                    "reopen a hundred metres or more out of place. Save it as a GeoPackage."
                )
            )
        elif _same_place(self._crs, layer.crs()):
            return
        elif path.suffix.lower() == ".gpkg":  # GDAL strips the shift from a datum that it knows
            self._log.warn(
                tr(
                    "“{file}” will reopen without its CRS's own datum shift. To keep the shift, "
                    "give the layer its CRS again in the project, and save the project.",
                    file=path.name,
                )
            )
        else:
            self._log.warn(
                tr(
                    "The format of “{file}” does not keep this CRS, so the layer will reopen "
                    "with another CRS or with none. Save it as a GeoPackage.",
                    file=path.name,
                )
            )


@contextmanager
def roomy_cache() -> Iterator[None]:
    """Create files inside this: SQLite's default 2 MB slows a GeoPackage's index by a fifth."""
    if gdal.GetConfigOption(_CACHE_OPTION):
        yield
        return
    gdal.SetThreadLocalConfigOption(_CACHE_OPTION, "32")  # megabytes
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(_CACHE_OPTION, None)


def geopackage_layer(
    path: Path,
    name: str,
    fields: QgsFields,
    geometry_type: Any,
    crs: QgsCoordinateReferenceSystem,
    log: Log,
    *,
    new_file: bool,
) -> Output:
    """An output that is one layer of a GeoPackage."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = "GPKG", name, "UTF-8"
    if not new_file:
        actions = QgsVectorFileWriter.ActionOnExistingFile
        options.actionOnExistingFile = actions.CreateOrOverwriteLayer
    context = QgsCoordinateTransformContext()
    with roomy_cache():
        writer = QgsVectorFileWriter.create(str(path), fields, geometry_type, crs, context, options)
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise write_error(str(path), writer.errorMessage())
    return Output(writer, f"{path}|layername={name}", crs, log)


def file_of(uri: str) -> Path | None:
    """The existing file that a layer's source or an output's id names."""
    path = Path(uri.split("|")[0])
    try:
        return path if path.is_file() else None
    except OSError:  # a database connection string may be no valid path at all
        return None


def write_error(destination: str, reason: str) -> InputError:
    return InputError(
        tr(
            "“{file}” could not be written in full. Check that the folder exists and is writable, "
            "that the disk has room and that no other program holds the file, or choose another "
            "place or format. {reason}",
            file=destination,
            reason=reason,
        ).strip()
    )


def _same_place(written: QgsCoordinateReferenceSystem, read: QgsCoordinateReferenceSystem) -> bool:
    if not read.isValid() or written == read:
        return read.isValid()
    one, other = System(written), System(read)
    same_datum = one.shares_datum(other) or one.base_name == other.base_name
    return same_datum and one.is_bound <= other.is_bound and _shape(one) == _shape(other)


def _shape(system: System) -> list[str]:
    """The projection's parameters, without the datum's."""
    datum_words = ("+towgs84", "+datum", "+ellps", "+a=", "+b=", "+rf=", "+nadgrids", "+vunits")
    return [word for word in system.crs.toProj().split() if not word.startswith(datum_words)]
