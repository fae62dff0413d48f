"""Layers of many vertices take a polynomial; they must be as right as any other."""

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsLineString

import oracle
from gausskruger.algorithms.bridge.transform import moving, whole_layer
from support import gap, make_layer, run, save, vertices


def lines_layer(crs, lines):
    layer, features = make_layer(crs, [], "LineString"), []
    for line in lines:
        features.append(QgsFeature())
        features[-1].setGeometry(QgsGeometry(QgsLineString(*line.T.tolist())))
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    return layer


@pytest.fixture(autouse=True)
def small_batches(monkeypatch):
    monkeypatch.setattr(whole_layer, "LARGE", whole_layer.LARGE._replace(size=2**19))


@pytest.fixture
def places():
    """140 wiggly lines of 500 vertices about the eastern edge of zone 7; the last is the first."""
    rng = np.random.default_rng(9)
    lines = rng.uniform((41, 54), (43, 56), (140, 1, 2)) + rng.uniform(-0.1, 0.1, (140, 500, 2))
    lines[-1] = lines[0]
    return lines


@pytest.fixture
def fits(monkeypatch):
    """The polynomials that runs have fitted."""
    made, approximate = [], moving.approximate
    monkeypatch.setattr(moving, "approximate", lambda *a: made.append(approximate(*a)) or made[-1])
    return made


def test_within_a_micrometre_with_exact_counts_and_shared_vertices_identical(places, fits):
    result = run("project", INPUT=lines_layer(4326, places), ZONE=7)
    shifted = oracle.gost_2017("WGS84", "krass", places.reshape(-1, 2))
    found = vertices(result.layer())
    assert fits[0] is not None
    assert gap(found, oracle.convert(4284, 28407, shifted)) < 1e-6
    assert (found[:500] == found[-500:]).all()
    beyond = (shifted[:, 0] > 42.5).reshape(140, 500).any(axis=1).sum()
    assert result.warned(f"{beyond} features lie beyond zone 7")


def test_a_files_rounded_extent_does_not_part_shared_vertices(places, tmp_path):
    places[70, 0] = (44.123456789012345, 56.987654321098765)
    places[71] = places[0]
    saved = save(lines_layer(4326, places), tmp_path / "a.gpkg")
    found = vertices(run("project", INPUT=saved, ZONE=7).layer()).reshape(places.shape)
    assert (found[0] == found[71]).all()


def test_a_polynomial_that_is_off_is_caught_on_the_batch(places, monkeypatch):
    monkeypatch.setattr(moving, "FIT_TOLERANCE", 1.0)
    points = oracle.convert(4284, 28407, places.reshape(-1, 2))
    result = run("rezone", INPUT=lines_layer(28407, points.reshape(places.shape)), ZONE=8)
    assert gap(vertices(result.layer()), oracle.convert(28407, 28408, points)) < 1e-6


def test_a_stale_extent_and_a_nan_take_the_exact_path(places, fits):
    places[100] += (5, 5)
    places[135, 7, 0] = np.nan
    layer = lines_layer(4284, places[:100])
    stale = layer.extent()
    layer.dataProvider().addFeatures(list(lines_layer(4284, places[100:]).getFeatures()))
    layer.setExtent(stale)
    result = run("project", INPUT=layer, ZONE=7)
    expected = oracle.convert(4284, 28407, np.delete(places, 135, axis=0).reshape(-1, 2))
    assert fits[0] is not None
    assert gap(vertices(result.layer()), expected) < 1e-6
    assert result.warned("(id 136)")


def test_one_feature_of_a_million_vertices():
    line = np.column_stack([np.linspace(7.4e6, 7.7e6, 10**6), np.linspace(6e6, 6.3e6, 10**6)])
    (feature,) = run("rezone", INPUT=lines_layer(28407, [line]), ZONE=8).layer().getFeatures()
    found = np.frombuffer(bytes(feature.geometry().asWkb()), offset=9).reshape(-1, 2)
    assert gap(found, oracle.convert(28407, 28408, line)) < 1e-6
