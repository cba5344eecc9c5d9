"""Asking for a few words: an equivalent, a term or a definition."""

from collections.abc import Callable

from PySide6.QtWidgets import QLineEdit, QWidget

from duiyi.gui.appearance.theme import theme
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.session import Session
from duiyi.gui.widgets.plain import PlainLabel


class WordsDialog(Dialog):
    def __init__(
        self, session: Session, parent: QWidget, title: str, about: str, verb: str
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.words = QLineEdit()
        self.words.setAccessibleName(title)
        self.words.setFont(theme().text_font(1.1))
        self.go = self.add_verb(verb)
        self.set_body(PlainLabel(about, "muted", wrap=True), self.words)
        self.setMinimumWidth(440)
        self.words.textChanged.connect(self._check)
        session.closing.connect(self.reject)

    def ask(self, then: Callable[[str], object], text: str = "") -> None:
        self.words.setText(text)
        self.words.setFocus()
        self.accepted.connect(lambda: then(" ".join(self.words.text().split())))
        self._check()
        self.open()

    def _check(self) -> None:
        self.go.setEnabled(bool(self.words.text().strip()))
