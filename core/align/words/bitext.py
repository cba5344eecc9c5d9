"""One translator's text beside the source, cut into units that translate each other."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from duiyi.core.align.words.modern import cut_at_clauses
from duiyi.core.arrays import Array, expand_ranges, stable_argsort
from duiyi.core.model import Language, Translation
from duiyi.core.progress import Progress
from duiyi.core.tokens import Tokens, tokenise

_SURE = 0.9
# A short text can afford long units, and needs them, since its links are less sure.
_SHORT_TEXT = 100_000
_LONGEST_JOINED = (150, 60)
_LONGEST_UNIT = 400


@dataclass(frozen=True, eq=False)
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

    @cached_property
    def heights(self) -> Array:
        return self.rows[:, 1] - self.rows[:, 0]

    @cached_property
    def widths(self) -> Array:
        return self.columns[:, 1] - self.columns[:, 0]


class WordFinder:
    """Finds target words within units."""

    def __init__(self, bitext: Bitext) -> None:
        self._words = len(bitext.target.words)
        tokens, unit = expand_ranges(bitext.columns[:, 0], bitext.widths)
        keys = unit * self._words + bitext.target.word[tokens]
        order = stable_argsort(keys)
        self._keys, self._tokens = keys[order], tokens[order]

    def find(self, unit: Array, word: Array) -> tuple[Array, Array]:
        """Every token that is one of the words in its unit, and the index of that word."""
        wanted = unit.astype(np.int64) * self._words + word
        low = self._keys.searchsorted(wanted)
        hit = np.flatnonzero(self._keys.take(low, mode="clip") == wanted)
        place, owner = expand_ranges(
            low[hit], self._keys.searchsorted(wanted[hit], "right") - low[hit]
        )
        return self._tokens[place], hit[owner]


def build_bitext(
    source: Tokens, parts: Mapping[int, Translation], language: Language, progress: Progress
) -> Bitext:
    """`parts` has the translation of each document that has one, by the document's number."""
    texts = [parts[n].text if n in parts else "" for n in range(len(source.offsets) - 1)]
    target = tokenise(texts, language, progress)
    joined = _LONGEST_JOINED[len(source) > _SHORT_TEXT]
    spans = np.fromiter(
        ((number, *unit) for number, part in parts.items() for unit in _units(part, joined)),
        np.dtype((np.int64, 5)),
    )
    rows, columns = source.at(spans[:, :1], spans[:, 1:3]), target.at(spans[:, :1], spans[:, 3:])
    filled = (rows[:, 0] < rows[:, 1]) & (columns[:, 0] < columns[:, 1])
    rows, columns = rows[filled], columns[filled]
    if target.profile.han and filled.any():
        progress(0.5)
        rows, columns = cut_at_clauses(source, target, rows, columns)
    rows, columns = _cut_long(rows, columns)
    unit = np.full(len(source), -1, np.int32)
    tokens, owner = expand_ranges(rows[:, 0], rows[:, 1] - rows[:, 0])
    unit[tokens] = owner
    return Bitext(language, source, target, rows, columns, unit)


def _units(translation: Translation, longest: int) -> Iterator[list[int]]:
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
            and end - unit[0] <= longest
            and target_end - unit[2] <= 10 * longest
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
    piece, owner = expand_ranges(np.zeros_like(pieces), pieces)
    edges = np.stack((piece, piece + 1), axis=1)
    rows = rows[owner, :1] + heights[owner, None] * edges // pieces[owner, None]
    columns = columns[owner, :1] + widths[owner, None] * edges // pieces[owner, None]
    filled = (rows[:, 0] < rows[:, 1]) & (columns[:, 0] < columns[:, 1])
    return rows[filled], columns[filled]
