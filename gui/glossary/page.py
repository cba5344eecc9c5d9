"""The page on which one headword's entry is set."""

from collections.abc import Sequence

from PySide6.QtCore import QUrl, Signal
from PySide6.QtGui import QGuiApplication, QResizeEvent, QTextTable
from PySide6.QtWidgets import QTextBrowser

from duiyi.core.languages import equivalent_key
from duiyi.gui.appearance.theme import theme
from duiyi.gui.glossary.index import Headword
from duiyi.gui.glossary.typesetting import Target, Typesetter, style_sheet

# In multiples of the type size: a line longer than this is hard to read.
_MEASURE = 48
_MARGIN = 22


class EntryPage(QTextBrowser):
    followed = Signal(object)
    """The Target of a link."""

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName(self.tr("Entry"))
        self.document().setDocumentMargin(_MARGIN)
        self.shown: Headword | None = None
        self._watched: Sequence[str] = ()
        self._targets: list[Target] = []
        self.anchorClicked.connect(self._follow)
        theme().changed.connect(self._typeset)

    def show_headword(self, headword: Headword) -> None:
        if self.shown == headword:
            return
        if self.shown and self.shown.key != headword.key:
            self.verticalScrollBar().setValue(0)
        self.shown = headword
        self._typeset()

    def keep_in_view(self, equivalents: Sequence[str]) -> None:
        """Scroll to the sense that has these, now and whenever the entry changes."""
        self._watched = equivalents
        tables = self.document().rootFrame().childFrames()
        if not (self.shown and tables and isinstance(tables[0], QTextTable)) or self.shown.reverse:
            return
        wanted = set(map(equivalent_key, equivalents))
        for place, sense in enumerate(self.shown.entries[0].senses):
            if not wanted.isdisjoint(equivalent_key(one.text) for one in sense.renderings):
                top = self.cursorRect(tables[0].cellAt(place, 0).firstCursorPosition()).top()
                room, bar = self.viewport().height(), self.verticalScrollBar()
                if place == 0 and top + bar.value() < room * 2 // 3:
                    # There is room for the headword too.
                    bar.setValue(0)
                elif not 0 <= top < room * 2 // 3:
                    bar.setValue(bar.value() + top - room // 4)
                return

    def copy_entry(self) -> None:
        lines = (" ".join(line.split()) for line in self.toPlainText().splitlines())
        QGuiApplication.clipboard().setText("\n".join(filter(None, lines)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        spare = max(self.width() - _MEASURE * theme().type_size - 2 * _MARGIN, 0)
        self.setViewportMargins(spare // 2, 0, spare // 2, 0)
        super().resizeEvent(event)

    def _typeset(self) -> None:
        if self.shown:
            scrolled, typesetter = self.verticalScrollBar().value(), Typesetter()
            self.document().setDefaultStyleSheet(style_sheet())
            self.setHtml(typesetter.page(self.shown))
            self._targets = typesetter.targets
            self.verticalScrollBar().setValue(scrolled)
            self.keep_in_view(self._watched)

    def _follow(self, address: QUrl) -> None:
        self.followed.emit(self._targets[int(address.fragment())])
