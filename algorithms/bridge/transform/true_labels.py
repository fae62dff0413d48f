"""What an output's CRS may claim besides its place: the kind of its heights, and its epoch.

No tool converts between kinds of height, or moves points from one epoch to another.
"""

from __future__ import annotations

import json
import math

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ....core.chain import Chain
from ....core.i18n import mark, tr
from ..crs.projjson import reference_of, wkt_of
from ..crs.systems import System
from ..features.layers import Layer
from ..log import Log

ELLIPSOIDAL = mark("ellipsoidal height")


def true_target(
    log: Log, layer: Layer, chain: Chain, target: System, *, with_height: bool
) -> System:
    """`target`, with only such heights and such an epoch as the layer has after `chain`."""
    same_datum = layer.crs.isValid() and layer.system.shares_datum(target)
    crs, kind = target.crs, layer.source.wkbType()
    if QgsWkbTypes.hasZ(kind) or kind == QgsWkbTypes.Type.Unknown:
        if with_height:
            check_ellipsoidal(log, layer.crs)
        held = ELLIPSOIDAL if with_height else heights_of(layer.crs)
        if held == ELLIPSOIDAL and not (with_height or same_datum):
            held = tr("height above the ellipsoid of {datum}", datum=layer.system.base_name)
        crs = holding(log, crs, held)
    epoch = _epoch(log, layer.crs, target.crs, same_datum, "+v_4=" in chain.pipeline())
    if crs is target.crs and math.isnan(epoch) and math.isnan(crs.coordinateEpoch()):
        return target
    crs = QgsCoordinateReferenceSystem(crs)
    crs.setCoordinateEpoch(epoch)
    return System(crs)


def heights_of(crs: QgsCoordinateReferenceSystem) -> str:
    """The name of a compound CRS's vertical part, ELLIPSOIDAL for a 3D one, or else empty."""
    if not crs.isValid():
        return ""
    definition = json.loads(_reference(crs).ExportToPROJJSON())
    definition = definition.get("source_crs", definition)
    if "components" in definition:
        vertical = definition["components"][1]
        return str(vertical.get("source_crs", vertical)["name"])
    return ELLIPSOIDAL if len(definition["coordinate_system"]["axis"]) > 2 else ""


def holding(log: Log, crs: QgsCoordinateReferenceSystem, held: str) -> QgsCoordinateReferenceSystem:
    """`crs` for a layer whose Z is `held` (empty: not known); in 2D if it would claim another Z."""
    claimed = heights_of(crs)
    if claimed in ("", held):
        if held not in ("", claimed, ELLIPSOIDAL):
            log.info(tr("Z is kept as it is: {heights}.", heights=held))
        return crs
    log.warn(
        tr(
            "The target CRS would label Z as “{claimed}”, but Z is “{held}” and is not converted. "
            "So the result has only that CRS's horizontal part. If Z is such a height already, "
            "give the result the whole CRS with “Assign projection”.",
            claimed=tr(claimed),
            held=tr(held) if held else tr("as in the source, whose CRS does not say"),
        )
    )
    reference = _reference(crs)
    reference.DemoteTo2D(None)
    code = reference.GetAuthorityCode(None)
    if code:
        return QgsCoordinateReferenceSystem(f"{reference.GetAuthorityName(None)}:{code}")
    return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2_2019"]))


def check_ellipsoidal(log: Log, crs: QgsCoordinateReferenceSystem) -> None:
    """For a tool that takes Z for an ellipsoidal height: warn if the layer's CRS says otherwise."""
    if heights_of(crs) not in ("", ELLIPSOIDAL):
        log.warn(
            tr(
                "Z is taken as an ellipsoidal height, but the layer's CRS says that it is "
                "“{heights}”, which differs by up to 100 m. Check which it is.",
                heights=heights_of(crs),
            )
        )


def _epoch(
    log: Log,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    same_datum: bool,
    timed: bool,
) -> float:
    """The result's epoch, or NaN. `timed` is whether the shift was computed for an epoch."""
    given, asked = source.coordinateEpoch(), target.coordinateEpoch()
    epoch = asked if timed and math.isnan(given) else given
    if timed:
        log.info(tr("The shift is computed for the epoch {epoch:.2f}.", epoch=epoch))
    elif math.isfinite(given) and not same_datum:
        log.warn(
            tr(
                "The layer's coordinates are for the epoch {epoch:.2f}, but this shift takes no "
                "account of it, and the result has none. Plates move by 2 to 7 cm a year: for "
                "centimetres, give parameters for that epoch as a custom shift.",
                epoch=given,
            )
        )
    kept = epoch if same_datum or (timed and target.isDynamic()) else math.nan
    if math.isfinite(asked) and asked != kept and not (timed and asked == epoch):
        log.warn(
            tr(
                "The points are not moved to the target CRS's epoch, {epoch:.2f}, so the result "
                "is not labelled with it.",
                epoch=asked,
            )
        )
    return kept


def _reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    """By its code where it has one: QGIS 3.22 keeps a compound CRS's code, but not its WKT."""
    return reference_of(crs.authid() if crs.authid().startswith("EPSG:") else wkt_of(crs))
