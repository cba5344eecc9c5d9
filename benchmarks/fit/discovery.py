"""Fit term discovery's weights, and measure it on each corpus when that one is left out.

    DUIYI_DATA=... python -m benchmarks.fit.discovery [--write] [--ablate] [--show N]

Recall is the share of the listed terms that occur twice or more which come among the first five
times that many. A kind is judged for each listed term that is a candidate. Corpora that share
part of their source are left out together.
"""

import argparse
import json
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from benchmarks.corpora.terms import Corpus, corpora
from benchmarks.fit.preconditioned import minimise
from duiyi.core.arrays import Array
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.features import source_features, translation_features
from duiyi.core.extract.discovery.scoring import (
    KINDS,
    WEIGHTS_FILE,
    Model,
    Weights,
    judge,
    probabilities,
)
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.languages import HAN_RUN
from duiyi.core.model import NO_KNOWLEDGE, Kind
from duiyi.core.progress import no_progress

# It lists everyday words that a translation replaces, and fitting on it lowers the others' recall.
NOT_TERMS = ["modern"]
# The Gaussian prior of a feature's weights: a part that all kinds share, and a part of each kind's
# own. The variances were set by trial, on the held-out figures.
PRIOR_PRECISION = np.linalg.inv(1 / 3 + np.eye(len(KINDS)) / 8)
# A few hundred terms teach the kinds too little, so these weights are pulled towards 1.5, not 0.
EXPECTED_WEIGHT = 1.5
EXPECTED = {
    Kind.PERSON: (
        "starts with surname",
        "ends with person suffix",
        "ends with heavenly stem",
        "posthumous name",
        "fief and title",
        "word is dated",
        "spelt beside a title",
    ),
    Kind.PLACE: (
        "ends with place suffix",
        "ends with direction",
        "follows place verb",
        "is state",
        "word is a place",
        "spelt beside a place word",
    ),
    Kind.OFFICE: (
        "ends with office suffix",
        "follows verb of appointment",
        "word is an office",
        "rendered by an office",
    ),
    Kind.CONCEPT: ("numbered set",),
}
# Two corpora overlap if they share a tenth of their clauses that are too long to recur by chance.
_SHARED_CLAUSE = 8
_SHARED_SHARE = 0.1


class Labelled:
    """A corpus's candidates. `kinds` has a column for each, all false if it is not listed."""

    def __init__(self, corpus: Corpus) -> None:
        index = SourceIndex([document.source for document in corpus.documents])
        self.corpus = corpus
        self.candidates = Candidates(corpus.documents, index, NO_KNOWLEDGE, no_progress)
        self.texts = self.candidates.grams.texts(index.text)
        self.kinds = np.array([[corpus.kinds.get(t) == kind for t in self.texts] for kind in KINDS])
        self._clauses = {run for run in HAN_RUN.findall(index.folded) if len(run) >= _SHARED_CLAUSE}

    def overlaps(self, other: "Labelled") -> bool:
        fewer = min(len(self._clauses), len(other._clauses))
        return len(self._clauses & other._clauses) >= _SHARED_SHARE * fewer


