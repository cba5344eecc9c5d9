"""Where terms occur in the sources, whichever script they are written in."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from duiyi.core.arrays import (
    Array,
    Flags,
    Ints,
    code_points,
    group_max,
    line_offsets,
    running_total,
    stable_argsort,
)
from duiyi.core.dictionaries import SenseKind, cedict
from duiyi.core.languages import Unselected, fold
from duiyi.core.model import Span

CODE_BITS = 21
"""Enough for any code point."""

# Among texts in traditional script, about a fifth of the characters fold.
_TRADITIONAL_SHARE = 0.03


@dataclass(frozen=True, slots=True, eq=False)
class Located:
    """A term as written and its occurrences, in text order, each `len(text)` characters long.

    `document` is an index into the documents and `start` an offset into that one's source.
    `nested` marks the occurrences that lie inside a longer term or across the edge of one. Of
    those, the `stray` ones only look like the term, as the 汝 of 汝陰 does, and give no evidence.
    """

    text: str
    document: Ints
    start: Ints
    nested: Flags
    stray: Flags | None = None

    def __len__(self) -> int:
        return len(self.start)

    def without_strays(self) -> "Located":
        kept = slice(None) if self.stray is None else ~self.stray
        return Located(self.text, self.document[kept], self.start[kept], self.nested[kept])


class SourceIndex:
    """The sources as one text, each followed by a line end, indexed by pairs of characters.

    A position is an offset into that joined text, and `offsets` says where each source begins.
    Variation selectors are left out, and `spans` leads back to the sources as they were given.
    """

    def __init__(self, sources: Sequence[str]) -> None:
        self._unselected = list(map(Unselected, sources))
        sources = [each.text for each in self._unselected]
        self.text = "".join(f"{source}\n" for source in sources)
        self.folded = "".join(f"{fold(source)}\n" for source in sources)
        self.offsets: Ints = line_offsets(sources)
        self.codes = code_points(self.text)
        self.folded_codes = code_points(self.folded)
        pairs = self.folded_codes.astype(np.int64) << CODE_BITS
        pairs[:-1] |= self.folded_codes[1:]
        self._order = stable_argsort(pairs)
        self._pairs = pairs[self._order]
        changed = running_total(self.codes != self.folded_codes)
        share = np.diff(changed[self.offsets]) / np.diff(self.offsets)
        self._traditional = share > _TRADITIONAL_SHARE
        self._told_apart: dict[tuple[str, str], bool] = {}
        self._positions: dict[str, Ints] = {}

    def positions(self, term: str) -> Ints:
        """Where `term` begins, rising. The array is shared, and must not be changed."""
        if term not in self._positions:
            self._positions[term] = self._search(term)
        return self._positions[term]

    def _search(self, term: str) -> Ints:
        found = self.folded_positions(fold(term))
        for at, character in enumerate(term):
            written = self.codes[found + at]
            same = written == ord(character)
            if same.all() or not same.any():
                continue
            others = np.unique(written[~same]).tolist()
            distinct = [code for code in others if self._tells_apart(character, chr(code))]
            # A simplified chapter in the same project cannot make the distinction.
            traditional = self._traditional[self.document_of(found)]
            deliberate = traditional | (written != self.folded_codes[found + at])
            found = found[~(np.isin(written, distinct) & deliberate)]
        return found

    def folded_positions(self, key: str) -> Ints:
        """Where anything that folds to `key` begins, rising."""
        if not key:
            return np.zeros(0, np.int64)
        low = ord(key[0]) << CODE_BITS | (ord(key[1]) if key[1:] else 0)
        high = low + (1 if key[1:] else 1 << CODE_BITS)
        first, last = self._pairs.searchsorted((low, high))
        found = self._order[first:last]
        if len(key) == 1:
            return np.sort(found)
        found = found[found + len(key) < len(self.text)]
        for at in range(2, len(key)):
            found = found[self.folded_codes[found + at] == ord(key[at])]
        return found

    def word_key(self, text: str) -> str:
        """`text` folded, but for characters that the sources tell from the one they fold to."""
        return "".join(
            written if written != folded and self._tells_apart(written, folded) else folded
            for written, folded in zip(text, fold(text), strict=True)
        )

    def document_of(self, positions: Ints) -> Ints:
        return self.offsets.searchsorted(positions, side="right") - 1

    def reach(self, terms: Iterable[str]) -> Ints:
        """For each position, the furthest end of any of `terms` that begins at or before it."""
        found = [(self.positions(term), len(term)) for term in (*terms, "")]
        starts = np.concatenate([start for start, _ in found])
        ends = np.concatenate([start + size for start, size in found])
        return np.maximum.accumulate(group_max(starts, ends, len(self.text)))

    def locate(self, term: str, *reaches: Ints) -> Located:
        """The occurrences of `term`, nested where a longer term of any `reach` holds them."""
        found = self.positions(term)
        ends = found + len(term)
        nested = np.zeros(len(found), np.bool_)
        for reach in reaches:
            nested |= (reach[found] > ends) | ((found > 0) & (reach[found - 1] >= ends))
        document = self.document_of(found)
        return Located(term, document, found - self.offsets[document], nested)

    def inside(self, term: str, longer: Iterable[str]) -> Flags:
        """Which occurrences lie in one of a few `longer` terms. It is quicker than a `reach`."""
        key = fold(term)
        starts: list[Array] = [np.zeros(0, np.int64)]
        for other in longer:
            if len(other) > len(term):
                shifts = (at for at in range(len(other)) if fold(other).startswith(key, at))
                starts += [self.positions(other) + shift for shift in shifts]
        return np.isin(self.positions(term), np.concatenate(starts))

    def spans(self, located: Located) -> list[Span]:
        places = zip(located.document.tolist(), located.start.tolist(), strict=True)
        given = ((self._unselected[document].given, start) for document, start in places)
        return [(moved(start), moved(start + len(located.text))) for moved, start in given]

    def _tells_apart(self, one: str, other: str) -> bool:
        """Whether two characters that fold alike are different words here, as 后 and 後 may be."""
        if (one, other) not in self._told_apart:
            self._told_apart[one, other] = (
                _stands_alone(one)
                and _stands_alone(other)
                and bool(self._traditional[self._documents_with(one)].any())
                and bool(self._traditional[self._documents_with(other)].any())
            )
        return self._told_apart[one, other]

    def _documents_with(self, character: str) -> Ints:
        found = self.folded_positions(fold(character))
        return self.document_of(found[self.codes[found] == ord(character)])


@cache
def _stands_alone(character: str) -> bool:
    """Whether it is a traditional character in its own right, not just another's variant."""
    return any(
        entry.traditional == character
        and not any(sense.kind is SenseKind.VARIANT for sense in entry.senses[:1])
        for entry in cedict().lookup(character)
    )
