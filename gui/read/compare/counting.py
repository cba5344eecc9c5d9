"""Getting the table's rows from a worker, a batch at a time."""

import time
from collections.abc import Iterator, Sequence
from functools import partial

from PySide6.QtCore import QObject, Signal

from duiyi.core.project.comparing import Comparer, TermRow
from duiyi.gui.session import Session

_BATCH_SECONDS = 0.5
_Steps = Iterator[tuple[float, TermRow | None]]


class Counting(QObject):
    """The first rows of a whole book show at once, and no worker is kept from other views."""

    advanced = Signal()

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self.comparer = Comparer(session.project)
        self.translators: Sequence[str] = ()
        self.chapter: int | None = None
        self.rows: list[TermRow] = []
        self.share = 0.0
        self._jobs = session.jobs

    @property
    def done(self) -> bool:
        return self.share >= 1

    def start(self, translators: Sequence[str], chapter: int | None) -> None:
        self.translators, self.chapter, self.rows, self.share = translators, chapter, [], 0.0
        self._ask(self.comparer.rows(translators, chapter))

    def stop(self) -> None:
        """What was counted so far is kept for the next start."""
        self._jobs.forget(self)

    def _ask(self, steps: _Steps) -> None:
        self._jobs.read(self, partial(_batch, steps), partial(self._take, steps))

    def _take(self, steps: _Steps, batch: tuple[float, list[TermRow]]) -> None:
        self.share, self.rows = batch[0], self.rows + batch[1]
        if not self.done:
            self._ask(steps)
        self.advanced.emit()


def _batch(steps: _Steps) -> tuple[float, list[TermRow]]:
    rows, end = [], time.monotonic() + _BATCH_SECONDS
    for share, row in steps:
        if row:
            rows.append(row)
        if time.monotonic() > end:
            return share, rows
    return 1.0, rows
