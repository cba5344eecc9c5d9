"""A chapter cut into rows on which all its translations agree."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise

from duiyi.core.formats.writing.wording import one_line
from duiyi.core.languages import HAN
from duiyi.core.model import Document, Translation

_CHINESE = f"[{HAN}\u3001-\u303f\uff01-\uff65]"
_BREAK_IN_CHINESE = re.compile(rf"(?<={_CHINESE})\s*\n\s*|\s*\n\s*(?={_CHINESE})")


def aligned_rows(document: Document) -> Iterator[tuple[str, list[str]]]:
    """A piece of the source and each translation's text of it, all on one line each.

    Translations are aligned one by one, so a row ends only where no translated link goes on.
    """
    starts = _row_starts(document)
    columns = [_column(translation, starts) for translation in document.translations]
    for row, (start, end) in enumerate(pairwise([*starts, len(document.source)])):
        source = _unbroken(document.source[start:end])
        targets = [_unbroken(column[row]) for column in columns]
        if source or any(targets):
            yield source, targets


def _row_starts(document: Document) -> list[int]:
    links = [link for translation in document.translations for link in translation.links]
    if not links:
        return [0, *(line_end.end() for line_end in re.finditer("\n+", document.source))]
    inside = bytearray(len(document.source) + 1)
    for link in links:
        start, end = link.source
        if link.target[0] < link.target[1] and start < end:
            inside[start + 1 : end] = b"\1" * (end - start - 1)
    starts = {link.source[0] for link in links if link.source[0] < len(document.source)}
    return sorted({0} | {start for start in starts if not inside[start]})


def _column(translation: Translation, starts: list[int]) -> list[str]:
    cells = [""] * len(starts)
    for link in translation.links:
        cells[bisect_right(starts, link.source[0]) - 1] += translation.text[slice(*link.target)]
    return cells


def _unbroken(text: str) -> str:
    return one_line(_BREAK_IN_CHINESE.sub("", text))
