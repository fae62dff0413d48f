"""The key of a local system: a datum, a transverse Mercator grid on it, and a turn of that grid.

Plane coordinates are complex numbers here, north + i·east, so that an argument is a bearing.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..angles import format_dms, format_meridian
from ..approximation import Box, largest_gap
from ..arrays import Bools
from ..chain import Chain, Doubt, Vertices, Watch
from ..datums import DATUMS, Datum
from ..ellipsoid import Ellipsoid
from ..errors import InputError
from ..helmert import Helmert
from ..i18n import localised, tr, trn
from ..projection import GaussKruger
from ..reports.report import fixed
from ..steps import Grid

SAME_PLACE = 1e-4  # metres
_REACH = 350_000.0  # metres from the central meridian: more than half of any 6° zone
_LEAST_MARGIN = 500.0  # metres round a control area


class Footing(NamedTuple):
    """What ties a key to the Earth: a datum, a shift to WGS 84 of the key's own, or both."""

    ellipsoid: Ellipsoid
    epsg: int | None = None  # of the datum's geographic CRS
    shift: Helmert | None = None

    @classmethod
    def on(cls, datum: Datum, shift: Helmert | None = None) -> Footing:
        return cls(datum.ellipsoid, datum.epsg, shift)

    @property
    def datum(self) -> Datum | None:
        """The datum, if it is one that the national standards cover."""
        return next((datum for datum in DATUMS if datum.epsg == self.epsg), None)

    @property
    def datum_name(self) -> str | None:
        """As a key file has it: SK-42, EPSG:4179, or None for a datum known only by its shift."""
        if self.datum:
            return self.datum.name
        return f"EPSG:{self.epsg}" if self.epsg else None

    def matches(self, other: Footing) -> bool:
        same_shift = self.shift == other.shift or bool(
            self.shift and other.shift and self.shift.matches(other.shift)
        )
        return same_shift and self.epsg == other.epsg and self.ellipsoid.matches(other.ellipsoid)

    def require_ellipsoid(self, of_datum: Ellipsoid) -> None:
        if not self.ellipsoid.matches(of_datum):
            raise InputError(
                tr(
                    "The key's ellipsoid, {ellipsoid}, is not that of its datum, {datum}. Correct "
                    "one of them.",
                    ellipsoid=tr(self.ellipsoid.name),
                    datum=tr(self.datum_name or ""),
                )
            )


class Rotation(NamedTuple):
    """The step that turns the axes clockwise by `angle`, about a point that keeps its X and Y."""

    angle: float
    north: float = 0.0
    east: float = 0.0

    @property
    def factor(self) -> complex:
        """What the turn multiplies a coordinate difference by."""
        return cmath.rect(1, -math.radians(self.angle))

    def turn(self, plane: Any) -> Any:
        pivot = complex(self.north, self.east)
        return pivot + self.factor * (plane - pivot)

    def affine(self) -> tuple[float, ...]:
        """A₀, A₁, A₂, B₀, B₁, B₂ of east′ = A₀ + A₁·east + A₂·north, and north′ likewise in B."""
        offset, factor = self.turn(0), self.factor
        return offset.imag, factor.real, factor.imag, offset.real, -factor.imag, factor.real

    def apply(self, vertices: Vertices) -> Vertices:
        turned = self.turn(vertices.north + 1j * vertices.east)
        return Vertices(turned.imag, turned.real, vertices.height)

    def inverted(self) -> Rotation:
        return self._replace(angle=-self.angle)

    def proj(self) -> list[str]:
        names = ("xoff", "s11", "s12", "yoff", "s21", "s22")
        return ["+proj=affine " + " ".join(f"+{n}={v!r}" for n, v in zip(names, self.affine()))]


class Control(NamedTuple):
    """What a fitted key remembers of its points: their number, their errors and their box."""

    points: int
    rms: float
    leave_one_out: float | None
    south: float  # the box is in local coordinates
    west: float
    north: float
    east: float

    @property
    def margin(self) -> float:
        """How far past the box the key is still trusted."""
        return max(_LEAST_MARGIN, math.hypot(self.north - self.south, self.east - self.west) / 2)

    def excludes(self, local: Vertices) -> Bools:
        north = local.north - np.clip(local.north, self.south, self.north)
        east = local.east - np.clip(local.east, self.west, self.east)
        return np.hypot(north, east) > self.margin

    def watch(self) -> Watch:
        return Watch(
            self.excludes,
            lambda count: trn(
                "{n} feature lies more than {margin:.1f} km outside the control area that the key "
                "was fitted in, where its accuracy does not hold. Fit a key to points that "
                "surround the data.",
                "{n} features lie more than {margin:.1f} km outside the control area that the key "
                "was fitted in, where its accuracy does not hold. Fit a key to points that "
                "surround the data.",
                count,
                margin=self.margin / 1000,
            ),
            Doubt.OUTSIDE_CONTROL,
        )


