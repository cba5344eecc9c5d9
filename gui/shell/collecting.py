"""When the window collects garbage: on the interface thread, and in full only while no job runs."""

from PySide6.QtCore import QObject, QTimer

from duiyi.core.tuning import ManualCollector
from duiyi.gui.jobs import Jobs

_TICK_MS = 100
_TICKS_BETWEEN_FULL_COLLECTIONS = 1_200


class CollectionTimer(QObject):
    def __init__(self, jobs: Jobs) -> None:
        super().__init__(jobs)
        self._jobs = jobs
        self._ticks = 0
        self._collector = ManualCollector()
        self._timer = QTimer(self, interval=_TICK_MS)
        self._timer.timeout.connect(self._tick)
        self._timer.start()

    def stop(self) -> None:
        self._timer.stop()
        self._collector.restore()

    def _tick(self) -> None:
        self._ticks += 1
        full = self._ticks >= _TICKS_BETWEEN_FULL_COLLECTIONS and self._jobs.idle
        if full:
            self._ticks = 0
        if full or self._jobs.running:
            self._collector.collect(full=full)
        else:
            # Browsing makes little garbage, but a common term's tally takes frames to read through.
            self._collector.defer()
