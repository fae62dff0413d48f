"""What the algorithms that turn one layer into one layer have in common."""

from __future__ import annotations

from qgis.core import QgsProcessingOutputString

from ...core.chain import Chain
from ...core.i18n import tr
from ..base import Algorithm, Group, Results
from ..bridge.crs.alignment import align
from ..bridge.crs.shifts import ShiftChoice, datum_shift
from ..bridge.crs.systems import System
from ..bridge.geometry.transform import transform_layer
from ..bridge.layers import Layer
from ..bridge.run import Run


class Transform(Algorithm):
    GROUP = Group.TRANSFORM

    def add_input(self) -> None:
        self.add_layer(
            "INPUT",
            tr("Input layer"),
            tr("Points, lines or polygons. The layer's CRS must be set, and must be its true one."),
        )

    def add_mixed_zones(self) -> None:
        self.add_flag(
            "MIXED_ZONES",
            tr("Mixed zones: read each vertex's zone from its prefix"),
            tr(
                "For a layer whose eastings begin with different zone numbers. Its CRS then gives "
                "only the datum and the zone width."
            ),
            advanced=True,
        )

    def add_result(self, label: str) -> None:
        self.add_sink(
            "OUTPUT", label, tr("The same features and attributes, with the new coordinates.")
        )
        self.addOutput(QgsProcessingOutputString("OUTPUT_CRS", tr("Output CRS")))
        self.addOutput(QgsProcessingOutputString("PIPELINE", tr("PROJ pipeline")))


def transform(
    run: Run,
    layer: Layer,
    to_geodetic: Chain,
    target: System,
    from_geodetic: Chain,
    choice: ShiftChoice | None = None,
) -> Results:
    """Source grid⁻¹, the datum shift if there is a `choice` of one, and the target grid."""
    shift = datum_shift(run, choice, layer.system, target, layer.place) if choice else Chain()
    chain, with_height = to_geodetic + shift + from_geodetic, bool(choice and choice.with_height)
    output = transform_layer(run, layer, chain, target, with_height=with_height)
    align(run, layer.system, shift, [target], layer.place)
    return {
        "OUTPUT": output,
        "OUTPUT_CRS": target.identifier,
        "PIPELINE": chain.pipeline(with_height=with_height),
    }
