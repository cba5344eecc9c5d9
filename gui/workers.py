"""A pool of long-lived Qt threads.

QThreadPool gives each Python task a new thread state, which would drop the thread's database
connection between one read and the next.
"""

from collections.abc import Callable
from queue import SimpleQueue

from PySide6.QtCore import QThread

_Tasks = SimpleQueue[Callable[[], None] | None]


class Pool:
    def __init__(self, size: int, priority: QThread.Priority) -> None:
        self._size = size
        self._priority = priority
        self._tasks: _Tasks = SimpleQueue()
        self._threads: list[_Worker] = []

    def submit(self, task: Callable[[], None]) -> None:
        """`task` must catch its own exceptions."""
        self._tasks.put(task)
        if len(self._threads) < self._size:
            self._threads.append(_Worker(self._tasks))
            self._threads[-1].start(self._priority)

    def drain(self) -> None:
        """Wait for every task, and end the threads. The next task starts new ones."""
        for _ in self._threads:
            self._tasks.put(None)
        for thread in self._threads:
            thread.wait()
        self._threads.clear()


class _Worker(QThread):
    def __init__(self, tasks: _Tasks) -> None:
        super().__init__()
        self._tasks = tasks
        # macOS gives a thread 512 KB, too little for Python's recursion limit.
        self.setStackSize(16 << 20)

    def run(self) -> None:
        while task := self._tasks.get():
            task()
            del task
