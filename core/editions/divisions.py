"""Finding a known text's chapters in an edition that divides it differently."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from duiyi.core.editions.diff import Diff, single_phrases
from duiyi.core.editions.likeness import MOST, SURE, Shelf, places_in
from duiyi.core.editions.pieces import starts_of
from duiyi.core.editions.words import PHRASE, Words


class Division(NamedTuple):
    """Where a known text starts in the new one, and whether all of it is there or only a part."""

    start: int
    is_entire: bool


def regrouped(known: Shelf, new: Shelf) -> list[tuple[list[int], list[int]]]:
    """The known and the new texts, by number and in reading order, that may be one text."""
    related = [({at}, set(new.covering(words))) for at, words in enumerate(known.texts)]
    # A selection has too little of each known text to cover it.
    spanned = (set(known.covering(words)) for words in new.texts)
    related += ((ours, {at}) for at, ours in enumerate(spanned) if len(ours) > 1)
    groups: list[tuple[set[int], set[int]]] = []
    for ours, theirs in filter(all, related):
        apart = []
        for group in groups:
            if group[0] & ours or group[1] & theirs:
                ours.update(group[0])
                theirs.update(group[1])
            else:
                apart.append(group)
        groups = [*apart, (ours, theirs)]
    ordered = []
    for ours, theirs in groups:
        old, given = sorted(ours), sorted(theirs)
        if len(old) > 1:
            whole = Words("\n".join(new.texts[at].text for at in given))
            ordered.append((_in_order(old, known.texts, whole), given))
        elif len(given) > 1:
            ordered.append((old, _in_order(given, new.texts, known.texts[old[0]])))
    return ordered


def divisions(known: Sequence[str], new: Sequence[str]) -> list[Division] | None:
    """One for each known text in the new ones joined, unless those have much of their own."""
    diff = Diff("\n".join(known), "\n".join(new))
    starts = [0, *(diff.move_break(start, opens=True) for start in starts_of(known)[1:])]
    shared = np.zeros(len(diff.new), np.int64)
    shared[diff.kept(0, len(diff.old))] = 1
    before = np.append(0, shared.cumsum())

    def bounds(words: Words, offsets: Sequence[int]) -> list[int]:
        return [*words.starts.searchsorted(offsets).tolist(), len(words)]

    pieces, given = bounds(diff.new, starts), bounds(diff.new, starts_of(new))
    if any((np.diff(before[one]) <= MOST * np.diff(one)).any() for one in (pieces, given)):
        return None
    entire = np.diff(before[pieces]) >= SURE * np.diff(bounds(diff.old, starts_of(known)))
    return list(map(Division, starts, entire.tolist()))


def _in_order(numbers: list[int], texts: Sequence[Words], whole: Words) -> list[int]:
    phrases, places = single_phrases(whole.keys, PHRASE)

    def middle(number: int) -> float:
        found = places[places_in(phrases, texts[number].phrases)]
        return float(np.median(found)) if len(found) else 0

    return sorted(numbers, key=middle) if len(phrases) else numbers
