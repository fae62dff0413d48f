"""Applying arrays, with an entry for each feature, to a batch's list of features."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsFeature

from ...core.arrays import Bools
from .fields import attribute_rows


def ids_of(features: Sequence[QgsFeature], which: Bools) -> Iterator[int]:
    return (features[index].id() for index in which.nonzero()[0].tolist())


def append_attributes(features: Sequence[QgsFeature], columns: Sequence[Any]) -> None:
    """Give each feature its row of `columns`, after the attributes that it has."""
    for feature, row in zip(features, attribute_rows(*columns)):
        feature.setAttributes(feature.attributes() + row)
