import threading
import time

import pytest

from duiyi.core.errors import Cancelled
from duiyi.core.progress import no_progress
from duiyi.core.threads import side_by_side


def until_stopped(started, ended):
    def job(progress):
        started.set()
        try:
            for _ in range(5000):
                progress(0.5)
                time.sleep(0.001)
        except Cancelled:
            ended.append("stopped")
            raise

    return job


def test_results_keep_the_order_of_the_jobs_whichever_ends_first():
    second_done = threading.Event()

    def second(_progress):
        second_done.set()
        return "second"

    jobs = [lambda _: second_done.wait(5) and "first", second]
    assert side_by_side(jobs, no_progress) == ["first", "second"]
    assert side_by_side([], no_progress) == []


def test_progress_rises_to_one_on_the_calling_thread():
    heard = []

    def job(progress):
        for share in (0.8, 0.1):
            progress(share)
            time.sleep(0.12)

    side_by_side([job] * 2, lambda share: heard.append((share, threading.current_thread())))
    shares, threads = zip(*heard, strict=True)
    assert list(shares) == sorted(shares)
    assert shares[-1] == 1
    assert set(threads) == {threading.current_thread()}


def test_cancelling_stops_the_running_jobs_and_starts_no_more():
    one, two, three, ended = threading.Event(), threading.Event(), threading.Event(), []
    before = threading.active_count()

    def cancel(_share):
        if one.is_set() and two.is_set():
            raise Cancelled

    with pytest.raises(Cancelled):
        side_by_side([until_stopped(started, ended) for started in (one, two, three)], cancel)
    assert ended == ["stopped", "stopped"]
    assert not three.is_set()
    assert threading.active_count() == before


def test_a_failure_is_raised_as_it_is_and_stops_the_other_job():
    started, ended = threading.Event(), []

    def fail(_progress):
        started.wait(5)
        raise MemoryError

    with pytest.raises(MemoryError):
        side_by_side([until_stopped(started, ended), fail], no_progress)
    assert ended == ["stopped"]
