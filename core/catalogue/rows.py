"""A line of a text file or a row of a sheet, and what can be told from it alone."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, islice
from typing import Any, NamedTuple, TypeVar

from ..angles import read_angle
from ..errors import InputError
from ..numbers import number_in
from .marks import DEGREE

SAMPLE = 400  # rows that are not empty, from which the layout is detected

_Line = TypeVar("_Line", bound=tuple[Any, ...])  # a number and a text, and perhaps more

_SAMPLE_SIZE = 200_000  # characters, so that long lines cannot slow detection down
_LONGEST_PREAMBLE, _LEAD = 5000, 60  # lines: searched for a table, and kept before it
_LETTER = re.compile(r"[^\W\d]")
_SURELY_COORDINATE = re.compile(
    rf"\d{{5}}[.,]\d|\d \d{{3}}[.,]\d|\d ?{DEGREE}|(?<!\w)(?:град|мин|сек)\b"
)
_PLAIN_COORDINATE = re.compile(
    r"(?P<metres>[-−]?(?:\d{5,8}|\d{1,3}(?:\s\d{3}){2}|\d{2,3}\s\d{3})[.,]\d+$)"
    rf"|(?P<degrees>[-−NSEW]? ?\d{{1,3}} ?{DEGREE} ?\d)"
)
_WORDS = re.compile(r"[^\W_]")
_TOTALS = re.compile(r"(?:итого|всего|сумма|totals?|sum)(?::.*| \D*)?", re.IGNORECASE)
_BLANK = re.compile(r"[-–—−_?]*|n/?a|nan|null|none|нет|н/д", re.IGNORECASE)


class Row(NamedTuple):
    line: int
    text: str
    cells: list[str]  # trimmed
    comment: bool = False
    verdict: str | None = None  # where the cutter knows: why it is no point; empty for plain text

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def optional(self, column: int | None) -> str:
        """The cell of a column that the table may lack."""
        return "" if column is None else self.cell(column)

    @property
    def words(self) -> str:
        """What the row says, without its separators. A comma may be one, or the text's own."""
        if self.text.count(",") >= len(self.cells) - 1 > 0 and not re.search("[;|\t]", self.text):
            return self.text.strip(', "')
        return " ".join(filter(None, self.cells))

    @property
    def width(self) -> int:
        """The count of cells up to the last one that holds anything."""
        width = len(self.cells)
        while width and not self.cells[width - 1]:
            width -= 1
        return width

    @property
    def is_empty(self) -> bool:
        """Whether it has nothing but spaces, separators and ruling."""
        return not _WORDS.search(self.text)

    @property
    def is_numeric(self) -> bool:
        """Whether two of its cells could be coordinates."""
        return sum(value_in(cell) is not None for cell in self.cells) >= 2

    @property
    def numbers_columns(self) -> bool:
        """Whether it is the row 1, 2, 3 … that printed forms have under their headings."""
        filled = [cell.strip("()") for cell in self.cells if cell]
        return len(filled) > 2 and filled == [str(n + 1) for n in range(len(filled))]


def cells_of(rows: Sequence[Row], column: int) -> list[str]:
    """One column. This runs for every row of a file, so it spares a call for each."""
    return [cells[column] if column < len(cells) else "" for _, _, cells, _, _ in rows]


def is_total(text: str) -> bool:
    return bool(_TOTALS.fullmatch(text))


def is_blank(cell: str) -> bool:
    """Whether a cell is empty, or says so with a dash or a word."""
    return bool(_BLANK.fullmatch(cell))


def serial(name: str) -> int:
    """The number in a point's name, such as 12 in н12У; 0 if it has none."""
    match = re.search("[0-9]{1,9}", name)
    return int(match[0]) if match else 0


def plain_kind(cell: str) -> str:
    """Of a cell that is plainly a coordinate, whether it is "metres" or "degrees"; else empty."""
    match = _PLAIN_COORDINATE.match(cell)
    return match.lastgroup or "" if match else ""


def plain_pair_at(cells: Sequence[str]) -> int | None:
    """Where the first two cells are that are plainly a point's coordinates."""
    kinds = list(map(plain_kind, cells))
    return next((i for i, kind in enumerate(kinds[1:]) if kind and kind == kinds[i]), None)


def sample_of(lines: Iterable[_Line], header_line: int | None = None) -> list[_Line]:
    """The lines or rows from which the layout is detected, past any long text before the table."""
    source = (line for line in lines if line[1].strip() and line[0] > (header_line or 0) - _LEAD)
    head = list(islice(source, SAMPLE))
    if mostly(len(_LETTER.findall(text)) > len(text) / 2 for _, text, *_ in head):
        head += islice(source, _LONGEST_PREAMBLE)
        counts = [len(_SURELY_COORDINATE.findall(text)) for _, text, *_ in head]
        start = next((i for i in range(len(head)) if sum(counts[i : i + 12]) > 3), 0)
        head = head[0 if header_line else max(0, start - _LEAD) :][:SAMPLE]
    sizes = accumulate(len(line[1]) for line in head)
    return head[: sum(size < _SAMPLE_SIZE for size in sizes) + 10]


@lru_cache(maxsize=8192)  # each way of cutting the sample asks about the same cells
def value_in(cell: str) -> float | None:
    """The number or the angle in a cell, if it holds one."""
    number = number_in(cell)
    if number is not None or not any(map(str.isdigit, cell)):
        return number
    try:
        degrees = read_angle(cell).degrees
    except InputError:
        return None
    return degrees if abs(degrees) <= 360 else None  # З231325 is mistyped, and no western angle


def mostly(flags: Iterable[object]) -> bool:
    """Whether more than half are true. A few bad rows must not decide what a column is."""
    votes = [bool(flag) for flag in flags]
    return 2 * sum(votes) > len(votes)
