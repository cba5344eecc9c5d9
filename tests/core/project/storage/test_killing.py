"""Kill a process at random moments. DUIYI_KILLS says how many times."""

import multiprocessing
import os
import random
import sqlite3
import time
from collections import Counter
from contextlib import closing, suppress

import busy_worker

from duiyi.core.model import Status
from duiyi.core.project import Project
from duiyi.core.project.texts import tiles

ACTIVITIES = ("import", "decide", "analyze")


def processes():
    if "forkserver" not in multiprocessing.get_all_start_methods():
        return multiprocessing.get_context("spawn")
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(
        ["duiyi.core.project.analysis", "duiyi.core.extract.ranked.method"]
    )
    return context


def messages_until_killed(path, activity, turn, chance):
    context = processes()
    ours, theirs = context.Pipe(duplex=False)
    worker = context.Process(target=busy_worker.work, args=(path, activity, turn, theirs))
    worker.start()
    theirs.close()
    # An analysis writes when it has aligned and at its end, so aim at those parts of it.
    share = chance.choice([chance.uniform(0.2, 0.3), chance.uniform(0.85, 0.97)])
    messages = [ours.recv()]
    while activity == "analyze" and messages[-1][1] < share:
        messages.append(ours.recv())
    time.sleep(chance.uniform(0, 0.02))
    assert worker.is_alive()
    worker.kill()
    worker.join()
    with suppress(EOFError, OSError):
        while True:
            messages.append(ours.recv())
    return messages


def test_no_acknowledged_work_is_lost(empty):
    empty.close()
    chance = random.Random(7)
    saved = {"decided": set(), "imported": set(), "progress": set()}
    for turn in range(int(os.environ.get("DUIYI_KILLS", "12"))):
        for kind, what in messages_until_killed(empty.path, ACTIVITIES[turn % 3], turn, chance):
            saved[kind].add(what)
        with Project.open(empty.path) as project:
            decided = {equivalent for _, equivalent in project.decisions.pairs(Status.ACCEPTED)}
            recorded = {
                verdict.equivalent
                for entry in project.history.entries(limit=10**6)
                for verdict in entry.verdicts
            }
            assert saved["decided"] <= decided == recorded
            chapters = project.texts.chapters()
            imports = Counter(chapter.title[:-1] for chapter in chapters)
            assert saved["imported"] <= imports.keys()
            assert set(imports.values()) == {2}
            for chapter in chapters:
                document = project.texts.document(chapter.id)
                assert [
                    tiles(one.links, document.source, one.text) for one in document.translations
                ] == [name not in chapter.unaligned for name in ("one", "two")]
        with closing(sqlite3.connect(empty.path)) as connection:
            assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
            halves = "SELECT term, method FROM terms EXCEPT SELECT term, method FROM candidates"
            assert connection.execute(halves).fetchall() == []
    assert saved["decided"]
