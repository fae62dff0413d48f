"""Saved systems: QGIS's own registry and transforms must see what was saved."""

import threading
from dataclasses import replace

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsPointXY,
)

from gausskruger.algorithms.bridge.crs.projjson import wkt_of
from gausskruger.algorithms.bridge.crs.saved import Fate, find_saved, save_keys, saved_systems
from gausskruger.core.datums import GSK2011, SK42, SK95
from gausskruger.core.ellipsoid import BESSEL, KRASOVSKY
from gausskruger.core.errors import InputError
from gausskruger.core.helmert import Helmert
from gausskruger.core.local.key import Control, Footing, Key, Rotation
from gausskruger.core.projection import GaussKruger
from local_oracles import REGIONAL, STANDARD, ZONE, back, helmert, proj, turn
from profiles import no_saved_systems  # noqa: F401
from support import crs_of, gap

GRID = GaussKruger(KRASOVSKY, 38.4833333333333, 2250000, -5712900.566)
MSK = Key("МСК-50, зона 2", Footing.on(SK42, Helmert(*STANDARD)), GRID)
ZONE_7 = GaussKruger(KRASOVSKY, 39, 7500000)
CONTROL = Control(8, 0.009, 0.012, 450000.5, 2180000, 470000, 2200000.25)
KEYS = {
    "own shift": MSK,
    "plain": MSK._replace(footing=Footing.on(SK95)),
    "like EPSG:28407": MSK._replace(projection=ZONE_7),
    "fitted": MSK._replace(rotation=Rotation(1.5, 460000.5, 2190000), control=CONTROL),
    "few points": MSK._replace(control=CONTROL._replace(rms=2e-7, leave_one_out=None)),
    "barely turned": MSK._replace(rotation=Rotation(0.002, -460000, 2190000)),
    "foreign datum": MSK._replace(footing=Footing(KRASOVSKY, 4179, Helmert(*REGIONAL))),
    "no datum": Key("Город", Footing(BESSEL, None, Helmert(*REGIONAL)), GaussKruger(BESSEL, 37.5)),
    "GSK-2011": Key(
        'it\'s "x"', Footing.on(GSK2011, Helmert(1, 2, 3)), GaussKruger(GSK2011.ellipsoid, 40)
    ),
}


def registry():
    return QgsApplication.coordinateReferenceSystemRegistry()


@pytest.mark.parametrize("key", KEYS.values(), ids=KEYS)
def test_nothing_of_a_key_is_lost(key):
    ((fate, saved),) = save_keys([key])
    assert fate is Fate.NEW
    assert saved_systems() == [saved]
    assert saved.key == saved.system.key == key
    assert (saved.crs.authid(), saved.crs.description()) == (saved.authid, key.name)
    assert saved.system.name == f"{key.name} ({saved.authid})"
    assert [(found.id, found.name) for found in registry().userCrsList()] == [saved[:2]]
    assert '""' not in wkt_of(saved.crs)


@pytest.mark.parametrize(
    ("name", "steps"),
    [("own shift", [ZONE]), ("barely turned", [ZONE, *turn(0.002, -460000, 2190000)])],
)
def test_qgis_puts_points_where_proj_does(name, steps):
    ((_, saved),) = save_keys([KEYS[name]])
    transform = QgsCoordinateTransform(saved.crs, crs_of(4326), QgsCoordinateTransformContext())
    point = (2196000, 468000)
    expected = proj([point], *back(steps), *helmert(STANDARD))
    assert gap(tuple(transform.transform(QgsPointXY(*point))), expected) < 1e-10


def test_a_twin_of_an_epsg_crs_stays_on_its_datum():
    """Newer QGIS shows it under EPSG's name; as a PROJ string it would become EPSG:5565."""
    key = Key("Зона", Footing.on(SK42), ZONE_7)
    ((_, saved),) = save_keys([key])
    assert saved.crs.authid() in (saved.authid, "EPSG:28407")
    assert saved.key == saved.system.key._replace(name=key.name) == key


def test_a_name_is_saved_once_and_never_overwritten():
    other = MSK._replace(projection=replace(GRID, false_northing=-5712900.565))
    again = MSK._replace(name=" мск-50,  ЗОНА 2", projection=replace(GRID, scale=1 + 1e-13))
    fates = [outcome.fate for outcome in save_keys([MSK, MSK, other])]
    fates += [outcome.fate for outcome in save_keys([again, KEYS["plain"]])]
    assert fates == [Fate.NEW, Fate.PRESENT, Fate.NAME_TAKEN, Fate.PRESENT, Fate.NAME_TAKEN]
    assert [saved.key for saved in saved_systems()] == [MSK]


def test_a_trial_saves_nothing():
    assert [fate for fate, _ in save_keys([MSK, MSK], trial=True)] == [Fate.NEW, Fate.PRESENT]
    assert saved_systems() == []


def test_the_users_own_crss_are_listed_and_left_alone():
    QgsApplication.createDatabase()
    text = f"{ZONE} +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"
    first = registry().addUserCrs(crs_of(text), MSK.name, crs_of(text).FormatProj)
    registry().addUserCrs(crs_of("+proj=laea +lat_0=50 +lon_0=41 +ellps=krass"), "Lambert")
    assert [fate for fate, _ in save_keys([MSK, MSK._replace(name="lambert")])] == [
        Fate.PRESENT,
        Fate.NAME_TAKEN,
    ]
    assert find_saved(f"USER:{first}").key.matches(MSK)
    assert find_saved("LAMBERT").key is None
    assert find_saved("МСК-50") is None


def test_a_code_that_was_unknown_is_known_once_another_thread_has_saved_it():
    assert not QgsCoordinateReferenceSystem("USER:100000").isValid()
    worker = threading.Thread(target=save_keys, args=([MSK],))
    worker.start()
    worker.join()
    assert "TRANSFORMATION" in wkt_of(QgsCoordinateReferenceSystem("USER:100000"))


def test_an_empty_file_is_no_list(monkeypatch, tmp_path):
    (tmp_path / "qgis.db").touch()  # as QGIS leaves it in a profile that the desktop never opened
    monkeypatch.setattr(QgsApplication, "qgisUserDatabaseFilePath", lambda: tmp_path / "qgis.db")
    assert saved_systems() == []


def test_a_damaged_list_is_named(monkeypatch, tmp_path):
    (tmp_path / "qgis.db").write_text("not a database" * 100)
    monkeypatch.setattr(QgsApplication, "qgisUserDatabaseFilePath", lambda: tmp_path / "qgis.db")
    with pytest.raises(InputError, match="list of user CRSs"):
        save_keys([MSK])
