import threading

import pytest
from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget
from shiboken6 import delete

from duiyi.core.errors import InputError
from duiyi.gui.jobs import Jobs


@pytest.fixture
def jobs(qapp):
    jobs = Jobs()
    yield jobs
    jobs.stop()


def refuse(*_):
    raise InputError("a.txt: it is empty.")


def test_work_runs_on_a_worker_and_its_callback_on_the_interface_thread(jobs, qtbot):
    seen = []
    jobs.start(
        "Job",
        lambda _: threading.get_ident(),
        lambda worker: seen.extend([worker, threading.get_ident()]),
    )
    qtbot.waitUntil(lambda: jobs.idle)
    assert seen[0] != seen[1] == threading.get_ident()


def test_a_later_read_replaces_an_earlier_one_with_the_same_key(jobs, qtbot):
    owner, seen = QObject(), []
    jobs.read(owner, lambda: "stale", seen.append)
    jobs.read(owner, lambda: "other", seen.append, key="other")
    jobs.read(owner, lambda: "fresh", seen.append)
    qtbot.waitUntil(lambda: jobs.idle)
    assert sorted(seen) == ["fresh", "other"]


def test_a_refresh_waits_for_the_painting_and_is_dropped_if_replaced_meanwhile(jobs, qtbot):
    events = []

    class View(QWidget):
        def paintEvent(self, _):
            events.append("painted")

    qtbot.addWidget(view := View())
    with qtbot.waitExposed(view):
        view.show()
    qtbot.waitUntil(lambda: bool(events))
    events.clear()
    for name in ("stale", "fresh"):
        jobs.read(view, lambda name=name: events.append(name), bool, after_painting=True)
    view.update()
    assert not jobs.idle
    qtbot.waitUntil(lambda: jobs.idle)
    assert events == ["painted", "fresh"]


def test_stopping_leaves_no_refresh_waiting(jobs):
    seen = []
    jobs.read(jobs, lambda: seen.append(1), bool, after_painting=True)
    jobs.stop()
    assert jobs.idle
    assert seen == []


def test_nothing_is_delivered_to_a_deleted_owner(jobs, qtbot):
    owner, seen = QObject(), []
    jobs.read(owner, lambda: 1, seen.append)
    delete(owner)
    qtbot.waitUntil(lambda: jobs.idle)
    assert seen == []


def test_reads_are_answered_while_long_jobs_fill_their_pool(jobs, qtbot, endless):
    owner, seen = QObject(), []
    for _ in range(3):
        jobs.start("Job", endless)
    jobs.read(owner, lambda: 1, seen.append)
    qtbot.waitUntil(lambda: seen == [1])
    assert len(jobs.running) == 3


def test_a_cancelled_job_finishes_without_a_result(jobs, qtbot, endless):
    seen = []
    job = jobs.start("Job", endless, seen.append)
    qtbot.waitUntil(lambda: job.share == 0.5)
    with qtbot.waitSignals([jobs.cancelled, job.finished], order="strict"):
        job.cancel()
    assert seen == []


def test_a_refusal_goes_to_the_callback_or_else_to_the_signal(jobs, qtbot):
    taken, left = [], []
    jobs.failed.connect(left.append)
    jobs.start("Job", refuse, failed=taken.append)
    jobs.start("Job", refuse)
    qtbot.waitUntil(lambda: jobs.idle)
    assert [str(error) for error in taken] == left == ["a.txt: it is empty."]
