"""What speaks for each candidate: a shortlist per term, and the features that rank it."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from scipy import sparse

from duiyi.core.mine.regional import spelling
from duiyi.core.mine.regional.contexts import (
    VIEWS,
    Similarity,
    View,
    comparable,
    context_vectors,
    listed_cosines,
    spell_out,
    unit_rows,
)
from duiyi.core.mine.regional.corpora import Corpora, Floats, Ints, Mask
from duiyi.core.mine.regional.phrases import (
    SIGNIFICANT,
    SOURCE,
    TARGET,
    Phrases,
    Round,
    Task,
    best_columns,
)
from duiyi.core.progress import Progress, portion

_SHORTLIST = 40
_BATCH = 64
_NEIGHBOURS = 5
_MOST_TARGETS = 10_000
# Added to cosines before their logarithms: below it, differences are noise.
_FLOOR = 0.02
_BARRED = -1e9


class Shortlists(NamedTuple):
    """A row per source. `staying` is the share of its uses that the target region leaves alone."""

    candidates: Ints
    possible: Mask
    features: dict[str, Floats]
    staying: Floats


class _Retrieved(NamedTuple):
    columns: Ints
    allowed: Mask
    standing: Floats
    nearest: Floats


class Comparison:
    """The sources and targets of one task, compared afresh as more pairs become known."""

    def __init__(self, corpora: Corpora, phrases: Phrases, task: Task, progress: Progress) -> None:
        self._corpora, self._phrases = corpora, phrases
        word, regional = phrases.words == 1, phrases.regional(SOURCE)
        # Words that nobody asked about are matched too, as context and as rivals.
        self.sources = (
            regional if task.terms is None else _with(regional[word[regional]], task.terms)
        )
        words = phrases.commonest(TARGET, word & (phrases.counts[TARGET] > 1), _MOST_TARGETS)
        longer = ~word & phrases.specific(TARGET, 3, SIGNIFICANT)
        open_targets = np.union1d(words, phrases.commonest(TARGET, longer, _MOST_TARGETS))
        self.targets = _with(open_targets, task.targets)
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
        self._codes = spelling.padded(phrases.texts)
        self._sounds = spelling.sounds(self._codes)
        self._demand = phrases.expected(TARGET)
        self._supply = phrases.counts[TARGET].astype(np.float32)

    def shortlists(
        self, replacements: Mapping[str, str], before: Round | None, progress: Progress
    ) -> Shortlists:
        stream = spell_out(self._corpora, replacements)
        vectors = context_vectors(stream, self._places, len(self._rows), portion(progress, 0, 0.2))
        views = []
        for ours, theirs in zip(vectors, self._target_vectors, strict=True):
            views.append(comparable(ours, theirs))
            progress(0.2)
        own = self._self_similarity(views)
        views = [
            (ours[np.searchsorted(self._rows, self.sources)], theirs) for ours, theirs in views
        ]
        progress(0.25)
        texts = [self._phrases.texts[source] for source in self.sources]
        parts = spelling.padded([spelling.by_parts(text, replacements) for text in texts])
        found = self._retrieve(views, parts, portion(progress, 0.25, 0.7))
        cosines = listed_cosines(views, found.columns, portion(progress, 0.7, 0.9))
        cosine = np.mean(cosines, axis=0)
        candidates = self.targets[found.columns]
        features = {
            **{name: np.log(each + _FLOOR) for name, each in zip(VIEWS, cosines, strict=True)},
            "standing": found.standing,
            "hub": np.log(found.nearest.mean(axis=0)[found.columns] + _FLOOR),
            "rival": np.log(
                (found.nearest.max(axis=0)[found.columns] + _FLOOR) / (cosine + _FLOOR)
            ),
            "same-word": np.maximum(np.log((own[candidates] + _FLOOR) / (cosine + _FLOOR)), 0),
            **self._frequency_features(candidates, before),
            **self._form_features(candidates, parts, replacements, portion(progress, 0.9, 1)),
        }
        # The more often a term is seen, the more its contexts count and the less its spelling.
        seen = np.log(self._phrases.counts[SOURCE, self.sources, None]).clip(0, 5) - 2.5
        features["seen"] = np.broadcast_to(seen, cosine.shape)
        for name in ("standing", "rival", "characters"):
            features[f"seen*{name}"] = seen * features[name]
        possible = found.allowed & ((cosine > 0) | (features["characters"] > 0))
        kept = np.minimum(self._supply[self.sources] / self._demand[self.sources], 0.9)
        staying = np.where(own[self.sources] > cosine.max(axis=1), kept, 0)
        return Shortlists(candidates, possible, features, staying)

    def _self_similarity(self, views: list[View]) -> Floats:
        """By phrase number, how alike a word's contexts are in the two corpora."""
        both, rows, columns = np.intersect1d(self._rows, self.targets, return_indices=True)
        own = np.zeros(len(self._phrases.texts), np.float32)
        for ours, theirs in views:
            own[both] += (ours[rows] * theirs[columns]).sum(axis=1) / len(views)
        return own

    def _retrieve(self, views: list[View], parts: Ints, progress: Progress) -> _Retrieved:
        """Shortlist by a rough sum of context, spelling and frequency."""
        sources, targets = self.sources, self.targets
        contexts = Similarity(*(sparse.hstack(side, "csr") for side in zip(*views, strict=True)))
        progress(0)
        ours = _letters(np.hstack([self._codes[sources], parts]), self._sounds[sources])
        theirs = _letters(self._codes[targets], self._sounds[targets]).T.tocsr()
        supply, demand = np.log1p(self._supply[targets]), np.log1p(self._demand)
        prior = 0.3 * np.minimum(supply - demand[targets], 2)
        prior += np.minimum(self._phrases.freedom[targets], 0.5)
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
            standing = cosine / (_highest(cosine, 10).mean(axis=1, keepdims=True) + 1e-6)
            rough = 5 * standing + 4 * (ours[rows] @ theirs).toarray() + prior
            rough -= 0.7 * abs(demand[sources[rows], None] - supply)
            rough[itself | (self._closed_rows[rows, None] & self._unlisted)] = _BARRED
            columns = best_columns(rough, _SHORTLIST)
            allowed = np.take_along_axis(rough, columns, 1) > _BARRED
            batches.append((columns, allowed, np.take_along_axis(standing, columns, 1)))
        columns, allowed, standing = (np.vstack(each) for each in zip(*batches, strict=True))
        return _Retrieved(columns, allowed, np.minimum(standing, 2), nearest)

    def _frequency_features(self, candidates: Ints, before: Round | None) -> dict[str, Floats]:
        """What one region says in other words, the other must have a surplus of."""
        supply, demand = self._supply[candidates], self._demand[self.sources, None]
        missing = np.maximum(demand - self._supply[self.sources, None], 0.2 * demand)
        claimed = np.zeros(candidates.shape, np.float32)
        if before is not None:
            claims = before.scores * missing * (self._phrases.words[self.sources, None] == 1)
            by_all = np.bincount(before.candidates.ravel(), claims.ravel(), len(self._supply))
            same = candidates[:, :, None] == before.candidates[:, None, :]
            claimed += np.maximum(by_all[candidates] - (same * claims[:, None, :]).sum(axis=2), 0)
        gap = np.log((supply + 2) / (missing + 2))
        return {
            "specific": np.minimum(np.log((supply + 1) / (self._demand[candidates] + 1)), 3),
            "frequency": np.log(supply),
            "rarer": np.maximum(-gap, 0),
            "commoner": np.maximum(gap, 0),
            "claimed": np.minimum(claimed / supply, 1),
        }

    def _form_features(
        self, candidates: Ints, parts: Ints, replacements: Mapping[str, str], progress: Progress
    ) -> dict[str, Floats]:
        phrases, ours = self._phrases, self._codes[self.sources]
        exchanges = spelling.Exchanges(replacements)
        current = spelling.padded([replacements.get(phrases.texts[at], "") for at in self.sources])
        measures = np.zeros((4, *candidates.shape), np.float32)
        for place, column in enumerate(candidates.T):
            progress(place / candidates.shape[1])
            theirs = self._codes[column]
            measures[:, :, place] = (
                spelling.overlap(ours, theirs),
                spelling.overlap(self._sounds[self.sources], self._sounds[column]),
                spelling.overlap(parts, theirs),
                exchanges.support(ours, theirs, current),
            )
        characters, sounds, by_parts, exchanged = measures
        longer = phrases.lengths[candidates] - phrases.lengths[self.sources, None]
        return {
            # A name is often respelt in other characters of the same sound.
            "characters": np.where(sounds > 0.5, (characters + sounds) / 2, characters),
            "any-character": np.sign(characters),
            "parts": np.maximum(by_parts - characters, 0),
            "all-parts": np.floor(by_parts),
            "exchanges": np.sqrt(exchanged),
            "length-gap": abs(longer).astype(np.float32),
            "phrase": (phrases.words[candidates] > 1).astype(np.float32),
            "freedom": np.minimum(phrases.freedom[candidates], 0.6),
        }


def _letters(codes: Ints, sounds: Ints) -> sparse.csr_array:
    sets = [spelling.character_sets(codes), 0.6 * spelling.character_sets(sounds)]
    return unit_rows(sparse.hstack(sets, "csr"))


def _highest(scores: Floats, count: int) -> Floats:
    count = min(count, scores.shape[1])
    return np.partition(scores, -count, axis=1)[:, -count:]


def _with(numbers: Ints, listed: Ints | None) -> Ints:
    return numbers if listed is None else np.union1d(numbers, listed)


def _or_all(listed: Ints | None, everything: Ints) -> Ints:
    return everything if listed is None else listed
