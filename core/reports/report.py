"""The one renderer of HTML reports: self-contained, fit to print, and safe for any text."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from html import escape
from typing import Callable, NamedTuple

from ..i18n import localised
from .form import page

# Heights are counted in table rows, of which an upright page takes about 42.
_SMALL_TABLE = 16  # is never split
_LAST_PAGE = 12  # the least that goes onto the last page with the signature
_FIGURE = 15
_CHARACTERS_IN_A_ROW = 110
_WIDE = 9  # columns, from which a table is set in smaller type
LISTED = 10


def fixed(value: float, decimals: int = 3, *, sign: bool = False) -> str:
    """A number for people: the language's decimal mark, a true minus, no “−0.000”, — for NaN."""
    if not math.isfinite(value):
        return "—"
    rounded = round(float(value), decimals) + 0.0
    return localised(f"{rounded:{'+' if sign else ''}.{decimals}f}".replace("-", "−"))


def listed(names: Sequence[str]) -> str:
    """The first few names, for a message."""
    return ", ".join([*names[:LISTED], "…"] if len(names) > LISTED else names)


class _Block(NamedTuple):
    """One element of the page: `content`, and then a table's `rows`."""

    tag: str
    content: str
    height: int = 1  # of the content
    classes: str = ""
    rows: Sequence[str] = ()

    @property
    def may_split(self) -> bool:
        return len(self.rows) > _SMALL_TABLE

    @property
    def leads(self) -> bool:
        return self.tag == "h2" or self.classes == "leading"

    def html(self) -> str:
        classes, body = self.classes.split(), ""
        if self.tag == "table":
            lines = (f"<tr>{row}</tr>\n" for row in self.rows)
            body = f"<tbody>\n{''.join(lines)}</tbody>"
            classes += [] if self.may_split else ["whole"]
        attribute = f' class="{" ".join(classes)}"' if classes else ""
        return f"<{self.tag}{attribute}>{self.content}{body}</{self.tag}>"


class Report:
    """A page built from top to bottom. Every argument but a figure's SVG is plain text.

    Text is shown as it is given, so write its numbers with `fixed`, `localised` or `tr`'s fields.
    Only a table's number columns get the language's decimal mark here.
    """

    def __init__(self, title: str, *, landscape: bool = False) -> None:
        self._title, self._landscape = title, landscape
        self._blocks: list[_Block] = []

    def heading(self, text: str) -> None:
        self._blocks.append(_Block("h2", escape(text), 2))

    def paragraph(self, text: str) -> None:
        self._blocks.append(_Block("p", escape(text), 1 + len(text) // _CHARACTERS_IN_A_ROW))

    def warning(self, text: str) -> None:
        self.paragraph(text)
        self._blocks[-1] = self._blocks[-1]._replace(classes="warning")

    def facts(self, rows: Iterable[tuple[str, str]]) -> None:
        """A list of names and values."""
        cells = [f"<th>{escape(name)}</th><td>{escape(value)}</td>" for name, value in rows]
        self._blocks.append(_Block("table", "", 0, "facts", cells))

    def table(
        self,
        headings: Sequence[str],
        rows: Iterable[Sequence[str]],
        *,
        text_columns: int | Collection[int] = 1,
    ) -> None:
        """A table of numbers, but for `text_columns`: that many first ones, or those listed.

        Every column of names must be among them, or point 1.2 is printed as 1,2 in Russian.
        A row of one cell is a heading for the rows below it.
        """
        texts = range(text_columns) if isinstance(text_columns, int) else text_columns

        def line(tag: str, cells: Sequence[str], number: Callable[[str], str]) -> str:
            if len(cells) == 1 < len(headings):
                return f'<th class="part" colspan="{len(headings)}">{escape(cells[0])}</th>'
            return "".join(
                f"<{tag}>{escape(cell)}</{tag}>"
                if column in texts
                else f'<{tag} class="number">{escape(number(cell))}</{tag}>'
                for column, cell in enumerate(cells)
            )

        head = f"<thead>\n<tr>{line('th', headings, str)}</tr>\n</thead>"
        classes = "wide" if len(headings) >= _WIDE else ""
        lines = [line("td", row, localised) for row in rows]
        self._blocks.append(_Block("table", head, 1, classes, lines))

    def figure(self, svg: str, caption: str) -> None:
        """A drawing; see `svg.Drawing`, which escapes the text in it.

        One without a caption belongs to what follows it, and stays on its page.
        """
        content = f"{svg}<figcaption>{escape(caption)}</figcaption>"
        self._blocks.append(_Block("figure", content, _FIGURE, "" if caption else "leading"))

    def html(self) -> str:
        """The page, to be saved as UTF-8."""
        body, tail, owed = self._blocks.copy(), "", _LAST_PAGE
        while body and not body[-1].may_split and (owed > 0 or body[-1].leads):
            block = body.pop()
            tail, owed = f"{block.html()}\n{tail}", owed - block.height - len(block.rows)
        if body and owed > 0:  # the rest of the last page comes from a long table
            body[-1] = body[-1]._replace(classes=f"{body[-1].classes} ending")
        content = "\n".join(block.html() for block in body)
        return page(self._title, content, tail, landscape=self._landscape)
