"""What can be done with the words selected in a passage."""

from PySide6.QtWidgets import QFrame

from duiyi.gui.actions import Actions
from duiyi.gui.widgets.controls import STRETCH, row
from duiyi.gui.widgets.keyed_button import KeyedButton
from duiyi.gui.widgets.plain import PlainLabel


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
        self.here = KeyedButton(actions["review.here-render"])
        layout = row(self._words, STRETCH, self.here, self.mend, self.add, self.add_term)
        layout.setContentsMargins(14, 5, 12, 5)
        self.setLayout(layout)
        self.hide()

    def show_words(self, *, term: str, equivalent: str, mendable: bool, here: bool) -> None:
        """`mendable` says that the words come from a passage of the current equivalent.

        `here` says that they stand beside an occurrence which they could render.
        """
        self.term, self.equivalent = term, equivalent
        self._words.setText(self.tr("“{words}”").format(words=self.term or self.equivalent))
        self.mendable = mendable and bool(self.equivalent)
        self.mend.setVisible(self.mendable)
        self.here.setVisible(here and bool(self.equivalent))
        self.add.setVisible(bool(self.equivalent))
        self.add_term.setVisible(bool(self.term))
        self.setVisible(bool(self.term or self.equivalent))
