"""The import dialog's right side: an invitation, progress, a question, a fault, or the preview."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QPlainTextEdit, QProgressBar, QPushButton, QStackedWidget

from duiyi.gui.appearance.icons import set_icon
from duiyi.gui.dialogs.importing.editions import Editions
from duiyi.gui.dialogs.importing.placing import Placing
from duiyi.gui.dialogs.importing.preview import Preview
from duiyi.gui.widgets.banner import Banner
from duiyi.gui.widgets.controls import STRETCH, button, column, panel, row
from duiyi.gui.widgets.plain import PlainLabel, menu_text

_STEPS = 1000
_NOTE_LINES = 3
_WARNINGS_SHOWN = 2


class ResultPane(QStackedWidget):
    answered = Signal(str, str)
    """An option and the value chosen for it."""

    def __init__(self) -> None:
        super().__init__()
        self.preview = Preview()
        self.placing = Placing()
        self.editions = Editions()
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setAccessibleName(self.tr("What was changed or left out"))
        self.warnings = Banner()
        self._notes: Sequence[str] = ()
        layout = column(
            self.warnings, self.placing, self.editions, self.preview, self.notes, spacing=10
        )
        layout.setStretchFactor(self.preview, 1)
        self._result = panel(layout)
        self._picture = PlainLabel()
        self.headline = PlainLabel(role="heading", wrap=True)
        self.message = PlainLabel(wrap=True, selectable=True)
        for label in (self._picture, self.headline, self.message):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.bar = QProgressBar(maximum=_STEPS, textVisible=False)
        self.bar.setAccessibleName(self.tr("Progress"))
        self.bar.setFixedWidth(260)
        self.answers: list[QPushButton] = []
        self._answers = column(spacing=6)
        centred = row(STRETCH, column(self.bar, self._answers), STRETCH)
        parts = (self._picture, self.headline, self.message, 6, centred)
        self._notice = panel(column(STRETCH, *parts, STRETCH, margin=48), "card")
        self.addWidget(self._notice)
        self.addWidget(self._result)

    @property
    def has_result(self) -> bool:
        return self.currentWidget() is self._result

    def invite(self) -> None:
        self._tell(
            "import",
            self.tr("Drop files or a folder here"),
            self.tr(
                "A Classical Chinese text with its translations, in separate files or in one "
                "table; or a translation of a chapter that the project already has.\n\n"
                "Text, Word, PDF, EPUB, web pages, Excel, CSV, Kanripo, TEI, TMX and others"
            ),
        )

    def show_progress(self, share: float) -> None:
        self._tell("document", self.tr("Reading…"), "")
        self.bar.setValue(round(share * _STEPS))
        self.bar.show()

    def show_problem(self, message: str) -> None:
        self._tell("warning", self.tr("This cannot be imported as it is"), message)

    def ask(self, question: str, option: str, choices: Mapping[str, str]) -> None:
        """`choices` gives the words for each value."""
        self._tell("info", self.tr("One question"), question)
        for value, words in choices.items():
            self._add_answer(menu_text(words), partial(self.answered.emit, option, value))
        self.answers[0].setFocus()

    def offer_glossary(self, message: str, take: Callable[[], object]) -> None:
        self._tell("info", self.tr("This is a glossary"), message)
        self._add_answer(self.tr("Import as a Glossary…"), take)
        self.answers[0].setFocus()

    def show_result(self, notes: Sequence[str]) -> None:
        self._clear_answers()
        self._notes = notes
        self.setCurrentWidget(self._result)

    def show_warnings(self, warnings: Sequence[str]) -> None:
        """Those for which the banner has no room lead the notes."""
        shown, rest = list(warnings[:_WARNINGS_SHOWN]), warnings[_WARNINGS_SHOWN:]
        if rest:
            shown.append(self.tr("More warnings below: {count:,}.").format(count=len(rest)))
        self.warnings.show_message("\n".join(shown), "warning")
        self.warnings.setVisible(bool(shown))
        notes = [*rest, *self._notes]
        self.notes.setPlainText("\n".join(notes))
        lines = min(len(notes), _NOTE_LINES)
        self.notes.setFixedHeight(lines * self.notes.fontMetrics().lineSpacing() + 22)
        self.notes.setVisible(bool(notes))

    def _tell(self, icon: str, headline: str, message: str) -> None:
        self._clear_answers()
        set_icon(self._picture, icon, size=40)
        self.headline.setText(headline)
        self.message.setText(message)
        self.message.setVisible(bool(message))
        self.bar.hide()
        self.setCurrentWidget(self._notice)

    def _add_answer(self, words: str, give: Callable[[], object]) -> None:
        answer = button(words, give)
        answer.setMinimumWidth(200)
        self.answers.append(answer)
        self._answers.addWidget(answer)
        answer.show()

    def _clear_answers(self) -> None:
        for answer in self.answers:
            answer.hide()
            answer.deleteLater()
        self.answers = []
