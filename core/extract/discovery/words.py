"""The sources cut into words: the likeliest grams that do not overlap."""

import numpy as np

from duiyi.core.arrays import Array, Flags, Floats, Ints, expand_ranges
from duiyi.core.extract.discovery.grams import LONGEST, Grams
from duiyi.core.extract.discovery.shapes import Pattern
from duiyi.core.tokens import cheapest_path

# Neither is fitted. A word gains its probability for each of its characters less this many, so
# that 御史大夫 is one word and not two.
_WORD_COST = 0.6
# The probability that what looks like a date or a quantity is one.
_FIGURE = 0.6


class Words:
    """By position: the `gram` of the word that covers it or -1, and whether it is `inside` a word.

    A position is inside when it goes on the word before it. Only grams with a probability above 0
    may be words. Dates and quantities are words without a gram.
    """

    def __init__(self, grams: Grams, probability: Floats, figures: Pattern) -> None:
        self.gram: Ints = np.full(len(figures.bits), -1, np.int32)
        self.inside: Flags = np.zeros(len(figures.bits), np.bool_)
        numbers, long = np.flatnonzero(probability), grams.length > 1
        # What the longer words leave is cut into characters.
        characters = grams.keep(~long & (probability > 0))
        self.gram[characters.start] = numbers[characters.owner]
        words = grams.keep(long & (probability > 0))
        spans = [(words.start, words.end - words.start, numbers[len(characters) + words.owner])]
        spans += [(at, np.full(len(at), n), np.full(len(at), -1)) for n, at in figures.matches()]
        start, length, gram = map(np.concatenate, zip(*spans, strict=True))
        if len(start):
            gain = np.append(probability, _FIGURE)[gram] * (length - _WORD_COST)
            chosen = _on_best_path(start, length, -gain.astype(np.float32))
            places, word = expand_ranges(start[chosen], length[chosen])
            self.gram[places] = gram[chosen][word]
            self.inside[places] = places > start[chosen][word]
        self._number = np.cumsum(~self.inside, dtype=np.int32)

    def free(self, grams: Grams) -> Flags:
        """Whether each occurrence starts and ends between words."""
        return ~(self.inside[grams.start] | self.inside[grams.end])

    def joins(self, start: Ints, end: Ints) -> Flags:
        """Whether one word holds all of each span."""
        return np.asarray(self._number[start] == self._number[end - 1])


def _on_best_path(start: Ints, length: Ints, cost: Array) -> Flags:
    """The lattice leaves out the positions that no span covers."""
    covered = np.zeros((start + length).max(), np.bool_)
    covered[expand_ranges(start, length)[0]] = True
    start = (np.cumsum(covered) - 1)[start]
    costs = np.full((LONGEST, covered.sum()), np.inf, np.float32)
    costs[0] = 0
    np.minimum.at(costs, (length - 1, start), cost)
    taken = np.zeros(costs.shape[1], np.int64)
    np.put(taken, *cheapest_path(costs))
    return np.asarray((taken[start] == length) & (costs[length - 1, start] == cost))
