"""Fit the weights of the default regional method, and score it on the terms left out.

    DUIYI_DATA=FOLDER python -m benchmarks.fit.regional [--write]

The gold's even-numbered lines are fitted and its odd-numbered lines held out. Both directions and
four sizes of corpus are used, so that the weights suit small corpora too. The figures per case
are those of the shipped weights; the fit starts from the pairs that they feed back.
"""

import os
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, special

from duiyi.core.languages import fold
from duiyi.core.mine.regional.corpora import Text, cut_corpora
from duiyi.core.mine.regional.entries import is_proposed
from duiyi.core.mine.regional.matching import NONE_RIGHT, match
from duiyi.core.mine.regional.pairing import pose_task
from duiyi.core.progress import no_progress
from duiyi.resources import resource_path

# One line in so many is kept, and whether Taiwan terms are the ones asked.
CASES = ((1, False), (1, True), (4, False), (4, True), (16, False), (64, False))
PENALTY = 2.0
Array = NDArray[Any]


class Example(NamedTuple):
    held_out: bool
    features: dict[str, Array]
    possible: Array
    right: Array
    scores: Array


def examples(folder: Path, every: int, reverse: bool) -> Iterator[Example]:
    def lines(name: str) -> list[str]:
        return (folder / name).read_text(encoding="utf-8").splitlines()

    sides = [
        [Text(name, "\n".join(lines(name)[::every]))] for name in ("mainland.txt", "taiwan.txt")
    ]
    gold = [[fold(cell).split("|") for cell in line.split("\t")] for line in lines("gold.tsv")]
    if reverse:
        sides, gold = sides[::-1], [row[::-1] for row in gold]
    corpora = cut_corpora(sides[0], sides[1], no_progress)
    phrases, task = pose_task(corpora, [terms[0] for terms, _ in gold], None, no_progress)
    *_, (ranking, shortlists) = match(corpora, phrases, task, 2, no_progress)
    rows = {phrases.texts[source]: row for row, source in enumerate(ranking.sources)}
    for number, (terms, answers) in enumerate(gold):
        if (row := rows.get(terms[0])) is not None:
            right = np.array([phrases.texts[each] in answers for each in ranking.candidates[row]])
            features = {name: values[row] for name, values in shortlists.features.items()}
            possible = shortlists.possible[row]
            yield Example(
                number % 2 == 0, features, possible, right & possible, ranking.scores[row]
            )


def fit(fitted: list[Example]) -> dict[str, float]:
    """A conditional logit over each shortlist and one more choice, that none of it is right."""
    features = np.array([list(each.features.values()) for each in fitted], float)
    possible = np.array([[*each.possible, True] for each in fitted])
    right = np.array([[*each.right, not each.right.any()] for each in fitted])

    def loss(weights: Array) -> tuple[float, Array]:
        totals = np.einsum("f,nfk->nk", weights[:-1], features)
        totals = np.column_stack([totals, np.full(len(totals), weights[-1])])
        shares = special.softmax(np.where(possible, totals, -np.inf), axis=1)
        likelihood = (shares * right).sum(axis=1, keepdims=True)
        error = shares - shares * right / likelihood
        slope = np.einsum("nk,nfk->f", error[:, :-1], features) + PENALTY * weights[:-1]
        cost = PENALTY * weights[:-1] @ weights[:-1] / 2 - np.log(likelihood).sum()
        return cost, np.append(slope, error[:, -1].sum())

    best = optimize.minimize(loss, np.zeros(features.shape[1] + 1), jac=True, method="L-BFGS-B")
    return dict(zip([*fitted[0].features, NONE_RIGHT], best.x, strict=True))


def summary(found: list[Example]) -> str:
    first = np.array([each.right[each.scores.argmax()] for each in found])
    proposed = np.array([is_proposed(each.scores.max(), each.scores.max()) for each in found])
    return (
        f"terms={len(found)} top1={first.mean():.3f} proposed={proposed.mean():.3f} "
        f"of_them_right={first[proposed].sum() / max(proposed.sum(), 1):.3f}"
    )


def main() -> None:
    folder = Path(os.environ["DUIYI_DATA"]) / "regional" / "software"
    fitted: list[Example] = []
    for every, reverse in CASES:
        found = list(examples(folder, every, reverse))
        seen = [each for each in found if not each.held_out]
        print(f"1/{every} to-{'mainland' if reverse else 'taiwan'}")
        print("  fitted  ", summary(seen))
        print("  held out", summary([each for each in found if each.held_out]), flush=True)
        # Whole corpora are the usual job, and count double.
        fitted += seen * (2 if every == 1 else 1)
    table = "".join(f"{name}\t{weight:.2f}\n" for name, weight in fit(fitted).items())
    print(table, end="")
    if "--write" in sys.argv[1:]:
        resource_path("tables", "regional-weights.tsv").write_text(table, encoding="utf-8")


if __name__ == "__main__":
    main()
