"""Alignment by words, lengths and punctuation: a coarse pass, then a fine one over its best.

A link's score is a weighted sum of features, and a path's probability grows with the exponential
of its total (a conditional random field). `benchmarks/fit/align.py` fits the weights.
"""

import json
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from duiyi.core.align.sentences.band import bands_around
from duiyi.core.align.sentences.bitext import Bitext, Links
from duiyi.core.align.sentences.lattice import Candidates, Lattice, Mode, Path
from duiyi.core.align.sentences.lexical.evidence import CoarseEvidence, word_features
from duiyi.core.align.sentences.lexical.features import (
    GAP_FEATURES,
    Feature,
    Measure,
    Punctuation,
    length_features,
    paragraph_evidence,
    punctuation_features,
    shape_features,
)
from duiyi.core.align.sentences.lexical.landmarks import is_excerpt, landmark_bands
from duiyi.core.align.sentences.lexical.lexicon import build_lexicon
from duiyi.core.arrays import Floats, Ints, batches
from duiyi.core.languages import SOURCE_LANGUAGE, profile
from duiyi.core.model import Knowledge, Language
from duiyi.core.progress import Progress, each_of, portion
from duiyi.resources import resource_path

Weights = Mapping[Feature, float]

WEIGHTS_FILE = resource_path("tables", "align-weights.json")
MODES: tuple[Mode, ...] = (
    *((1, targets) for targets in range(1, 7)),
    *((sources, 1) for sources in range(2, 7)),
    *((2, 2), (2, 3), (3, 2), (3, 3), (2, 4), (4, 2)),
)
"""The shapes of link that are searched for."""

# The next three are not fitted.
_LEAST_POSTERIOR = 5e-4
"""A link that the coarse pass finds less likely is pruned."""
_ENOUGH_LINKS = 10
"""Fewer links or landmarks than this give no usable ratio of lengths."""
_LANDMARKS_PER_RATIO = 6
"""A ratio is taken over this many landmarks, as each may be a sentence off."""

# Bounds the memory of the fine pass.
_WORD_PAIRS_AT_ONCE = 1_000_000


class Model(NamedTuple):
    """The weights of the two passes."""

    coarse: Weights
    fine: Weights

    def with_gaps_at(self, weight: float) -> "Model":
        return Model(*({**each, **dict.fromkeys(GAP_FEATURES, weight)} for each in self))


class Measured(NamedTuple):
    """The features of some steps of a lattice."""

    step: int | Ints
    cells: Ints
    features: Iterable[Measure]


def align_by_words(
    bitext: Bitext, knowledge: Knowledge, progress: Progress, model: Model | None = None
) -> Path:
    """`model` stands in for the shipped weights."""
    model = model or fitted_weights(bitext.language)
    coarse = CoarsePass(bitext, knowledge, portion(progress, 0, 0.4))
    fine = FinePass(coarse, model.coarse, portion(progress, 0.4, 0.7))
    del coarse
    scores = weigh(fine.lattice, fine.measure(portion(progress, 0.7, 0.95)), model.fine)
    fine.add_paragraph_evidence(scores)
    return fine.lattice.minimum_risk_path(scores, portion(progress, 0.95, 1))


def script_of(language: Language) -> str:
    """The name of a language's weights. Shared characters are other evidence than glosses are."""
    return "hanzi" if profile(language).han else "letters"


@cache
def fitted_weights(language: Language) -> Model:
    fitted = json.loads(WEIGHTS_FILE.read_text(encoding="utf-8"))[script_of(language)]
    passes = (fitted[name].items() for name in Model._fields)
    return Model(*({Feature(name): weight for name, weight in each} for each in passes))


def weigh(lattice: Lattice, measured: Iterable[Measured], weights: Weights) -> Floats:
    scores = lattice.blank_scores()
    for step, cells, features in measured:
        scores[step, cells] = sum(weights[each] * values for each, values in features)
    return scores


def _first_ratio(bitext: Bitext, chain: Ints) -> float:
    """The ratio of lengths. That of the whole texts misleads if much of either is untranslated."""
    if len(chain) > _ENOUGH_LINKS:
        first, last = chain[:-_LANDMARKS_PER_RATIO].T, chain[_LANDMARKS_PER_RATIO:].T
        source, target = bitext.lengths(Links(first[0], last[0], first[1], last[1]))
        return float(np.median(target / source))
    ratio = float(bitext.target_offsets[-1] / bitext.source_offsets[-1])
    sources, targets = len(bitext.source), len(bitext.target)
    return ratio * sources / targets if is_excerpt(sources, targets) else ratio


