"""Runs of words as numbers, so that their spellings can be grouped and counted in bulk."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from duiyi.core.align.words.traits import WordTraits
from duiyi.core.arrays import Array, running_total
from duiyi.core.languages import equivalent_key
from duiyi.core.progress import Progress
from duiyi.core.tokens import Tokens

LONGEST = 9
"""The most tokens in a rendering."""

_BASE = 0x9E3779B97F4A7C15
_INVERSE = pow(_BASE, -1, 1 << 64)


class Phrases:
    """Numbers that stand for the `equivalent_key` of any run of tokens, and their frequencies."""

    def __init__(self, tokens: Tokens, traits: WordTraits, progress: Progress) -> None:
        keys = [
            tokens.profile.key(form) if form[0].isalnum() and form != "s" else ""
            for form in tokens.forms
        ]
        sizes = np.array([len(key) for key in keys])
        places = running_total(sizes[tokens.form])
        values = np.array([_hash(key) for key in keys], np.uint64)[tokens.form]
        self._sums = np.zeros(len(tokens) + 1, np.uint64)
        np.cumsum(values * _powers(_BASE, places)[:-1], out=self._sums[1:])
        self._shifts = _powers(_INVERSE, places)
        everything = self._all_keys(traits, progress)
        everything.sort()
        again = everything[1:][everything[1:] == everything[:-1]]
        del everything
        starts = np.flatnonzero(np.diff(again, prepend=again[:1] + np.uint64(1)))
        # Most phrases occur once and need no entry. The last entry only bounds the search.
        self._repeated = np.append(again[starts], ~np.uint64(0))
        self._repeats = np.append(np.diff(starts, append=len(again)), 0).astype(np.float32)

    def keys(self, first: Array, last: Array) -> Array:
        return np.asarray((self._sums[last + 1] - self._sums[first]) * self._shifts[first])

    def counts(self, keys: Array) -> Array:
        place = self._repeated.searchsorted(keys)
        return np.asarray(1 + self._repeats[place] * (self._repeated[place] == keys))

    def _all_keys(self, traits: WordTraits, progress: Progress) -> Array:
        """The key of every run that could be a rendering."""
        unbroken, size = traits.may_bound, 0
        found = np.empty(LONGEST * len(unbroken), np.uint64)
        for length in range(1, LONGEST + 1):
            progress(length / LONGEST)
            keys = (self._sums[length:] - self._sums[:-length]) * self._shifts[:-length]
            keys = keys.compress(unbroken & traits.may_bound[length - 1 :])
            found[size : size + len(keys)] = keys
            size += len(keys)
            unbroken = unbroken[:-1] & ~traits.barrier[length:]
        return found[:size]


@lru_cache(maxsize=1 << 16)
def phrase_key(text: str) -> int:
    """The number that `Phrases` gives `text` wherever it occurs."""
    return _hash(equivalent_key(text))


def tagged(keys: Array, term: Array) -> Array:
    """Keys that also tell terms apart."""
    return np.asarray(keys + term.astype(np.uint64) * np.uint64(0xD6E8FEB86659FD93))


def among(keys: Array, term: Array, wanted: Sequence[Sequence[str]]) -> Array:
    """Whether each key stands for one of the phrases that are `wanted` for its term."""
    known = np.array([phrase_key(text) for texts in wanted for text in texts], np.uint64)
    if not len(known):
        return np.zeros(keys.shape, np.bool_)
    known = np.sort(tagged(known, np.repeat(np.arange(len(wanted)), list(map(len, wanted)))))
    keys = tagged(keys, term)
    return np.asarray(known.take(known.searchsorted(keys), mode="clip") == keys)


def _hash(key: str) -> int:
    value = 0
    for character in reversed(key):
        value = (value * _BASE + ord(character)) & 0xFFFF_FFFF_FFFF_FFFF
    return value


def _powers(base: int, places: Array) -> Array:
    steps = np.diff(places, prepend=0)
    return np.cumprod((np.uint64(base) ** np.arange(steps.max() + 1, dtype=np.uint64))[steps])
