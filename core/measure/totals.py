"""A layer's total length and area in each system, and the report of their distortions."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ..arrays import Floats
from ..i18n import tr
from ..reports.report import Report, fixed
from .paths import Sizes

_HECTARE = 10_000
_UNDISTORTED = 1e-9  # below this a ratio is only rounding


class Total:
    """One quantity in one system, beside the same features' on the ellipsoid."""

    def __init__(self) -> None:
        self.count = 0
        self.value = self.on_ellipsoid = 0.0
        self.least, self.greatest = math.inf, -math.inf  # of the features' relative distortions

    def add(self, values: Floats, on_ellipsoid: Floats) -> None:
        measured = np.isfinite(values) & np.isfinite(on_ellipsoid)
        values, on_ellipsoid = values[measured], on_ellipsoid[measured]
        self.count += len(values)
        self.value += float(values.sum())
        self.on_ellipsoid += float(on_ellipsoid.sum())
        # A sliver's ratio is one of rounding errors.
        ratios = values[on_ellipsoid >= 1] / on_ellipsoid[on_ellipsoid >= 1] - 1
        self.least = float(ratios.min(initial=self.least))
        self.greatest = float(ratios.max(initial=self.greatest))

    def amount(self, unit: float = 1, decimals: int = 3) -> str:
        return fixed(self.value / unit if self.count else math.nan, decimals)

    def distortion(self) -> list[str]:
        """Cells for the difference, 1:N, ppm, and the range of the features' ppm."""
        difference = self.value - self.on_ellipsoid if self.count else math.nan
        ratio = difference / self.on_ellipsoid if self.on_ellipsoid else math.nan
        fraction = "—"
        if abs(ratio) > _UNDISTORTED:
            fraction = "1:" + fixed(1 / abs(ratio), 2 if abs(ratio) > 0.01 else 0)
        ppm = (fixed(part * 1e6, 1, sign=True) for part in (ratio, self.least, self.greatest))
        return [fixed(difference, sign=True), fraction, *ppm]


class Totals:
    """Totals in several systems, of which the first is the ellipsoid."""

    def __init__(self, names: Sequence[str]) -> None:
        self._names = names
        self._lengths = [Total() for _ in names]
        self._areas = [Total() for _ in names]

    def add(self, systems: Sequence[Sizes]) -> None:
        for sizes, length, area in zip(systems, self._lengths, self._areas):
            length.add(sizes.length, systems[0].length)
            area.add(sizes.area, systems[0].area)

    def report(self, facts: Iterable[tuple[str, str]], warnings: Iterable[str]) -> Report:
        report = Report(tr("Lengths and areas"))
        report.facts(facts)
        for warning in warnings:
            report.warning(warning)
        areas, lengths = self._areas, self._lengths
        if areas[0].count:
            report.heading(tr("Area"))
            amounts = [
                [tr("Total, m²"), *(total.amount() for total in areas)],
                [tr("Total, ha"), *(total.amount(_HECTARE, 4) for total in areas)],
            ]
            self._table(report, areas, amounts, tr("Difference, m²"))
        if lengths[0].count:
            report.heading(tr("Perimeter") if areas[0].count else tr("Length"))
            amounts = [[tr("Total, m"), *(total.amount() for total in lengths)]]
            self._table(report, lengths, amounts, tr("Difference, m"))
            report.paragraph(
                tr(
                    "Differences and distortions are from the same features on the ellipsoid; 1 "
                    "ppm is 1 mm in a kilometre, or 1 m² in a square kilometre. Least and greatest "
                    "are those of single features. Holes are taken out of an area and counted in a "
                    "perimeter."
                )
            )
        else:
            report.paragraph(tr("The layer has no lines or polygons to measure."))
        return report

    def _table(
        self, report: Report, totals: list[Total], amounts: list[list[str]], difference: str
    ) -> None:
        counts = [tr("Features"), *(str(total.count) for total in totals)]
        labels = [difference, tr("Relative distortion"), tr("Distortion, ppm")]
        labels += [tr("Least, ppm"), tr("Greatest, ppm")]
        distortions = zip(labels, [""] * len(labels), *(total.distortion() for total in totals[1:]))
        report.table(["", *self._names], [counts, *amounts, *distortions])
