"""The layers of the plugin: plugin → ui → algorithms → core, by relative imports alone."""

import ast
import sys

import pytest

from support import LAYERS, ROOT, SOURCES

LIBRARIES = {"core": {"numpy"}}
QGIS_SHIPS = {"numpy", "osgeo", "processing", "qgis"}


def imports(file):
    """Each import as (is it relative, its dotted parts from the plugin's root or from the top)."""
    for node in ast.walk(ast.parse((ROOT / file).read_bytes(), feature_version=(3, 9))):
        if isinstance(node, ast.Import):
            yield from ((False, alias.name.split(".")) for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert node.level <= len(file.parts), "reaches outside the plugin"
            base = list(file.parts[: -node.level]) if node.level else []
            base += node.module.split(".") if node.module else []
            yield from ((node.level > 0, [*base, alias.name]) for alias in node.names)


@pytest.mark.parametrize("file", SOURCES, ids=str)
def test_imports_run_one_way_and_need_only_what_qgis_ships(file):
    layer = file.parts[0].removesuffix(".py")
    for relative, parts in imports(file):
        if not relative:
            assert parts[0] in LIBRARIES.get(layer, QGIS_SHIPS) | sys.stdlib_module_names
            continue
        assert LAYERS.index(parts[0]) <= LAYERS.index(layer), parts
        if file.parts[:2] == ("algorithms", "bridge") and parts[0] == "algorithms":
            assert parts[1] == "bridge", "the bridge knows no algorithm"
