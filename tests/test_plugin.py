"""Loading and unloading without a desktop; the tests of each window have its part."""

from qgis.core import QgsApplication, QgsExpression, QgsSettings

from gausskruger.core.i18n import tr
from support import point_layer, run


def traces():
    provider = QgsApplication.processingRegistry().providerById("gausskruger")
    return provider is not None, QgsExpression.isFunctionName("gk_zone"), tr("Report")


def test_it_follows_the_language_of_qgis_and_unloads_without_a_trace(plugin):
    settings = QgsSettings()
    plugin.unload()
    settings.setValue("locale/overrideFlag", True)
    settings.setValue("locale/userLocale", "ru_RU")
    try:
        plugin.initProcessing()
        assert traces() == (True, True, "Отчёт")
        plugin.unload()
        assert traces() == (False, False, "Report")
    finally:
        settings.remove("locale")
        plugin.initProcessing()
    assert run("project", INPUT=point_layer(4284, [(39, 55)]))["ZONE"] == 7
