"""The words and short phrases of two corpora: where they occur, and whose they are."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import (
    Flags,
    Floats,
    Ints,
    group_max,
    running_total,
    sample_ranges,
    stable_argsort,
)
from duiyi.core.mine.boundary_words import Role, boundary_words
from duiyi.core.mine.regional.choices import LANGUAGE
from duiyi.core.mine.regional.corpora import Corpora
from duiyi.core.progress import Progress

SOURCE, TARGET = 0, 1
SIGNIFICANT = 3.84
"""The keyness that chance reaches one time in twenty."""
MOST_CHARACTERS = 8
"""Of a phrase, unless it is listed. Anything longer is a clause."""

# The thresholds below are not fitted. First, for a string to count as a phrase at all.
_MOST_WORDS = 4
_MIN_COUNT = 2
_MIN_PHRASE_COUNT = 3
_MIN_FREEDOM = 0.15
# Then, to be a region's term: how many times as common it must be there, and with what keyness.
_REGIONAL_WORD = 1.5, SIGNIFICANT
_REGIONAL_PHRASE = 4, 8
_TERM_FREEDOM = 0.4
_LONGEST_TERM = 6
# These bound the time and memory that large corpora take.
_WORDS_TRIED, _PHRASES_TRIED = 4000, 1500
_MOST_OCCURRENCES = 400
# A listed term that is seldom a word of its own is studied inside longer words too.
_ENOUGH_FREE = 5


class Occurrences(NamedTuple):
    """Each one's place among the phrases asked for, and its first and last tokens."""

    owner: Ints
    first: Ints
    last: Ints


class Task(NamedTuple):
    """What a method is asked, in phrase numbers. Either list may be open (None)."""

    terms: Ints | None
    targets: Ints | None


class Round(NamedTuple):
    """One iteration's ranking: for each of `sources`, a row of phrases and their scores."""

    sources: Ints
    candidates: Ints
    scores: Floats


class _Phrase(NamedTuple):
    first: Ints
    last: Ints
    words: int
    freedom: float


@dataclass(frozen=True)
class Phrases:
    """Folded strings, numbered by their place in `texts`.

    `counts` has a row per corpus. `words` is a phrase's length in words. `freedom` is the share of
    its occurrences that lack its commonest neighbouring word: near 0 for a fragment. All the
    occurrences lie end to end, each phrase's from its place in `_starts`.
    """

    texts: list[str]
    counts: Ints
    words: Ints
    freedom: Floats
    scale: float
    _starts: Ints
    _first: Ints
    _last: Ints

    @cached_property
    def numbers(self) -> dict[str, int]:
        return {text: number for number, text in enumerate(self.texts)}

    @cached_property
    def lengths(self) -> Ints:
        return np.array([len(text) for text in self.texts], dtype=np.int64)

    def expected(self, side: int) -> Floats:
        """The counts that `side` would have if it wrote as the other corpus does."""
        scale = self.scale if side == TARGET else 1 / self.scale
        return np.asarray(self.counts[1 - side] * scale, np.float32)

    def kept(self, terms: Ints) -> Floats:
        """The target corpus's uses of each term, as a share of what the source's would suggest."""
        return np.asarray(self.counts[TARGET, terms] / self.expected(TARGET)[terms])

    def keyness(self, side: int) -> Floats:
        """Dunning's log-likelihood ratio between the corpora; negative if rarer on `side`."""
        share = (self.scale if side == TARGET else 1) / (1 + self.scale)
        here, there = self.counts[side], self.counts[1 - side]
        total = np.maximum(here + there, 1)
        ratio = here * np.log(np.maximum(here, 1) / (total * share))
        ratio += there * np.log(np.maximum(there, 1) / (total * (1 - share)))
        return np.asarray(2 * ratio * np.sign(here - total * share), np.float32)

    def specific(self, side: int, times: float, keyness: float) -> Flags:
        """Which are at least `times` as common on `side`, and by more than chance."""
        commoner: Flags = self.counts[side] >= times * self.expected(side)
        return commoner & (self.keyness(side) >= keyness)

    def commonest(self, side: int, among: Flags, limit: int) -> Ints:
        found = np.flatnonzero(among)
        return np.sort(found[np.argsort(-self.counts[side, found], kind="stable")[:limit]])

    def regional(self, side: int) -> Ints:
        """The terms specific to `side`. A phrase needs stronger evidence than a word."""
        word = self.words == 1
        words = word & self.specific(side, *_REGIONAL_WORD)
        like_a_term = (self.freedom >= _TERM_FREEDOM) & (self.lengths <= _LONGEST_TERM)
        phrases = ~word & like_a_term & self.specific(side, *_REGIONAL_PHRASE)
        return np.union1d(
            self.commonest(side, words, _WORDS_TRIED), self.commonest(side, phrases, _PHRASES_TRIED)
        )

    def occurrences(self, numbers: Ints, side: int, most: int = _MOST_OCCURRENCES) -> Occurrences:
        """Up to `most` of each phrase, evenly spread."""
        starts = self._starts[numbers] + side * self.counts[SOURCE, numbers]
        chosen, owner = sample_ranges(starts, self.counts[side, numbers], most)
        return Occurrences(owner, self._first[chosen], self._last[chosen])


