"""What can be done with the words selected in a passage."""

import re

from PySide6.QtWidgets import QFrame

from duiyi.gui.actions import Actions
from duiyi.gui.widgets.controls import STRETCH, row
from duiyi.gui.widgets.keyed_button import KeyedButton
from duiyi.gui.widgets.plain import PlainLabel

_EDGES = re.compile(r"^[\W_]+|[^\w)\]]+$")


class SelectionBar(QFrame):
    """Hidden unless there is a `term`, from the source, or an `equivalent`, from a translation."""

    def __init__(self, actions: Actions) -> None:
        super().__init__()
        self.setProperty("role", "banner-info")
        self.term = self.equivalent = ""
        self.mendable = False
        self._words = PlainLabel()
        self._words.setMinimumWidth(1)
        self.mend, self.add, self.add_term = (
            KeyedButton(actions[name]) for name in ("review.mend", "review.add", "review.add-term")
        )
        layout = row(self._words, STRETCH, self.mend, self.add, self.add_term)
        layout.setContentsMargins(14, 5, 12, 5)
        self.setLayout(layout)
        self.hide()

    def show_words(self, *, term: str, equivalent: str, mendable: bool) -> None:
        """`mendable` says that the words come from a passage of the current equivalent."""
        self.term, self.equivalent = _trimmed(term), _trimmed(equivalent)
        self._words.setText(self.tr("“{words}”").format(words=self.term or self.equivalent))
        self.mendable = mendable and bool(self.equivalent)
        self.mend.setVisible(self.mendable)
        self.add.setVisible(bool(self.equivalent))
        self.add_term.setVisible(bool(self.term))
        self.setVisible(bool(self.term or self.equivalent))


def _trimmed(words: str) -> str:
    """A drag easily takes in the punctuation at either end."""
    return " ".join(_EDGES.sub("", words).split())
