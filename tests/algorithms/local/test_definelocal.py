"""Making keys. Each is run on points and compared with PROJ, or with GDAL's reading of MapInfo."""

import math
from dataclasses import astuple
from pathlib import Path

import numpy as np
import pytest
from osgeo import osr
from pyproj import CRS, Geod
from pyproj.crs import CoordinateOperation

from gausskruger.core.helmert import Convention, Helmert
from gausskruger.core.local.key_file import load_key
from local_oracles import (
    REGIONAL,
    SEVEN,
    STANDARD,
    TOWGS84,
    ZONE,
    back,
    define,
    helmert,
    proj,
    scatter,
    turn,
)
from support import gap, point_layer, refusal, run, vertices

X4 = "+proj=tmerc +lon_0=32.5 +x_0=4300000 +y_0=-9214.688 +ellps=krass"
# The same grid as EPSG:7828 gives it; the false northing above is this latitude's, to 1 mm.
EPSG_X4 = f"+proj=tmerc +lon_0=32.5 +lat_0={5 / 60} +x_0=4300000 +ellps=krass"
GRID = "32.5, 0, 1, 4300000, -9214.688"
COORDSYS = f'CoordSys Earth Projection 8, {SEVEN}, "m", {GRID}'
PLACES = scatter(5, lon=33, lat=47)


def key_of(result):
    return load_key(Path(result["KEY"]))


def local(result, places=PLACES, crs=4284):
    return vertices(run("tolocal", INPUT=point_layer(crs, places), KEY=result["KEY"]).layer())


def test_from_numbers():
    result = define(
        CENTRAL_MERIDIAN="32°29′",
        FALSE_EASTING=12000,
        FALSE_NORTHING=-300,
        ORIGIN_LATITUDE="47 10",
        SCALE="1,00002512345",
        ROTATION="-12°30′",
        PIVOT_X=1000,
        PIVOT_Y=2000,
        HELMERT=", ".join(map(str, REGIONAL)),
    )
    grid = (
        f"+proj=tmerc +lon_0={32 + 29 / 60} +lat_0={47 + 1 / 6} +k=1.00002512345 +x_0=12000 "
        "+y_0=-300 +ellps=krass"
    )
    steps = grid, *turn(-12.5, 1000, 2000)
    assert gap(local(result), proj(PLACES, *steps)) < 1e-6
    assert gap(local(result, crs=4326), proj(PLACES, *back(helmert(REGIONAL)), *steps)) < 2e-4
    assert not result.warnings


@pytest.mark.parametrize(
    "text",
    [
        COORDSYS,
        COORDSYS.upper().replace(", ", ",\n") + " Bounds (-3949281.5, -1e7) (12549281.5, 9992922)",
        f'"СК-63, зона X4\\p7828", 8, {SEVEN}, 7, {GRID}',
        f'"Affine-free", 2008, {SEVEN}, 7, {GRID}, 0, 0, 9000000, 9000000'.replace("-7", "−7"),
        f"{X4} {TOWGS84} +units=m +no_defs",
        f"{X4.replace('32.5', '32d30' + chr(39))} {TOWGS84.replace(',', ', ')}",
        "EPSG:7828",
        CRS(7828).to_wkt(pretty=True),
        CRS(7828).to_wkt("WKT1_GDAL"),
        CRS(7828).to_wkt("WKT1_ESRI"),
    ],
    ids=range(10),
)
def test_every_spelling_of_sk63_x4_gives_it_on_sk42(text):
    result = define(DEFINITION=text)
    assert key_of(result).footing.epsg == 4284
    assert gap(local(result), proj(PLACES, X4 if "9214" in text else EPSG_X4)) < 1e-6
    assert gap(local(result, crs=4326), proj(PLACES, *back(helmert(STANDARD)), X4)) < 2e-4
    assert not result.warnings


@pytest.mark.parametrize(
    "text",
    [
        "+proj=utm +zone=36 +south +ellps=krass",
        "+proj=utm +zone=37 +lon_0=39 +k=0.9996 +x_0=500000 +y_0=0 +ellps=krass",
        "+proj=tmerc +zone=7 +lon_0=39 +x_0=7500000 +k=1 +k_0=1.0 +ellps=krass",
        "+proj=tmerc +lon_0=39 +south +y_0=10000000 +ellps=krass",
    ],
)
def test_a_utm_zone_makes_a_key_and_idle_words_that_agree_do_no_harm(text):
    assert gap(local(define(DEFINITION=text)), proj(PLACES, text)) < 1e-6


