"""Fetching the renderings of any words, without holding up searches or the closing of a project."""

from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer, Signal

from duiyi.core.errors import Cancelled
from duiyi.core.project.search import Renderings, found_renderings, stored_renderings
from duiyi.gui.session import Session

_TICK_MS = 200


class RenderingsSource(QObject):
    """Answers the latest question only."""

    waiting = Signal(float)
    """The share done, while the whole corpus is studied for words that are not a known term."""

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self._project = session.project
        self._question = 0
        self._share = 0.0
        self._closing = False
        self._ticker = QTimer(self, interval=_TICK_MS)
        self._ticker.timeout.connect(lambda: self.waiting.emit(self._share))
        session.closing.connect(self._close)

    def ask(self, words: str, answer: Callable[[Renderings], object]) -> None:
        self.forget()
        question = self._question

        def deliver(renderings: Renderings | None) -> None:
            if renderings and question == self._question:
                self._ticker.stop()
                answer(renderings)

        def look_up() -> Renderings | None:
            if question != self._question:
                return None
            return found_renderings(self._project, self._session.analysis, words, self._report)

        def take_stored(renderings: Renderings | None) -> None:
            if renderings:
                deliver(renderings)
            else:
                self._ticker.start()
                self._session.jobs.chore(look_up, deliver)

        self._session.jobs.read(self, lambda: stored_renderings(self._project, words), take_stored)

    def forget(self) -> None:
        """A study under way goes on, since the next question will need it."""
        self._question += 1
        self._ticker.stop()
        self._session.jobs.forget(self)

    def _report(self, share: float) -> None:
        if self._closing:
            raise Cancelled
        self._share = share

    def _close(self) -> None:
        self._closing = True
        self.forget()
