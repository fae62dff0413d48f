"""The statistics of the fits, against refitting, simulation and published tables."""

from dataclasses import astuple

import numpy as np
import pytest

from gausskruger.core.chain import Vertices
from gausskruger.core.datums import SK42
from gausskruger.core.ellipsoid import KRASOVSKY, WGS84
from gausskruger.core.local.adjustment import incomplete_beta
from gausskruger.core.local.common_points import CommonPoints
from gausskruger.core.local.helmert_fit import fit_helmert
from gausskruger.core.local.key import Footing
from gausskruger.core.local.key_fit import Model, fit_key
from local_oracles import REGIONAL, ZONE, helmert, noise, proj, scatter, turn
from support import gap


def key_fit(places, local, model, **options):
    points = CommonPoints(Footing.on(SK42), *places.T[::-1], local[:, 1] + 1j * local[:, 0])
    return fit_key(points, model, **options)


def by_key(fit, places):
    return np.column_stack(fit.adjustment.model.from_geodetic().apply(Vertices.of(*places.T))[:2])


def shifted_pair(seed, km=40, count=8):
    """Points with heights on both datums, the second set with 1 cm of noise."""
    source = np.column_stack([scatter(count, km), np.linspace(120, 260, count)])
    errors = noise(source.shape, seed=seed) / [62800, 111300, 1]
    return source, proj(source, *helmert(REGIONAL)) + errors


def helmert_fit(source, target, size=7, **options):
    sides = (KRASOVSKY, Vertices.of(*source.T)), (WGS84, Vertices.of(*target.T))
    return fit_helmert(*sides, size, **options)


@pytest.mark.parametrize(
    ("f", "d1", "d2", "chance"),
    [(18.51, 1, 2, 0.05), (10.04, 1, 10, 0.01), (14.91, 2, 10, 0.001), (3.95, 3, 120, 0.01)],
)
def test_the_f_test_agrees_with_fishers_tables(f, d1, d2, chance):
    assert incomplete_beta(d2 / (d2 + d1 * f), d2 / 2, d1 / 2) == pytest.approx(chance, rel=0.01)


@pytest.mark.parametrize("model", Model)
@pytest.mark.parametrize("seed", range(25))
def test_six_exact_points_recover_any_key_within_2_mm(model, seed):
    random = np.random.default_rng(seed)
    lon, lat = (179.95, 66) if seed == 0 else random.uniform([-180, -60], [180, 78])
    offset = random.uniform(-3, 3) * random.choice([0.01, 0.1, 1])
    steps = [f"+proj=tmerc +lon_0={lon + offset} +x_0=1250000 +y_0=-4e6 +ellps=krass"]
    if model is Model.SIMILARITY:
        steps = [f"{steps[0]} +k=1.00004", *turn(random.uniform(-180, 180), 1e6, 1e6)]
    places, others = scatter(6, 40, lon, lat, seed), scatter(50, 40, lon, lat, seed + 100)
    fit = key_fit(places, proj(places, *steps), model)
    assert gap(by_key(fit, others), proj(others, *steps)) < 0.002
    assert not fit.suspects.any()


@pytest.mark.parametrize("model", Model)
def test_the_leave_one_out_error_is_that_of_fitting_again(model):
    places = scatter(7)
    local = proj(places, ZONE) + noise((7, 2))
    rests = [np.arange(7) != index for index in range(7)]
    misses = [
        gap(by_key(key_fit(places[r], local[r], model), places[~r]), local[~r]) for r in rests
    ]
    fit = key_fit(places, local, model)
    assert fit.misses == pytest.approx(misses, abs=1e-5)
    assert fit.leave_one_out == pytest.approx(np.sqrt(np.mean(np.square(misses))), abs=1e-5)
    assert fit.leave_one_out > fit.adjustment.rms


def test_a_keys_standard_errors_are_the_scatter_of_repeated_surveys():
    places, values, errors = scatter(8), [], []
    exact = proj(places, ZONE, *turn(20, 0, 0))
    points = [exact + noise((8, 2), seed=seed) for seed in range(100)]
    for local in points:
        common = CommonPoints(Footing.on(SK42), *places.T[::-1], local[:, 1] + 1j * local[:, 0])
        adjustment = common.adjust(common.everything, turned=True, meridian=None)
        grid, rotation = adjustment.model.projection, adjustment.model.rotation
        values.append((grid.scale, rotation.angle, grid.central_meridian))
        errors.append(adjustment.standard_errors[2:])
    assert np.mean(errors, axis=0) == pytest.approx(np.std(values, axis=0), rel=0.2)


def test_a_shifts_standard_errors_are_the_scatter_of_repeated_surveys():
    fits = [helmert_fit(*shifted_pair(seed), with_height=True) for seed in range(100)]
    errors = np.mean([[float(row.error) for row in fit.estimates] for fit in fits], axis=0)
    values = [astuple(fit.adjustment.model) for fit in fits]
    assert errors == pytest.approx(np.std(values, axis=0), rel=0.2)


@pytest.mark.parametrize("model", Model)
def test_half_a_metre_among_eight_points_is_always_found_and_nothing_else(model):
    for seed in range(12):
        places = scatter(8, seed=seed)
        local = proj(places, ZONE) + noise((8, 2), seed=seed)
        assert not key_fit(places, local, model).suspects.any()
        local[seed % 8] += 0.5 * np.array([np.cos(seed), np.sin(seed)])
        assert np.flatnonzero(key_fit(places, local, model).suspects).tolist() == [seed % 8]


@pytest.mark.parametrize("with_height", [True, False])
def test_a_shift_finds_it_too(with_height):
    for seed in range(12):
        source, target = shifted_pair(seed)
        assert not helmert_fit(source, target, with_height=with_height).suspects.any()
        target[seed % 8, 1] += 0.5 / 111300
        suspects = helmert_fit(source, target, with_height=with_height).suspects
        assert np.flatnonzero(suspects).tolist() == [seed % 8]


@pytest.mark.parametrize("model", Model)
@pytest.mark.parametrize("metres", [0.5, 1000, 1e6])
def test_two_blunders_of_any_size_do_not_hide_each_other(model, metres):
    places = scatter(10)
    local = proj(places, ZONE) + noise((10, 2))
    local[[2, 7], 0] += metres
    fit = key_fit(places, local, model, exclude=True)
    assert np.flatnonzero(fit.suspects).tolist() == [2, 7]
    assert fit.adjustment.rms < 0.02


def test_a_similarity_keeps_the_sites_meridian_unless_the_points_prove_another():
    places = scatter(8, km=2)
    fit = key_fit(places, proj(places, ZONE) + noise((8, 2)), Model.SIMILARITY)
    assert fit.adjustment.model.projection.central_meridian == pytest.approx(37.6, abs=0.01)


@pytest.mark.parametrize("km", [0.1, 1, 10, 100])
def test_without_heights_noise_does_not_drive_the_parameters_wild(km):
    for seed in range(10):
        fit = helmert_fit(*shifted_pair(seed, km), with_height=False)
        assert np.abs(astuple(fit.adjustment.model)[:3]).max() < 1000
        assert fit.leave_one_out < 0.04
