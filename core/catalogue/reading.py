"""From rows to points as listed. A row that is not empty is a point, a note, or is rejected."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

from ..angles import Angle, Axis, read_angle
from ..arrays import Floats
from ..errors import InputError
from ..i18n import tr
from ..numbers import bare_numbers, number_in
from ..zones import PREFIX_UNIT
from .columns import Group
from .header import names_axes
from .headings import read_heading
from .layout import Layout, angle_text, is_total
from .rows import Row, cells_of

_BATCH = 4096
_LARGEST = 1e9  # metres or degrees
_NO_VALUE = re.compile(r"[-–—?]*|n/?a|nan|null|none|нет|н/д", re.IGNORECASE)
_COORDINATE_LIKE = re.compile(r"\d{3}[.,]\d+(?![.\d])|\d{6}|\d°|\d[.,]\d{4,}(?<!\.\d{4})")
_VALUE_LIKE = re.compile(r"(?:[-−+NSEWСЮВЗ] ?)?\d")
_NUMBER_BUT_NO_YEAR = re.compile(r"(?!(?:19|20)\d\d$)[-−]?(?:\d{3,}|\d+[.,]\d+)")
_NAME_LIKE = re.compile(r"(?!стр|лист|page|sheet)[^\s:=]{0,12} ?\d{1,4}\w?", re.IGNORECASE)


class Rejected(NamedTuple):
    row: Row
    reason: str
    like_a_point: bool = True  # if not, it is a title or a footer unless it is among the points


class Batch(NamedTuple):
    rows: list[Row]  # those with a point
    x: Floats
    y: Floats
    height: Floats  # NaN where there is none
    rejected: list[Rejected]
    notes: list[Row]  # titles and comments
    two_ways: list[int]  # lines with a number like 1,234 that the file's notation does not settle


class Reader:
    def __init__(self, layout: Layout, *, packed: bool = False, commas: bool = False) -> None:
        """`commas` says that they are the separator, so that a stray one shifts the columns."""
        self._layout, self._packed, self._commas = layout, packed, commas
        self._header_lines = {row.line for row in layout.header.rows}

    def batches(self, rows: Iterable[Row]) -> Iterator[Batch]:
        source = iter(rows)
        while chunk := list(islice(source, _BATCH)):
            yield self._read(chunk)

    def _read(self, rows: list[Row]) -> Batch:
        layout, pair = self._layout, self._layout.pair
        faults: dict[int, str] = {}
        two_ways: list[int] = []
        if pair.angular:
            axes = {None: (), True: tuple(Axis), False: tuple(Axis)[::-1]}[pair.x_is_north]
            x = self._angles(rows, pair.x, axes[:1], faults)
            y = self._angles(rows, pair.y, axes[1:], faults)
        else:
            x, y = (self._numbers(rows, group[0], faults, two_ways) for group in (pair.x, pair.y))
            if layout.zone is not None:
                x, y = _with_prefixes(x, y, cells_of(rows, layout.zone))
        height = np.full(len(rows), np.nan)
        if layout.height is not None:
            height = self._numbers(rows, layout.height, faults, two_ways, optional=True)

        good, rejected, notes = [], [], []
        top, width = layout.header.last_line, len(layout.header.headings) or layout.width
        outsized = set(np.flatnonzero(np.fmax(abs(x), abs(y)) > 1.5 * layout.size).tolist())
        for index, row in enumerate(rows):
            if self._commas and len(row.cells) > width and self._overflows(row, width):
                faults[index] = tr(
                    "The row has more cells than the table has columns. Put quotes round any "
                    "cell that holds a comma."
                )
            elif index in faults:
                pass
            elif row.comment:
                faults[index] = tr("The line is a comment. To import it, remove the comment mark.")
            elif row.line <= top:
                faults[index] = tr("The line stands above the header. Move it below.")
            elif index in outsized and any(map(is_total, row.cells)):
                faults[index] = tr("The row looks like a total. If it is a point, rename it.")
            else:
                good.append(index)
                continue
            if row.is_empty or row.line in self._header_lines:
                continue
            like_a_point = self._is_like_a_point(row)
            if self._repeats_header(row) or (not like_a_point and (row.comment or row.line < top)):
                notes.append(row)
            else:
                rejected.append(Rejected(row, faults[index], like_a_point))
        points = [rows[index] for index in good]
        return Batch(points, x[good], y[good], height[good], rejected, notes, two_ways)

    def _numbers(
        self,
        rows: list[Row],
        column: int,
        faults: dict[int, str],
        two_ways: list[int],
        *,
        optional: bool = False,
    ) -> Floats:
        notation = self._layout.notation
        cells = cells_of(rows, column)
        numbers = bare_numbers(cells, notation.decimal)
        if numbers is None:
            numbers = np.array([number_in(cell, notation.grouping) for cell in cells], dtype=float)
            two_ways += [row.line for row, cell in zip(rows, cells) if notation.doubts(cell)]
        for index in np.flatnonzero(~(np.abs(numbers) < _LARGEST)).tolist():
            if not (optional and _NO_VALUE.fullmatch(cells[index])):
                faults.setdefault(index, self._fault(cells[index], column))
                numbers[index] = np.nan
        return numbers * read_heading(self._layout.header.heading(column)).scale

    def _angles(
        self, rows: list[Row], group: Group, axis: tuple[Axis, ...], faults: dict[int, str]
    ) -> Floats:
        texts = [angle_text(row, group) for row in rows]
        degrees = None if self._packed else bare_numbers(texts, self._layout.notation.decimal)
        negative = read_heading(self._layout.header.heading(group[0])).negative
        if degrees is not None and len(group) == 1:
            return -np.abs(degrees) if negative else degrees
        degrees = np.full(len(rows), np.nan)
        for index, (row, text) in enumerate(zip(rows, texts)):
            # Without its minutes, 55 _ 30 would be read as 55°30′.
            gap = next((column for column in group if not row.cell(column)), None)
            try:
                if gap is not None:
                    raise InputError(self._fault("", gap))
                value, marked = self._angle(text, axis)
                degrees[index] = -abs(value) if negative and not marked else value
            except InputError as error:
                faults.setdefault(index, str(error))
        return degrees

    def _angle(self, text: str, axis: tuple[Axis, ...]) -> Angle:
        if not self._packed and " " not in text and "'" not in text and text[-1].isdigit():
            number = number_in(text)
            if number is not None:
                return Angle(number, None)
        angle = read_angle(text, packed=self._packed)
        if angle.axis and axis and angle.axis not in axis:
            raise InputError(
                tr(
                    "The hemisphere of “{text}” belongs to the other coordinate. Check the order "
                    "of latitude and longitude.",
                    text=text,
                )
            )
        return angle

    def _fault(self, cell: str, column: int) -> str:
        label = self._layout.label([column])
        if not cell:
            return tr("Column {column} is empty. Fill it in.", column=label)
        return tr(
            "“{text}” in column {column} is not a usable number. Check it for letters and stray "
            "marks.",
            text=cell[:50],
            column=label,
        )

    def _overflows(self, row: Row, width: int) -> bool:
        """Whether a row has extra cells that may have pushed the others aside."""
        return row.width > width and bool(self._layout.header.rows or row.cells[width].isdigit())

    def _is_like_a_point(self, row: Row) -> bool:
        """Whether a row that gave no point was meant to, and is not a title or a footer."""
        layout = self._layout
        if any(map(is_total, row.cells)):
            return False
        if len(_COORDINATE_LIKE.findall(row.text)) > 1:
            return True
        if row.comment or row.line < layout.header.last_line:
            return False
        coordinates = [row.cell(group[0]) for group in (layout.pair.x, layout.pair.y)]
        return (
            any(map(_COORDINATE_LIKE.match, coordinates))
            or any(map(_NUMBER_BUT_NO_YEAR.fullmatch, coordinates))
            or all(map(_VALUE_LIKE.match, coordinates))
            or (
                all(map(_NO_VALUE.fullmatch, coordinates))
                and layout.name is not None
                and bool(_NAME_LIKE.fullmatch(row.cell(layout.name)))
            )
        )

    def _repeats_header(self, row: Row) -> bool:
        """Headers recur on each page of a printed catalogue. A different one is refused."""
        header, pair = self._layout.header, self._layout.pair
        if any(row.cells == own.cells for own in header.rows):
            return True
        if row.comment or not header.rows or row.line < header.last_line or not names_axes(row):
            return False
        for column in (pair.x[0], pair.y[0]):
            own, other = read_heading(header.heading(column)), read_heading(row.cell(column))
            if own != other and row.width >= header.rows[0].width - 1:
                raise InputError(
                    tr(
                        "Line {line} begins another table, with other columns. Put each table in "
                        "a file of its own.",
                        line=row.line,
                    )
                )
        return False


def _with_prefixes(x: Floats, y: Floats, zones: list[str]) -> tuple[Floats, Floats]:
    """Put each row's zone number before its easting: the one coordinate that is under 1000 km."""
    numbers = np.array([int(zone) if re.fullmatch("[0-9]{1,3}", zone) else 0 for zone in zones])
    x_bare, y_bare = x < PREFIX_UNIT, y < PREFIX_UNIT
    millions = numbers * PREFIX_UNIT * (x_bare != y_bare)
    return x + millions * x_bare, y + millions * y_bare
