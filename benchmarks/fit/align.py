"""Fit the lexical aligner's weights, and measure them on chapters left out of the fit.

    python -m benchmarks.fit.align [--write] [--folds]

English weights come from the MAC novels and Chinese ones from the classical-modern chapters. Each
chapter is used as it is and again with gaps, since the sets have too few of their own.
"""

import argparse
import json
from typing import NamedTuple

import numpy as np
from scipy import optimize, sparse

from benchmarks.corpora.aligned import (
    LANGUAGES,
    Chapter,
    boundaries,
    f1,
    path_links,
    read_chapters,
    with_gaps,
    wrong_sentences,
)
from duiyi.core.align.sentences.aligner import DOUBTFUL
from duiyi.core.align.sentences.band import bands_around
from duiyi.core.align.sentences.lattice import Candidates, Lattice
from duiyi.core.align.sentences.lexical import (
    MODES,
    WEIGHTS_FILE,
    CloseLook,
    RoughLook,
    align_by_words,
    weigh,
)
from duiyi.core.model import NO_KNOWLEDGE
from duiyi.core.progress import no_progress

FOLDS = 6
SHRINKAGE = 1.0
# The gold path may be out of reach, so the fit favours the paths nearest to it.
COST_OF_A_WRONG_SENTENCE = 4
# Rough weights that owe nothing to a fit. They pick the steps that the rough fit looks at.
START = {
    "link": 0, "more sources": -1.2, "more targets": -0.7, "several sources": 0,
    "several targets": 0, "several of both": 0, "length mismatch": -1.5, "length": 0,
    "log length": 0, "target words": 0.25, "source gap": -3, "target gap": -3,
    "longer source gap": -0.6, "longer target gap": -0.6,
}  # fmt: skip


class Sample(NamedTuple):
    """One chapter's candidate steps, their features by name, and their wrong sentences."""

    candidates: Candidates
    features: list[tuple[str, np.ndarray, np.ndarray]]
    wrong: np.ndarray


def sample(chapter: Chapter, lattice: Lattice, measured, kept=None) -> Sample:
    steps, cells, features, size = [], [], [], 0
    for step, own_cells, own_features in measured:
        chosen = (
            np.arange(len(own_cells)) if kept is None else np.flatnonzero(kept[step, own_cells])
        )
        steps.append(np.broadcast_to(step, own_cells.shape)[chosen])
        cells.append(own_cells[chosen])
        for name, values in own_features:
            rows = size + np.arange(len(chosen))
            features.append((name, rows, np.broadcast_to(values, own_cells.shape)[chosen]))
        size += len(chosen)
    step = np.concatenate(steps)
    links = lattice.links(step, np.concatenate(cells))
    candidates = Candidates(step, links.source_end, links.target_end)
    return Sample(candidates, features, wrong_sentences(chapter, links))


def rough_sample(chapter: Chapter, look: RoughLook) -> Sample:
    lattice, measured = look.lattice, list(look.measure(no_progress))
    posteriors, _ = lattice.posteriors(weigh(lattice, measured, START))
    likely, _ = lattice.likely(posteriors, 1e-5)
    kept = np.zeros(posteriors.shape, bool)
    kept[likely.step, lattice.cells_of(likely)] = True
    return sample(chapter, lattice, measured, kept)


def close_sample(chapter: Chapter, look: RoughLook, weights) -> Sample:
    close = CloseLook(look, weights, no_progress)
    return sample(chapter, close.lattice, close.measure(no_progress))


def joined(samples: list[Sample]):
    """The samples end to end: their candidates, the features' names and a table of values."""
    names, entries, parts, origin, size = {}, [], [], np.zeros((3, 1), int), 0
    for candidates, features, wrong in samples:
        for name, rows, values in features:
            column = np.full(len(rows), names.setdefault(name, len(names)))
            entries.append((values.astype(float), rows + size, column))
        parts.append(np.array(candidates) + origin)
        origin[1:, 0], size = parts[-1][1:].max(axis=1), size + len(wrong)
    values, rows, columns = map(np.concatenate, zip(*entries, strict=True))
    table = sparse.csr_array((values, (rows, columns)), (size, len(names)))
    return Candidates(*np.hstack(parts)), list(names), table