class Examples:
    """What one regression learns from. With `translated`, only what a cased translation covers.

    Weights are a matrix with a row for each of `names` and a column for each kind.
    """

    def __init__(self, sets: Sequence[Labelled], translated: bool) -> None:
        values, kinds, counts = [], [], []
        for each in sets:
            features = list(source_features(each.candidates))
            features += translation_features(each.candidates) if translated else ()
            used = (each.candidates.trust > 0) | (not translated)
            values.append(np.array([*(f.values[used] for f in features), used[used]], np.float32))
            kinds.append(each.kinds[:, used])
            # A passage that is in several corpora counts once in all.
            counts.append(np.full(used.sum(), 1 / sum(map(each.overlaps, sets))))
        self.meanings = {feature.name: feature.meaning for feature in features}
        self.names = [*self.meanings, "bias"]
        self._values, self._kinds = np.hstack(values), np.hstack(kinds)
        self._counts = np.hstack(counts).astype(np.float32)
        expected = [[name in EXPECTED[kind] for kind in KINDS] for name in self.names]
        self._prior_mean = EXPECTED_WEIGHT * np.array(expected)
        self._penalised = np.array([name != "bias" for name in self.names])

    def log_loss(self, weights: Array) -> tuple[float, Array]:
        """In nats over all examples, and its gradient."""
        odds = (weights.T.astype(np.float32) @ self._values).astype(np.float64)
        losses = np.log1p(np.exp(odds).sum(axis=0)) - (odds * self._kinds).sum(axis=0)
        errors = (probabilities(odds) - self._kinds) * self._counts
        return losses @ self._counts, self._values @ errors.T.astype(np.float32)

    @cached_property
    def weights(self) -> Array:
        start = self._prior_mean.copy()
        start[-1] = np.log((self._kinds.sum(axis=1) + 1) / (self._kinds.shape[1] + 1))
        return self._minimise(start, self._hessian(start), ())

    def weights_without(self, names: Collection[str]) -> Array:
        return self._minimise(self.weights, self._final_hessian, names)

    def by_name(self, weights: Array) -> Weights:
        return dict(zip(self.names, weights.round(2).tolist(), strict=True))

    @cached_property
    def _final_hessian(self) -> Array:
        return self._hessian(self.weights)

    def _hessian(self, weights: Array) -> Array:
        """Of the penalised loss, with the weights flattened."""
        found = probabilities(weights.T @ self._values).astype(np.float32)
        hessian = np.kron(np.diag(self._penalised), PRIOR_PRECISION) + 1e-6 * np.eye(weights.size)
        for one, other in np.ndindex(PRIOR_PRECISION.shape):
            curvature = self._counts * found[one] * ((one == other) - found[other])
            block = (self._values * curvature) @ self._values.T
            hessian[one :: len(KINDS), other :: len(KINDS)] += block
        return hessian

    def _minimise(self, start: Array, hessian: Array, without: Collection[str]) -> Array:
        free = np.repeat([name not in without for name in self.names], len(KINDS))

        def weights_of(values: Array) -> Array:
            weights = np.zeros(start.size)
            weights[free] = values
            return weights.reshape(start.shape)

        def penalised(values: Array) -> tuple[float, Array]:
            weights = weights_of(values)
            loss, gradient = self.log_loss(weights)
            offset = (weights - self._prior_mean) * self._penalised[:, None]
            pull = offset @ PRIOR_PRECISION
            return loss + (offset * pull).sum() / 2, (gradient + pull).ravel()[free]

        best = minimise(penalised, start.ravel()[free], hessian[np.ix_(free, free)], gtol=0.01)
        return weights_of(best)


def folds(sets: Sequence[Labelled]) -> list[tuple[list[Labelled], list[Labelled]]]:
    """The corpora to fit on, and those left out."""
    groups = dict.fromkeys(tuple(filter(each.overlaps, sets)) for each in sets)
    return [([each for each in sets if each not in group], list(group)) for group in groups]


def fit(sets: Sequence[Labelled]) -> Model:
    both = Examples(sets, translated=False), Examples(sets, translated=True)
    return Model(*(examples.by_name(examples.weights) for examples in both))


def report(label: str, labelled: Labelled, model: Model, shown: int) -> None:
    scores, kinds = judge(labelled.candidates, model, no_progress)
    ranked = [labelled.texts[at] for at in np.argsort(-scores, kind="stable")]
    wanted = labelled.corpus.repeated_terms()
    recall = len(wanted.intersection(ranked[: 5 * len(wanted)])) / len(wanted)
    right = (kinds == labelled.kinds.argmax(axis=0))[labelled.kinds.any(axis=0)].mean()
    print(f"{labelled.corpus.name}, {label}: recall={recall:.3f} kind={right:.3f}", *ranked[:shown])


def ablate(sets: Sequence[Labelled]) -> None:
    """Print how far the held-out log loss of each regression rises without each feature."""
    rises: dict[tuple[str, str], list[float]] = {}
    for translated in False, True:
        for fitted, left_out in folds(sets):
            training, test = Examples(fitted, translated), Examples(left_out, translated)
            loss = test.log_loss(training.weights)[0]
            for name, meaning in training.meanings.items():
                rise = test.log_loss(training.weights_without({name}))[0] - loss
                rises.setdefault((name, meaning), [0, 0])[translated] += rise
    print("source\ttranslated\tfeature\tmeaning")
    for feature, both in sorted(rises.items(), key=lambda item: sum(item[1])):
        print(*(f"{rise:.1f}" for rise in both), *feature, sep="\t")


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
    parser.add_argument("--ablate", action="store_true", help="measure each feature's worth")
    parser.add_argument("--show", type=int, default=0, metavar="N", help="list the first N terms")
    parser.add_argument("--without", nargs="*", default=NOT_TERMS, help="corpora to ignore")
    options = parser.parse_args()
    sets = [Labelled(corpus) for corpus in corpora() if corpus.name not in options.without]
    for fitted, left_out in folds(sets):
        model = fit(fitted)
        for each in left_out:
            report("translated", each, model, options.show)
            report("source alone", Labelled(untranslated(each.corpus)), model, options.show)
    if options.ablate:
        ablate(sets)
    if options.write:
        write(fit(sets))


if __name__ == "__main__":
    main()
