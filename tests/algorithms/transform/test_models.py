"""The algorithms as steps of a graphical model."""

import numpy as np
import pyproj
import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

import oracle
from support import ROOT, gap, point_layer, vertices


def test_the_example_model_buffers_in_metres_and_returns_to_wgs84():
    import processing

    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(ROOT / "examples/buffer-in-metres.model3"))
    assert model.validate() == (True, [])
    outputs = [output.name() for output in model.destinationParameterDefinitions()]
    parameters = {"INPUT": point_layer(4326, [(81, 55)]), "DISTANCE": 250}
    result = processing.run(model, {**parameters, **dict.fromkeys(outputs, "TEMPORARY_OUTPUT")})
    layers = {result[name].crs().authid(): result[name] for name in outputs}
    assert set(layers) == {"EPSG:28414", "EPSG:4326"}
    lon, lat = vertices(layers["EPSG:4326"]).T
    radii = pyproj.Geod(ellps="WGS84").inv(np.full_like(lon, 81), np.full_like(lat, 55), lon, lat)[
        2
    ]
    assert radii == pytest.approx(250, abs=0.005)


def test_the_zone_the_crs_and_the_pipeline_feed_later_steps():
    import processing

    model, points = QgsProcessingModelAlgorithm(), point_layer(4326, [(82.92, 55.03)])
    other = point_layer(4326, [(85, 55)])
    steps = {
        "first": ("gausskruger:project", {"INPUT": Source.fromStaticValue(points)}),
        "ours": (
            "gausskruger:project",
            {
                "INPUT": Source.fromStaticValue(other),
                "ZONE": Source.fromChildOutput("first", "ZONE"),
            },
        ),
        "native": (
            "native:reprojectlayer",
            {
                "INPUT": Source.fromStaticValue(other),
                "TARGET_CRS": Source.fromChildOutput("first", "OUTPUT_CRS"),
                "OPERATION": Source.fromChildOutput("first", "PIPELINE"),
            },
        ),
    }
    for name, (algorithm, sources) in steps.items():
        child, output = QgsProcessingModelChildAlgorithm(algorithm), QgsProcessingModelOutput(name)
        child.setChildId(name)
        for parameter, source in sources.items():
            child.addParameterSources(parameter, [source])
        output.setChildId(name)
        output.setChildOutputName("OUTPUT")
        child.setModelOutputs({name: output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    names = [output.name() for output in model.destinationParameterDefinitions()]
    result = processing.run(model, dict.fromkeys(names, "TEMPORARY_OUTPUT"))
    expected = oracle.convert(4284, 28414, oracle.gost_2017("WGS84", "krass", [(85, 55)]))
    for name in (name for name in names if "first" not in name):
        assert gap(vertices(result[name]), expected) < 1e-6
    assert len(names) == 3
