"""The dock: it holds the inputs, and joins the form, the map and the project."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget, QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QWidget

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.survey.figure import NEW
from ..shared.going import go_to
from ..shared.picking import Pick, PickTool
from ..shared.widgets import Note, Tone, copy_table
from . import delivery, storage
from .examples import worked_example
from .form import Form
from .inputs import TOOLS, Inputs
from .outcome import Outcome
from .preview import Preview


class HansenDock(QgsDockWidget):
    outcome: Outcome

    def __init__(self, canvas: QgsMapCanvas, parent: QWidget | None = None) -> None:
        super().__init__(tr("Hansen's resection"), parent)
        self.setObjectName("gausskrugerHansenDock")
        self._canvas, self._project = canvas, QgsProject.instance()
        self.form, self.tool, self.preview = Form(), PickTool(canvas), Preview(canvas)
        self.setWidget(self.form)
        self.preview.hide()
        self._asked = ""  # the points that the running pick began with
        self._news: list[Note] = []  # about the last action; the next edit ends it
        self._before: Inputs | None = None  # what Clear or Example has just replaced
        self._delivered: object = None  # the results that layers show, so the preview need not

        form = self.form
        for section in form.sections:
            section.edited.connect(self.edit)
        form.known.pick_asked.connect(self._toggle_picking)
        form.problem.activated.connect(self._switch_problem)
        form.plan.clicked.connect(self._toggle_planning)
        form.forget_plan.clicked.connect(self._forget_plan)
        form.zoom.clicked.connect(self._zoom)
        form.example.clicked.connect(self._load_example)
        form.clear.clicked.connect(self._clear)
        form.undo.clicked.connect(self._undo)
        form.add.clicked.connect(self._add_layers)
        form.report.clicked.connect(self._open_report)
        form.copy.clicked.connect(self._copy)
        self.tool.picked.connect(self._take)
        self.tool.advanced.connect(self._present_status)
        self._links = (
            (self.visibilityChanged, self._follow_visibility),
            (self._project.readProject, self._load),
            (self._project.cleared, self._load),
            (self._project.layersRemoved, self._resume_preview),
            (self._project.crsChanged, self._refresh),
            (self._project.transformContextChanged, self._refresh),
            (canvas.destinationCrsChanged, self._refresh),
        )
        for signal, slot in self._links:
            signal.connect(slot)
        self._load()

    def detach(self) -> None:
        """Leave nothing on the canvas and no link to the project. The dock is of no use after."""
        self.tool.stop()
        for signal, slot in self._links:
            signal.disconnect(slot)
        sip.delete(self.tool)
        sip.delete(self.preview)

    def edit(self, inputs: Inputs) -> None:
        """Take new inputs from the user."""
        self._news, self._before = [], None
        storage.save(self._project, inputs)
        self._present(inputs)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == Qt.Key.Key_Escape and self.tool.wanted:
            self.tool.stop()
        else:
            super().keyPressEvent(event)

    def _load(self, *_: Any) -> None:
        self._news, self._before, self._delivered = [], None, None
        try:
            inputs = storage.load(self._project)
        except InputError as error:
            inputs, self._news = Inputs(self._project.crs()), [Note(str(error), Tone.DOUBT)]
        self._present(inputs)
        self.tool.stop()

    def _refresh(self) -> None:
        self._present(self.outcome.inputs.following(self._project.crs()))

    def _resume_preview(self, _layer_ids: list[str]) -> None:
        if self._delivered:
            self._delivered = None
            self._refresh()

    def _present(self, inputs: Inputs) -> None:
        self.outcome = Outcome(inputs, self._project.transformContext())
        self.setWindowTitle(tr(TOOLS[inputs.tool].TITLE))
        self.form.present(self.outcome)
        self.preview.present(self.outcome, known_only=self._delivered == self.form.results.rows)
        self._present_status()

    def _present_status(self) -> None:
        wanted = self.tool.wanted
        self.form.present_picking(wanted, self._asked)
        self.form.undo.setVisible(self._before is not None)
        if wanted:
            self.form.status.present([Note(_prompt(wanted[0]))])
        else:
            self.form.status.present([*self.outcome.notes, *(self._news or _hints(self.outcome))])

    def _tell(self, text: str, tone: Tone = Tone.GOOD) -> None:
        self._news = [Note(text, tone)]
        self._present_status()
        self.form.show_status()

    def _follow_visibility(self, visible: bool) -> None:
        self.preview.setVisible(visible)
        if not visible:
            self.tool.stop()

    def _toggle_picking(self, letters: str) -> None:
        if self.tool.wanted and self._asked == letters:
            self.tool.stop()
        else:
            self._asked = letters
            others = (p for name, p in self.outcome.inputs.picks.items() if name not in letters)
            layer_id = next((pick.layer_id for pick in others if pick.layer_id), "")
            self.tool.start(letters, snap=letters[0] not in NEW, layer_id=layer_id)

    def _toggle_planning(self) -> None:
        self._toggle_picking("".join(self.outcome.inputs.problem.new))

    def _switch_problem(self, index: int) -> None:
        self.tool.stop()
        self.edit(self.outcome.inputs._replace(tool=list(TOOLS)[index]))

    def _take(self, name: str, pick: Pick) -> None:
        self.edit(self.outcome.inputs.with_pick(name, pick))
        if not self.tool.wanted:
            self.activateWindow()  # the dock may be floating
            self.form.angles.focus_first_blank()

    def _forget_plan(self) -> None:
        # The side that the clicks chose must outlive them, or the figure would flip.
        self.edit(self.outcome.inputs.with_sheet(plan={}, sides=self.outcome.sides))

    def _replace_all(self, inputs: Inputs) -> None:
        before = self._before or self.outcome.inputs
        self.tool.stop()
        self.edit(inputs)
        self._before = None if before.is_blank else before
        self._present_status()

    def _clear(self) -> None:
        self._replace_all(Inputs(self._project.crs(), self.outcome.inputs.tool))

    def _load_example(self) -> None:
        map_crs = self._canvas.mapSettings().destinationCrs()
        inputs, remark = worked_example(self.outcome.inputs.tool, map_crs)
        self._replace_all(inputs)
        self._zoom()
        if remark:
            self._tell(remark, Tone.HINT)

    def _undo(self) -> None:
        if self._before is not None:
            self.edit(self._before)
            self._bring_into_view()

    def _zoom(self) -> None:
        if len(places := list(self.preview.places.values())) > 1:
            go_to(self._canvas, places, margin=0.3)  # room for the names and the ellipses

    def _bring_into_view(self) -> None:
        if not all(map(self._canvas.extent().contains, self.preview.places.values())):
            self._zoom()

    def _add_layers(self) -> None:
        group = delivery.add_layers(self.outcome, self._project)
        self._bring_into_view()
        self._delivered = self.form.results.rows
        self._refresh()
        self._tell(
            tr(
                "Added as the group “{group}”. Its layers are temporary: make them permanent to "
                "keep them.",
                group=group.name(),
            )
        )

    def _open_report(self) -> None:
        try:
            path = delivery.write_report(self.outcome)
        except InputError as error:
            self._tell(str(error), Tone.FAULT)
            return
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(path)):
            self._tell(tr("No web browser opened. The report is in {path}", path=path), Tone.DOUBT)

    def _copy(self) -> None:
        if self.outcome.solution:
            copy_table(delivery.coordinates_table(self.outcome, self.outcome.solution))
            self._tell(tr("The coordinates are on the clipboard."))


def _prompt(name: str) -> str:
    if name in NEW:
        return tr("Click roughly where {point} will be. Esc or a right click cancels.", point=name)
    return tr("Click the known point {point}. Esc or a right click cancels.", point=name)


def _hints(outcome: Outcome) -> list[Note]:
    """The next thing to do."""
    if outcome.is_ready or any(note.tone is Tone.FAULT for note in outcome.notes):
        return []
    if outcome.faults:
        return [Note(tr("Correct what is marked in red."), Tone.FAULT)]
    if not set(outcome.inputs.problem.known) <= set(outcome.places):
        return [Note(tr("Pick the known points on the map, or type their coordinates."))]
    if outcome.figure:
        return [Note(tr("Only a plan: the grey angles are expected, not measured."))]
    return [Note(tr("Type the measured angles, or plan the figure."))]
