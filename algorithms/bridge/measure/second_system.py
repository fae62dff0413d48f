"""Measuring a layer in a second CRS, for comparison."""

from __future__ import annotations

import numpy as np

from ....core.chain import Chain, Vertices
from ....core.i18n import tr, trn
from ....core.measure.paths import Paths, Sizes
from ..crs.automatic_shift import automatic_shift
from ..crs.systems import System
from ..feature_lists import ids_of
from ..geometry.batches import Batch
from ..geometry.moving import Mover
from ..layers import Layer
from ..log import Tally
from ..run import Run
from .geodesics import on_ellipsoid


class SecondSystem:
    """Call `finish` after the last batch."""

    def __init__(self, run: Run, layer: Layer, system: System) -> None:
        self.system, self._run, self._torn = system, run, Tally()
        self._onward = _way_to(run, layer, system)
        self._mover = Mover(layer.system.to_geodetic() + self._onward, run)

    def measure(self, flat: Batch, paths: Paths, places: Vertices) -> Sizes:
        moved = self._mover.move(flat)[0]
        if self.system.is_geographic:
            return on_ellipsoid(self.system.ellipsoid, paths, moved)
        sizes = paths.on_plane(moved.east * self.system.unit, moved.north * self.system.unit)
        if self.system.projection:  # its domain has no cut
            return sizes
        torn = paths.torn(places, moved, self._onward)
        self._torn.add(ids_of(flat.features, torn))
        return Sizes(*np.where(torn, np.nan, sizes))

    def finish(self) -> None:
        self._mover.finish(tr("They have no values in the second CRS."), whole_layer=False)
        if self._torn.count:
            self._run.warn(
                trn(
                    "{n} feature (id {ids}) crosses the edge of the second CRS's map, such as "
                    "180°, and has no values there. Choose a CRS that is whole in that place.",
                    "{n} features (ids {ids}) cross the edge of the second CRS's map, such as "
                    "180°, and have no values there. Choose a CRS that is whole in that place.",
                    self._torn.count,
                    ids=self._torn,
                )
            )


def _way_to(run: Run, layer: Layer, second: System) -> Chain:
    """From the layer's geodetic coordinates to those in which `second` is measured."""
    shift = automatic_shift(run, layer.system, second, layer.place)
    if shift is None:
        shift = Chain()
        run.warn(
            tr(
                "No datum shift from {source} to {target} is known, so the values in the second "
                "CRS take latitude and longitude as they are, and may be off by 100 ppm or so. For "
                "exact ones, run “Shift datum” with your own parameters and measure its result.",
                source=layer.system.base_name,
                target=second.base_name,
            )
        )
    onward = Chain() if second.is_geographic else second.from_geodetic()
    return shift + onward
