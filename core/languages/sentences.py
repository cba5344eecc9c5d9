"""Cutting text into sentences and clauses, as spans that leave nothing out."""

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from duiyi.core.languages.script import HAN
from duiyi.core.model import Language, Span

_CHINESE_CLOSERS = r"""(?:[」』”’）)〕】\]]|["'](?!\S))*"""
_STRAIGHT_QUOTES = re.compile(r"""(["'])([^\n]{0,2000}?)\1""")
_TITLE = "《[^《》\n]{0,40}》"
_CHINESE_END = re.compile(
    "(?=[《。！？｡!?.．…—])"  # Only for speed.
    rf"""(?:{_TITLE}|((?:[。！？｡!?]+|(?<=[{HAN}])[.．](?![.．\w])|(?<=[{HAN}])[.．](?=[{HAN}])"""
    rf"""|[…—]+(?=[」』”])|…+(?=\s*[\w「『“])){_CHINESE_CLOSERS}(?:\[\d{{1,3}}\])?\s*))"""
)
_CHINESE_PAUSE = re.compile(rf"{_TITLE}|((?:[，；;]|[,:：](?!\d)|……|——)+{_CHINESE_CLOSERS}\s*)")
_FOOTNOTE_MARK = r"\[\w{1,3}\]|[¹²³⁰⁴-⁹]+|(?<!\d\.)\d{1,3}"
_ENGLISH_END = re.compile(
    rf"""[.!?…—](?:(?<!—)|(?=["'”’]))[.!?…]*(?: \.)*(?: ?[”’](?!\w)|["')\]_*])*"""
    rf"""(?:{_FOOTNOTE_MARK})?\s+(?=["'“‘(\[_*\s—-]{{0,12}}(\w))"""
)
_ENGLISH_PAUSE = re.compile(r"""((?:[,;:]["'”’)\]]*\s|—|--+)\s*)""")
_ABBREVIATION = re.compile(
    r"(?<![\w'’-])(?:Mrs?|Ms|Dr|Prof|St|Mt|Messrs|Gen|Capt|Col|Lt|Rev|[Vv]ols?|[Cc]h(?:ap)?|pp?|"
    r"[Cc]f|viz|vs|ca?|fl|[bdr]|e\.g|i\.e|[A-HJ-Z])$"
)
_ERA = re.compile(r"(?:B\. ?C|A\. ?D|C\. ?E)$")
_NUMBER_LABEL = re.compile(r"(?:^|\n)[ \t]*(?:\d{1,3}|[IVXLC]{1,6})(?:\.\d{1,3})*$")
_LINE_BREAK = re.compile(r"[\n\r\u2028\u2029]\s*")
_UNPUNCTUATED = re.compile(rf"[{HAN}][{HAN} \u3000]{{40,}}")
_LIKELY_PAUSE = re.compile(r"[ \u3000]+|[也矣焉乎哉耳]+(?!者)|(?=於是|于是|是以|是故|太史公)")
_SHORTEST_GUESS, _LONGEST_GUESS = 3, 12
_ENGLISH_PAGES, _CHINESE_PAGES = range(30, 136), range(15, 81)


def sentence_spans(text: str, language: Language) -> list[Span]:
    """The sentences, each with the closing marks and white space after it.

    A line break ends a sentence unless the text was wrapped there. Unpunctuated Chinese is cut
    at spaces and final particles, and failing those into short pieces.
    """
    return spans_between(text, _sentence_ends(text, language))


def clause_spans(text: str, language: Language) -> list[Span]:
    """The sentences, cut again at commas, colons, semicolons and dashes."""
    pause = _ENGLISH_PAUSE if language is Language.ENGLISH else _CHINESE_PAUSE
    pauses = [found.end() for found in pause.finditer(text) if found[1]]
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
    if language is Language.ENGLISH:
        ends = [found.end() for found in _ENGLISH_END.finditer(text) if _ends_english(found)]
    else:
        # Chinese has no spaces to show which way a straight quotation mark faces.
        curly = _STRAIGHT_QUOTES.sub(r"“\2”", _STRAIGHT_QUOTES.sub(r"“\2”", text))
        ends = [found.end() for found in _CHINESE_END.finditer(curly) if found[1]]
        for run in _UNPUNCTUATED.finditer(text):
            ends += _guessed_ends(run)
    return [*ends, *_meant_line_breaks(text, language)]


def _ends_english(stop: re.Match[str]) -> bool:
    following = stop[1]
    if following.islower():
        return False
    if stop[0].rstrip() != ".":
        return True
    text, at = stop.string, stop.start()
    near = max(0, at - 12)
    if _ERA.search(text, near, at):
        return not following.isdigit()
    if following.isdigit() and text.endswith(("No", "no"), near, at):
        return False
    return not (_ABBREVIATION.search(text, near, at) or _NUMBER_LABEL.search(text, near, at))


def _guessed_ends(run: re.Match[str]) -> Iterator[int]:
    pauses = [found.end() for found in _LIKELY_PAUSE.finditer(run.string, *run.span())]
    start = run.start()
    for pause in [*pauses, run.end()]:
        length = pause - start
        if length < _SHORTEST_GUESS:
            continue
        pieces = -(-length // _LONGEST_GUESS)
        yield from (start + length * piece // pieces for piece in range(1, pieces))
        if pause <= run.end() - _SHORTEST_GUESS:
            yield pause
        start = pause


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
    if page not in (_ENGLISH_PAGES if language is Language.ENGLISH else _CHINESE_PAGES):
        return 0
    broken = [line for line in lines if 0.8 <= len(line) / page <= 1.2 and line[-1].isalpha()]
    # Unpunctuated lines are more likely verse or columns than wrapped prose.
    punctuated = language is Language.ENGLISH or any(
        "，" in each or "。" in each for each in broken
    )
    return page if punctuated and len(broken) >= 0.25 * len(lines) else 0
