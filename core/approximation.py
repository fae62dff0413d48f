"""Polynomials that stand in for a chain over one box, for layers of very many vertices.

A change of zone is an analytic map of the complex plane, which one complex polynomial follows at a
tenth of the cost. Any other smooth chain takes a polynomial in two variables. A fit is used only
if it proves itself on points that it was not fitted to.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import Any, Callable, NamedTuple

import numpy as np

from .arrays import Bools, Floats, Pairs, blockwise, paired
from .chain import Chain, Vertices
from .series import horner

Formula = Callable[[Pairs], Pairs]  # from the box's own coordinates to east + i·north

_FIT_NODES = np.cos(np.linspace(0, np.pi, 15))  # Chebyshev's, which keep the error level
_CHECK_NODES = np.cos(np.linspace(0, np.pi, 40))
_DEGREES = range(3, 12)  # above these the exact chain is as fast


class Box(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    def holds(self, east: Floats, north: Floats) -> Bools:
        return (
            (east >= self.west)
            & (east <= self.east)
            & (north >= self.south)
            & (north <= self.north)
        )

    def widened(self, share: float) -> Box:
        across, along = share * (self.east - self.west), share * (self.north - self.south)
        return Box(self.west - across, self.south - along, self.east + across, self.north + along)

    def lattice(self, nodes: Floats) -> Vertices:
        """The points at every pair of `nodes`, which run from −1 to 1 across the box."""
        share = (nodes + 1) / 2
        east = self.west + share * (self.east - self.west)
        north = self.south + share * (self.north - self.south)
        return Vertices.of(*np.meshgrid(east, north))

    def local(self, pairs: Pairs) -> Pairs:
        """east + i·north about the centre, within ±1, on one scale so that angles are kept."""
        z = pairs - complex(self.west + self.east, self.south + self.north) / 2
        z.view(np.float64)[:] *= 2 / max(self.east - self.west, self.north - self.south)
        return z


class Approximation(NamedTuple):
    """A chain at height 0, valid inside `box`."""

    box: Box
    formula: Formula

    def apply(self, vertices: Vertices) -> Vertices:
        # Coordinates stay paired, as geometries hold them: parting them costs as much as the sums.
        pairs = paired(vertices.east, vertices.north)
        (moved,) = blockwise(lambda z: [self.formula(self.box.local(z))], pairs, dtype=complex)
        return Vertices(moved.real, moved.imag, vertices.height)


def approximate(chain: Chain, box: Box, tolerance: float) -> Approximation | None:
    """The cheapest polynomial within `tolerance` (in the target's units) of `chain`, if any."""
    if not (np.isfinite(box).all() and box.east > box.west and box.north > box.south):
        return None
    nodes, checks = box.lattice(_FIT_NODES), box.lattice(_CHECK_NODES)
    values, expected = chain.apply(nodes), chain.apply(checks)
    if not (values.finite().all() and expected.finite().all()):
        return None
    for formula in _fits(box.local(paired(*nodes[:2])), paired(*values[:2])):
        candidate = Approximation(box, formula)
        if largest_gap(candidate.apply(checks), expected) <= tolerance:
            return candidate
    return None


def largest_gap(one: Vertices, other: Vertices) -> float:
    """The greatest distance between matching vertices; NaN if any is not finite."""
    return float(np.hypot(one.east - other.east, one.north - other.north).max(initial=0.0))


def _fits(z: Pairs, values: Pairs) -> Iterator[Formula]:
    u, v = z.real, z.imag
    for degree in _DEGREES:
        yield partial(horner, _least_squares([z**k for k in range(degree + 1)], values))
    for degree in _DEGREES:
        powers = [(i, j) for i in range(degree + 1) for j in range(degree + 1 - i)]
        table = np.zeros((degree + 1, degree + 1), dtype=np.complex128)
        table[tuple(zip(*powers))] = _least_squares([u**i * v**j for i, j in powers], values)
        yield _general(table)


def _least_squares(columns: list[Any], values: Any) -> Any:
    """The columns' coefficients; the first column is the constant one."""
    matrix, mean = np.stack(columns, axis=1), values.mean()
    norms = np.linalg.norm(matrix, axis=0)
    coefficients = np.linalg.lstsq(matrix / norms, values - mean, rcond=None)[0] / norms
    coefficients[0] += mean
    return coefficients


def _general(table: Any) -> Formula:
    size = len(table)
    east, north = (
        [row[: size - i] for i, row in enumerate(part.tolist())]
        for part in (table.real, table.imag)
    )

    def evaluate(rows: list[list[float]], u: Floats, v: Floats) -> Floats:
        return horner([*(horner(row, v) for row in rows[:-1]), rows[-1][0]], u)

    def formula(z: Pairs) -> Pairs:
        u, v = z.real.copy(), z.imag.copy()
        return paired(evaluate(east, u, v), evaluate(north, u, v))

    return formula
