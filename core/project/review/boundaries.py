"""Mending a term that was cut too long or too short."""

from collections import Counter
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from duiyi.core.errors import ProjectError
from duiyi.core.languages import fold, is_han
from duiyi.core.model import Decision, Status
from duiyi.core.project.review.decisions import Decisions, key_among, put_decision
from duiyi.core.project.review.lexicon import Lexicon, TermLink, TermNote, put_link, put_note
from duiyi.core.project.review.tally import Tallies
from duiyi.core.project.storage import Action, History
from duiyi.core.project.texts import Texts

if TYPE_CHECKING:
    from duiyi.core.extract.occurrences import SourceIndex

# Characters that may be added at either end, or shown there as context.
_MOST_ADDED = 3
_CONTEXT = 8
_MOST_LONGER = 40


class Cut(NamedTuple):
    """Another boundary, its occurrences in the sources, and the words around one of them."""

    text: str
    occurrences: int
    context: str


class Boundaries:
    """These read all the sources, so they are not for the interface thread."""

    def __init__(
        self,
        history: History,
        texts: Texts,
        lexicon: Lexicon,
        decisions: Decisions,
        tallies: Tallies,
    ) -> None:
        self._history = history
        self._texts = texts
        self._lexicon = lexicon
        self._decisions = decisions
        self._tallies = tallies

    def cuts(self, term: str) -> list[Cut]:
        """The shorter ones, and then the longer, commonest first. None crosses punctuation."""
        index, size = self._index()[1], len(term)
        starts, text = index.positions(term).tolist(), index.text
        seen: Counter[str] = Counter()
        first: dict[str, tuple[int, int]] = {}
        for start in starts:
            for left in range(min(_MOST_ADDED, start) + 1):
                for right in range(not left, _MOST_ADDED - left + 1):
                    span = start - left, start + size + right
                    if is_han(words := index.folded[slice(*span)]):
                        seen[words] += 1
                        first.setdefault(words, span)
        longer = sorted(seen, key=lambda words: (-seen[words], len(words)))[:_MOST_LONGER]
        spans = [
            (start + at, start + at + length)
            for start in starts[:1]
            for length in range(size - 1, 0, -1)
            for at in range(size - length + 1)
        ]
        spans += map(first.__getitem__, longer)
        contexts = {text[a:b]: text[max(a - _CONTEXT, 0) : b + _CONTEXT] for a, b in spans}
        return [
            Cut(words, len(index.positions(words)), " ".join(context.split()))
            for words, context in contexts.items()
        ]

    def mend(self, wrong: str, right: str) -> str:
        """Dismiss `wrong` and list `right`, as one step. Gives `right` as the project spells it.

        The entry and the links go along, and so does each accepted or flagged equivalent that
        renders a place which the two share. A rejection stays: the boundary may have caused it.
        """
        lexicon = self._lexicon
        [right] = lexicon.resolve([right]) or [""]
        if fold(right) == fold(wrong):
            raise ProjectError(f"“{wrong}” has that boundary already.")
        applying = self._applying(wrong, right)
        with self._history.step(Action.MEND_TERM, f"{wrong} → {right}") as step:
            old, decided = lexicon.note(wrong), self._decisions.of_term(right)
            put_note(step, replace(old, dismissed=True))
            put_note(step, _inheriting(lexicon.note(right), old))
            for decision in applying:
                if (key := key_among(decided, decision)) not in decided:
                    put_decision(step, key, replace(decision, term=right))
            for term, other, relation in lexicon.links():
                if wrong in (term, other) and right not in (term, other):
                    put_link(step, TermLink(right, other if term == wrong else term, relation))
        return right

    def _applying(self, wrong: str, right: str) -> list[Decision]:
        chapters, index = self._index()
        located = index.locate(right)
        if not len(located):
            raise ProjectError(f"“{right}” is not in the texts, in either script.")
        covered = {
            (chapters[document], at)
            for document, span in zip(located.document.tolist(), index.spans(located), strict=True)
            for at in range(*span)
        }
        keys = {
            one.key
            for one in self._tallies.of_term(wrong).outcomes
            if any((one.occurrence.chapter, at) in covered for at in range(*one.occurrence.source))
        }
        decided = self._decisions.of_term(wrong).items()
        return [one for key, one in decided if key in keys and one.status is not Status.REJECTED]

    def _index(self) -> tuple[list[int], "SourceIndex"]:
        from duiyi.core.extract.occurrences import SourceIndex

        chapters = [chapter.id for chapter in self._texts.chapters()]
        return chapters, SourceIndex(list(map(self._texts.source, chapters)) or [""])


def _inheriting(new: TermNote, old: TermNote) -> TermNote:
    """Readings and marked citations fit only the old characters."""
    senses = tuple(replace(sense, reading="", citations=()) for sense in old.senses)
    return replace(
        new,
        listed=True,
        dismissed=False,
        kind=new.kind or old.kind,
        note=new.note or old.note,
        senses=new.senses or senses,
    )
