"""Dismissing many of the listed terms, or taking many back."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QWidget

from duiyi.core.project.review import TermSummary
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.dialogs.worded_table import Field, Line, LineTable
from duiyi.gui.review.term_filter import Show, TermFilter
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, button, row
from duiyi.gui.widgets.plain import PlainLabel


class DismissDialog(Dialog):
    """Nothing is ticked at first, so that no term goes unseen."""

    def __init__(
        self, session: Session, parent: QWidget, terms: Sequence[TermSummary], shown: TermFilter
    ) -> None:
        super().__init__(parent)
        self._session = session
        self._restoring = shown.show is Show.DISMISSED
        self._terms = [term for term in terms if term.dismissed == self._restoring]
        self._ticked: set[int] = set()
        title = self.tr("Take Terms Back") if self._restoring else self.tr("Dismiss Terms")
        self.setWindowTitle(title)
        self.table = LineTable(
            title,
            (self.tr("Term"), 20),
            (self.tr("Frequency"), 12),
            (self.tr("Best equivalent"), 0),
            (self.tr("Accepted"), 11),
        )
        self.table.lines.set_lines(len(self._terms), self._line)
        self.table.selectRow(0)
        self.go = self.add_verb(title)
        self.count = PlainLabel(role="muted")
        self.every = button(self.tr("Tick All"), self._tick_all)
        self.every.setToolTip(
            self.tr("Terms with an accepted equivalent are not dismissed unasked")
        )
        self.every.setAutoDefault(False)
        about = self.tr("These are the terms now listed. Tick with Space or a click.")
        self.set_body(
            PlainLabel(about, "muted", wrap=True), self.table, row(self.every, STRETCH, self.count)
        )
        self.resize(600, 540)
        self.table.clicked.connect(self._toggle)
        QShortcut(Qt.Key.Key_Space, self.table, self._tick_and_step).setContext(
            Qt.ShortcutContext.WidgetShortcut
        )
        self.table.setFocus()
        session.closing.connect(self.reject)
        self._show_ticks()

    def accept(self) -> None:
        terms = [self._terms[at].text for at in sorted(self._ticked)]
        lexicon, dismissed = self._session.project.lexicon, not self._restoring
        self._session.jobs.start(self.windowTitle(), lambda _: lexicon.dismiss(terms, dismissed))
        super().accept()

    def _line(self, at: int) -> Line:
        term = self._terms[at]
        figures = f"{term.frequency:,}", term.best, str(term.accepted or "")
        return Field(term.text, checked=at in self._ticked), *map(Field, figures)

    def _toggle(self) -> None:
        if self.table.current_row >= 0:
            self._ticked ^= {self.table.current_row}
            self._show_ticks()

    def _tick_and_step(self) -> None:
        self._toggle()
        self.table.selectRow(self.table.current_row + 1)

    def _tick_all(self) -> None:
        every = {at for at, one in enumerate(self._terms) if self._restoring or not one.accepted}
        self._ticked = set() if every <= self._ticked else self._ticked | every
        self._show_ticks()

    def _show_ticks(self) -> None:
        self.table.lines.reword(self._line)
        self.count.setText(self.tr("{count:,} ticked").format(count=len(self._ticked)))
        self.go.setEnabled(bool(self._ticked))
