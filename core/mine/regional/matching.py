"""The default method: match contexts, feed the pairs found back into them, and match again."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from scipy import sparse

from duiyi.core.arrays import Array, Flags, Floats, Ints
from duiyi.core.matrices import unit_rows
from duiyi.core.mine.regional import spelling
from duiyi.core.mine.regional.contexts import (
    POOLED,
    VIEWS,
    Similarity,
    View,
    comparable,
    context_vectors,
    listed_cosines,
    spell_out,
)
from duiyi.core.mine.regional.corpora import Corpora
from duiyi.core.mine.regional.features import MODEL, Shortlists
from duiyi.core.mine.regional.phrases import (
    SIGNIFICANT,
    SOURCE,
    TARGET,
    Phrases,
    Round,
    Task,
    best_columns,
)
from duiyi.core.progress import Progress, portion, steps

NONE_RIGHT = "none_right"
"""The weight that competes with a shortlist, standing for an answer that is not on it."""

# Only one candidate of a term can be likelier than not.
_TRUSTED = 0.5
# These bound time and memory: the words, and the phrases, to choose from; terms compared at once.
_MOST_TARGETS = 10_000
_BATCH = 64
# The rest are not fitted. How many candidates a term keeps, how many of its best cosines are its
# yardstick, and how many terms count as a candidate's nearest.
_SHORTLIST = 40
_YARDSTICK = 10
_NEIGHBOURS = 5
# A phrase of several words is a target only if it is so many times as common in that corpus.
_TARGET_PHRASE_EXCESS = 3
# The weights of the rough sum that makes a shortlist, and the caps on two of its parts.
_CONTEXT, _SPELLING, _SURPLUS, _COUNT_GAP = 5, 4, 0.3, 0.35
_MOST_SURPLUS, _MOST_FREEDOM = 2, 0.5
# A shared sound, against a shared character.
_SOUND = 0.6
# Even a word that both regions use alike keeps a little score, so that its candidates are listed.
_MOST_STAYING = 0.9
_BARRED = -1e9


class Iteration(NamedTuple):
    """A ranking, each feature's values behind it, and which of its candidates could be chosen."""

    ranking: Round
    features: dict[str, Array]
    possible: Flags
    replaced: Floats
    """The share of each term's uses that the target region puts in other words."""


class _Retrieved(NamedTuple):
    columns: Ints
    allowed: Flags
    relative_cosine: Floats
    nearest: Floats


def match(
    corpora: Corpora, phrases: Phrases, task: Task, iterations: int, progress: Progress
) -> Iterator[Iteration]:
    """A first ranking and `iterations` more."""
    comparison = _Comparison(corpora, phrases, task, portion(progress, 0, 0.1))
    if not (len(comparison.sources) and len(comparison.targets)):
        return
    ranking: Round | None = None
    for _, step in steps(range(iterations + 1), portion(progress, 0.1, 1)):
        lists, allowed = comparison.shortlists(ranking, portion(step, 0, 0.9))
        features = MODEL.describe(lists, portion(step, 0.9, 1))
        possible = allowed & ((lists.cosine > 0) | (lists.likeness > 0))
        odds = np.exp(MODEL.scores(features) - MODEL.weights[NONE_RIGHT]) * possible
        replaced = 1 - _staying(lists)
        scores = odds / (1 + odds.sum(axis=1, keepdims=True)) * replaced[:, None]
        ranking = Round(lists.terms, lists.candidates, scores.astype(np.float32))
        yield Iteration(ranking, features, possible, replaced)


def _staying(lists: Shortlists) -> Floats:
    """The share of each term's uses that the target region leaves alone."""
    used_alike = lists.self_cosine[lists.terms] > lists.cosine.max(axis=1)
    return np.where(used_alike, np.minimum(lists.phrases.kept(lists.terms), _MOST_STAYING), 0)


def _trusted_pairs(phrases: Phrases, ranking: Round) -> dict[str, str]:
    # A single character has too many senses to be replaced everywhere.
    word = (phrases.words[ranking.sources] == 1) & (phrases.lengths[ranking.sources] > 1)
    rows, columns = np.nonzero((ranking.scores > _TRUSTED) & word[:, None])
    pairs = zip(ranking.sources[rows], ranking.candidates[rows, columns], strict=True)
    return {phrases.texts[source]: phrases.texts[target] for source, target in pairs}


