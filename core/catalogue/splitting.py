"""Three ways to cut a line into cells: at a separator, at wide gaps, and round its coordinates."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice

from .header import names_axes
from .headings import axis_places, join_heading_words
from .marks import DEGREE, MINUTE, SECOND
from .options import MAX_LINE_LENGTH
from .rows import Row, mostly
from .sources import Line
from .writing import unguard

_COMMENT_MARKS = ("#", "//")
_COMMENT = re.compile(r"^\s*(?:#+|//)")
_MOST_LINES_IN_A_CELL = 10
_INSIDE = '(?:[^"]|"")*'
_QUOTED = re.compile(f'"({_INSIDE})"')
_OPEN = re.compile(f' *"(?=.){_INSIDE}')  # a quote alone is a ditto mark
_CHUNK = re.compile(r"\S+(?:[^\S\t]\S+)*")  # words with single spaces between them
_TWO_NUMBERS = re.compile(r"\d[^\d\s]*\s\D*\d")


def uncommented(line: str) -> str:
    """A header may be written as a comment; its words keep their places."""
    return _COMMENT.sub(lambda mark: " " * len(mark[0]), line)


class LineByLine:
    """A row on each line, or on several where a quoted cell has line breaks."""

    def __init__(self, split: Delimited | Aligned | Wordy) -> None:
        self._split, self.separator = split, split.separator

    def rows(self, lines: Iterable[Line]) -> Iterator[Row]:
        source, split = iter(lines), self._split
        ahead: list[Line] = []
        while line := ahead.pop(0) if ahead else next(source, None):
            number, text = line
            if text.lstrip().startswith(_COMMENT_MARKS):
                yield Row(number, text, split(uncommented(text)), comment=True)
                continue
            while '"' in text and isinstance(split, Delimited) and len(text) < MAX_LINE_LENGTH:
                ahead += islice(source, _MOST_LINES_IN_A_CELL - len(ahead))
                more = split.lines_in_quotes(text, [following for _, following in ahead])
                if not more:
                    break
                text = "\n".join([text, *(ahead.pop(0)[1] for _ in range(more))])
            cells = split(text)
            guarded = "'" in text or "=" in text
            yield Row(number, text, list(map(unguard, cells)) if guarded else cells)


def unquote(cell: str) -> str:
    match = _QUOTED.fullmatch(cell)
    return match[1].replace('""', '"').strip() if match else cell


class Delimited:
    """CSV. A quote opens a cell only at its start, so 37°33'00"E needs no escaping."""

    def __init__(self, separator: str) -> None:
        self.separator = separator
        mark = re.escape(separator)
        # In a;";b;";c the quotes are ditto marks or marks of seconds.
        quoted = rf' *(?!"(?={mark})[^"]*{mark}")"{_INSIDE}" *'
        self._cell = re.compile(rf"({quoted}|[^{mark}]*){mark}")
        self._closing = re.compile(rf'({_INSIDE})" *(?:{mark}|$)')

    def __call__(self, line: str) -> list[str]:
        if '"' not in line:
            return [cell.strip() for cell in line.split(self.separator)]
        return [unquote(cell.strip()) for cell in self._cell.findall(line + self.separator)]

    def lines_in_quotes(self, line: str, following: Sequence[str]) -> int:
        """How many more lines a quoted cell takes. It never swallows what could be a row."""
        starts = (cell.start() for cell in self._cell.finditer(line + self.separator))
        opened = next(filter(None, (_OPEN.fullmatch(line, start) for start in starts)), None)
        if opened is None or self._could_be_row(opened[0]):
            return 0
        for count, text in enumerate(following, 1):
            if closing := self._closing.match(text):
                return 0 if self._could_be_row(closing[1]) else count
            if self._could_be_row(text) or not re.fullmatch(_INSIDE, text):
                break
        return 0

    def _could_be_row(self, text: str) -> bool:
        return self.separator in text and sum(map(str.isdigit, text)) > 3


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
_PART = r"\s*\d\d?(?:[.,]\d+)?"  # minutes or seconds
_MARKED = rf"\S{{1,5}}{DEGREE}(?:{_PART}{MINUTE}(?:{_PART}{SECOND})?)?{_HEMISPHERE}"
_SPACED = rf"[-−]?\d{{1,3}}\s+\d\d?\s+\d\d?[.,]\d+{_HEMISPHERE}"
_MILLIONS = r"\d{1,3}\s\d{3}\s\d{3}[.,]\d+"
# These two match mistyped numbers as well, or the pair would be found one place further on.
_LONG = r"(?=\S{0,2}\d{3})[^\s.,]{5,9}[.,]\S+"
_FRACTION = r"\S{0,12}\d[.,]\d\S{0,16}"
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
_REACH = 500  # characters of a line in which to look for further pairs
_NUMBER = re.compile(r"[нn]?\d+\w?")
_WORD = re.compile(r'"[^"]*"(?!\S)|\S+')


