"""Laying a source and several translations, each aligned on its own, out in common rows."""

import re
from bisect import bisect_right
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import pairwise, zip_longest
from typing import NamedTuple

from duiyi.core.languages import SOURCE_LANGUAGE, line_spans, sentence_spans
from duiyi.core.model import Link, Span, Translation
from duiyi.core.project.texts.tables import Table

_LONG_PARAGRAPH = 200
_WORDS = re.compile(r"\S")


class SharedRow(NamedTuple):
    """`targets` has a span for each translation, which is empty where that has nothing."""

    source: Span
    targets: tuple[Span, ...]


def shared_rows(
    source: str, translations: Sequence[Translation], unaligned: Container[str] = ()
) -> list[SharedRow]:
    """Rows that hold all of every text, cut wherever no link of any translation is in the way.

    Source that nobody translates goes by paragraphs. The sentences of a translation that is named
    in `unaligned` are spread over the rows in proportion.
    """
    aligned = [one for one in translations if one.name not in unaligned]
    starts = _row_starts(source, [link for one in aligned for link in one.links])
    columns = [
        _targets(_spread(one, len(source)) if one.name in unaligned else one.links, starts)
        for one in translations
    ]
    return [
        SharedRow(span, tuple(column[number] for column in columns))
        for number, span in enumerate(pairwise([*starts, len(source)]))
    ]


def cut_at_tables(
    source: str, rows: Sequence[SharedRow], tables: Sequence[Table]
) -> list[SharedRow]:
    """The same texts, with a row for each row of a table."""
    length, starts = len(source), {row.source[0] for row in rows}
    for table in tables:
        for (first, end), following in zip_longest(
            (row.span for row in table.rows), (row.span[0] for row in table.rows[1:])
        ):
            starts.difference_update(range(first, end + 1))
            starts.add(first)
            # Blank lines stay with the row above, and prose has its own.
            if prose := _WORDS.search(source, end, following or length):
                starts.add(prose.start())
    cuts = sorted(start for start in starts if start < length)
    columns = [
        _targets((Link(row.source, row.targets[place]) for row in rows), cuts)
        for place in range(len(rows[0].targets))
    ]
    return [
        SharedRow(span, tuple(column[number] for column in columns))
        for number, span in enumerate(pairwise([*cuts, length]))
    ]


def link_around(links: Sequence[Link], span: Span, *, in_source: bool = True) -> Link | None:
    """The links that `span` touches, as one."""

    def side(link: Link) -> Span:
        return link.source if in_source else link.target

    first = bisect_right(links, span[0], key=lambda link: side(link)[1])
    last = bisect_right(links, max(span[1] - 1, span[0]), key=lambda link: side(link)[0]) - 1
    if first > last:
        return None
    one, other = links[first], links[last]
    return Link((one.source[0], other.source[1]), (one.target[0], other.target[1]))


def _row_starts(source: str, links: Sequence[Link]) -> list[int]:
    starts: list[int] = []
    reach = 0
    for start, end in sorted(link.source for link in links if link.target[0] < link.target[1]):
        if reach <= start < end:
            starts += (*_paragraph_starts(source, reach, start), start)
        reach = max(reach, end) if start < end else reach
    starts += _paragraph_starts(source, reach, len(source))
    return [0, *starts[1:]]


def _paragraph_starts(source: str, start: int, end: int) -> Iterator[int]:
    for first, last in line_spans(source[start:end]) if source[start:end].strip() else ():
        yield start + first
        opened, line = 0, source[start + first : start + last]
        for cut, _ in sentence_spans(line, SOURCE_LANGUAGE):
            if cut - opened >= _LONG_PARAGRAPH and len(line) - cut >= _LONG_PARAGRAPH // 2:
                opened = cut
                yield start + first + cut


def _spread(translation: Translation, length: int) -> Iterator[Link]:
    for start, end in sentence_spans(translation.text, translation.language):
        middle = (start + end) * length // (2 * len(translation.text))
        yield Link((middle, middle + 1), (start, end))


def _targets(links: Iterable[Link], starts: Sequence[int]) -> list[Span]:
    spans = [(0, 0)] * len(starts)
    for link in links:
        if link.target[0] < link.target[1]:
            # What a translator adds goes with the source before it.
            place = max(min(link.source[0], link.source[1] - 1), 0)
            row = bisect_right(starts, place) - 1
            spans[row] = (spans[row][0] if spans[row][1] else link.target[0], link.target[1])
    return spans
