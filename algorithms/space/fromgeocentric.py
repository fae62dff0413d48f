from __future__ import annotations

from functools import partial

import numpy as np

from ...core.chain import Chain, Watch
from ...core.geocentric import to_geodetic
from ...core.i18n import mark, tr, trn
from ..base import Results
from ..bridge.crs.geocentric_crs import without_geocentric
from ..bridge.points.computed_points import write_points
from ..bridge.points.number_columns import NumberColumn
from ..bridge.run import Run
from ..transform.target_zone import onto
from .base import SpaceAlgorithm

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
            "X_FIELD", tr("Geocentric X"), tr("In metres, towards the meridian of Greenwich.")
        )
        self.add_field("Y_FIELD", tr("Geocentric Y"), tr("In metres, towards longitude 90°E."))
        self.add_field("Z_FIELD", tr("Geocentric Z"), tr("In metres, towards the north pole."))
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
            target = without_geocentric(crs)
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
