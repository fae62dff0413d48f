"""What the algorithms that read or make points in space have in common."""

from __future__ import annotations

from qgis.core import QgsProcessing

from ...core.i18n import tr
from ..base import Algorithm, Group

_POINTS = QgsProcessing.SourceType.TypeVectorPoint


class SpaceAlgorithm(Algorithm):
    GROUP = Group.SPACE

    def add_points(self) -> None:
        self.add_layer(
            "INPUT",
            tr("Point layer"),
            tr("Points in any CRS. Z is the height above the ellipsoid; without Z it is 0."),
            _POINTS,
        )

    def add_table(self) -> None:
        self.add_layer(
            "INPUT",
            tr("Input table"),
            tr("A table or layer with a row for each point. Its own geometry is not used."),
            QgsProcessing.SourceType.TypeVector,
        )

    def add_same_points(self, label: str) -> None:
        self.add_sink("OUTPUT", label, tr("The same points, with the new fields."), _POINTS)

    def add_new_points(self) -> None:
        self.add_sink(
            "OUTPUT",
            tr("Points"),
            tr("A point for each row, with its attributes. Z is the height above the ellipsoid."),
            _POINTS,
        )
