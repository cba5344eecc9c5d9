"""Choosing a sense's citations from the passages in which its equivalents render the term."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QShortcut
from PySide6.QtWidgets import QComboBox, QWidget

from duiyi.core.formats.writing import source_reference, target_reference
from duiyi.core.model import Passage
from duiyi.core.project.review import SenseNote
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.glossary.notes import Notes
from duiyi.gui.glossary.senses import citing, keys
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, button, row
from duiyi.gui.widgets.evidence_rows import Passages, passage_cells
from duiyi.gui.widgets.parallel_model import Column, Face, Row
from duiyi.gui.widgets.parallel_view import ParallelView
from duiyi.gui.widgets.plain import PlainLabel

_ALL, _CHOSEN = 0, 1


class CitationsDialog(Dialog):
    """Each choice is saved at once."""

    def __init__(
        self, session: Session, parent: QWidget, notes: Notes, term: str, sense: SenseNote
    ) -> None:
        super().__init__(parent)
        self._session, self._notes, self._term, self._sense = session, notes, term, sense
        self._cited = self._places_cited()
        self._passages: Passages | tuple[Passage, ...] = ()
        self.setWindowTitle(self.tr("Citations for {term}").format(term=term))
        self.which = QComboBox()
        self.which.setAccessibleName(self.tr("Passages to show"))
        self.which.addItems(
            [self.tr("All of the sense's passages"), self.tr("Those chosen"), *sense.equivalents]
        )
        self.view = ParallelView(self.tr("Passages"), gutter=34)
        self.count = PlainLabel(role="muted")
        self.toggle = button("", self._toggle, icon="accept")
        hint = self.tr("Space or a double click cites a passage, or takes it back.")
        self.set_body(
            row(self.which, self.count, STRETCH, self.toggle),
            self.view,
            PlainLabel(hint, "caption"),
        )
        self.add_close()
        self.resize(920, 620)
        self.view.setFocus()
        space = QShortcut(Qt.Key.Key_Space, self.view, self._toggle)
        space.setContext(Qt.ShortcutContext.WidgetShortcut)
        self.view.row_activated.connect(self._toggle)
        self.view.verticalHeader().setSectionsClickable(True)
        self.view.verticalHeader().sectionClicked.connect(self._toggle)
        self.view.current_row_changed.connect(self._relabel)
        self.which.currentIndexChanged.connect(self._fetch)
        self._relabel()
        self._fetch()

    def _places_cited(self) -> dict[Passage, Passage]:
        """Each citation as it was saved, by the passage as it is now placed and named."""
        return {self._session.project.texts.relocated(one): one for one in self._sense.citations}

    def _fetch(self) -> None:
        project, term, choice = self._session.project, self._term, self.which.currentIndex()
        key_of = self._notes.keys_of(term)
        wanted = keys(self._sense, key_of)
        if choice == _CHOSEN:
            self._session.jobs.forget(self)
            self._show(tuple(self._cited), len(self._cited))
            return
        if choice != _ALL:
            wanted = {key_of(self.which.currentText())}

        def work() -> Passages:
            found = [one for key in wanted for one in project.candidates.occurrences(term, key)]
            found.sort(key=lambda one: (one.nested, one.chapter, one.source, one.translation))
            return Passages(project, found)

        self._session.jobs.read(self, work, lambda found: self._show(found, len(found.occurrences)))

    def _show(self, passages: Passages | tuple[Passage, ...], count: int) -> None:
        self._passages = passages
        columns = (
            Column(self.tr("Source"), Face.SOURCE, 0.8),
            Column(self.tr("Translation")),
            Column(self.tr("Where"), Face.NOTE, width=190),
        )
        self.view.set_rows(columns, count, self._row)
        if count:
            self.view.set_current_row(0)
        self._relabel()

    def _row(self, number: int) -> Row:
        passage = self._passages[number]
        cells = passage_cells(passage, f"{target_reference(passage)}\n{source_reference(passage)}")
        if passage in self._cited:
            return Row(cells, icon="accept", tone="good", description=self.tr("Cited"))
        return Row(cells, icon="undecided")

    def _current(self) -> Passage | None:
        return self._passages[self.view.current_row] if self.view.current_row >= 0 else None

    def _toggle(self) -> None:
        if passage := self._current():
            note = self._notes.of(self._term)
            change = partial(citing, passage=self._cited.get(passage, passage))
            self._sense = self._notes.change_sense(note, self._sense, change)
            self._cited = self._places_cited()
            self.view.refresh()
            self._relabel()

    def _relabel(self) -> None:
        passage, cited = self._current(), self._cited
        self.toggle.setEnabled(passage is not None)
        self.toggle.setText(self.tr("Take Back") if passage in cited else self.tr("Cite"))
        text = self.tr("Passages: {count:,} · chosen: {chosen}")
        self.count.setText(text.format(count=self.view.rows.count, chosen=len(cited)))
