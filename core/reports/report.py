"""The one renderer of HTML reports: self-contained, fit to print, and safe for any text."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from html import escape

from ..i18n import tr

_STYLE = """
body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff;
       max-width: 60em; margin: 2em auto; padding: 0 1em; }
h1 { font-size: 1.6em; border-bottom: 2px solid #1f5fa8; padding-bottom: .2em; }
h2 { font-size: 1.15em; color: #1f5fa8; margin: 1.6em 0 .4em; break-after: avoid; }
table { border-collapse: collapse; margin: .6em 0; font-variant-numeric: tabular-nums; }
th, td { border-bottom: 1px solid #d3d9e0; padding: .25em .7em; text-align: left; }
thead th { background: #eef2f7; border-bottom-color: #8794a5; vertical-align: bottom; }
tbody th { font-weight: normal; color: #4a5666; }
tr, figure { break-inside: avoid; }
.number { text-align: right; }
td.number { white-space: nowrap; }
.warning { border-left: 4px solid #c77700; background: #fff6e5; padding: .4em .8em; }
figure { margin: 1em 0; }
svg { max-width: 100%; height: auto; }
figcaption, footer { color: #4a5666; font-size: .9em; }
footer { margin-top: 2.5em; }
@media print { body { font-size: 10pt; max-width: none; margin: 0; } }
"""


def fixed(value: float, decimals: int = 3, *, sign: bool = False) -> str:
    """A number for a report, with a true minus sign, no “−0.000”, and a dash for NaN."""
    if not math.isfinite(value):
        return "—"
    rounded = round(float(value), decimals) + 0.0
    return f"{rounded:{'+' if sign else ''}.{decimals}f}".replace("-", "−")


class Report:
    """A page built from top to bottom. Every argument but a figure's SVG is plain text."""

    def __init__(self, title: str) -> None:
        self._title = escape(title)
        self._parts: list[str] = []

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def warning(self, text: str) -> None:
        self._parts.append(f'<p class="warning">{escape(text)}</p>')

    def facts(self, rows: Iterable[tuple[str, str]]) -> None:
        """A list of names and values."""
        cells = (f"<tr><th>{escape(k)}</th><td>{escape(v)}</td></tr>\n" for k, v in rows)
        self._parts.append(f"<table><tbody>\n{''.join(cells)}</tbody></table>")

    def table(
        self, headings: Sequence[str], rows: Iterable[Sequence[str]], *, text_columns: int = 1
    ) -> None:
        """A table whose first `text_columns` columns hold words, and the others numbers."""

        def line(tag: str, cells: Sequence[str]) -> str:
            opening = [f"<{tag}>"] * text_columns + [f'<{tag} class="number">'] * len(cells)
            inner = "".join(f"{o}{escape(cell)}</{tag}>" for o, cell in zip(opening, cells))
            return f"<tr>{inner}</tr>\n"

        head, body = line("th", headings), "".join(line("td", row) for row in rows)
        self._parts.append(f"<table><thead>\n{head}</thead><tbody>\n{body}</tbody></table>")

    def figure(self, svg: str, caption: str) -> None:
        """A drawing; see `svg.Drawing`, which escapes the text in it."""
        self._parts.append(f"<figure>{svg}<figcaption>{escape(caption)}</figcaption></figure>")

    def html(self) -> str:
        """The page, to be saved as UTF-8."""
        body = "\n".join(self._parts)
        return (
            f'<!DOCTYPE html>\n<html>\n<head>\n<meta charset="utf-8">\n'
            f"<title>{self._title}</title>\n<style>{_STYLE}</style>\n</head>\n<body>\n"
            f"<h1>{self._title}</h1>\n{body}\n"
            f"<footer>{escape(tr('Gauss-Krüger Tools'))}</footer>\n</body>\n</html>\n"
        )
