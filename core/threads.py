"""Independent jobs on two threads, which pays because numpy works without the GIL."""

from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_EXCEPTION, ThreadPoolExecutor, wait
from functools import partial
from threading import Event
from typing import TypeVar

from duiyi.core.errors import Cancelled
from duiyi.core.progress import Progress

T = TypeVar("T")

# More would mostly wait for the GIL, and each holds its own arrays.
_THREADS = 2
_REPORT_SECONDS = 0.05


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
    with ThreadPoolExecutor(_THREADS) as pool:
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
