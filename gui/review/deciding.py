"""Everything in Review that writes to the project."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from duiyi.core.model import Entry, Status
from duiyi.core.project.review import Candidate
from duiyi.gui.analysing import start_analysis
from duiyi.gui.dialogs.resources import ResourcesDialog
from duiyi.gui.dialogs.words_dialog import WordsDialog
from duiyi.gui.history_wording import describe
from duiyi.gui.navigation import ShowTerm
from duiyi.gui.review.bulk_dialog import BulkDialog
from duiyi.gui.review.cursor import Cursor
from duiyi.gui.review.selection_bar import SelectionBar
from duiyi.gui.review.spellings_dialog import SpellingsDialog
from duiyi.gui.review.term_filter import Show
from duiyi.gui.review.term_pane import TermPane
from duiyi.gui.session import Session


class Deciding(QObject):
    def __init__(
        self, session: Session, owner: QWidget, terms: TermPane, cursor: Cursor, words: SelectionBar
    ) -> None:
        super().__init__(owner)
        self._session, self._project, self._owner = session, session.project, owner
        self._terms, self._cursor, self._selected = terms, cursor, words
        handlers: dict[str, Callable[[], object]] = {
            "accept": partial(self._decide, Status.ACCEPTED),
            "reject": partial(self._decide, Status.REJECTED),
            "flag": partial(self._decide, Status.FLAGGED),
            "clear": partial(self._decide, Status.UNDECIDED),
            "accept-term": partial(self._decide_proposals, Status.ACCEPTED),
            "reject-term": partial(self._decide_proposals, Status.REJECTED),
            "bulk": self._accept_above,
            "edit": self._edit,
            "spellings": self._part_spellings,
            "mend": self._mend_to_selection,
            "add": self._add_equivalent,
            "add-term": self._add_term,
            "references": self._add_references,
            "refresh": self._analyse_again,
        }
        for name, handler in handlers.items():
            # A key held down must not decide on what nobody has seen.
            session.actions.bind(f"review.{name}", handler).setAutoRepeat(False)

    def enable_actions(self) -> None:
        term, candidate = self._cursor.term, self._cursor.candidate
        for names, possible in (
            ("accept reject flag edit spellings", candidate),
            ("clear", candidate and candidate.decision),
            ("accept-term reject-term", self._cursor.proposals),
            ("mend", candidate and self._selected.mendable),
            ("add bulk", term),
            ("references", True),
            ("add-term refresh", term or self._project.texts.chapters()),
        ):
            for name in names.split():
                action = self._session.actions[f"review.{name}"]
                action.setEnabled(bool(possible) and not self._project.read_only)

    def look_for(self, term: str) -> None:
        """Put a term on the list, find its equivalents, and show it."""
        session = self._session
        session.jobs.start(
            self.tr("Looking for {term}").format(term=term),
            lambda progress: session.analysis.add_terms([term], progress),
            partial(self._show_added, self._term),
            owner=self,
        )

    @property
    def _term(self) -> str:
        return self._cursor.term.text if self._cursor.term else ""

    def _write(self, operation: Callable[[], object], *, move_on: bool = True) -> bool:
        history = self._project.history
        before = history.latest_id()
        with self._cursor.moving_once():
            if not self._session.write(operation):
                return False
            finished = move_on and not self._cursor.move_on()
        step = history.next_undo()
        said = [describe(step)] if step and step.id > before else []
        if finished:
            said.append(self.tr("Nothing in this list is left to decide."))
        self._session.announce(" · ".join(said))
        return True

    def _decide(self, status: Status) -> None:
        if candidate := self._cursor.candidate:
            pairs = [
                (self._term, one.text, one.language)
                for one in (candidate, *self._cursor.inflections)
            ]
            decide = partial(self._project.decisions.decide_all, pairs, status)
            self._write(decide, move_on=status is not Status.UNDECIDED)

    def _decide_proposals(self, status: Status) -> None:
        pairs = [(self._term, one.text, one.language) for one in self._cursor.proposals]
        self._write(partial(self._project.decisions.decide_all, pairs, status))

    def _accept_above(self) -> None:
        chosen = self._terms.filter
        unchanged = chosen.show is Show.UNCHANGED
        terms = [term.text for term in self._terms.listed if term.pending or unchanged]
        BulkDialog(self._session, self._owner, terms, chosen).open()

    def _edit(self) -> None:
        if candidate := self._cursor.candidate:
            about = self.tr("Your wording is accepted for {term}, in place of “{old}”.")
            about = about.format(term=self._term, old=candidate.text)
            self._dialog(self.tr("Edit Equivalent"), about, self.tr("Accept")).ask(
                partial(self._mend, self._term, candidate),
                self._selected.equivalent if self._selected.mendable else candidate.text,
            )

    def _part_spellings(self) -> None:
        if candidate := self._cursor.candidate:
            part = partial(self._project.decisions.part, self._term, language=candidate.language)
            dialog = SpellingsDialog(self._session, self._owner, self._term, candidate)
            dialog.ask(lambda chosen: self._write(partial(part, chosen), move_on=False))

    def _mend_to_selection(self) -> None:
        if self._cursor.candidate and self._selected.mendable:
            self._mend(self._term, self._cursor.candidate, self._selected.equivalent)

    def _mend(self, term: str, wrong: Candidate, right: str) -> None:
        self._write(partial(self._project.decisions.mend, term, wrong.text, right, wrong.language))

    def _add_equivalent(self) -> None:
        if self._selected.equivalent:
            self._add(self._term, self._selected.equivalent)
            return
        about = self.tr("Type an equivalent of {term}. You can also select its words in a passage.")
        dialog = self._dialog(
            self.tr("Add Equivalent"), about.format(term=self._term), self.tr("Accept")
        )
        dialog.ask(partial(self._add, self._term))

    def _add(self, term: str, text: str) -> None:
        accept = partial(self._project.decisions.decide, term, text, Status.ACCEPTED)
        if self._write(accept, move_on=False):
            self._cursor.go_to(term, text)

    def _add_term(self) -> None:
        if self._selected.term:
            self._take_term(self._selected.term)
            return
        about = self.tr("Type a term in either script. Duiyi finds how the translators render it.")
        dialog = self._dialog(self.tr("Add Term"), about, self.tr("Add"))
        dialog.ask(self._take_term, "" if self._terms.listed else self._terms.filter.search)

    def _take_term(self, text: str) -> None:
        [term] = self._project.lexicon.resolve([text])
        known = self._terms.all.get(term)
        if known and known.extracted:
            self._cursor.go_to(term)
        else:
            self.look_for(term)

    def _show_added(self, left_at: str, entries: list[Entry]) -> None:
        term = entries[0].term.text
        if self._term in (left_at, term) or not left_at:
            self._terms.when_loaded(partial(self._cursor.go_to, term))
        else:
            # The user has gone on deciding, and the next key must not land on another term.
            text = self.tr("{term} has been added.").format(term=term)
            reveal = partial(self._session.navigate, ShowTerm(term))
            self._session.notify(text, remedy=(self.tr("Show It"), reveal))

    def _add_references(self) -> None:
        dialog = ResourcesDialog(self._session, self._owner.window())
        dialog.pages.setCurrentWidget(dialog.references)
        dialog.open()

    def _analyse_again(self) -> None:
        if self._session.actions["analyze"].isEnabled():
            start_analysis(self._session)

    def _dialog(self, title: str, about: str, verb: str) -> WordsDialog:
        return WordsDialog(self._session, self._owner, title, about, verb)
