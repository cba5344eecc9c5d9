"""A text field that knows whether it holds unsaved words."""

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QPlainTextEdit

_MOST_LINES = 8


class Field(QPlainTextEdit):
    """Enter saves and moves on, and Shift+Enter starts a line."""

    left = Signal()

    def __init__(self, name: str, hint: str, lines: int) -> None:
        super().__init__(tabChangesFocus=True, placeholderText=hint)
        self.setAccessibleName(name)
        self.document().setDocumentMargin(1)
        self.document().clearUndoRedoStacks()  # Qt counts the margin as an edit.
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._saved, self._least_lines = "", lines
        self.document().documentLayout().documentSizeChanged.connect(self._fit)
        self._fit()

    def _fit(self) -> None:
        # A plain text document gives its height in lines.
        lines = max(int(self.document().size().height()), self._least_lines)
        policy = Qt.ScrollBarPolicy
        scrolls = lines > _MOST_LINES
        self.setVerticalScrollBarPolicy(
            policy.ScrollBarAlwaysOn if scrolls else policy.ScrollBarAlwaysOff
        )
        self.setFixedHeight(min(lines, _MOST_LINES) * (self.fontMetrics().lineSpacing() + 1) + 14)

    @property
    def text(self) -> str:
        return self.toPlainText().strip()

    @property
    def unsaved(self) -> bool:
        return self.text != self._saved

    def show_saved(self, text: str) -> None:
        """Words that are still being typed stay as they are."""
        if not self.unsaved:
            if text != self.text:
                self.setPlainText(text)
            self._saved = self.text

    def take(self) -> str:
        """Give the text to be saved. From now on it is the project's to undo."""
        self._saved = self.text
        self.document().clearUndoRedoStacks()
        return self._saved

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            keys, document = QKeySequence.StandardKey, self.document()
            typed = document.isUndoAvailable() or document.isRedoAvailable()
            if not typed and (event.matches(keys.Undo) or event.matches(keys.Redo)):
                event.ignore()
                return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        shifted = event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not shifted:
            self.focusNextChild()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.left.emit()
