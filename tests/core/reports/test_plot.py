import re

import numpy as np
import pytest

from gausskruger.core.reports.plot import Curve, line_plot


def texts(svg):
    """Each text's place, by its content."""
    found = re.findall(r'<text x="([-\d.]+)" y="([-\d.]+)"[^>]*>([^<]*)<', svg)
    return {text: (float(x), float(y)) for x, y, text in found}


def test_a_curve_passes_the_ticks_of_its_values():
    svg = line_plot([Curve(np.array([1, 5, 9.0]), np.array([-30, np.nan, 30]))], "t, s", "h, m")
    labels = texts(svg)
    points = re.search(r'points="([^"]*)"[^>]*stroke-width', svg)[1].split()
    (x1, y1), (x2, y2) = (map(float, point.split(",")) for point in points)
    assert (x1, x2) == (labels["1"][0], labels["9"][0])
    assert y1 - y2 == pytest.approx(labels["−30"][1] - labels["30"][1])
    assert y1 > y2
    assert {"t, s", "h, m"} <= set(labels)


@pytest.mark.parametrize("values", [(0, 0), (5, 5), (0.00011, 0.00019), (111000.1, 111000.4)])
def test_any_range_gets_distinct_ticks(values):
    svg = line_plot([Curve(np.array([0, 1.0]), np.array(values))], "x", "y")
    ticks = re.findall(r'text-anchor="end">([^<]*)<', svg)
    assert 3 <= len(ticks) == len(set(ticks)) <= 9
    assert "nan" not in svg


def test_names_keep_apart_and_stay_text():
    line = np.array([0, 1.0])
    labels = texts(line_plot([Curve(line, line, "<a>"), Curve(line, line, "b")], "x", "y"))
    assert abs(labels["&lt;a&gt;"][1] - labels["b"][1]) >= 13
