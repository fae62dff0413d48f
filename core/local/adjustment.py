"""Least squares on points: standard errors, leave-one-out errors and the search for blunders.

    v   residuals, computed − given: a row of 2 or 3 coordinates for each point
    A   the design matrix, ∂v/∂parameters
    H   the hat matrix A(AᵀA)⁻¹Aᵀ; Hᵢ is the block of point i on its diagonal

Fitted without point i, the model misses it by (I − Hᵢ)⁻¹vᵢ, so nothing need be fitted n times.
"""

from __future__ import annotations

import math
from typing import Callable, Generic, NamedTuple, TypeVar

import numpy as np

from ..arrays import Bools, Floats
from ..errors import InputError
from ..i18n import tr
from ..significance import FALSE_ALARM as FALSE_ALARM  # these two keep their import path
from ..significance import incomplete_beta as incomplete_beta
from ..significance import is_gain

T = TypeVar("T")

_FINEST = 0.0005  # metres: catalogues are rounded to this, so smaller residuals prove nothing
_MOST_SUSPECTS = 20
_THIN = 0.01  # the ratio of width to length below which points count as a line


class Estimate(NamedTuple):
    """One parameter, for a report."""

    label: str
    value: str
    error: str


class Adjustment(Generic[T]):
    """A `model` fitted to the `used` points, with the residuals and the design at all of them.

    `damping` is the weight with which each parameter was also drawn towards zero.
    """

    def __init__(
        self, model: T, residuals: Floats, design: Floats, used: Bools, damping: float = 0.0
    ) -> None:
        self.model, self.residuals, self.used = model, residuals, used
        _, axes, size = design.shape
        rows = design[used].reshape(-1, size)
        # The normal equations would square a condition number that is already 10⁵ on a small site.
        matrix = np.vstack([rows, damping * np.eye(size)])
        norms = np.linalg.norm(matrix, axis=0)
        left, singular, right = np.linalg.svd(matrix / norms, full_matrices=False)
        self._root = right.T / np.maximum(singular, 1e-15) / norms[:, None]  # of (AᵀA)⁻¹
        blocks = left[: len(rows)].reshape(-1, axes, size)

        self.squares = float(np.sum(residuals[used] ** 2))
        self.freedom = len(rows) - float(np.sum(blocks**2))
        self.rms = math.sqrt(self.squares / len(blocks))
        self.sigma = math.sqrt(self.squares / self.freedom) if self.freedom > 0.5 else math.nan

        redundancy = np.eye(axes) - blocks @ blocks.transpose(0, 2, 1)
        indispensable = np.linalg.eigvalsh(redundancy)[:, 0] < 1e-9
        redundancy[indispensable] = np.eye(axes)
        missed = np.linalg.solve(redundancy, residuals[used][..., None])[..., 0]
        missed[indispensable] = np.nan
        self.misses = residuals.copy()  # of each point, by the model fitted without it
        self.misses[used] = missed
        self.leave_one_out = math.sqrt(np.sum(missed**2) / len(missed))

    @property
    def standard_errors(self) -> Floats:
        return self.sigma * np.linalg.norm(self._root, axis=1)

    def dilution(self, design: Floats) -> Floats:
        """The error of new points with this design, as a multiple of `sigma`."""
        return np.linalg.norm(design @ self._root, axis=(1, 2))

    def improves_on(self, simpler: Adjustment[T], tries: int = 1) -> bool:
        """Whether it fits better than chance would let the best of `tries` such fits (F-test)."""
        gained = simpler.freedom - self.freedom
        squares = max(self.squares, self.freedom * _FINEST**2)
        return is_gain(simpler.squares, squares, self.freedom, gained, tries)


def find_suspects(fit: Callable[[Bools], Adjustment[T]], count: int) -> Bools:
    """The points that the others contradict.

    The worst point is set aside several times over, and all up to the last significant gain are
    suspect, so that one blunder cannot hide another.
    """
    current, suspects = fit(np.ones(count, dtype=bool)), np.zeros(count, dtype=bool)
    for _ in range(min(max(count // 3, 1), _MOST_SUSPECTS)):
        gains = np.nan_to_num(np.sum(current.residuals * current.misses, axis=1)) * current.used
        if gains.max() <= 0 or current.freedom < current.residuals.shape[1] + 0.5:
            break
        rest = fit(current.used & (np.arange(count) != gains.argmax()))
        if rest.improves_on(current, tries=int(current.used.sum())):
            suspects = ~rest.used
        current = rest
    return suspects


def spread(points: Floats) -> Floats:
    """The RMS distances of points from their mean along their principal axes, longest first."""
    return np.linalg.svd(points - points.mean(axis=0), compute_uv=False) / math.sqrt(len(points))


def are_collinear(points: Floats) -> bool:
    length, width = spread(points)[:2]
    return bool(width <= _THIN * length)


def require_points(count: int, least: int) -> None:
    if count < least:
        raise InputError(
            tr(
                "Too few common points: {count} can be used, and this model needs at least {least} "
                "to be determined and checked. Add points that are known in both systems.",
                count=count,
                least=least,
            )
        )
