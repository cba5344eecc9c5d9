"""Alignment by words, lengths and punctuation: a rough search, then a close look at its best.

A link's score is a weighted sum of features, and a path's probability grows with the exponential
of its total (a conditional random field). `benchmarks/fit/align.py` fits the weights.
"""

import json
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

import numpy as np

from duiyi.core.align.arrays import Floats, Ints, batches
from duiyi.core.align.sentences.band import bands_around
from duiyi.core.align.sentences.bitext import Bitext, Links
from duiyi.core.align.sentences.features import (
    Feature,
    Marks,
    length_features,
    mark_features,
    paragraph_evidence,
    shape_features,
)
from duiyi.core.align.sentences.landmarks import landmark_bands
from duiyi.core.align.sentences.lattice import Lattice, Mode, Path
from duiyi.core.align.sentences.lexicon import build_lexicon
from duiyi.core.align.sentences.matching import word_features
from duiyi.core.align.sentences.rough import RoughEvidence
from duiyi.core.model import Knowledge, Language
from duiyi.core.progress import Progress, each_of, portion
from duiyi.resources import resource_path

Weights = Mapping[str, float]

WEIGHTS_FILE = resource_path("tables", "align-weights.json")
MODES: tuple[Mode, ...] = (
    *((1, targets) for targets in range(1, 7)),
    *((sources, 1) for sources in range(2, 7)),
    *((2, 2), (2, 3), (3, 2), (3, 3), (2, 4), (4, 2)),
)

GAP_FEATURES = ("source gap", "target gap", "longer source gap", "longer target gap")
_LEAST_CHANCE = 5e-4
_ENOUGH_LINKS = 10
_LANDMARKS_PER_RATIO = 6
_WORD_PAIRS_AT_ONCE = 1_000_000


class Measured(NamedTuple):
    """The features of some steps of a lattice."""

    step: int | Ints
    cells: Ints
    features: Iterable[Feature]


def align_by_words(
    bitext: Bitext,
    knowledge: Knowledge,
    progress: Progress,
    weights: Mapping[str, Weights] | None = None,
) -> Path:
    """`weights`, for the "rough" and the "close" look, stand in for the shipped ones."""
    weights = weights or fitted_weights(bitext.language)
    rough = RoughLook(bitext, knowledge, portion(progress, 0, 0.4))
    close = CloseLook(rough, weights["rough"], portion(progress, 0.4, 0.7))
    del rough
    scores = weigh(close.lattice, close.measure(portion(progress, 0.7, 0.95)), weights["close"])
    close.add_paragraph_evidence(scores)
    return close.lattice.surest_path(scores, portion(progress, 0.95, 1))


@cache
def fitted_weights(language: Language) -> dict[str, Weights]:
    """Japanese shares characters with the source, so it takes the weights of modern Chinese."""
    fitted = json.loads(WEIGHTS_FILE.read_text(encoding="utf-8"))
    return dict(fitted["en" if language is Language.ENGLISH else "zh"])


def weigh(lattice: Lattice, measured: Iterable[Measured], weights: Weights) -> Floats:
    scores = lattice.blank_scores()
    for step, cells, features in measured:
        scores[step, cells] = sum(weights[name] * values for name, values in features)
    return scores


def _first_ratio(bitext: Bitext, chain: Ints) -> float:
    """The ratio of lengths. That of the whole texts misleads if much of either is untranslated."""
    if len(chain) > _ENOUGH_LINKS:
        first, last = chain[:-_LANDMARKS_PER_RATIO].T, chain[_LANDMARKS_PER_RATIO:].T
        source, target = bitext.lengths(Links(first[0], last[0], first[1], last[1]))
        return float(np.median(target / source))
    ratio = float(bitext.target_offsets[-1] / bitext.source_offsets[-1])
    fewer, more = sorted([len(bitext.source), len(bitext.target)])
    is_excerpt = more > 2 * fewer + _ENOUGH_LINKS
    return ratio * len(bitext.source) / len(bitext.target) if is_excerpt else ratio