def test_a_prj_line_gives_its_name():
    assert (
        key_of(define(DEFINITION=f'"СК-63, X4\\p7828", 8, {SEVEN}, 7, {GRID}')).name == "СК-63, X4"
    )


@pytest.mark.parametrize("datum", ["104", *(f"999, {n}, 1, 2, 3" for n in (0, 3, 4, 10, 28))])
def test_mapinfos_numbers_mean_what_they_do_to_gdal(datum):
    text = f'Earth Projection 8, {datum}, "m", {GRID}'
    reference = osr.SpatialReference()
    reference.ImportFromMICoordSys(text)
    ellipsoid, _, shift = key_of(define(DEFINITION=text)).footing
    assert ellipsoid.a == pytest.approx(reference.GetSemiMajor(), abs=1e-6)
    assert ellipsoid.b == pytest.approx(reference.GetSemiMinor(), abs=1e-4)
    if shift:
        assert shift.numbers(Convention.POSITION_VECTOR) == pytest.approx(reference.GetTOWGS84())


def test_mapinfos_affine_part_becomes_a_rotation():
    a, b = 1.00003 * math.cos(0.02), 1.00003 * math.sin(0.02)
    six = f"{a}, {-b}, -4200000, {b}, {a}, -5300000"
    affine = f"+proj=affine +s11={a} +s12={-b} +xoff=-4200000 +s21={b} +s22={a} +yoff=-5300000"
    for text in (f'{COORDSYS} Affine Units "m", {six}', f'"T", 1008, {SEVEN}, 7, {GRID}, 7, {six}'):
        assert gap(local(define(DEFINITION=text)), proj(PLACES, X4, affine)) < 1e-6


@pytest.mark.parametrize("extra", [{}, {"HELMERT": "1 2 3"}])
def test_the_crs_of_a_rotated_key_pastes_back(extra):
    first = define(DEFINITION="EPSG:7828", ROTATION="3", PIVOT_X=5e6, PIVOT_Y=4e6, **extra)
    wkt = run("tolocal", INPUT=point_layer(4284, PLACES), KEY=first["KEY"])["OUTPUT_CRS"]
    second = define(DEFINITION=wkt)
    assert key_of(second).footing == key_of(first).footing
    assert gap(local(second), proj(PLACES, EPSG_X4, *turn(3, 5e6, 4e6))) < 1e-6


def test_mapinfos_datum_1001_warns_unless_its_shift_is_replaced():
    text = f'CoordSys Earth Projection 8, 1001, "m", {GRID}'
    result = define(DEFINITION=text)
    assert result.warned("East Germany")
    shift = astuple(key_of(result).footing.shift)
    for place, metres in (((37.62, 55.75), 7), ((131.9, 43.1), 39)):
        ends = (proj([place] * 2, *helmert(numbers))[0] for numbers in (shift, STANDARD))
        assert round(Geod(ellps="WGS84").inv(*np.concatenate(list(ends)))[2]) == metres
    mended = define(DEFINITION=text, HELMERT=TOWGS84)
    assert not mended.warnings
    assert astuple(key_of(mended).footing.shift) == STANDARD


def test_rotations_with_the_wrong_sign_warn():
    assert define(DEFINITION=f"{X4} {TOWGS84.replace('0.35,', '-0.35,-')}").warned("signs")


@pytest.mark.parametrize(
    ("number", "operation"), [(1000, 1673), (1012, 1244), (1013, 1267), (1014, 1281)]
)
def test_mapinfos_datums_with_a_shift_are_epsgs_operations(number, operation):
    footing = key_of(define(DEFINITION=f'"x", 8, {number}, 7, {GRID}')).footing
    published = CoordinateOperation.from_epsg(operation)
    assert footing.epsg == published.to_json_dict()["source_crs"]["id"]["code"]
    assert footing.ellipsoid.a == CRS(footing.epsg).ellipsoid.semi_major_metre
    assert published.method_name.startswith("Coordinate Frame")
    assert astuple(footing.shift) == pytest.approx([p.value for p in published.params])


