"""The seven-parameter Helmert transformation of geocentric coordinates.

X₂ = T + (1 + m·10⁻⁶)·R·X₁, with the small-angle matrix R = [[1, ωz, −ωy], [−ωz, 1, ωx],
[ωy, −ωx, 1]] of the national standards. That is the coordinate frame convention; in the position
vector convention, which `+towgs84` uses, the rotations have the opposite sign.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import astuple, dataclass
from enum import Enum

import numpy as np

from .angles import RHO
from .arrays import Floats, Values
from .errors import InputError
from .i18n import has_decimal_comma, tr
from .numbers import format_number


class Convention(Enum):
    COORDINATE_FRAME = 0
    POSITION_VECTOR = 1


@dataclass(frozen=True)
class Helmert:
    """Translations in metres, coordinate-frame rotations in arc-seconds, scale in ppm."""

    dx: float = 0.0
    dy: float = 0.0
    dz: float = 0.0
    rx: float = 0.0
    ry: float = 0.0
    rz: float = 0.0
    scale: float = 0.0

    @classmethod
    def from_numbers(cls, numbers: Sequence[float], convention: Convention) -> Helmert:
        """From three or seven numbers, whose rotations are in `convention`."""
        sign = -1 if convention is Convention.POSITION_VECTOR else 1
        return cls(*numbers[:3], *(sign * angle + 0.0 for angle in numbers[3:6]), *numbers[6:])

    def numbers(self, convention: Convention) -> tuple[float, ...]:
        """The seven numbers, with the rotations in `convention`."""
        return astuple(Helmert.from_numbers(astuple(self), convention))

    def matches(self, other: Helmert) -> bool:
        """Whether the two are one set, but for the rounding of a format that held it."""
        return all(abs(a - b) < 1e-6 for a, b in zip(astuple(self), astuple(other)))

    def text(self) -> str:
        """The seven numbers in the coordinate frame convention, as `parse_helmert` reads them."""
        return ", ".join(f"{number:.12g}" for number in astuple(self))

    def shown(self) -> str:
        """`text` for people. With decimal commas, semicolons part the numbers; it reads back."""
        numbers = (format_number(float(f"{number:.12g}")) for number in astuple(self))
        return ("; " if has_decimal_comma() else ", ").join(numbers)

    def towgs84(self) -> str:
        """The parameter of a PROJ string, if this is a shift to WGS 84."""
        return "+towgs84=" + ",".join(f"{n:.12g}" for n in self.numbers(Convention.POSITION_VECTOR))

    def affine(self, *, inverse: bool = False) -> tuple[Floats, Floats]:
        """The matrix M and the offset T of X₂ = T + M·X₁, or of its exact inverse.

        Transposing R, as PROJ does, is off the exact inverse by ω²·a: 0.1 mm for SK-42.
        """
        rx, ry, rz = self.rx / RHO, self.ry / RHO, self.rz / RHO
        matrix = (1 + self.scale * 1e-6) * np.array([[1, rz, -ry], [-rz, 1, rx], [ry, -rx, 1]])
        offset = np.array([self.dx, self.dy, self.dz], dtype=np.float64)
        if not inverse:
            return matrix, offset
        matrix = np.linalg.inv(matrix)
        return matrix, -matrix @ offset

    def forward(self, x: Values, y: Values, z: Values) -> tuple[Values, Values, Values]:
        return apply_affine(*self.affine(), x, y, z)

    def inverse(self, x: Values, y: Values, z: Values) -> tuple[Values, Values, Values]:
        return apply_affine(*self.affine(inverse=True), x, y, z)

    def proj(self, *, inverse: bool = False) -> str:
        """The transformation as a PROJ step; the inverse is spelled out so that it is exact."""
        if inverse:
            matrix, offset = self.affine(inverse=True)
            terms = [f"+{axis}off={value!r}" for axis, value in zip("xyz", offset.tolist())]
            terms += [f"+s{i + 1}{j + 1}={float(v)!r}" for (i, j), v in np.ndenumerate(matrix)]
            return "+proj=affine " + " ".join(terms)
        names = ("x", "y", "z", "rx", "ry", "rz", "s")
        terms = [f"+{name}={value:.15g}" for name, value in zip(names, astuple(self))]
        return f"+proj=helmert {' '.join(terms)} +convention=coordinate_frame"


def apply_affine(
    matrix: Floats, offset: Floats, x: Values, y: Values, z: Values
) -> tuple[Values, Values, Values]:
    """offset + matrix·(x, y, z), point by point."""
    rows = zip(matrix.tolist(), offset.tolist())
    x, y, z = (a * x + b * y + c * z + shift for (a, b, c), shift in rows)
    return x, y, z


_TOWGS84 = re.compile(r"towgs84\s*[=\[]([^\]]*?)(?:\]|\s\+[a-z]|$)", re.IGNORECASE)


def is_towgs84(text: str) -> bool:
    """Whether `text` holds a `+towgs84=…` of PROJ or a `TOWGS84[…]` of WKT."""
    return bool(_TOWGS84.search(text))


def parse_helmert(text: str, convention: Convention = Convention.COORDINATE_FRAME) -> Helmert:
    """Three or seven numbers: ΔX, ΔY, ΔZ (m), ωx, ωy, ωz (″), m (ppm).

    A pasted `+towgs84=…` is position vector, whatever `convention` says. Decimal commas are read
    where spaces or semicolons part the numbers.
    """
    pasted = _TOWGS84.search(text)
    listing = (pasted[1] if pasted else text).replace("−", "-").replace("–", "-")
    words = [word.strip(",") for word in listing.replace(";", " ").split() if word != ","]
    if "." in listing or len(words) not in (3, 7):
        words = re.findall(r"[^\s,;]+", listing)
    try:
        numbers = [float(word.replace(",", ".")) for word in words]
    except ValueError:
        numbers = []
    if len(numbers) not in (3, 7) or not all(map(math.isfinite, numbers)):
        raise InputError(
            tr(
                "“{text}” is not a set of shift parameters. Give 3 or 7 numbers: ΔX, ΔY, ΔZ in "
                "metres, ωx, ωy, ωz in arc-seconds and the scale in ppm; or paste +towgs84=….",
                text=text,
            )
        )
    if len(numbers) == 7 and abs(numbers[6]) >= 1e5:
        raise InputError(
            tr(
                "A scale of {scale:g} ppm is no datum shift. Give the difference from 1 in parts "
                "per million, such as -0.22.",
                scale=numbers[6],
            )
        )
    return Helmert.from_numbers(numbers, Convention.POSITION_VECTOR if pasted else convention)
