"""Whether a text is an edition of a known one, a part of it, or only shares a passage with it."""

from collections.abc import Container, Mapping, Sequence
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array, sample_ranges
from duiyi.core.editions.diff import Diff
from duiyi.core.editions.words import STOP, Words

# Shares of words, chosen by judgement and not fitted.
_ALL = 0.98
SURE = 0.85
_NEARLY_ALL = 0.9
MOST = 0.7
_MUCH = 0.5
# Shares of phrases, of which one changed word spoils four.
_CONTAINED = 0.6
_WORTH_COMPARING = 0.2
_LEAST_PHRASES = 8
_MOST_OWNERS = 32
_MOST_COMPARED = 4
_FEW_STOPS = 0.1


class Likeness(StrEnum):
    """What a new text is to a known one, as codes that the window words and scripts read."""

    EDITION = "edition"
    LIKELY_EDITION = "likely-edition"
    UNPUNCTUATED = "unpunctuated"
    """An edition without the punctuation that the known text has."""
    REDIVIDED = "redivided"
    """The same text in other chapters."""
    OVERLAPPING = "overlapping"
    """Made of several known texts, into which it cannot be cut."""
    PART = "part"
    WHOLE = "whole"
    """It holds the known text, and much else."""
    SIMILAR = "similar"
    EXCERPT = "excerpt"
    """The same translator's text of another passage."""
    NAMESAKE = "namesake"
    """Only the name is the same."""


class Resemblance(NamedTuple):
    """`kept` is the share of known text `number` that the new one has; `old` the reverse."""

    number: int
    kept: float
    old: float
    same_name: bool = False

    @property
    def closeness(self) -> float:
        return min(self.kept, self.old)

    @property
    def likeness(self) -> Likeness | None:
        most = max(self.kept, self.old)
        if self.closeness >= SURE:
            return Likeness.EDITION
        if self.closeness >= MOST and (self.same_name or most >= _NEARLY_ALL):
            return Likeness.LIKELY_EDITION
        if self.closeness < MOST and most >= MOST:
            return Likeness.WHOLE if self.kept > self.old else Likeness.PART
        if self.closeness >= _MUCH:
            return Likeness.SIMILAR
        return Likeness.NAMESAKE if self.same_name else None

    def extends(self, *, verbatim: bool) -> bool:
        """Whether the new text has all of the known one, so that taking it loses nothing."""
        return self.kept >= (_ALL if verbatim else _NEARLY_ALL)

    @property
    def repeats(self) -> bool:
        """Whether the known text has all of the new one, so that leaving it out loses nothing."""
        return self.old >= _NEARLY_ALL


class Shelf:
    """Known texts, with an index of their phrases, so that a search costs only the new text."""

    def __init__(self, texts: Sequence[Words], earlier: Mapping[int, Words] | None = None) -> None:
        """`earlier` has another reading of some of them, which a new text may be closer to."""
        self._earlier = earlier or {}
        self.texts = texts
        self._sizes = np.array([len(text.phrases) for text in texts], np.int64)
        phrases = np.concatenate([np.zeros(0, np.uint64), *(text.phrases for text in texts)])
        order = np.argsort(phrases)
        self._phrases = phrases[order]
        self._owners = np.repeat(np.arange(len(texts), dtype=np.int32), self._sizes)[order]

    def likeliest(
        self, text: Words, namesake: int | None = None, among: Container[int] | None = None
    ) -> Resemblance | None:
        """The known text that is most like `text`, or else the one that has its name, if any."""
        found = {}
        for number, shared in zip(*(one.tolist() for one in self._sharing(text)), strict=True):
            shares = shared / self._sizes[number], shared / len(text.phrases)
            if max(shares) >= _WORTH_COMPARING and (among is None or number in among):
                found[number] = Resemblance(number, float(shares[0]), shares[1])
        # Comparing each of many chapters with one long book would take quadratic time.
        closest = sorted(found, key=lambda number: -found[number].closeness)[:_MOST_COMPARED]
        alike = {one for one in closest if 2 * found[one].closeness >= _WORTH_COMPARING}
        for number in alike if namesake is None else {*alike, namesake}:
            # Phrases also find a passage that an edition has moved.
            _, kept, old, _ = found.get(number, Resemblance(number, 0, 0))
            for known in filter(None, (self.texts[number], self._earlier.get(number))):
                words = Diff(known, text).shared
                kept, old = max(kept, words / len(known)), max(old, words / max(len(text), 1))
            found[number] = Resemblance(number, kept, old, number == namesake)
        return max(
            (one for one in found.values() if one.likeness),
            key=lambda one: (one.likeness is not Likeness.NAMESAKE, one.closeness, one.same_name),
            default=None,
        )

    def parts_of(self, text: Words, *, entire: bool = False) -> list[int]:
        """The two or more known texts that together make up most of `text`, if there are such.

        Unless they must lie in it `entire`, it may also start or end in the middle of one.
        """
        numbers, shared = self._sharing(text)
        least = _CONTAINED * self._sizes[numbers]
        if not entire:
            least = least.clip(max=_WORTH_COMPARING * len(text.phrases))
        parts = self._cover(text, numbers, shared, least)
        return parts if len(parts) > 1 else []

    def covering(self, text: Words) -> list[int]:
        """The known texts that make up most of `text`, down to one that has only a line of it."""
        numbers, shared = self._sharing(text)
        return self._cover(text, numbers, shared, shared.clip(min=_LEAST_PHRASES))

    def _cover(self, text: Words, numbers: Array, shared: Array, least: Array) -> list[int]:
        covered, parts = np.zeros(len(text.phrases), np.bool_), []
        for one in sorted(np.flatnonzero(shared >= least), key=lambda one: -shared[one]):
            phrases = self.texts[numbers[one]].phrases
            found = places_in(text.phrases, phrases)
            added = found[~covered[found]]
            # One that lies inside another part, as Shi Ji 12 does in 28, adds little.
            if 2 * len(added) >= least[one]:
                covered[added] = True
                parts.append(int(numbers[one]))
        return sorted(parts) if parts and covered.mean() >= _CONTAINED else []

    def _sharing(self, text: Words) -> tuple[Array, Array]:
        """The known texts that have any of its phrases, and how many."""
        starts = self._phrases.searchsorted(text.phrases)
        counts = self._phrases.searchsorted(text.phrases, "right") - starts
        found, _ = sample_ranges(starts, counts, _MOST_OWNERS)
        return np.unique(self._owners[found], return_counts=True)


def loses_punctuation(known: str, new: str) -> bool:
    """Whether a new edition of a source has hardly any of the known one's stops."""
    had, has = (len(STOP.findall(text)) for text in (known, new))
    return has < _FEW_STOPS * had


def places_in(phrases: Array, others: Array) -> Array:
    """The indices of the phrases that are among the others, at the cost of the shorter list."""
    few, many = sorted((others, phrases), key=len)
    at = many.searchsorted(few).clip(max=len(many) - 1)
    found = many[at] == few
    places: Array = at[found] if many is phrases else np.flatnonzero(found)
    return places
