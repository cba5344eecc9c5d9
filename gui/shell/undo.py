"""Undo and redo, named after the steps in the project's history that they would reverse."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from duiyi.gui.history_wording import describe
from duiyi.gui.session import Session
from duiyi.gui.widgets.plain import menu_text

if TYPE_CHECKING:
    from duiyi.core.project.storage import HistoryEntry

# These may rewrite whole books, so they are reversed on a worker.
_LARGE_ACTIONS = ("import", "remove", "merge", "edit-resources", "list-terms", "unlist-terms")
_MOST_VERDICTS_AT_ONCE = 100


class Undo(QObject):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self._busy = False
        session.actions.bind("undo", self._undo)
        session.actions.bind("redo", self._redo)
        for signal in (session.opened, session.closed, session.changed):
            signal.connect(self._relabel)

    def _undo(self) -> None:
        history = self._session.project.history
        self._reverse(history.next_undo(), history.undo, self.tr("Undone: {step}"))

    def _redo(self) -> None:
        history = self._session.project.history
        self._reverse(history.next_redo(), history.redo, self.tr("Redone: {step}"))

    def _reverse(
        self,
        entry: "HistoryEntry | None",
        operation: Callable[[], "HistoryEntry | None"],
        outcome: str,
    ) -> None:
        if entry is None:
            return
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
