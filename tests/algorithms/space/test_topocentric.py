"""`topocentric` and `frompolar`. Expected values are those of PROJ's `topocentric` operation."""

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import NULL, QgsPointXY, QgsProcessingContext, QgsProperty, QgsReferencedPointXY

from support import column, crs_of, gap, make_layer, point_layer, refusal, run, vertices

ORIGIN = {"ORIGIN": "37.62,55.75 [EPSG:4284]", "ORIGIN_HEIGHT": 156}
TARGET, ENU = (37.9, 55.9, 220), (17515.8824, 16737.0134, 18.0498)
POLAR = {"AZIMUTH_FIELD": "azimuth", "ZENITH_FIELD": "zenith", "DISTANCE_FIELD": "chord"}
TO_ZONE = Transformer.from_crs(4284, 28407, always_xy=True).transform
HORIZON = Transformer.from_pipeline(
    "+proj=pipeline +step +proj=cart +ellps=krass "
    "+step +proj=topocentric +ellps=krass +lat_0=55.75 +lon_0=37.62 +h_0=156"
).transform


def enu(layer):
    return np.transpose([column(layer, name) for name in ("east", "north", "up")])


def observations(azimuth, zenith, chord, **more):
    rows = [None] * len(chord)
    table = make_layer(None, rows, "None", azimuth=azimuth, zenith=zenith, chord=chord)
    return {"INPUT": table, "CRS": "EPSG:4284", **POLAR, **ORIGIN, **more}


def test_a_known_answer():
    layer = run("topocentric", INPUT=point_layer(4284, [TARGET]), **ORIGIN).layer()
    assert " ".join(layer.fields().names()) == (
        "north east up dx dy dz chord azimuth zenith eq_lon eq_lat"
    )
    assert gap(enu(layer), ENU) < 1e-4


def test_a_projected_layer_goes_there_and_back():
    places = np.random.default_rng(1).uniform([36, 50, 0], [42, 60, 3000], (200, 3))
    places = np.vstack([places, (37.62, 55.75, 156), (37.62, 55.75, 256)])
    given = np.transpose(TO_ZONE(*places.T))
    seen = run("topocentric", INPUT=point_layer(28407, given), **ORIGIN).layer()
    assert gap(enu(seen), np.transpose(HORIZON(*places.T))) < 1e-6
    assert column(seen, "azimuth")[-2:] == [NULL, NULL]

    back = run("frompolar", INPUT=seen, CRS="EPSG:28407", **POLAR, **ORIGIN)
    assert gap(vertices(back.layer(), True), given) < 1e-6
    assert not back.warnings


@pytest.mark.parametrize(
    "origin",
    [
        "{},{}".format(*TO_ZONE(37.62, 55.75)),
        QgsPointXY(*TO_ZONE(37.62, 55.75)),
        QgsProperty.fromExpression("'37.62,55.75 [EPSG:4284]'"),
        "referenced",
        "37.618125845,55.750042616 [EPSG:4326]",  # by GOST 32453-2017, in PROJ
    ],
)
def test_the_origin_is_in_the_layers_crs_or_its_own_but_never_the_projects(origin, project):
    if isinstance(origin, str) and origin == "referenced":
        origin = QgsReferencedPointXY(QgsPointXY(37.62, 55.75), crs_of(4284))
    project.setCrs(crs_of(3857))
    context = QgsProcessingContext()
    context.setProject(project)
    layer = point_layer(28407, [TO_ZONE(*TARGET)])
    result = run("topocentric", context=context, INPUT=layer, ORIGIN=origin, ORIGIN_HEIGHT=156)
    assert gap(enu(result.layer()), ENU) < 3e-4
    assert ("GOST 32453-2017" in result.log) == ("4326" in str(origin))


@pytest.mark.parametrize(
    ("origin", "words"),
    [
        ("37.62,55.75", "does not fit"),
        ("6181000,7412000", "does not fit"),
        ("37,95 [EPSG:4284]", "does not fit"),
        ("37.62,55.75 [EPSG:999999]", "“EPSG:999999” is not a CRS"),
        ("37.62,55.75 [PROJ:+proj=longlat +ellps=bessel]", "No datum shift"),
    ],
)
def test_an_unusable_origin_is_refused(origin, words):
    message = refusal("topocentric", INPUT=point_layer(28407, [TO_ZONE(*TARGET)]), ORIGIN=origin)
    assert message.startswith("Origin: ")
    assert words in message


@pytest.mark.parametrize(
    "given",
    [
        (["45°"], ["81 00 00"], ["1 000,0"], 0),
        ([-315], [81], [1000], 0),
        ([50.0], [90.0], [1000.0], 1),
        (["50"], ["90,0"], [1000.0], 1),
    ],
)
def test_angles_are_numbers_or_text_in_degrees_or_gon(given):
    layer = run("frompolar", **observations(*given[:3], ANGLE_UNIT=given[3])).layer()
    level, up = 1000 * np.sin(np.radians(81)), 1000 * np.cos(np.radians(81))
    assert gap(HORIZON(*vertices(layer, True)[0]), [level / 2**0.5, level / 2**0.5, up]) < 1e-6


def test_bad_observations_are_named_by_field_and_feature():
    given = observations(["10", "10 61", "10", "10"], [90, 90, 270, 90], [5, 5, 5, -5])
    result = run("frompolar", **given)
    assert [f.hasGeometry() for f in result.layer().getFeatures()] == [True, False, False, False]
    for number, name in enumerate(("azimuth", "zenith", "chord"), 2):
        assert result.warned(f"“{name}” has no usable value in 1 feature (id {number})")
    assert "“zenith”" in refusal("frompolar", **observations([10], [-3], [5]))
