"""Undo and redo, named after the steps in the project's history that they would reverse."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from duiyi.gui.history_wording import describe
from duiyi.gui.session import Session
from duiyi.gui.widgets.plain import confirm, menu_text

if TYPE_CHECKING:
    from duiyi.core.project.storage import HistoryEntry

# These may rewrite whole books, so they are reversed on a worker.
_LARGE_ACTIONS = (
    "import",
    "remove",
    "merge",
    "import-entries",
    "edit-resources",
    "list-terms",
    "unlist-terms",
    "mine",
)
_MOST_VERDICTS_AT_ONCE = 100


class Undo(QObject):
    def __init__(self, window: QWidget, session: Session) -> None:
        super().__init__(session)
        self._window = window
        self._session = session
        self._busy = False
        session.actions.bind("undo", self._undo)
        session.actions.bind("redo", self._redo)
        for signal in (session.opened, session.closed, session.changed):
            signal.connect(self._relabel)

    def _undo(self) -> None:
        history = self._session.project.history
        entry = history.next_undo()
        if entry and self._may(entry, self.tr("Undo a step that {name} made?"), self.tr("Undo It")):
            self._reverse(entry, partial(history.undo, entry), self.tr("Undone: {step}"))

    def _redo(self) -> None:
        history = self._session.project.history
        entry = history.next_redo()
        if entry and self._may(entry, self.tr("Redo a step that {name} made?"), self.tr("Redo It")):
            self._reverse(entry, partial(history.redo, entry), self.tr("Redone: {step}"))

    def _may(self, entry: "HistoryEntry", question: str, verb: str) -> bool:
        """A person's own steps need no question."""
        if entry.author == self._session.project.history.author:
            return True
        from duiyi.gui.dialogs.worded_table import local_time

        headline = question.format(name=entry.author or self.tr("someone else"))
        return confirm(self._window, headline, f"{describe(entry)}\n{local_time(entry.time)}", verb)

    def _reverse(
        self, entry: "HistoryEntry", operation: Callable[[], "HistoryEntry | None"], outcome: str
    ) -> None:
        tell = partial(self._tell, outcome)
        if entry.action in _LARGE_ACTIONS or len(entry.verdicts) > _MOST_VERDICTS_AT_ONCE:
            job = self._session.jobs.start(describe(entry), lambda _: operation(), tell)
            job.finished.connect(partial(self._set_busy, False))
            self._set_busy(True)
        else:
            done: list[HistoryEntry | None] = []
            if self._session.write(lambda: done.append(operation())):
                tell(done[0])

    def _tell(self, outcome: str, entry: "HistoryEntry | None") -> None:
        if entry:
            self._session.announce(outcome.format(step=describe(entry)))
            self._session.step_reversed.emit(entry)

    def _set_busy(self, busy: bool) -> None:
        self._busy = busy
        self._relabel()

    def _relabel(self) -> None:
        history = self._session.project.history if self._session.has_project else None
        for name, text, entry in (
            ("undo", self.tr("&Undo {step}"), history.next_undo() if history else None),
            ("redo", self.tr("&Redo {step}"), history.next_redo() if history else None),
        ):
            action = self._session.actions[name]
            action.setText(text.format(step=menu_text(describe(entry)) if entry else "").strip())
            action.setEnabled(entry is not None and not self._busy)
