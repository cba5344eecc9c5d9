"""Review: terms at the left, the current term's equivalents beside them, and passages below."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QMenu, QStackedWidget, QToolButton, QWidget

from duiyi.core.project import Change, Topic
from duiyi.core.project.storage import Action, HistoryEntry
from duiyi.gui.appearance.icons import set_icon
from duiyi.gui.navigation import Request, ShowEntry, ShowTerm
from duiyi.gui.review.cursor import Cursor
from duiyi.gui.review.deciding import Deciding
from duiyi.gui.review.equivalent_table import EquivalentTable
from duiyi.gui.review.evidence_pane import EvidencePane, Subject
from duiyi.gui.review.lexicon import TermCommands
from duiyi.gui.review.reasons_panel import ReasonsPanel
from duiyi.gui.review.term_heading import TermHeading
from duiyi.gui.review.term_pane import TermPane
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, action_button, column, panel, row, rule, splitter
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.widgets.keyed_button import KeyedButton
from duiyi.gui.workspace import Workspace

_PLACE = "review/place"
# On a 1366x768 screen: the heading, five equivalents and the buttons; then the passages.
_HEIGHTS = [282, 364]


class ReviewWorkspace(Workspace):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.terms = TermPane(session)
        self.table = EquivalentTable(self.tr("Equivalents"))
        self.reasons = ReasonsPanel()
        self.evidence = EvidencePane(session)
        self.place = Cursor(session, self.terms, self.table)
        self._deciding = Deciding(session, self, self.terms, self.place, self.evidence.selected)
        self.heading = TermHeading(session, self._deciding.look_for)
        self._term_commands = TermCommands(
            session, self, self.terms, self.place, self.heading, self._deciding.look_for
        )
        self.empty = EmptyState("review", self.tr("Loading the terms…"))
        self.buttons = {
            name: KeyedButton(session.actions[f"review.{name}"])
            for name in ("accept", "reject", "flag", "edit", "next")
        }
        self._lay_out()
        self._connect()
        self.setFocusProxy(self.table)
        self._enable_actions()

    def load(self) -> None:
        self.terms.reload()
        path, term = (*self.session.settings.strings(_PLACE), "", "")[:2]
        self.terms.when_loaded(partial(self._begin, term if path == str(self.project.path) else ""))

    def refresh(self, change: Change) -> None:
        self.terms.follow(change)
        self.evidence.follow(change)
        if self.place.term and change.touches_term(self.place.term.text):
            self.place.reread()
        if change.touches(Topic.RESOURCES | Topic.LEXICON):
            self.heading.fetch_reading()
        elif change.touches(Topic.DECISIONS):
            self.heading.fetch_senses()

    def navigate(self, request: Request) -> None:
        if isinstance(request, ShowTerm):
            self.terms.when_loaded(partial(self._show_requested, request))

    def deactivated(self) -> None:
        if self.place.term:
            self.session.settings.set(_PLACE, [str(self.project.path), self.place.term.text])

    def find_text(self) -> None:
        self.terms.search.setFocus()
        self.terms.search.selectAll()

    def manual_page(self) -> str:
        return "review.md"

    def _lay_out(self) -> None:
        *verdicts, onward = self.buttons.values()
        undo = action_button(self.session.actions["undo"], text=False)
        keys = row(*verdicts, self._more_button(), STRETCH, undo, onward, spacing=6)
        keys.setContentsMargins(12, 5, 12, 5)
        upper = splitter(self.table, self.reasons, sizes=[660, 280])
        self._work = splitter(
            panel(column(self.heading, upper, rule(), keys, spacing=0), "paper"),
            self.evidence,
            sizes=_HEIGHTS,
            vertical=True,
        )
        upper.setSizePolicy(self.table.sizePolicy())
        self._work.setStretchFactor(0, 1)
        self._pages = QStackedWidget()
        self._pages.addWidget(self.empty)
        self._pages.addWidget(self._work)
        whole = splitter(self.terms, self._pages, sizes=[265, 940])
        self.setLayout(column(whole))
        for name, divided in (("terms", whole), ("reasons", upper), ("evidence", self._work)):
            self.remember(f"review/{name}", divided)

    def _more_button(self) -> QWidget:
        more = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.InstantPopup)
        more.setAccessibleName(self.tr("More"))
        more.setToolTip(self.tr("More"))
        more.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        set_icon(more, "more")
        menu = QMenu(more)
        for name in ("clear", "spellings", "add", "accept-term", "reject-term", "bulk"):
            menu.addAction(self.session.actions[f"review.{name}"])
        menu.addSeparator()
        menu.addActions(self.terms.list.actions())
        more.setMenu(menu)
        return more

    def _connect(self) -> None:
        self.bind("review.next", self._skip)
        self.bind("review.next-term", partial(self.terms.step, 1))
        self.bind("review.previous-term", partial(self.terms.step, -1))
        self.bind("review.evidence", self.evidence.tabs.choose_next)
        self.bind("review.read", self.evidence.show_in_read)
        self.bind("review.entry", self._show_entry)
        self.heading.senses_found.connect(self.reasons.show_explanation)
        self.place.moved.connect(self._show_place)
        self.evidence.changed.connect(self._enable_actions)
        self.session.step_reversed.connect(self._show_reversed)
        for done in (self.terms.finished, self.heading.kind.picked, self.evidence.scope.picked):
            done.connect(self._take_keyboard)
        self.heading.reading_left.connect(self._take_keyboard)
        self.terms.list.activated.connect(self._take_keyboard)
        self.evidence.view.escaped.connect(self._take_keyboard)

    def _take_keyboard(self) -> None:
        self.table.setFocus()

    def _begin(self, term: str) -> None:
        self.place.go_to(term)
        if self.active and not self.terms.search.text():
            self._take_keyboard()

    def _show_place(self) -> None:
        term, candidate = self.place.term, self.place.candidate
        if term:
            self.heading.show_term(term)
            self.heading.show_candidate(candidate)
            self.reasons.show_candidate(candidate, self.table.candidates)
            self.evidence.show_subject(Subject(term.text, candidate, self.terms.filter.method))
        elif self.terms.loaded:
            self.evidence.view.clear_span()
            self.evidence.outcomes.current = False
            self._explain_emptiness()
        self._pages.setCurrentWidget(self._work if term else self.empty)
        self.terms.setVisible(bool(self.terms.all or self.terms.filter.method))
        self._enable_actions()

    def _explain_emptiness(self) -> None:
        actions = self.session.actions
        if self.terms.all:
            self.empty.set_message(
                self.tr("No term matches"),
                self.tr("Change the search or the filter, or add the term that you miss."),
                actions["review.unfilter"],
                actions["review.add-term"],
            )
        elif self.project.texts.chapters():
            self.empty.set_message(
                self.tr("No terms yet"),
                self.tr("Analyse the texts to find their terms and how each is translated."),
                actions["analyze"],
                actions["review.add-term"],
            )
        else:
            self.empty.set_message(
                self.tr("Nothing to review yet"),
                self.tr("Import a text and its translations, then analyse them."),
                actions["import"],
            )

    def _enable_actions(self) -> None:
        self._deciding.enable_actions()
        self._term_commands.enable_actions()
        for name in ("next", "next-term", "previous-term", "evidence", "entry"):
            self.session.actions[f"review.{name}"].setEnabled(self.place.term is not None)
        readable = self.place.term is not None and self.evidence.has_passages
        self.session.actions["review.read"].setEnabled(readable)

    def _skip(self) -> None:
        if not self.place.skip():
            self.session.announce(self.tr("Nothing else in this list is undecided."))

    def _show_entry(self) -> None:
        if self.place.term:
            self.session.navigate(ShowEntry(self.place.term.text))

    def _show_requested(self, request: ShowTerm) -> None:
        [term] = self.project.lexicon.resolve([request.term]) or [""]
        if self.place.go_to(term, request.equivalent):
            self._take_keyboard()
        elif self.terms.filter.method:
            self.terms.show_all()
            self.navigate(request)
        elif term:
            text = self.tr("{term} is not among the terms yet.").format(term=term)
            add = (self.tr("Add It"), partial(self._deciding.look_for, term))
            self.session.notify(text, remedy=None if self.project.read_only else add)

    def _show_reversed(self, entry: HistoryEntry) -> None:
        if self.active and entry.action is Action.RULE:
            self.evidence.outcomes.seek_change()
        term, equivalent = entry.verdicts[0][:2] if entry.verdicts else (entry.subject, "")
        if entry.action is Action.MEND_TERM:
            term, equivalent = entry.subject.split(" → ")[entry.undone], ""
        if self.active:
            self.terms.when_loaded(partial(self.place.go_to, term, equivalent))
