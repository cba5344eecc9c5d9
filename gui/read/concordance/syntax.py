"""The language of queries, in brief beside the field and in full in its tip."""

from html import escape

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QLabel, QSizePolicy

_SIGNS = ("A|B", "A?B", "A*B", "A NEAR/20 B", "/regex/")


class SyntaxHint(QLabel):
    """Shows as many signs as there is room for, and asks for none."""

    def __init__(self) -> None:
        super().__init__()
        self.setProperty("role", "muted")
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        meanings = {
            "項羽|項籍": self.tr("Either"),
            "立?為太子": self.tr("Any one character or letter"),
            "立*為王": self.tr("Any run of them, within a clause or a word"),
            "項羽 范增": self.tr("Both in one paragraph"),
            "項羽 NEAR/20 范增": self.tr("At most 20 characters or words apart"),
            "/[元二三]年春/": self.tr("A regular expression"),
            '"項羽"': self.tr("Just these words: no operators, and no other names"),
        }
        rows = (
            f"<tr><td><nobr>{escape(query)}&emsp;</nobr></td><td>{escape(meaning)}</td></tr>"
            for query, meaning in meanings.items()
        )
        self.setToolTip(f"<table cellspacing=4>{''.join(rows)}</table>")

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        texts = (" · ".join(_SIGNS[:count]) for count in range(len(_SIGNS), 0, -1))
        width = self.fontMetrics().horizontalAdvance
        self.setText(next((text for text in texts if width(text) < self.width()), ""))
