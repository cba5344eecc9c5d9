"""How quickly Read answers on a whole book: searches, sorting, chapters and look-ups.

    python -m benchmarks.speed.search PROJECT

PROJECT is an analysed Shi Ji. It is copied first, and stays as it is. Each time runs until the
answer is painted. The window needs a display: use xvfb-run on a server.
"""

import argparse
import os
import shutil
import tempfile
import time
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QApplication

from benchmarks.speed.window import STALL_TARGET_MS, report, settle, stalls
from duiyi.core import warming
from duiyi.core.tuning import tune_process
from duiyi.gui import preferences
from duiyi.gui.read.workspace import ReadWorkspace
from duiyi.gui.session import Session
from duiyi.gui.settings import Settings
from duiyi.gui.shell.collecting import CollectionTimer
from duiyi.gui.shell.main_window import MainWindow

SEARCH_TARGET_MS = 200
ROUNDS = 3
QUERIES = {
    "Chinese": ("項羽", "项羽", "太子", "天下", "之", "王", "纚", "力拔山兮，氣蓋世"),
    "romanised": ("Xiang Yu", "Hsiang Yü", "Ch'in", "Yu", "Shi", "Ssu-ma Ch'ien", "Lü Pu-wei"),
    "English": ("emperor", "the", "Yellow Emperor", "govern*", "King Wu", "nowhere to be found"),
    "either, both": (
        "項羽|項籍|項王",
        "之|也|者",
        "項羽 范增",
        "king|emperor",
        "Xiang Yu|Liu Bang",
    ),
    "wildcards": ("立?為太子", "立*為王", "?王", "wom?n", "*ness"),
    "NEAR": ("項羽 NEAR/20 范增", "之 NEAR/5 也", "Yao NEAR/10 Shun"),
    "regular expressions": ("/[元二三]年春/", "/立.{1,3}為(太子|王)/", "/(.)\\1/", "/gover\\w+/"),
    "English names": ("Liu Bang", "Empress Lü", "Duke Huan of Qi", "Confucius"),
}


def main() -> None:
    tune_process()
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("project", type=Path)
    project = parser.parse_args().project
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["DUIYI_HOME"] = scratch
        application = QApplication([])
        settings = Settings(Path(scratch, "settings.json"))
        preferences.apply_look(settings)
        window = MainWindow(Session(settings))
        collecting = CollectionTimer(window.session.jobs)
        window.show()
        try:
            window.session.open(Path(shutil.copy(project, scratch)))
            settle(window.session)
            read = window.workspaces.current
            assert isinstance(read, ReadWorkspace)
            measure(read)
        finally:
            window.shut_down()
            collecting.stop()
            application.quit()


def measure(read: ReadWorkspace) -> None:
    session = read.session
    print(f"{'Milliseconds':<44}{'runs':>6}{'median':>8}{'95%':>7}{'worst':>7}{'target':>8}")
    gaps = stalls(session, partial(session.search, "Sima Qian"))
    report("First search, which builds the index", [sum(gaps)])
    report("  event-loop gap meanwhile", gaps, STALL_TARGET_MS)
    # The application loads these as it starts. The first search, above, went without.
    for step in warming.steps():
        step()
    for kind, queries in QUERIES.items():
        searches = [partial(session.search, query) for query in queries * ROUNDS]
        time_steps(session, f"Search, {kind}", searches, SEARCH_TARGET_MS)
    session.search("之")
    settle(session)
    sorts = [partial(sort, read, order) for order in (1, 2, 0) * ROUNDS]
    time_steps(session, "Sorting the lines of 之", sorts, SEARCH_TARGET_MS)
    chapters = [partial(read.places.show_chapter, one) for one in read.tree.order()[::-3]]
    time_steps(session, "Opening a chapter", chapters)
    time_steps(session, "Looking up a known term", selections(read, "天下"))


def sort(read: ReadWorkspace, order: int) -> None:
    read.concordance.order.setCurrentIndex(order)
    read.concordance.reload()


def selections(read: ReadWorkspace, term: str) -> Iterable[Callable[[], object]]:
    view = read.text.view
    for row in range(view.rows.count):
        if (start := view.rows.cell(row, 0).text.find(term)) >= 0:
            view.set_current_row(row)
            yield partial(view.select_span, row, 0, (start, start + len(term)))


def time_steps(
    session: Session, name: str, steps: Iterable[Callable[[], object]], target: int | None = None
) -> None:
    walls, processors = [], []
    for step in steps:
        wall, processor = time.perf_counter(), time.process_time()
        step()
        settle(session)
        walls.append((time.perf_counter() - wall) * 1000)
        processors.append((time.process_time() - processor) * 1000)
    report(name, walls, target)
    report("  of processor time", processors)


if __name__ == "__main__":
    main()
