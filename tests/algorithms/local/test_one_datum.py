"""A local system has one datum, whichever tool meets it."""

import numpy as np
import pytest

from local_oracles import MSK, REGIONAL, STANDARD, ZONE, back, define, helmert, proj, scatter
from profiles import no_saved_systems  # noqa: F401
from support import crs_of, gap, point_layer, run, vertices

MAPINFO_1001 = (24, -123, -94, -0.02, 0.25, 0.13, 1.1)
EPSG_5043 = (24.47, -130.89, -81.56, 0, 0, -0.13, -0.22)  # SK-95 to WGS 84
# The first code of the 6° zones on each DATUM, and the geographic CRS.
ZONES, GEOGRAPHIC = (28400, 20000, 20900), (4284, 4200, 7683)


def points(algorithm, layer, **parameters):
    return vertices(run(algorithm, INPUT=layer, **parameters).layer())


def random_key(rng, lon, lat):
    """On any datum; plain, or with a published or a regional shift; perhaps turned, or saved."""
    datum = int(rng.integers(3))
    published = ([MAPINFO_1001, STANDARD], [EPSG_5043], [])[datum]
    shifts = [None, REGIONAL if datum < 2 else (0.1, -0.2, 0.3), *published]
    parameters = {
        "NAME": f"Ключ {rng.integers(10**6)}-й",
        "DATUM": datum,
        "CENTRAL_MERIDIAN": f"{lon + rng.uniform(-1, 1):.6f}",
        "ORIGIN_LATITUDE": f"{lat:.1f}",
        "FALSE_EASTING": 2250000,
        "FALSE_NORTHING": 450000,
        "HELMERT": " ".join(map(str, shifts[rng.integers(len(shifts))] or ())),
        "SAVE": bool(rng.integers(2)),
    }
    if rng.integers(2):
        parameters.update(ROTATION=f"{rng.uniform(-30, 30):.5f}", PIVOT_X=45e4, PIVOT_Y=225e4)
    return define(**parameters), datum


@pytest.mark.parametrize("seed", range(8))
def test_all_tools_agree_and_every_round_trip_closes(seed, tmp_path):
    rng = np.random.default_rng(seed)
    zone, lat = int(rng.integers(7, 23)), rng.uniform(50, 65)
    lon = 6 * zone - 3 + rng.uniform(-2, 2)
    (key, own), (second, _) = random_key(rng, lon, lat), random_key(rng, lon, lat)
    places = scatter(3, lon=lon, lat=lat, seed=seed)
    output = str(tmp_path / "local.gpkg") if seed % 2 else "TEMPORARY_OUTPUT"
    start = point_layer(GEOGRAPHIC[own], places)
    local = run("tolocal", INPUT=start, KEY=key["KEY"], OUTPUT=output).layer()
    assert gap(points("unproject", local), places) < 1e-10

    for datum in (own, (own + 1) % 3, None):
        crs = f"EPSG:{32630 + zone if datum is None else ZONES[datum] + zone}"
        shift = {"SHIFT": int(rng.integers(2))}  # automatic, or the standard by name
        there = run("fromlocal", INPUT=local, KEY=key["KEY"], TARGET_CRS=crs, **shift).layer()
        ways = [points("datumshift", local, TARGET_CRS=crs, **shift)]
        if datum is not None:
            ways.append(points("project", local, DATUM=datum, ZONE=zone, **shift))
        assert max(gap(way, vertices(there)) for way in ways) < 1e-6
        by_key = points("tolocal", there, KEY=key["KEY"], **shift)
        assert (
            gap(points("datumshift", there, TARGET_CRS=key["OUTPUT_CRS"], **shift), by_key) < 1e-6
        )
        assert gap(by_key, vertices(local)) < 1e-3  # each way, points are taken at height 0

    across = points("tolocal", local, KEY=second["KEY"])
    for algorithm, extra in (("datumshift", {}), ("fromlocal", {"KEY": key["KEY"]})):
        assert (
            gap(points(algorithm, local, TARGET_CRS=second["OUTPUT_CRS"], **extra), across) < 1e-6
        )


@pytest.mark.parametrize("file", ["TEMPORARY_OUTPUT", "local.gpkg", "local.shp", "local.tab"])
def test_a_layer_comes_back_from_an_msk_to_where_it_was(file, tmp_path):
    key = define(DEFINITION='"x", 8, 1001, 7, 74.73333333333, 0, 1, 2250000, -5612900.563')["KEY"]
    start = [(13393000, 6098000)]
    output = str(tmp_path / file) if "." in file else file
    local = run("tolocal", INPUT=point_layer(28413, start), KEY=key, OUTPUT=output).layer()
    assert gap(points("project", local), start) < (1e-4 if file.endswith("tab") else 1e-6)
    abroad = run("datumshift", INPUT=local, TARGET_CRS="EPSG:4326")
    assert bool(abroad.warned("its file has dropped")) == file.endswith("shp")


