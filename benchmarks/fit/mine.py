"""Fit the weights of the default mining method, and report held-out accuracy.

    DUIYI_DATA=FOLDER python -m benchmarks.fit.mine [--ablate] [--write]

`--ablate` refits without each feature, and tests on each corpus left out, and by term. The gold
has only terms that some page annotates, so it also tests by term with the clear annotations
(brackets, key words and tables) hidden.
"""

import sys
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import softmax

from benchmarks.corpora import pages as mine_data
from benchmarks.fit.conditional_logit import Case, Trial, fit, print_ablation, write_weights
from duiyi.core.arrays import Floats
from duiyi.core.mine.collecting.page import Page
from duiyi.core.mine.pages import ranking
from duiyi.core.mine.pages.annotations import Form
from duiyi.core.mine.pages.directions import DIRECTIONS, Candidates, Direction
from duiyi.core.mine.pages.features import MODEL, Evidence, shortlist
from duiyi.core.mine.pages.places import find_places
from duiyi.core.mine.pages.windows import Segment, Sightings, Windows, segments_around
from duiyi.core.progress import no_progress

# On the sum of the squared weights. It is not fitted.
PENALTY = 0.3
FOLDS = 10


class Example(NamedTuple):
    seen: Sightings
    case: Case


Examples = list[Example | None]
"""One for each term. None stands for a term with no candidate, which counts as a miss."""


def examples(direction: Direction, pages: Sequence[Page], hide_clear: bool = False) -> Examples:
    gold, language = mine_data.gold(direction.equivalent_language), direction.term_language
    found: Examples = []
    for term, places in find_places(pages, list(gold), language, no_progress).items():
        segments = segments_around(pages, places, language, no_progress)
        if not (segments := without_clear(segments) if hide_clear else segments):
            found.append(None)
            continue
        seen = shortlist(Windows(segments).all_sightings())
        described = MODEL.describe(Evidence(seen, term, pages, direction))
        texts = (seen.spellings(candidate)[0] for candidate in range(len(seen.counts)))
        right = np.array([mine_data.is_right(text, gold[term]) for text in texts])
        found.append(Example(seen, Case(np.array([*described.values()], float).T, right)))
    return found


def without_clear(segments: list[Segment]) -> list[Segment]:
    clear = {one.place for one in segments if one.annotation and one.annotation.form <= Form.TABLE}
    return [one for one in segments if one.place not in clear]


def cases(found: Examples) -> list[Case]:
    return [example.case for example in found if example]


def other_corpora(sets: dict[str, Examples], name: str) -> list[Case]:
    return cases([one for other in sets if other != name for one in sets[other]])


def other_folds(sets: dict[str, Examples], fold: int) -> list[Case]:
    numbered = (pair for found in sets.values() for pair in enumerate(found))
    return cases([one for at, one in numbered if at % FOLDS != fold])


def judged(tested: Examples, weights: Floats) -> list[list[bool]]:
    def right(seen: Sightings, case: Case) -> list[bool]:
        scores = softmax(case.values @ weights)
        return [bool(case.right[one]) for one in ranking.best_first(seen, scores, 5)]

    return [right(*example) if example else [] for example in tested]


def report(sets: dict[str, Examples], weights: Floats) -> None:
    by_fold = [fit(other_folds(sets, fold), PENALTY) for fold in range(FOLDS)]
    for language, found in sets.items():
        trials = {
            "fitted on the other language": judged(
                found, fit(other_corpora(sets, language), PENALTY)
            ),
            f"{FOLDS}-fold by term": [
                one for fold in range(FOLDS) for one in judged(found[fold::FOLDS], by_fold[fold])
            ],
            "in-sample": judged(found, weights),
        }
        for name, ranked in trials.items():
            figures = (f"top{n}={mine_data.top(ranked, n):.3f}" for n in (1, 3, 5))
            print(language, *figures, name)


def ablate(sets: dict[str, Examples], unclear: dict[str, Examples]) -> None:
    def by_term(tested: dict[str, Examples]) -> list[Trial]:
        return [
            Trial(
                other_folds(sets, fold),
                cases([one for found in tested.values() for one in found[fold::FOLDS]]),
            )
            for fold in range(FOLDS)
        ]

    columns = {
        f"{name}, left out": [Trial(other_corpora(sets, name), cases(found))]
        for name, found in sets.items()
    }
    columns |= {"by term": by_term(sets), "clear annotations hidden": by_term(unclear)}
    print_ablation(list(MODEL.features), columns, PENALTY)


def main() -> None:
    sets, unclear = {}, {}
    for direction in DIRECTIONS:
        if direction.candidates is Candidates.SUBSTRINGS:
            language = direction.equivalent_language
            pages = mine_data.pages(language)
            sets[language] = examples(direction, pages)
            if "--ablate" in sys.argv:
                unclear[language] = examples(direction, pages, hide_clear=True)
    weights = fit(cases([one for found in sets.values() for one in found]), PENALTY)
    report(sets, weights)
    if "--ablate" in sys.argv:
        ablate(sets, unclear)
    if "--write" in sys.argv:
        write_weights(MODEL, list(MODEL.features), weights, "benchmarks/fit/mine.py")


if __name__ == "__main__":
    main()
