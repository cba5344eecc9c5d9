"""Finding words in the chapter that is shown."""

from bisect import bisect_left

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent

from duiyi.core.align.sentences import Side
from duiyi.gui.align.link_view import LinkView
from duiyi.gui.align.navigator import Navigator
from duiyi.gui.align.sheet import find_words
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import search_field

_WIDTH = 190


class Finder(QObject):
    """In its field, Enter goes on, Shift+Enter goes back and Esc returns to the links."""

    def __init__(self, session: Session, view: LinkView, navigator: Navigator) -> None:
        super().__init__(view)
        self._session = session
        self._view = view
        self._navigator = navigator
        self.field = search_field(self.tr("Find in this chapter"))
        self.field.setMaximumWidth(_WIDTH)
        self.field.installEventFilter(self)
        self.field.textChanged.connect(self._typed)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not (isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress):
            return False
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            step = -1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1
            self._go(self._view.current_row + step, step)
        elif event.key() == Qt.Key.Key_Escape:
            self.field.clear()
            self._view.setFocus()
        else:
            return False
        return True

    def _typed(self, sought: str) -> None:
        self._view.mark_words(sought)
        self._go(self._view.current_row, 1)

    def _go(self, start: int, step: int) -> None:
        sheet, sought = self._navigator.sheet, self.field.text()
        if not (sheet and sheet.links and sought.strip()):
            return
        alignment, count = sheet.alignment, len(sheet.links)
        start, total, places = start % count, 0, []
        for side, text in zip(Side, (alignment.source, alignment.target), strict=True):
            if offsets := [offset for offset, _ in find_words(text, sought)]:
                edge = alignment.span(start, side)[0 if step > 0 else 1]
                nearest = bisect_left(offsets, edge) - (step < 0)
                places.append((alignment.link_at(offsets[nearest % len(offsets)], side), side))
                total += len(offsets)
        if places:
            number, side = min(places, key=lambda place: (place[0] - start) * step % count)
            self._view.go_to(number, side, centre=number != self._view.current_row)
        self._session.announce(self.tr("Found in this chapter: {count:,}").format(count=total))
