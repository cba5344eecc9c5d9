"""Where each translation goes that came without its source."""

from collections.abc import Sequence

from PySide6.QtCore import QStringListModel, Qt, Signal
from PySide6.QtWidgets import QComboBox, QGridLayout, QScrollArea, QWidget

from duiyi.core.importing import Guess, LooseTranslation
from duiyi.gui.dialogs.importing.guesses import narrow_box
from duiyi.gui.widgets.controls import column
from duiyi.gui.widgets.plain import PlainLabel

_VISIBLE_ROWS = 3


class Placing(QWidget):
    changed = Signal(str)
    """With the title of the chapter that was chosen."""

    def __init__(self) -> None:
        super().__init__()
        self.boxes: list[QComboBox] = []
        self.intended = ""
        """The chapter that a single translation is for, if the user has already said."""
        self._keys: list[tuple[str, str]] = []
        self._chosen: dict[tuple[str, str], str] = {}
        self._titles = QStringListModel(self)
        self._area = QScrollArea(widgetResizable=True)
        self._area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        heading = PlainLabel(self.tr("Which chapter does it translate?"), "section")
        self.setLayout(column(heading, self._area, spacing=4))
        self.hide()

    def chapters(self) -> list[int | None]:
        return [box.currentIndex() - 1 if box.currentIndex() else None for box in self.boxes]

    def show_guesses(
        self, loose: Sequence[LooseTranslation], titles: Sequence[str], guesses: Sequence[Guess]
    ) -> None:
        self._titles.setStringList([self.tr("None: leave it out"), *titles])
        self._keys = [(str(each.path), each.label) for each in loose]
        self.boxes = []
        grid = QGridLayout()
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        for at, (each, guess) in enumerate(zip(loose, guesses, strict=True)):
            box = narrow_box(self.tr("Chapter for {name}").format(name=each.label))
            box.setModel(self._titles)
            box.setCurrentIndex(0 if guess.chapter is None else guess.chapter + 1)
            if len(loose) == 1 and self.intended in titles:
                self._chosen.setdefault(self._keys[at], self.intended)
            if self._keys[at] in self._chosen:
                box.setCurrentText(self._chosen[self._keys[at]])
            box.activated.connect(self._take_choice)
            self.boxes.append(box)
            name = self.fontMetrics().elidedText(each.label, Qt.TextElideMode.ElideMiddle, 220)
            grid.addWidget(PlainLabel(name), at, 0)
            grid.addWidget(box, at, 1)
            grid.addWidget(PlainLabel(self._why(guess), "caption"), at, 2)
        rows = QWidget()
        rows.setLayout(grid)
        self._area.setWidget(rows)
        if loose:
            share = min(len(loose), _VISIBLE_ROWS + 0.5) / len(loose)
            self._area.setFixedHeight(round(rows.sizeHint().height() * share) + 2)
        self.setVisible(bool(loose) and bool(titles))

    def _why(self, guess: Guess) -> str:
        if guess.chapter is None:
            return self.tr("Not recognised")
        return self.tr("Guessed from its text") if guess.by_content else self.tr("Guessed")

    def _take_choice(self) -> None:
        box = self.sender()
        if isinstance(box, QComboBox):
            self._chosen[self._keys[self.boxes.index(box)]] = box.currentText()
            self.changed.emit(box.currentText())
