"""The fits as steps of graphical models."""

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsVectorLayer,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source

from local_oracles import REGIONAL, back, helmert, proj, scatter, turn
from support import ROOT, Feedback, column, gap, point_layer, vertices

EXAMPLES = ROOT / "examples"
# The town grid from which common-points.csv was made, with 8 mm of noise.
TOWN = (
    *back(helmert(REGIONAL)),
    "+proj=tmerc +lon_0=37.55 +lat_0=55.6 +x_0=20000 +y_0=15000 +k=1.000025 +ellps=krass",
    *turn(1.5, 15000, 20000),
)


def run_model(model, **parameters):
    import processing

    outputs = [output.name() for output in model.destinationParameterDefinitions()]
    feedback = Feedback()
    parameters.update(dict.fromkeys(outputs, "TEMPORARY_OUTPUT"))
    results = processing.run(model, parameters, feedback=feedback)
    return {
        name.split(":")[-1].lower().replace(" ", "_"): results[name] for name in outputs
    }, feedback


def test_the_example_takes_a_catalogue_to_a_local_layer():
    model, parcels = QgsProcessingModelAlgorithm(), str(EXAMPLES / "parcels.geojson")
    assert model.fromFile(str(EXAMPLES / "catalogue-to-local.model3"))
    assert model.validate() == (True, [])
    results, feedback = run_model(
        model,
        CATALOGUE=str(EXAMPLES / "common-points.csv"),
        CRS="EPSG:4326",
        X_COLUMN="Local_X",
        Y_COLUMN="Local_Y",
        INPUT=parcels,
    )
    expected = proj(vertices(QgsVectorLayer(parcels)), *TOWN)
    assert gap(vertices(results["local_layer"]), expected) < 0.01
    assert results["local_layer"].crs().isValid()
    assert column(results["residuals"], "name")[:2] == ["Mill", "Ford"]
    assert not feedback.warnings


def test_fitted_parameters_feed_a_datum_shift():
    places, others, names = scatter(6), scatter(5, seed=3), list("abcdef")
    source = point_layer(4284, places, name=names)
    target = point_layer(4326, proj(places, *helmert(REGIONAL)), name=names)
    layer = point_layer(4284, others)
    values = {
        "fithelmert": {
            "INPUT": source,
            "TARGET": target,
            "INPUT_FIELD": "name",
            "TARGET_FIELD": "name",
        },
        "datumshift": {"INPUT": layer, "TARGET_CRS": "EPSG:32637"},
    }
    model = QgsProcessingModelAlgorithm()
    for algorithm, parameters in values.items():
        child = QgsProcessingModelChildAlgorithm(f"gausskruger:{algorithm}")
        child.setChildId(algorithm)
        for name, value in parameters.items():
            child.addParameterSources(name, [Source.fromStaticValue(value)])
        if algorithm == "datumshift":
            child.addParameterSources("HELMERT", [Source.fromChildOutput("fithelmert", "HELMERT")])
            output = QgsProcessingModelOutput("shifted")
            output.setChildId(algorithm)
            output.setChildOutputName("OUTPUT")
            child.setModelOutputs({"shifted": output})
        model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    (shifted,) = run_model(model)[0].values()
    expected = proj(others, *helmert(REGIONAL), "+proj=utm +zone=37 +ellps=WGS84")
    assert gap(vertices(shifted), expected) < 1e-4
