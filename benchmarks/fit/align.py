"""Fit the lexical aligner's weights, and measure them on chapters left out of the fit.

    python -m benchmarks.fit.align [--write] [--folds] [--ablate]

The weights for letters come from MAC, whose six chapters are from six novels, so a fold leaves one
novel out. Those for hanzi come from one corpus, so there a fold leaves out a sixth of its chapters.
Each chapter is used as it is and again with gaps, since the sets have too few of their own.

The ablation fits each pass again without each feature, on every fold, and prints how much the loss
on the chapters left out rises. A feature does nothing if the loss rises for neither script.
It takes about ten minutes.
"""

import argparse
import json
from collections.abc import Collection, Iterable
from typing import NamedTuple

import numpy as np
from scipy import sparse

from benchmarks.corpora.aligned import (
    LANGUAGES,
    Chapter,
    are_right,
    boundaries,
    f1,
    path_links,
    read_chapters,
    with_gaps,
    wrong_sentences,
)
from benchmarks.fit.preconditioned import minimise
from duiyi.core.align.sentences import DOUBTFUL
from duiyi.core.align.sentences.band import bands_around
from duiyi.core.align.sentences.lattice import Candidates, Lattice
from duiyi.core.align.sentences.lexical.features import Feature
from duiyi.core.align.sentences.lexical.method import (
    MODES,
    WEIGHTS_FILE,
    CoarsePass,
    FinePass,
    Measured,
    Model,
    Weights,
    align_by_words,
    script_of,
    weigh,
)
from duiyi.core.model import NO_KNOWLEDGE
from duiyi.core.progress import no_progress

FOLDS = 6
# The L2 penalty: a standard normal prior on each weight.
SHRINKAGE = 1.0
# The gold path may be out of reach, so the fit favours the paths nearest to it.
COST_OF_A_WRONG_SENTENCE = 4
# Guessed weights that owe nothing to a fit, and the posterior under them that a step needs to be
# among those that the coarse pass is fitted on.
START = dict.fromkeys(Feature, 0.0) | {
    Feature.EXTRA_SOURCES: -1.2,
    Feature.EXTRA_TARGETS: -0.7,
    Feature.LENGTH_MISMATCH: -1.5,
    Feature.TARGET_WORDS: 0.25,
    Feature.SOURCE_GAP: -3,
    Feature.TARGET_GAP: -3,
    Feature.SOURCE_GAP_EXTENSION: -0.6,
    Feature.TARGET_GAP_EXTENSION: -0.6,
}
LEAST_POSTERIOR = 1e-5
# The fit stops when a step lowers the loss by less than this share.
TOLERANCE = 1e-4
COLUMNS = {feature: column for column, feature in enumerate(Feature)}


class Sample(NamedTuple):
    """One chapter's candidate steps, with a row of features and the wrong sentences of each."""

    candidates: Candidates
    features: sparse.csr_array
    wrong: np.ndarray
    measured: set[Feature]


def sample(chapter: Chapter, lattice: Lattice, measured: Iterable[Measured], kept=None) -> Sample:
    steps, cells, tables, seen = [], [], [], set()
    for step, own_cells, features in measured:
        chosen = slice(None) if kept is None else kept[step, own_cells]
        steps.append(np.broadcast_to(step, own_cells.shape)[chosen])
        cells.append(own_cells[chosen])
        table = np.zeros((len(cells[-1]), len(COLUMNS)))
        for feature, values in features:
            table[:, COLUMNS[feature]] = np.broadcast_to(values, own_cells.shape)[chosen]
            seen.add(feature)
        tables.append(sparse.csr_array(table))
    step = np.concatenate(steps)
    links = lattice.links(step, np.concatenate(cells))
    candidates = Candidates(step, links.source_end, links.target_end)
    return Sample(candidates, sparse.vstack(tables), wrong_sentences(chapter, links), seen)


class Prepared:
    """A chapter, measured once for every fit."""

    def __init__(self, chapter: Chapter) -> None:
        self._chapter = chapter
        self._coarse_pass = CoarsePass(chapter.bitext(), NO_KNOWLEDGE, no_progress)
        lattice, measured = self._coarse_pass.lattice, list(self._coarse_pass.measure(no_progress))
        posteriors, _ = lattice.posteriors(weigh(lattice, measured, START))
        likely, _ = lattice.likely(posteriors, LEAST_POSTERIOR)
        kept = np.zeros(posteriors.shape, bool)
        kept[likely.step, lattice.cells_of(likely)] = True
        self.coarse = sample(chapter, lattice, measured, kept)

    def fine(self, coarse_weights: Weights) -> Sample:
        fine = FinePass(self._coarse_pass, coarse_weights, no_progress)
        return sample(self._chapter, fine.lattice, fine.measure(no_progress))


