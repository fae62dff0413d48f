"""Frames against PROJ, and covers against GEOS."""

import numpy as np
import pytest
from pyproj import Proj
from qgis.core import QgsGeometry, QgsPointXY

from gausskruger.core.sheets.cover import Cover
from gausskruger.core.sheets.layout import SCALES, Sheet, scale_of


def box(west, east, south, north):
    return np.array([[south, south, north, north, south], [west, east, east, west, west]], float)


def shape(lat, lon):
    return QgsGeometry.fromPolygonXY([[QgsPointXY(x, y) for x, y in zip(lon, lat)]])


@pytest.mark.parametrize(
    ("scale", "count"),
    list(zip(SCALES, [1, 4, 36, 144, 576, 2304, 9216, 144 * 256, 144 * 256 * 9])),
)
def test_one_sheet_at_a_million_holds_exactly_its_parts(scale, count):
    assert Cover(*box(36, 42, 52, 56), scale).count == count


def test_the_world_has_each_sheet_once():
    for extent in (box(-180, 180, -90, 90), box(-1, 359, -90, 90)):
        cover = Cover(*extent, SCALES[0])
        assert len(set(cover)) == cover.count == 2 * (15 * 60 + 4 * 30 + 3 * 15)
    assert Cover(*box(-180, 180, -90, 90), SCALES[0], merge=False).count == 2 * 22 * 60


def test_a_point_on_a_corner_takes_one_sheet():
    assert list(Cover(*box(36, 36, 52, 52), SCALES[3])) == [Sheet.containing(52, 36, SCALES[3])]


def test_a_slanted_area_takes_just_the_sheets_that_it_reaches():
    generator, scale = np.random.default_rng(2), scale_of(200_000)
    for _ in range(30):
        corner = generator.uniform((-80, -170), (80, 170))
        lat, lon = (corner + generator.uniform(0, 6, (3, 2)))[[0, 1, 2, 0]].T
        around = Cover(*box(lon.min() - 3, lon.max() + 3, lat.min() - 1, lat.max() + 1), scale)
        reached = [sheet for sheet in around if shape(*sheet.frame()).intersects(shape(lat, lon))]
        assert list(Cover(lat, lon, scale)) == reached


@pytest.mark.parametrize("scale", SCALES, ids=lambda scale: str(scale.denominator))
@pytest.mark.parametrize("latitude", [1, 45, 61, 77])
def test_a_frame_keeps_within_a_micron_of_its_arcs_on_paper(scale, latitude):
    lat, lon = Sheet.containing(latitude, 41.99, scale).merged().frame()
    grid = Proj("+proj=tmerc +lon_0=39 +ellps=krass")
    nodes = np.dot([1, 1j], grid(lon, lat))
    middles = np.dot([1, 1j], grid((lon[1:] + lon[:-1]) / 2, (lat[1:] + lat[:-1]) / 2))
    chords = np.diff(nodes)
    sag = np.abs(((middles - nodes[:-1]) / chords).imag * np.abs(chords))
    assert len(lat) > 5
    assert sag.max() / scale.denominator < 1e-6


@pytest.mark.parametrize("scale", SCALES, ids=lambda scale: str(scale.denominator))
def test_neighbours_share_their_nodes_also_where_merging_begins(scale):
    upper = Sheet.containing(60, 37.7, scale).merged()
    lower = Sheet(scale, upper.row - 1, upper.column)
    on_parallel = [set(lon[lat == 60]) for lat, lon in (lower.frame(), upper.frame())]
    assert len(on_parallel[0]) > 2
    assert on_parallel[0] <= on_parallel[1]