@pytest.mark.parametrize(
    ("text", "epsg", "shape"),
    [
        (f'"x", 8, 33, 7, {GRID}', None, "GRS80"),
        (f'"x", 8, 115, 7, {GRID}', 4258, "GRS80"),
        (f'"x", 8, 28, 7, {GRID}', 4230, "intl"),
        (f'"x", 8, 999, 56, 1, 2, 3, 7, {GRID}', None, "GSK2011"),
        (X4.replace("ellps=krass", "datum=potsdam"), 4314, "bessel"),
        (X4.replace("ellps=krass", "datum=OSGB36"), 4277, "airy"),
        (X4.replace("ellps=krass", "a=6378245 +b=6356863.019"), 4284, "krass"),
        (X4.replace("ellps=krass", f"a=6378245 +b=6356863.0188 {TOWGS84}"), 4284, "krass"),
    ],
)
def test_other_datums_and_spellings_of_an_ellipsoid(text, epsg, shape):
    key = key_of(define(DEFINITION=text))
    assert key.footing.epsg == epsg
    north, east = key.projection.forward(PLACES[:, 1], PLACES[:, 0])
    assert gap(np.column_stack([east, north]), proj(PLACES, X4.replace("krass", shape))) < 1e-6


@pytest.mark.parametrize("text", ["+title=СК-63 зона X4 {}", '{} +title="СК-63 зона X4" +no_defs'])
def test_a_title_names_the_key(text):
    assert key_of(define(DEFINITION=text.format(f"{X4} {TOWGS84}"))).name == "СК-63 зона X4"


def test_a_chosen_datum_replaces_mapinfos_1001():
    result = define(DEFINITION='"x", 8, 1001, 7, 41.75, 0, 1, 1300000, -4512890.197', DATUM=1)
    assert key_of(result).footing[1:] == (4200, None)
    assert "The key is on SK-95" in result.log
    assert not result.warnings
    assert gap(local(result, [(42, 45)], 4200), (1319712.038, 472172.503)) < 1e-3  # PROJ's


def test_a_chosen_datum_names_that_of_an_unpublished_shift():
    text = f"{X4} +towgs84=20,-130,-80"
    assert key_of(define(DEFINITION=text, DATUM=1)).footing[1:] == (4200, Helmert(20, -130, -80))
    by_default = define(DEFINITION=text)
    assert key_of(by_default).footing.epsg is None
    assert "SK-42 is not used" in by_default.log


@pytest.mark.parametrize(
    ("text", "datum", "reason"),
    [("EPSG:7828", 1, "is on SK-42"), (COORDSYS, 1, "is on SK-42"), (COORDSYS, 2, "ellipsoid")],
)
def test_a_chosen_datum_that_is_not_used_is_warned_of(text, datum, reason):
    result = define(DEFINITION=text, DATUM=datum)
    assert key_of(result).footing.epsg == 4284
    assert reason in result.warned("is not used")[0]


def test_another_datums_published_shift_is_warned_of():
    assert define(CENTRAL_MERIDIAN="38", DATUM=1, HELMERT=TOWGS84).warned("one for SK-42")


def test_a_bare_proj_string_takes_the_chosen_datum_and_never_an_identified_one():
    result = define(DEFINITION="+proj=tmerc +lon_0=39 +x_0=7500000 +ellps=krass", DATUM=1)
    assert key_of(result).footing.epsg == 4200
    assert result.warned("SK-95 is taken")


@pytest.mark.parametrize(
    "extent", ["37.5,37.7,55.6,55.7 [EPSG:4284]", "7405500,7418100,6165000,6175000 [EPSG:28407]"]
)
def test_on_a_site_grid_distances_are_those_on_the_ground(extent):
    ends = np.array([[37.7, 55.6], [37.7, 55.7], [37.5, 55.6]])
    result = define(EXTENT=extent, HEIGHT=200)
    plane = local(result, ends)
    assert (plane > 0).all()
    assert "at most 0.4" in result.log or "at most 0.5" in result.log
    for index in (1, 2):
        length = Geod(ellps="krass").inv(*ends[0], *ends[index])[2] * (1 + 200 / 6386000)
        assert math.dist(plane[0], plane[index]) == pytest.approx(length, rel=6e-7)


