"""The forward, the inverse and the zone-to-zone problem, each solved by a series and exactly."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..angles import RHO, format_dms, format_meridian, wrap_longitude
from ..errors import InputError
from ..i18n import tr
from ..projection import GaussKruger
from ..zones import FALSE_EASTING
from .methods import LAST_LATITUDE, Method
from .working import Working

Pair = tuple[float, float]

_SLACK = 1e-7  # degrees, 1 cm: a point on the edge of a domain is inside it


class Problem(NamedTuple):
    """`given` is (north, east) on `source`, or (lat, lon) if there is none; likewise the result."""

    given: Pair
    source: GaussKruger | None
    target: GaussKruger | None

    def place(self) -> Pair:
        """The exact latitude and longitude."""
        return _on_earth(self.source.inverse(*self.given)) if self.source else self.given

    def exact(self) -> Pair:
        return _on_earth(self.target.forward(*self.place())) if self.target else self.place()

    @property
    def grids(self) -> list[GaussKruger]:
        return [grid for grid in (self.source, self.target) if grid]

    def gap(self, result: Pair) -> Pair:
        """How far a result lies north and east of the exact one, in metres."""
        north, east = (ours - exact for ours, exact in zip(result, self.exact()))
        if self.target:
            return north, east
        ellipsoid, lat = self.grids[0].ellipsoid, self.place()[0]
        parallel = ellipsoid.prime_vertical_radius(lat) * math.cos(math.radians(lat))
        return (
            math.radians(north) * ellipsoid.meridian_radius(lat),
            math.radians(wrap_longitude(east)) * parallel,
        )


class Solution(NamedTuple):
    method: Method
    inverse: Working  # with no lines, if the problem has no such part
    forward: Working
    result: Pair


def solve(problem: Problem, method: Method) -> Solution:
    problem.exact()  # refuses a point at which the series would only overflow
    inverse, forward, point = Working(), Working(), problem.given
    if problem.source:
        point = _inverse(inverse, method, problem.source, *point)
    if problem.target:
        point = _forward(forward, method, problem.target, *point)
    return Solution(method, inverse, forward, point)


def doubts(problem: Problem, solution: Solution) -> list[str]:
    """Warnings for a point outside the method's domain, or too far out for a zone's easting."""
    method, (lat, lon) = solution.method, problem.place()
    away = max(abs(wrap_longitude(lon - grid.central_meridian)) for grid in problem.grids)
    found = []
    if away > method.reach + _SLACK or abs(lat) > LAST_LATITUDE + _SLACK:
        found.append(
            tr(
                "The point is outside the domain of “{method}”, which ends {reach} from the "
                "central meridian and at latitude {last:g}°: here ℓ = {away} and B = {lat}. The "
                "result is {gap:.4f} m off. Check the coordinates and the zone, or take the exact "
                "result.",
                method=tr(method.name),
                reach=format_dms(method.reach),
                last=LAST_LATITUDE,
                away=format_dms(away),
                lat=format_dms(lat),
                gap=math.hypot(*problem.gap(solution.result)),
            )
        )
    if problem.target and abs(problem.exact()[1] - problem.target.false_easting) >= FALSE_EASTING:
        found.append(
            tr(
                "The point is over 500 km from the central meridian {meridian}, so its Y reads as "
                "another zone's. Choose a nearer zone.",
                meridian=format_meridian(problem.target.central_meridian),
            )
        )
    return found


def _forward(w: Working, method: Method, grid: GaussKruger, lat: float, lon: float) -> Pair:
    w.angle("B°", "", lat)
    w.angle("L°", "", lon)
    w.angle("L₀°", "", grid.central_meridian)
    away = w.angle("ℓ°", "L° − L₀°", float(wrap_longitude(lon - grid.central_meridian)))
    b = w.number("B", "B″/ρ″", lat * 3600 / RHO)
    dl = w.number("ℓ", "ℓ″/ρ″", away * 3600 / RHO)
    x, y = method.forward(w, b, dl)
    return x, w.length("Y", f"y + {grid.false_easting:.0f}", y + grid.false_easting)


def _inverse(w: Working, method: Method, grid: GaussKruger, north: float, east: float) -> Pair:
    w.length("x", "", north)
    if grid.false_easting:
        w.length("Y", "", east)
    formula = f"Y − {grid.false_easting:.0f}" if grid.false_easting else ""
    b, dl = method.inverse(w, north, w.length("y", formula, east - grid.false_easting))
    if not (abs(b) <= math.pi / 2 + _SLACK and abs(dl) <= math.pi / 2):
        raise InputError(
            tr(
                "The series diverges this near the pole or this far from the central meridian. "
                "Check X, Y and the zone."
            )
        )
    lat = w.angle("B°", "B·ρ″", math.degrees(b))
    away = w.angle("ℓ°", "ℓ·ρ″", math.degrees(dl))
    w.angle("L₀°", "", grid.central_meridian)
    return lat, w.angle("L°", "L₀° + ℓ°", float(wrap_longitude(grid.central_meridian + away)))


def _on_earth(point: Pair) -> Pair:
    if not math.isfinite(sum(point)):
        raise InputError(
            tr("The point is too far from the zone to be projected. Check it, and the zone.")
        )
    return float(point[0]), float(point[1])
