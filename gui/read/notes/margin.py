"""What stands beside a chapter's rows: notes, each level with its place, and page numbers."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetrics, QPainter

from duiyi.core.model import Document, Note, Span, Translation
from duiyi.core.project.texts import PlacedNote
from duiyi.gui.appearance.theme import theme
from duiyi.gui.read.sheet import Sheet
from duiyi.gui.widgets.parallel_model import Mark, MarkStyle, Sign

_INDENT = 30
_GAP = 7
_FOLDED_LINES = 4
_LONGEST_FOLDED = 1000


class Gloss(NamedTuple):
    """A note on the column `name`. `span` counts in its cell. `own` is None for the edition's."""

    name: str
    column: int
    span: Span
    label: str
    note: Note
    own: PlacedNote | None = None

    @property
    def words(self) -> str:
        author, text = self.note.author, self.note.text.strip()
        return text if self.own or not author or text.startswith(author) else f"{author}: {text}"


class Box(NamedTuple):
    gloss: Gloss
    place: QRectF
    shown: str


class Margin:
    def __init__(self, sheet: Sheet, own: Sequence[PlacedNote], *, commentary: bool) -> None:
        self.unfolded: set[Gloss] = set()
        self._glosses: dict[int, list[Gloss]] = defaultdict(list)
        self._signs: dict[tuple[int, str], list[Sign]] = defaultdict(list)
        number = 0
        for column, name in enumerate(sheet.names):
            text: Document | Translation = sheet.translations.get(name, sheet.document)
            for locator in text.locators:
                row = sheet.row_of(name, locator.offset)
                offset = max(locator.offset - sheet.span(row, name)[0], 0)
                self._signs[row, name].append(Sign(offset, locator.label, opens=True))
            for note in text.notes if commentary else ():
                if note.span:
                    number += 1
                    label = note.label or str(number)
                    self._add(sheet, Gloss(name, column, note.span, label, note))
            for one in own:
                if one.note.span and (one.chapter, one.translation) == (sheet.chapter.id, name):
                    self._add(sheet, Gloss(name, column, one.note.span, "", one.note, one))

    def __bool__(self) -> bool:
        return bool(self._glosses)

    def signs(self, row: int, name: str) -> tuple[Sign, ...]:
        return tuple(self._signs.get((row, name), ()))

    def marks(self, row: int, name: str) -> tuple[Mark, ...]:
        noted = (one for one in self._glosses.get(row, ()) if one.own and one.name == name)
        return tuple(Mark(one.span, MarkStyle.NOTED) for one in noted)

    def lay_out(self, row: int, width: int, level: Callable[[Gloss], float]) -> Iterator[Box]:
        """Each note at the `level` of its place, or as soon after as there is room."""
        metrics, bottom = QFontMetrics(theme().interface_font(0.95)), 0.0
        room = width - _INDENT - 10
        levelled = ((level(one), one) for one in self._glosses.get(row, ()))
        for top, gloss in sorted(levelled, key=lambda pair: pair[0]):
            shown = gloss.words
            if gloss not in self.unfolded:
                line, most = " ".join(shown[:_LONGEST_FOLDED].split()), room * (_FOLDED_LINES - 0.4)
                shown = metrics.elidedText(line, Qt.TextElideMode.ElideRight, round(most))
            height = metrics.boundingRect(
                0, 0, room, 0, _flags(shown, metrics, room), shown
            ).height()
            place = QRectF(_INDENT, max(top, bottom), room, height)
            bottom = place.bottom() + _GAP
            yield Box(gloss, place, shown)

    def _add(self, sheet: Sheet, gloss: Gloss) -> None:
        start, end = gloss.span
        # An edition's mark follows its words, which may be the last of their row.
        row = sheet.row_of(gloss.name, start if gloss.own else max(end - 1, 0))
        origin = sheet.span(row, gloss.name)[0]
        span = max(start - origin, 0), max(end - origin, 0)
        self._glosses[row].append(gloss._replace(span=span))
        if not gloss.own:
            self._signs[row, gloss.name].append(Sign(span[1], gloss.label))


def paint_box(painter: QPainter, box: Box) -> None:
    gloss, place, shown = box
    painter.setFont(theme().interface_font(0.95))
    painter.setPen(theme().colour("text" if gloss.own else "muted"))
    painter.drawText(place, _flags(shown, painter.fontMetrics(), place.width()), shown)
    if gloss.own:
        painter.fillRect(
            QRectF(_INDENT - 9, place.y(), 2, place.height()), theme().colour("accent")
        )
    painter.setFont(theme().interface_font(0.8))
    painter.setPen(theme().colour("accent"))
    label = QRectF(0, place.y() + 2, _INDENT - 6, place.height())
    painter.drawText(label, Qt.AlignmentFlag.AlignRight, gloss.label)


def _flags(text: str, metrics: QFontMetrics, room: float) -> int:
    """Words are broken only if one, such as a web address, is wider than the margin."""
    by_words = Qt.TextFlag.TextWordWrap.value
    fits = metrics.boundingRect(0, 0, round(room), 0, by_words, text).width() <= room + 1
    return by_words if fits else Qt.TextFlag.TextWrapAnywhere.value
