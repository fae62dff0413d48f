"""The CRSs of a key: the one to choose shifts by, and the one to label layers with."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
)

from ...core.approximation import Box, largest_gap
from ...core.chain import Vertices
from ...core.errors import InputError
from ...core.local.key import SAME_PLACE, Footing, Key
from ..bridge.crs import projjson
from ..bridge.crs.key_crs import definition_of, geographic_definition
from ..bridge.crs.operations import run_transform
from ..bridge.crs.saved import find_saved
from ..bridge.crs.systems import System, is_on_earth


def geographic_system(footing: Footing) -> System:
    """Latitude and longitude on a key's datum, with its own shift."""
    return System(projjson.write(geographic_definition(footing)))


class KeySystems:
    def __init__(self, key: Key) -> None:
        self.key = key
        self.geographic = geographic_system(key.footing)

    @cached_property
    def local(self) -> System | None:
        """The CRS of the local coordinates; None if QGIS holds none that does what the key does."""
        saved = find_saved(self.key.name)
        try:
            # Of several saved systems with one key, QGIS would take the first, whatever its name.
            if saved and saved.key and saved.key.matches(self.key):
                crs = saved.crs
            else:
                crs = projjson.write(definition_of(self.key))
            # One that QGIS has "identified" may be on the right datum, but without the key's shift.
            true = self.is_local(crs) and System(crs).shares_shift(self.geographic)
        except (InputError, RuntimeError):  # an older PROJ or GDAL has no derived CRSs
            return None
        return System(crs) if true else None

    @property
    def frame(self) -> System:
        """The CRS that shifts are chosen for: QGIS's choice depends on a CRS's area of use."""
        return self.local or self.geographic

    def is_local(self, crs: QgsCoordinateReferenceSystem) -> bool:
        """Whether QGIS, given `crs`, has the key's datum and puts points where the key does."""
        if not is_on_earth(crs):
            return False
        system, places = System(crs), self.key.probes()
        # A CRS that has lost the key's shift is still the key's; one with another shift is not.
        is_alike = system.shares_shift if system.is_bound else system.shares_datum
        if not is_alike(self.geographic):
            return False
        start = system.geographic
        transform = QgsCoordinateTransform(start.crs, crs, QgsCoordinateTransformContext())
        by_qgis = run_transform(transform, start.from_geodetic().apply(places))
        return largest_gap(by_qgis, self.key.from_geodetic().apply(places)) < SAME_PLACE

    def place(self, box: Box | None) -> Vertices | None:
        """The geodetic coordinates of the middle of some local ones."""
        place = box and self.key.to_geodetic().apply(box.lattice(np.zeros(1)))
        return place if place and place.finite().all() else None
