"""Choosing a longer or a shorter form of a term from its contexts."""

from functools import partial

from PySide6.QtWidgets import QLineEdit, QWidget

from duiyi.core.project.review import Cut, TermSummary
from duiyi.gui.appearance.theme import theme
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.dialogs.worded_table import Field, LineTable
from duiyi.gui.session import Session
from duiyi.gui.widgets.plain import PlainLabel


class BoundaryDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget, term: TermSummary) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Mend Boundary"))
        self._term = term.text
        self.cuts: list[Cut] = []
        self.table = LineTable(
            self.tr("Longer and shorter forms"),
            (self.tr("Term"), 18),
            (self.tr("Occurrences"), 13),
            (self.tr("Context"), 0),
        )
        self.words = QLineEdit(placeholderText=self.tr("Or type the term"))
        self.words.setAccessibleName(self.tr("Term"))
        self.words.setFont(theme().source_font(0.9))
        self.go = self.add_verb(self.tr("Mend"))
        self.go.setEnabled(False)
        about = self.tr(
            "{term} occurs {count:,} times. It will be dismissed, and the form that you choose "
            "takes its entry, and the accepted equivalents of the places that they share."
        ).format(term=term.text, count=term.frequency + term.nested)
        self.set_body(PlainLabel(about, "muted", wrap=True), self.table, self.words)
        self.resize(640, 500)
        self.table.moved.connect(self._take_row)
        self.table.doubleClicked.connect(self.go.click)
        self.words.textChanged.connect(self._check)
        self.table.setFocus()
        session.closing.connect(self.reject)
        session.jobs.read(self, partial(session.project.boundaries.cuts, term.text), self._show)

    @property
    def chosen(self) -> str:
        return self.words.text().strip()

    def _show(self, cuts: list[Cut]) -> None:
        self.cuts = cuts
        lines = [(Field(a), Field(f"{count:,}"), Field(b, muted=True)) for a, count, b in cuts]
        self.table.lines.set_lines(len(lines), lines.__getitem__)
        if not self.chosen:
            longer = (at for at, cut in enumerate(cuts) if len(cut.text) > len(self._term))
            self.table.selectRow(next(longer, 0))

    def _take_row(self) -> None:
        if self.table.current_row >= 0:
            self.words.setText(self.cuts[self.table.current_row].text)

    def _check(self) -> None:
        self.go.setEnabled(self.chosen not in ("", self._term))
