"""The box that holds one point or a list, with its bad lines marked."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from html import escape
from itertools import accumulate, zip_longest
from typing import Any

from qgis.PyQt.QtCore import QEvent, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QFontMetricsF, QTextCharFormat, QTextCursor, QTextFormat
from qgis.PyQt.QtWidgets import QPlainTextEdit, QTextEdit, QToolTip

from ..shared.widgets import Note, Tone

_MOST_ROWS = 6  # a longer list scrolls
_MEASURED = 200  # lines
_DIGIT = re.compile("[0-9]")
_MOST_MARKS = 500  # each slows the painting


class TextBox(QPlainTextEdit):
    edited = pyqtSignal()  # by the user
    entered = pyqtSignal()
    line_chosen = pyqtSignal(int)

    def __init__(self, name: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setTabChangesFocus(True)
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setTabStopDistance(self.fontMetrics().horizontalAdvance("000"))
        self.setMinimumWidth(60)
        self.marks: Mapping[int, Note] = {}
        self._presenting = False
        self.textChanged.connect(self._align)
        self.textChanged.connect(self._tell_of_edit)
        self.cursorPositionChanged.connect(self._tell_of_line)
        self.blockCountChanged.connect(self._fit)
        self.horizontalScrollBar().rangeChanged.connect(self._fit)
        self._fit()

    def present(self, text: str) -> None:
        if text != self.toPlainText():  # setting it would move the cursor and forget Undo
            self._presenting = True
            self.setPlainText(text)
            self._presenting = False

    def mark(self, marks: Mapping[int, Note], current: int | None) -> None:
        """Tint lines, with their reasons as tool tips; and the `current` line of a list."""
        if not (marks or self.marks or current is not None or self.extraSelections()):
            return
        self.marks = marks
        tones = {line: marks[line].tone for line in sorted(marks)[:_MOST_MARKS]}
        if current is not None:
            tones.setdefault(current, Tone.HINT)
        self.setExtraSelections(
            [self._tint(*each) for each in tones.items() if each[0] < self.blockCount()]
        )

    def show_line(self, line: int) -> None:
        self._presenting = True
        self.setTextCursor(QTextCursor(self.document().findBlockByNumber(line)))
        self._presenting = False

    def keyPressEvent(self, event: Any) -> None:
        if event.key() not in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            super().keyPressEvent(event)
        elif event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.insertPlainText("\n")
        else:
            self.entered.emit()

    def focusInEvent(self, event: Any) -> None:
        """As in a line of a form, what is typed after Tab replaces a single point."""
        super().focusInEvent(event)
        by_tab = event.reason() in (
            Qt.FocusReason.TabFocusReason,
            Qt.FocusReason.BacktabFocusReason,
        )
        if by_tab and self.blockCount() == 1:
            self.selectAll()

    def changeEvent(self, event: Any) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.FontChange, QEvent.Type.StyleChange):
            self._fit()

    def insertFromMimeData(self, source: Any) -> None:
        """Without the line break that a spreadsheet ends even one row with."""
        self.insertPlainText(source.text().rstrip("\r\n"))

    def viewportEvent(self, event: Any) -> bool:
        if event.type() == QEvent.Type.ToolTip:
            note = self.marks.get(self.cursorForPosition(event.pos()).blockNumber())
            if note:
                QToolTip.showText(event.globalPos(), f"<p>{escape(note.text)}</p>", self)
                return True
        return bool(super().viewportEvent(event))

    def _tint(self, line: int, tone: Tone) -> QTextEdit.ExtraSelection:
        selection, colour = QTextEdit.ExtraSelection(), QColor(tone.value)
        selection.cursor = QTextCursor(self.document().findBlockByNumber(line))
        colour.setAlpha(40 if tone is Tone.HINT else 80)
        look = QTextCharFormat()
        look.setBackground(colour)
        look.setProperty(QTextFormat.Property.FullWidthSelection, True)
        selection.format = look
        return selection

    def _tell_of_edit(self) -> None:
        if not self._presenting:
            self.edited.emit()

    def _tell_of_line(self) -> None:
        if not self._presenting:
            self.line_chosen.emit(self.textCursor().blockNumber())

    def _fit(self, *_: int) -> None:
        rows, bar = min(max(self.blockCount(), 2), _MOST_ROWS), self.horizontalScrollBar()
        edges = 2 * self.frameWidth() + 3 * self.document().documentMargin() + 2
        scrolling = bar.sizeHint().height() if bar.maximum() else 0
        line = math.ceil(QFontMetricsF(self.font()).lineSpacing()) + 1
        self.setFixedHeight(round(rows * line + edges + scrolling))

    def _align(self) -> None:
        """Put the tab stops after the widest cells of the first lines."""
        document, metrics = self.document(), self.fontMetrics()
        blocks = map(document.findBlockByNumber, range(min(self.blockCount(), _MEASURED)))
        rows = [_DIGIT.sub("0", block.text()).split("\t")[:-1] for block in blocks]
        columns = zip_longest(*rows, fillvalue="")
        widths = (max(metrics.horizontalAdvance(cell + "0") for cell in set(c)) for c in columns)
        stops, option = list(map(float, accumulate(widths))), document.defaultTextOption()
        if stops != option.tabArray():
            option.setTabArray(stops)
            document.setDefaultTextOption(option)
