from __future__ import annotations

from functools import partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.chain import Chain, Watch
from ...core.geocentric import to_geodetic
from ...core.i18n import mark, tr, trn
from ..base import Results
from ..bridge.crs import projjson
from ..bridge.crs.systems import System
from ..bridge.crs.watched_grids import onto
from ..bridge.inputs.number_columns import NumberColumn
from ..bridge.run import Run
from .base import SpaceAlgorithm
from .points import write_points

_NEAR_GROUND = 12  # kilometres: the deepest trench, and above the highest summit


class FromGeocentric(SpaceAlgorithm):
    ID = "fromgeocentric"
    TITLE = mark("Points from geocentric coordinates")
    HELP = mark(
        "Makes points from a table of geocentric X, Y, Z in metres, as a GNSS receiver gives "
        "them. Z of the result is the height above the ellipsoid.\n\n"
        "No datum shift is applied: choose a CRS on the datum that X, Y, Z are in, and run “Shift "
        "datum” afterwards if you need another."
    )
    KEYWORDS = (
        "geocentric, ecef, cartesian, xyz, gnss, gps, "
        "геоцентрические, пространственные прямоугольные координаты, гнсс, глонасс"
    )

    def declare(self) -> None:
        self.add_table()
        self.add_field(
            "X_FIELD",
            tr("Geocentric X"),
            tr("In metres, towards the meridian of Greenwich."),
            usual="ecef_x",
        )
        self.add_field(
            "Y_FIELD", tr("Geocentric Y"), tr("In metres, towards longitude 90°E."), usual="ecef_y"
        )
        self.add_field(
            "Z_FIELD", tr("Geocentric Z"), tr("In metres, towards the north pole."), usual="ecef_z"
        )
        self.add_crs(
            "CRS",
            tr("CRS"),
            tr(
                "The CRS of the result, on the datum that X, Y, Z are in. A geocentric CRS gives "
                "latitude and longitude on its datum."
            ),
        )
        self.add_new_points()

    def execute(self, run: Run) -> Results:
        layer, expected = run.layer(), tr("Give a number of metres.")
        crs = run.crs("CRS")
        with run.blaming("CRS"):
            target = _without_geocentric(crs)
        run.info(tr("X, Y, Z are taken to be on the datum {datum}.", datum=target.base_name))
        columns = [NumberColumn(run, layer, f"{axis}_FIELD", expected) for axis in "XYZ"]
        locate = partial(to_geodetic, target.ellipsoid)
        chain = Chain(_off_the_ground()) + onto(target)
        return {"OUTPUT": write_points(run, layer, columns, locate, target, chain)}


def _off_the_ground() -> Watch:
    return Watch(
        lambda points: np.abs(points.height) > _NEAR_GROUND * 1000,
        lambda count: trn(
            "{n} point lies more than {limit} km from the ellipsoid. Unless it is in the air or in "
            "orbit, check that the fields hold geocentric X, Y, Z in metres, in that order.",
            "{n} points lie more than {limit} km from the ellipsoid. Unless they are in the air or "
            "in orbit, check that the fields hold geocentric X, Y, Z in metres, in that order.",
            count,
            limit=_NEAR_GROUND,
        ),
    )


def _without_geocentric(crs: QgsCoordinateReferenceSystem) -> System:
    """`crs` itself; or, if it is geocentric, latitude and longitude on its datum."""
    if not crs.isValid():
        return System(crs)
    definition, bound = projjson.unwrap(projjson.read(crs))
    if definition["type"] != "GeodeticCRS":
        return System(crs)
    model = projjson.read(QgsCoordinateReferenceSystem("EPSG:4326"))
    geographic = {key: value for key, value in definition.items() if key != "id"}
    geographic.update(type=model["type"], coordinate_system=model["coordinate_system"])
    system = System(projjson.write({**bound, "source_crs": geographic} if bound else geographic))
    return System.of_datum(system.datum) if system.datum and not bound else system
