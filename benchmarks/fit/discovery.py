"""Fit term discovery's weights, and measure it on each corpus when that one is left out.

    DUIYI_DATA=... python -m benchmarks.fit.discovery [--write] [--show N]

Recall is the share of the listed terms that occur twice or more which come among the first five
times that many. A kind is judged for each listed term that is a candidate.
"""

import argparse
import json
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.optimize import minimize

from benchmarks.corpora.terms import Corpus, corpora
from duiyi.core.arrays import Array
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.grams import Features
from duiyi.core.extract.discovery.model import KINDS, WEIGHTS_FILE, Model, Weights, chances, judge
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.extract.sentence_pairs import sentence_pairs
from duiyi.core.model import NO_KNOWLEDGE, Kind
from duiyi.core.progress import no_progress

# A weight is a part that all kinds share plus a part of its own, and each part is penalised.
PENALTIES = np.array([3, *[4] * len(KINDS)])
# A few hundred terms teach the kinds too little, so these weights are pulled towards 1.5, not 0.
EXPECTED = {
    Kind.PERSON: (
        *("begins surname", "ends person-end", "ends stem", "posthumous name", "fief and title"),
        *("dictionary word: lifetime", "by person-words"),
    ),
    Kind.PLACE: (
        *("ends place-end", "ends direction", "after before-place", "is state"),
        *("dictionary word: place", "by place-words", "by place-prepositions"),
    ),
    Kind.OFFICE: (
        *("ends office-end", "after before-office", "dictionary word: office", "rendering office"),
    ),
    Kind.CONCEPT: ("numbered set",),
}


class Labelled:
    """A corpus's candidates. `kinds` has a row for each, all false if the term is not listed."""

    def __init__(self, corpus: Corpus) -> None:
        index = SourceIndex([document.source for document in corpus.documents])
        pairs = sentence_pairs(corpus.documents)
        self.corpus = corpus
        self.candidates = Candidates(index, pairs, NO_KNOWLEDGE, no_progress)
        self.texts = self.candidates.grams.texts(index.text)
        self.kinds = np.array([[corpus.kinds.get(t) == kind for kind in KINDS] for t in self.texts])


def regress(features: Sequence[Features], kinds: Array) -> Weights:
    names = [*features[0], "bias"]
    table = np.hstack([np.array(list(each.values()), np.float32) for each in features])
    table = np.vstack((table, np.ones(table.shape[1], np.float32)))
    centre = np.array([[0, *(1.5 * (name in EXPECTED[k]) for k in KINDS)] for name in names])

    def loss(flat: Array) -> tuple[float, Array]:
        parts = flat.reshape(len(names), -1)
        found = chances(table.T @ (parts[:, :1] + parts[:, 1:]).astype(np.float32))
        likelihood = np.where(kinds.any(axis=1), (found * kinds).sum(axis=1), 1 - found.sum(axis=1))
        slope = table @ (found - kinds).astype(np.float32)
        penalty = (parts - centre) * PENALTIES
        penalty[-1] = 0
        slopes = np.column_stack((slope.sum(axis=1), slope)) + penalty
        return (penalty**2 / PENALTIES).sum() / 2 - np.log(likelihood + 1e-12).sum(), slopes.ravel()

    parts = minimize(loss, centre.ravel(), jac=True, method="L-BFGS-B").x.reshape(len(names), -1)
    return dict(zip(names, (parts[:, :1] + parts[:, 1:]).round(2).tolist(), strict=True))


def fit(sets: Sequence[Labelled]) -> Model:
    kinds = np.vstack([each.kinds for each in sets])
    return Model(
        regress([each.candidates.source for each in sets], kinds),
        regress([each.candidates.source | each.candidates.english for each in sets], kinds),
    )


def report(label: str, labelled: Labelled, model: Model, shown: int) -> None:
    scores, kinds = judge(labelled.candidates, model)
    ranked = [labelled.texts[at] for at in np.argsort(-scores, kind="stable")]
    wanted = labelled.corpus.repeated_terms()
    recall = len(wanted.intersection(ranked[: 5 * len(wanted)])) / len(wanted)
    right = (kinds == labelled.kinds.argmax(axis=1))[labelled.kinds.any(axis=1)].mean()
    print(f"{labelled.corpus.name}, {label}: recall={recall:.3f} kind={right:.3f}", *ranked[:shown])


def untranslated(corpus: Corpus) -> Corpus:
    return replace(corpus, documents=[replace(one, translations=()) for one in corpus.documents])


def write(model: Model) -> None:
    blocks = (
        f'"{part}": {{\n'
        + ",\n".join(f"  {json.dumps(name)}: {json.dumps(row)}" for name, row in weights.items())
        + "\n}"
        for part, weights in model._asdict().items()
    )
    WEIGHTS_FILE.write_text("{" + ",\n".join(blocks) + "}\n", encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="fit on all corpora and save")
    parser.add_argument("--show", type=int, default=0, metavar="N", help="list the first N terms")
    options = parser.parse_args()
    sets = [Labelled(corpus) for corpus in corpora()]
    for left_out in sets:
        model = fit([each for each in sets if each is not left_out])
        report("with English", left_out, model, options.show)
        report("source alone", Labelled(untranslated(left_out.corpus)), model, options.show)
    if options.write:
        write(fit(sets))


if __name__ == "__main__":
    main()