class Objective:
    """The conditional random field's loss on some samples, laid end to end in one lattice."""

    def __init__(self, samples: list[Sample]) -> None:
        parts, origin = [], np.zeros((3, 1), int)
        for each in samples:
            parts.append(np.array(each.candidates) + origin)
            origin[1:, 0] = parts[-1][1:].max(axis=1)
        candidates = Candidates(*np.hstack(parts))
        self.features = [one for one in Feature if any(one in each.measured for each in samples)]
        self._table = sparse.vstack([each.features for each in samples], format="csr")
        self._lattice = Lattice(bands_around(candidates, MODES), MODES)
        self._places = candidates.step, self._lattice.cells_of(candidates)
        self._cost = COST_OF_A_WRONG_SENTENCE * np.concatenate([each.wrong for each in samples])

    def loss(self, weights: Weights) -> float:
        """The negative log probability of the paths near the gold one, in nats."""
        return self._loss(self._columns(weights) @ np.array(list(weights.values())))[0]

    def fit(self, start: Weights, without: Collection[Feature] = ()) -> Weights:
        features = [each for each in self.features if each not in without]
        table = self._columns(features)
        first = np.array([start.get(each, 0.0) for each in features])
        chance, _ = self._posteriors(table @ first)
        curvature = (table.T @ sparse.diags_array(chance * (1 - chance)) @ table).toarray()

        def penalised(weights):
            loss, slopes = self._loss(table @ weights)
            return loss + SHRINKAGE * weights @ weights / 2, table.T @ slopes + SHRINKAGE * weights

        hessian = curvature + 2 * SHRINKAGE * np.eye(len(first))
        best = minimise(penalised, first, hessian, ftol=TOLERANCE)
        return dict(zip(features, best.round(3).tolist(), strict=True))

    def _columns(self, features: Iterable[Feature]) -> sparse.csr_array:
        return self._table[:, [COLUMNS[each] for each in features]]

    def _loss(self, scores: np.ndarray) -> tuple[float, np.ndarray]:
        """With its slope for each candidate's score."""
        model, everything = self._posteriors(scores)
        gold, near = self._posteriors(scores - self._cost)
        return everything - near, model - gold

    def _posteriors(self, values: np.ndarray) -> tuple[np.ndarray, float]:
        scores = self._lattice.blank_scores().astype(float)
        scores[self._places] = values
        posteriors, total = self._lattice.posteriors(scores)
        return posteriors[self._places].astype(float), total


def fit(chapters: list[Prepared]) -> Model:
    coarse = Objective([each.coarse for each in chapters]).fit(START)
    return Model(coarse, Objective([each.fine(coarse) for each in chapters]).fit(coarse))


def split(pairs: list[list[Prepared]], fold: int) -> tuple[list[Prepared], list[Prepared]]:
    """The chapters to fit on, and those left out."""
    kept = [each for at, pair in enumerate(pairs) if at % FOLDS != fold for each in pair]
    return kept, [each for pair in pairs[fold::FOLDS] for each in pair]


def ablation(fitted_on: list[Sample], left_out: list[Sample], weights: Weights) -> dict:
    """The held-out loss with all features, under None, and its rise without each."""
    training, test = Objective(fitted_on), Objective(left_out)
    whole = test.loss(training.fit(weights))
    rises = {each: test.loss(training.fit(weights, [each])) - whole for each in weights}
    return {None: whole, **rises}


def report_ablation(label: str, pairs: list[list[Prepared]], models: list[Model]) -> None:
    """The fine pass keeps the candidates that the whole coarse pass gave it."""
    passes = {name: [] for name in Model._fields}
    for fold, model in enumerate(models):
        parts = split(pairs, fold)
        coarse = ([each.coarse for each in part] for part in parts)
        fine = ([each.fine(model.coarse) for each in part] for part in parts)
        passes["coarse"].append(ablation(*coarse, model.coarse))
        passes["fine"].append(ablation(*fine, model.fine))
    for name, folds in passes.items():
        print(f"{label}, {name} pass: held-out loss {sum(fold.pop(None) for fold in folds):.0f}")
        for feature in folds[0]:
            rises = np.array([fold[feature] for fold in folds])
            print(f"  {rises.sum():+7.1f}, up in {sum(rises > 0)} of {FOLDS}, without {feature}")


def report(label: str, chapters: list[Chapter], models: list[Model]) -> None:
    paths = [
        align_by_words(chapter.bitext(), NO_KNOWLEDGE, no_progress, models[at % FOLDS])
        for at, chapter in enumerate(chapters)
    ]
    found = [path_links(path) for path in paths]
    print(f"{label}: F1 {f1(found, chapters):.3f}, boundaries {boundaries(found, chapters):.4f}")
    score = np.concatenate([path.posterior for path in paths])
    right = are_right(found, chapters)
    for low, high in ((0, 0.6), (0.6, DOUBTFUL), (DOUBTFUL, 0.99), (0.99, 1.01)):
        among = right[(low <= score) & (score < high)]
        print(f"  score from {low}: {among.sum()} of {len(among)} right")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    parser.add_argument("--folds", action="store_true", help="cross-validate")
    parser.add_argument("--ablate", action="store_true", help="cross-validate without each feature")
    options = parser.parse_args()
    fitted = {}
    for name, language in LANGUAGES.items():
        plain = read_chapters(name)
        gapped = [with_gaps(chapter, plain[at - 1], at) for at, chapter in enumerate(plain)]
        pairs = [[Prepared(each) for each in pair] for pair in zip(plain, gapped, strict=True)]
        model = fit([each for pair in pairs for each in pair])
        fitted[script_of(language)] = model._asdict()
        models, basis = [model] * FOLDS, "in-sample"
        if options.folds or options.ablate:
            models = [fit(split(pairs, fold)[0]) for fold in range(FOLDS)]
            basis = "cross-validated"
        report(f"{name}, {basis}", plain, models)
        report(f"{name} with gaps, {basis}", gapped, models)
        if options.ablate:
            report_ablation(name, pairs, models)
    if options.write:
        WEIGHTS_FILE.write_text(json.dumps(fitted, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
