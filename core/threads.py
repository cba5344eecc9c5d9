"""Independent jobs on two threads, which pays because numpy works without the GIL."""

import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from contextlib import contextmanager
from functools import partial
from threading import Event
from typing import TypeVar

from duiyi.core.errors import Cancelled
from duiyi.core.progress import Progress

T = TypeVar("T")

# More would mostly wait for the GIL, and each holds its own arrays.
_THREADS = 2
_REPORT_SECONDS = 0.05
# numpy asks for the GIL back after every call, and by default would wait 5 ms for it each time.
_SWITCH_SECONDS = 0.0002


def side_by_side(jobs: Sequence[Callable[[Progress], T]], progress: Progress) -> list[T]:
    """The jobs' results, in order. `progress` hears their mean share, on the calling thread only.

    If it or a job raises, the rest stop at their next report, and none outlives the call.
    """
    shares, stopped = [0.0] * len(jobs), Event()

    def report(number: int, share: float) -> None:
        if stopped.is_set():
            raise Cancelled
        shares[number] = max(shares[number], share)

    def run(number: int) -> T:
        report(number, 0)
        result = jobs[number](partial(report, number))
        shares[number] = 1
        return result

    progress(0)
    with _quick_switching(), ThreadPoolExecutor(_THREADS) as pool:
        try:
            futures = [pool.submit(run, number) for number in range(len(jobs))]
            waiting = set(futures)
            while waiting:
                done, waiting = wait(waiting, _REPORT_SECONDS, FIRST_EXCEPTION)
                for future in done:
                    future.result()
                progress(sum(shares) / len(jobs))
        except BaseException:
            stopped.set()
            raise
    return [future.result() for future in futures]


@contextmanager
def _quick_switching() -> Iterator[None]:
    former = sys.getswitchinterval()
    if former <= _SWITCH_SECONDS:
        yield
        return
    sys.setswitchinterval(_SWITCH_SECONDS)
    try:
        yield
    finally:
        sys.setswitchinterval(former)
