import random
from contextlib import suppress

import pytest

from field_books import gama, gsi, gsi_shot
from gausskruger.core.errors import InputError
from gausskruger.core.instruments.reading import MAX_MEGABYTES, read_book
from gausskruger.core.network.observations import Pointing
from gausskruger.core.network.table import AngleUnit, read_pointings
from support import ROOT

PLACE = {"w84": ("..40", 1000), "w85": ("..40", 2000), "w88": 1500}
GSI = [gsi(8, w41="2", w42="A", w43=1500), gsi_shot("B", 10, w87=1), gsi_shot("B", 210, 300)]
GSI += [gsi(w11="C", w81=("..10", 5), w82=6), gsi_shot("C", 5, size=8), gsi(w11="F", **PLACE)]
XML = """<point id="A" x="1" y="2" z="3" fix="xyz"/><obs from="A"><direction to="B" val="1-2-3"/>
<distance to="B" val="40" stdev="2"/><angle bs="B" fs="C" val="50"/></obs>
<height-differences><dh from="A" to="B" val="1" dist="2"/></height-differences>"""
SOUND = {
    "sdr": (ROOT / "examples" / "field-book.sdr").read_bytes()[:1800],
    "gsi": "\n".join(GSI).encode(),
    "gama": gama(XML, 'axes-xy="en"', 'distance-stdev="3 2 1"').encode(),
}
SCRAPS = [
    b"",
    b" ",
    b"-",
    b".",
    b"0",
    b"9" * 30,
    b"\n",
    b"\0",
    b"\xff",
    b"nan",
    b"1e9",
    b"<",
    b"\x03",
]


def mutated(content, rng):
    lines = content.splitlines(keepends=True)
    for _ in range(rng.randrange(3)):
        lines.insert(rng.randrange(len(lines)), rng.choice(lines))
    content = bytearray(b"".join(lines))
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(content))
        content[at : at + rng.choice((0, 1, 1, 16))] = rng.choice([*SCRAPS, rng.randbytes(1)])
    return content


@pytest.mark.parametrize("kind", SOUND)
def test_a_damaged_file_is_refused_or_gives_a_table_that_can_be_adjusted(tmp_path, kind):
    rng, path, read = random.Random(kind), tmp_path / "job", 0
    columns = {name: index for index, name in enumerate(Pointing._fields)}
    for _ in range(400):
        path.write_bytes(mutated(SOUND[kind], rng))
        book = None
        with suppress(InputError):
            book = read_book(path)
        if book:
            read += 1
            assert len(book.used | book.rejected) <= book.line_count
            read_pointings((e.pointing for e in book.entries), columns, AngleUnit.DEGREES, print)
    assert read > 10


def test_another_kind_of_file_and_a_huge_one_are_refused(tmp_path):
    path = tmp_path / "job.sdr"
    path.write_text("name,x,y\n1,2,3\n")
    with pytest.raises(InputError, match="not Sokkia SDR, Leica GSI or GNU Gama"):
        read_book(path)
    with path.open("wb") as file:
        file.truncate((MAX_MEGABYTES << 20) + 1)
    with pytest.raises(InputError, match="limit of 20 MB"):
        read_book(path)
