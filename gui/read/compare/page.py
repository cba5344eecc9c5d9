"""The table of terms by translator, with its filters, and the current cell's passages below."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QCheckBox, QFrame, QStackedWidget

from duiyi.core.formats.writing import PlainTable
from duiyi.core.model import Kind, Passage
from duiyi.core.project import Change
from duiyi.core.project.comparing import Difference, TermRow, comparison_table
from duiyi.core.project.texts import Chapter, Occurrence
from duiyi.gui.read.columns import SOURCE, Columns
from duiyi.gui.read.compare.counting import Counting
from duiyi.gui.read.compare.table import FIRST_TRANSLATOR, ComparisonTable
from duiyi.gui.read.passage_view import PassageList
from duiyi.gui.session import Session
from duiyi.gui.table_export import copy_table, save_table
from duiyi.gui.widgets.choice import Choice
from duiyi.gui.widgets.controls import STRETCH, bar, button, column, splitter
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.widgets.plain import PlainLabel
from duiyi.gui.wording import kind_names


class ComparePage(QFrame):
    """It counts only while it is in front."""

    activated = Signal(object)
    """The Place to go to."""

    def __init__(self, session: Session, columns: Columns) -> None:
        super().__init__()
        self.table = ComparisonTable(self.tr("Terms by translator"))
        self.passages = PassageList(self.tr("Passages"))
        scopes = ((False, self.tr("This chapter")), (True, self.tr("All chapters")))
        self.scope = Choice(self.tr("Chapters"), scopes, width=10)
        kinds: list[tuple[Kind | None, str]] = [(None, self.tr("All kinds")), *kind_names().items()]
        self.kind = Choice(self.tr("Kind"), kinds)
        self.differing = QCheckBox(self.tr("They differ"))
        self.status = PlainLabel(role="muted")
        self.copy = button(self.tr("Copy"), self._copy, "quiet", "copy")
        self.save = button(self.tr("Save…"), self._save, "quiet", "export")
        self.empty = EmptyState("read", "")
        self._session = session
        self._columns = columns
        self._counting = Counting(session, self)
        self._chapters: Sequence[Chapter] = ()
        self._chapter: Chapter | None = None
        self._asked: object = None
        self._cell: object = None
        self._recounting = False
        self._stack = QStackedWidget()
        self._stack.addWidget(self.empty)
        self._stack.addWidget(splitter(self.table, self.passages, sizes=[380, 190], vertical=True))
        filters = self.scope, self.kind, 4, self.differing, 8, self.status
        controls = bar(*filters, STRETCH, self.copy, self.save)
        self.setLayout(column(controls, self._stack, spacing=0))
        self.setFocusProxy(self.table)
        columns.changed.connect(self._catch_up)
        self.scope.currentIndexChanged.connect(self._catch_up)
        self._counting.advanced.connect(self._show_rows)
        sorted_ = self.table.horizontalHeader().sortIndicatorChanged
        for signal in (self.kind.currentIndexChanged, self.differing.toggled, sorted_):
            signal.connect(self._rearrange)
        self.table.selectionModel().currentChanged.connect(self._list_passages)
        self.table.entered.connect(self._enter)
        self.passages.chosen.connect(self.activated)

    def take_chapters(self, chapters: Sequence[Chapter]) -> None:
        self._chapters = chapters
        self.show_chapter(self._chapter)

    def show_chapter(self, chapter: Chapter | None) -> None:
        self._chapter = next((c for c in self._chapters if chapter and c.id == chapter.id), None)
        self._catch_up()

    def follow(self, change: Change) -> None:
        if self._counting.comparer.follow(change):
            self._cell, self._recounting = None, self._counting.done or self._recounting
            self._counting.share = 0.0
            self._catch_up(again=True)

    def showEvent(self, event: QShowEvent) -> None:
        self._catch_up(again=not self._counting.done)

    def hideEvent(self, event: QHideEvent) -> None:
        self._counting.stop()

    def _catch_up(self, *_: object, again: bool = False) -> None:
        if not self.isVisible():
            self._counting.stop()
            return
        chapter = None if self.scope.value else self._chapter
        chapters = self._chapters if self.scope.value else filter(None, [chapter])
        names = dict.fromkeys(name for one in chapters for name in one.translations)
        shown = [name for name in self._columns.shown(names) if name != SOURCE]
        asked = shown, chapter.id if chapter else None
        if asked != self._asked:
            self._recounting = False
        elif not again:
            return
        self._asked = asked
        if shown:
            self._counting.start(*asked)
        else:
            self._counting.stop()
            self._counting.translators, self._counting.rows, self._counting.share = (), [], 1.0
        self._show_rows()

    def _rearrange(self) -> None:
        self._recounting = False
        self._show_rows()
        self.table.scrollToTop()

    def _show_rows(self) -> None:
        counting, cells = self._counting, self.table.cells
        for control in (self.copy, self.save):
            control.setEnabled(False)
        self.status.setText(
            self.tr("Counting… {percent}%").format(percent=int(counting.share * 100))
        )
        # After a decision the old rows keep their places until the new ones are all there.
        if self._recounting and not counting.done:
            return
        rows, at = self._arranged(), self.table.currentIndex()
        term = cells.rows[at.row()].term if at.isValid() else ""
        number = next((n for n, row in enumerate(rows) if row.term == term), 0)
        place = min(at.column(), FIRST_TRANSLATOR + len(counting.translators) - 1) if term else 0
        scrolled = self.table.verticalScrollBar().value()
        cells.fill(counting.translators, rows)
        with QSignalBlocker(self.table.selectionModel()):
            self.table.setCurrentIndex(cells.index(number, place))
        self.table.doItemsLayout()
        self.table.verticalScrollBar().setValue(scrolled)
        self._stack.setCurrentIndex(1 if rows or not counting.done else 0)
        self._list_passages()
        if counting.done:
            self._conclude(rows)

    def _conclude(self, rows: Sequence[TermRow]) -> None:
        differ = sum(row.difference is Difference.SUBSTANCE for row in rows)
        text = self.tr("Terms: {count:,}. They differ over {differ:,}.")
        if not any(row.difference for row in rows):
            text = self.tr("Terms: {count:,}. No two translations into one language to compare.")
        count = sum(self.kind.value in (None, row.kind) for row in self._counting.rows)
        self.status.setText(text.format(count=count, differ=differ) if rows else "")
        for control in (self.copy, self.save):
            control.setEnabled(bool(rows))
        if not self._counting.translators:
            advice = self.tr("Choose another chapter or all chapters, or show a column in Layout.")
            self.empty.set_message(self.tr("No translation to compare here"), advice)
        elif not self._counting.rows:
            advice = self.tr("Analyse the project to find its terms and their renderings.")
            self.empty.set_message(self.tr("No translated terms here"), advice)
        else:
            advice = self.tr("Only translators into the same language are compared.")
            self.empty.set_message(self.tr("No term passes these filters"), advice)

    def _arranged(self) -> list[TermRow]:
        kind, header = self.kind.value, self.table.horizontalHeader()
        least = Difference.SUBSTANCE if self.differing.isChecked() else Difference.NOT_COMPARED
        rows = [r for r in self._counting.rows if r.difference >= least and kind in (None, r.kind)]
        section = header.sortIndicatorSection()
        if 0 <= section < FIRST_TRANSLATOR + len(self._counting.translators):
            backwards = header.sortIndicatorOrder() is Qt.SortOrder.DescendingOrder
            rows.sort(key=partial(_sort_key, section), reverse=backwards)
        return rows

    def _list_passages(self) -> None:
        cells, at, counting = self.table.cells, self.table.currentIndex(), self._counting
        if not at.isValid():
            self._cell = None
            self._session.jobs.forget(self)
            self.passages.show_listed([])
            return
        place, names = at.column() - FIRST_TRANSLATOR, cells.translators
        cell = cells.rows[at.row()].term, names if place < 0 else [names[place]], counting.chapter
        texts = self._session.project.texts

        def work() -> list[tuple[Occurrence, Passage]]:
            places = [one.occurrence for one in counting.comparer.outcomes(*cell)]
            return list(zip(places, texts.passages(places), strict=True))

        if cell != self._cell:
            self._cell, self.passages.listed = cell, ()
            self._session.jobs.read(self, work, self.passages.show_listed)

    def _enter(self) -> None:
        self.passages.setFocus()
        if self.passages.listed and self.passages.current_row < 0:
            self.passages.setCurrentIndex(self.passages.rows.index(0, 0))

    def _plain(self) -> Callable[[], PlainTable]:
        return partial(comparison_table, self.table.cells.translators, self.table.cells.rows)

    def _copy(self) -> None:
        copy_table(self._session, self, self._plain())

    def _save(self) -> None:
        chapter = None if self.scope.value else self._chapter
        title = chapter.title if chapter else self._session.project.path.stem
        name = self.tr("{title} by translator").format(title=title)
        save_table(self._session, self, name, self._plain())


def _sort_key(section: int, row: TermRow) -> Any:
    """At the first click the commonest and the most different come first."""
    if section < FIRST_TRANSLATOR:
        return (row.term, -row.occurrences, -row.difference)[section]
    uses = row.usages[section - FIRST_TRANSLATOR].uses
    return not uses, uses[0].text.casefold() if uses else ""
