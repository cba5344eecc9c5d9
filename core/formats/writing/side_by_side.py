"""A chapter in columns, as every writer of pages sets it."""

from dataclasses import dataclass
from typing import NamedTuple

# A text in characters takes about this share of the room that it takes in letters.
_HAN_WIDTH = 0.62
_MOST_COLUMNS_UPRIGHT = 3
_NUMBER_WIDTH_MM = 11
MARGIN_MM = 20


class Run(NamedTuple):
    """Words, or the raised number of a note."""

    text: str
    raised: bool = False


class TextColumn(NamedTuple):
    """`han` says that it is in characters."""

    name: str
    han: bool


class TextRow(NamedTuple):
    """`number` names the source's paragraphs that begin in this row, if any do."""

    number: str
    cells: tuple[tuple[Run, ...], ...]


@dataclass(frozen=True, slots=True)
class SideBySide:
    """`sections` follow the table: the notes and the credits, each a heading and its lines."""

    title: str
    columns: tuple[TextColumn, ...]
    rows: tuple[TextRow, ...]
    sections: tuple[tuple[str, tuple[str, ...]], ...]

    @property
    def page_mm(self) -> tuple[int, int]:
        """A4, on its side if the columns are many."""
        return (210, 297) if len(self.columns) <= _MOST_COLUMNS_UPRIGHT else (297, 210)

    @property
    def widths_mm(self) -> list[float]:
        """Of the paragraph numbers, and then of each column."""
        shares = [_HAN_WIDTH if column.han else 1 for column in self.columns]
        room = self.page_mm[0] - 2 * MARGIN_MM - _NUMBER_WIDTH_MM
        return [_NUMBER_WIDTH_MM, *(room * share / sum(shares) for share in shares)]
