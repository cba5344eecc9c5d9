"""What answers to some selected words: the word they belong to, and their match in other texts."""

import re

from duiyi.core.align.sentences import align_clauses, counterpart
from duiyi.core.languages import fold, is_han
from duiyi.core.model import Document, Span, Translation
from duiyi.core.project.lookup import find_dates
from duiyi.core.project.project import Project
from duiyi.core.project.search.renderings import known_terms
from duiyi.core.project.texts import link_around
from duiyi.core.tokens import Segmenter

# Characters on each side, enough for the cuts to settle before they reach the one asked about.
_REACH = 24


def matching_clause(
    source: str, translation: Translation, span: Span, *, in_source: bool = True
) -> Span | None:
    """The clauses on the other side that match those touched by `span`."""
    link = link_around(translation.links, span, in_source=in_source)
    if link is None:
        return None
    sides = source[slice(*link.source)], translation.text[slice(*link.target)]
    if not all(map(str.strip, sides)):
        return None
    own, other = (link.source, link.target) if in_source else (link.target, link.source)
    clauses = align_clauses(*sides, translation.language)
    found = counterpart(clauses, (span[0] - own[0], span[1] - own[0]), in_source=in_source)
    if found is None:
        return None
    text = sides[in_source][slice(*found)]
    return other[0] + found[0], other[0] + found[0] + len(text.rstrip())


def term_rendered_by(
    project: Project, chapter: int, document: Document, translation: Translation, span: Span
) -> Span | None:
    """The words of the source that these render: the same characters, or else a known term."""
    link = link_around(translation.links, span, in_source=False)
    if link is None:
        return None
    source, words = document.source[slice(*link.source)], translation.text[slice(*span)]
    if is_han(words) and fold(words) in fold(source):
        # The second in the translation goes with the second in the source, and so on.
        before = fold(translation.text[link.target[0] : span[0]]).count(fold(words))
        places = [found.start() for found in re.finditer(fold(words), fold(source))]
        start = link.source[0] + places[min(before, len(places) - 1)]
        return start, start + len(words)
    for term in known_terms(project, source):
        for one in project.candidates.occurrences(term, chapters={chapter}):
            runs = one.parts or (one.target,)
            holds = any(start <= span[0] and span[1] <= end for start, end in runs)
            if holds and one.translation == translation.name and not one.nested:
                return one.source
    return None


def word_at(project: Project, text: str, offset: int) -> Span:
    """The date or known term that holds this character, or else the character.

    The dictionary is not asked, since most of its longer words are modern.
    """
    for (start, end), *_ in find_dates(text):
        if start <= offset < end:
            return start, end
    first = max(offset - _REACH, 0)
    near = fold(text[first : offset + _REACH])
    cuts = first + Segmenter(map(fold, known_terms(project, near))).cuts(near)
    after = cuts.searchsorted(offset, side="right")
    return int(cuts[after - 1]), int(cuts[after])
