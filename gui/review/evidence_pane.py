"""The lower pane: an equivalent's passages, the term's other passages, and English usage."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QFrame, QStackedWidget

from duiyi.core.project import Change, Topic
from duiyi.core.project.review import Candidate
from duiyi.core.project.texts import Occurrence
from duiyi.gui.navigation import ShowPassage
from duiyi.gui.review.evidence_tabs import EvidenceTabs, Tab
from duiyi.gui.review.selection_bar import SelectionBar
from duiyi.gui.session import Session
from duiyi.gui.widgets.choice import Choice
from duiyi.gui.widgets.controls import STRETCH, action_button, bar, column
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.widgets.evidence_rows import Library, Passages, Rows, snippet_rows
from duiyi.gui.widgets.parallel_view import ParallelView, Selection
from duiyi.gui.widgets.plain import PlainLabel
from duiyi.gui.widgets.row_table import painted_once

Scope = str | bool | None
"""Which passages to show: a translator's, the nested (True) or the free (False), or all."""

# Counting for a tab that is not in front would compete with painting the one that is.
_COUNTING_DELAY_MS = 120


class Subject(NamedTuple):
    term: str
    candidate: Candidate | None
    method: str | None

    @property
    def key(self) -> str:
        return self.candidate.key if self.candidate else ""


