"""A chapter in columns, as every writer of pages sets it."""

from dataclasses import dataclass
from typing import NamedTuple

# The source takes about this share of a translation's room; set by eye on the Shi Ji.
_SOURCE_WIDTH = 0.68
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
    """The source is the first column. `sections` follow the table, each a heading and its lines."""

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
        shares = [_SOURCE_WIDTH, *(1 for _ in self.columns[1:])]
        room = self.page_mm[0] - 2 * MARGIN_MM - _NUMBER_WIDTH_MM
        return [_NUMBER_WIDTH_MM, *(room * share / sum(shares) for share in shares)]
