"""Runs of tokens as numbers, so that their spellings can be grouped and counted in bulk.

The number is a polynomial hash, modulo 2**64, of the letters of the phrase's key. Running sums over
the text give it for any run in one subtraction.
"""

from collections.abc import Sequence

import numpy as np

from duiyi.core.arrays import Array, running_total
from duiyi.core.extract.ranked.traits import TokenTraits
from duiyi.core.progress import Progress
from duiyi.core.tokens import Tokens

LONGEST = 9
"""The most tokens in a rendering. Set by trial."""

# Any two large odd numbers with well-mixed bits would do.
_BASE, _TERM_FACTOR = 0x9E3779B97F4A7C15, 0xD6E8FEB86659FD93
_INVERSE = pow(_BASE, -1, 1 << 64)


class Phrases:
    """Numbers that stand for the key of any run of tokens, and their frequencies."""

    def __init__(self, tokens: Tokens, traits: TokenTraits, progress: Progress) -> None:
        self._rules = tokens.profile
        self._sum_hashes(tokens, traits)
        self._count_repeats(traits, progress)

    def keys(self, first: Array, last: Array) -> Array:
        return np.asarray((self._sums[last + 1] - self._sums[first]) * self._shifts[first])

    def counts(self, keys: Array) -> Array:
        """How often each phrase occurs in the whole translation."""
        short = keys.astype(np.uint32)
        place = self._repeated.searchsorted(short)
        return np.asarray(1 + self._repeats[place] * (self._repeated[place] == short))

    def among(self, keys: Array, term: Array, wanted: Sequence[Sequence[str]]) -> Array:
        """Whether each key stands for one of the phrases that are `wanted` for its term."""
        known = [_hash(self._rules.key(text)) for texts in wanted for text in texts]
        if not known:
            return np.zeros(keys.shape, np.bool_)
        owner = np.repeat(np.arange(len(wanted)), list(map(len, wanted)))
        sought, keys = np.sort(with_term(np.array(known, np.uint64), owner)), with_term(keys, term)
        return np.asarray(sought.take(sought.searchsorted(keys), mode="clip") == keys)

    def _sum_hashes(self, tokens: Tokens, traits: TokenTraits) -> None:
        keys = list(map(self._rules.key, tokens.forms))
        in_key = ~traits.mark & ~traits.possessive
        places = running_total(np.array(list(map(len, keys)))[tokens.form] * in_key)
        values = np.array(list(map(_hash, keys)), np.uint64)[tokens.form] * in_key
        self._sums = np.zeros(len(tokens) + 1, np.uint64)
        np.cumsum(values * _powers(_BASE, places)[:-1], out=self._sums[1:])
        self._shifts = _powers(_INVERSE, places)

    def _count_repeats(self, traits: TokenTraits, progress: Progress) -> None:
        everything = self._all_keys(traits, progress)
        everything.sort()
        again = everything[1:][everything[1:] == everything[:-1]]
        del everything
        starts = np.flatnonzero(np.diff(again, prepend=again[:1] + np.uint32(1)))
        # Most phrases occur once and need no entry. The last entry only bounds the search.
        self._repeated = np.append(again[starts], ~np.uint32(0))
        self._repeats = np.append(np.diff(starts, append=len(again)), 0).astype(np.float32)

    def _all_keys(self, traits: TokenTraits, progress: Progress) -> Array:
        """The key of every run that could be a rendering, cut to 32 bits to halve the memory.

        Among four million runs, one in a thousand is then counted once too often.
        """
        sums, shifts = self._sums.astype(np.uint32), self._shifts.astype(np.uint32)
        unbroken, size = traits.may_bound, 0
        found = np.empty(LONGEST * len(unbroken), np.uint32)
        for length in range(1, LONGEST + 1):
            progress(length / LONGEST)
            keys = (sums[length:] - sums[:-length]) * shifts[:-length]
            keys = keys.compress(unbroken & traits.may_bound[length - 1 :])
            found[size : size + len(keys)] = keys
            size += len(keys)
            unbroken = unbroken[:-1] & ~traits.barrier[length:]
        return found[:size]


def with_term(keys: Array, term: Array) -> Array:
    """Keys that also tell terms apart."""
    return np.asarray(keys + term.astype(np.uint64) * np.uint64(_TERM_FACTOR))


def _hash(key: str) -> int:
    value = 0
    for character in reversed(key):
        value = (value * _BASE + ord(character)) & 0xFFFF_FFFF_FFFF_FFFF
    return value


def _powers(base: int, places: Array) -> Array:
    steps = np.diff(places, prepend=0)
    return np.cumprod((np.uint64(base) ** np.arange(steps.max() + 1, dtype=np.uint64))[steps])
