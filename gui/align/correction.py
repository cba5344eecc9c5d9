"""The field in which a cell's text is corrected in place."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFocusEvent, QFont, QKeyEvent
from PySide6.QtWidgets import QPlainTextEdit

from duiyi.core.model import Span
from duiyi.gui.widgets.cell_layout import Utf16Offsets


class CorrectionField(QPlainTextEdit):
    """Shows a text without the white space around it, which it keeps."""

    accepted = Signal()
    """Enter, or the keyboard has gone elsewhere in the window."""
    rejected = Signal()

    def __init__(self, text: str, font: QFont, selected: Span | None) -> None:
        words = text.strip()
        super().__init__(words)
        self._original = text
        self._after = text[len(text.rstrip()) :]
        self._before = text[: len(text) - len(words) - len(self._after)]
        self.setAccessibleName(self.tr("Corrected text"))
        self.setFont(font)
        self.setTabChangesFocus(True)
        self.document().setDocumentMargin(5)
        self.document().setModified(False)
        cursor, units = self.textCursor(), Utf16Offsets(words)
        start, end = (
            units.to_units(min(max(offset - len(self._before), 0), len(words)))
            for offset in selected or (len(text), len(text))
        )
        cursor.setPosition(start)
        cursor.setPosition(end, cursor.MoveMode.KeepAnchor)
        self.setTextCursor(cursor)

    @property
    def corrected(self) -> str:
        if not self.document().isModified():
            return self._original
        # Qt's plain text would turn no-break spaces into ordinary ones.
        words = self.document().toRawText().replace("\u2029", "\n").replace("\u2028", "\n")
        # Words typed into an empty cell must not run into the next cell's.
        gap = " " if not self._original and words[-1:].isascii() and words else ""
        return self._before + words + (self._after or gap)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        shifted = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not shifted:
            self.accepted.emit()
        elif event.key() == Qt.Key.Key_Escape:
            self.rejected.emit()
        else:
            super().keyPressEvent(event)
            # A key that moves nothing here would otherwise move the table's cursor.
            event.accept()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        reasons = Qt.FocusReason
        if event.reason() in (reasons.TabFocusReason, reasons.BacktabFocusReason):
            self.accepted.emit()
