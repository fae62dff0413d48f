"""Importing lists of systems. What is saved is run by QGIS, and compared with PROJ."""

import pytest
from pyproj import CRS
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem

from gausskruger.algorithms.bridge.crs.saved import find_saved, saved_systems
from local_oracles import SEVEN, STANDARD, TOWGS84, back, helmert, proj, scatter
from profiles import no_saved_systems  # noqa: F401
from support import column, gap, point_layer, refusal, run, vertices

GRID = "+proj=tmerc +lon_0=38.5 +x_0=2300000 +y_0=-5700000.5 +ellps=krass"
PRJ = f"""\
"--- Долгота / Широта ---"
"Долгота / Широта (WGS 84)\\p4326", 1, 104

"--- Учебная область ---"
"Учебная, зона 1", 8, {SEVEN}, 7, 35.5, 0, 1, 1300000, -5700000.5
"Учебная, зона 2\\p900002", 2008, {SEVEN}, 7, 38.5, 0, 1, 2300000, -5700000.5, 0, 0, 9e6, 9e6
"Обрывок", 8, {SEVEN}, 7, 38.5, 0, 1
"Учебная, зона 1", 8, {SEVEN}, 7, 35.5, 0, 1, 1300000, -5700000.5
"Учебная, зона 1", 8, {SEVEN}, 7, 35.5, 0, 1, 1300000, -5800000.5
"Старая", 8, 1001, 7, 41.5, 0, 1, 1300000, -4500000
"Южная от СК-95", 8, 1001, 7, 41.5, 0, 1, 1300000, -4500000
"Альберс", 9, 63, 7, -154, 50, 55, 65, 0, 0
и тут что-то ещё
"""
STATUSES = {
    2: "skipped",
    5: "saved",
    6: "saved",
    7: "refused",
    8: "skipped",
    9: "refused",
    10: "saved",
    11: "saved",
    12: "skipped",
    13: "refused",
}


@pytest.fixture
def imported(tmp_path):
    def import_text(text, encoding="utf-8", name="MAPINFOW.PRJ", **parameters):
        (tmp_path / name).write_bytes(text.replace("\n", "\r\n").encode(encoding))
        result = run("importsystems", INPUT=str(tmp_path / name), **{"SAVE": True, **parameters})
        result.rows = {row["line"]: row for row in result.layer().getFeatures()}
        return result

    return import_text


def is_the_grid(crs):
    places = scatter(3)
    moved = run("native:reprojectlayer", INPUT=point_layer(4326, places), TARGET_CRS=crs)
    return gap(vertices(moved.layer()), proj(places, *back(helmert(STANDARD)), GRID)) < 2e-4


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "utf-8-sig", "utf-16"])
def test_each_line_of_a_prj_file_is_saved_skipped_or_refused(imported, encoding):
    result = imported(PRJ, encoding)
    assert {line: row["status"] for line, row in result.rows.items()} == STATUSES
    assert all(row["reason"] for row in result.rows.values() if row["status"] != "saved")
    listed = QgsApplication.coordinateReferenceSystemRegistry().userCrsList()
    names = ["Учебная, зона 1", "Учебная, зона 2", "Старая", "Южная от СК-95"]
    assert [crs.name for crs in listed] == names
    assert is_the_grid(result.rows[6]["crs"])
    assert result.rows[8]["crs"] == result.rows[5]["crs"]
    assert find_saved("Южная от СК-95").key.footing[1:] == (4200, None)
    doubt, refused = result.warnings
    assert doubt.startswith("1 definition, on line 10: This shift, MapInfo's datum 1001")
    assert refused.startswith("3 lines are refused: 7, 9, 13.")


def test_importing_twice_changes_nothing(imported):
    imported(PRJ)
    before = saved_systems()
    assert "saved" not in column(imported(PRJ).layer(), "status")
    assert saved_systems() == before


def test_without_saving_the_table_still_has_the_crss(imported):
    result = imported(PRJ, SAVE=False)
    assert result.rows[6]["status"] == "read"
    assert is_the_grid(result.rows[6]["crs"])
    assert saved_systems() == []


@pytest.mark.parametrize("wanted", ["учебная", "Uchebnaya zona"])
def test_the_filter_takes_a_part_of_a_name(imported, wanted):
    result = imported(PRJ, FILTER=wanted)
    assert [saved.name for saved in saved_systems()] == ["Учебная, зона 1", "Учебная, зона 2"]
    assert "filter" in result.rows[7]["reason"]
    assert imported(PRJ, FILTER="МСК-50").warned("No system was imported")


def test_imported_zones_are_a_family(imported):
    crs = imported(PRJ).rows[6]["crs"]
    start = [(2200000, 470000)]
    moved = run("rezone", INPUT=point_layer(crs, start), ZONE_WIDTH=2, ZONE=1).layer()
    assert moved.crs().description() == "Учебная, зона 1"
    first = GRID.replace("38.5", "35.5").replace("2300000", "1300000")
    assert gap(vertices(moved), proj(start, f"+inv {GRID}", first)) < 1e-6


def test_proj_strings_and_wkt_mix_in_one_file(imported):
    wkt = CRS(f"{GRID} {TOWGS84}").to_wkt("WKT1_GDAL", pretty=True).replace("unknown", "Третья", 1)
    lines = ["Название;Параметры", f"Первая;{GRID} {TOWGS84}", f"Вторая;{GRID}", wkt, GRID]
    result = imported("\n".join([*lines, f"Пятая;{GRID.replace('krass', 'bessel')}"]))
    statuses = ["skipped", "saved", "saved", "saved", "refused", "refused"]
    assert column(result.layer(), "status") == statuses
    assert result.warned("SK-42 is taken")
    assert is_the_grid(find_saved("Первая").crs)
    assert is_the_grid(find_saved("Третья").crs)


def test_a_lone_definition_is_named_after_its_file(imported):
    crs = imported(f"{GRID} {TOWGS84}", name="Карьер.txt").rows[1]["crs"]
    assert QgsCoordinateReferenceSystem(crs).description() == "Карьер"


def test_a_key_file(imported, tmp_path):
    path = tmp_path / "key.json"
    run("definelocal", DEFINITION=f"{GRID} {TOWGS84}", NAME="Город", KEY=str(path))
    (row,) = imported(path.read_text("utf-8"), "cp1251", "old.json").rows.values()
    assert row["name"] == "Город"
    assert is_the_grid(row["crs"])


def test_a_file_without_systems_is_refused(tmp_path):
    (tmp_path / "points.txt").write_text("1, 6181000.5, 7412000.5\nP2, 6181001, 7412001\n")
    assert "has no definition" in refusal("importsystems", INPUT=str(tmp_path / "points.txt"))
    assert "cannot be read" in refusal("importsystems", INPUT=str(tmp_path / "absent.txt"))
