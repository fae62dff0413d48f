"""What only the desktop does to a run: background threads, batches, and loading the results."""

import time

import pytest
import qgis.core
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransform,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingOutputHtml,
)
from qgis.PyQt.QtCore import QThreadPool

import oracle
from support import Feedback, crs_of, gap, point_layer, tool

TEMPORARY = "TEMPORARY_OUTPUT"


def test_the_results_crs_outlives_the_thread_that_made_it():
    manager = QgsApplication.taskManager()
    pool = manager.threadPool() if hasattr(manager, "threadPool") else QThreadPool.globalInstance()
    pool.setExpiryTimeout(20)  # milliseconds, in place of Qt's 30 seconds
    layer, context, feedback = point_layer(4200, [(141, 55)]), QgsProcessingContext(), Feedback()
    # No other test makes this CRS, so the worker is the first to.
    parameters = {"INPUT": layer, "DATUM": 1, "CENTRAL_MERIDIAN": "140.125", "OUTPUT": "memory:"}
    task, results = (
        QgsProcessingAlgRunnerTask(tool("project"), parameters, context, feedback),
        {},
    )
    task.executed.connect(lambda _, given: results.update(given, done=True))
    manager.addTask(task)
    while not results:
        QgsApplication.processEvents()
    output = context.takeResultLayer(results["OUTPUT"])
    assert output.crs().toWkt()
    time.sleep(0.3)
    point = next(output.getFeatures()).geometry().asPoint()
    back = QgsCoordinateTransform(output.crs(), crs_of(4200), context.transformContext())
    assert gap(tuple(back.transform(point)), (141, 55)) < 1e-9
    expected = oracle.pipeline("+proj=tmerc +ellps=krass +lon_0=140.125 +x_0=500000", [(141, 55)])
    assert gap(tuple(point), expected) < 1e-6


@pytest.mark.parametrize("name", ["distortion", "orientdatum"])
def test_a_batch_is_handed_no_html_result_which_would_jam_it(name, tmp_path):
    from processing.gui import BatchAlgorithmDialog

    kind = getattr(qgis.core, "QgsProcessingBatchFeedback", None)
    log, path = Feedback(), tmp_path / "report.html"
    feedback = (kind or BatchAlgorithmDialog.BatchFeedback)(1, log)
    parameters = {"OUTPUT": "memory:", "REPORT": str(path)}
    results, done = tool(name).run(parameters, QgsProcessingContext(), feedback)
    assert done
    assert "REPORT" not in results
    assert f"Report: {path}" in log.infos
    assert "<h1>" in path.read_text(encoding="utf-8")


def test_a_catalogue_is_not_taken_for_html():
    output = tool("exportcatalogue").outputDefinition("OUTPUT")
    assert output.type() != QgsProcessingOutputHtml.typeName()


def names(project):
    return sorted(layer.name() for layer in project.mapLayers().values())


def test_results_are_named_by_their_source_and_their_crs(project, load_results):
    source = point_layer(4284, [(37, 55)])
    source.setName("a — b")
    load_results("project", INPUT=source, OUTPUT=TEMPORARY)
    (projected,) = project.mapLayers().values()
    load_results("unproject", INPUT=projected, OUTPUT=TEMPORARY)
    assert names(project) == ["a — b — Pulkovo 1942", "a — b — Pulkovo 1942 / Gauss-Kruger zone 7"]


def test_warnings_come_again_after_qgiss_list_of_results(load_results):
    log = load_results("project", INPUT=point_layer(4284, [(60, 55)]), ZONE=7, OUTPUT=TEMPORARY)
    first, heading, again = log.warnings
    assert (heading, again) == ("Before you use the result:", first)


@pytest.mark.parametrize(("row", "more"), [("", []), ("b,618,", ["Rejected rows"])])
def test_rejected_rows_open_only_if_there_are_any(project, load_results, tmp_path, row, more):
    path = tmp_path / "a.csv"
    path.write_text(f"name,X,Y\na,6181699.089,7413344.62\n{row}")
    load_results("importcatalogue", INPUT=str(path), OUTPUT=TEMPORARY, REJECTED=TEMPORARY)
    assert names(project) == sorted(["a", *more])
    assert project.mapLayersByName("a")[0].labelsEnabled()
