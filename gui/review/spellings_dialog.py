"""Parting the spellings that were grouped as one equivalent, and joining them again."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QGridLayout, QScrollArea, QWidget

from duiyi.core.model import Status
from duiyi.core.project.review import Candidate, Spelling
from duiyi.gui.appearance.theme import theme
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.session import Session
from duiyi.gui.widgets.plain import PlainLabel
from duiyi.gui.wording import status_name

_STATUSES = (Status.UNDECIDED, Status.ACCEPTED, Status.REJECTED, Status.FLAGGED)
_TALLEST_LIST = 320


class SpellingsDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget, term: str, candidate: Candidate) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Spellings"))
        self.choices: dict[Spelling, QComboBox] = {}
        self._about = PlainLabel(role="muted", wrap=True)
        self._list = QScrollArea(widgetResizable=True)
        self._list.setFrameShape(QScrollArea.Shape.NoFrame)
        self._list.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.go = self.add_verb(self.tr("Apply"))
        self.go.setEnabled(False)
        self.set_body(self._about, self._list)
        self.setMinimumWidth(520)
        session.closing.connect(self.reject)
        fetch = partial(session.project.candidates.spellings, term, candidate)
        session.jobs.read(self, fetch, self._show)

    def ask(self, then: Callable[[dict[str, Status]], object]) -> None:
        self.accepted.connect(lambda: then(self._changed()))
        self.open()

    def _show(self, spellings: list[Spelling]) -> None:
        page = QWidget()
        grid = QGridLayout(page)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setHorizontalSpacing(16)
        grid.setColumnStretch(0, 1)
        for row, spelling in enumerate(spellings):
            text = PlainLabel(spelling.text)
            text.setFont(theme().text_font(1.1))
            grid.addWidget(text, row, 0)
            count = PlainLabel(f"{spelling.occurrences:,}×", "muted")
            grid.addWidget(count, row, 1, Qt.AlignmentFlag.AlignRight)
            if row or spelling.status is not Status.UNDECIDED:
                grid.addWidget(self._choice(spelling), row, 2)
        self._about.setText(
            self.tr("These count as one equivalent. Give a spelling its own decision to part it.")
            if self.choices
            else self.tr("It is spelt in only one way.")
        )
        self._list.setWidget(page)
        self._list.setFixedHeight(min(page.sizeHint().height(), _TALLEST_LIST))
        self.adjustSize()
        if self.choices:
            next(iter(self.choices.values())).setFocus()

    def _choice(self, spelling: Spelling) -> QComboBox:
        choice = self.choices[spelling] = QComboBox()
        choice.setAccessibleName(spelling.text)
        choice.addItems([self.tr("With the others"), *map(status_name, _STATUSES[1:])])
        choice.setCurrentIndex(_STATUSES.index(spelling.status))
        choice.currentIndexChanged.connect(lambda: self.go.setEnabled(bool(self._changed())))
        return choice

    def _changed(self) -> dict[str, Status]:
        chosen = ((one, _STATUSES[box.currentIndex()]) for one, box in self.choices.items())
        return {one.text: status for one, status in chosen if status is not one.status}
