"""The lower pane: an equivalent's passages, the term's other passages, and English usage."""

from collections import Counter
from collections.abc import Sequence
from enum import IntEnum
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFrame, QStackedWidget, QTabBar

from duiyi.core.model import Language
from duiyi.core.project import Change, Topic
from duiyi.core.project.candidates import Candidate
from duiyi.core.project.occurrence import Occurrence
from duiyi.gui.navigation import ShowPassage
from duiyi.gui.review.choice import Choice
from duiyi.gui.review.evidence import Library, Passages, Rows, snippet_rows
from duiyi.gui.review.selection_bar import SelectionBar
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, action_button, bar, column
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.widgets.parallel_view import ParallelView, Selection
from duiyi.gui.widgets.plain import PlainLabel

Scope = str | bool | None
"""Which passages to show: a translator's, the nested (True) or the free (False), or all."""


class Tab(IntEnum):
    PASSAGES = 0
    UNRENDERED = 1
    SNIPPETS = 2
    ENGLISH = 3


class Subject(NamedTuple):
    term: str
    candidate: Candidate | None
    method: str | None


class EvidencePane(QFrame):
    changed = Signal()
    """There are other rows or other selected words, and so other things can be done."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._library = Library(session.project)
        self._subject = Subject("", None, None)
        self._shown: object = None
        self._occurrences: dict[Tab, list[Occurrence]] = {}
        self._passages: Passages | None = None
        self._chosen = Tab.PASSAGES
        self.tabs = QTabBar(expanding=False, usesScrollButtons=False)
        self.tabs.setAccessibleName(self.tr("Evidence"))
        self.tabs.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.tabs.setElideMode(Qt.TextElideMode.ElideRight)
        for tab, tip in self._tips().items():
            self.tabs.addTab(self._title(tab))
            self.tabs.setTabToolTip(tab, tip)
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
        self.tabs.currentChanged.connect(self._tab_chosen)
        self.scope.currentIndexChanged.connect(self._show_passages)
        self.view.span_selected.connect(self._words_selected)
        self.view.row_activated.connect(self._row_activated)

    @property
    def tab(self) -> Tab:
        return Tab(self.tabs.currentIndex())

    @property
    def has_passages(self) -> bool:
        return bool(self._passages and self._passages.occurrences)

    def show_subject(self, subject: Subject) -> None:
        former, self._subject = self._subject, subject
        if subject == former:
            return
        if subject.term != former.term:
            self.view.clear_span()
            self.scope.set_options([(None, self.scope.itemText(0))])
            self._chosen = Tab.PASSAGES if self._chosen is Tab.UNRENDERED else self._chosen
        if subject.term != former.term or subject.method != former.method:
            self._fetch_unrendered()
        self._offer_tabs()
        self._fetch()

    def follow(self, change: Change) -> None:
        texts = change.touches(Topic.TEXTS | Topic.CHAPTERS | Topic.RESOURCES)
        if texts:
            self._library = Library(self._session.project)
        term = self._subject.term
        if term and (
            texts
            or (change.touches(Topic.CANDIDATES | Topic.DECISIONS) and change.touches_term(term))
        ):
            self._fetch_unrendered()
            self._fetch()

    def next_tab(self) -> None:
        tabs = [tab for tab in Tab if self.tabs.isTabVisible(tab)]
        self.tabs.setCurrentIndex(tabs[(tabs.index(self.tab) + 1) % len(tabs)])

    def show_in_read(self) -> None:
        if self._passages and self.has_passages:
            passage = self._passages[max(self.view.current_row, 0)]
            place = (passage.document, passage.offset, passage.translation, passage.source_marks)
            self._session.navigate(ShowPassage(*place))

    def _tips(self) -> dict[Tab, str]:
        return {
            Tab.PASSAGES: self.tr("Where the term is rendered by this equivalent"),
            Tab.UNRENDERED: self.tr("Where no proposed or accepted equivalent renders the term"),
            Tab.SNIPPETS: self.tr("Where this equivalent was mined"),
            Tab.ENGLISH: self.tr("This equivalent in your reference corpora"),
        }

    def _title(self, tab: Tab, count: int | None = None) -> str:
        title = {
            Tab.PASSAGES: self.tr("Passages"),
            Tab.UNRENDERED: self.tr("No rendering found"),
            Tab.SNIPPETS: self.tr("Snippets"),
            Tab.ENGLISH: self.tr("English usage"),
        }[tab]
        return title if count is None else f"{title}  {count:,}"

    def _offer_tabs(self) -> None:
        candidate = self._subject.candidate
        mined = bool(candidate and candidate.snippets)
        offered = {
            Tab.PASSAGES: bool(candidate and (candidate.usage or not mined)),
            Tab.SNIPPETS: mined,
            Tab.UNRENDERED: True,
            Tab.ENGLISH: bool(candidate and candidate.language is Language.ENGLISH),
        }
        chosen = self._chosen
        self.tabs.blockSignals(True)
        for tab, on_offer in offered.items():
            self.tabs.setTabVisible(tab, on_offer)
        self.tabs.setCurrentIndex(next(tab for tab in (chosen, *offered) if offered[tab]))
        self.tabs.blockSignals(False)

    def _tab_chosen(self) -> None:
        self._chosen = self.tab
        self._fetch()

    def _fetch_unrendered(self) -> None:
        term, _, method = self._subject
        self._occurrences.pop(Tab.UNRENDERED, None)
        fetch = partial(self._library.unrendered, term, method)
        self._session.jobs.read(self, fetch, partial(self._take, Tab.UNRENDERED), key="unrendered")

    def _fetch(self) -> None:
        (term, candidate, method), jobs = self._subject, self._session.jobs
        jobs.forget(self, "usage")
        jobs.forget(self, "passages")
        self._occurrences.pop(Tab.PASSAGES, None)
        if candidate:
            fetch = partial(
                self._session.project.candidates.occurrences, term, candidate.key, method
            )
            jobs.read(self, fetch, partial(self._take, Tab.PASSAGES), key="passages")
            self.tabs.setTabText(Tab.SNIPPETS, self._title(Tab.SNIPPETS, len(candidate.snippets)))
        if candidate and self.tab is Tab.SNIPPETS:
            self._show(snippet_rows(candidate.snippets))
        elif candidate and self.tab is Tab.ENGLISH:
            jobs.read(self, partial(self._library.usage, candidate.text), self._show, key="usage")
        else:
            self._show_passages()

    def _take(self, tab: Tab, occurrences: list[Occurrence]) -> None:
        self._occurrences[tab] = sorted(occurrences, key=lambda one: one.nested)
        self.tabs.setTabText(tab, self._title(tab, len(occurrences)))
        if tab is self.tab:
            self._show_passages()

    def _show_passages(self) -> None:
        if (occurrences := self._occurrences.get(self.tab)) is None:
            return
        self.scope.set_options(self._scopes(occurrences))
        scope = self.scope.value
        within = [one for one in occurrences if scope in (None, one.translation, one.nested)]
        passages = Passages(self._session.project, within)
        self._show(passages.rows(), passages)

    def _scopes(self, occurrences: Sequence[Occurrence]) -> list[tuple[Scope, str]]:
        translators = Counter(one.translation for one in occurrences)
        nested = sum(one.nested for one in occurrences)
        counted: list[tuple[Scope, str, int]] = []
        if len(translators) > 1:
            counted += [(name, name, count) for name, count in translators.most_common()]
        if 0 < nested < len(occurrences):
            counted.append((False, self.tr("On its own"), len(occurrences) - nested))
            counted.append((True, self.tr("Inside longer terms"), nested))
        scopes = [(scope, f"{name} ({count:,})") for scope, name, count in counted]
        return [(None, self.tr("All passages")), *scopes]

    def _show(self, rows: Rows, passages: Passages | None = None) -> None:
        term, candidate, _ = self._subject
        key = candidate.key if candidate and self.tab is not Tab.UNRENDERED else ""
        former, self._shown = self._shown, (term, key, self.tab, self.scope.value)
        unchanged = (
            passages and self._passages and passages.occurrences == self._passages.occurrences
        )
        self._passages = passages
        self.caption.setText(rows.caption)
        self.scope.setVisible(passages is not None and self.scope.count() > 1)
        if not rows.count:
            self._explain_emptiness(has_corpus=bool(rows.caption))
        self._pages.setCurrentWidget(self.view if rows.count else self.empty)
        # The words that the user is selecting must outlast a refresh that changes nothing.
        if not (unchanged and self.view.selection and former == self._shown):
            self.view.set_rows(
                rows.columns, rows.count, rows.row_at, keep_place=former == self._shown
            )
        self.changed.emit()

    def _explain_emptiness(self, *, has_corpus: bool) -> None:
        if self.tab is Tab.ENGLISH and has_corpus:
            self.empty.set_message(self.tr("Not in your reference English"))
        elif self.tab is Tab.ENGLISH:
            self.empty.set_message(
                self.tr("No reference English yet"),
                self.tr(
                    "Add English on the same subject to see how often and how it uses a phrase."
                ),
                self._session.actions["resources"],
            )
        elif self.tab is Tab.UNRENDERED:
            self.empty.set_message(self.tr("No translated passage lacks a rendering"))
        else:
            self.empty.set_message(self.tr("No passage has these words beside the term"))

    def _words_selected(self, selection: Selection | None) -> None:
        words = selection.text if selection else ""
        column = selection.column if selection else -1
        beside = self._passages is not None
        self.selected.show_words(
            term=words if beside and column == 0 else "",
            equivalent=words if self.tab is not Tab.ENGLISH and column == int(beside) else "",
        )
        self.changed.emit()

    def _row_activated(self) -> None:
        # A double click on a word selects it, and must not also leave the workspace.
        if not self.view.selection:
            self.show_in_read()
