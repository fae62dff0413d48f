"""Saved models and scripts keep working: all that interface.txt lists is still there.

A line has an algorithm's id and one of its outputs, or one of its parameters with the type, the
default and any options. Lines are added, and options appended, but nothing is changed or removed.
"""

from pathlib import Path

from qgis.core import QgsApplication

RELEASED = set(Path(__file__).with_name("interface.txt").read_text(encoding="utf-8").splitlines())


def interface():
    provider = QgsApplication.processingRegistry().providerById("gausskruger")
    for algorithm in provider.algorithms():
        for parameter in algorithm.parameterDefinitions():
            optional = parameter.flags() & type(parameter).Flag.FlagOptional
            words = [
                algorithm.name(),
                parameter.name(),
                parameter.type(),
                "optional" * bool(optional),
            ]
            if parameter.defaultValue() is not None:
                words.append(f"= {parameter.defaultValue()}")
            if parameter.type() == "enum":
                words.append(f"of {' | '.join(parameter.options())}")
            yield " ".join(filter(None, words))
        written = {parameter.name() for parameter in algorithm.destinationParameterDefinitions()}
        for output in algorithm.outputDefinitions():
            if output.name() not in written:
                yield f"{algorithm.name()} gives {output.name()} {output.type()}"


def test_the_algorithms_are_as_listed():
    assert set(interface()) == RELEASED