class _Comparison:
    """The sources and targets of one task, compared afresh as more pairs become known."""

    def __init__(self, corpora: Corpora, phrases: Phrases, task: Task, progress: Progress) -> None:
        self._corpora, self._phrases = corpora, phrases
        self._codes = spelling.padded(phrases.texts)
        word, regional = phrases.words == 1, phrases.regional(SOURCE)
        # Words that nobody asked about are matched too, as context and as rivals.
        rivals = regional[word[regional]]
        self.sources = regional if task.terms is None else np.union1d(rivals, task.terms)
        words = phrases.commonest(TARGET, word & (phrases.counts[TARGET] > 1), _MOST_TARGETS)
        longer = ~word & phrases.specific(TARGET, _TARGET_PHRASE_EXCESS, SIGNIFICANT)
        usual = np.union1d(words, phrases.commonest(TARGET, longer, _MOST_TARGETS))
        if task.terms is not None:
            # Formulaic prose repeats more phrases than fit. A rare one is found by its spelling.
            alike = longer & spelling.resembling(self._codes, self._codes[task.terms])
            usual = np.union1d(usual, phrases.commonest(TARGET, alike, _MOST_TARGETS))
        self.targets = usual if task.targets is None else np.union1d(usual, task.targets)
        self._closed_rows = np.isin(self.sources, _or_all(task.terms, self.sources))
        self._unlisted = ~np.isin(self.targets, _or_all(task.targets, self.targets))
        self._rows = np.union1d(self.sources, words[phrases.counts[SOURCE, words] > 1])
        self._places = phrases.occurrences(self._rows, SOURCE)
        self._target_vectors = context_vectors(
            spell_out(corpora, {}),
            phrases.occurrences(self.targets, TARGET),
            len(self.targets),
            progress,
        )
        self._sounds = spelling.sounds(self._codes)

    def shortlists(self, previous: Round | None, progress: Progress) -> tuple[Shortlists, Flags]:
        """With the flags of the candidates that the task allows."""
        replacements = _trusted_pairs(self._phrases, previous) if previous else {}
        views = self._views(replacements, portion(progress, 0, 0.2))
        self_cosine = self._self_cosine(views[:POOLED])
        views = [
            (ours[np.searchsorted(self._rows, self.sources)], theirs) for ours, theirs in views
        ]
        progress(0.25)
        texts = [self._phrases.texts[source] for source in self.sources]
        rewritten = spelling.padded(spelling.by_parts(texts, replacements))
        found = self._retrieve(views[:POOLED], rewritten, portion(progress, 0.25, 0.8))
        cosines = listed_cosines(views, found.columns, portion(progress, 0.8, 1))
        lists = Shortlists(
            self._phrases,
            self.sources,
            self.targets[found.columns],
            dict(zip(VIEWS, cosines, strict=True)),
            found.relative_cosine,
            found.nearest[:, found.columns],
            self_cosine,
            self._codes,
            self._sounds,
            rewritten,
            replacements,
            previous,
        )
        return lists, found.allowed

    def _views(self, replacements: Mapping[str, str], progress: Progress) -> list[View]:
        stream = spell_out(self._corpora, replacements)
        vectors = context_vectors(stream, self._places, len(self._rows), progress)
        views = []
        for ours, theirs in zip(vectors, self._target_vectors, strict=True):
            views.append(comparable(ours, theirs))
            progress(1)
        return views

    def _self_cosine(self, views: list[View]) -> Floats:
        both, rows, columns = np.intersect1d(self._rows, self.targets, return_indices=True)
        own = np.zeros(len(self._phrases.texts), np.float32)
        for ours, theirs in views:
            own[both] += (ours[rows] * theirs[columns]).sum(axis=1) / len(views)
        return own

    def _retrieve(self, views: list[View], rewritten: Ints, progress: Progress) -> _Retrieved:
        """Shortlist by a rough sum of context, spelling and frequency."""
        phrases, sources, targets = self._phrases, self.sources, self.targets
        contexts = Similarity(*(sparse.hstack(side, "csr") for side in zip(*views, strict=True)))
        progress(0)
        ours = _letters(np.hstack([self._codes[sources], rewritten]), self._sounds[sources])
        theirs = _letters(self._codes[targets], self._sounds[targets]).T.tocsr()
        found = np.log1p(phrases.counts[TARGET, targets].astype(np.float32))
        expected = np.log1p(phrases.expected(TARGET))
        prior = _SURPLUS * np.minimum(found - expected[targets], _MOST_SURPLUS)
        prior += np.minimum(phrases.freedom[targets], _MOST_FREEDOM)
        nearest = np.zeros((_NEIGHBOURS, len(targets)), np.float32)
        batches = []
        for start in range(0, len(sources), _BATCH):
            progress(start / len(sources))
            rows = slice(start, start + _BATCH)
            cosine = contexts.of_rows(rows)
            cosine /= len(views)
            itself = sources[rows, None] == targets
            cosine[itself] = 0
            # The nearest sources of each of a few interleaved groups stand for the very nearest.
            for group in range(min(_NEIGHBOURS, len(cosine))):
                np.maximum(
                    nearest[group], cosine[group::_NEIGHBOURS].max(axis=0), out=nearest[group]
                )
            # Rare terms have low cosines with everything, so each is judged against its own best.
            relative = cosine / (_highest(cosine, _YARDSTICK).mean(axis=1, keepdims=True) + 1e-6)
            rough = _CONTEXT * relative + _SPELLING * (ours[rows] @ theirs).toarray() + prior
            rough -= _COUNT_GAP * abs(expected[sources[rows], None] - found)
            rough[itself | (self._closed_rows[rows, None] & self._unlisted)] = _BARRED
            columns = best_columns(rough, _SHORTLIST)
            allowed = np.take_along_axis(rough, columns, 1) > _BARRED
            batches.append((columns, allowed, np.take_along_axis(relative, columns, 1)))
        columns, allowed, relative = (np.vstack(each) for each in zip(*batches, strict=True))
        return _Retrieved(columns, allowed, relative, nearest)


def _letters(codes: Ints, sounds: Ints) -> sparse.csr_array:
    sets = [spelling.character_sets(codes), _SOUND * spelling.character_sets(sounds)]
    return unit_rows(sparse.hstack(sets, "csr"))


def _highest(scores: Floats, count: int) -> Floats:
    count = min(count, scores.shape[1])
    return np.partition(scores, -count, axis=1)[:, -count:]


def _or_all(listed: Ints | None, everything: Ints) -> Ints:
    return everything if listed is None else listed
