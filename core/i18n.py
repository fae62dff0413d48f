"""Translation of user-visible text, without a dependency on Qt.

`scripts/translations` collects the literal arguments of `tr`, `trn` and `mark`, so write whole
sentences, with `{named}` fields for whatever varies.

A number gets the language's decimal mark while it is still known to be a number: as a float in a
field, or through `localised`. Finished text is never searched for numbers, as it may hold a name.
"""

from __future__ import annotations

import re
from typing import Callable

# Takes the English text and a count (-1 for none); gives the same text back if it has no other.
Translator = Callable[[str, int], str]

_POINT = re.compile(r"(?<=[0-9])\.(?=[0-9])")

_translator: Translator | None = None
_comma = False


class _Number(float):
    def __format__(self, spec: str) -> str:
        return localised(format(float(self), spec))


def set_translator(translator: Translator | None) -> None:
    """Translate all later text with `translator`; None goes back to English."""
    global _translator, _comma
    _translator = translator
    _comma = "," in tr("0.5")


def has_decimal_comma() -> bool:
    return _comma


def localised(numbers: str) -> str:
    """Our own numbers, angles or formula with the language's decimal mark. Not for users' text."""
    return _POINT.sub(",", numbers) if _comma else numbers


def tr(text: str, /, **values: object) -> str:
    """`text` in the user's language, with its fields filled from `values`."""
    local = _translator(text, -1) if _translator else text
    return _filled(local, values) if values else local


def trn(singular: str, plural: str, n: int, /, **values: object) -> str:
    """The form of a sentence that goes with the count `n`, which fills the field `{n}`."""
    local = _translator(plural, int(n)) if _translator else plural
    if local == plural and n == 1:
        local = singular
    return _filled(local, {"n": n, **values})


def mark(text: str) -> str:
    """Mark a constant for translation; pass it to `tr` when it is shown."""
    return text


def _filled(text: str, values: dict[str, object]) -> str:
    return text.format_map(
        {name: _Number(v) if isinstance(v, float) else v for name, v in values.items()}
    )
