"""The choice of datum shift, against the same operations run by PROJ."""

import numpy as np
import pytest
from pyproj.crs import CoordinateOperation

import oracle
from support import crs_of, gap, point_layer, refusal, run, vertices

MOSCOW = [(37.62, 55.75)]
NOVOSIBIRSK = [(82.92, 55.03)]
DEGREE = 111_700
OWN = (10, -120, -60, 0.1, 0.2, 0.3, 1)
BOUND = f"+proj=longlat +ellps=krass +towgs84={','.join(map(str, OWN))}"
EPSG_5044 = (23.57, -140.95, -79.8, 0, -0.35, -0.79, -0.22)
EPSG_1267 = (23.92, -141.27, -80.9, 0, -0.35, -0.82, -0.12)


def shifted(source, target, points=MOSCOW, **parameters):
    layer = point_layer(source, points)
    result = run("datumshift", INPUT=layer, TARGET_CRS=crs_of(target), **parameters)
    result.points = vertices(result.layer(), with_z=len(points[0]) == 3)
    return result


@pytest.mark.parametrize(("method", "numbers"), [(1, EPSG_5044), (2, EPSG_5044), (3, EPSG_1267)])
def test_each_edition_gives_epsgs_operation(method, numbers):
    expected = oracle.shift("krass", "WGS84", [oracle.helmert(numbers)], MOSCOW)
    # EPSG adds the links' parameters up; chaining them differs in the second order.
    assert gap(shifted(4284, 4326, SHIFT=method).points, expected) * DEGREE < 2e-4


def test_gsk2011_to_pz90_11_is_shifted_though_proj_cannot_run_it():
    step = oracle.helmert((0, 0.014, -0.008, -0.000562, -0.000019, 0.000053, -0.0006))
    expected = oracle.shift("GSK2011", "PZ90", [step], MOSCOW)
    assert gap(shifted(7683, 9475).points, expected) * DEGREE < 1e-4
    assert "ballpark" in refusal(
        "datumshift", INPUT=point_layer(7683, MOSCOW), TARGET_CRS="EPSG:9475", SHIFT=5
    )


@pytest.mark.parametrize(
    "parameters",
    [
        {"SHIFT": 6, "HELMERT": "23.57 -140.95 -79.8 0 -0.35 -0.79 -0.22"},
        {"SHIFT": 6, "HELMERT": "23.57 -140.95 -79.8 0 0.35 0.79 -0.22", "CONVENTION": 1},
        {"SHIFT": 6, "HELMERT": "+towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22"},
        {"HELMERT": "23.57 -140.95 -79.8 0 -0.35 -0.79 -0.22"},
    ],
)
def test_custom_rotations_have_the_right_sign_both_ways(parameters):
    start = [(37.62, 55.75, 150)]
    expected = oracle.shift("krass", "WGS84", [oracle.helmert(EPSG_5044)], start)
    there = shifted(4284, 4326, start, TRANSFORM_Z=True, **parameters)
    back = shifted(4326, 4284, expected, TRANSFORM_Z=True, REVERSE=True, **parameters)
    assert gap(there.points * (DEGREE, DEGREE, 1), expected * (DEGREE, DEGREE, 1)) < 1e-6
    assert gap(back.points * (DEGREE, DEGREE, 1), np.multiply(start, (DEGREE, DEGREE, 1))) < 1e-6
    assert not there.warned("Check") + back.warned("Check")
    assert "custom" in there.log


def test_parameters_that_look_backwards_or_go_unused_get_a_warning():
    assert shifted(4326, 4284, SHIFT=6, HELMERT="+towgs84=24,-127,-78").warned("leads to WGS 84")
    assert shifted(4326, 4284, SHIFT=4, OFFSETS=7).warned("from target to source")
    assert shifted(4326, 4284, SHIFT=1, HELMERT="1 2 3").warned("not used")


def test_custom_without_parameters_names_the_field():
    message = refusal("project", INPUT=point_layer(4326, MOSCOW), SHIFT=6)
    assert message.startswith("Custom shift parameters:")


@pytest.mark.parametrize(
    ("offset", "crs", "ellipsoid", "numbers"),
    [
        (0, 4230, "intl", (-83, -111, -126)),
        (1, 4301, "bessel", (-143, 514, 675)),
        (2, 4202, "aust_SA", (-123, -43, 137)),
        (3, 4240, "evrst30", (293, 699, 229)),
        (4, 4210, "clrk80 +rf=293.465", (-128, -146, -348)),
        (5, 4267, "clrk66", (-21, 158, 176)),
        (6, 4248, "intl", (-78, 2, -43)),
        (7, 4284, "krass", (24, -127, -78)),
    ],
)
def test_classical_centre_offsets(offset, crs, ellipsoid, numbers):
    result = shifted(crs, 4326, SHIFT=4, OFFSETS=offset)
    expected = oracle.shift(ellipsoid, "WGS84", [oracle.helmert(numbers)], MOSCOW)
    assert gap(result.points, expected) * DEGREE < 1e-4
    assert "tens of metres" in result.log
    assert not result.warned("regional system")


def test_a_crss_own_shift_is_honoured_at_either_end():
    wgs84 = oracle.shift("krass", "WGS84", [oracle.helmert(OWN, "position_vector")], [(37, 55, 0)])
    result = shifted(BOUND, 7683, [(37, 55)])
    assert gap(result.points, oracle.gost_2017("WGS84", "GSK2011", wgs84)[:, :2]) * DEGREE < 1e-6
    assert "its own shift" in result.log
    back = shifted(4326, BOUND, wgs84, TRANSFORM_Z=True)
    assert gap(back.points * (DEGREE, DEGREE, 1), (37 * DEGREE, 55 * DEGREE, 0)) < 1e-6


