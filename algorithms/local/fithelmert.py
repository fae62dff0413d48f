from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingOutputString

from ...core.i18n import mark, tr, trn
from ...core.local.helmert_fit import fit_helmert
from ...core.local.names import join, repeated
from ..base import Results
from ..bridge.features.layers import Layer
from ..bridge.inputs.first_choice import layers_on_offer
from ..bridge.run import Run
from .control_points import ControlPoints, read_points
from .fitting import POINTS, Fitting, as_given, listing


class FitHelmert(Fitting):
    ID = "fithelmert"
    TITLE = mark("Fit a datum shift to common points")
    REPORT_TITLE = mark("Datum shift from common points")
    HELP = mark(
        "Finds the 7 or 3 Helmert parameters between two datums by least squares, from two point "
        "layers joined by name.\n\n"
        "The result goes into “Shift datum” as its custom shift parameters, in the coordinate "
        "frame convention, from the source layer's datum to the target's.\n\n"
        "Heights are not needed. Parameters from a small area hold only there; judge them by the "
        "leave-one-out error."
    )
    KEYWORDS = (
        "helmert, bursa-wolf, seven parameters, towgs84, least squares, control points, "
        "гельмерт, семь параметров, параметры перехода, подбор, общие точки, мнк, "
        "преобразование, трансформация, датум"
    )

    def declare(self) -> None:
        layers = (("INPUT", tr("Source points")), ("TARGET", tr("Target points")))
        for (name, label), names in zip(layers, (tr("Source names"), tr("Target names"))):
            self.add_layer(name, label, tr("Points in any CRS on their datum."), POINTS)
            explanation = tr("Points with the same name in both layers are taken for one.")
            self.add_field(f"{name}_FIELD", names, explanation, name, usual="name")
        for (name, _), layer in zip(layers, layers_on_offer(points=True)):
            self.parameterDefinition(name).setGuiDefaultValueOverride(layer.id())
        self.add_choice(
            "MODEL",
            tr("Model"),
            tr(
                "Seven parameters need at least 3 points with heights or 4 without, not on one "
                "line. Three parameters need 2."
            ),
            [tr("7 parameters: translation, rotation and scale"), tr("3 parameters: translation")],
        )
        self.add_flag(
            "USE_Z",
            tr("Use Z as ellipsoidal heights"),
            tr(
                "Where both layers have Z. Turn this off for heights above sea level: only the "
                "plan positions are then fitted."
            ),
            default=True,
        )
        self.add_exclusion()
        self.addOutput(QgsProcessingOutputString("HELMERT", tr("Shift parameters")))
        self.add_findings()

    def execute(self, run: Run) -> Results:
        source, target = run.layer(), run.layer("TARGET")
        ours, theirs = _joined(run, source, target)
        if source.crs == target.crs and np.array_equal(ours.on_map[:2], theirs.on_map[:2]):
            run.warn(
                tr(
                    "The source and the target are the same points in the same CRS, so there is no "
                    "shift to find. Choose the layer that has them on the other datum."
                )
            )
        with_height = _has_heights(run, ours, theirs)
        fit = fit_helmert(
            (source.system.ellipsoid, ours.geodetic),
            (target.system.ellipsoid, theirs.geodetic),
            run.choice("MODEL", (7, 3)),
            with_height=with_height,
            exclude=run.flag("EXCLUDE_SUSPECTS"),
        )
        helmert = fit.adjustment.model
        heights = tr("not used, so the parameters are for plan positions alone")
        if with_height:
            heights = tr("used, so in “Shift datum” turn on “Z is an ellipsoidal height”")
        facts = [
            (tr("Source CRS"), source.system.name),
            (tr("Target CRS"), target.system.name),
            (tr("Heights"), heights),
            (tr("Shift parameters (m, ″, ppm; coordinate frame)"), helmert.shown()),
        ]
        for label, value in facts[2:]:
            run.info(f"{label}: {value}")
        given = [
            as_given(tr("source"), source, ours, heights=with_height),
            as_given(tr("target"), target, theirs, heights=with_height),
        ]
        return {"HELMERT": helmert.text(), **self.findings(run, fit, source, ours, given, facts)}


def _joined(run: Run, source: Layer, target: Layer) -> tuple[ControlPoints, ControlPoints]:
    ours = read_points(run, source, source.to_geodetic(), run.text("INPUT_FIELD"), named=True)
    theirs = read_points(run, target, target.to_geodetic(), run.text("TARGET_FIELD"), named=True)
    pairs = join(ours.names, theirs.names)
    _list_unjoined(run, source, pairs.only_first, repeated(ours.names))
    _list_unjoined(run, target, pairs.only_second, repeated(theirs.names))
    return ours.take(pairs.first), theirs.take(pairs.second)


def _list_unjoined(run: Run, layer: Layer, unmatched: list[str], duplicates: list[str]) -> None:
    if unmatched:
        run.warn(
            trn(
                "{n} name in “{layer}” is unmatched, so its point is left out: {names}. Check the "
                "spelling.",
                "{n} names in “{layer}” are unmatched, so their points are left out: {names}. "
                "Check the spelling.",
                len(unmatched),
                layer=layer.name,
                names=listing(run, unmatched),
            )
        )
    if duplicates:
        run.warn(
            trn(
                "{n} name in “{layer}” is a duplicate, so its points are left out: {names}. Give "
                "each point its own name.",
                "{n} names in “{layer}” are duplicates, so their points are left out: {names}. "
                "Give each point its own name.",
                len(duplicates),
                layer=layer.name,
                names=listing(run, duplicates),
            )
        )


def _has_heights(run: Run, ours: ControlPoints, theirs: ControlPoints) -> bool:
    heights = np.stack([ours.geodetic.height, theirs.geodetic.height])
    known = np.isfinite(heights)
    # Drawings give every point a Z of 0, which is no height.
    if not (run.flag("USE_Z") and known.any(axis=1).all() and heights[known].any()):
        return False
    if not known.all():
        run.warn(
            tr("Some points have no Z, so no heights are used. Give them heights, or remove them.")
        )
    return bool(known.all())
