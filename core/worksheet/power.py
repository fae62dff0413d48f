"""The power series in ℓ and in y, for any ellipsoid. Angles are in radians.

The `short` form, for 3° zones, drops the terms that such a zone does not feel.
"""

from __future__ import annotations

import math

from ..ellipsoid import Ellipsoid
from .working import Working


def power_forward(
    w: Working, b: float, dl: float, ellipsoid: Ellipsoid, *, short: bool = False
) -> tuple[float, float]:
    """(x, y)."""
    arc = _meridian_arc(w, b, ellipsoid)
    n, cos, t, h = _at_latitude(w, "B", "N", b, ellipsoid)
    u = w.number("u", "ℓ·cos B", dl * cos)

    x2 = w.length("x₂", "N·t·u²/2", n * t * u**2 / 2)
    y1 = w.length("y₁", "N·u", n * u)
    y3 = w.length("y₃", "N·u³/6·(1 − t² + η²)", n * u**3 / 6 * (1 - t**2 + h))
    k4, k5 = 5 - t**2 + 9 * h, 5 - 18 * t**2 + t**4
    if short:
        x4 = w.length("x₄", "N·t·u⁴/24·(5 − t² + 9·η²)", n * t * u**4 / 24 * k4)
        y5 = w.length("y₅", "N·u⁵/120·(5 − 18·t² + t⁴)", n * u**5 / 120 * k5)
        return w.length("x", "S + x₂ + x₄", arc + x2 + x4), w.length(
            "y", "y₁ + y₃ + y₅", y1 + y3 + y5
        )

    x4 = w.length("x₄", "N·t·u⁴/24·(5 − t² + 9·η² + 4·η⁴)", n * t * u**4 / 24 * (k4 + 4 * h**2))
    y5 = w.length(
        "y₅",
        "N·u⁵/120·(5 − 18·t² + t⁴ + 14·η² − 58·η²·t² + 13·η⁴ − 64·η⁴·t²)",
        n * u**5 / 120 * (k5 + 14 * h - 58 * h * t**2 + 13 * h**2 - 64 * h**2 * t**2),
    )
    x6 = w.length(
        "x₆",
        "N·t·u⁶/720·(61 − 58·t² + t⁴ + 270·η² − 330·η²·t²)",
        n * t * u**6 / 720 * (61 - 58 * t**2 + t**4 + 270 * h - 330 * h * t**2),
    )
    y7 = w.length(
        "y₇",
        "N·u⁷/5040·(61 − 479·t² + 179·t⁴ − t⁶)",
        n * u**7 / 5040 * (61 - 479 * t**2 + 179 * t**4 - t**6),
    )
    x = w.length("x", "S + x₂ + x₄ + x₆", arc + x2 + x4 + x6)
    return x, w.length("y", "y₁ + y₃ + y₅ + y₇", y1 + y3 + y5 + y7)


def power_inverse(
    w: Working, x: float, y: float, ellipsoid: Ellipsoid, *, short: bool = False
) -> tuple[float, float]:
    """(B, ℓ)."""
    foot = _footpoint(w, x, ellipsoid)
    n, cos, t, h = _at_latitude(w, "Bx", "Nx", foot, ellipsoid)
    v, q = w.number("v", "y/Nx", y / n), w.number("q", "t·(1 + η²)", t * (1 + h))

    b2 = w.number("B₂", "q·v²/2", q * v**2 / 2)
    l1 = w.number("ℓ₁", "v/cos Bx", v / cos)
    l3 = w.number("ℓ₃", "ℓ₁·v²/6·(1 + 2·t² + η²)", l1 * v**2 / 6 * (1 + 2 * t**2 + h))
    k4, k5 = 5 + 3 * t**2 + h - 9 * h * t**2, 5 + 28 * t**2 + 24 * t**4
    if short:
        b4 = w.number("B₄", "q·v⁴/24·(5 + 3·t² + η² − 9·η²·t²)", q * v**4 / 24 * k4)
        l5 = w.number("ℓ₅", "ℓ₁·v⁴/120·(5 + 28·t² + 24·t⁴)", l1 * v**4 / 120 * k5)
        return w.number("B", "Bx − B₂ + B₄", foot - b2 + b4), w.number(
            "ℓ", "ℓ₁ − ℓ₃ + ℓ₅", l1 - l3 + l5
        )

    b4 = w.number("B₄", "q·v⁴/24·(5 + 3·t² + η² − 9·η²·t² − 4·η⁴)", q * v**4 / 24 * (k4 - 4 * h**2))
    l5 = w.number(
        "ℓ₅",
        "ℓ₁·v⁴/120·(5 + 28·t² + 24·t⁴ + 6·η² + 8·η²·t²)",
        l1 * v**4 / 120 * (k5 + 6 * h + 8 * h * t**2),
    )
    b6 = w.number(
        "B₆",
        "q·v⁶/720·(61 + 90·t² + 45·t⁴ + 46·η² − 252·η²·t² − 90·η²·t⁴)",
        q * v**6 / 720 * (61 + 90 * t**2 + 45 * t**4 + h * (46 - 252 * t**2 - 90 * t**4)),
    )
    l7 = w.number(
        "ℓ₇",
        "ℓ₁·v⁶/5040·(61 + 662·t² + 1320·t⁴ + 720·t⁶)",
        l1 * v**6 / 5040 * (61 + 662 * t**2 + 1320 * t**4 + 720 * t**6),
    )
    b = w.number("B", "Bx − B₂ + B₄ − B₆", foot - b2 + b4 - b6)
    return b, w.number("ℓ", "ℓ₁ − ℓ₃ + ℓ₅ − ℓ₇", l1 - l3 + l5 - l7)


