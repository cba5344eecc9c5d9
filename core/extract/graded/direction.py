"""One direction of a graded lexicon: from a word's occurrences to its graded equivalents."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Flags, Ints, expand_ranges, factorize, numbering, stable_argsort
from duiyi.core.extract.graded.scores import TOP, TOP_LEVEL, Associations, normalised
from duiyi.core.extract.sentence_pairs import SentencePairs
from duiyi.core.extract.written_forms import spellings
from duiyi.core.matrices import presence
from duiyi.core.model import Equivalent, Evidence, Reason
from duiyi.core.progress import Progress


class Units(NamedTuple):
    """Occurrences of words, in text order: the sentence pair, and the span within the document.

    `partner` is the unit of the other side that the dictionary pairs each with, or -1.
    """

    row: Ints
    start: Ints
    end: Ints
    partner: Ints

    def take(self, at: Ints) -> "Units":
        return Units(*(column[at] for column in self))


class Side:
    """The source or the translation. `presence` leaves out what the dictionary has paired.

    `keys` has each unit's word. Words are numbered as they first occur, which settles ties.
    """

    def __init__(
        self,
        pairs: SentencePairs,
        texts: Mapping[int, str],
        units: Units,
        keys: Iterable[str],
        key: Callable[[str], str],
    ) -> None:
        self.units, self.key, self._document, self._texts = units, key, pairs.document, texts
        words = numbering()
        self.word = word = np.fromiter(map(words.__getitem__, keys), np.int64)
        self._words = dict(words)
        self._unpaired = np.flatnonzero(units.partner < 0)
        self._bounds = units.row[self._unpaired].searchsorted(np.arange(len(pairs) + 1))
        shape = len(pairs), len(words)
        self.presence = presence(units.row[self._unpaired], word[self._unpaired], shape)
        self._order = stable_argsort(word)
        self._ordered = word[self._order]

    def find(self, spelling: str) -> Units:
        number = self._words.get(self.key(spelling), -1)
        first, last = self._ordered.searchsorted((number, number + 1))
        return self.units.take(self._order[first:last])

    def written(self, at: Ints) -> list[str]:
        """The text of these units."""
        columns = self._document[self.units.row[at]], self.units.start[at], self.units.end[at]
        spans = zip(*(column.tolist() for column in columns), strict=True)
        return [
            " ".join(self._texts[document][start:end].split()) for document, start, end in spans
        ]

    def counts(self) -> Iterator[tuple[str, int]]:
        """Each word as it is first written, in that order, and how often it occurs."""
        first = factorize(self.word)[1]
        return zip(self.written(first), np.bincount(self.word).tolist(), strict=True)

    def unpaired_in(self, rows: Ints) -> tuple[Ints, Ints]:
        """The unpaired units of these sentences, and for each an index into `rows`."""
        at, owner = expand_ranges(self._bounds[rows], self._bounds[rows + 1] - self._bounds[rows])
        return self._unpaired[at], owner


class _Pair(NamedTuple):
    """`near` indexes the headword's occurrences, and `far` the other side's units."""

    level: int
    reason: Reason
    near: Ints
    far: Ints


class Direction:
    def __init__(self, pairs: SentencePairs, near: Side, far: Side, progress: Progress) -> None:
        self._pairs, self._far = pairs, far
        self._associations = Associations(near.presence, far.presence, progress)

    def equivalents(self, units: Units, nested: Flags) -> list[Equivalent]:
        """The dictionary's pairs, which count as level 4, and the five commonest of each level."""
        known = dict(self._from_dictionary(units))
        free = np.flatnonzero(units.partner < 0)
        rows, first = np.unique(units.row[free], return_index=True)
        words, levels, counts = self._associations.grade(rows)
        new = ~np.isin(words, list(known))
        words, levels, counts = words[new], levels[new], counts[new]
        shares = normalised(
            np.array([*(len(pair.near) for pair in known.values()), *counts.tolist()], np.int64),
            np.array([*[TOP_LEVEL] * len(known), *levels.tolist()], np.int64),
        ).tolist()
        found = list(zip(known.values(), shares, strict=False))
        places, owner = self._far.unpaired_in(rows)
        present = self._far.word[places]
        place_in_level = np.arange(len(levels)) - (-levels).searchsorted(-levels)
        for at in np.flatnonzero(place_in_level < TOP).tolist():
            hits = np.flatnonzero(present == words[at])
            hits = hits[np.diff(owner[hits], prepend=-1) > 0]
            pair = _Pair(int(levels[at]), Reason.COOCCURS, free[first[owner[hits]]], places[hits])
            found.append((pair, shares[len(known) + at]))
        return [self._equivalent(units, nested, pair, share) for pair, share in found]

    def _from_dictionary(self, units: Units) -> Iterator[tuple[int, _Pair]]:
        paired = np.flatnonzero(units.partner >= 0)
        words = self._far.word[units.partner[paired]]
        for word in np.unique(words).tolist():
            near = paired[words == word]
            yield word, _Pair(TOP_LEVEL, Reason.DICTIONARY, near, units.partner[near])

    def _equivalent(self, units: Units, nested: Flags, pair: _Pair, share: float) -> Equivalent:
        far = self._far.units
        columns = (
            self._pairs.document[units.row[pair.near]],
            *(units.start[pair.near], units.end[pair.near]),
            *(far.start[pair.far], far.end[pair.far]),
            nested[pair.near],
        )
        evidence = tuple(
            Evidence(document, (start, end), (first, last), inside)
            for document, start, end, first, last, inside in zip(
                *(column.tolist() for column in columns), strict=True
            )
        )
        text, *variants = spellings(self._far.written(pair.far))
        return Equivalent(
            text,
            self._pairs.name,
            score=share,
            count=len(evidence),
            proposed=pair.level == TOP_LEVEL,
            reasons=(pair.reason,),
            evidence=evidence,
            variants=tuple(variants),
            level=pair.level,
        )