def test_a_projected_crss_own_shift_is_honoured():
    local = BOUND.replace("longlat", "tmerc +lon_0=38.48 +x_0=2250000 +y_0=-5712900.566")
    points = [(2195000, 468000)]
    expected = oracle.convert(local, 4326, points)
    assert gap(shifted(local, 4326, points).points, expected) * DEGREE < 1e-6


@pytest.mark.parametrize(
    ("source", "target"), [(4490, 4284), ("+proj=longlat +ellps=krass", 4284), (4214, 4490)]
)
def test_no_known_shift_is_refused_until_the_user_accepts_none(source, target):
    layer = point_layer(source, [(116, 40)])
    message = refusal("datumshift", INPUT=layer, TARGET_CRS=crs_of(target))
    assert "no real datum shift" in message
    assert "“None”" in message
    result = shifted(source, target, [(116, 40)], SHIFT=7)
    assert result.points.tolist() == [[116, 40]]
    assert result.warned("no datum shift is applied")


@pytest.mark.parametrize(
    ("source", "words"), [(4326, "a metre or two"), (4258, "a metre or two"), (4121, "hundreds")]
)
def test_the_cost_of_no_shift_fits_the_datums(source, words):
    """Greece's GGRS87 is on the GRS 80 ellipsoid, but 300 m from the Earth's centre."""
    layer = point_layer(source, [(116, 40)])
    assert words in refusal("datumshift", INPUT=layer, TARGET_CRS="EPSG:4490")
    assert shifted(source, 4490, [(116, 40)], SHIFT=7).warned(words)


def test_automatic_takes_the_shift_of_the_country_that_the_data_is_in():
    """QGIS's default for Pulkovo 1942(58) is Romania's; EPSG:1645 is Poland's."""
    poland = oracle.helmert(CoordinateOperation.from_epsg(1645).towgs84, "position_vector")
    result = shifted(4179, 4326, [(18.94, 50.3)])
    expected = oracle.shift("krass", "WGS84", [poland], [(18.94, 50.3)])
    assert gap(result.points, expected) * DEGREE < 1e-4
    assert not result.warned("outside the area")


def test_an_edition_refuses_datums_that_it_does_not_cover():
    assert "no shift for DHDN" in refusal("project", INPUT=point_layer(4314, MOSCOW), SHIFT=1)
    assert "GSK-2011" in refusal("project", INPUT=point_layer(4326, MOSCOW), SHIFT=2, DATUM=2)


@pytest.mark.parametrize(
    ("source", "target", "points", "method"),
    [
        (4326, 28414, NOVOSIBIRSK, 5),
        (31467, 4326, [(3500000, 5500000)], 0),
        (4807, 3857, [(1, 52)], 0),
    ],
)
def test_qgiss_operation_is_the_one_that_native_reproject_runs(source, target, points, method):
    result = shifted(source, target, points, SHIFT=method)
    native = run(
        "native:reprojectlayer", INPUT=point_layer(source, points), TARGET_CRS=crs_of(target)
    )
    assert gap(result.points, vertices(native.layer())) * (DEGREE if target == 4326 else 1) < 1e-6
    assert "by QGIS" in result.log
    assert "Stated accuracy" in result.log
    assert not result.warnings


@pytest.mark.parametrize("backwards", [False, True])
def test_the_projects_own_operation_is_used(project, backwards):
    steps = "+step +proj=cart +ellps=bessel +step +proj=helmert +x=500 +y=90 +z=400 "
    steps += "+step +inv +proj=cart +ellps=WGS84"
    units = "+step +proj=unitconvert +xy_in={} +xy_out={}".format
    pipeline = f"+proj=pipeline {units('deg', 'rad')} {steps} {units('rad', 'deg')}"
    context = project.transformContext()
    context.addCoordinateOperation(crs_of(4314), crs_of(4326), pipeline)
    project.setTransformContext(context)
    start = np.array([(9, 50, 0.0)])
    end = oracle.pipeline(pipeline, start)
    ends = (4326, 4314, end) if backwards else (4314, 4326, start)
    result = shifted(*ends, TRANSFORM_Z=True)
    assert gap(result.points, start if backwards else end) < 1e-7
    assert "set in the project" in result.log


def test_a_project_operation_that_proj_cannot_run_is_refused(project):
    context = project.transformContext()
    context.addCoordinateOperation(crs_of(4314), crs_of(4326), "+proj=hgridshift +grids=absent.tif")
    project.setTransformContext(context)
    layer = point_layer(4314, [(9, 50)])
    assert "absent.tif" in refusal("datumshift", INPUT=layer, TARGET_CRS="EPSG:4326")


def test_z_is_shifted_only_on_request():
    start = [(37.62, 55.75, 150.0)]
    assert shifted(4284, 4326, start).points[0, 2] == 150
    moved = shifted(4284, 4326, start, TRANSFORM_Z=True).points
    assert moved[0, 2] == pytest.approx(oracle.gost_2017("krass", "WGS84", start)[0, 2], abs=1e-6)
    by_qgis = shifted(4284, 4326, start, TRANSFORM_Z=True, SHIFT=5).points
    assert by_qgis[0, 2] == pytest.approx(moved[0, 2], abs=5)
    assert by_qgis[0, 2] != 150


def test_data_outside_a_shifts_area_gets_one_warning_with_a_count():
    (warning,) = shifted(4326, 4284, [(37, 55), (-70, -30), (2, 48)]).warned("outside the area")
    assert warning.startswith("2 features")
