"""How quickly the window answers on a whole book.

    python -m benchmarks.speed.window [PROJECT] [--skip-analysis]

Without PROJECT, one is built from $DUIYI_DATA/scale/shiji.tsv. A project that is given is copied
first, and stays as it is. The window needs a display: use xvfb-run on a server.
"""

import argparse
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from pathlib import Path

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from duiyi.core.importing import read_documents
from duiyi.core.project import Project
from duiyi.core.tuning import tune_process
from duiyi.gui import preferences
from duiyi.gui.analysing import start_analysis
from duiyi.gui.review.term_filter import Order
from duiyi.gui.review.workspace import ReviewWorkspace
from duiyi.gui.session import Session
from duiyi.gui.settings import Settings
from duiyi.gui.shell.collecting import CollectionTimer
from duiyi.gui.shell.main_window import MainWindow

KEY_TARGET_MS = 50
STALL_TARGET_MS = 100
PRESSES = 100
TICK_MS = 5

# The real start-up, ended as soon as the window has been painted.
FIRST_WINDOW = """
import os
from duiyi.gui.shell.main_window import MainWindow
MainWindow.paintEvent = lambda *_: os._exit(0)
from duiyi.gui.app import launch
launch(None)
"""


def main() -> None:
    tune_process()
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("project", nargs="?", type=Path)
    parser.add_argument("--skip-analysis", action="store_true", help="PROJECT is analysed already")
    arguments = parser.parse_args()
    if arguments.skip_analysis and not arguments.project:
        parser.error("--skip-analysis needs a PROJECT")
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["DUIYI_HOME"] = scratch
        path = Path(scratch, "Speed.duiyi")
        if arguments.project:
            shutil.copy(arguments.project, path)
        else:
            build(path)
        print(f"{'Milliseconds':<44}{'runs':>6}{'median':>8}{'95%':>7}{'worst':>7}{'target':>8}")
        report("Start to first window", [first_window() for _ in range(3)])
        measure(path, analyse=not arguments.skip_analysis)


def build(path: Path) -> None:
    data = os.environ.get("DUIYI_DATA") or sys.exit("Set DUIYI_DATA, or name a project.")
    with Project.create(path) as project:
        project.importer.add_documents(read_documents([Path(data, "scale", "shiji.tsv")]).documents)


def first_window() -> float:
    return timed(partial(subprocess.run, [sys.executable, "-c", FIRST_WINDOW], check=True))


def measure(path: Path, *, analyse: bool) -> None:
    application = QApplication([])
    settings = Settings(path.with_name("settings.json"))
    preferences.apply_look(settings)
    window = MainWindow(session := Session(settings))
    collecting = CollectionTimer(session.jobs)
    try:
        window.resize(1280, 800)
        window.show()
        window.activateWindow()
        session.open(path)
        settle(session)
        review = window.workspaces.visit("review")
        assert isinstance(review, ReviewWorkspace)
        settle(session)
        if analyse:
            gaps = stalls(session, partial(start_analysis, session))
            report("Event-loop gap during an analysis", gaps, STALL_TARGET_MS)
        measure_review(review)
    finally:
        window.shut_down()
        collecting.stop()
        application.quit()


def measure_review(review: ReviewWorkspace) -> None:
    if len(review.terms.listed) <= 2 * PRESSES:
        sys.exit(f"The project needs over {2 * PRESSES} terms.")
    for order, label in ((Order.RANK, "by rank"), (Order.FREQUENCY, "commonest")):
        review.terms.filters.order.set_value(order)
        settle(review.session)
        for key, name in ((Qt.Key.Key_J, "Change of term"), (Qt.Key.Key_A, "Decision")):
            review.terms.list.set_current_row(0)
            settle(review.session)
            times = [press(review, key) for _ in range(PRESSES)]
            report(f"{name}, {label}", [one[0] for one in times], KEY_TARGET_MS)
            report("  of processor time", [one[1] for one in times])
            report("  until all counting has ended", [one[2] for one in times])


def press(review: ReviewWorkspace, key: Qt.Key) -> tuple[float, float, float]:
    """Wall and processor time until the next equivalent and its passages are painted.

    Then the wall time until the workers have counted this term, and the next one in advance.
    """
    before = (review.place.term, review.place.candidate)
    wall, processor = time.perf_counter(), time.process_time()
    QTest.keyClick(review.table, key)
    assert (review.place.term, review.place.candidate) != before, "the key did nothing"
    wait_until(lambda: not review.evidence.loading)
    taken = (time.perf_counter() - wall) * 1000, (time.process_time() - processor) * 1000
    settle(review.session)
    return *taken, (time.perf_counter() - wall) * 1000


def stalls(session: Session, start: Callable[[], object]) -> list[float]:
    """The gaps between the ticks of a fast timer, from `start` until all work has ended."""
    ticks = [time.perf_counter()]
    timer = QTimer(interval=TICK_MS, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start()
    start()
    settle(session)
    timer.stop()
    ticks.append(time.perf_counter())
    return [(later - earlier) * 1000 for earlier, later in pairwise(ticks)]


def settle(session: Session) -> None:
    wait_until(lambda: session.jobs.idle)


def wait_until(reached: Callable[[], bool]) -> None:
    """Run the event loop until then, and paint what is due."""
    QApplication.processEvents()
    while not reached():
        loop = QEventLoop()
        QTimer.singleShot(1, loop.quit)
        loop.exec()
    QApplication.processEvents()


def timed(work: Callable[[], object]) -> float:
    started = time.perf_counter()
    work()
    return (time.perf_counter() - started) * 1000


def report(name: str, times: Sequence[float], target: int | None = None) -> None:
    ordered = sorted(times)
    median, high, worst = statistics.median(ordered), ordered[len(times) * 95 // 100], ordered[-1]
    verdict = f"{target:>8}  over it: {sum(one > target for one in times)}" if target else ""
    print(f"{name:<44}{len(times):>6}{median:>8.0f}{high:>7.0f}{worst:>7.0f}{verdict}", flush=True)


if __name__ == "__main__":
    main()