def _constants(w: Working, ellipsoid: Ellipsoid) -> tuple[float, float]:
    """The third flattening n, and the radius A of a circle as long as the meridian."""
    a = w.length("a", "", ellipsoid.a)
    w.number("e²", "", ellipsoid.e2)
    n = w.number("n", "[1 − √(1 − e²)]/[1 + √(1 − e²)]", ellipsoid.n)
    return n, w.length(
        "A", "a/(1 + n)·(1 + n²/4 + n⁴/64)", a / (1 + n) * (1 + n**2 / 4 + n**4 / 64)
    )


def _meridian_arc(w: Working, b: float, ellipsoid: Ellipsoid) -> float:
    n, radius = _constants(w, ellipsoid)
    k2 = w.number("k₂", "3·n/2 − 9·n³/16", 3 * n / 2 - 9 * n**3 / 16)
    k4 = w.number("k₄", "15·n²/16 − 15·n⁴/32", 15 * n**2 / 16 - 15 * n**4 / 32)
    return w.length(
        "S",
        "A·(B − k₂·sin 2B + k₄·sin 4B − 35·n³/48·sin 6B + 315·n⁴/512·sin 8B)",
        radius * (b + _sines(b, -k2, k4, -35 * n**3 / 48, 315 * n**4 / 512)),
    )


def _footpoint(w: Working, x: float, ellipsoid: Ellipsoid) -> float:
    n, radius = _constants(w, ellipsoid)
    beta = w.number("β", "x/A", x / radius)
    k2 = w.number("k₂", "3·n/2 − 27·n³/32", 3 * n / 2 - 27 * n**3 / 32)
    k4 = w.number("k₄", "21·n²/16 − 55·n⁴/32", 21 * n**2 / 16 - 55 * n**4 / 32)
    return w.number(
        "Bx",
        "β + k₂·sin 2β + k₄·sin 4β + 151·n³/96·sin 6β + 1097·n⁴/512·sin 8β",
        beta + _sines(beta, k2, k4, 151 * n**3 / 96, 1097 * n**4 / 512),
    )


def _sines(angle: float, *factors: float) -> float:
    return sum(factor * math.sin(2 * k * angle) for k, factor in enumerate(factors, 1))


def _at_latitude(
    w: Working, latitude: str, radius: str, b: float, ellipsoid: Ellipsoid
) -> tuple[float, float, float, float]:
    """N, cos B, t and η², under the given symbols for the latitude and for N."""
    sin, cos = w.sin_cos(latitude, b)
    e2 = ellipsoid.e2
    return (
        w.length(radius, f"a/√(1 − e²·sin² {latitude})", ellipsoid.a / math.sqrt(1 - e2 * sin**2)),
        cos,
        w.number("t", f"sin {latitude}/cos {latitude}", sin / cos),
        w.number("η²", f"e²/(1 − e²)·cos² {latitude}", ellipsoid.second_e2 * cos**2),
    )