def best_columns(scores: Floats, count: int) -> Ints:
    """Each row's `count` highest columns (all, if there are fewer), in no order."""
    count = min(count, scores.shape[1])
    return np.argpartition(scores, -count, axis=1)[:, -count:].copy()


def find_phrases(
    corpora: Corpora, listed: Iterable[tuple[str, int]], progress: Progress
) -> Phrases:
    """Every repeated word and free-standing phrase, and each `listed` (folded text, side)."""
    found: dict[str, _Phrase] = {}
    for phrase in _repeated(corpora, progress):
        text = corpora.folded[corpora.starts[phrase.first[0]] : corpora.ends[phrase.last[0]]]
        # Where one string was cut in two ways, the commoner way stands for it.
        if text not in found or len(phrase.first) > len(found[text].first):
            found[text] = phrase
    for text, side in listed:
        progress(1.0)
        known = found.get(text)
        if known is None or ((known.first >= corpora.divide) == side).sum() < _ENOUGH_FREE:
            found[text] = _wherever(corpora, text, known)
    phrases, none = found.values(), np.zeros(0, np.int64)
    in_source = np.array([np.searchsorted(each.first, corpora.divide) for each in phrases], int)
    in_both = np.array([len(each.first) for each in phrases], int)
    return Phrases(
        list(found),
        np.stack([in_source, in_both - in_source]),
        np.array([each.words for each in phrases], np.int64),
        np.array([each.freedom for each in phrases], np.float32),
        corpora.scale,
        running_total(in_both),
        np.concatenate([none, *(each.first for each in phrases)]),
        np.concatenate([none, *(each.last for each in phrases)]),
    )


def _repeated(corpora: Corpora, progress: Progress) -> Iterator[_Phrase]:
    tokens = corpora.tokens
    grammar_words = boundary_words(LANGUAGE, Role.GRAMMAR)
    grammar = np.array([word in grammar_words for word in corpora.words])[tokens]
    first = np.flatnonzero(corpora.han[tokens] & ~grammar)
    keys = tokens[first]
    for words in range(1, _MOST_WORDS + 1):
        progress((words - 1) / _MOST_WORDS)
        order = stable_argsort(keys)
        first = first[order]
        last = first + words - 1
        _, offsets, group, sizes = np.unique(
            keys[order], return_index=True, return_inverse=True, return_counts=True
        )
        bound = np.maximum(
            _commonest_neighbour(corpora, group, first - 1, corpora.joins_next[first - 1]),
            _commonest_neighbour(corpora, group, last + 1, corpora.joins_next[last]),
        )
        freedom = 1 - bound / sizes
        in_source = np.bincount(group[first < corpora.divide], minlength=len(sizes))
        most = np.maximum(in_source, sizes - in_source)
        repeated = most >= (_MIN_COUNT if words == 1 else _MIN_PHRASE_COUNT)
        repeated &= corpora.ends[last[offsets]] - corpora.starts[first[offsets]] <= MOST_CHARACTERS
        whole = (words == 1) | ((freedom >= _MIN_FREEDOM) & ~grammar[last[offsets]])
        for each in np.flatnonzero(repeated & whole):
            place = slice(offsets[each], offsets[each] + sizes[each])
            yield _Phrase(first[place], last[place], words, freedom[each])
        grows = repeated[group] & corpora.joins_next[last]
        first, keys = first[grows], group[grows] * len(corpora.words) + tokens[last[grows] + 1]


def _commonest_neighbour(corpora: Corpora, group: Ints, neighbour: Ints, joined: Flags) -> Ints:
    size = len(corpora.words)
    keys = group[joined] * size + corpora.tokens[neighbour[joined]]
    pairs, counts = np.unique(keys, return_counts=True)
    return group_max(pairs // size, counts, group.max(initial=-1) + 1)


def _wherever(corpora: Corpora, text: str, known: _Phrase | None) -> _Phrase:
    """Every occurrence of `text`, widened to whole tokens."""
    offsets, at = [], corpora.folded.find(text)
    while at >= 0:
        offsets.append(at)
        at = corpora.folded.find(text, at + len(text))
    starts = np.array(offsets, np.int64)
    first = np.searchsorted(corpora.ends, starts, side="right")
    last = np.searchsorted(corpora.starts, starts + len(text)) - 1
    return _Phrase(first, last, known.words if known else 1, known.freedom if known else 0.5)
