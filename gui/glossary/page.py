"""The page on which one headword's entry is set."""

from collections.abc import Sequence

from PySide6.QtCore import QUrl, Signal
from PySide6.QtGui import QGuiApplication, QResizeEvent
from PySide6.QtWidgets import QTextBrowser

from duiyi.core.model import GlossaryEntry
from duiyi.gui.glossary.index import Headword
from duiyi.gui.glossary.typesetting import Target, Typesetter, style_sheet
from duiyi.gui.theme import theme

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
        self._shown: tuple[Headword, Sequence[GlossaryEntry]] | None = None
        self._targets: list[Target] = []
        self.anchorClicked.connect(self._follow)
        theme().changed.connect(self._typeset)

    def show_entries(self, headword: Headword, entries: Sequence[GlossaryEntry]) -> None:
        if self._shown == (headword, entries):
            return
        if self._shown and self._shown[0].key != headword.key:
            self.verticalScrollBar().setValue(0)
        self._shown = (headword, entries)
        self._typeset()

    def copy_entry(self) -> None:
        lines = (" ".join(line.split()) for line in self.toPlainText().splitlines())
        QGuiApplication.clipboard().setText("\n".join(filter(None, lines)))

    def resizeEvent(self, event: QResizeEvent) -> None:
        spare = max(self.width() - _MEASURE * theme().type_size - 2 * _MARGIN, 0)
        self.setViewportMargins(spare // 2, 0, spare // 2, 0)
        super().resizeEvent(event)

    def _typeset(self) -> None:
        if self._shown:
            scrolled, typesetter = self.verticalScrollBar().value(), Typesetter()
            self.document().setDefaultStyleSheet(style_sheet())
            self.setHtml(typesetter.page(*self._shown))
            self._targets = typesetter.targets
            self.verticalScrollBar().setValue(scrolled)

    def _follow(self, address: QUrl) -> None:
        self.followed.emit(self._targets[int(address.fragment())])
