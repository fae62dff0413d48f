"""What Qt 5 forgives and QGIS 4's Qt 6 does not. `scripts/check-qt6` checks Qt's own names."""

import ast

import pytest
import qgis.core
import qgis.gui
from qgis.PyQt import QtCore, QtGui, QtWidgets

from support import ROOT, SOURCES

CLASSES = {
    name: value
    for module in (qgis.core, qgis.gui, QtCore, QtGui, QtWidgets)
    for name, value in vars(module).items()
    if isinstance(value, type)
}


def faults(source):
    for node in ast.walk(ast.parse(source)):
        if not isinstance(node, ast.Attribute):
            continue
        if node.attr in ("exec_", "print_"):
            yield node.attr
        owner = CLASSES.get(getattr(node.value, "id", ""))
        member = getattr(owner, node.attr, None)
        # QGIS keeps QVariant's types on Qt 6, and they cannot be scoped there.
        if isinstance(member, int) and type(member) is not int and owner is not QtCore.QVariant:
            yield f"{node.value.id}.{node.attr}"


def test_the_check_finds_what_qt6_dropped():
    source = "Qt.LeftButton, Qt.MouseButton.LeftButton, QgsWkbTypes.Point, dialog.exec_()"
    assert set(faults(source)) == {"Qt.LeftButton", "QgsWkbTypes.Point", "exec_"}


@pytest.mark.parametrize("file", SOURCES, ids=str)
def test_enums_are_scoped(file):
    assert not list(faults((ROOT / file).read_bytes()))