@pytest.mark.parametrize(("datum", "shift"), [(0, STANDARD), (0, MAPINFO_1001), (1, EPSG_5043)])
def test_a_published_shift_tells_the_datum(datum, shift):
    dx, dy, dz, rx, ry, rz, scale = shift
    crs = crs_of(f"{ZONE} +towgs84={dx},{dy},{dz},{-rx},{-ry},{-rz},{scale}")
    plane = [(2196000, 468000)]
    layer, geodetic = point_layer(crs, plane), proj(plane, *back([ZONE]))
    zone = proj(geodetic, "+proj=tmerc +lon_0=39 +x_0=7500000 +ellps=krass")
    assert gap(points("project", layer, DATUM=datum), zone) < 1e-6
    wgs84 = proj(geodetic, *helmert(shift))
    assert gap(points("datumshift", layer, TARGET_CRS="EPSG:4326"), wgs84) < 1e-10


@pytest.mark.parametrize(
    ("shift", "words"),
    [("24,-123,-94,0.02,-0.25,-0.13,1.1", "East Germany"), (",".join(map(str, STANDARD)), "signs")],
)
def test_a_mistaken_shift_is_warned_of_wherever_it_is_applied(shift, words):
    layer = point_layer(f"{ZONE} +towgs84={shift}", [(2196000, 468000)])
    assert run("datumshift", INPUT=layer, TARGET_CRS="EPSG:4326").warned(words)
    assert not run("unproject", INPUT=layer).warned(words)


@pytest.mark.parametrize(("shift", "words"), [(STANDARD, "about 3 m"), (REGIONAL, "No accuracy")])
def test_an_own_shift_that_is_the_standards_has_its_accuracy(shift, words):
    key = define(**MSK, HELMERT=" ".join(map(str, shift)))["KEY"]
    assert words in run("tolocal", INPUT=point_layer(4326, scatter(1)), KEY=key).log


def test_an_own_shift_on_a_foreign_datum_does_not_part_the_key_from_it():
    key = define(DEFINITION='"x", 8, 1000, 7, 9.5, 0, 1, 50000, -5000000')["KEY"]
    start = [(3500000, 5500000)]
    local = run("tolocal", INPUT=point_layer(31467, start), KEY=key).layer()
    expected = proj(
        start,
        "+inv +proj=tmerc +lon_0=9 +x_0=3500000 +ellps=bessel",
        "+proj=tmerc +lon_0=9.5 +x_0=50000 +y_0=-5000000 +ellps=bessel",
    )
    assert gap(vertices(local), expected) < 1e-6
    assert gap(points("datumshift", local, TARGET_CRS="EPSG:31467"), start) < 1e-6


@pytest.mark.parametrize("extra", [{}, {"SAVE": True, "NAME": "Пятая"}])
def test_a_key_made_from_a_crs_is_shifted_as_that_crs_is(extra):
    key, layer = define(DEFINITION="EPSG:2175", **extra), point_layer(4326, [(18.94, 50.3)])
    expected = points("native:reprojectlayer", layer, TARGET_CRS=crs_of(2175))
    assert gap(points("tolocal", layer, KEY=key["KEY"]), expected) < 1e-6
    assert gap(points("datumshift", layer, TARGET_CRS=key["OUTPUT_CRS"]), expected) < 1e-6


@pytest.mark.parametrize(
    ("point", "words"), [((468000, 2196000), "look swapped"), ((1346020, 468000), "like zone 1")]
)
def test_fromlocal_names_swapped_axes_and_a_neighbouring_zone(point, words):
    layer = point_layer(None, [point])
    (warning,) = run("fromlocal", INPUT=layer, KEY=define(**MSK)["KEY"]).warnings
    assert words in warning


def test_a_rotated_keys_crs_watches_its_reach_as_the_key_does():
    key = define(**MSK, ROTATION="1", PIVOT_X=460000, PIVOT_Y=2190000)
    layer = point_layer(key["OUTPUT_CRS"], [(468000, 2196000)])
    by_key = run("fromlocal", INPUT=layer, KEY=key["KEY"]).warnings
    assert run("unproject", INPUT=layer).warnings == by_key != []
