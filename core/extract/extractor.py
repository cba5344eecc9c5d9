"""The way into extraction: find terms, then their equivalents by one of the methods."""

from collections.abc import Collection, Container, Sequence
from dataclasses import replace
from math import ceil
from typing import TYPE_CHECKING, Protocol

import numpy as np

from duiyi.core.errors import DuiyiError
from duiyi.core.extract.discovery import Discovery
from duiyi.core.extract.methods import DEFAULT_METHOD, METHODS
from duiyi.core.extract.occurrences import Located, SourceIndex
from duiyi.core.extract.priority import by_worth, prominence
from duiyi.core.extract.unselected import UnselectedDocuments
from duiyi.core.model import NO_KNOWLEDGE, Document, Entry, Equivalent, Knowledge, Term
from duiyi.core.progress import Progress, each_of, no_progress, portion

if TYPE_CHECKING:
    from duiyi.core.extract.graded import GradedMethod

# The head of the queue is this share of the likely terms. Further down, worth would keep common
# verbs in place of rare names and terms of art. It is sought among `_SPARE` times as many.
_HEAD_SHARE, _SPARE = 0.05, 3


class Method(Protocol):
    def equivalents(
        self, located: Sequence[Located], progress: Progress
    ) -> list[tuple[Equivalent, ...]]:
        """For each term, its candidates in every translation, best first."""


class Extractor:
    """Does the work on the whole corpus once, so that each further term is answered quickly.

    The documents must be aligned: a translation without links yields nothing.
    """

    def __init__(
        self,
        documents: Sequence[Document],
        *,
        method: str = DEFAULT_METHOD,
        knowledge: Knowledge = NO_KNOWLEDGE,
        progress: Progress = no_progress,
    ) -> None:
        if method not in METHODS:
            raise DuiyiError(f"There is no method “{method}”. Choose from {', '.join(METHODS)}.")
        self._unselected = UnselectedDocuments(documents)
        documents = self._unselected.documents
        self._languages = {
            one.name: one.language for document in documents for one in document.translations
        }
        self._index = SourceIndex([document.source for document in documents])
        self._known = {term for term, _ in knowledge.accepted}
        self._known_reach = self._index.reach(self._known)
        self._dismissed: frozenset[str] = frozenset()
        self._discovered: dict[str, Located] = {}
        self._lexicon: GradedMethod | None = None
        self._discovery: Discovery
        self.method = self._prepare(method, documents, knowledge, progress)

    def dismiss(self, terms: Collection[str]) -> None:
        """From now on just these are no terms: they are not discovered, and hide no others."""
        if frozenset(terms) != self._dismissed:
            self._dismissed = frozenset(terms)
            self._known_reach = self._index.reach(self._known - self._dismissed)
            self._discovery.dismiss(terms)
            self._discovered.clear()

    def discover(self, limit: int | None = None, progress: Progress = no_progress) -> list[Term]:
        """The text's terms, best first. Without a limit, as many as are likely to be terms.

        Under the graded method these are the headwords of its lexicon.
        """
        headwords = self._lexicon.headwords() if self._lexicon else []
        headwords = [word for word in headwords if word not in self._dismissed]
        texts = sorted(headwords, key=lambda word: -self._discovery.describe(word)[1])[:limit]
        located = self._locate(texts or self._discovery.best(limit), (), progress)
        # One that is always inside a term of the user's is only a piece of that.
        located = [
            one for one in located if texts or one.text in self._known or not one.nested.all()
        ]
        self._discovered.update((one.text, one) for one in located)
        return list(map(self._term, located))

    def shortlist(self, limit: int | None = None, progress: Progress = no_progress) -> list[str]:
        """The discovered terms that must be ranked before `queued` can keep `limit` of them."""
        terms = self.discover(None, progress)
        if limit:
            chief = sorted(terms, key=prominence, reverse=True)[: _SPARE * self._head_size()]
            terms = [*self.discover(limit), *chief]
        return list(dict.fromkeys(term.text for term in terms))

    def queued(
        self, entries: Sequence[Entry], limit: int | None = None, sparing: Container[str] = ()
    ) -> list[Entry]:
        """Those most worth deciding first. A limit keeps the head, and then the surest terms."""
        ordered, head = by_worth(entries, self._languages), self._head_size() if limit else 0
        rest = sorted(ordered[head:], key=lambda one: -one.term.score)
        kept = {one.term.text for one in [*ordered[:head], *rest][:limit]}
        return [one for one in ordered if one.term.text in kept or one.term.text in sparing]

    def worthiest(self, limit: int | None = None, progress: Progress = no_progress) -> list[Entry]:
        """Entries for the text's own terms, as `queued`."""
        return self.queued(self.entries(self.shortlist(limit), progress), limit)

    def entries(self, terms: Sequence[str], progress: Progress = no_progress) -> list[Entry]:
        """An entry for each term, in order. A term that is not in the text has no equivalents."""
        if listed := [term for term in terms if term not in self._discovered]:
            located = self._locate(terms, listed, portion(progress, 0, 0.05))
        else:
            located = [self._discovered[term] for term in terms]
        present = [term.without_strays() for term in located if len(term)]
        ranked = self.method.equivalents(present, portion(progress, 0.05, 1))
        found = (tuple(map(self._unselected.as_given, each)) for each in ranked)
        return [Entry(self._term(term), next(found) if len(term) else ()) for term in located]

    def occurrences(self, terms: Sequence[str]) -> list[Located]:
        """The places at which the method is asked about each of these listed terms."""
        return [term.without_strays() for term in self._locate(terms, terms, no_progress)]

    def reverse_entries(
        self,
        words: Sequence[str] | None = None,
        limit: int | None = None,
        progress: Progress = no_progress,
    ) -> list[Entry]:
        """The graded lexicon from the translations' side: for `words`, or all, commonest first."""
        if self._lexicon is None:
            raise DuiyiError("Only the graded method builds a lexicon from the translation's side.")
        words = self._lexicon.reverse_headwords() if words is None else words
        return self._lexicon.reverse_entries(words[:limit], progress)

    def _head_size(self) -> int:
        return ceil(len(self._discovery.best(None)) * _HEAD_SHARE)

    def _prepare(
        self, method: str, documents: Sequence[Document], knowledge: Knowledge, progress: Progress
    ) -> Method:
        def find_terms(report: Progress) -> None:
            self._discovery = Discovery.of(documents, self._index, knowledge, report)

        if method == "ranked":
            from duiyi.core.extract.ranked import RankedMethod

            return RankedMethod(documents, knowledge, progress, [find_terms])
        find_terms(portion(progress, 0, 0.4))
        progress = portion(progress, 0.4, 1)
        if method == "graded":
            from duiyi.core.extract.graded import GradedMethod

            self._lexicon = GradedMethod(documents, self._index, knowledge, progress)
            return self._lexicon
        from duiyi.core.extract.multi_equivalent import MultiEquivalentMethod

        return MultiEquivalentMethod(documents, knowledge, progress)

    def _locate(
        self, terms: Sequence[str], listed: Sequence[str], progress: Progress
    ) -> list[Located]:
        certain = np.maximum(self._known_reach, self._index.reach(listed))

        def locate(term: str) -> Located:
            found = self._index.locate(term, certain)
            nested, stray = self._discovery.standing(term)
            nested |= found.nested
            return replace(found, nested=nested, stray=stray)

        return list(map(locate, each_of(terms, progress)))

    def _term(self, located: Located) -> Term:
        kind, score = self._discovery.describe(located.text)
        nested = int(located.nested.sum())
        return Term(located.text, kind, len(located) - nested, nested, score)
