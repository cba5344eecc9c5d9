"""Fit the weights of the default regional method, and score it on what was left out.

    DUIYI_DATA=FOLDER python -m benchmarks.fit.regional [--ablate] [--write]

The weights are fitted to the software gold, in both directions and at four sizes of corpus, so that
they suit small corpora too. Each half of its terms is scored with weights fitted to the other. The
law set is never fitted. Shortlists and fed-back pairs are those of the shipped weights.

`--ablate` refits without each feature, and tests on those halves and on law.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.special import softmax

from benchmarks.corpora.tables import data_folder, read_gold
from benchmarks.fit.conditional_logit import Case, Trial, fit, print_ablation, write_weights
from duiyi.core.arrays import Floats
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
PENALTY = 0.5
NAMES = (*MODEL.features, NONE_RIGHT)


class Example(NamedTuple):
    """`replaced` is the share of the term's uses that the other region puts in other words."""

    odd: bool
    run: tuple[int, bool]
    case: Case
    replaced: float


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
            possible = last.possible[row]
            case = with_none_right(Case(values[possible], right[possible]))
            yield Example(number % 2 == 1, (every, reverse), case, last.replaced[row])


def with_none_right(case: Case) -> Case:
    """With one more choice, that none is right, which alone has the last feature."""
    values = np.pad(case.values, (0, 1))
    values[-1, -1] = 1
    return Case(values, np.append(case.right, not case.right.any()))


def to_fit(found: list[Example]) -> list[Case]:
    """Whole corpora are the usual job, and count double."""
    return [each.case for each in found] + [each.case for each in found if each.run[0] == 1]


def by_term(found: list[Example]) -> list[tuple[list[Case], list[Example]]]:
    """For each half of the terms, the other half to fit and its own examples."""
    halves = [[each for each in found if each.odd == odd] for odd in (False, True)]
    return list(zip(map(to_fit, halves[::-1]), halves, strict=True))


def summary(tested: list[tuple[Example, Floats]]) -> str:
    """Each example comes with the weights that score it."""
    firsts, proposals = [], []
    for example, weights in tested:
        scores = softmax(example.case.values @ weights)[:-1] * example.replaced
        best = scores.max(initial=0)
        firsts.append(best > 0 and example.case.right[scores.argmax()])
        proposals.append(is_proposed(best, best))
    first, proposed = np.array(firsts), np.array(proposals)
    return (
        f"terms={len(tested)} top1={first.mean():.3f} proposed={proposed.mean():.3f} "
        f"of_them_right={first[proposed].sum() / max(proposed.sum(), 1):.3f}"
    )


def ablate(software: list[Example], law: list[Example]) -> None:
    def trial(fitted: list[Case], tested: list[Example]) -> Trial:
        return Trial(fitted, [each.case for each in tested])

    columns = {
        "software, by term": [trial(*each) for each in by_term(software)],
        "law, left out": [trial(to_fit(software), law)],
    }
    print_ablation(NAMES, columns, PENALTY)


def main() -> None:
    folder = data_folder() / "regional"
    software = [each for run in RUNS for each in examples(folder / "software", *run)]
    law = list(examples(folder / "law", 1, False))
    weights = fit(to_fit(software), PENALTY)
    held_out = []
    for fitted, tested in by_term(software):
        others = fit(fitted, PENALTY)
        held_out += [(each, others) for each in tested]
    for every, reverse in RUNS:
        figures = summary([each for each in held_out if each[0].run == (every, reverse)])
        print(f"1/{every} to-{'mainland' if reverse else 'taiwan'}, held out by term", figures)
    print("law, left out", summary([(each, weights) for each in law]))
    if "--ablate" in sys.argv:
        ablate(software, law)
    if "--write" in sys.argv:
        write_weights(MODEL, NAMES, weights, "benchmarks/fit/regional.py")


if __name__ == "__main__":
    main()
