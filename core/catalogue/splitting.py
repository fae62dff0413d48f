"""Three ways to cut a line into cells: at a separator, at wide gaps, and round its coordinates."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .headings import AXES, join_heading_words, read_heading
from .rows import mostly

_QUOTED = r'"((?:[^"]|"")*)"'
_CHUNK = re.compile(r"\S+(?:[^\S\t]\S+)*")  # words with single spaces between them
_TWO_NUMBERS = re.compile(r"\d\s\D*\d")


def unquote(cell: str) -> str:
    match = re.fullmatch(_QUOTED, cell) if cell.startswith('"') else None
    return match[1].replace('""', '"').strip() if match else cell


class Delimited:
    """CSV. A quote opens a cell only at its start, so 37°33'00"E needs no escaping."""

    def __init__(self, separator: str) -> None:
        self.separator = separator
        mark = re.escape(separator)
        # In a;";b;";c the quotes are ditto marks or marks of seconds.
        quoted = rf' *(?!"(?={mark})[^"]*{mark}")"(?:[^"]|"")*" *'
        self._cell = re.compile(rf"({quoted}|[^{mark}]*){mark}")
        self._open = re.compile(rf' *"(?:[^"{mark}]|"")*(?:{mark}(?:[^"{mark}]|"")*)?')
        self._closing = re.compile(rf'(?:[^"{mark}]|"")*(?:{mark}(?:[^"{mark}]|"")*)?" *({mark}|$)')

    def __call__(self, line: str) -> list[str]:
        if '"' not in line:
            return [cell.strip() for cell in line.split(self.separator)]
        return [unquote(cell.strip()) for cell in self._cell.findall(line + self.separator)]

    def lines_in_quotes(self, line: str, following: Sequence[str]) -> int:
        """How many more lines a quoted cell takes. It never swallows what could be a row."""
        starts = (cell.start() for cell in self._cell.finditer(line + self.separator))
        if any(self._open.fullmatch(line, start) for start in starts):
            for count, text in enumerate(following, 1):
                if self._closing.match(text):
                    return count
                if text.count(self.separator) > 1:
                    break
        return 0


class Aligned:
    """Columns parted by tabs or by two spaces and more. A cell's place tells which is empty."""

    separator = " "

    def __init__(self, sample: Sequence[str]) -> None:
        rows = [
            [chunk.span() for chunk in _CHUNK.finditer(line)]
            for line in sample
            if _TWO_NUMBERS.search(line)
        ]
        width = max(map(len, rows), default=0)
        columns = zip(*(row for row in rows if len(row) == width))
        spans = [(min(column)[0], max(end for _, end in column)) for column in columns]
        in_line = all(left[1] < right[0] for left, right in zip(spans, spans[1:]))
        self._spans = spans if in_line else []

    def __call__(self, line: str) -> list[str]:
        cells = [unquote(cell) for cell in _CHUNK.findall(line)]
        if len(cells) >= len(self._spans) or "\t" in line:
            return cells
        places = [self._nearest_column(*chunk.span()) for chunk in _CHUNK.finditer(line)]
        placed = dict(zip(places, cells))
        if len(placed) < len(cells):
            return cells
        return [placed.get(column, "") for column in range(len(self._spans))]

    def _nearest_column(self, start: int, end: int) -> int:
        overlaps = [min(end, right) - max(start, left) for left, right in self._spans]
        return overlaps.index(max(overlaps))


_HEMISPHERE = r"(?:\s*(?:[сю]\.? ?ш\.?|[вз]\.? ?д\.?|[NSEWСЮВЗ]))?"
_SECONDS = r"\d\d?(?:[.,]\d+)?"
_MARKED = rf"""\S{{1,5}}[°º](?:\s*{_SECONDS}['′’](?:\s*{_SECONDS}(?:["″”]|''))?)?{_HEMISPHERE}"""
_SPACED = rf"[-−]?\d{{1,3}}\s+\d\d?\s+\d\d?[.,]\d+{_HEMISPHERE}"
_MILLIONS = r"\d{1,3}\s\d{3}\s\d{3}[.,]\d+"
# These two match mistyped numbers as well, or the pair would be found one place further on.
_LONG = r"(?=\S{0,2}\d{3})[^\s.,]{5,9}[.,]\S+"
_FRACTION = r"\S*\d[.,]\d\S*"
_PAIRS = [
    re.compile(rf"(?<!\S)({first})\s+({second})(?!\S)")
    for first, second in (
        (_LONG, _LONG),
        (_MILLIONS, r"\d{1,3}(?:\s\d{3}){1,2}[.,]\d+"),
        (r"\d{3}\s\d{3}[.,]\d+", _MILLIONS),
        (_MARKED, _MARKED),
        (_SPACED, _SPACED),
        (_FRACTION + _HEMISPHERE, _FRACTION + _HEMISPHERE),
        (r"\d{6,9}", r"\d{6,9}(?!\s+\d{6})"),
    )
]
_WORD = re.compile(r'"[^"]*"(?!\S)|\S+')
_LONGEST_WORDY_LINE = 1000  # the patterns above are not linear


class Wordy:
    """Single spaces, in names too. The coordinates are found first, and the rest goes by them."""

    separator = " "

    def __init__(self, sample: Sequence[str]) -> None:
        leads = [line[: pair.start()].split() for line in sample if (pair := _find_pair(line))]
        numbered = all(len(lead) > 1 and lead[0].isdigit() for lead in leads)
        self._lead = mostly(leads) + (numbered and bool(leads))
        self._width = 0
        for line in sample:
            words = join_heading_words(line.split())
            axes = _axis_places(words)
            if len(axes) > 1 and not _TWO_NUMBERS.search(line):
                self._lead = axes[0] or self._lead
                self._width = self._lead + len(words) - axes[0]

    def __call__(self, line: str) -> list[str]:
        pair = _find_pair(line)
        if pair is None:
            words = join_heading_words(_words(line))
            axes = _axis_places(words)
            return [""] * (self._lead - axes[0] if len(axes) > 1 else 0) + words
        cells = _fit(_words(line[: pair.start()]), self._lead) + list(pair.groups())
        tail = _words(line[pair.end() :])
        numbers = next((n for n, word in enumerate(tail) if word[:1].isalpha()), len(tail))
        return cells + _fit(tail, self._width - len(cells) if self._width else numbers + 1)


def _find_pair(line: str) -> re.Match[str] | None:
    if len(line) > _LONGEST_WORDY_LINE:
        return None
    return next((match for pattern in _PAIRS if (match := pattern.search(line))), None)


def _axis_places(words: list[str]) -> list[int]:
    return [place for place, word in enumerate(words) if read_heading(word).role in AXES]


def _words(text: str) -> list[str]:
    return [unquote(word) for word in _WORD.findall(text)]


def _fit(words: list[str], count: int) -> list[str]:
    """`count` cells, the last of which takes all the words that are left."""
    if count < 1:
        return words
    words = words + [""] * (count - len(words))
    return [*words[: count - 1], " ".join(words[count - 1 :])]
