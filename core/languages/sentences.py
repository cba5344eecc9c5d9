"""Cutting text into sentences and clauses, as spans that leave nothing out."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from duiyi.core.languages.registry import profile
from duiyi.core.model import Language, Span

_LINE_BREAK = re.compile(r"[\n\r\u2028\u2029]\s*")
# French and Russian give a speech a paragraph of its own, where Chinese runs on after 曰.
_SPEECH_BELOW = re.compile(r'(?<=:)[ \t]*[\r\n]\s*(?=[—–«»„“"]|-+ )')


def sentence_spans(text: str, language: Language) -> list[Span]:
    """The sentences, each with the closing marks and white space after it.

    A line break ends a sentence unless the text was wrapped there, or a speech begins.
    """
    return spans_between(text, _sentence_ends(text, language))


def clause_spans(text: str, language: Language) -> list[Span]:
    """The sentences, cut again at commas, colons, semicolons and dashes."""
    pauses = [found.end() for found in profile(language).pause.finditer(text) if found[1]]
    return spans_between(text, _sentence_ends(text, language) + pauses)


def line_spans(text: str) -> list[Span]:
    """The lines of a text that has a sentence a line. Blank ones go with the line before."""
    return spans_between(text, (found.end() for found in _LINE_BREAK.finditer(text)))


def spans_between(text: str, cuts: Iterable[int]) -> list[Span]:
    """All of `text`, cut at those of `cuts` that have more than white space on both sides."""
    first, last = len(text) - len(text.lstrip()), len(text.rstrip())
    inner = sorted({cut for cut in cuts if first < cut < last and not text[cut].isspace()})
    return list(pairwise([0, *inner, len(text)])) if text else []


def _sentence_ends(text: str, language: Language) -> list[int]:
    speeches = _SPEECH_BELOW.finditer(text) if profile(language).spaced else ()
    breaks = set(_meant_line_breaks(text, language)) - {found.end() for found in speeches}
    return [*profile(language).sentence_ends(text), *breaks]


def _meant_line_breaks(text: str, language: Language) -> Iterator[int]:
    breaks = list(_LINE_BREAK.finditer(text))
    starts = [0, *(found.end() for found in breaks)]
    lines = [text[at : found.start()].rstrip() for at, found in zip(starts, breaks, strict=False)]
    page = _page_width(lines, language)
    for found, line in zip(breaks, lines, strict=True):
        blank_line = found[0].count("\n") > 1
        runs_on = text[found.end() : found.end() + 1].islower() or 0 < 0.7 * page <= len(line)
        if blank_line or not runs_on:
            yield found.end()


def _page_width(lines: list[str], language: Language) -> int:
    """The width at which the text was wrapped, or 0: many lines fill it and stop at no mark."""
    page = sorted(map(len, lines))[int(0.9 * len(lines))] if lines else 0
    if page not in profile(language).line_widths:
        return 0
    broken = [line for line in lines if 0.8 <= len(line) / page <= 1.2 and line[-1].isalpha()]
    # Unpunctuated lines are more likely verse or columns than wrapped prose.
    punctuated = profile(language).spaced or any("，" in each or "。" in each for each in broken)
    return page if punctuated and len(broken) >= 0.25 * len(lines) else 0
