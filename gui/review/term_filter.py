"""Which terms and equivalents the reviewer wants to see, and in what order."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, fields
from enum import Enum, IntEnum, auto
from functools import lru_cache

from duiyi.core.languages import equivalent_key, fold, loosened
from duiyi.core.model import Kind
from duiyi.core.project.review import Candidate, TermSummary


class Standing(IntEnum):
    """How far the work on a term has come, in the order of sorting."""

    FLAGGED = auto()
    BEGUN = auto()
    UNTOUCHED = auto()
    ACCEPTED = auto()
    REJECTED = auto()
    UNCHANGED = auto()
    ABSENT = auto()
    DISMISSED = auto()


class Show(Enum):
    UNDECIDED = auto()
    DONE = auto()
    ACCEPTED = auto()
    REJECTED = auto()
    FLAGGED = auto()
    FRESH = auto()
    UNCHANGED = auto()
    STALE = auto()
    ABSENT = auto()
    DISMISSED = auto()


class Order(Enum):
    RANK = auto()
    FREQUENCY = auto()
    BEST_SCORE = auto()
    WORST_SCORE = auto()
    STATUS = auto()
    KIND = auto()
    TRANSLATOR = auto()
    CHAPTER = auto()
    METHOD = auto()
    LEVEL = auto()
    DISAGREEMENT = auto()


def standing(term: TermSummary) -> Standing:
    if term.dismissed:
        return Standing.DISMISSED
    if term.flagged:
        return Standing.FLAGGED
    if term.done:
        return Standing.ACCEPTED if term.accepted else Standing.REJECTED
    if term.accepted or term.rejected:
        return Standing.BEGUN
    if term.only_itself:
        return Standing.UNCHANGED
    return Standing.ABSENT if term.absent and not term.best else Standing.UNTOUCHED


def awaits_decision(term: TermSummary) -> bool:
    return (term.pending > 0 and not term.dismissed) or standing(term) is Standing.UNTOUCHED


_SHOWN: dict[Show, Callable[[TermSummary], object]] = {
    Show.UNDECIDED: awaits_decision,
    Show.DONE: lambda term: term.done,
    Show.ACCEPTED: lambda term: term.accepted,
    Show.REJECTED: lambda term: term.rejected,
    Show.FLAGGED: lambda term: term.flagged,
    Show.FRESH: lambda term: term.fresh,
    Show.UNCHANGED: lambda term: term.only_itself,
    Show.DISMISSED: lambda term: term.dismissed,
    Show.STALE: lambda term: term.stale,
    Show.ABSENT: lambda term: term.absent,
}
_KINDS = {kind: place for place, kind in enumerate(Kind)}
_SORT_KEYS: dict[Order, Callable[[TermSummary], float | tuple[object, ...]]] = {
    Order.RANK: lambda _: 0,
    Order.FREQUENCY: lambda term: -term.frequency,
    Order.BEST_SCORE: lambda term: -term.score,
    Order.WORST_SCORE: lambda term: (not term.best, term.score),
    Order.STATUS: standing,
    Order.KIND: lambda term: _KINDS[term.kind],
    Order.TRANSLATOR: lambda term: (-len(term.translators), term.translators),
    Order.CHAPTER: lambda term: (not term.chapters, term.chapters[:1]),
    Order.METHOD: lambda term: (not term.methods, term.methods),
    Order.LEVEL: lambda term: -term.level,
    Order.DISAGREEMENT: lambda term: not term.disagree,
}


@dataclass(frozen=True, slots=True)
class TermFilter:
    """`level`, `frequency` and `score` are the least allowed.

    `method` is not tested here: it decides which terms are fetched.
    """

    search: str = ""
    order: Order = Order.RANK
    show: Show | None = None
    kinds: frozenset[Kind] | None = None
    translator: str | None = None
    chapter: int | None = None
    method: str | None = None
    level: int | None = None
    frequency: int = 0
    score: float = 0.0
    disagree: bool = False

    @property
    def conditions(self) -> int:
        """How many are set, the search aside."""
        names = (field.name for field in fields(self) if field.name not in ("search", "order"))
        return sum(bool(getattr(self, name)) for name in names)

    def apply(self, terms: Iterable[TermSummary], keeping: str = "") -> list[TermSummary]:
        """The terms that pass, in order, and the one called `keeping` in any case."""
        query = loosened(equivalent_key(self.search))
        found = [
            term
            for term in terms
            if term.text == keeping or (self._passes(term) and (not query or _has(term, query)))
        ]
        found.sort(key=_SORT_KEYS[self.order])
        if query:
            found.sort(key=lambda term: (fold(term.text) != query, query not in fold(term.text)))
        return found

    def admits(self, candidate: Candidate) -> bool:
        """The translator and the level also narrow a term's undecided equivalents."""
        if candidate.decision:
            return True
        if self.translator and self.translator not in dict(candidate.usage):
            return False
        return candidate.level >= (self.level or 0)

    def takes_in_bulk(self, candidate: Candidate) -> bool:
        """A term's own characters are accepted in bulk only from the list of such terms."""
        return self.admits(candidate) and (self.show is Show.UNCHANGED or not candidate.unchanged)

    def reaches(self, term: TermSummary) -> bool:
        """Whether the term has a rendering by the translator, and one in the chapter."""
        by_translator = not self.translator or self.translator in term.translators
        return by_translator and (not self.chapter or self.chapter in term.chapters)

    def _passes(self, term: TermSummary) -> bool:
        return (
            term.dismissed == (self.show is Show.DISMISSED)
            and term.frequency >= self.frequency
            and round(term.score, 2) >= self.score
            and (not self.show or bool(_SHOWN[self.show](term)))
            and (not self.kinds or term.kind in self.kinds)
            and self.reaches(term)
            and term.level >= (self.level or 0)
            and (not self.disagree or term.disagree)
        )


def _has(term: TermSummary, query: str) -> bool:
    return query in _searched(term.text, term.keys)


@lru_cache(maxsize=1 << 16)
def _searched(text: str, keys: tuple[str, ...]) -> str:
    return loosened("\n".join((fold(text).casefold(), *keys)))