class Wordy:
    """Single spaces, in names too. The coordinates are found first, and the rest goes by them."""

    separator = " "

    def __init__(self, sample: Sequence[str]) -> None:
        leads = [
            _lead_of(line, p)[0] for line in sample for p in _find_pairs(line, 0, len(line))[:1]
        ]
        numbered = all(len(lead) > 1 and lead[0].isdigit() for lead in leads)
        # A second number in some rows, such as that of a node, is not part of their names.
        numbered |= all(lead and _NUMBER.fullmatch(lead[0]) for lead in leads) and any(
            len(lead) > 1 and lead[1][0].isdigit() for lead in leads
        )
        self._lead = mostly(leads) + (numbered and bool(leads))
        self._width = 0
        for line in sample:
            words = join_heading_words(line.split())
            axes = axis_places(words)
            if names_axes(Row(0, line, words)) and not _TWO_NUMBERS.search(line):
                self._lead = axes[0] or self._lead
                self._width = self._lead + len(words) - axes[0]

    def __call__(self, line: str) -> list[str]:
        pairs = _find_pairs(line, 0, len(line))
        if not pairs:
            words = join_heading_words(_words(line))
            axes = axis_places(words)
            return [""] * (self._lead - axes[0] if len(axes) > 1 else 0) + words
        lead, dashes = _lead_of(line, pairs[0])
        cells = _fit(lead, self._lead) + dashes + list(pairs[0].groups())
        for earlier, pair in zip(pairs, pairs[1:]):
            between = _words(line[earlier.end() : pair.start()])
            numbers = _leading_numbers(between)
            cells += _fit(between, min(len(between), numbers + 1)) + list(pair.groups())
        tail = _words(line[pairs[-1].end() :])
        if _are_dashes(tail[:2]):
            cells, tail = cells + tail[:2], tail[2:]
        count = self._width - len(cells) if self._width else _leading_numbers(tail) + 1
        return cells + _fit(tail, count)


def _find_pairs(line: str, start: int, end: int) -> list[re.Match[str]]:
    """The surest pair, with those on either side of it."""
    if end - start < 7:
        return []
    pair = next(filter(None, (pattern.search(line, start, end) for pattern in _PAIRS)), None)
    if pair is None:
        return []
    more = _find_pairs(line, pair.end(), end) if start < _REACH else []
    return [*_find_pairs(line, start, pair.start()), pair, *more]


def _lead_of(line: str, pair: re.Match[str]) -> tuple[list[str], list[str]]:
    """The words before the first pair, and the two dashes that may stand for an earlier one."""
    words = _words(line[: pair.start()])
    return (words[:-2], words[-2:]) if _are_dashes(words[-2:]) else (words, [])


def _are_dashes(words: list[str]) -> bool:
    return len(words) == 2 and {*words} <= {*"-–—"}


def _leading_numbers(words: list[str]) -> int:
    return next((n for n, word in enumerate(words) if word[:1].isalpha()), len(words))


def _words(text: str) -> list[str]:
    return [unquote(word) for word in _WORD.findall(text)]


def _fit(words: list[str], count: int) -> list[str]:
    """`count` cells, the last of which takes all the words that are left."""
    if count < 1:
        return words
    words = words + [""] * (count - len(words))
    return [*words[: count - 1], " ".join(words[count - 1 :])]
