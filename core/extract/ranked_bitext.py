"""One translator's text beside the source, cut into units that translate each other."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from duiyi.core.extract.ragged import Array, spread
from duiyi.core.extract.ranked_tokens import Tokens, target_tokens
from duiyi.core.model import Language, Translation
from duiyi.core.progress import Progress

_SURE = 0.9
_LONGEST_JOINED = 60
_LONGEST_UNIT = 400


@dataclass(frozen=True, slots=True, eq=False)
class Bitext:
    """`rows` and `columns` hold each unit's range of source and of target tokens.

    `unit` gives each source token's unit, or -1 where it is not translated.
    """

    language: Language
    source: Tokens
    target: Tokens
    rows: Array
    columns: Array
    unit: Array

    @property
    def heights(self) -> Array:
        return self.rows[:, 1] - self.rows[:, 0]

    @property
    def widths(self) -> Array:
        return self.columns[:, 1] - self.columns[:, 0]


def build_bitext(
    source: Tokens, parts: Mapping[int, Translation], language: Language, progress: Progress
) -> Bitext:
    """`parts` has the translation of each document that has one, by the document's number."""
    texts = [parts[n].text if n in parts else "" for n in range(len(source.offsets) - 1)]
    target = target_tokens(texts, language, progress)
    spans = np.fromiter(
        ((number, *unit) for number, part in parts.items() for unit in _units(part)),
        np.dtype((np.int64, 5)),
    )
    rows, columns = source.at(spans[:, :1], spans[:, 1:3]), target.at(spans[:, :1], spans[:, 3:])
    filled = (rows[:, 0] < rows[:, 1]) & (columns[:, 0] < columns[:, 1])
    rows, columns = _cut_long(rows[filled], columns[filled])
    unit = np.full(len(source), -1, np.int32)
    tokens, owner = spread(rows[:, 0], rows[:, 1] - rows[:, 0])
    unit[tokens] = owner
    return Bitext(language, source, target, rows, columns, unit)


def _units(translation: Translation) -> Iterator[list[int]]:
    """The links, with doubtful neighbours joined so that a wrong cut hides no rendering."""
    anchors = set(translation.anchors)
    unit: list[int] = []
    doubtful = False
    for link in translation.links:
        (start, end), (target_start, target_end) = link.source, link.target
        unsure = link.score < _SURE and not link.confirmed
        if (
            doubtful
            and unsure
            and (start, target_start) not in anchors
            and end - unit[0] <= _LONGEST_JOINED
            and target_end - unit[2] <= 10 * _LONGEST_JOINED
        ):
            unit[1], unit[3] = end, target_end
        else:
            if unit:
                yield unit
            unit = [start, end, target_start, target_end]
        doubtful = unsure
    if unit:
        yield unit


def _cut_long(rows: Array, columns: Array) -> tuple[Array, Array]:
    """Unpunctuated text gives huge links, whose cost would grow with the square of their size."""
    heights, widths = rows[:, 1] - rows[:, 0], columns[:, 1] - columns[:, 0]
    pieces = -(-np.maximum(heights, widths) // _LONGEST_UNIT)
    piece, owner = spread(np.zeros_like(pieces), pieces)
    edges = np.stack((piece, piece + 1), axis=1)
    rows = rows[owner, :1] + heights[owner, None] * edges // pieces[owner, None]
    columns = columns[owner, :1] + widths[owner, None] * edges // pieces[owner, None]
    filled = (rows[:, 0] < rows[:, 1]) & (columns[:, 0] < columns[:, 1])
    return rows[filled], columns[filled]
