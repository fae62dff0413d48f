"""A real canvas with the Coordinates dock beside it, worked with real mouse and key events."""

import pytest
from qgis.core import QgsSettings
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication

from gausskruger.ui.coordinates import settings
from gausskruger.ui.coordinates.dock import CoordinatesDock
from map_window import MapWindow, opened
from support import crs_of, point_layer


class User(MapWindow):
    MARKS = (7411301.796, 6180981.469), (7413052.903, 6180994.930)  # (east, north), in zone 7

    def __init__(self, project):
        super().__init__(project)
        self.dock = None
        self.show_layer(point_layer(28407, self.MARKS, name=["Горка", "=Mill"]))

    def open(self):
        """Afresh, as after a restart."""
        self.shut()
        self.dock = CoordinatesDock(self.canvas, self)
        self.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        QApplication.processEvents()

    def shut(self):
        if self.dock is not None:
            self.dock.detach()
            sip.delete(self.dock)
            self.dock = None

    type = MapWindow.type_into

    def paste(self, side, text):
        box = self.widget(f"{side}.text")
        QApplication.clipboard().setText(text)
        box.setFocus()
        for key in (Qt.Key.Key_A, Qt.Key.Key_V):
            QTest.keyClick(box, key, Qt.KeyboardModifier.ControlModifier)

    def choose(self, name, words):
        """The first option that holds `words`, from the opened list."""
        box = self.widget(name)
        index = next(n for n in range(box.count()) if words in box.itemText(n))
        box.showPopup()
        box.view().setCurrentIndex(box.model().index(index, 0))
        QTest.keyClick(box.view(), Qt.Key.Key_Return)
        self.activateWindow()
        QApplication.processEvents()

    def use(self, upper=None, lower=None):
        """CRSs, as QGIS's dialog would give them."""
        for side, crs in (("upper", upper), ("lower", lower)):
            if crs:
                self.widget(f"{side}.system").choose_crs(crs_of(crs))

    def text(self, side):
        return self.widget(f"{side}.text").toPlainText()

    def numbers(self, side):
        return [float(cell) for cell in self.text(side).split("\t")[-2:]]

    def facts(self):
        form = self.dock.form
        labels = (form.sides[0].facts, form.sides[1].facts, form.shift, form.sheet)
        return "\n".join(label.text() for label in labels)


@pytest.fixture
def user(project):
    """With the dock open on its defaults."""
    QgsSettings().remove(settings.KEY)
    with opened(User, project) as window:
        window.open()
        yield window
        window.shut()
    QgsSettings().remove(settings.KEY)
