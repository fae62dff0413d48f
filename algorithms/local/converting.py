"""What converting to and from a local system have in common."""

from __future__ import annotations

from ...core.chain import Chain, Vertices
from ...core.steps import Graticule
from ..base import Results
from ..bridge.crs.alignment import align
from ..bridge.crs.shifts import ShiftChoice
from ..bridge.crs.systems import System
from ..bridge.geometry.transform import transform_layer
from ..bridge.layers import Layer
from ..bridge.local.key_systems import KeySystems
from ..bridge.run import Run


def convert(
    run: Run, layer: Layer, chain: Chain, target: System | None, choice: ShiftChoice
) -> Results:
    return {
        "OUTPUT": transform_layer(run, layer, chain, target, with_height=choice.with_height),
        "OUTPUT_CRS": target.identifier if target else "",
        "PIPELINE": chain.pipeline(with_height=choice.with_height),
    }


def check_drawing(
    run: Run,
    systems: KeySystems,
    source: System,
    shift: Chain,
    target: System,
    place: Vertices | None,
) -> None:
    """Say if the project would draw the result off its source, or set the project's operation."""
    if systems.key.footing.shift:
        # QGIS takes such a CRS through WGS 84 even where no shift is due: that too must be checked.
        shift += Chain(Graticule())
    align(run, source, shift, [target], place)
