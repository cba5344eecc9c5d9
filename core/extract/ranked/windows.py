"""The target tokens near each occurrence of a term, and the links that reach them from it."""

from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array, expand_ranges, group_max, running_total
from duiyi.core.extract.ranked.translation import AlignedTranslation, Occurrences

MASK_BITS = 16
"""A mask has a bit for each character of a term. Any further characters share the last."""

# To save time, a frequent term with a sure link is sought only within a margin of its likely
# links. These were set by trial.
_FREQUENT, _MARGIN = 8, 6
_SURE_LINK, _LIKELY_LINK = 0.5, 0.1


class Reach(NamedTuple):
    """Each `link` goes from the character `bit` of an `occurrence` to a `cell` of its window."""

    link: Array
    occurrence: Array
    bit: Array
    cell: Array


class Windows:
    """A cell for each target token near each occurrence, and one more at both ends.

    Window `i` has the cells `edges[i]:edges[i + 1]`. A cell has a `token` and an `occurrence`.
    """

    def __init__(self, translation: AlignedTranslation, occurrences: Occurrences) -> None:
        self.translation, self.occurrences = translation, occurrences
        self.unit = translation.bitext.unit[occurrences.start]
        unit_start, unit_end = translation.bitext.target_ranges[self.unit].T
        self._low, self._high = self._extent(unit_start, unit_end)
        self.sizes = self._high - self._low + 2
        self.token, self.occurrence = expand_ranges(self._low - 1, self.sizes)
        self.edges = running_total(self.sizes)
        self.cell_less_token = self.edges[:-1] + 1 - self._low
        # The cells at both ends are only neighbours; at the unit's ends they are full stops.
        first, last = self.edges[:-1], self.edges[1:] - 1
        self.token[first[self._low == unit_start]] = 0
        self.token[last[self._high == unit_end]] = 0
        self.may_bound = translation.traits.may_bound[self.token]
        self.barrier = translation.traits.barrier[self.token]
        for ends in (first, last):
            self.may_bound[ends], self.barrier[ends] = False, True
        # Where 發兵 is copied as it stands, no rendering of 兵 reaches over into the 发.
        if translation.tokens.profile.han:
            for edge in (occurrences.start, occurrences.start + occurrences.length):
                self.barrier |= np.roll(self.copies(edge - 1), 1) & self.copies(edge)

    def __len__(self) -> int:
        return len(self.token)

    def spread(self, values: Array) -> Array:
        """From a value for each occurrence to one for each cell."""
        return np.repeat(values, self.sizes)

    def copies(self, source: Array) -> Array:
        """Whether each cell has the character that is at its occurrence's `source` token."""
        translation = self.translation
        wanted = translation.copy_of[translation.bitext.source.word[source]]
        return np.asarray(translation.tokens.word[self.token] == self.spread(wanted))

    def reduce(self, operation: np.ufunc, values: Array) -> Array:
        """From a value for each cell to one for each occurrence."""
        return np.asarray(operation.reduceat(values, self.edges[:-1]))

    def collect(self, operation: np.ufunc, cell: Array, values: Array) -> Array:
        """From values that fall on some cells to one for each cell, which is 0 if none does."""
        found = np.zeros(len(self), values.dtype)
        operation.at(found, cell, values)
        return found

    def reach(self, first: Array, target: Array) -> Reach:
        """Of links whose targets from source token `i` are `target[first[i]:first[i + 1]]`."""
        start = self.occurrences.start
        source, occurrence = expand_ranges(start, self.occurrences.length)
        bit = (1 << np.minimum(source - start[occurrence], MASK_BITS - 1)).astype(np.uint16)
        return self._reach(first, target, source, occurrence, bit)

    def reach_from_beside(self, first: Array, target: Array, *, after: bool) -> Reach:
        """As `reach`, from the source token before or `after` each occurrence."""
        source, count = self.occurrences.neighbours[after], len(self.occurrences)
        return self._reach(first, target, source, np.arange(count), np.zeros(count, np.uint16))

    def _reach(
        self, first: Array, target: Array, source: Array, occurrence: Array, bit: Array
    ) -> Reach:
        link, owner = expand_ranges(first[source], first[source + 1] - first[source])
        token, occurrence = target[link], occurrence[owner]
        inside = np.flatnonzero((self._low[occurrence] <= token) & (token < self._high[occurrence]))
        occurrence = occurrence[inside]
        cell = token[inside] + self.cell_less_token[occurrence]
        return Reach(link[inside], occurrence, bit[owner[inside]], cell)

    def _extent(self, low: Array, high: Array) -> tuple[Array, Array]:
        """Each occurrence's target tokens: its unit, from `low` to `high`, or less."""
        links, occurrences = self.translation.posteriors, self.occurrences
        first, end = links.first[[occurrences.start, occurrences.start + occurrences.length]]
        link, owner = expand_ranges(first, end - first)
        agreed = links.agreed(link)
        sure = group_max(owner, agreed, len(occurrences)) > _SURE_LINK
        likely = agreed > _LIKELY_LINK
        token, owner = links.target[link[likely]], owner[likely]
        left = -group_max(owner, -token, len(occurrences), -len(self.translation.tokens)) - _MARGIN
        right = group_max(owner, token, len(occurrences)) + 1 + _MARGIN
        frequent = occurrences.term_counts[occurrences.term] >= _FREQUENT
        narrow = sure & frequent & (left < high) & (low < right)
        left, right = np.maximum(left, low), np.minimum(right, high)
        return np.where(narrow, left, low), np.where(narrow, right, high)
