"""Interpreter settings that keep the window quick while Python works on other threads."""

import gc
import sys

from PySide6.QtCore import QObject, QTimer

from duiyi.gui.jobs import Jobs

# One repaint enters Python hundreds of times and waits this long for the GIL each time.
_SWITCH_INTERVAL = 0.0001
_TICK_MS = 100
_YOUNG_OBJECTS = 2_000
_TICKS_BETWEEN_FULL_COLLECTIONS = 1_200


class Responsiveness(QObject):
    """Collects garbage on the interface thread only, and in full only while no job runs.

    Left to itself, the collector would stop every thread in the middle of a job, and could destroy
    a widget from a worker, which crashes Qt.
    """

    def __init__(self, jobs: Jobs) -> None:
        super().__init__(jobs)
        self._jobs = jobs
        self._ticks = 0
        self._former_interval = sys.getswitchinterval()
        sys.setswitchinterval(_SWITCH_INTERVAL)
        gc.disable()
        self._timer = QTimer(self, interval=_TICK_MS)
        self._timer.timeout.connect(self._collect)
        self._timer.start()

    def restore(self) -> None:
        self._timer.stop()
        sys.setswitchinterval(self._former_interval)
        gc.enable()

    def _collect(self) -> None:
        self._ticks += 1
        if self._ticks >= _TICKS_BETWEEN_FULL_COLLECTIONS and self._jobs.idle:
            self._ticks = 0
            gc.collect()
        elif gc.get_count()[0] > _YOUNG_OBJECTS:
            gc.collect(1)
