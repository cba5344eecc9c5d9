"""Alignment by words, lengths and punctuation: a rough search, then a close look at its best."""

import json
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy import sparse

from duiyi.core.align.arrays import Floats, Ints, ranges
from duiyi.core.align.band import landmark_bands
from duiyi.core.align.bitext import Bitext, Links
from duiyi.core.align.features import Feature, Marks, length_features, mark_features, shape_features
from duiyi.core.align.lattice import GAPS, IMPOSSIBLE, Candidates, Lattice, Path, bands_around
from duiyi.core.align.lexicon import Lexicon, build_lexicon
from duiyi.core.align.matching import word_features
from duiyi.core.align.rough import MODES, word_evidence
from duiyi.core.model import Knowledge
from duiyi.core.progress import Progress, no_progress, portion
from duiyi.resources import resource_path

Weights = Mapping[str, float]
Measures = Iterator[tuple[Ints, Ints | int, Iterable[Feature]]]
GAP_FEATURES = ("source gap", "target gap", "longer source gap", "longer target gap")
_STEPS = np.array([*MODES, *GAPS])
LEAST = 1e-4


@cache
def fitted_weights() -> dict[str, dict[str, float]]:
    return json.loads(resource_path("tables", "align-weights.json").read_text(encoding="utf-8"))


class Search:
    def __init__(self, bitext: Bitext, knowledge: Knowledge, progress: Progress) -> None:
        self.bitext = bitext
        self.lexicon = build_lexicon(bitext, knowledge, portion(progress, 0, 0.7))
        self.bands, chain = landmark_bands(bitext, self.lexicon, portion(progress, 0.7, 1))
        self.lattice = Lattice(self.bands, MODES)
        self.ratio = bitext.target_offsets[-1] / bitext.source_offsets[-1]
        if len(chain) > 12:
            a = bitext.source_offsets[chain[:, 0]]
            b = bitext.target_offsets[chain[:, 1]]
            self.ratio = float(np.median((b[6:] - b[:-6]) / (a[6:] - a[:-6])))

    def rough(self, progress):
        lattice = self.lattice
        for step, (cells, evidence) in enumerate(
            word_evidence(lattice, self.bands, self.lexicon, progress)
        ):
            links = links_of(Candidates(step, lattice.source[cells], lattice.target[cells]))
            yield (
                step,
                cells,
                [
                    ("target words", evidence / 10),
                    *shape_features(*MODES[step]),
                    *length_features(self.bitext, links, self.ratio),
                ],
            )
        for step, name in enumerate(GAP_FEATURES, len(MODES)):
            yield step, lattice.possible(step), [(name, 1.0)]

    def narrow(self, weights, progress):
        posteriors, _ = self.lattice.posteriors(
            scores_of(self.lattice, self.rough(progress), weights)
        )
        self.candidates, chances = self.lattice.likely(posteriors, LEAST)
        sure = links_of(self.candidates).only(
            np.flatnonzero((chances > 0.5) & (self.candidates.step < len(MODES)))
        )
        if len(sure[0]) > 10:
            b = self.bitext
            self.ratio = (b.target_offsets[sure[3]] - b.target_offsets[sure[2]]).sum() / (
                b.source_offsets[sure[1]] - b.source_offsets[sure[0]]
            ).sum()

        def bags(words, start, end):
            owner, sentence = ranges(start, end)
            return (
                sparse.csr_array(
                    (np.ones(len(owner), "f4"), (owner, sentence)),
                    (len(start), len(words.starts) - 1),
                )
                @ words.bags
            )

        self.learnt = self.lexicon.with_learnt(
            bags(self.lexicon.source, *sure[:2]), bags(self.lexicon.target, *sure[2:])
        )

    def close(self, lattice, progress):
        cells = lattice.cells_of(self.candidates)
        step = self.candidates.step
        full = np.flatnonzero(step < len(MODES))
        links = links_of(self.candidates).only(full)
        yield (
            step[full],
            cells[full],
            [
                *shape_features(*_STEPS[step[full]].T),
                *length_features(self.bitext, links, self.ratio),
                *mark_features(Marks(self.bitext.source), Marks(self.bitext.target), links),
                *word_features(self.bitext, self.learnt, links),
            ],
        )
        for gap, name in enumerate(GAP_FEATURES, len(MODES)):
            yield gap, cells[step == gap], [(name, 1.0)]


def links_of(candidates: Candidates) -> Links:
    step, source, target = candidates
    return Links(source - _STEPS[step, 0], source, target - _STEPS[step, 1], target)


def scores_of(lattice, measures, weights):
    scores = np.full((len(lattice.steps), lattice.size), IMPOSSIBLE, np.float32)
    for step, cells, features in measures:
        scores[step, cells] = sum(weights[name] * values for name, values in features)
    return scores


def align_by_words(bitext: Bitext, knowledge: Knowledge, progress: Progress, weights=None) -> Path:
    weights = weights or fitted_weights()
    search = Search(bitext, knowledge, portion(progress, 0, 0.3))
    search.narrow(weights["rough"], portion(progress, 0.3, 0.6))
    lattice = Lattice(bands_around(search.candidates, MODES), MODES)
    scores = scores_of(
        lattice, search.close(lattice, portion(progress, 0.6, 0.9)), weights["close"]
    )
    return lattice.surest_path(scores, portion(progress, 0.9, 1))
