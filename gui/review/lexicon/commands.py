"""The actions on a whole term."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QWidget

from duiyi.core.languages import is_han
from duiyi.core.progress import Progress
from duiyi.core.project.review import TermSummary
from duiyi.gui.review.cursor import Cursor
from duiyi.gui.review.lexicon.boundary_dialog import BoundaryDialog
from duiyi.gui.review.lexicon.dismiss_dialog import DismissDialog
from duiyi.gui.review.lexicon.link_dialog import LinkDialog
from duiyi.gui.review.term_heading import TermHeading
from duiyi.gui.review.term_pane import TermPane
from duiyi.gui.session import Session


class TermCommands(QObject):
    def __init__(
        self,
        session: Session,
        owner: QWidget,
        terms: TermPane,
        cursor: Cursor,
        heading: TermHeading,
        look_for: Callable[[str], object],
    ) -> None:
        super().__init__(owner)
        self._session, self._project, self._owner = session, session.project, owner
        self._terms, self._cursor, self._look_for = terms, cursor, look_for
        handlers: dict[str, Callable[[TermSummary], object]] = {
            "dismiss": self._dismiss,
            "dismiss-many": self._dismiss_many,
            "finish": self._finish,
            "boundary": self._offer_boundaries,
            "reading": lambda _: heading.edit_reading(),
            "link": lambda term: LinkDialog(session, owner, term.text).open(),
        }
        self._actions = {
            name: session.actions.bind(f"review.{name}", partial(self._on_term, handler))
            for name, handler in handlers.items()
        }
        for action in self._actions.values():
            action.setAutoRepeat(False)
        terms.list.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        terms.list.addActions(list(self._actions.values()))

    def enable_actions(self) -> None:
        term = self._cursor.term
        kept = term is not None and not term.dismissed
        possible = {
            "dismiss": term,
            "dismiss-many": term,
            "finish": term and kept and (term.finished or not term.done),
            "boundary": term and term.extracted and not term.absent,
            "reading": term and kept and is_han(term.text),
            "link": kept,
        }
        for name, action in self._actions.items():
            action.setEnabled(bool(possible[name]) and not self._project.read_only)

    def _on_term(self, handler: Callable[[TermSummary], object]) -> None:
        if self._cursor.term:
            handler(self._cursor.term)

    def _dismiss(self, term: TermSummary) -> None:
        dismiss = partial(self._project.lexicon.dismiss, [term.text], not term.dismissed)
        if self._session.write(dismiss):
            back = self.tr("{term} is a term again.")
            text = back if term.dismissed else self.tr("{term} is dismissed. Undo brings it back.")
            self._session.announce(text.format(term=term.text))

    def _dismiss_many(self, _: TermSummary) -> None:
        DismissDialog(self._session, self._owner, self._terms.listed, self._terms.filter).open()

    def _finish(self, term: TermSummary) -> None:
        if not self._session.write(
            partial(self._project.lexicon.finish, term.text, not term.finished)
        ):
            return
        text = self.tr("{term} is open again.") if term.finished else self.tr("{term} is finished.")
        self._session.announce(text.format(term=term.text))
        if not term.finished:
            self._terms.step(1)

    def _offer_boundaries(self, term: TermSummary) -> None:
        dialog = BoundaryDialog(self._session, self._owner, term)
        dialog.accepted.connect(lambda: self._mend(term.text, dialog.chosen))
        dialog.open()

    def _mend(self, wrong: str, right: str) -> None:
        def mend(_: Progress) -> str:
            return self._project.boundaries.mend(wrong, right)

        title = self.tr("Mending {term}").format(term=wrong)
        self._session.jobs.start(title, mend, self._show_mended, owner=self)

    def _show_mended(self, term: str) -> None:
        self._terms.when_loaded(partial(self._cursor.go_to, term))
        summary = self._project.queue.summary(term)
        if summary and not summary.extracted:
            self._look_for(term)
