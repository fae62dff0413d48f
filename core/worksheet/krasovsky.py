"""Series with the Krasovsky ellipsoid worked into their coefficients. Angles are in radians."""

from __future__ import annotations

from .working import Working


def working_forward(w: Working, b: float, dl: float) -> tuple[float, float]:
    """The working formulas for a 6° zone: (x, y)."""
    sin, cos = w.sin_cos("B", b)
    c, l2 = w.number("c", "cos² B", cos**2), w.number("ℓ²", "", dl**2)
    n = _prime_vertical(w, "N", c)
    a0 = w.length(
        "a₀",
        "32140.404 − [135.3302 − (0.7092 − 0.0040·c)·c]·c",
        32140.404 - (135.3302 - (0.7092 - 0.0040 * c) * c) * c,
    )
    a4 = w.number("a₄", "(0.25 + 0.00252·c)·c − 0.04166", (0.25 + 0.00252 * c) * c - 0.04166)
    a6 = w.number("a₆", "(0.166·c − 0.084)·c", (0.166 * c - 0.084) * c)
    a3 = w.number(
        "a₃", "(0.3333333 + 0.001123·c)·c − 0.1666667", (0.3333333 + 0.001123 * c) * c - 0.1666667
    )
    a5 = w.number(
        "a₅",
        "0.0083 − [0.1667 − (0.1968 + 0.0040·c)·c]·c",
        0.0083 - (0.1667 - (0.1968 + 0.0040 * c) * c) * c,
    )
    x = w.length(
        "x",
        "6367558.4969·B − {a₀ − [0.5 + (a₄ + a₆·ℓ²)·ℓ²]·ℓ²·N}·sin B·cos B",
        6367558.4969 * b - (a0 - (0.5 + (a4 + a6 * l2) * l2) * l2 * n) * sin * cos,
    )
    y = w.length("y", "[1 + (a₃ + a₅·ℓ²)·ℓ²]·ℓ·N·cos B", (1 + (a3 + a5 * l2) * l2) * dl * n * cos)
    return x, y


def working_inverse(w: Working, x: float, y: float) -> tuple[float, float]:
    """The working formulas for a 6° zone: (B, ℓ)."""
    beta = w.number("β", "x/6367558.4969", x / 6367558.4969)
    sin, cos = w.sin_cos("β", beta)
    c = cos**2
    foot = w.number(
        "Bx",
        "β + {50221746 + [293622 + (2350 + 22·cos² β)·cos² β]·cos² β}·10⁻¹⁰·sin β·cos β",
        beta + (50221746 + (293622 + (2350 + 22 * c) * c) * c) * 1e-10 * sin * cos,
    )
    sin, cos = w.sin_cos("Bx", foot)
    c = w.number("c", "cos² Bx", cos**2)
    n = _prime_vertical(w, "Nx", c)
    b2 = w.number("b₂", "(0.5 + 0.003369·c)·sin Bx·cos Bx", (0.5 + 0.003369 * c) * sin * cos)
    b3 = w.number(
        "b₃", "0.333333 − (0.166667 − 0.001123·c)·c", 0.333333 - (0.166667 - 0.001123 * c) * c
    )
    # Some manuals print −0.00562, which costs up to 68 mm.
    b4 = w.number("b₄", "0.25 + (0.16161 + 0.00562·c)·c", 0.25 + (0.16161 + 0.00562 * c) * c)
    b5 = w.number("b₅", "0.2 − (0.1667 − 0.0088·c)·c", 0.2 - (0.1667 - 0.0088 * c) * c)
    z = w.number("z", "y/(Nx·cos Bx)", y / (n * cos))
    z2 = w.number("z²", "", z**2)
    b = w.number(
        "B", "Bx − [1 − (b₄ − 0.12·z²)·z²]·z²·b₂", foot - (1 - (b4 - 0.12 * z2) * z2) * z2 * b2
    )
    return b, w.number("ℓ", "[1 − (b₃ − b₅·z²)·z²]·z", (1 - (b3 - b5 * z2) * z2) * z)


def wide_forward(w: Working, b: float, dl: float) -> tuple[float, float]:
    """The formulas for a 9° zone: (x, y)."""
    sin, cos = w.sin_cos("B", b)
    s, c = w.number("s", "sin² B", sin**2), w.number("c", "cos² B", cos**2)
    l2 = w.number("ℓ²", "", dl**2)
    n = w.length(
        "N",
        "[(0.605·s + 107.155)·s + 21346.142]·s + 6378245",
        ((0.605 * s + 107.155) * s + 21346.142) * s + 6378245,
    )
    a0 = w.length(
        "a₀", "(0.7032·c − 135.3277)·c + 32140.4046", (0.7032 * c - 135.3277) * c + 32140.4046
    )
    a4 = w.number(
        "a₄",
        "[(0.0000076·c + 0.0025269)·c + 0.25]·c − 0.0416667",
        ((0.0000076 * c + 0.0025269) * c + 0.25) * c - 0.0416667,
    )
    a6 = w.number(
        "a₆",
        "[(0.00562·c + 0.16358)·c − 0.08333]·c + 0.00139",
        ((0.00562 * c + 0.16358) * c - 0.08333) * c + 0.00139,
    )
    a8 = w.number("a₈", "[(0.125·c − 0.104)·c + 0.014]·c", ((0.125 * c - 0.104) * c + 0.014) * c)
    b3 = w.number(
        "b₃",
        "(0.00112309·c + 0.33333333)·c − 0.16666667",
        (0.00112309 * c + 0.33333333) * c - 0.16666667,
    )
    b5 = w.number(
        "b₅",
        "[(0.004043·c + 0.196743)·c − 0.166667]·c + 0.008333",
        ((0.004043 * c + 0.196743) * c - 0.166667) * c + 0.008333,
    )
    b7 = w.number(
        "b₇",
        "[(0.1429·c − 0.1667)·c + 0.0361]·c − 0.0002",
        ((0.1429 * c - 0.1667) * c + 0.0361) * c - 0.0002,
    )
    x = w.length(
        "x",
        "6367558.497·B + ({[(a₈·ℓ² + a₆)·ℓ² + a₄]·ℓ² + 0.5}·ℓ²·N − a₀)·sin B·cos B",
        6367558.497 * b + ((((a8 * l2 + a6) * l2 + a4) * l2 + 0.5) * l2 * n - a0) * sin * cos,
    )
    y = w.length(
        "y",
        "{[(b₇·ℓ² + b₅)·ℓ² + b₃]·ℓ² + 1}·ℓ·N·cos B",
        (((b7 * l2 + b5) * l2 + b3) * l2 + 1) * dl * n * cos,
    )
    return x, y


def _prime_vertical(w: Working, symbol: str, c: float) -> float:
    return w.length(
        symbol,
        "6399698.902 − [21562.267 − (108.973 − 0.612·c)·c]·c",
        6399698.902 - (21562.267 - (108.973 - 0.612 * c) * c) * c,
    )