def test_doubtful_numbers_warn():
    assert define(EXTENT="36,39,55,56 [EPSG:4326]").warned("so wide")
    assert define(CENTRAL_MERIDIAN="38", HEIGHT=200).warned("equator")
    assert define(CENTRAL_MERIDIAN="38", ROTATION="1").warned("No centre of rotation")


@pytest.mark.parametrize(
    ("parameters", "words"),
    [
        ({}, "just one"),
        ({"DEFINITION": ZONE, "CENTRAL_MERIDIAN": "38"}, "just one"),
        ({"DEFINITION": ZONE, "FALSE_EASTING": 5}, "Clear one"),
        ({"CENTRAL_MERIDIAN": "38", "SCALE": "1.1", "HEIGHT": 5}, "Clear one"),
        ({"CENTRAL_MERIDIAN": "38", "SCALE": "25"}, "close to 1"),
        ({"CENTRAL_MERIDIAN": "38", "SCALE": "one"}, "Scale: “one”"),
        ({"CENTRAL_MERIDIAN": "38 61"}, "Central meridian:"),
        ({"CENTRAL_MERIDIAN": "38", "FALSE_EASTING": 1e12}, "false_easting"),
        ({"EXTENT": "7405500,7418100,6165000,6175000 [EPSG:4326]"}, "does not fit its CRS"),
        ({"EXTENT": "20,170,40,70 [EPSG:4326]"}, "not a site"),
        ({"DEFINITION": "МСК-50"}, "not a definition"),
        ({"DEFINITION": "EPSG:1"}, "not a definition"),
        ({"DEFINITION": "EPSG:4284"}, "not a transverse Mercator"),
        ({"DEFINITION": "EPSG:3857"}, "not a transverse Mercator"),
        ({"DEFINITION": 'LOCAL_CS["Plane",UNIT["metre",1]]'}, "not a transverse Mercator"),
        ({"DEFINITION": ZONE.replace("tmerc", "omerc")}, "not a transverse Mercator"),
        ({"DEFINITION": f"{ZONE} +units=ft"}, "in metres"),
        ({"DEFINITION": ZONE.replace("lon_0", "lon0")}, "+lon0="),
        ({"DEFINITION": "+proj=tmerc +zone=7 +ellps=krass"}, "“+zone=7”"),
        ({"DEFINITION": "+proj=utm +zone=37 +x_0=7500000 +ellps=krass"}, "“+x_0=7500000”"),
        ({"DEFINITION": f"{ZONE} +south"}, "“+south”"),
        ({"DEFINITION": f"{ZONE} +k=1.00002 +k_0=1"}, "“+k=1.00002”"),
        ({"DEFINITION": ZONE.replace("900.566", "900,566")}, "decimal point"),
        ({"DEFINITION": ZONE.replace("+ellps=krass", "")}, "no ellipsoid"),
        ({"DEFINITION": ZONE.replace("krass", "bessel")}, "names no datum"),
        ({"DEFINITION": COORDSYS.replace("32.5", "32,5")}, "too many"),
        ({"DEFINITION": COORDSYS[:-11]}, "too few"),
        ({"DEFINITION": COORDSYS.replace('"m"', '"ft"')}, "in metres"),
        ({"DEFINITION": COORDSYS.replace(SEVEN, "777")}, "datum 777"),
        ({"DEFINITION": COORDSYS.replace("9999, 3", "9999, 99")}, "ellipsoid 99"),
        ({"DEFINITION": f"{ZONE} +datum=WGS84"}, "contradicts"),
        ({"DEFINITION": COORDSYS + ' Affine Units "m", 1, 0.01, 0, 0, 1, 0'}, "shears"),
        ({"DEFINITION": 'CoordSys NonEarth Units "m" Bounds (0, 0) (1, 1)'}, "not a transverse"),
    ],
)
def test_bad_input_is_refused(parameters, words):
    assert words in refusal("definelocal", KEY="TEMPORARY_OUTPUT", **parameters)
