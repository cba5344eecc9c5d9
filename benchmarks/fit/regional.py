"""Fit the weights of the default regional method, and score it on what was left out.

    DUIYI_DATA=FOLDER python -m benchmarks.fit.regional [--ablate] [--write]

Of the software gold, the even-numbered lines are fitted and the odd-numbered lines held out. Both
directions and four sizes of corpus are used, so that the weights suit small corpora too. The law
set is never fitted. The figures per case are those of the shipped weights; the fit starts from the
pairs that they feed back.

`--ablate` refits without each feature, and tests by term (each half of the software gold with the
weights of the other) and on the corpus left out (law).
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from benchmarks.corpora.tables import data_folder, read_gold
from benchmarks.fit.conditional_logit import Case, Trial, fit, print_ablation, write_weights
from duiyi.core.languages import fold
from duiyi.core.mine.regional.choices import ITERATIONS, Method
from duiyi.core.mine.regional.corpora import Text, cut_corpora
from duiyi.core.mine.regional.entries import is_proposed
from duiyi.core.mine.regional.features import MODEL
from duiyi.core.mine.regional.matching import NONE_RIGHT, match
from duiyi.core.mine.regional.pairing import pose_task
from duiyi.core.progress import no_progress

# One line in so many is kept, and whether Taiwan terms are the ones asked.
RUNS = ((1, False), (1, True), (4, False), (4, True), (16, False), (64, False))
# On the sum of the squared weights. It is not fitted.
PENALTY = 1.0
NAMES = (*MODEL.features, NONE_RIGHT)


class Example(NamedTuple):
    """`score` and `first_is_right` are by the shipped weights."""

    held_out: bool
    every: int
    case: Case
    score: float
    first_is_right: bool


def examples(folder: Path, every: int, reverse: bool) -> Iterator[Example]:
    def lines(name: str) -> list[str]:
        return (folder / name).read_text(encoding="utf-8").splitlines()

    sides = [
        [Text(name, "\n".join(lines(name)[::every]))] for name in ("mainland.txt", "taiwan.txt")
    ]
    gold = [[fold(cell).split("|") for cell in row] for row in read_gold(folder)]
    if reverse:
        sides, gold = sides[::-1], [row[::-1] for row in gold]
    corpora = cut_corpora(sides[0], sides[1], no_progress)
    phrases, task = pose_task(corpora, [terms[0] for terms, _ in gold], None, no_progress)
    *_, last = match(corpora, phrases, task, ITERATIONS[Method.CONTEXTS], no_progress)
    ranking = last.ranking
    rows = {phrases.texts[source]: row for row, source in enumerate(ranking.sources)}
    for number, (terms, answers) in enumerate(gold):
        if (row := rows.get(terms[0])) is not None:
            right = np.array([phrases.texts[each] in answers for each in ranking.candidates[row]])
            values = np.array([each[row] for each in last.features.values()]).T
            possible, scores = last.possible[row], ranking.scores[row]
            case = with_none_right(Case(values[possible], right[possible]))
            first_is_right = (right & possible)[scores.argmax()]
            yield Example(number % 2 == 0, every, case, scores.max(), first_is_right)


def with_none_right(case: Case) -> Case:
    """With one more choice, that none is right, which alone has the last feature."""
    values = np.pad(case.values, (0, 1))
    values[-1, -1] = 1
    return Case(values, np.append(case.right, not case.right.any()))


def to_fit(found: list[Example]) -> list[Case]:
    """Whole corpora are the usual job, and count double."""
    return [each.case for each in found] + [each.case for each in found if each.every == 1]


def halves(found: list[Example]) -> tuple[list[Example], list[Example]]:
    return [each for each in found if not each.held_out], [each for each in found if each.held_out]


def summary(found: list[Example]) -> str:
    first = np.array([each.first_is_right for each in found])
    proposed = np.array([is_proposed(each.score, each.score) for each in found])
    return (
        f"terms={len(found)} top1={first.mean():.3f} proposed={proposed.mean():.3f} "
        f"of_them_right={first[proposed].sum() / max(proposed.sum(), 1):.3f}"
    )


def ablate(software: list[Example], law: list[Example]) -> None:
    def trial(fitted: list[Example], tested: list[Example]) -> Trial:
        return Trial(to_fit(fitted), [each.case for each in tested])

    fitted, held_out = halves(software)
    columns = {
        "software, by term": [trial(fitted, held_out), trial(held_out, fitted)],
        "law, left out": [trial(fitted, law)],
    }
    print_ablation(NAMES, columns, PENALTY)


def main() -> None:
    folder = data_folder() / "regional"
    software: list[Example] = []
    for every, reverse in RUNS:
        found = list(examples(folder / "software", every, reverse))
        fitted, held_out = halves(found)
        print(f"1/{every} to-{'mainland' if reverse else 'taiwan'}")
        print("  fitted  ", summary(fitted))
        print("  held out", summary(held_out), flush=True)
        software += found
    law = list(examples(folder / "law", 1, False))
    print("law", summary(law))
    if "--ablate" in sys.argv:
        ablate(software, law)
    if "--write" in sys.argv:
        weights = fit(to_fit(halves(software)[0]), PENALTY)
        write_weights(MODEL, NAMES, weights, "benchmarks/fit/regional.py")


if __name__ == "__main__":
    main()
