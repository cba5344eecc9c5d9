"""What a parallel view shows: columns, and rows that are made only when they are looked at."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt

from duiyi.core.model import Span
from duiyi.gui.appearance.colours import Tone
from duiyi.gui.widgets.plain import plain_tooltip

Index = QModelIndex | QPersistentModelIndex

_ROOT = QModelIndex()
_CACHED_ROWS = 512


class MarkStyle(Enum):
    MATCH = auto()
    """What was asked for: an amber wash and a solid underline."""
    RELATED = auto()
    """Something that goes with it: a green wash and a dashed underline."""
    HINT = auto()
    """Something to click: a dotted underline only."""
    NOTED = auto()
    """What the reader has written about: a thin line."""


class Mark(NamedTuple):
    span: Span
    style: MarkStyle = MarkStyle.MATCH


class Sign(NamedTuple):
    """A small label above the line: a note's after its words, or a page's where that `opens`."""

    offset: int
    label: str
    opens: bool = False


class Face(Enum):
    SOURCE = auto()
    TABLE = auto()
    TRANSLATION = auto()
    """Set as Chinese or as English, by what the cell holds."""
    NOTE = auto()
    """Small interface type, for a chapter's or a translator's name."""


@dataclass(frozen=True, slots=True)
class Column:
    """Columns share the view by `stretch`, after those with a `width` in pixels have had theirs.

    Without `wrap` a cell is one line, cut off at the side away from `align`, as in a concordance.
    """

    title: str
    face: Face = Face.TRANSLATION
    stretch: float = 1.0
    width: int = 0
    wrap: bool = True
    align: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeft


@dataclass(frozen=True, slots=True)
class Cell:
    """Spans count code points of `text`. `ruby` is empty, or has a reading for each character.

    `placeholder` shows in place of an empty text. `breaks` are offsets that get a small divider.
    """

    text: str = ""
    marks: tuple[Mark, ...] = ()
    ruby: tuple[str, ...] = ()
    placeholder: str = ""
    breaks: tuple[int, ...] = ()
    tone: Tone = "text"
    signs: tuple[Sign, ...] = ()
    tooltip: str = ""


@dataclass(frozen=True, slots=True)
class Row:
    """`label` and `icon` go in the gutter, in `tone`, which also draws a stripe at the row's edge.

    `description` says in words what they mean, for the tooltip and for screen readers.
    """

    cells: tuple[Cell, ...]
    label: str = ""
    icon: str = ""
    tone: Tone | None = None
    description: str = ""


def marks(spans: Sequence[Span], style: MarkStyle = MarkStyle.MATCH) -> tuple[Mark, ...]:
    return tuple(Mark(span, style) for span in spans)


def marks_within(marks: Sequence[Mark], start: int, end: int) -> tuple[Mark, ...]:
    """The parts of the marks that lie in a stretch, counted from its start."""
    return tuple(
        Mark((max(first, start) - start, min(last, end) - start), style)
        for (first, last), style in marks
        if first < end and last > start
    )


class ParallelModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.columns: tuple[Column, ...] = ()
        self.count = 0
        self.row = lru_cache(_CACHED_ROWS)(lambda _number: Row(()))

    def set_rows(self, columns: Sequence[Column], count: int, row_at: Callable[[int], Row]) -> None:
        self.beginResetModel()
        self.columns, self.count = tuple(columns), count
        self.row = lru_cache(_CACHED_ROWS)(row_at)
        self.endResetModel()

    def cell(self, row: int, column: int) -> Cell:
        cells = self.row(row).cells
        return cells[column] if column < len(cells) else Cell()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return self.count

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.columns)

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> str | None:
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.AccessibleTextRole):
            cell = self.cell(index.row(), index.column())
            return cell.text or cell.placeholder
        if role == Qt.ItemDataRole.AccessibleDescriptionRole:
            return self.row(index.row()).description
        if role == Qt.ItemDataRole.ToolTipRole:
            tooltip = self.cell(index.row(), index.column()).tooltip
            return plain_tooltip(tooltip) if tooltip else None
        return None

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Qt.ItemDataRole.DisplayRole
    ) -> object:
        if orientation == Qt.Orientation.Vertical:
            if role == Qt.ItemDataRole.ToolTipRole and 0 <= section < self.count:
                return plain_tooltip(self.row(section).description)
        elif 0 <= section < len(self.columns):
            if role == Qt.ItemDataRole.DisplayRole:
                return self.columns[section].title
            if role == Qt.ItemDataRole.TextAlignmentRole:
                return self.columns[section].align | Qt.AlignmentFlag.AlignVCenter
        return None
