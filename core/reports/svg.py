"""Drawings for reports, in pixels with y downwards."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape

INK = "#1c2430"
MUTED = "#8794a5"
BLUE = "#1f5fa8"
RED = "#c0392b"


class Drawing:
    """An SVG picture. Keyword arguments are SVG attributes, with _ for - (`stroke_width=2`)."""

    def __init__(self, width: int, height: int) -> None:
        self.width, self.height = width, height
        self._shapes: list[str] = []

    def shape(self, tag: str, content: str = "", **attributes: float | str) -> None:
        """Any SVG element: `shape("rect", width=10, height=5, fill=RED)`."""
        pairs = " ".join(
            f'{name.replace("_", "-")}="{escape(v) if isinstance(v, str) else f"{v:.2f}"}"'
            for name, v in attributes.items()
        )
        self._shapes.append(f"<{tag} {pairs}>{escape(content)}</{tag}>")

    def line(self, points: Iterable[tuple[float, float]], **attributes: float | str) -> None:
        path = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
        self.shape("polyline", "", points=path, **{"fill": "none", "stroke": INK, **attributes})

    def path(self, pixels: Iterable[complex], **attributes: float | str) -> None:
        """A `line` through pixels that are the complex numbers x + iy."""
        self.line(((pixel.real, pixel.imag) for pixel in pixels), **attributes)

    def circle(self, centre: complex, radius: float, **attributes: float | str) -> None:
        self.shape("circle", "", cx=centre.real, cy=centre.imag, r=radius, **attributes)

    def text(self, x: float, y: float, content: str, **attributes: float | str) -> None:
        self.shape("text", content, x=x, y=y, **{"fill": INK, **attributes})

    def svg(self) -> str:
        """The element, for use inside an HTML page."""
        size = f'width="{self.width}" height="{self.height}"'
        shapes = "\n".join(self._shapes)
        return f'<svg {size} viewBox="0 0 {self.width} {self.height}" font-size="13">{shapes}</svg>'
