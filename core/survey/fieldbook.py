"""Measurements as a field book has them, and the three ways to write down Hansen's angles."""

from __future__ import annotations

import re
from collections.abc import Sequence
from enum import Enum

from ..angles import GON, format_bearing, format_dms, read_angle
from ..errors import InputError
from ..i18n import tr
from ..reports.report import fixed
from .figure import FigureError

# Where A and where B lie, looking from P to Q: L for left, R for right.
SIDES = ("LL", "RR", "LR", "RL")


class Entry(Enum):
    CLOCKWISE = "clockwise"  # from the other station
    READINGS = "readings"  # of the horizontal circle
    TEXTBOOK = "textbook"  # β1…β4: the unsigned angles of the triangles on P–Q

    @property
    def rays(self) -> tuple[str, ...]:
        """The ray that each value belongs to."""
        if self is Entry.READINGS:
            return "PQ", "PA", "PB", "QP", "QA", "QB"
        return "PA", "PB", "QA", "QB"

    def parse(self, text: str, *, gon: bool) -> float:
        degrees = parse_horizontal(text, gon=gon)
        if self is Entry.TEXTBOOK and not 0 <= degrees <= 180:
            raise InputError(
                tr("An angle of a triangle is from 0° to 180°. Check it, or type clockwise angles.")
            )
        return degrees

    def to_clockwise(self, values: Sequence[float], sides: str) -> list[float]:
        if self is Entry.READINGS:
            pq, pa, pb, qp, qa, qb = values
            values = pa - pq, pb - pq, qa - qp, qb - qp
        elif self is Entry.TEXTBOOK:
            _refuse_open_triangles(values)
            a, b = (1 if side == "L" else -1 for side in sides)
            values = [sign * beta for sign, beta in zip((-a, -b, a, b), values)]
        return [value % 360 for value in values]

    def from_clockwise(self, angles: Sequence[float]) -> list[float]:
        if self is Entry.READINGS:
            return [0.0, *angles[:2], 0.0, *angles[2:]]
        if self is Entry.TEXTBOOK:
            return [min(angle, 360 - angle) for angle in angles]
        return list(angles)


def sides_of(clockwise: Sequence[float]) -> str:
    """Which of `SIDES` a figure has."""
    return "".join("L" if angle < 180 else "R" for angle in clockwise[2:])


def mirrored(sides: str) -> str:
    return sides.translate(str.maketrans("LR", "RL"))


def parse_horizontal(text: str, *, gon: bool = False) -> float:
    """A horizontal angle or a circle reading, in degrees; a negative one is anticlockwise."""
    degrees, axis = read_angle(text, gon=gon)
    if axis or abs(degrees) > 360:
        raise InputError(
            tr(
                "“{text}” is not a horizontal angle. Give up to 360° or 400 gon, with no "
                "hemisphere.",
                text=text.strip(),
            )
        )
    return degrees


def format_angle(degrees: float, decimals: int = 1, *, gon: bool = False) -> str:
    """An angle with `decimals` places of seconds, or in gon to about the same precision."""
    if gon:
        return f"{fixed(degrees / GON, decimals + 4)}ᵍ"
    return format_bearing(degrees, decimals) if degrees >= 0 else format_dms(degrees, decimals)


def format_typed(degrees: float, *, gon: bool = False) -> str:
    """An angle to 0.0001″, without trailing zeros: text that parses back to it."""
    return re.sub(r"\.?0*([″ᵍ])", r"\1", format_angle(degrees, 4, gon=gon))


def _refuse_open_triangles(betas: Sequence[float]) -> None:
    for first, point in enumerate("AB"):
        if betas[first] + betas[first + 2] >= 180:
            message = tr(
                "β{one} and β{other} add up to 180° or more, so the rays to {point} never meet. "
                "Check them.",
                one=first + 1,
                other=first + 3,
                point=point,
            )
            raise FigureError(message, "P" + point, "Q" + point)
