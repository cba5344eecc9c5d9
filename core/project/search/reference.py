"""How often a phrase is used in a reference corpus, and in what company."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from duiyi.core.languages import profile
from duiyi.core.model import Language, Snippet

# A search holds the GIL, so a large corpus is searched a piece at a time.
_PIECE = 100_000
_LONGEST_MATCH = 1_000
_CONTEXT = 120


class Usage(NamedTuple):
    frequency: int
    examples: tuple[Snippet, ...]


def usage(
    phrase: str, language: Language, name: str, corpus: str, most_examples: int = 200
) -> Usage:
    """The count of a phrase in the corpus called `name`, and the first examples."""
    frequency = 0
    examples: list[Snippet] = []
    for match in _matches(profile(language).phrase_pattern(phrase), corpus):
        frequency += 1
        if len(examples) < most_examples:
            examples.append(_example(name, match))
    return Usage(frequency, tuple(examples))


def _matches(pattern: re.Pattern[str], text: str) -> Iterator[re.Match[str]]:
    reached = 0
    for start in range(0, len(text), _PIECE):
        end = start + _PIECE
        for match in pattern.finditer(text, max(start, reached), end + _LONGEST_MATCH):
            if match.start() < end:
                reached = match.end()
                yield match


def _example(name: str, match: re.Match[str]) -> Snippet:
    text, (start, end) = match.string, match.span()
    before, found, after = (
        re.sub(r"\s+", " ", piece)
        for piece in (text[max(start - _CONTEXT, 0) : start], match[0], text[end : end + _CONTEXT])
    )
    return Snippet(name, before + found + after, ((len(before), len(before + found)),))
