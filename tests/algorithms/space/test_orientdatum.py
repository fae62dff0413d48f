import pytest
from qgis.core import QgsApplication

from gausskruger.core.helmert import parse_helmert
from support import gap, point_layer, refusal, run, vertices

POINT = {
    "ASTRO_LAT": "60°00′04″",
    "ASTRO_LON": "29 59 54",
    "ASTRO_HEIGHT": 75,
    "LAT": "60",
    "LON": "30°E",
    "HEIGHT": 60,
    "AZIMUTH_ERROR": 2,
}


def test_the_deflection_is_returned_and_reported():
    result = run("orientdatum", **POINT, REPORT="TEMPORARY_OUTPUT")
    assert (result["XI"], result["ETA"], result["ZETA"]) == pytest.approx((4, -3, 15), abs=2e-4)
    for text in ("+4.000", "−3.000", ">5.000<", "60°00′04.000″N", result["HELMERT"]):
        assert text in result.page
    assert not result.warnings


@pytest.mark.parametrize("output", ["HELMERT", "PARALLEL"])
def test_shift_datum_takes_the_origin_to_its_astronomic_place(output):
    moved = run(
        "datumshift",
        INPUT=point_layer(4284, [(30, 60, 60)]),
        TARGET_CRS="EPSG:4200",
        HELMERT=run("orientdatum", **POINT)[output],
        TRANSFORM_Z=True,
    )
    lon, lat, height = vertices(moved.layer(), True)[0]
    assert gap([lon, lat], [30 - 6 / 3600, 60 + 4 / 3600]) < 1e-10
    assert height == pytest.approx(75, abs=1e-5)


def test_the_defaults_are_a_datum_that_is_oriented_already():
    assert run("orientdatum")["HELMERT"] == "0, 0, 0, 0, 0, 0, 0"


def test_a_large_deflection_is_doubted_and_an_impossible_one_refused():
    assert run("orientdatum", **{**POINT, "ASTRO_LAT": "60 02"}).warned("120″")
    assert "same point" in refusal("orientdatum", ASTRO_LAT="55")


def test_a_bad_angle_names_its_parameter():
    assert refusal("orientdatum", **{**POINT, "LAT": "95"}).startswith("Geodetic latitude B: ")


def test_in_russian_what_is_shown_has_decimal_commas_and_the_outputs_do_not(russian):
    result = run("orientdatum", **POINT, REPORT="TEMPORARY_OUTPUT")
    shown = result["HELMERT"].replace(",", ";").replace(".", ",")
    assert shown in result.page and shown in result.log
    assert parse_helmert(shown) == parse_helmert(result["HELMERT"])
    assert "." in result["HELMERT"]
    tool = QgsApplication.processingRegistry().createAlgorithmById("gausskruger:orientdatum")
    latitude = tool.parameterDefinition("LAT")
    assert latitude.defaultValue() == "59°46′18.5″N"
    assert latitude.defaultValueForGui() == "59°46′18,5″N"
