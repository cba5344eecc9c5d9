"""Aligning the clauses inside links, to highlight a selection's counterpart."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from duiyi.core.languages import clause_spans
from duiyi.core.model import NO_KNOWLEDGE, Document, Language, Link, Span, Translation
from duiyi.core.progress import Progress, no_progress

if TYPE_CHECKING:
    from duiyi.core.align.sentences.bitext import Bitext
    from duiyi.core.align.sentences.lattice import Path

# Inside a link, a clause with no counterpart in its place has usually only moved. So a gap costs
# about three times what it does between sentences.
_GAP_WEIGHT = -8.0


def align_clauses(source: str, target: str, language: Language) -> list[Link]:
    """Links between the clauses of one link's two sides. They tile both, counted from 0.

    The first call loads the dictionary, so make that one off the interface thread.
    """
    from duiyi.core.align.sentences.linking import link_documents

    def search(bitext: "Bitext", report: Progress) -> "Path":
        from duiyi.core.align.sentences.lexical import align_by_words, fitted_weights

        weights = fitted_weights(language).with_gaps_at(_GAP_WEIGHT)
        return align_by_words(bitext, NO_KNOWLEDGE, report, weights)

    document = Document("", source, (Translation("", target, language),))
    [linked] = link_documents([document], clause_spans, search, no_progress)
    return list(linked.translations[0].links)


def counterpart(clauses: Sequence[Link], selection: Span, *, in_source: bool = True) -> Span | None:
    """The span of the other side that matches the clauses touched by `selection`, if any does."""
    start, end = selection[0], max(selection[1], selection[0] + 1)
    spans = []
    for link in clauses:
        own, other = (link.source, link.target) if in_source else (link.target, link.source)
        if own[0] < end and start < own[1] and other[0] < other[1]:
            spans.append(other)
    return (spans[0][0], spans[-1][1]) if spans else None
