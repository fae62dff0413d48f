"""A QGIS CRS taken apart into what `core` works with: datum, ellipsoid, grid and own shift."""

from __future__ import annotations

from functools import cached_property

from qgis.core import QgsCoordinateReferenceSystem, QgsDatumTransform

from ....core.chain import Chain
from ....core.datums import Datum
from ....core.errors import InputError
from ....core.helmert import Helmert
from ....core.i18n import tr
from ....core.local.key import Footing, Key
from ....core.projection import GaussKruger
from ....core.steps import Graticule, Grid
from . import key_crs, projjson
from .operations import ProjOperation

METRES_PER_DEGREE = 111_320.0  # of a great circle, roughly


def is_on_earth(crs: QgsCoordinateReferenceSystem) -> bool:
    """Not so MapInfo's "Non-Earth", nor what a GeoPackage without a CRS is read with."""
    wkt = projjson.wkt_of(crs)
    return "ELLIPSOID[" in wkt and "Undefined geographic" not in wkt


def unit_of(crs: QgsCoordinateReferenceSystem) -> float:
    """As `System.unit`; coordinates that are not on the Earth are taken for metres."""
    return System(crs).unit if is_on_earth(crs) else 1.0


class System:
    """A geographic or projected CRS. Of a compound one, the horizontal part."""

    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        if not crs.isValid():
            raise InputError(tr("No valid CRS is given. Choose one."))
        self.crs = crs
        self._whole = projjson.read(crs)
        self._definition, self._bound = projjson.unwrap(self._whole)
        self._base = projjson.base_of(self._definition)
        if self._base["coordinate_system"]["subtype"] != "ellipsoidal":
            raise InputError(
                tr(
                    "The CRS {name} is neither geographic nor projected. Use one that is; "
                    "geocentric X, Y, Z go through “Points from geocentric coordinates” first.",
                    name=self.name,
                )
            )
        self.ellipsoid = projjson.ellipsoid_of(self._definition)
        self.prime_meridian = projjson.prime_meridian_of(self._definition)
        self.is_geographic = "base_crs" not in self._definition
        self.projection: GaussKruger | None = projjson.projection_of(self._definition)

    @classmethod
    def from_epsg(cls, code: int) -> System:
        return cls(QgsCoordinateReferenceSystem(f"EPSG:{code}"))

    @classmethod
    def of_datum(cls, datum: Datum) -> System:
        """The datum's geographic CRS."""
        crs = QgsCoordinateReferenceSystem(f"EPSG:{datum.epsg}")
        if not crs.isValid():
            raise InputError(
                tr(
                    "This QGIS does not know {datum} (EPSG:{code}). Update QGIS and PROJ.",
                    datum=tr(datum.name),
                    code=datum.epsg,
                )
            )
        return cls(crs)

    @property
    def title(self) -> str:
        name = self._definition["name"]
        if name in projjson.NO_NAMES or self.crs.authid().startswith("USER:"):
            name = self.crs.description()
        if not name or name in projjson.NO_NAMES:
            return self.crs.toProj().replace(" +type=crs", "")
        return name

    @property
    def name(self) -> str:
        """The title and any code, for logs and messages."""
        code = self.crs.authid()
        return f"{self.title} ({code})" if code else self.title

    @property
    def identifier(self) -> str:
        """Text that any CRS parameter accepts: the EPSG code, or else WKT."""
        code = self.crs.authid()
        return code if code.startswith("EPSG:") else projjson.wkt_of(self.crs)

    @property
    def base_name(self) -> str:
        """The name of the geographic CRS, which people use for the datum."""
        name = self._base["name"]
        if name not in projjson.NO_NAMES:
            return name
        if self.datum:
            return self.datum.epsg_name
        return projjson.datum_of(self._base)["name"] if self.datum_label else self.ellipsoid.name

    @cached_property
    def datum_label(self) -> str:
        """The datum's name in a form to compare; empty if it has none."""
        return key_crs.datum_label(self._definition)

    @cached_property
    def datum(self) -> Datum | None:
        """The datum, by its name or its published shift, if the national standards cover it."""
        try:
            return key_crs.footing_of(self._whole).datum
        except InputError:  # it is bound by a grid file, or not to WGS 84
            return Footing(self.ellipsoid, key_crs.datum_code(self._definition)).datum

    @cached_property
    def key(self) -> Key | None:
        """The CRS as the key of a local system; None if a key cannot hold it."""
        try:
            return key_crs.key_of(self._whole)._replace(name=self.title)
        except InputError:
            return None

    @property
    def has_lost_shift(self) -> bool:
        """Whether it was made from a key with its own shift, which a file has then dropped."""
        return not self._bound and key_crs.names_own_shift(self._definition)

    @property
    def is_bound(self) -> bool:
        """Whether the CRS carries a shift of its own, of any kind."""
        return self._bound is not None

    @cached_property
    def own_shift(self) -> tuple[Helmert, System] | None:
        """The CRS's `+towgs84` or other bound Helmert shift, and the system that it leads to."""
        helmert = projjson.helmert_of(self._bound) if self._bound else None
        if self._bound is None or helmert is None:
            return None
        return helmert, System(projjson.write(self._bound["target_crs"]))

    @property
    def unit(self) -> float:
        """The length in metres of one unit of the coordinates; for degrees, of a great circle."""
        if self._definition["coordinate_system"]["subtype"] == "ellipsoidal":
            return projjson.axis_unit_of(self._definition, "degree") * METRES_PER_DEGREE
        return projjson.axis_unit_of(self._definition, "metre")

    def shares_datum(self, other: System) -> bool:
        """Whether no shift lies between the two. Two nameless datums are not taken for one.

        A CRS's own shift is its way to other datums, and does not part it from its own.
        """
        if not self.ellipsoid.matches(other.ellipsoid):
            return False
        if self.datum and other.datum:
            return self.datum == other.datum
        if self._bound and self._same_binding(other):
            return True
        named = self.datum_label == other.datum_label != "" and self.datum == other.datum
        return named or self.geographic is other.geographic

    def shares_shift(self, other: System) -> bool:
        """Whether the two share a datum and any own shift, so that QGIS too shifts nothing."""
        return self._same_binding(other) and self.shares_datum(other)

    def _same_binding(self, other: System) -> bool:
        if self.own_shift and other.own_shift:
            return self.own_shift[0].matches(other.own_shift[0])
        ours, theirs = (s._bound and s._bound["transformation"] for s in (self, other))
        return ours == theirs

    @cached_property
    def geographic(self) -> System:
        """The geographic CRS on the same datum, with the same shift of its own."""
        if self.is_geographic:
            return self
        if self.datum and self._base["name"] in projjson.NO_NAMES:  # as when it is saved
            name = self.base_name + key_crs.OWN_SHIFT * self.is_bound
            return self._relative({**self._base, "name": name})
        return self._relative(self._base)

    @property
    def geographic_epsg(self) -> int | None:
        """The EPSG code of the datum's geographic CRS, unless the CRS has a shift of its own."""
        if self._bound:
            return None
        return self.datum.epsg if self.datum else projjson.epsg_of(self.geographic._definition)

    def with_grid(self, projection: GaussKruger, name: str) -> System:
        """A named transverse Mercator CRS on this datum, with the same shift of its own."""
        base = self.geographic
        if len(self._base["coordinate_system"]["axis"]) > 2 and self.datum:
            base = base if self._bound else System.of_datum(self.datum)
        system = self._relative(projjson.grid(name, base._base, projection))
        system.geographic = self.geographic
        return system

    def from_geodetic(self) -> Chain:
        """From latitude and Greenwich longitude in degrees, on this datum, to this CRS.

        Either way, the CRS of a fitted key watches its control area. That of a rotated key, whose
        eastings tell no zone, watches its reach.
        """
        if self.key:
            return self.key.from_geodetic(watch_reach=self.projection is None)
        if self.projection:
            return Chain(Grid(self.projection))
        graticule = Graticule(self.prime_meridian, projjson.axis_unit_of(self._base, "degree"))
        if self.is_geographic:
            return Chain(graticule)
        return Chain(graticule, self._foreign_projection)

    def to_geodetic(self) -> Chain:
        if self.key:
            return self.key.to_geodetic(watch_reach=self.projection is None)
        return self.from_geodetic().inverted()

    @cached_property
    def _foreign_projection(self) -> ProjOperation:
        base, projected = projjson.write(self._base), projjson.write(self._definition)
        for operation in QgsDatumTransform.operations(base, projected):
            if operation.isAvailable and operation.proj:
                return ProjOperation(operation.proj)
        raise InputError(
            tr("QGIS cannot run the projection of {name}. Use another CRS.", name=self.name)
        )

    def _relative(self, definition: projjson.Definition) -> System:
        if self._bound:
            return System(projjson.write({**self._bound, "source_crs": definition}))
        code = projjson.epsg_of(definition)
        return System.from_epsg(code) if code else System(projjson.write(definition))