class RoughLook:
    """Every link near the landmarks, measured cheaply with the words known beforehand."""

    def __init__(self, bitext: Bitext, knowledge: Knowledge, progress: Progress) -> None:
        self.bitext = bitext
        self.lexicon = build_lexicon(bitext, knowledge, portion(progress, 0, 0.6))
        self._bands, chain = landmark_bands(bitext, self.lexicon, portion(progress, 0.6, 0.9))
        self.lattice = Lattice(self._bands, MODES, portion(progress, 0.9, 1))
        self.ratio = _first_ratio(bitext, chain)

    def measure(self, progress: Progress) -> Iterator[Measured]:
        longest = max(sources for sources, _ in MODES)
        words = RoughEvidence(self.lexicon, self._bands, longest, portion(progress, 0, 0.7))
        for step, mode in each_of(list(enumerate(MODES)), portion(progress, 0.7, 1)):
            cells = self.lattice.possible(step)
            links = self.lattice.links(step, cells)
            covered = words.covers(links)
            links = links.only(covered)
            features = [
                *shape_features(*mode),
                *length_features(self.bitext, links, self.ratio),
                ("target words", words.of(links, *mode)),
            ]
            yield Measured(step, cells[covered], features)
        for step, name in enumerate(GAP_FEATURES, len(MODES)):
            yield Measured(step, self.lattice.possible(step), [(name, 1.0)])


class CloseLook:
    """The links that the rough look found possible, measured with what its surest ones teach."""

    def __init__(self, rough: RoughLook, weights: Weights, progress: Progress) -> None:
        self._bitext = rough.bitext
        scores = weigh(rough.lattice, rough.measure(portion(progress, 0, 0.5)), weights)
        posteriors, _ = rough.lattice.posteriors(scores, portion(progress, 0.5, 0.8))
        candidates, chances = rough.lattice.likely(posteriors, _LEAST_CHANCE)
        self.lattice = Lattice(bands_around(candidates, MODES), MODES, portion(progress, 0.8, 0.85))
        order = np.argsort(candidates.source_end, kind="stable")
        self._step, self._cells = candidates.step[order], self.lattice.cells_of(candidates)[order]
        self._links, chances = self.lattice.links(self._step, self._cells), chances[order]
        two_sided = self._step < len(MODES)
        self._unrivalled = two_sided & (chances > 1 - _LEAST_CHANCE / 2)
        self._contested = np.flatnonzero(two_sided & ~self._unrivalled)
        self._sure = self._links.only(np.flatnonzero(two_sided & (chances > 0.5)))
        self._lexicon = rough.lexicon.with_learnt(self._sure, portion(progress, 0.85, 1))
        source, target = self._bitext.lengths(self._sure)
        enough = len(source) > _ENOUGH_LINKS
        self._ratio = float(target.sum() / source.sum()) if enough else rough.ratio

    def measure(self, progress: Progress) -> Iterator[Measured]:
        yield Measured(self._step[self._unrivalled], self._cells[self._unrivalled], [])
        for step, name in enumerate(GAP_FEATURES, len(MODES)):
            yield Measured(step, self._cells[self._step == step], [(name, 1.0)])
        marks = Marks(self._bitext.source), Marks(self._bitext.target)
        top, bottom, left, right = self._links.only(self._contested)
        source, target = self._lexicon.source.starts, self._lexicon.target.starts
        word_pairs = (source[bottom] - source[top]) * (target[right] - target[left])
        for batch in batches(word_pairs, _WORD_PAIRS_AT_ONCE, progress):
            chosen = self._contested[batch]
            links = self._links.only(chosen)
            features = [
                *shape_features((bottom - top)[batch], (right - left)[batch]),
                *length_features(self._bitext, links, self._ratio),
                *mark_features(*marks, links),
                *word_features(self._bitext, self._lexicon, links),
            ]
            yield Measured(self._step[chosen], self._cells[chosen], features)

    def add_paragraph_evidence(self, scores: Floats) -> None:
        chosen = self._contested
        found = paragraph_evidence(self._bitext, self._sure, self._links.only(chosen))
        scores[self._step[chosen], self._cells[chosen]] += found
