import multiprocessing
import os
import signal
import sys
import threading
import time

import pytest

from duiyi.core.errors import Cancelled
from duiyi.core.extract.forking import can_fork, in_two_processes
from duiyi.core.progress import no_progress

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Duiyi forks only on Linux")


@pytest.fixture
def taken():
    return multiprocessing.get_context("fork").Event()


def until(taken):
    """A job that keeps the parent busy until the child has taken the next."""
    return lambda _progress: taken.wait(10) and os.getpid()


def test_the_child_delivers_its_results_in_their_place(taken):
    def second(_progress):
        taken.set()
        return os.getpid()

    heard = []
    home, away, third = in_two_processes([until(taken), second, lambda _: 3], heard.append, 1)
    assert home == os.getpid() != away
    assert third == 3
    assert heard == sorted(heard) and heard[-1] > 0.3


def test_a_job_is_done_again_if_the_child_is_killed(taken):
    parent = os.getpid()

    def fatal_abroad(_progress):
        if os.getpid() != parent:
            taken.set()
            os.kill(os.getpid(), signal.SIGKILL)
        return "done"

    assert in_two_processes([until(taken), fatal_abroad], no_progress, 1) == [parent, "done"]


def test_a_failure_in_the_child_is_raised_in_the_parent(taken):
    def fail(_progress):
        taken.set()
        raise MemoryError

    with pytest.raises(MemoryError):
        in_two_processes([until(taken), fail], no_progress, 1)


def test_cancelling_leaves_no_child(taken):
    def endless(_progress):
        taken.set()
        time.sleep(60)

    def cancel(_share):
        raise Cancelled

    with pytest.raises(Cancelled):
        in_two_processes([until(taken), endless], cancel, 1)
    assert multiprocessing.active_children() == []


def test_a_process_with_another_thread_does_not_fork():
    answers = []
    thread = threading.Thread(target=lambda: answers.append(can_fork()))
    thread.start()
    thread.join()
    assert answers == [False]
