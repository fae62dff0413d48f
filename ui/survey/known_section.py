"""The known points, and their CRS."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsCoordinateReferenceSystem
from qgis.gui import QgsProjectionSelectionWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QGridLayout, QSizePolicy

from ...algorithms.bridge.crs.places import format_place
from ...core.i18n import localised, tr
from ..shared.picking import Pick
from ..shared.widgets import PICK_ICON, Field, Note, Notes, Tone, button, faults_of, row, text_label
from .inputs import Typed
from .outcome import Outcome
from .provenance import snaps
from .section import Section

_KNOWN = "ABC"


class KnownSection(Section):
    pick_asked = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self._crs = QgsProjectionSelectionWidget()
        self._crs.setOptionVisible(QgsProjectionSelectionWidget.CrsOption.CrsNotSet, True)
        self._crs.setNotSetText(tr("No CRS: a local plane"))
        self._crs.setAccessibleName(tr("CRS of the points"))
        self._crs.setToolTip(tr("CRS of the points"))
        self._crs.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._crs.crsChanged.connect(self._choose_crs)
        self.pick = button("pick", "", tr("Click the known points on the map"), PICK_ICON)
        self.pick.setCheckable(True)
        self.pick.clicked.connect(lambda: self.pick_asked.emit("".join(self._letters)))
        top = row(self.pick, self._crs)
        top.setStretch(0, 0)
        top.setStretch(1, 1)
        self.column.addLayout(top)

        grid = QGridLayout()
        self.column.addLayout(grid)
        self._headings = text_label(), text_label()
        for index, heading in enumerate(self._headings, 1):
            grid.addWidget(heading, 0, index)
            grid.setColumnStretch(index, 1)
        self._fields = {
            name: [Field(f"{name}.{axis}") for axis in Typed._fields] for name in _KNOWN
        }
        self.pickers = {}
        for line, name in enumerate(_KNOWN, 1):
            picker = button(
                f"pick{name}", name, tr("Pick {point} on the map", point=name), PICK_ICON
            )
            picker.setCheckable(True)
            picker.setMaximumWidth(picker.fontMetrics().height() * 3)
            picker.clicked.connect(partial(self._ask_pick, name))
            grid.addWidget(picker, line, 0)
            for index, field in enumerate(self._fields[name], 1):
                grid.addWidget(field, line, index)
                field.textEdited.connect(partial(self._type, name))
            self.pickers[name] = picker
        self._notes = Notes()
        self.column.addWidget(self._notes)

    @property
    def fields(self) -> list[Field]:
        """Those of the present problem."""
        return [field for name in self._letters for field in self._fields[name]]

    @property
    def _letters(self) -> list[str]:
        return self.outcome.inputs.problem.known

    def present(self, outcome: Outcome) -> None:
        super().present(outcome)
        self.pick.setText(tr("Pick A, B, C") if "C" in self._letters else tr("Pick A and B"))
        crs = outcome.inputs.crs
        if self._crs.crs() != crs:
            self._crs.blockSignals(True)
            self._crs.setCrs(crs)
            self._crs.blockSignals(False)
        for heading, text in zip(self._headings, axis_names(crs)):
            heading.setText(text)
        for name, fields in self._fields.items():
            for widget in (self.pickers[name], *fields):
                widget.setVisible(name in self._letters)
            point = outcome.inputs.points.get(name, Typed())
            if isinstance(point, Pick):
                place = outcome.places.get(name)
                point = (
                    Typed() if place is None else Typed(*map(localised, format_place(place, crs)))
                )
            for field, text, axis in zip(fields, point, axis_names(crs)):
                field.present(text, outcome.faults.get(field.objectName(), ""))
                field.setAccessibleName(f"{name}: {axis}")
        notes = [Note(text, Tone.GOOD) for text in snaps(outcome.inputs.picks)]
        notes += [Note(doubt, Tone.DOUBT) for doubt in outcome.point_doubts]
        self._notes.present(faults_of(self.fields) or notes)

    def _ask_pick(self, name: str, _checked: bool) -> None:
        self.pick_asked.emit(name)

    def _type(self, name: str, _text: str) -> None:
        typed = Typed(*(field.text() for field in self._fields[name]))
        self.change(known={**self.outcome.inputs.known, name: typed})

    def _choose_crs(self, crs: QgsCoordinateReferenceSystem) -> None:
        self.change(crs=QgsCoordinateReferenceSystem(crs), crs_chosen=True)


def axis_names(crs: QgsCoordinateReferenceSystem) -> tuple[str, str]:
    if crs.isGeographic():
        return tr("Latitude"), tr("Longitude")
    return tr("X (north)"), tr("Y (east)")
