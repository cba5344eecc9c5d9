"""A chapter in columns, as every writer of pages sets it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

MARGIN_MM = 20
TABLE_POINTS = 8
"""The type size of a table of the source, such as a year table."""
TABLE_GUTTER_MM = 2

_A4 = (210, 297)
_MOST_COLUMNS_UPRIGHT = 3
_NUMBER_WIDTH_MM = 11
_CHARACTER_MM = TABLE_POINTS * 25.4 / 72


class Run(NamedTuple):
    """Words, or the raised number of a note."""

    text: str
    raised: bool = False


class TextColumn(NamedTuple):
    """`han` says that it is in characters. `width` is a share, or in a table, characters."""

    name: str
    han: bool
    width: float = 1.0


class TextRow(NamedTuple):
    """`number` names the source's paragraphs that begin in this row, if any do."""

    number: str
    cells: tuple[tuple[Run, ...], ...]


class Block(NamedTuple):
    """Rows under one set of headings: prose beside its translations, or a `table` of the source."""

    columns: tuple[TextColumn, ...]
    rows: tuple[TextRow, ...]
    table: bool = False

    @property
    def needs_mm(self) -> list[float]:
        """Each column's least width, or in prose, its share."""
        if not self.table:
            return [one.width for one in self.columns]
        return [one.width * _CHARACTER_MM + TABLE_GUTTER_MM + 0.2 for one in self.columns]

    def of_columns(self, wanted: list[int]) -> "Block":
        rows = (row._replace(cells=tuple(row.cells[at] for at in wanted)) for row in self.rows)
        return Block(tuple(self.columns[at] for at in wanted), tuple(rows), self.table)


@dataclass(frozen=True, slots=True)
class SideBySide:
    """The source is the first column. `sections` come last, each a heading and its lines."""

    title: str
    blocks: tuple[Block, ...]
    sections: tuple[tuple[str, tuple[str, ...]], ...]

    @property
    def page_mm(self) -> tuple[int, int]:
        """A4, on its side if the columns are many."""
        wide = any(
            sum(one.needs_mm) > _room(_A4)
            if one.table
            else len(one.columns) > _MOST_COLUMNS_UPRIGHT
            for one in self.blocks
        )
        return (_A4[1], _A4[0]) if wide else _A4

    def fitted(self) -> Iterator[tuple[Block, list[float]]]:
        """Each block with its widths in millimetres, of which the first is for the numbers."""
        room = _room(self.page_mm)
        for whole in self.blocks:
            for block in _divided(whole, room) if whole.table else (whole,):
                needs = block.needs_mm
                yield block, [_NUMBER_WIDTH_MM, *(room * need / sum(needs) for need in needs)]


def _room(page: tuple[int, int]) -> float:
    return page[0] - 2 * MARGIN_MM - _NUMBER_WIDTH_MM


def _divided(table: Block, room: float) -> list[Block]:
    """A table that is wider than the page goes in even parts, which all have its first column."""
    first, *rest = table.needs_mm
    for count in range(1, len(rest) + 1):
        size = -(-len(rest) // count)
        starts = range(0, len(rest), size)
        if all(first + sum(rest[at : at + size]) <= room for at in starts):
            break
    others = range(1, len(rest) + 1)
    return [table.of_columns([0, *others[at : at + size]]) for at in starts]