def fit(samples: list[Sample], start) -> dict[str, float]:
    candidates, names, table = joined(samples)
    lattice = Lattice(bands_around(candidates, MODES), MODES)
    places = candidates.step, lattice.cells_of(candidates)
    penalty = COST_OF_A_WRONG_SENTENCE * np.concatenate([each.wrong for each in samples])

    def chances(values):
        scores = lattice.blank_scores().astype(float)
        scores[places] = values
        posteriors, total = lattice.posteriors(scores)
        return posteriors[places].astype(float), total

    # Features differ in scale and overlap, so the search runs in whitened coordinates.
    first = np.array([start.get(name, 0.0) for name in names])
    chance, _ = chances(table @ first)
    curvature = (table.T @ sparse.diags_array(chance * (1 - chance)) @ table).toarray()
    axes = np.linalg.inv(np.linalg.cholesky(curvature + 2 * SHRINKAGE * np.eye(len(names))).T)

    def loss(point):
        weights = first + axes @ point
        (model, everything), (gold, near) = (
            chances(table @ weights),
            chances(table @ weights - penalty),
        )
        slope = table.T @ (model - gold) + SHRINKAGE * weights
        return everything - near + SHRINKAGE * weights @ weights / 2, axes.T @ slope

    best = optimize.minimize(loss, 0 * first, jac=True, method="L-BFGS-B", options={"ftol": 1e-4})
    return dict(zip(names, (first + axes @ best.x).round(3).tolist(), strict=True))


def fit_both(prepared) -> dict[str, dict[str, float]]:
    rough = fit([each for _, _, each in prepared], START)
    close = fit([close_sample(chapter, look, rough) for chapter, look, _ in prepared], rough)
    return {"rough": rough, "close": close}


def prepare(chapter: Chapter):
    look = RoughLook(chapter.bitext(), NO_KNOWLEDGE, no_progress)
    return chapter, look, rough_sample(chapter, look)


def report(label: str, chapters: list[Chapter], weights_for) -> None:
    paths = [
        align_by_words(chapter.bitext(), NO_KNOWLEDGE, no_progress, weights_for(at))
        for at, chapter in enumerate(chapters)
    ]
    found = [path_links(path) for path in paths]
    print(f"{label}: F1 {f1(found, chapters):.3f}, boundaries {boundaries(found, chapters):.4f}")
    score = np.concatenate([path.confidence for path in paths])
    pairs = zip(chapters, found, strict=True)
    right = np.concatenate([wrong_sentences(each, np.array(links).T) == 0 for each, links in pairs])
    for low, high in ((0, 0.6), (0.6, DOUBTFUL), (DOUBTFUL, 0.99), (0.99, 1.01)):
        among = right[(low <= score) & (score < high)]
        print(f"  score from {low}: {among.sum()} of {len(among)} right")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--write", action="store_true", help="replace the shipped weights")
    parser.add_argument("--folds", action="store_true", help="cross-validate by chapter")
    options = parser.parse_args()
    fitted = {}
    for name, language in LANGUAGES.items():
        plain = read_chapters(name)
        gapped = [with_gaps(chapter, plain[at - 1], at) for at, chapter in enumerate(plain)]
        prepared = [[prepare(each) for each in pair] for pair in zip(plain, gapped, strict=True)]

        def without(fold, prepared=prepared):
            kept = (pair for at, pair in enumerate(prepared) if at % FOLDS != fold)
            return fit_both([each for pair in kept for each in pair])

        fitted[language.value] = without(None)
        by_fold = [without(fold) for fold in range(FOLDS)] if options.folds else None
        weights = (by_fold or [fitted[language.value]] * FOLDS) * len(plain)
        kind = "cross-validated" if by_fold else "in-sample"
        report(f"{name}, {kind}", plain, weights.__getitem__)
        report(f"{name} with gaps, {kind}", gapped, weights.__getitem__)
    if options.write:
        WEIGHTS_FILE.write_text(json.dumps(fitted, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
