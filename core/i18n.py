"""Translation of user-visible text, without a dependency on Qt.

`scripts/translations` collects the literal arguments of `tr`, `trn` and `mark`, so write whole
sentences, with `{named}` fields for whatever varies.
"""

from __future__ import annotations

from typing import Callable

# Takes the English text and a count (-1 for none); gives the same text back if it has no other.
Translator = Callable[[str, int], str]

_translator: Translator | None = None


def set_translator(translator: Translator | None) -> None:
    """Translate all later text with `translator`; None goes back to English."""
    global _translator
    _translator = translator


def tr(text: str, /, **values: object) -> str:
    """`text` in the user's language, with its fields filled from `values`."""
    local = _translator(text, -1) if _translator else text
    return local.format(**values) if values else local


def trn(singular: str, plural: str, n: int, /, **values: object) -> str:
    """The form of a sentence that goes with the count `n`, which fills the field `{n}`."""
    local = _translator(plural, int(n)) if _translator else plural
    if local == plural and n == 1:
        local = singular
    return local.format(n=n, **values)


def mark(text: str) -> str:
    """Mark a constant for translation; pass it to `tr` when it is shown."""
    return text
