"""The lower pane: an equivalent's passages, the term's other passages, and English usage."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from operator import attrgetter
from typing import NamedTuple

from PySide6.QtCore import QPoint, Qt, QTimer, Signal
from PySide6.QtWidgets import QFrame, QMenu, QStackedWidget, QToolButton

from duiyi.core.project import Change, Topic
from duiyi.core.project.review import Candidate, written
from duiyi.core.project.texts import Occurrence
from duiyi.gui.navigation import ShowPassage
from duiyi.gui.review.evidence_tabs import EvidenceTabs, Tab
from duiyi.gui.review.outcome_list import TRANSLATION, Listing, OutcomeList, listing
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
# These list the same places whichever equivalent is current.
_OF_THE_TERM = (Tab.UNRENDERED, Tab.EXCLUDED)
_NO_LISTING = Listing()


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
        self._listings: dict[Tab, Listing] = {}
        self._passages: Passages | None = None
        # A decision changes the subject several times, and only the last is worth fetching.
        # A queued signal, unlike a timer, comes before the next painting.
        self._due = False
        self._renewed.connect(self._fetch, Qt.ConnectionType.QueuedConnection)
        self._later = QTimer(self, singleShot=True, interval=_COUNTING_DELAY_MS)
        self._read_when_loaded = False
        self._later.timeout.connect(self._fetch_others)
        self.tabs = EvidenceTabs()
        self.scope = Choice[Scope](self.tr("Which passages"), [(None, "")], width=16)
        self.caption = PlainLabel(role="muted")
        self.view = ParallelView(self.tr("Passages"), compact=True)
        self.view.horizontalHeader().hide()
        self.outcomes = OutcomeList(session, self.view)
        self.menu = QMenu(self)
        self.empty = EmptyState("read", "")
        self.selected = SelectionBar(session.actions)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.view)
        self._pages.addWidget(self.empty)
        read = action_button(session.actions["review.read"])
        top = bar(self.tabs, STRETCH, self.caption, self.scope, self._menu_button(), read)
        self.setLayout(column(top, self._pages, self.selected, spacing=0))
        self.tabs.currentChanged.connect(self._change_tab)
        self.scope.currentIndexChanged.connect(self._show_passages)
        self.view.span_selected.connect(self._words_selected)
        self.view.row_activated.connect(self._row_activated)
        self.view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.view.customContextMenuRequested.connect(self._offer_menu)
        self.changed.connect(self.outcomes.enable)
        self.outcomes.enable()

    @property
    def loading(self) -> bool:
        """Whether the passages of the tab in front are still on their way."""
        tab = self.tabs.tab
        return tab in (Tab.PASSAGES, *_OF_THE_TERM) and tab not in self._listings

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
            self.outcomes.current &= not new_term and tab in _OF_THE_TERM
        if new_term:
            self.scope.set_options([(None, self.scope.itemText(0))])
        self.tabs.offer(subject.candidate, new_term=new_term)
        if self.tabs.tab is not tab:
            self._change_tab()
        self._renew(others=new_term or subject.method != former.method)

    def follow(self, change: Change) -> None:
        texts = change.touches(Topic.TEXTS | Topic.CHAPTERS | Topic.RESOURCES)
        if texts:
            self._library = Library(self._session.project)
        decided = change.touches(Topic.CANDIDATES | Topic.DECISIONS | Topic.RULINGS)
        decided |= change.touches(Topic.LEXICON)
        if self._subject.term and (texts or (decided and change.touches_term(self._subject.term))):
            self._renew(others=True)

    def show_in_read(self) -> None:
        self._fetch()
        # The rows on show may still be those of the equivalent before.
        self._read_when_loaded = self.loading
        if self._passages and self.has_passages and not self.loading:
            passage = self._passages[max(self.view.current_row, 0)]
            place = (passage.document, passage.offset, passage.translation, passage.source_marks)
            self._session.navigate(ShowPassage(*place))

    def _menu_button(self) -> QToolButton:
        commands, actions = self.outcomes.commands, self._session.actions
        self.menu.addActions([*commands.actions.values(), commands.next])
        self.menu.addSeparator()
        self.menu.addActions([actions[name] for name in ("copy", "review.read")])
        button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        button.setText(self.tr("This Occurrence"))
        button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        button.setMenu(self.menu)
        return button

    def _change_tab(self) -> None:
        # Another tab's rows must not pass for this one's while it loads.
        self._passages = self._shown = None
        self.view.set_rows((), 0, Rows().row_at)
        self.outcomes.current = False
        self.outcomes.enable()
        self._pages.setCurrentWidget(self.view)
        self._renew(others=False)

    def _renew(self, *, others: bool) -> None:
        for tab in Tab:
            if others or tab not in _OF_THE_TERM:
                self._session.jobs.forget(self, tab.name)
                self._listings.pop(tab, None)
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
            project = self._session.project
            places = partial(listing, project, Tab.PASSAGES, term, candidate.key, method)
            latest = None if self.outcomes.current else project.tallies.latest(term, method)
            if latest and latest.occurrences(candidate.key):
                self._take(Tab.PASSAGES, places(latest))
            take = partial(self._take, Tab.PASSAGES)
            read(places, take, key=Tab.PASSAGES.name, after_painting=not self.loading)
            if tab is Tab.SNIPPETS:
                self._show(snippet_rows(candidate.snippets))
            elif tab is Tab.USAGE:
                usage = partial(self._library.usage, candidate.text, candidate.language)
                read(usage, self._show, key=tab.name)
        if tab in _OF_THE_TERM:
            self._fetch_others()
        elif not self._listings.keys() >= set(_OF_THE_TERM):
            self._later.start()

    def _fetch_others(self) -> None:
        term, _, method = self._subject
        for tab in _OF_THE_TERM:
            if tab in self._listings:
                if tab is self.tabs.tab:
                    self._show_passages()
            elif self._session.has_project:
                others = partial(listing, self._session.project, tab, term, "", method)
                self._session.jobs.read(self, others, partial(self._take, tab), key=tab.name)

    def _take(self, tab: Tab, found: Listing) -> None:
        if found == self._listings.get(tab):
            return
        self._listings[tab] = found
        self.tabs.set_count(tab, len(found.outcomes))
        if tab is self.tabs.tab:
            self._show_passages()
            if self._read_when_loaded:
                self.show_in_read()

    def _show_passages(self) -> None:
        if (found := self._listings.get(self.tabs.tab)) is None:
            return
        self.scope.set_options(self._scopes([one.occurrence for one in found.outcomes]))
        scope = self.scope.value
        outcomes = [
            one
            for one in found.outcomes
            if scope in (None, one.occurrence.translation, one.occurrence.nested)
        ]
        passages = Passages(self._session.project, [one.occurrence for one in outcomes])
        rows = passages.rows()
        annotated = replace(rows, row_at=lambda at: self.outcomes.annotated(at, rows.row_at(at)))
        self._show(annotated, passages, found._replace(outcomes=outcomes))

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

    def _show(
        self, rows: Rows, passages: Passages | None = None, found: Listing = _NO_LISTING
    ) -> None:
        tab = self.tabs.tab
        key = "" if tab in _OF_THE_TERM else self._subject.key
        former, self._shown = self._shown, (self._subject.term, key, tab, self.scope.value)
        in_place, self._passages = former == self._shown, passages
        self.caption.setText(rows.caption)
        self.scope.setVisible(passages is not None and self.scope.count() > 1)
        if not rows.count:
            self._explain_emptiness(has_corpus=bool(rows.caption))
            # Qt would pass the keyboard to whatever comes next.
            if self.view.hasFocus():
                self.view.escaped.emit()
        self._pages.setCurrentWidget(self.view if rows.count else self.empty)
        unchanged = in_place and passages and found == self.outcomes.shown
        row = self.outcomes.take(found)
        self.view.apart_in = (TRANSLATION,) if passages else ()
        # The words that the user is selecting must outlast a refresh that changes nothing.
        if not (unchanged and self.view.selection):
            with painted_once(self.view):
                self.view.set_rows(rows.columns, rows.count, rows.row_at, keep_place=in_place)
                if in_place and 0 <= row != self.view.current_row:
                    self.view.set_current_row(row)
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
        elif tab is Tab.EXCLUDED:
            self.empty.set_message(self.tr("No place is ruled out"))
        elif not self._subject.candidate:
            self.empty.set_message(self.tr("No translated passage has this term"))
        elif tab is Tab.UNRENDERED:
            self.empty.set_message(self.tr("No translated passage lacks a rendering"))
        else:
            self.empty.set_message(self.tr("No passage has these words beside the term"))

    def _words_selected(self, selection: Selection | None) -> None:
        side, text = -1, ""
        if selection:
            side, text = selection.column, self.view.rows.cell(*selection[:2]).text
        words = written(text, self.view.selected_words())
        tab, beside_source = self.tabs.tab, self._passages is not None
        self.selected.show_words(
            term=words if beside_source and side == 0 else "",
            equivalent=words if tab is not Tab.USAGE and side == int(beside_source) else "",
            mendable=tab not in _OF_THE_TERM,
            here=beside_source and tab is not Tab.EXCLUDED,
        )
        self.changed.emit()

    def _offer_menu(self, point: QPoint) -> None:
        self.menu.popup(self.view.viewport().mapToGlobal(point))

    def _row_activated(self) -> None:
        # A double click on a word selects it, and must not also leave the workspace.
        if not self.view.selection:
            self.show_in_read()
