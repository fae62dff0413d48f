"""No failed write passes as a success."""

import resource
import signal

import numpy as np
import pytest

import oracle
from support import MANY_POINTS, Feedback, gap, point_layer, refusal, run, save, vertices


@pytest.mark.parametrize("algorithm", ["project", "splitbyzone"])
def test_an_unwritable_output_is_named(algorithm, tmp_path):
    path = str(tmp_path / "absent" / "a.gpkg")
    message = refusal(algorithm, INPUT=point_layer(4284, [(37, 55)]), OUTPUT=path)
    assert path in message
    assert "folder exists" in message


@pytest.mark.parametrize(
    ("algorithm", "suffix"),
    [("splitbyzone", "gpkg"), *(("project", s) for s in ("gpkg", "shp", "geojson", "csv", "fgb"))],
)
def test_a_write_that_runs_out_of_room_is_no_success(algorithm, suffix, tmp_path):
    layer = point_layer(4284, [(37, 55)] * 5000, name=["a long enough name" * 4] * 5000)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, limits[1]))
    try:
        message = refusal(algorithm, INPUT=layer, OUTPUT=str(tmp_path / f"a.{suffix}"))
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert "could not be written in full" in message


def test_text_that_a_shapefile_cuts_short_gets_a_warning(tmp_path):
    layer = point_layer(4284, [(37, 55)], note=["x" * 300])
    assert run("project", INPUT=layer, OUTPUT=str(tmp_path / "a.shp")).warned("truncated")


@pytest.mark.parametrize("algorithm", ["project", "splitbyzone"])
@pytest.mark.parametrize("field", [{"fid": [1, 1]}, {"fid": ["a", "b"]}, {"geom": ["a", "b"]}])
def test_a_field_that_a_geopackage_rejects_is_named(algorithm, field, tmp_path):
    layer = point_layer(4284, [(37, 55), (38, 55)], **field)
    assert "Rename field" in refusal(algorithm, INPUT=layer, OUTPUT=str(tmp_path / "a.gpkg"))


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_a_format_without_geometry_gets_a_warning(suffix, tmp_path):
    layer = point_layer(4284, [(37, 55)], name=["a"], code=["b"])
    assert run("project", INPUT=layer, OUTPUT=str(tmp_path / f"a.{suffix}")).warned(
        "no coordinates"
    )


def test_an_input_that_is_cut_short_gets_a_warning(tmp_path):
    path = tmp_path / "a.fgb"
    save(point_layer(4284, [(37, 55)] * 900), path)
    path.write_bytes(path.read_bytes()[:-5000])
    assert run("project", INPUT=str(path)).warned("of the 900 features")


def test_a_large_file_can_be_written_again_right_after_a_cancel(tmp_path):
    places = np.random.default_rng(1).uniform((36, 50), (42, 60), (MANY_POINTS, 2))
    given = {"INPUT": point_layer(4284, places), "OUTPUT": str(tmp_path / "a.gpkg")}
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 80 and feedback.cancel())
    assert "Cancelled" in refusal("project", feedback=feedback, **given)
    written = vertices(run("project", **given).layer())
    assert gap(written, oracle.convert(4284, 28407, places)) < 1e-6
