"""Numbers as people write them: 6181699.089, 6 181 699,089, 6,181,699.089, 6.181699089E6."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from .arrays import Floats
from .errors import InputError
from .i18n import has_decimal_comma, localised, tr

_PLAIN = str.maketrans({**dict.fromkeys("−–—‐‑‒", "-"), **dict.fromkeys("'’", " ")})
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?P<whole>[0-9]*|[1-9][0-9]{0,2}(?P<group>[ .,])[0-9]{3}"
    r"(?:(?P=group)[0-9]{3})*)(?:(?!(?P=group))(?P<mark>[.,])(?P<fraction>[0-9]*))?"
    r"(?P<power>[eE][-+]?[0-9]{1,3})?(?: ?[mм])?"
)
_TWO_WAYS = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")  # 1,234: a thousand, or about one?
_NOT_BARE = {".": re.compile(r"[^-0-9.\n]"), ",": re.compile(r"[^-0-9,\n]")}
_LONGEST = 40


class Notation(NamedTuple):
    """How a file writes numbers. It settles only those like 1,234; others tell for themselves."""

    decimal: str = "."
    grouping: str = ""  # the point or comma that is known to part thousands

    @classmethod
    def with_decimal(cls, mark: str) -> Notation:
        return cls(mark, "," if mark == "." else ".")

    @classmethod
    def of(cls, cells: Iterable[str]) -> Notation:
        """The notation that most of the cells show."""
        votes, groupings = {".": 0.0, ",": 0.0}, set()
        for cell in cells:
            if match := _TWO_WAYS.fullmatch(cell):
                votes[match[1]] += 1e-6  # counts only where no cell is clear
            elif match := _match(cell):
                groupings.add(match["group"])
                if match["mark"]:
                    votes[match["mark"]] += 1
                elif match["group"] in votes:
                    votes["," if match["group"] == "." else "."] += 1
            elif "," in cell:  # an angle
                votes[","] += 1
        notation = cls.with_decimal(max(votes, key=votes.__getitem__))
        return notation if notation.grouping in groupings else cls(notation.decimal)

    def doubts(self, cell: str) -> bool:
        """Whether a cell reads two ways, with a mark that the file does not otherwise use."""
        match = _TWO_WAYS.fullmatch(cell)
        return match is not None and match[1] not in self


def number_in(cell: str, grouping: str = "") -> float | None:
    """The finite number in a cell, or None. 1,234 is a thousand only if `grouping` is a comma."""
    match = _match(cell)
    if not match:
        return None
    sign, whole, group, mark, fraction, power = match.groups("")
    if mark and mark == grouping and _TWO_WAYS.fullmatch(match[0]):
        whole, fraction = whole + fraction, ""
    number = float(f"{sign}{whole.replace(group, '')}.{fraction}{power}")
    return number if math.isfinite(number) else None


def parse_number(text: str) -> float:
    """As `number_in`, for a number that must be there."""
    number = number_in(text.strip())
    if number is None:
        raise InputError(
            tr("“{text}” is not a number. Write it as 1126.28 or 1126,28.", text=text.strip()[:40])
        )
    return number


def parse_within(text: str, lowest: float, highest: float) -> float:
    """As `parse_number`, for a setting with limits, where round thousands are common."""
    number = parse_number(text)
    thousands = _TWO_WAYS.fullmatch(text.strip()) and text.strip().endswith(",000")
    if thousands and not has_decimal_comma() and lowest <= 1000 * number <= highest:
        message = tr(
            "“{text}” reads two ways. Write {n} or {n}000.", text=text.strip(), n=int(number)
        )
        raise InputError(message)
    values = {"text": text.strip(), "limit": format_number(lowest if number < lowest else highest)}
    if number < lowest:
        raise InputError(tr("“{text}” is too small. The least is {limit}.", **values))
    if number > highest:
        raise InputError(tr("“{text}” is too large. The most is {limit}.", **values))
    return number


def format_number(number: float) -> str:
    """The shortest text that parses back to a number, with the language's decimal mark."""
    plain = np.format_float_positional(float(number), trim="-")
    return localised(plain if len(plain) <= _LONGEST else repr(float(number)))


def bare_numbers(cells: Sequence[str], decimal: str) -> Floats | None:
    """A column at once, if every cell is just digits with this decimal mark, as most are."""
    joined = "\n".join(cells)
    if _NOT_BARE[decimal].search(joined):
        return None
    try:
        numbers = np.array(list(map(float, joined.replace(",", ".").split("\n"))))
    except ValueError:
        return None
    return numbers if len(numbers) == len(cells) and np.isfinite(numbers).all() else None


def _match(cell: str) -> re.Match[str] | None:
    if len(cell) > _LONGEST:
        return None
    if not cell.isascii():
        cell = "".join(map(_ascii, cell))
    match = _NUMBER.fullmatch(cell.translate(_PLAIN))
    return match if match and (match["whole"] or match["fraction"]) else None


def _ascii(character: str) -> str:
    """Any space as a plain one, and full-width digits and marks as ours."""
    if "！" <= character <= "９":
        return unicodedata.normalize("NFKC", character)
    return " " if character.isspace() else character
