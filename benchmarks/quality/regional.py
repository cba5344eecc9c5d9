"""Score the regional methods, and time the default against the published one.

DUIYI_DATA=FOLDER python -m benchmarks.quality.regional [quality|speed]
"""

import resource
import sys
import threading
import time
from dataclasses import replace
from itertools import pairwise

import numpy as np

from benchmarks.corpora.tables import data_folder, read_gold
from duiyi.core.languages import fold
from duiyi.core.mine.regional import Direction, Method, Settings, SubModel
from duiyi.core.mine.regional.corpora import Corpora, cut_corpora
from duiyi.core.mine.regional.files import read_corpus
from duiyi.core.mine.regional.pairing import Text, pair_terms, pose_task, rank
from duiyi.core.progress import no_progress

Gold = dict[str, set[str]]


def accuracy(corpora: Corpora, gold: Gold, closed: bool, settings: Settings) -> str:
    """Top 1 at each iteration."""
    targets = sorted(set().union(*gold.values())) if closed else None
    phrases, task = pose_task(corpora, list(gold), targets, no_progress)
    figures = []
    for each in rank(corpora, phrases, task, settings, no_progress):
        best = each.candidates[np.arange(len(each.sources)), each.scores.argmax(axis=1)]
        pairs = zip(each.sources, best, strict=True)
        right = sum(phrases.texts[t] in gold.get(phrases.texts[s], ()) for s, t in pairs)
        figures.append(f"{right / len(gold):.3f}")
    return " ".join(figures)


def quality(mainland: list[Text], taiwan: list[Text], gold: Gold) -> None:
    inverse: Gold = {}
    for term, answers in gold.items():
        for answer in answers:
            inverse.setdefault(answer, set()).add(term)
    forward = cut_corpora(mainland, taiwan, no_progress), gold
    backward = cut_corpora(taiwan, mainland, no_progress), inverse
    for model in SubModel:
        settings = Settings(Method.EM, sub_model=model)
        for direction in Direction:
            case = backward if direction == Direction.TO_MAINLAND else forward
            found = accuracy(*case, True, replace(settings, direction=direction))
            print("em", model, direction, "closed", found)
        print("em", model, "to-taiwan open", accuracy(*forward, False, settings), flush=True)
    for closed in (False, True):
        print("contexts", "closed" if closed else "open", accuracy(*forward, closed, Settings()))
    entries = pair_terms(mainland, taiwan).entries
    first = {fold(each.term.text): fold(each.equivalents[0].text) for each in entries}
    right = sum(first.get(term) in answers for term, answers in gold.items())
    print(f"no list: {len(first)} terms, {len(first.keys() & gold.keys())} gold, {right} right")


def speed(mainland: list[Text], taiwan: list[Text], gold: Gold) -> None:
    """On a worker thread, while the main thread sees how long it is kept waiting."""
    seconds = {}
    for method in (Method.EM, Method.CONTEXTS):
        calls, ticks, start = [], [], time.process_time()
        job = (mainland, taiwan, list(gold), None, Settings(method))
        worker = threading.Thread(
            target=pair_terms,
            args=(*job, lambda _, calls=calls: calls.append(time.thread_time())),
        )
        worker.start()
        while worker.is_alive():
            ticks.append(time.process_time())
            time.sleep(0.005)
        seconds[method] = time.process_time() - start
        stall, silence = (max(b - a for a, b in pairwise(each)) for each in (ticks, calls))
        peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        print(
            f"{method}: cpu={seconds[method]:.1f}s ({seconds[method] / seconds[Method.EM]:.1f}x em)"
            f" peak={peak:.0f}MB longest_stall={stall:.3f}s longest_without_progress={silence:.2f}s"
        )


def main() -> None:
    folder = data_folder() / "regional" / "software"
    gold = {fold(term): set(fold(answers).split("|")) for term, answers in read_gold(folder)}
    mainland, taiwan = (read_corpus(folder / name)[0] for name in ("mainland.txt", "taiwan.txt"))
    for job in (speed, quality):
        if sys.argv[1:] in ([], [job.__name__]):
            job(mainland, taiwan, gold)


if __name__ == "__main__":
    main()
