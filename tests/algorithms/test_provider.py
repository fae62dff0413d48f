"""What every algorithm of the provider must have."""

import re

import pytest
from qgis.core import QgsProcessingAlgorithm

from gausskruger.algorithms.provider import TOPICS
from support import tool

IDS = [algorithm.ID for topic in TOPICS for algorithm in topic.ALGORITHMS]


@pytest.fixture(params=IDS)
def algorithm(request):
    return tool(request.param)


def test_it_has_a_title_help_and_an_icon(algorithm):
    assert algorithm.displayName()
    assert len(algorithm.shortHelpString()) > 80
    assert not algorithm.icon().isNull()


def test_every_parameter_has_an_upper_case_name_and_help(algorithm):
    for parameter in algorithm.parameterDefinitions():
        assert re.fullmatch("[A-Z][A-Z0-9_]*", parameter.name())
        assert parameter.help(), parameter.name()


def test_search_finds_it_by_english_and_russian_words(algorithm):
    tags = " ".join(algorithm.tags())
    assert re.search("[a-z]{4}", tags)
    assert re.search("[а-я]{4}", tags)


def test_it_runs_in_models_and_batches_but_never_in_place(algorithm):
    flags = QgsProcessingAlgorithm.Flag
    assert algorithm.flags() & flags.FlagSupportsBatch
    assert not algorithm.flags() & (flags.FlagHideFromModeler | flags.FlagSupportsInPlaceEdits)


def test_no_required_field_starts_on_whichever_is_the_layers_first(algorithm):
    for parameter in algorithm.parameterDefinitions():
        if parameter.type() == "field" and not parameter.flags() & parameter.Flag.FlagOptional:
            assert parameter.defaultValueForGui(), parameter.name()
