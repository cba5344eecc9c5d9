"""Fit the weights of the default mining method, and report held-out accuracy.

python -m benchmarks.fit.mine [--write]
"""

import sys
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.special import logsumexp, softmax

from benchmarks.corpora import pages as mine_data
from duiyi.core.mine.collecting.page import Page
from duiyi.core.mine.pages import features, ranking
from duiyi.core.mine.pages.keywords import find_english
from duiyi.core.mine.pages.suffix_array import Flags, Floats
from duiyi.core.mine.pages.windows import Sightings, Windows, segments_around
from duiyi.core.model import Language
from duiyi.core.progress import no_progress
from duiyi.resources import resource_path

PENALTY = 0.3
FOLDS = 10


class Case(NamedTuple):
    term: str
    seen: Sightings
    names: list[str]
    values: Floats
    right: Flags


def cases(language: str, pages: tuple[Page, ...]) -> list[Case | None]:
    """None stands for a term with no candidate, which counts as a miss."""
    gold = mine_data.gold(language)
    found: list[Case | None] = []
    for term, places in find_english(pages, list(gold), no_progress).items():
        if not (segments := segments_around(pages, places, no_progress)):
            found.append(None)
            continue
        seen = features.shortlist(Windows(segments).all_sightings())
        described = features.describe(seen, term, pages, Language(language))
        texts = (seen.spellings(candidate)[0] for candidate in range(len(seen.counts)))
        right = np.array([mine_data.is_right(text, gold[term]) for text in texts])
        found.append(Case(term, seen, list(described), np.array([*described.values()]).T, right))
    return found


def fit(training: list[Case | None]) -> Floats:
    usable = [case for case in training if case and case.right.any()]
    shape = (len(usable), max(len(case.right) for case in usable))
    values = np.zeros((*shape, len(usable[0].names)))
    present, right = np.full(shape, -np.inf), np.full(shape, -np.inf)
    for row, case in enumerate(usable):
        values[row, : len(case.right)] = case.values
        present[row, : len(case.right)] = 0
        right[row, np.flatnonzero(case.right)] = 0

    def loss(weights: Floats) -> tuple[float, Floats]:
        scores = values @ weights
        cost = (logsumexp(scores + present, 1) - logsumexp(scores + right, 1)).sum()
        excess = softmax(scores + present, 1) - softmax(scores + right, 1)
        slope = np.tensordot(excess, values, 2)
        return cost + PENALTY * weights @ weights, slope + 2 * PENALTY * weights

    best = minimize(loss, np.zeros(values.shape[2]), jac=True, method="L-BFGS-B", tol=1e-6)
    return np.asarray(best.x)


def judged(tested: list[Case | None], weights: Floats) -> list[list[bool]]:
    def right(case: Case) -> list[bool]:
        scores = softmax(case.values @ weights)
        return [bool(case.right[one]) for one in ranking.best_first(case.seen, scores, 5)]

    return [right(case) if case else [] for case in tested]


def report(sets: dict[str, list[Case | None]]) -> Floats:
    everything = [case for found in sets.values() for case in found]
    weights = fit(everything)
    by_fold = [
        fit([c for found in sets.values() for at, c in enumerate(found) if at % FOLDS != fold])
        for fold in range(FOLDS)
    ]
    for language, found in sets.items():
        other = [case for name in sets if name != language for case in sets[name]]
        trials = {
            "fitted on the other language": judged(found, fit(other)),
            f"{FOLDS}-fold by term": [
                one for fold in range(FOLDS) for one in judged(found[fold::FOLDS], by_fold[fold])
            ],
            "in-sample": judged(found, weights),
        }
        for name, ranked in trials.items():
            figures = (f"top{n}={mine_data.top(ranked, n):.3f}" for n in (1, 3, 5))
            print(language, *figures, name)
    return weights


def main() -> None:
    sets = {language: cases(language, mine_data.pages(language)) for language in ("zh", "ja")}
    weights = report(sets)
    if "--write" in sys.argv:
        names = next(filter(None, sets["zh"])).names
        rows = (f"{name}\t{weight:.2f}\n" for name, weight in zip(names, weights, strict=True))
        text = "# Written by benchmarks/fit/mine.py.\n" + "".join(rows)
        resource_path(*ranking.WEIGHTS_FILE).write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main()
