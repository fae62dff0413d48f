"""Running a chain over batches of features, and keeping count of whatever went wrong."""

from __future__ import annotations

import numpy as np

from ....core.approximation import Approximation, Box, approximate, largest_gap
from ....core.arrays import Bools, ramps
from ....core.chain import Chain, Vertices
from ....core.errors import InputError
from ....core.i18n import tr, trn
from ....core.projection import DOMAIN
from ..features.batches import Batch
from ..features.fields import ids_of
from ..features.wkb import PackedGeometries
from ..log import Log, Tally

FIT_TOLERANCE = 1e-7  # metres, when a polynomial is fitted
BATCH_TOLERANCE = 1e-6  # metres, when it is checked on each batch
_WORTH_FITTING = 30_000  # vertices in the first batch
_WORTH_WATCHING = 16  # vertices to a feature: its watches cost five exact ones
_CHECKED = 256  # vertices in each batch

# The vertices, the features that each watch flagged, and those that failed.
Moved = tuple[Vertices, list[Bools], Bools]


class Mover:
    """Moves the vertices of one layer, batch by batch. Call `finish` after the last one."""

    def __init__(self, chain: Chain, log: Log, *, with_height: bool = False) -> None:
        self._chain, self._log, self._with_height = chain, log, with_height
        self._flagged = [0] * len(chain.watches)
        self._failed = Tally()
        self._moved, self._unknown = 0, False
        self._may_fit: tuple[Box, float] | None = None
        self._approximation: Approximation | None = None
        self._unit = 1.0

    def allow_approximation(self, box: Box | None, unit: float) -> None:
        """Let a large layer within `box` take a polynomial; `unit` is the target's, in metres.

        There is one polynomial for the whole layer, so that a vertex which two features share
        comes out the same to the last bit, whichever batches they fall in.
        """
        if box and not self._with_height:
            # Formats round their extents, which would leave the outermost vertices out.
            self._may_fit, self._unit = (box.widened(0.001), FIT_TOLERANCE / unit), unit

    def move(self, batch: Batch) -> tuple[Vertices, Bools]:
        """The batch's vertices at the end of the chain, and which features failed."""
        packed = batch.packed
        vertices = packed.vertices(with_height=self._with_height)
        if self._may_fit:
            if len(vertices.east) >= max(_WORTH_FITTING, _WORTH_WATCHING * len(packed.sizes)):
                self._approximation = approximate(self._chain, *self._may_fit)
            self._may_fit = None
        moved, flags, failed = self._approximately(packed, vertices) or self._exactly(
            packed, vertices
        )

        failed = failed | packed.unknown
        self._unknown |= bool(packed.unknown.any())
        self._failed.add(ids_of(batch.features, failed))
        self._moved += int(np.count_nonzero((packed.sizes > 0) & ~failed))
        self._flagged = [n + int(flag.sum()) for n, flag in zip(self._flagged, flags)]
        return moved, failed

    def finish(self, consequence: str | None = None, *, whole_layer: bool = True) -> None:
        """Give the warnings, or fail if no feature of a `whole_layer` could be moved.

        `consequence` says what became of failed features, if not that they lost their geometry.
        """
        doubts = self._chain.warnings(self._flagged)
        if self._failed.count:
            failure = trn(
                "{n} feature could not be transformed (id {ids}).",
                "{n} features could not be transformed (ids {ids}).",
                self._failed.count,
                ids=self._failed,
            )
            cause = tr(
                "A coordinate is not a number or lies outside what the CRS or the operation "
                "covers, which for Gauss–Krüger is {limit}° from the central meridian. Check the "
                "coordinates, the layer's CRS and the zone.",
                limit=DOMAIN,
            )
            if self._unknown:
                cause = tr(
                    "The layer has a type of geometry that this plugin cannot read. Turn it into "
                    "lines with “Segmentize by maximum distance”."
                )
            if whole_layer and not self._moved:
                raise InputError(" ".join([failure, cause, *doubts]))
            consequence = consequence or tr("Such features are kept without geometry.")
            doubts.append(f"{failure} {cause} {consequence}")
        for doubt in doubts:
            self._log.warn(doubt)

    def _exactly(self, packed: PackedGeometries, vertices: Vertices) -> Moved:
        moved, flags = self._chain.apply_watching(vertices)
        return (
            moved,
            [packed.any_vertex(flag) for flag in flags],
            packed.any_vertex(~moved.finite()),
        )

    def _approximately(self, packed: PackedGeometries, vertices: Vertices) -> Moved | None:
        """By the polynomial; None if the batch leaves its box or shows it to be off."""
        approximation, present = self._approximation, packed.sizes > 0
        if approximation is None or not present.any():
            return None
        (west, east), (south, north) = packed.ranges(vertices.east), packed.ranges(vertices.north)
        first = vertices.take(packed.starts[present])
        probes = Vertices.of(
            [first.east, west, west, east, east], [first.north, south, north, south, north]
        )
        if not approximation.box.holds(probes.east, probes.north).all():
            return None
        moved = approximation.apply(vertices)
        checked = np.linspace(0, len(moved.east) - 1, _CHECKED).astype(np.int64)
        gap = largest_gap(moved.take(checked), self._chain.apply(vertices.take(checked)))
        if not gap * self._unit <= BATCH_TOLERANCE:
            return None
        # Within its box a polynomial fails nowhere, and a NaN is in no box.
        return moved, self._flags(packed, vertices, probes), np.zeros_like(present)

    def _flags(self, packed: PackedGeometries, vertices: Vertices, probes: Vertices) -> list[Bools]:
        """The features that each watch flags, with few exact vertices.

        `probes` are each feature's first vertex and the four corners of its bounding box. A flagged
        vertex settles the matter, and so does a clear box; other features are judged in full.
        """
        present = packed.sizes > 0
        flags, unsettled = [], np.zeros(len(present), dtype=bool)
        for verdict in self._chain.watch(probes):
            rows = verdict.reshape(5, -1)
            flags.append(np.zeros(len(present), dtype=bool))
            flags[-1][present] = rows[0]
            unsettled[present] |= rows.any(axis=0) & ~rows[0]
        if unsettled.any():
            sizes = packed.sizes[unsettled]
            owners = np.repeat(unsettled.nonzero()[0], sizes)
            chosen = packed.starts[owners] + ramps(sizes)
            for flag, judged in zip(flags, self._chain.watch(vertices.take(chosen))):
                flag[owners[judged]] = True
        return flags