class CoarsePass:
    """Every link near the landmarks, measured cheaply with the words known beforehand."""

    def __init__(self, bitext: Bitext, knowledge: Knowledge, progress: Progress) -> None:
        self.bitext = bitext
        self.lexicon = build_lexicon(bitext, knowledge, portion(progress, 0, 0.6))
        self._bands, chain = landmark_bands(bitext, self.lexicon, portion(progress, 0.6, 0.9))
        self.lattice = Lattice(self._bands, MODES, portion(progress, 0.9, 1))
        self.ratio = _first_ratio(bitext, chain)

    def measure(self, progress: Progress) -> Iterator[Measured]:
        longest = max(sources for sources, _ in MODES)
        words = CoarseEvidence(self.lexicon, self._bands, longest, portion(progress, 0, 0.7))
        for step, mode in each_of(list(enumerate(MODES)), portion(progress, 0.7, 1)):
            cells = self.lattice.possible(step)
            links = self.lattice.links(step, cells)
            covered = words.covers(links)
            links = links.only(covered)
            features = [
                *shape_features(*mode),
                *length_features(self.bitext, links, self.ratio),
                (Feature.TARGET_WORDS, words.of(links, *mode)),
            ]
            yield Measured(step, cells[covered], features)
        for step, gap in enumerate(GAP_FEATURES, len(MODES)):
            yield Measured(step, self.lattice.possible(step), [(gap, 1.0)])

    def survivors(self, weights: Weights, progress: Progress) -> tuple[Candidates, Floats]:
        """The steps that are not pruned, with their posteriors."""
        scores = weigh(self.lattice, self.measure(portion(progress, 0, 0.6)), weights)
        posteriors, _ = self.lattice.posteriors(scores, portion(progress, 0.6, 1), out=scores)
        return self.lattice.likely(posteriors, _LEAST_POSTERIOR)


class FinePass:
    """The links that the coarse pass found possible, measured with what its surest ones teach."""

    def __init__(self, coarse: CoarsePass, weights: Weights, progress: Progress) -> None:
        self._bitext = coarse.bitext
        candidates, chances = coarse.survivors(weights, portion(progress, 0, 0.8))
        self.lattice = Lattice(bands_around(candidates, MODES), MODES, portion(progress, 0.8, 0.85))
        order = np.argsort(candidates.source_end, kind="stable")
        self._step, self._cells = candidates.step[order], self.lattice.cells_of(candidates)[order]
        self._links, chances = self.lattice.links(self._step, self._cells), chances[order]
        two_sided = self._step < len(MODES)
        self._unrivalled = two_sided & (chances > 1 - _LEAST_POSTERIOR / 2)
        self._contested = np.flatnonzero(two_sided & ~self._unrivalled)
        self._sure = self._links.only(np.flatnonzero(two_sided & (chances > 0.5)))
        self._lexicon = coarse.lexicon.with_learnt(self._sure, portion(progress, 0.85, 1))
        source, target = self._bitext.lengths(self._sure)
        enough = len(source) > _ENOUGH_LINKS
        self._ratio = float(target.sum() / source.sum()) if enough else coarse.ratio

    def measure(self, progress: Progress) -> Iterator[Measured]:
        # A link without a rival is on every path, so its score makes no difference.
        yield Measured(self._step[self._unrivalled], self._cells[self._unrivalled], [])
        for step, gap in enumerate(GAP_FEATURES, len(MODES)):
            yield Measured(step, self._cells[self._step == step], [(gap, 1.0)])
        marks = (
            Punctuation(self._bitext.source, profile(SOURCE_LANGUAGE)),
            Punctuation(self._bitext.target, profile(self._bitext.language)),
        )
        top, bottom, left, right = self._links.only(self._contested)
        source, target = self._lexicon.source.starts, self._lexicon.target.starts
        word_pairs = (source[bottom] - source[top]) * (target[right] - target[left])
        for batch in each_of(list(batches(word_pairs, _WORD_PAIRS_AT_ONCE)), progress):
            chosen = self._contested[batch]
            links = self._links.only(chosen)
            features = [
                *shape_features((bottom - top)[batch], (right - left)[batch]),
                *length_features(self._bitext, links, self._ratio),
                *punctuation_features(*marks, links),
                *word_features(self._bitext, self._lexicon, links),
            ]
            yield Measured(self._step[chosen], self._cells[chosen], features)

    def add_paragraph_evidence(self, scores: Floats) -> None:
        chosen = self._contested
        found = paragraph_evidence(self._bitext, self._sure, self._links.only(chosen))
        scores[self._step[chosen], self._cells[chosen]] += found
