"""A catalogue in a text file: its lines, and the way of cutting them that gives the best table."""

from __future__ import annotations

import io
import re
import unicodedata
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Union

from ..errors import InputError
from ..i18n import tr
from .charsets import detect_charset
from .layout import Layout, detect_layout, no_coordinates
from .options import ENCODINGS, MAX_LINE_LENGTH, SEPARATORS, SPACES, Options
from .rows import SAMPLE, Row, mostly
from .splitting import Aligned, Delimited, Wordy
from .writing import unguard

Splitter = Union[Delimited, Aligned, Wordy]
Line = tuple[int, str]

_COMMENT_MARKS = ("#", "//")
_COMMENT = re.compile(r"^\s*(?:#+|//)")
_MOST_LINES_IN_A_CELL = 10
_DECIMAL_COMMAS = re.compile(r"[^,]*\d,\d[^,\s]*(?:\s[^,]*\d,\d[^,\s]*)+(?:\s.*)?")
_BINARY = re.compile("[\x01-\x08\x0e-\x19]")


class TextTable:
    """A file that is read afresh, line by line, for each pass."""

    def __init__(self, path: Path, options: Options) -> None:
        self._path, self._size = path, path.stat().st_size
        self.progress = 0.0  # of the present pass, from 0 to 1
        with path.open("rb") as file:
            self.charset = detect_charset(file, options.encoding)
        sample = list(islice((line for line in self._lines() if line[1].strip()), SAMPLE))
        if not sample:
            raise InputError(tr("“{file}” is empty. Choose another file.", file=path.name))
        if mostly(_BINARY.search(text) for _, text in sample):
            raise InputError(
                tr(
                    "“{file}” is neither text nor an XLSX or ODS workbook. Save it as one of "
                    "those.",
                    file=path.name,
                )
            )
        self._splitter, self.layout = self._best_reading(sample, options)
        self.separator = self._splitter.separator
        self.title = ""

    def describe(self) -> str:
        codec = self.charset.codec
        return tr(
            "Encoding: {encoding}. Separator: {separator}.",
            encoding=ENCODINGS.get(codec, codec.upper()),
            separator=tr(SEPARATORS[self.separator]),
        )

    def doubts(self) -> Iterator[str]:
        if self.charset.doubtful:
            yield tr(
                "The encoding is a guess, by which the file has the words “{words}”. If they are "
                "wrong, choose the “Encoding”.",
                words=self.charset.example,
            )

    def rows(self) -> Iterator[Row]:
        return _rows(self._lines(), self._splitter)

    def _lines(self) -> Iterator[Line]:
        with self._path.open("rb") as binary:
            file = io.TextIOWrapper(binary, self.charset.codec, errors="replace")
            for number, line in enumerate(iter(lambda: file.readline(MAX_LINE_LENGTH + 1), ""), 1):
                line = line.rstrip("\n")
                if len(line) > MAX_LINE_LENGTH:
                    raise InputError(
                        tr(
                            "Line {line} is longer than {limit} characters. Check that the file "
                            "is a catalogue with a point on each line.",
                            line=number,
                            limit=MAX_LINE_LENGTH,
                        )
                    )
                if not number % 1024:
                    self.progress = binary.tell() / self._size
                if not line.isascii():
                    # Files that were joined have a byte-order mark at each seam.
                    line = unicodedata.normalize("NFC", line.replace("\ufeff", ""))
                    line = line.replace("│", "|").replace("║", "|")
                yield number, line.replace("\0", "").rstrip("\x1a")

    def _best_reading(self, sample: list[Line], options: Options) -> tuple[Splitter, Layout]:
        """The first splitter that finds the most points."""
        best: tuple[Splitter, Layout] | None = None
        errors = []
        for splitter in _splitters([text for _, text in sample], options.separator):
            rows = [row for row in _rows(sample, splitter) if not row.is_empty]
            try:
                layout = detect_layout(rows, options)
            except InputError as error:
                errors.append(error)
                continue
            if layout and layout.points > (best[1].points if best else 0):
                best = splitter, layout
                if _is_settled(splitter, layout, rows):
                    break
        if best is None:
            raise errors[0] if errors else no_coordinates(self._path.name)
        return best


def _splitters(sample: list[str], chosen: str) -> Iterator[Splitter]:
    """The likeliest first."""
    separators = [chosen] if chosen else ["\t", ";", "|", ",", SPACES]
    with_commas = [line for line in sample if re.search(r"\d.*,|,.*\d", line)]
    if not chosen and mostly(_DECIMAL_COMMAS.fullmatch(line[:500]) for line in with_commas):
        separators[-2:] = SPACES, ","
    for separator in separators:
        if separator == SPACES:
            lines = [_uncommented(line) for line in sample]
            yield Aligned(lines)
            yield Wordy(lines)
        elif any(separator in line for line in sample):
            yield Delimited(separator)


def _is_settled(splitter: Splitter, layout: Layout, rows: list[Row]) -> bool:
    """Whether a table is so plainly cut right that finding more points would mean misreading."""
    with_digits = sum(bool(re.search(r"\d\d", row.text)) for row in rows if not row.comment)
    if 2 * layout.points < with_digits:
        return False
    if not isinstance(splitter, Delimited):
        return layout.points >= with_digits
    # Tabs may be there only to line the columns up; then their count varies.
    counts = {len(row.cells) for row in rows if len(row.cells) > 1 and not row.comment}
    return splitter.separator != "\t" or len(counts) == 1


def _uncommented(line: str) -> str:
    """A header may be written as a comment; its words keep their places."""
    return _COMMENT.sub(lambda mark: " " * len(mark[0]), line)


def _rows(lines: Iterable[Line], split: Splitter) -> Iterator[Row]:
    source = iter(lines)
    ahead: list[Line] = []
    while line := ahead.pop(0) if ahead else next(source, None):
        number, text = line
        if text.lstrip().startswith(_COMMENT_MARKS):
            yield Row(number, text, split(_uncommented(text)), comment=True)
            continue
        if '"' in text and isinstance(split, Delimited):
            ahead += islice(source, _MOST_LINES_IN_A_CELL - len(ahead))
            more = split.lines_in_quotes(text, [following for _, following in ahead])
            text = "\n".join(chain([text], (ahead.pop(0)[1] for _ in range(more))))
        cells = split(text)
        yield Row(number, text, list(map(unguard, cells)) if "'" in text or "=" in text else cells)
