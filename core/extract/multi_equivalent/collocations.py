"""Which neighbouring words belong together, by Dunning's log-likelihood ratio."""

import math

import numpy as np

from duiyi.core.arrays import Ints

THRESHOLD = 19.51
"""Chi-squared at p = 0.00001 with one degree of freedom, which the ratio follows under chance."""

# A pair of words is packed into one number.
_WORD_BITS = 32


def log_likelihood_ratio(first: int, second: int, together: int, total: int) -> float:
    """-2 log λ for two words with these counts, seen side by side `together` times."""
    overall = second / total
    after, elsewhere = (together, first), (second - together, total - first)
    return 2 * sum(
        _log_likelihood(hits, trials, hits / trials) - _log_likelihood(hits, trials, overall)
        for hits, trials in (after, elsewhere)
        if trials
    )


def _log_likelihood(hits: int, trials: int, chance: float) -> float:
    outcomes = (hits, chance), (trials - hits, 1 - chance)
    return sum(times * math.log(share) for times, share in outcomes if times > 0)


class Collocations:
    """Word and word-pair counts of a corpus, given as word numbers with -1 at each break."""

    def __init__(self, words: Ints) -> None:
        words = words.astype(np.int64)
        self._counts = np.bincount(words[words >= 0])
        self._total = int(self._counts.sum())
        unbroken = (words[:-1] >= 0) & (words[1:] >= 0)
        self._pairs = np.sort((words[:-1] << _WORD_BITS | words[1:])[unbroken])

    def joins(self, first: int, second: int) -> bool:
        """Whether `second` follows `first` significantly more often than chance would have it."""
        key = first << _WORD_BITS | second
        low, high = self._pairs.searchsorted((key, key + 1)).tolist()
        # The corpus includes the sentence in question, so one meeting shows nothing.
        if high - low < 2:
            return False
        together, counts = high - low, (int(self._counts[first]), int(self._counts[second]))
        # The ratio is as high for words that shun each other.
        attracted = together * self._total > counts[0] * counts[1]
        return attracted and log_likelihood_ratio(*counts, together, self._total) >= THRESHOLD
