"""Keys fitted to points whose latitude, longitude and local coordinates are known.

On a given meridian the rest of a key is linear, and has a closed form: with z the projected points
and w the local ones, both as north + i·east about their means, w = b·z for b = Σz̄w / Σ|z|². The
meridian is found by Gauss–Newton steps from the best of a coarse scan.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from ..angles import wrap_longitude
from ..arrays import Bools, Floats
from ..projection import GaussKruger
from .adjustment import Adjustment, find_suspects, require_points
from .key import Footing, Key, Rotation
from .site import site_centre

SEARCH = 15  # degrees to either side of the site in which a meridian is sought
_NOTHING = 2e-9  # a scale difference or a turn that PROJ would round away: 0.1 mm in 50 km
_NUDGE = 0.01  # degrees, for the derivative by the meridian


class CommonPoints:
    """Points in both systems, and keys fitted to any choice of them."""

    def __init__(self, footing: Footing, lat: Floats, lon: Floats, local: Any) -> None:
        require_points(len(lat), 3)
        self.footing, self.lat, self.lon, self.local = footing, lat, lon, local
        self.latitude, self.meridian = site_centre(lat, lon)
        self.everything = np.ones(len(lat), dtype=bool)

    def adjust(self, used: Bools, *, turned: bool, meridian: float | None) -> Adjustment[Key]:
        """The best key, `turned` and scaled or not, on a meridian that is estimated if None."""
        key = self._key(
            used, turned, self._meridian(used, turned) if meridian is None else meridian
        )
        return Adjustment(key, self._residuals(key), self._design(key, meridian is None), used)

    def sound_similarity(self) -> Adjustment[Key]:
        """The similarity on the site's meridian, without the points that contradict it."""
        fit = partial(self.adjust, turned=True, meridian=self.meridian)
        return fit(~find_suspects(fit, len(self.lat)))

    def _meridian(self, used: Bools, turned: bool) -> float:
        def squares(meridian: float) -> float:
            return float(np.sum(self._residuals(self._key(used, turned, meridian))[used] ** 2))

        scan = self.meridian + np.linspace(-SEARCH, SEARCH, 10)
        meridian = min(scan.tolist(), key=squares)
        for _ in range(20):
            key = self._key(used, turned, meridian)
            design = np.concatenate(self._design(key, True)[used])
            norms = np.linalg.norm(design, axis=0)
            solution = np.linalg.lstsq(design / norms, self._residuals(key)[used].ravel(), None)[0]
            last = meridian
            meridian = float(np.clip(meridian - solution[-1] / norms[-1], scan[0], scan[-1]))
            if abs(meridian - last) < (1e-6 if turned else 1e-8):
                break
        return round(float(wrap_longitude(meridian)), 8)

    def _key(self, used: Bools, turned: bool, meridian: float) -> Key:
        latitude = self.latitude if turned else 0.0
        grid = GaussKruger(self.footing.ellipsoid, meridian, origin_latitude=latitude)
        z, w = self._plane(grid)[used], self.local[used]
        centre, scale, rotation = complex(w.mean()), 1.0, None
        if turned:
            about = z - z.mean()
            b = complex(np.vdot(about, w - centre) / np.vdot(about, about)) or 1
            scale = round(abs(b), 13) if abs(abs(b) - 1) > _NOTHING else 1.0
            angle = (
                round(-math.degrees(cmath.phase(b)), 11) if abs(b / abs(b) - 1) > _NOTHING else 0.0
            )
            rotation = Rotation(angle, round(centre.real, 0), round(centre.imag, 0))
            centre = rotation.inverted().turn(centre)
        origin = centre - scale * complex(z.mean())
        north, east = round(origin.real, 6), round(origin.imag, 6)
        grid = replace(grid, scale=scale, false_northing=north, false_easting=east)
        return Key("", self.footing, grid, rotation)

    def _plane(self, grid: GaussKruger) -> Any:
        north, east = grid.forward(self.lat, self.lon)
        return north + 1j * east

    def _residuals(self, key: Key) -> Floats:
        plane = self._plane(key.projection)
        return pairs((key.rotation.turn(plane) if key.rotation else plane) - self.local)

    def _design(self, key: Key, free: bool) -> Floats:
        """By the false northing and easting; then by the scale, angle and meridian if they vary."""
        grid, rotation = key.projection, key.rotation
        plane = self._plane(grid)
        columns = [np.full_like(plane, 1), np.full_like(plane, 1j)]
        if rotation:
            columns.append((plane - complex(grid.false_northing, grid.false_easting)) / grid.scale)
            columns.append((plane - complex(rotation.north, rotation.east)) * -1j * math.pi / 180)
        if free:
            west, east = (
                self._plane(replace(grid, central_meridian=grid.central_meridian + nudge))
                for nudge in (-_NUDGE, _NUDGE)
            )
            columns.append((east - west) / (2 * _NUDGE))
        return pairs(np.stack(columns, axis=1) * (rotation.factor if rotation else 1))


def pairs(plane: Any) -> Floats:
    """Complex coordinates as north and east along a new second axis."""
    return np.stack([plane.real, plane.imag], axis=1)