class EvidencePane(QFrame):
    changed = Signal()
    """There are other rows or other selected words, and so other things can be done."""
    _renewed = Signal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._library = Library(session.project)
        self._subject = Subject("", None, None)
        self._shown: object = None
        self._occurrences: dict[Tab, list[Occurrence]] = {}
        self._passages: Passages | None = None
        # A decision changes the subject several times, and only the last is worth fetching.
        # A queued signal, unlike a timer, comes before the next painting.
        self._due = False
        self._renewed.connect(self._fetch, Qt.ConnectionType.QueuedConnection)
        self._later = QTimer(self, singleShot=True, interval=_COUNTING_DELAY_MS)
        self._read_when_loaded = False
        self._later.timeout.connect(self._fetch_unrendered)
        self.tabs = EvidenceTabs()
        self.scope = Choice[Scope](self.tr("Which passages"), [(None, "")], width=16)
        self.caption = PlainLabel(role="muted")
        self.view = ParallelView(self.tr("Passages"))
        self.view.horizontalHeader().hide()
        self.empty = EmptyState("read", "")
        self.selected = SelectionBar(session.actions)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.view)
        self._pages.addWidget(self.empty)
        read = action_button(session.actions["review.read"])
        top = bar(self.tabs, STRETCH, self.caption, self.scope, read)
        self.setLayout(column(top, self._pages, self.selected, spacing=0))
        self.tabs.currentChanged.connect(self._change_tab)
        self.scope.currentIndexChanged.connect(self._show_passages)
        self.view.span_selected.connect(self._words_selected)
        self.view.row_activated.connect(self._row_activated)

    @property
    def loading(self) -> bool:
        """Whether the passages of the tab in front are still on their way."""
        tab = self.tabs.tab
        return tab in (Tab.PASSAGES, Tab.UNRENDERED) and tab not in self._occurrences

    @property
    def has_passages(self) -> bool:
        return bool(self._passages and self._passages.occurrences)

    def show_subject(self, subject: Subject) -> None:
        former, self._subject = self._subject, subject
        if subject == former:
            return
        new_term, tab = subject.term != former.term, self.tabs.tab
        if new_term or subject.key != former.key:
            self.view.clear_span()
        if new_term:
            self.scope.set_options([(None, self.scope.itemText(0))])
        self.tabs.offer(subject.candidate, new_term=new_term)
        if self.tabs.tab is not tab:
            self._change_tab()
        self._renew(unrendered=new_term or subject.method != former.method)

    def follow(self, change: Change) -> None:
        texts = change.touches(Topic.TEXTS | Topic.CHAPTERS | Topic.RESOURCES)
        if texts:
            self._library = Library(self._session.project)
        decided = change.touches(Topic.CANDIDATES | Topic.DECISIONS | Topic.RULINGS)
        if self._subject.term and (texts or (decided and change.touches_term(self._subject.term))):
            self._renew(unrendered=True)

    def show_in_read(self) -> None:
        self._fetch()
        # The rows on show may still be those of the equivalent before.
        self._read_when_loaded = self.loading
        if self._passages and self.has_passages and not self.loading:
            passage = self._passages[max(self.view.current_row, 0)]
            place = (passage.document, passage.offset, passage.translation, passage.source_marks)
            self._session.navigate(ShowPassage(*place))

    def _change_tab(self) -> None:
        # Another tab's rows must not pass for this one's while it loads.
        self._passages = self._shown = None
        self.view.set_rows((), 0, Rows().row_at)
        self._pages.setCurrentWidget(self.view)
        self._renew(unrendered=False)

    def _renew(self, *, unrendered: bool) -> None:
        for tab in Tab:
            if unrendered or tab is not Tab.UNRENDERED:
                self._session.jobs.forget(self, tab.name)
                self._occurrences.pop(tab, None)
        self._later.stop()
        self._due, self._read_when_loaded = True, False
        self._renewed.emit()

    def _fetch(self) -> None:
        (term, candidate, method), tab = self._subject, self.tabs.tab
        due, self._due = self._due, False
        if not (due and self._session.has_project):
            return
        read = partial(self._session.jobs.read, self)
        if candidate:
            places = partial(self._library.rendered, term, candidate.key, method)
            latest = self._session.project.tallies.latest(term, method)
            if latest and (meanwhile := latest.occurrences(candidate.key)):
                self._take(Tab.PASSAGES, meanwhile)
            read(places, partial(self._take, Tab.PASSAGES), key=Tab.PASSAGES.name)
            if tab is Tab.SNIPPETS:
                self._show(snippet_rows(candidate.snippets))
            elif tab is Tab.USAGE:
                usage = partial(self._library.usage, candidate.text, candidate.language)
                read(usage, self._show, key=tab.name)
        if tab is Tab.UNRENDERED:
            self._fetch_unrendered()
        elif Tab.UNRENDERED not in self._occurrences:
            self._later.start()

    def _fetch_unrendered(self) -> None:
        if Tab.UNRENDERED in self._occurrences:
            if self.tabs.tab is Tab.UNRENDERED:
                self._show_passages()
        elif self._session.has_project:
            others = partial(self._library.unrendered, self._subject.term, self._subject.method)
            take = partial(self._take, Tab.UNRENDERED)
            self._session.jobs.read(self, others, take, key=Tab.UNRENDERED.name)

    def _take(self, tab: Tab, occurrences: list[Occurrence]) -> None:
        occurrences = sorted(occurrences, key=attrgetter("nested"))
        if occurrences == self._occurrences.get(tab):
            return
        self._occurrences[tab] = occurrences
        self.tabs.set_count(tab, len(occurrences))
        if tab is self.tabs.tab:
            self._show_passages()
            if self._read_when_loaded:
                self.show_in_read()

    def _show_passages(self) -> None:
        if (occurrences := self._occurrences.get(self.tabs.tab)) is None:
            return
        self.scope.set_options(self._scopes(occurrences))
        if (scope := self.scope.value) is not None:
            occurrences = [one for one in occurrences if scope in (one.translation, one.nested)]
        passages = Passages(self._session.project, occurrences)
        self._show(passages.rows(), passages)

    def _scopes(self, occurrences: Sequence[Occurrence]) -> list[tuple[Scope, str]]:
        translators = Counter(map(attrgetter("translation"), occurrences))
        nested = sum(map(attrgetter("nested"), occurrences))
        counted: list[tuple[Scope, str, int]] = []
        if len(translators) > 1:
            counted += [(name, name, count) for name, count in translators.most_common()]
        if 0 < nested < len(occurrences):
            counted.append((False, self.tr("On its own"), len(occurrences) - nested))
            counted.append((True, self.tr("Inside longer terms"), nested))
        scopes = [(scope, f"{name} ({count:,})") for scope, name, count in counted]
        return [(None, self.tr("All passages")), *scopes]

    def _show(self, rows: Rows, passages: Passages | None = None) -> None:
        tab, before = self.tabs.tab, self._passages
        key = "" if tab is Tab.UNRENDERED else self._subject.key
        former, self._shown = self._shown, (self._subject.term, key, tab, self.scope.value)
        in_place, self._passages = former == self._shown, passages
        self.caption.setText(rows.caption)
        self.scope.setVisible(passages is not None and self.scope.count() > 1)
        if not rows.count:
            self._explain_emptiness(has_corpus=bool(rows.caption))
        self._pages.setCurrentWidget(self.view if rows.count else self.empty)
        unchanged = in_place and before and passages and passages.occurrences == before.occurrences
        # The words that the user is selecting must outlast a refresh that changes nothing.
        if not (unchanged and self.view.selection):
            with painted_once(self.view):
                self.view.set_rows(rows.columns, rows.count, rows.row_at, keep_place=in_place)
        self.changed.emit()

    def _explain_emptiness(self, *, has_corpus: bool) -> None:
        tab = self.tabs.tab
        if tab is Tab.USAGE and has_corpus:
            self.empty.set_message(self.tr("Not in your reference English"))
        elif tab is Tab.USAGE:
            self.empty.set_message(
                self.tr("No reference English yet"),
                self.tr("Add English on the same subject to see how it uses a phrase."),
                self._session.actions["review.references"],
            )
        elif not self._subject.candidate:
            self.empty.set_message(self.tr("No translated passage has this term"))
        elif tab is Tab.UNRENDERED:
            self.empty.set_message(self.tr("No translated passage lacks a rendering"))
        else:
            self.empty.set_message(self.tr("No passage has these words beside the term"))

    def _words_selected(self, selection: Selection | None) -> None:
        side, words = (selection.column, selection.text) if selection else (-1, "")
        tab, beside_source = self.tabs.tab, self._passages is not None
        self.selected.show_words(
            term=words if beside_source and side == 0 else "",
            equivalent=words if tab is not Tab.USAGE and side == int(beside_source) else "",
            mendable=tab is not Tab.UNRENDERED,
        )
        self.changed.emit()

    def _row_activated(self) -> None:
        # A double click on a word selects it, and must not also leave the workspace.
        if not self.view.selection:
            self.show_in_read()
