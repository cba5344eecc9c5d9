"""Independent jobs in two processes, for work that holds the GIL too much to share it."""

import mmap
import multiprocessing
import os
import pickle
import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from typing import IO, Generic, TypeVar

import numpy as np

from duiyi.core.errors import Cancelled
from duiyi.core.progress import Progress

T = TypeVar("T")

_REPORT_SECONDS = 0.05


def can_fork() -> bool:
    """Another thread's locks would stay locked in the child, and macOS's libraries forbid it."""
    if sys.platform != "linux":
        return False
    return threading.active_count() == 1 and len(os.sched_getaffinity(0)) > 1


def in_two_processes(
    jobs: Sequence[Callable[[Progress], T]], progress: Progress, at_home: int = 0
) -> list[T]:
    """The results of one or more jobs, in order. `progress` hears their mean share.

    The first `at_home` run in this process. The others may run in a forked child, so they must
    act through their results alone, which are pickled. Whatever the child fails to deliver, for
    any reason, is done again here.
    """
    results: dict[int, T] = {}
    queue = _Queue(jobs, at_home)
    with tempfile.TemporaryFile() as file:
        child = multiprocessing.get_context("fork").Process(
            target=_serve, args=(queue, file, os.getpid())
        )
        try:
            with suppress(OSError):
                child.start()
            for number in range(at_home):
                results[number] = queue.run(number, progress)
            for number in queue.unclaimed():
                results[number] = queue.run(number, progress)
            while child.is_alive():
                progress(queue.share())
                child.join(_REPORT_SECONDS)
        finally:
            if child.is_alive():
                child.kill()
                child.join()
        file.seek(0)
        with suppress(EOFError, pickle.UnpicklingError):
            while True:
                results.update(pickle.load(file))
    return [results[at] if at in results else queue.run(at, progress) for at in range(len(jobs))]


class _Queue(Generic[T]):
    """The jobs, with their claims and shares in memory that both processes see."""

    def __init__(self, jobs: Sequence[Callable[[Progress], T]], at_home: int) -> None:
        self._jobs = jobs
        memory = mmap.mmap(-1, 16 * len(jobs))
        self._claimed, self._shares = np.frombuffer(memory, np.float64).reshape(2, -1)
        self._claimed[:at_home] = 1

    def unclaimed(self) -> Iterator[int]:
        # Without a lock both may take one job, which wastes time but changes no result.
        for number in range(len(self._jobs)):
            if not self._claimed[number]:
                self._claimed[number] = 1
                yield number

    def run(self, number: int, progress: Progress) -> T:
        report = partial(self._report, number, progress)
        result = self._jobs[number](report)
        report(1)
        return result

    def share(self) -> float:
        return float(self._shares.mean())

    def _report(self, number: int, progress: Progress, share: float) -> None:
        self._shares[number] = max(self._shares[number], share)
        progress(self.share())


def _serve(queue: _Queue[T], file: IO[bytes], parent: int) -> None:
    def stop_if_orphaned(_share: float) -> None:
        if os.getppid() != parent:
            raise Cancelled

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # The parent repeats a job that fails, and so reports the error itself.
    with suppress(Exception):
        for number in queue.unclaimed():
            pickle.dump({number: queue.run(number, stop_if_orphaned)}, file, protocol=5)
            file.flush()
