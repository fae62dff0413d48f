"""Which columns hold the coordinates, the height and the name: by headings, else by contents."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from statistics import median
from typing import Callable, NamedTuple

from ..angles import is_hemisphere
from ..errors import InputError
from ..i18n import tr
from ..numbers import number_in
from ..zones import PREFIX_UNIT
from .header import Header
from .headings import Role, names_angle_part, read_heading
from .rows import Row, mostly, value_in

Group = tuple[int, ...]  # one column, or those of degrees, minutes, seconds and a hemisphere
GRID_SIZED = 10_000  # metres: more than any height, and than most numbers of points


class Pair(NamedTuple):
    """The columns of the two coordinates. X is the one so headed, else north, else the first."""

    x: Group
    y: Group
    x_is_north: bool | None = None  # where the file or the user says so
    lettered: bool = True  # False where nothing is called X, and the order is not in question
    angular: bool = False  # True where the headings say so
    doubtful: bool = False  # True where the next columns would do as well


class Columns:
    """The sample's rows of data, column by column."""

    def __init__(self, rows: Sequence[Row], header: Header) -> None:
        self.header = header
        self.width = max([len(header.headings), *(row.width for row in rows)])
        self.rows = rows
        self._cells = [[c for row in rows if (c := row.cell(i))] for i in range(self.width)]
        self._headings = [read_heading(header.heading(i)) for i in range(self.width)]

    def cells(self, column: int) -> list[str]:
        """Those that are not empty."""
        return self._cells[column] if 0 <= column < self.width else []

    def size(self, column: int) -> float:
        """The typical magnitude of a column's values."""
        values = [abs(v) for cell in self.cells(column) if (v := value_in(cell)) is not None]
        return median(values) if values else 0.0

    def is_spelled(self, column: int) -> bool:
        """Whether a column holds angles that are not bare numbers."""
        cells = self.cells(column)
        return mostly(number_in(cell) is None and value_in(cell) is not None for cell in cells)

    def chosen(self, text: str) -> Group:
        """The columns that a user names: by heading, number or letter, or several with commas."""
        headings = [heading.lower() for heading in self.header.headings]
        for names in (headings, [re.split("[,(]", heading)[0].strip() for heading in headings]):
            if text.lower() in names:
                return (names.index(text.lower()),)
        if "," in text:
            return tuple(column for part in text.split(",") for column in self.chosen(part.strip()))
        if re.fullmatch("[0-9]{1,3}|[A-Za-z]", text):
            number = int(text) if text.isdigit() else ord(text.upper()) - ord("A") + 1
            if 1 <= number <= self.width:
                return (number - 1,)
        raise InputError(
            tr(
                "The table has no column “{text}”. Give its heading, or its number from 1 to "
                "{count}.",
                text=text,
                count=self.width,
            )
        )

    def headed(self, role: Role) -> list[int]:
        return [i for i, heading in enumerate(self._headings) if heading.role is role]

    def pairs_by_headings(self, geographic: bool | None) -> list[Pair]:
        """Every pair that the headings name; first those that suit the CRS, from left to right."""

        def unsuitable(pair: Pair) -> bool:
            if geographic is not None:
                return pair.angular != geographic
            return (
                not pair.angular and min(self.size(pair.x[0]), self.size(pair.y[0])) < PREFIX_UNIT
            )

        return sorted(self._headed_pairs(), key=lambda pair: (unsuitable(pair), pair.x))

    def pair_by_contents(self) -> Pair | None:
        """The two neighbouring groups of columns that are most like coordinates."""
        numeric = [i for i in range(self.width) if self._is_numeric(i)]

        def pairs_of(grouping: Callable[[int], Group]) -> list[Pair]:
            groups = [grouping(column) for column in numeric]
            return [Pair(x, y) for x in groups for y in groups if min(y) == max(x) + 1]

        def where(test: Callable[[int], bool]) -> list[Pair]:
            return [pair for pair in pairs if test(pair.x[0]) and test(pair.y[0])]

        pairs = pairs_of(lambda column: self._with_hemisphere((column,)))
        large = where(lambda column: self.size(column) >= GRID_SIZED)
        fractional = where(self._has_fractions)
        split = [pair for pair in pairs_of(self.group) if self._is_split_angle(pair)]
        # A point's number can pass for degrees, and a height for seconds.
        split.sort(key=lambda p: (-len(p.x), not any(map(self._has_fractions, p.x)), 0 in p.x))
        ranked = (
            [pair for pair in large if pair in fractional],
            large[-1:],
            where(self.is_spelled),
            split,
            [pair for pair in pairs if len(pair.x) > 1],
            self._without_names(fractional),
            [pair for pair in pairs if pair.x != (0,)],
            pairs,
        )
        return next((found[0] for found in ranked if found), None)

    def group(self, column: int) -> Group:
        """A column, with those of minutes, seconds and a hemisphere if they follow it."""
        group = [column]
        while len(group) < 3 and self._continues_angle(column, group[-1]):
            group.append(group[-1] + 1)
        return self._with_hemisphere(tuple(group))

    def height(self, pair: Pair, *, by_headings: bool) -> int | None:
        headed = [i for i in self.headed(Role.HEIGHT) if i not in pair.x + pair.y]
        after = max(pair.x + pair.y) + 1
        if headed:
            return next((i for i in headed if i >= after), headed[0])
        labelled = self.header.heading(after) and (by_headings or not self._has_fractions(after))
        numbers = mostly(number_in(cell) is not None for cell in self.cells(after))
        return after if numbers and not labelled else None

    def name(self, taken: Sequence[int]) -> int | None:
        free = [i for i in range(self.width) if i not in taken]
        for role in (Role.NAME, Role.POINT):
            if headed := [i for i in self.headed(role) if i in free]:
                return next((i for i in headed if not self._counts_rows(i)), headed[0])
        numbers = [i for i in self.headed(Role.NUMBER) if i in free]
        before = [i for i in free if max([0, *numbers[:1]]) <= i < min(taken) and self.cells(i)]
        if before:
            return before[1] if len(before) > 1 and self._counts_rows(before[0]) else before[0]
        unheaded = [i for i in free if self.cells(i) and not self.header.heading(i)]
        return next(iter(numbers + unheaded), None)

    def _headed_pairs(self) -> Iterator[Pair]:
        for roles in ((Role.LATITUDE, Role.LONGITUDE), (Role.NORTH, Role.EAST), (Role.X, Role.Y)):
            firsts, seconds = (self._groups_headed(role) for role in roles)
            for first, second in zip(
                self._partners(firsts, seconds), self._partners(seconds, firsts)
            ):
                if 1 in (len(first), len(second)):  # whole degrees, with some number beside one
                    first, second = first[:1], second[:1]
                letters = self._headings[first[0]].letter + self._headings[second[0]].letter
                angular = Role.LATITUDE in roles
                if Role.X in roles:
                    yield Pair(first, second)
                elif letters == "yx":
                    yield Pair(second, first, False, angular=angular)
                else:
                    yield Pair(first, second, True, letters == "xy", angular)

    def _partners(self, groups: list[Group], others: list[Group]) -> list[Group]:
        """As many of `groups` as there are `others`: N may also stand for №."""
        if not 0 < len(others) < len(groups):
            return groups

        def unlikeliness(group: Group) -> tuple[bool, int, int]:
            distance = min(abs(group[0] - other[0]) for other in others)
            return self._counts_rows(group[0]), distance, -len(self.header.heading(group[0]))

        return sorted(sorted(groups, key=unlikeliness)[: len(others)])

    def _groups_headed(self, role: Role) -> list[Group]:
        groups: list[Group] = []
        for column in self.headed(role):
            has_values = any(map(str.isdigit, "".join(self.cells(column))))
            if has_values and not (groups and column in groups[-1]):
                groups.append(self.group(column))
        return groups

    def _continues_angle(self, first: int, last: int) -> bool:
        """Whether the column after `last` holds the next part of an angle begun at `first`."""
        following, heading = self.cells(last + 1), self.header.heading(last + 1)
        whole = mostly(re.fullmatch(r"[-−+NSEW]?\d{1,3}[°º'′]?", c) for c in self.cells(last))
        if not (following and whole):
            return False
        role, own = self._headings[last + 1].role, self._headings[first].role
        if role is own is not Role.NONE:
            return self.size(last + 1) < 60
        if role is Role.NONE and names_angle_part(heading):
            return True
        if heading and (role is not Role.NONE or own not in (Role.LATITUDE, Role.LONGITUDE)):
            return False
        return mostly(re.fullmatch(r"[0-5]?\d(?:[.,]\d+)?(?:\D.{0,6})?", c) for c in following)

    def _with_hemisphere(self, group: Group) -> Group:
        for column in (group[0] - 1, group[-1] + 1):
            # A letter before the angle is its own only if it is not the previous angle's.
            if self._is_hemisphere(column) and (column > group[0] or self._letters_lead()):
                return (*group, column)
        return group

    def _letters_lead(self) -> bool:
        letters = [i for i in range(self.width) if self._is_hemisphere(i)]
        return len(letters) == 2 and not all(self._is_numeric(i - 1) for i in letters)

    def _is_hemisphere(self, column: int) -> bool:
        """Letters of hemispheres come in two columns; one alone is a code or a name."""

        def lettered(i: int) -> bool:
            return mostly(map(is_hemisphere, self.cells(i)))

        return lettered(column) and sum(map(lettered, range(self.width))) > 1

    def _is_numeric(self, column: int) -> bool:
        count = sum(value_in(cell) is not None for cell in self.cells(column))
        return 2 * count > len(self.rows)

    def _without_names(self, pairs: list[Pair]) -> list[Pair]:
        """A first column of fractions may be names, such as 1.1; coordinates have more digits."""
        if len(pairs) < 2 or pairs[0].x != (0,):
            return pairs

        def least(pattern: str, pair: Pair) -> int:
            columns = (self.cells(group[0]) for group in (pair.x, pair.y))
            return min(
                max(len("".join(re.findall(pattern, c))) for c in cells) for cells in columns
            )

        first, second = (least(r"[.,](\d+)", pair) for pair in pairs[:2])
        if first > second:
            return pairs
        named = first < second or (
            len(pairs) > 2 and least(r"\d", pairs[0]) < least(r"\d", pairs[1])
        )
        return [pairs[named]._replace(doubtful=True)]

    def _is_split_angle(self, pair: Pair) -> bool:
        """Whether both are degrees, minutes and seconds, or degrees and decimal minutes."""
        return len(pair.x) == len(pair.y) > 1 and (
            len(pair.x) > 2 or all(map(self._has_fractions, (pair.x[1], pair.y[1])))
        )

    def _has_fractions(self, column: int) -> bool:
        return any(re.search(r"\d[.,]\d", cell) for cell in self.cells(column))

    def _counts_rows(self, column: int) -> bool:
        numbers = [re.fullmatch(r"([1-9][0-9]{0,8})\.?", cell) for cell in self.cells(column)]
        values = [int(match[1]) for match in numbers if match]
        steps = [later - earlier == 1 for earlier, later in zip(values, values[1:])]
        return mostly(numbers) and (mostly(steps) or values[0] == 1)
