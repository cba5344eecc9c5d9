"""Choosing an entry's citations, so that no sentence stands in it twice."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from duiyi.core.model import Passage
from duiyi.core.project.review import Outcome
from duiyi.core.project.texts import Quoter

_MOST_EXAMPLES = 3
_PASSAGES_COMPARED = 4
# Long enough to show the sense, and short enough for a dictionary.
_IDEAL_CHARACTERS = 18


class Examples:
    """For one entry. Ask for what people chose, in every sense, before any are `found`."""

    def __init__(self, quoter: Quoter) -> None:
        self._quoter = quoter
        self._cited: list[Passage] = []

    def chosen(self, citations: Iterable[Passage]) -> tuple[Passage, ...]:
        """A person may compare translations of a sentence. One chosen twice gets both marks."""
        kept: dict[tuple[object, ...], Passage] = {}
        for one in map(self._quoter.relocated, citations):
            if any(_same_sentence(one, old) and one.target == old.target for old in self._cited):
                continue
            key = one.book, one.document, one.offset, one.source, one.target
            first = kept.get(key, one)
            kept[key] = replace(
                first,
                source_marks=tuple(sorted({*first.source_marks, *one.source_marks})),
                target_marks=tuple(sorted({*first.target_marks, *one.target_marks})),
            )
        self._cited += kept.values()
        return tuple(kept.values())

    def found(
        self, outcomes: Sequence[Outcome], keys: Sequence[str], sense: int | None, featured: str
    ) -> tuple[Passage, ...]:
        """One for each of the sense's first equivalents, or several for the `featured` one.

        Occurrences that a person put in this sense come first, and those put in another never.
        """
        placed = [one for one in outcomes if sense is not None and one.sense == sense]
        usable = placed + [one for one in outcomes if one.sense is None and one.key in keys]
        by_key = {
            key: own
            for key in (*(one.key for one in placed), *keys)
            if featured in ("", key) and (own := [one for one in usable if one.key == key])
        }
        wanted = (list(by_key) * (_MOST_EXAMPLES if featured else 1))[:_MOST_EXAMPLES]
        # The rarest chooses first, or a commoner one may take its only sentence.
        turns = sorted(range(len(wanted)), key=lambda at: len(by_key[wanted[at]]))
        best = {at: self._best(by_key[wanted[at]]) for at in turns}
        return tuple(one for at in sorted(best) for one in best[at])

    def _best(self, outcomes: Sequence[Outcome]) -> list[Passage]:
        fresh: list[tuple[tuple[bool, bool, bool], Passage]] = []
        for outcome in sorted(outcomes, key=_doubt):
            passage = self._quoter.passage(outcome.occurrence)
            if not any(_same_sentence(passage, old) for old in self._cited):
                fresh.append((_doubt(outcome), passage))
            if len(fresh) == _PASSAGES_COMPARED:
                break
        fresh.sort(key=lambda one: (one[0], abs(len(one[1].source) - _IDEAL_CHARACTERS)))
        best = [passage for _, passage in fresh[:1]]
        self._cited += best
        return best


def _doubt(outcome: Outcome) -> tuple[bool, bool, bool]:
    return outcome.sense is None, outcome.ruling is None, outcome.occurrence.nested


def _same_sentence(one: Passage, other: Passage) -> bool:
    """Translators divide the source differently, so their passages need only overlap."""
    first, second = sorted((one, other), key=lambda each: each.offset)
    together = (one.book, one.document) == (other.book, other.document)
    overlap = together and second.offset < first.offset + len(first.source)
    return overlap or one.source == other.source
