"""`distortion`, against PROJ."""

import re

import numpy as np
import pytest
from pyproj import Proj

from gausskruger.algorithms.bridge.features.fields import is_null
from support import column, refusal, run

KRASOVSKY = Proj("+proj=tmerc +ellps=krass")
GSK2011 = Proj("+proj=tmerc +a=6378136.5 +rf=298.2564151")


def columns(layer):
    return {
        name: np.array([np.nan if is_null(value) else value for value in column(layer, name)])
        for name in layer.fields().names()
    }


@pytest.mark.parametrize(
    ("parameters", "proj", "edge", "rows"),
    [({}, KRASOVSKY, 3, 91), ({"DATUM": 2, "ZONE_WIDTH": 1, "STEP": "0°20′"}, GSK2011, 1.5, 271)],
)
def test_the_edge_from_the_equator_to_the_pole(parameters, proj, edge, rows):
    table = columns(run("distortion", **parameters).layer())
    lat = np.linspace(0, 90, rows)
    assert table["lat"] == pytest.approx(lat)
    for name, values in zip("yx", proj(np.full(rows, edge), lat)):
        assert table[name] == pytest.approx(values, abs=1e-6)
        first, second = [*np.diff(values), np.nan], [np.nan, *np.diff(values, 2), np.nan]
        assert table[f"d{name}"] == pytest.approx(first, abs=1e-6, nan_ok=True)
        assert table[f"dd{name}"] == pytest.approx(second, abs=1e-6, nan_ok=True)


def test_scale_and_convergence_across_the_zone(tmp_path):
    table = columns(run("distortion", ACROSS=str(tmp_path / "across.gpkg")).layer("ACROSS"))
    factors = KRASOVSKY.get_factors(table["dlon"], table["lat"])
    assert (table["dlon"].min(), table["dlon"].max(), len(table["dlon"])) == (-3, 3, 78)
    assert table["scale"] == pytest.approx(factors.meridional_scale, abs=1e-9)
    assert table["gamma"] == pytest.approx(factors.meridian_convergence, abs=0.001 / 3600)


def test_a_short_last_step_reaches_the_pole_and_has_no_differences():
    table = columns(run("distortion", STEP=4).layer())
    assert table["lat"][-3:].tolist() == [84, 88, 90]
    assert np.isnan(table["dx"][-3:]).tolist() == [False, True, True]
    assert np.isnan(table["ddx"][-3:]).tolist() == [False, True, True]


@pytest.mark.parametrize("step", ["1", "29", "30"])
def test_the_report_is_one_file_with_labelled_plots(step):
    page = run("distortion", STEP=step, REPORT="TEMPORARY_OUTPUT").page
    plots = re.findall("<svg.*?</svg>", page, re.DOTALL)
    labels = ["x (north), km", "y (east), km", "Δx, m", "Δy, m", "ΔΔx, m", "ΔΔy, m"]
    labels += ["Scale m − 1, mm per km", "Convergence γ, degrees"]
    assert len(plots) == len(labels)
    for plot, label in zip(plots, labels):
        assert f">{label}<" in plot
        assert re.search("(B|ℓ), degrees<", plot)
    assert not re.search(r"http|src=|href=|<script|\bnan\b", page)


@pytest.mark.parametrize("step", ["0", "-1", "31", "0 0 30", "one"])
def test_a_bad_step_is_refused_by_name(step):
    assert refusal("distortion", STEP=step).startswith("Latitude step: ")
