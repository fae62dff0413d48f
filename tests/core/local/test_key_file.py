"""Writing keys, and reading them as editors save them and as people mistype them."""

import json
import re

import pytest

from gausskruger.core.datums import SK42
from gausskruger.core.ellipsoid import BESSEL
from gausskruger.core.errors import InputError
from gausskruger.core.helmert import Helmert
from gausskruger.core.local.key import Control, Footing, Key, Rotation
from gausskruger.core.local.key_file import format_key, load_key, parse_key
from gausskruger.core.projection import GaussKruger
from support import ROOT

KEY = Key(
    'МСК "Речная"',
    Footing.on(SK42, Helmert(23.57, -140.95, -79.8, 0, -0.35, -0.79, -0.22)),
    GaussKruger(SK42.ellipsoid, 38 + 29 / 60, 2250000, -5712900.566, 1.0000251234567, 1e-7),
    Rotation(-1 / 3, 12000, 9000),
    Control(8, 0.01, None, 0, 0, 30000, 20000),
)
TEXT = format_key(KEY)


def edited(entry, value):
    document = json.loads(TEXT)
    *parents, name = entry.split(".")
    (document[parents[0]] if parents else document)[name] = value
    return json.dumps(document).encode()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be"])
def test_a_key_comes_back_whole(encoding):
    assert parse_key(TEXT.replace("\n", "\r\n").encode(encoding)) == KEY


@pytest.mark.parametrize(
    "footing", [Footing(BESSEL, 4314), Footing(BESSEL, None, Helmert(1, 2, 3))]
)
def test_any_datum_comes_back(footing):
    key = Key("", footing, GaussKruger(BESSEL, -177))
    assert parse_key(format_key(key).encode()) == key


def test_stray_spaces_and_control_characters_leave_a_name():
    assert parse_key(edited("name", " MSK\u00a050\n\0")).name == "MSK 50"


def test_an_angle_may_be_text():
    assert parse_key(edited("projection.central_meridian", "38°29′")) == KEY


def test_position_vector_rotations_change_sign():
    shift = parse_key(edited("shift_to_wgs84.convention", "position vector")).footing.shift
    assert (shift.ry, shift.rz) == (0.35, 0.79)


def test_the_documented_example_is_a_key():
    page = (ROOT / "docs" / "local-systems.md").read_text(encoding="utf-8")
    key = parse_key(re.search("```json(.*?)```", page, re.DOTALL)[1].encode())
    assert key.footing.datum == SK42


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "not valid JSON"),
        (b"[" * 50000, "not"),
        (b'{"type": "FeatureCollection"}', "not the key"),
        (TEXT.encode("cp1251"), "UTF-8"),
        (TEXT.replace("-5712900.566", "-5712900,566").encode(), "line 24"),
        (TEXT.replace('"scale": 1.0', '"scale": 1, "scale": 1.0').encode(), "“scale” twice"),
        (edited("version", 2), "version 2"),
        (edited("version", None), "lacks “version”"),
        (edited("rotaton", {}), "“rotaton”"),
        (edited("projection", [1]), "“projection” must be"),
        (edited("projection.false_eastng", 1), "“projection.false_eastng”"),
        (edited("projection.false_easting", None), "lacks “projection.false_easting”"),
        (edited("projection.false_easting", "1 250 000"), "must be a number"),
        (edited("projection.false_easting", True), "must be a number"),
        (edited("projection.false_easting", float("nan")), "must be a number"),
        (edited("projection.false_easting", 10**400), "must be a number"),
        (edited("projection.scale", 25), "close to 1"),
        (edited("projection.origin_latitude", 91), "projection.origin_latitude"),
        (edited("projection.central_meridian", 400), "not a longitude"),
        (edited("datum", "SK-63"), "one of SK-42"),
        (edited("datum", "GSK-2011"), "not that of its datum"),
        (edited("shift_to_wgs84.convention", "bursa"), "one of coordinate frame"),
        (edited("shift_to_wgs84.scale", -1e6), "no datum shift"),
        (edited("name", 50), "“name” must be"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_faulty_key_is_refused_with_the_cause(data, words):
    with pytest.raises(InputError, match=words):
        parse_key(data)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(InputError, match=r"nowhere\.json"):
        load_key(tmp_path / "nowhere.json")
