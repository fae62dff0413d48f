import numpy as np
import pyproj
import pytest

from gausskruger.core.errors import InputError
from gausskruger.core.helmert import Convention, Helmert, parse_helmert

POINTS = np.random.default_rng(5).normal(size=(3, 200)) * 4e6
SK42 = Helmert(23.57, -140.95, -79.8, 0, -0.35, -0.79, -0.22)


@pytest.mark.parametrize("convention", Convention)
def test_each_convention_agrees_with_proj(convention):
    step = "+proj=helmert +x=598.1 +y=73.7 +z=418.2 +rx=0.202 +ry=0.045 +rz=-2.455 +s=6.7"
    proj = pyproj.Transformer.from_pipeline(f"{step} +convention={convention.name.lower()}")
    helmert = Helmert.from_numbers((598.1, 73.7, 418.2, 0.202, 0.045, -2.455, 6.7), convention)
    assert np.abs(np.array(helmert.forward(*POINTS)) - proj.transform(*POINTS)).max() < 1e-8


def test_the_inverse_undoes_proj_exactly_even_for_large_rotations():
    helmert = Helmert(100, -200, 300, 40, -50, 60, 25)
    moved = pyproj.Transformer.from_pipeline(helmert.proj()).transform(*POINTS)
    back = pyproj.Transformer.from_pipeline(helmert.proj(inverse=True))
    assert np.abs(np.array(helmert.inverse(*moved)) - POINTS).max() < 1e-8
    assert np.abs(np.array(back.transform(*moved)) - POINTS).max() < 1e-8


@pytest.mark.parametrize(
    "text",
    [
        "23.57, -140.95, -79.8, 0, -0.35, -0.79, -0.22",
        "23.57,-140.95,-79.8,0,-0.35,-0.79,-0.22",
        " 23.57\t−140.95 −79.8 0 −0.35 −0.79 −0.22\n",
        "23,57 -140,95 -79,8 0 -0,35 -0,79 -0,22",
        "23,57; -140,95; -79,8; 0; -0,35; -0,79; -0,22",
        "23,57, -140,95, -79,8, 0, -0,35, -0,79, -0,22",
        "+towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22",
        "+proj=longlat +ellps=krass +towgs84=23.57,-140.95,-79.8,0,0.35,0.79,-0.22 +no_defs",
        'DATUM["x",TOWGS84[23.57,-140.95,-79.8,0,0.35,0.79,-0.22]]',
        SK42.text(),
    ],
)
def test_spellings(text):
    assert parse_helmert(text) == SK42


def test_three_numbers_and_the_position_vector_convention():
    assert parse_helmert("24,-127,-78") == Helmert(24, -127, -78)
    assert parse_helmert("23.57 -140.95 -79.8 0 .35 .79 -.22", Convention.POSITION_VECTOR) == SK42


@pytest.mark.parametrize("text", ["", "1 2", "1 2 3 4", "a b c", "1 2 nan", "1 2 3 0 0 0 -1e6"])
def test_other_text_is_refused(text):
    with pytest.raises(InputError, match="ppm"):
        parse_helmert(text)


def test_people_are_shown_no_exponent():
    assert Helmert(1.5, rx=-1.44e-5).shown() == "1.5, 0, 0, -0.0000144, 0, 0, 0"
