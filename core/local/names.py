"""Names: joining two lists of points by them, and spelling a key's so that a CRS can bear it."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

_CYRILLIC = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґў"
_LATIN = "a,b,v,g,d,e,e,zh,z,i,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya,i,yi,ye,g,u"


class Join(NamedTuple):
    """A name that repeats in either list joins nothing, since any pairing would be a guess."""

    first: list[int]  # the positions of the joined points in the first list
    second: list[int]  # and of their partners in the second
    only_first: list[str]
    only_second: list[str]


def repeated(names: Sequence[str]) -> list[str]:
    return [name for name, count in Counter(names).items() if count > 1]


def join(first: Sequence[str], second: Sequence[str]) -> Join:
    ours, theirs = ({name: i for i, name in enumerate(names)} for names in (first, second))
    doubtful = {*repeated(first), *repeated(second)}
    common = [name for name in ours if name in theirs and name not in doubtful]
    return Join(
        [ours[name] for name in common],
        [theirs[name] for name in common],
        [name for name in ours if name not in theirs],
        [name for name in theirs if name not in ours],
    )


def plain_name(name: str) -> str:
    """In Latin letters, digits and a few marks: МСК-50 gives MSK-50."""
    table = dict(zip(_CYRILLIC, _LATIN.split(",")))
    table.update({letter.upper(): latin.capitalize() for letter, latin in table.items()})
    letters = unicodedata.normalize(
        "NFKD", "".join(table.get(c, c) for c in name.replace("–", "-"))
    )
    bare = "".join(c for c in letters if not unicodedata.combining(c))
    return " ".join(re.sub(r"[^A-Za-z0-9._()/-]", " ", bare).split())
