"""Polynomials that stand in for a chain over one box, for layers of very many vertices.

A change of zone is an analytic map of the complex plane, which one complex polynomial follows at a
tenth of the cost. Any other smooth chain takes a polynomial in two variables. A fit is used only
if it proves itself on points that it was not fitted to.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable, NamedTuple

import numpy as np

from .arrays import Bools, Floats, blockwise
from .chain import Chain, Vertices
from .series import horner

Formula = Callable[[Floats, Floats], Any]  # from the box's own coordinates to east + i·north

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

    def local(self, east: Floats, north: Floats) -> tuple[Floats, Floats]:
        """Coordinates about the centre, within ±1, on one scale so that angles are kept."""
        factor = 2 / max(self.east - self.west, self.north - self.south)
        return (
            (east - (self.west + self.east) / 2) * factor,
            (north - (self.south + self.north) / 2) * factor,
        )


class Approximation(NamedTuple):
    """A chain at height 0, valid inside `box`."""

    box: Box
    formula: Formula

    def apply(self, vertices: Vertices) -> Vertices:
        east, north = blockwise(self._evaluate, vertices.east, vertices.north)
        return Vertices(east, north, vertices.height)

    def _evaluate(self, east: Floats, north: Floats) -> tuple[Floats, Floats]:
        return self.formula(*self.box.local(east, north))


def approximate(chain: Chain, box: Box, tolerance: float) -> Approximation | None:
    """The cheapest polynomial within `tolerance` (in the target's units) of `chain`, if any."""
    if not (np.isfinite(box).all() and box.east > box.west and box.north > box.south):
        return None
    nodes, checks = box.lattice(_FIT_NODES), box.lattice(_CHECK_NODES)
    values, expected = chain.apply(nodes), chain.apply(checks)
    if not (values.finite().all() and expected.finite().all()):
        return None
    for formula in _fits(*box.local(nodes.east, nodes.north), values.east + 1j * values.north):
        candidate = Approximation(box, formula)
        if largest_gap(candidate.apply(checks), expected) <= tolerance:
            return candidate
    return None


def largest_gap(one: Vertices, other: Vertices) -> float:
    """The greatest distance between matching vertices; NaN if any is not finite."""
    return float(np.hypot(one.east - other.east, one.north - other.north).max(initial=0.0))


def _fits(u: Floats, v: Floats, values: Any) -> Iterator[Formula]:
    for degree in _DEGREES:
        yield _conformal(_least_squares([(u + 1j * v) ** k for k in range(degree + 1)], values))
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


def _conformal(coefficients: Any) -> Formula:
    def formula(u: Floats, v: Floats) -> tuple[Floats, Floats]:
        z = np.empty(len(u), dtype=np.complex128)
        z.real, z.imag = u, v
        w = horner(coefficients, z)
        return w.real, w.imag

    return formula


def _general(table: Any) -> Formula:
    size = len(table)
    east, north = (
        [row[: size - i] for i, row in enumerate(part.tolist())]
        for part in (table.real, table.imag)
    )

    def evaluate(rows: list[list[float]], u: Floats, v: Floats) -> Floats:
        return horner([*(horner(row, v) for row in rows[:-1]), rows[-1][0]], u)

    return lambda u, v: (evaluate(east, u, v), evaluate(north, u, v))
