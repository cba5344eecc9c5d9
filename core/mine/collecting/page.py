"""A page as the miner sees it: plain text that keeps what the markup said about its structure."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from duiyi.core.languages import HAN
from duiyi.core.model import Snippet, Span

EDGE = "\u2063"
"""Stands where emphasis, a link or a ruby base begins or ends: likely the edge of a term."""
CELL = "\t"
ITEM = "• "
KATAKANA = "ァ-ヺー"
HIRAGANA = "ぁ-ゖ"
CJK = f"{HAN}々{HIRAGANA}{KATAKANA}"

SNIPPETS = 5
"""The most that one equivalent carries."""

_SNIPPET_REACH = 60
_PART = 200_000
_FULL_WIDTH = re.compile("[０-９Ａ-Ｚａ-ｚ]")
_INVISIBLE = re.compile("[\x00-\x08\x0b-\x1f\xad\u200b-\u200f\u2060\ufeff\ud800-\udfff]")
_SPACES = re.compile("[ \xa0\u2002-\u200a\u3000]{2,}|[\xa0\u2002-\u200a\u3000]")


@dataclass(frozen=True, slots=True)
class Page:
    """`origin` is a path or an address.

    In `text` a line is a paragraph, a table's row with `CELL` between its cells, or a list's item
    after `ITEM`. Ruby text follows its base in brackets, and code stands in backquotes.
    """

    origin: str
    text: str


class Skipped(NamedTuple):
    """`message` is one line for the user, and names `origin`."""

    origin: str
    message: str


class Collection(NamedTuple):
    pages: tuple[Page, ...]
    skipped: tuple[Skipped, ...]


def parts(text: str) -> Iterator[str]:
    """A long text in whole lines, since one call on all of it would keep other threads waiting."""
    start = 0
    while start < len(text):
        end = text.find("\n\n", start + _PART, start + 2 * _PART)
        end = (end if end >= 0 else text.find("\n", start + _PART)) + 1 or len(text)
        yield text[start:end]
        start = end


def tidy(text: str) -> str:
    """Text with one kind of space and of Latin letter, and no blank or padded lines."""
    text = _FULL_WIDTH.sub(lambda wide: chr(ord(wide[0]) - 0xFEE0), _INVISIBLE.sub("", text))
    lines = (line.strip(" \t") for line in _SPACES.sub(" ", text).split("\n"))
    return "\n".join(line for line in lines if line.strip(EDGE + ITEM))


def snippet(page: Page, term: Span, equivalent: Span) -> Snippet:
    """The words around a term and its equivalent, with both marked."""
    first, last = sorted((term, equivalent))
    low, high = max(first[0] - _SNIPPET_REACH, 0), last[1] + _SNIPPET_REACH
    before = page.text[low : first[0]].rpartition("\n")
    after = page.text[last[1] : high].partition("\n")
    raw = (
        ("…" if low and not before[1] else "") + before[2],
        page.text[first[0] : first[1]],
        page.text[first[1] : last[0]],
        page.text[last[0] : last[1]],
        after[0] + ("…" if high < len(page.text) and not after[1] else ""),
    )
    pieces = [re.sub(" ?[\t\n] ?", " | ", piece.replace(EDGE, "")) for piece in raw]
    a, b, c, d = (sum(map(len, pieces[:count])) for count in range(1, 5))
    return Snippet(page.origin, "".join(pieces), ((a, b), (c, d)))