class Key(NamedTuple):
    name: str
    footing: Footing
    projection: GaussKruger
    rotation: Rotation | None = None
    control: Control | None = None

    def checked(self) -> Key:
        """The key, unless it cannot be a local system's."""
        if not 0.9 <= self.projection.scale <= 1.1:
            raise InputError(
                tr(
                    "A scale of {scale:g} cannot be a local system's. Give a factor close to 1, "
                    "such as 1.000025.",
                    scale=self.projection.scale,
                )
            )
        if not (self.footing.epsg or self.footing.shift):
            raise InputError(
                tr("The key has neither a datum nor a shift to WGS 84. Give one of them.")
            )
        if self.footing.shift and abs(self.footing.shift.scale) >= 1e5:
            raise InputError(tr("The key's shift to WGS 84 is no datum shift. Check its scale."))
        return self if self.rotation and self.rotation.angle else self._replace(rotation=None)

    def followed_by(self, a: float, b: float, c: float, d: float, e: float, f: float) -> Key:
        """This unrotated key, then east′ = a·east + b·north + c, north′ = d·east + e·north + f."""
        # On northings of 6000 km, a greater difference would be worth more than a millimetre.
        if max(abs(a - e), abs(b + d)) > 2e-10 or not (a or b):
            raise InputError(
                tr(
                    "The affine part of this definition shears or mirrors the grid, and a key can "
                    "only turn and scale it. Fit a key to common points instead."
                )
            )
        factor = complex(a + e, b - d) / 2
        rotation = Rotation(-math.degrees(cmath.phase(factor)))
        grid = grid_scaled(self.projection, abs(factor), complex(f, c) / rotation.factor)
        return self._replace(projection=grid, rotation=rotation)

    def turned_about(self, north: float, east: float) -> Key:
        """The same rotated key, with its rotation stated about another centre."""
        old = self.rotation or Rotation(0.0)
        new, grid = Rotation(old.angle, north, east), self.projection
        origin = new.inverted().turn(old.turn(complex(grid.false_northing, grid.false_easting)))
        # The rounding takes off only the noise of the arithmetic.
        grid = replace(
            grid,
            false_northing=round(origin.real, 6) + 0.0,
            false_easting=round(origin.imag, 6) + 0.0,
            scale=round(grid.scale, 13),
        )
        return self._replace(projection=grid, rotation=new._replace(angle=round(old.angle, 12)))

    def matches(self, other: Key) -> bool:
        """Whether the two have one datum and shift, and give the same coordinates to 0.1 mm."""
        if not self.footing.matches(other.footing):
            return False
        places = self.probes()
        return largest_gap(*(k.from_geodetic().apply(places) for k in (self, other))) < SAME_PLACE

    def probes(self) -> Vertices:
        """Geodetic points all over the grid, on which to compare it with another."""
        meridian = self.projection.central_meridian
        return Box(meridian - 1, -70, meridian + 1, 70).lattice(np.array([-1.0, 0.0, 1.0]))

    def from_geodetic(self, *, watch_reach: bool = True) -> Chain:
        """From latitude and longitude on the key's datum to local coordinates."""
        reach = [_reach_watch(self.projection)] if watch_reach else []
        turn = [self.rotation] if self.rotation else []
        control = [self.control.watch()] if self.control else []
        return Chain(Grid(self.projection), *reach, *turn, *control)

    def to_geodetic(self, *, watch_reach: bool = True) -> Chain:
        links = reversed(self.from_geodetic(watch_reach=watch_reach).links)
        return Chain(*(link if isinstance(link, Watch) else link.inverted() for link in links))

    def facts(self) -> list[tuple[str, str]]:
        """The key's numbers with their names, for a log or a report."""
        footing, grid = self.footing, self.projection
        rows = [(tr("Datum"), tr(footing.datum_name or footing.ellipsoid.name))]
        if footing.shift:
            label = tr("Shift to WGS 84 (m, ″, ppm; coordinate frame)")
            rows.append((label, footing.shift.shown()))
        rows += [
            (tr("Central meridian"), localised(format_meridian(grid.central_meridian))),
            (tr("Latitude of origin"), localised(format_dms(grid.origin_latitude, 3))),
            (tr("Scale"), localised(f"{grid.scale:.13g}")),
            (tr("False northing, X (m)"), fixed(grid.false_northing)),
            (tr("False easting, Y (m)"), fixed(grid.false_easting)),
        ]
        if self.rotation:
            angle, north, east = self.rotation
            rows.append((tr("Rotation"), localised(format_dms(angle, 4))))
            rows.append((tr("Centre of rotation, X and Y (m)"), f"{fixed(north)}; {fixed(east)}"))
        return rows


def grid_scaled(grid: GaussKruger, factor: float, offset: complex = 0) -> GaussKruger:
    """The grid whose coordinates are `factor` times those of `grid`, plus `offset`."""
    origin = factor * complex(grid.false_northing, grid.false_easting) + offset
    return replace(
        grid, scale=grid.scale * factor, false_northing=origin.real, false_easting=origin.imag
    )


def _reach_watch(projection: GaussKruger) -> Watch:
    return Watch(
        lambda grid: np.abs(grid.east - projection.false_easting) > _REACH,
        lambda count: trn(
            "{n} feature lies more than {reach:.0f} km from the key's central meridian. Check that "
            "this is the key of the right zone, and that X and Y are not swapped: QGIS keeps the "
            "easting first.",
            "{n} features lie more than {reach:.0f} km from the key's central meridian. Check that "
            "this is the key of the right zone, and that X and Y are not swapped: QGIS keeps the "
            "easting first.",
            count,
            reach=_REACH / 1000,
        ),
    )
