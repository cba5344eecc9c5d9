"""Work off the interface thread: quick reads, and long jobs with progress and cancelling.

The work runs on a worker and must not touch a widget. Every callback runs on the interface thread.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from queue import SimpleQueue
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, QThread, QTimer, Signal
from shiboken6 import isValid

from duiyi.core.errors import Cancelled, DuiyiError
from duiyi.core.progress import Progress, wait_of
from duiyi.gui.workers import Pool

T = TypeVar("T")
Failed = Callable[[DuiyiError], object]

_PROGRESS_INTERVAL_MS = 100


class Job(QObject):
    """A long job. `finished` comes last, however it ended."""

    progressed = Signal(float)
    finished = Signal()

    def __init__(self, title: str, parent: QObject) -> None:
        super().__init__(parent)
        self.title = title
        self.share = 0.0
        self.cancelled = False
        self.running = True

    def cancel(self) -> None:
        self.cancelled = True

    def report(self, share: float) -> None:
        """The job's progress callback. It only stores, so calling it often costs nothing."""
        if self.cancelled:
            raise Cancelled
        self.share = share

    @property
    def waiting(self) -> str:
        """Why the job stands still, with a countdown; empty while it works."""
        wait = wait_of(self.share)
        if wait is None or self.cancelled:
            return ""
        text = {
            "busy": self.tr("{host} asks for a pause. Going on in {time}."),
            "broken": self.tr("{host} did not answer properly. Trying again in {time}."),
            "paced": self.tr("{host} asks for a slow pace. Going on in {time}."),
            "anonymous": self.tr("Wikimedia is slow without your contact. Going on in {time}."),
        }[wait.reason]
        return text.format(host=wait.host, time=wait.countdown)


@dataclass(eq=False, slots=True)
class _Request:
    work: Callable[[], Any]
    done: Callable[[Any], object] | None
    failed: Failed | None
    owner: QObject | None
    job: Job | None = None
    key: tuple[int, str] | None = None
    wanted: bool = True
    result: Any = None
    error: BaseException | None = None


class Jobs(QObject):
    started = Signal(Job)
    ending = Signal()
    """A long job's work is over, and its callbacks come next."""
    cancelled = Signal(Job)
    failed = Signal(str)
    """The message of a DuiyiError that no `failed` callback took."""
    _arrived = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._quick = Pool(2, QThread.Priority.InheritPriority)
        self._long = Pool(2, QThread.Priority.LowPriority)
        self._chores = Pool(1, QThread.Priority.LowPriority)
        self._pending: list[_Request] = []
        self._ended: SimpleQueue[_Request] = SimpleQueue()
        self._arrived.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        self._ticker = QTimer(self, interval=_PROGRESS_INTERVAL_MS)
        self._ticker.timeout.connect(self._tick)
        self._held: list[tuple[Pool, _Request]] = []
        # A timer of no length fires when the painting that is due has been done.
        self._painted = QTimer(self, singleShot=True, interval=0)
        self._painted.timeout.connect(self._release)

    @property
    def running(self) -> list[Job]:
        return [request.job for request in self._pending if request.job]

    @property
    def idle(self) -> bool:
        return not self._pending

    def read(
        self,
        owner: QObject,
        work: Callable[[], T],
        done: Callable[[T], object],
        *,
        key: str = "",
        failed: Failed | None = None,
        after_painting: bool = False,
    ) -> None:
        """Fetch something for `owner`. A later read with the same owner and key replaces this one.

        Nothing is delivered once the owner is deleted or the project closed. A worker slows
        painting, with which it shares Python's lock, so what only refreshes a view should wait.
        """
        self.forget(owner, key)
        request = _Request(work, done, failed, owner, key=(id(owner), key))
        self._submit(self._quick, request, after_painting=after_painting)

    def forget(self, owner: QObject, key: str = "") -> None:
        """Drop a read that has not been delivered yet."""
        for request in self._pending:
            if request.key == (id(owner), key):
                request.wanted = False

    def start(
        self,
        title: str,
        work: Callable[[Progress], T],
        done: Callable[[T], object] | None = None,
        *,
        owner: QObject | None = None,
        failed: Failed | None = None,
    ) -> Job:
        """Run a long job, shown in the status bar. It outlives `owner`; its callbacks do not."""
        job = Job(title, self)

        def run() -> T:
            job.report(0.0)
            return work(job.report)

        self._submit(self._long, _Request(run, done, failed, owner, job))
        self._ticker.start()
        self.started.emit(job)
        return job

    def chore(
        self,
        work: Callable[[], T],
        done: Callable[[T], object] | None = None,
        *,
        failed: Failed | None = None,
    ) -> None:
        """Run housekeeping that nobody waits for, such as warming a cache, one task at a time."""
        self._submit(self._chores, _Request(work, done, failed, None), after_painting=True)

    def cancel_running(self) -> None:
        for job in self.running:
            job.cancel()

    def abandon(self) -> None:
        """Cancel everything and deliver none of it. `idle` tells when the workers have stopped."""
        for request in self._pending:
            request.wanted = False
            if request.job:
                request.job.cancel()

    def stop(self) -> None:
        """Abandon everything and wait for the workers."""
        self.abandon()
        self._release()
        for pool in (self._quick, self._long, self._chores):
            pool.drain()
        while not self._ended.empty():
            self._deliver()

    def _submit(self, pool: Pool, request: _Request, *, after_painting: bool = False) -> None:
        self._pending.append(request)
        if after_painting:
            self._held.append((pool, request))
            self._painted.start()
        else:
            pool.submit(partial(self._run, request))

    def _release(self) -> None:
        held, self._held = self._held, []
        for pool, request in held:
            pool.submit(partial(self._run, request))

    def _run(self, request: _Request) -> None:
        try:
            if request.wanted:
                request.result = request.work()
        except BaseException as error:
            request.error = error
        self._ended.put(request)
        self._arrived.emit()

    def _deliver(self) -> None:
        if self._ended.empty():
            return
        request = self._ended.get()
        self._pending.remove(request)
        if request.job:
            request.job.running = False
        try:
            if request.wanted and request.job:
                self.ending.emit()
            if request.wanted:
                self._conclude(request)
        finally:
            # The worker may hold the request a moment longer, and must not be the one to free
            # a widget that a callback refers to.
            request.owner = request.done = request.failed = request.result = request.error = None
            request.work = lambda: None
            if request.job:
                request.job.finished.emit()
                request.job.deleteLater()

    def _conclude(self, request: _Request) -> None:
        alive = request.owner is None or isValid(request.owner)
        if request.error is None:
            if alive and request.done:
                request.done(request.result)
        elif isinstance(request.error, Cancelled):
            if request.job:
                self.cancelled.emit(request.job)
        elif not isinstance(request.error, DuiyiError):
            raise request.error
        elif alive and request.failed:
            request.failed(request.error)
        elif alive or request.job:
            self.failed.emit(str(request.error))

    def _tick(self) -> None:
        if not self.running:
            self._ticker.stop()
        for job in self.running:
            job.progressed.emit(float(job.share))
