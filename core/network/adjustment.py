"""Adjusting a survey: from pointings and known points to places, heights, errors and tests."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Callable, NamedTuple

import numpy as np

from ..angles import RHO
from ..arrays import Bools, Floats, Ints, Pairs, Values
from ..errors import InputError
from ..i18n import tr
from .anchors import Anchors, anchor_heights, anchor_plane
from .blunders import Finding, find_blunders, solve_without
from .fit import Fit, Solver
from .heights import HeightSolver
from .measurements import Kind, Measurements
from .observations import NOWHERE, Point, Pointing, Role, Sigmas
from .ordering import Pulse
from .plane import PlaneSolver
from .reduction import Reduction
from .verdicts import refuse_unsolved


class Residual(NamedTuple):
    """A measurement in degrees or metres, with what is small in arc-seconds or metres."""

    station: Values
    target: Values
    backsight: Values
    kind: Values
    value: Values
    sigma: Values
    reduction: Values  # to the plane
    v: Values  # adjusted − measured − reduction
    w: Values
    r: Values
    suspect: Values
    used: Values


@dataclass
class Adjusted:
    """The plane network, or the heights, solved and tested."""

    names: Sequence[str]
    measured: Measurements  # without an assumed bearing
    anchors: Anchors
    fit: Fit
    findings: list[Finding]

    @property
    def sigma0(self) -> float:
        return self.fit.sigma0

    @property
    def redundancy(self) -> int:
        return self.fit.redundancy

    @property
    def is_heights(self) -> bool:
        return bool(self.measured.kind[0] == Kind.DH)

    @property
    def used(self) -> Bools:
        return self.fit.used[: len(self.measured.kind)]

    @cached_property
    def solved(self) -> Bools:
        """The points that it gives values to."""
        known = self.anchors.fixed & (np.arange(len(self.names)) != self.anchors.assumed)
        return np.isfinite(self.fit.values) & ~known

    @cached_property
    def suspects(self) -> Bools:
        rows = [row for finding in self.findings for row in finding.rows]
        return np.isin(np.arange(len(self.measured.kind)), rows)

    def names_of(self, points: Iterable[int]) -> list[str]:
        return [self.names[point] for point in points]

    def residual_columns(self) -> Residual:
        measured, fit, real = self.measured, self.fit, slice(len(self.measured.kind))
        unit = np.where(measured.kind < Kind.DISTANCE, RHO, 1.0)
        return Residual(
            *measured[1:4],
            measured.kind,
            np.where(unit == 1, measured.value, np.degrees(measured.value)),
            measured.sigma * unit,
            fit.reductions[real] * unit,
            fit.v[real] * unit,
            fit.w[real],
            fit.r[real],
            self.suspects,
            self.used,
        )


@dataclass
class Adjustment:
    """Covariances are those of the given σ, for north and east."""

    names: list[str]
    given: Pairs  # by point; no rough places
    given_heights: Floats
    assumptions: list[str] = field(default_factory=list)  # made to hold the network, in words
    plane: Adjusted | None = None  # None if nothing of the kind was measured
    heights: Adjusted | None = None

    @property
    def parts(self) -> list[Adjusted]:
        return [part for part in (self.plane, self.heights) if part]

    @cached_property
    def places(self) -> dict[str, complex]:
        """Of the fixed and the solved points."""
        places = zip(self.names, self.plane.fit.values.tolist() if self.plane else ())
        return {name: place for name, place in places if place == place}

    def joint_covariance(self, names: Sequence[str]) -> Floats:
        """Of north and east of each of a few solved points in turn."""
        fit = self.parts[0].fit
        firsts = fit.unknowns[[self.names.index(name) for name in names]]
        return fit.datum.covariance((firsts[:, None] + np.arange(2)).ravel())

    @cached_property
    def residual_columns(self) -> Residual:
        """As arrays, with numbers for points: in the table's order, but height differences last."""
        parts = (part.residual_columns() for part in self.parts)
        return Residual._make(map(np.concatenate, zip(*parts)))

    def residuals(self, rows: Ints | slice = slice(None)) -> list[Residual]:
        columns, names = self.residual_columns, np.array([*self.names, ""], object)
        kinds = np.array(list(Kind), object)[columns.kind]
        named = (*(names[points] for points in columns[:3]), kinds, *columns[4:])
        return list(map(Residual, *(column[rows].tolist() for column in named)))


def adjust(
    pointings: Sequence[Pointing],
    points: Mapping[str, Point],
    sigmas: Sigmas = Sigmas(),  # noqa: B008
    reduction: Reduction = Reduction(),  # noqa: B008
    *,
    exclude_suspects: bool = False,
    unused: Sequence[str] = (),
    progress: Callable[[float], None] = lambda share: None,
) -> Adjustment:
    """Solve all that can be solved; if that is nothing, refuse with the reasons.

    `unused` are known points that no pointing names. `progress` may raise, to cancel.
    """
    names, measured = Measurements.of(pointings, sigmas)
    if not (measured.sigma > 0).all():
        raise InputError(tr("A standard error must be above zero. Correct it."))
    listed = [points.get(name, Point()) for name in names]
    given = np.array([NOWHERE if point.role is Role.NEW else point.place for point in listed])
    heights = np.array([point.height for point in listed], float)
    result = Adjustment(names, given.astype(complex), heights.copy())
    pulse, warn = _pulse(progress, len(names)), result.assumptions.append
    pulse()
    site, levelled = reduction.site_height(points), measured.kind == Kind.DH

    def solved(rows: Measurements, anchors: Anchors, solver: Solver) -> Adjusted:
        return Adjusted(names, rows, anchors, *_tested(solver, exclude_suspects))

    with np.errstate(all="ignore"):
        if levelled.any():
            rows = measured.take(levelled)
            anchors = anchor_heights(names, listed, rows, site, warn)
            result.heights = solved(rows, anchors, HeightSolver(rows, *anchors[:3], pulse))
            if anchors.assumed < 0:
                heights = np.where(result.heights.solved, result.heights.fit.values, heights)
        heights[np.isnan(heights) | (reduction.height is not None)] = site
        if not levelled.all():
            rows = measured.take(~levelled)
            anchors, all_rows = anchor_plane(names, listed, rows, unused, warn)
            solver = PlaneSolver(all_rows, *anchors[:3], heights, reduction, pulse)
            result.plane = solved(rows, anchors, solver)
    refuse_unsolved(result)
    return result


def _tested(solver: Solver, exclude_suspects: bool) -> tuple[Fit, list[Finding]]:
    everything = np.arange(len(solver.measured.kind))
    fit = solver.solve(everything >= 0)
    findings = find_blunders(solver, fit)
    # Suspects that cannot be told apart go together, unless a point would go with them.
    every = [row for finding in findings for row in finding.rows]
    lone = [finding.rows[0] for finding in findings if len(finding.rows) == 1]
    for rows in filter(None, (every, lone) if exclude_suspects else ()):
        rest = solve_without(solver, fit, ~np.isin(everything, rows))
        if rows == lone or len(rest.lost) <= len(fit.lost):
            return rest, findings
    return fit, findings


def _pulse(progress: Callable[[float], None], size: int) -> Pulse:
    """The number of passes is not known ahead, so the share only nears 1."""
    beats, usual = 0, 10 + size / 100

    def pulse() -> None:
        nonlocal beats
        beats += 1
        progress(-math.expm1(-beats / usual))

    return pulse
