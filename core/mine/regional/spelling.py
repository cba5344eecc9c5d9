"""How alike two phrases are in their characters, their sounds and their parts."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np
from scipy import sparse

from duiyi.core.arrays import CODE_POINTS, Flags, Floats, Ints
from duiyi.core.matrices import presence, unit_rows
from duiyi.core.mine.regional.phrases import MOST_CHARACTERS
from duiyi.core.romanisation import Readings
from duiyi.core.tokens import Segmenter


def padded(texts: Sequence[str]) -> Ints:
    """A row of code points per text, filled out with zeros."""
    rows = np.array(texts, f"U{MOST_CHARACTERS}")
    return rows.view(np.uint32).reshape(-1, MOST_CHARACTERS).astype(np.int64)


def character_sets(codes: Ints) -> sparse.csr_array:
    """For padded rows, a 1 at each code point."""
    rows, places = np.nonzero(codes)
    return presence(rows, codes[rows, places], (len(codes), CODE_POINTS))


def sounds(codes: Ints) -> Ints:
    """Padded rows in which characters with one reading, tones aside, have one code."""
    readings, first_with = Readings(), dict[str, int]()
    table = np.zeros(CODE_POINTS, np.int64)
    for code in np.unique(codes[codes > 0]).tolist():
        known = readings.of_character(chr(code))
        table[code] = first_with.setdefault(known[0], code) if known else code
    return table[codes]


def overlap(ours: Ints, theirs: Ints) -> Floats:
    """For pairs of padded rows, the mean share of each side's characters that the other has."""
    return (covered(ours, theirs) + covered(theirs, ours)) / 2


def covered(ours: Ints, theirs: Ints) -> Floats:
    """For pairs of padded rows, the share of our characters that they have."""
    return _share(_without(ours, theirs) != ours, ours)


def moved_heads(ours: Ints, theirs: Ints) -> Floats:
    """For pairs of padded rows, how many of the two last characters the other has, but not last.

    A Chinese compound ends with its head, which says what kind of thing it is.
    """
    our_head, their_head = (
        np.take_along_axis(codes, (codes > 0).sum(axis=1, keepdims=True) - 1, 1)
        for codes in (ours, theirs)
    )
    held = [(our_head == theirs).any(axis=1), (their_head == ours).any(axis=1)]
    return np.asarray(np.sum(held, axis=0) * (our_head != their_head)[:, 0], np.float32)


def resembling(codes: Ints, others: Ints) -> Flags:
    """Which padded rows have half of their characters in common with one of `others`."""
    cosines = unit_rows(character_sets(codes)) @ unit_rows(character_sets(others)).T
    return np.asarray((cosines > 0.49).sum(axis=1) > 0)


class Exchanges:
    """Which characters the pairs found so far exchange for which, such as 语 for 文."""

    def __init__(self, replacements: Mapping[str, str]) -> None:
        ours, theirs = padded(list(replacements)), padded(list(replacements.values()))
        characters = np.union1d([0], np.union1d(ours, theirs))
        self._place = np.zeros(CODE_POINTS, np.int64)
        self._place[characters] = np.arange(len(characters))
        lost = character_sets(_without(ours, theirs))[:, characters]
        gained = character_sets(_without(theirs, ours))[:, characters]
        self._counts = (lost.T @ gained).toarray()
        self._totals = lost.sum(axis=0) + 1

    def support(self, ours: Ints, theirs: Ints, current: Ints) -> Floats:
        """How usual each pair's exchanges are, without the vote of ours and its `current` match."""
        lost, gained = _without(ours, theirs), _without(theirs, ours)
        rows, columns = self._place[lost], self._place[gained]
        own_lost, own_gained = _without(lost, current) > 0, _without(gained, current) == 0
        counts = self._counts[rows[:, :, None], columns[:, None, :]]
        counts -= own_lost[:, :, None] & (own_gained & (gained > 0))[:, None, :]
        return _share(np.maximum(counts, 0).max(axis=2) / self._totals[rows], ours)


def _without(ours: Ints, theirs: Ints) -> Ints:
    return np.where((ours[:, :, None] == theirs[:, None, :]).any(axis=2), 0, ours)


def _share(marked: Floats | Flags, codes: Ints) -> Floats:
    return np.asarray(marked.sum(axis=1) / (codes > 0).sum(axis=1), np.float32)


def by_parts(texts: Sequence[str], replacements: Mapping[str, str]) -> list[str]:
    """Each text, which is one line, with its parts replaced, but never as a whole."""
    replaced: dict[str, str] = {}
    for length in set(map(len, texts)):
        same_length = [text for text in texts if len(text) == length]
        lines = "\n".join(same_length)
        cuts = Segmenter(word for word in replacements if len(word) < length).cuts(lines)
        parts = (lines[start:end] for start, end in pairwise(cuts.tolist()))
        rewritten = "".join(replacements.get(part, part) for part in parts)
        replaced.update(zip(same_length, rewritten.split("\n"), strict=True))
    return [replaced[text] for text in texts]
