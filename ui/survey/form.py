"""The dock's layout: the inputs scroll if they must, and the results stay in view below them.

In a short dock, as beside another panel, the results scroll too, and leave the inputs their room.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Any

from qgis.gui import QgsScrollArea
from qgis.PyQt.QtCore import QSize, Qt, QTimer
from qgis.PyQt.QtWidgets import QFrame, QWidget

from ...core.i18n import tr
from ...core.survey.figure import NEW
from ..shared.widgets import (
    SPACING,
    Choice,
    Field,
    Notes,
    button,
    column,
    help_button,
    row,
    text_label,
)
from .angle_section import AngleSection
from .inputs import TOOLS
from .known_section import KnownSection
from .outcome import Outcome
from .result_section import ResultSection
from .settings_section import SettingsSection

_SHORT, _SHORTEST = 30, 12  # heights of the dock, in lines of text


class Form(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.known, self.angles = KnownSection(), AngleSection()
        self.settings, self.results = SettingsSection(), ResultSection()
        self.sections = self.known, self.angles, self.settings, self.results
        self.status = Notes()
        self._plane = text_label(wrap=True)
        self._make_buttons()

        self._outputs = QWidget()
        outputs = column(self._outputs)
        outputs.addWidget(self.results)
        outputs.addWidget(self.status)
        outputs.addWidget(self.undo)

        page = QWidget()
        inputs = self._page = column(page, SPACING)
        inputs.addLayout(row(self.problem, self.example, self.clear))
        inputs.addWidget(self.known)
        inputs.addWidget(_rule())
        inputs.addWidget(self.angles)
        inputs.addWidget(self.settings)
        inputs.addLayout(row(self.plan, self.forget_plan, self.zoom))
        inputs.addWidget(self.settings.options)
        inputs.addWidget(self._plane)
        inputs.addStretch()
        self.scroller = QgsScrollArea()  # its wheel does not turn the lists that pass under it
        self.scroller.setWidget(page)
        self.scroller.setWidgetResizable(True)
        self.scroller.setFrameShape(QFrame.Shape.NoFrame)
        self.scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.scroller.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.scroller.verticalScrollBar().rangeChanged.connect(self._keep_field_in_view)

        foot = QWidget()
        self._foot = column(foot, SPACING)
        self._foot.addWidget(self._outputs)
        self._foot.addLayout(row(self.add, self.report, self.copy, help_button("hansen")))
        whole = column(self)
        whole.setSpacing(0)
        whole.addWidget(self.scroller, 1)
        whole.addWidget(_rule())
        whole.addWidget(foot)
        for field in self.findChildren(Field):
            field.returnPressed.disconnect()
            field.returnPressed.connect(partial(self._move_on, field))

    def sizeHint(self) -> QSize:
        return QSize(self.fontMetrics().horizontalAdvance("0") * 42, super().sizeHint().height())

    def minimumSizeHint(self) -> QSize:
        return QSize(super().minimumSizeHint().width(), _SHORTEST * self.fontMetrics().height())

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        short = self.height() < _SHORT * self.fontMetrics().height()
        if short and not self._is_short:
            self._page.insertWidget(self._page.indexOf(self.settings) + 1, self._outputs)
        elif self._is_short and not short:
            self._foot.insertWidget(0, self._outputs)

    def show_status(self) -> None:
        """Scroll to the messages, if they are among what scrolls."""
        if self._is_short:
            QTimer.singleShot(0, self._scroll_to_status)  # once they have their size

    def present(self, outcome: Outcome) -> None:
        inputs = outcome.inputs
        self.problem.setCurrentIndex(list(TOOLS).index(inputs.tool))
        two = len(inputs.problem.new) == 2
        self.plan.setText(tr("Plan: click rough P and Q") if two else tr("Plan: click a rough P"))
        for section in self.sections:
            section.present(outcome)
        self._plane.setText(outcome.description)
        for output in (self.add, self.report, self.copy):
            output.setEnabled(outcome.is_ready)
        self.forget_plan.setVisible(bool(inputs.sheet.plan))
        self.zoom.setEnabled(len(outcome.places) > 1)
        # Whatever the font and the language, nothing may be cut off at the side.
        bar = self.scroller.verticalScrollBar().sizeHint()
        self.scroller.setMinimumWidth(
            self.scroller.widget().minimumSizeHint().width() + bar.width()
        )

    def present_picking(self, wanted: Sequence[str], asked: str) -> None:
        """Hold down the button that began the picking, and that of the point now `wanted`."""
        planning = bool(wanted) and asked[0] in NEW
        self.known.pick.setChecked(bool(wanted) and len(asked) > 1 and not planning)
        self.plan.setChecked(planning)
        for name, picker in self.known.pickers.items():
            picker.setChecked(name in wanted[:1])

    @property
    def _is_short(self) -> bool:
        return bool(self._page.indexOf(self._outputs) >= 0)

    def _scroll_to_status(self) -> None:
        self.scroller.ensureWidgetVisible(self.status, 0, SPACING)

    def _move_on(self, field: Field) -> None:
        """Enter leads through what is measured, past the settings, and on to Add layers."""
        measured = [*self.known.fields, *self.angles.fields, self.settings.distance]
        path = next((p for p in (measured, [*self.results.names.values()]) if field in p), None)
        if path is None:
            field.focusNextChild()
            return
        ahead = [*path[path.index(field) + 1 :], self.add]
        target = next((w for w in ahead if w.isVisible() and w.isEnabled()), field)
        target.setFocus(Qt.FocusReason.TabFocusReason)
        self._keep_field_in_view()

    def _keep_field_in_view(self, *_: int) -> None:
        """A message that appears must hide neither the field being typed in nor its reason."""
        field = self.focusWidget()
        if isinstance(field, Field) and self.scroller.isAncestorOf(field):
            self.scroller.ensureWidgetVisible(field, 0, 3 * field.height())

    def _make_buttons(self) -> None:
        problems = [tr("Hansen's resection"), tr("Intersection"), tr("Resection")]
        self.problem = Choice("problem", problems, tr("The problem to solve"))
        self.example = button("example", tr("Example"), tr("Load a published example"))
        self.clear = button("clear", tr("Clear"), tr("Clear all the inputs"))
        self.undo = button(
            "undo", tr("Bring back my inputs"), tr("Undo Clear or Example"), "/mActionUndo.svg"
        )
        self.plan = button(
            "plan", "", tr("See the angles and the accuracy to expect before going out")
        )
        self.plan.setCheckable(True)
        self.forget_plan = button("forget", "", tr("Forget the rough places"), "/mActionRemove.svg")
        self.zoom = button("zoom", "", tr("Zoom to the figure"), "/mActionZoomToLayer.svg")
        self.add = button(
            "add",
            tr("Add layers"),
            tr("Add the points, rays and ellipses to the project"),
            "/mActionAddLayer.svg",
        )
        self.report = button("report", tr("Report"), tr("Open the report in the web browser"))
        self.copy = button("copy", tr("Copy"), tr("Copy the new points' coordinates as a table"))


def _rule() -> QFrame:
    rule = QFrame()
    rule.setFixedHeight(1)
    rule.setStyleSheet("background: rgba(128, 128, 128, 90); border: none;")
    return rule
