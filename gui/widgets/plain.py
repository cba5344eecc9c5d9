"""Labels, tooltips and message boxes in which markup stays text."""

import html

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QLabel, QMessageBox, QWidget

_UNWRAPPED_TOOLTIP_LENGTH = 70


class PlainLabel(QLabel):
    """`role` is title, heading, section, muted, caption, error, chip or key."""

    def __init__(
        self, text: str = "", role: str = "", *, wrap: bool = False, selectable: bool = False
    ) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setText(text)
        self.setProperty("role", role)
        self.setWordWrap(wrap)
        if selectable:
            self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)


def cut_short(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[:longest]}…"


def plain_tooltip(text: str) -> str:
    """`text` made safe for setToolTip or ToolTipRole, which would otherwise guess at HTML."""
    if not text:
        return ""
    spacing = "pre" if len(text) <= _UNWRAPPED_TOOLTIP_LENGTH else "pre-wrap"
    return f'<p style="white-space:{spacing}">{html.escape(text)}</p>'


def menu_text(text: str) -> str:
    """`text` made safe for a menu entry, button or tab, where & would mark a mnemonic."""
    return " ".join(text.split()).replace("&", "&&")


def message_box(parent: QWidget | None, headline: str, detail: str = "") -> QMessageBox:
    """A box with no buttons yet, which deletes itself when closed."""
    box = QMessageBox(parent)
    box.setWindowTitle(QCoreApplication.translate("Messages", "Duiyi"))
    box.setTextFormat(Qt.TextFormat.PlainText)
    # The informative text has no format of its own on every platform, so both go in one.
    box.setText(f"{headline}\n\n{detail}" if detail else headline)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    return box


def show_message(parent: QWidget | None, headline: str, detail: str = "") -> QMessageBox:
    """Show a message without blocking the caller."""
    box = message_box(parent, headline, detail)
    box.setStandardButtons(QMessageBox.StandardButton.Ok)
    box.open()
    return box


def confirm(parent: QWidget | None, headline: str, detail: str, verb: str) -> bool:
    """Ask before something that undo cannot take back. `verb` labels the button that does it."""
    box = message_box(parent, headline, detail)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose, False)
    go_on = box.addButton(verb, QMessageBox.ButtonRole.AcceptRole)
    box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
    box.exec()
    box.deleteLater()
    return box.clickedButton() is go_on
