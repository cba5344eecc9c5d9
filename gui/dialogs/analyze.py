"""Analyse: which terms to look for, and by which method."""

import re
from pathlib import Path

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QCheckBox, QLayout, QPlainTextEdit, QRadioButton, QSpinBox, QWidget

from duiyi.core.project.storage import AnalysisOptions
from duiyi.gui.analysing import start_analysis
from duiyi.gui.appearance.theme import theme
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.file_choices import choose_file
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, button, column, row
from duiyi.gui.widgets.plain import PlainLabel

_BETWEEN_TERMS = re.compile(r"[\n\t,;，；、]")
_CAPTION_INDENT = 23


class AnalyzeDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Analyse"))
        self._session = session
        last = session.project.settings.analysis()
        self.discover = QCheckBox(self.tr("&Find terms in the text"))
        self.discover.setChecked(last.discover)
        self.limit = QSpinBox(maximum=1_000_000, singleStep=100, prefix=self.tr("at most "))
        self.limit.setSpecialValueText(self.tr("as many as are likely"))
        self.limit.setAccessibleName(self.tr("The most terms to find"))
        self.limit.setValue(last.limit or 0)
        self.terms = QPlainTextEdit("\n".join(session.project.lexicon.listed()))
        self.terms.setPlaceholderText(self.tr("One term a line, in either script"))
        self.terms.setAccessibleName(self.tr("Your term list"))
        self.terms.setTabChangesFocus(True)
        self.terms.setFont(theme().text_font(chinese=True))
        self.load = button(self.tr("Add from a File…"), self._choose_list)
        self.methods: dict[str, QRadioButton] = {}
        self.problem = PlainLabel(role="error", wrap=True, selectable=True)
        self.go = self.add_verb(self.tr("Analyse"))
        about = self.tr(
            "Duiyi aligns new translations, then ranks each term's equivalents. You can go on "
            "reading meanwhile. Your decisions and confirmed links are kept."
        )
        self.set_body(
            PlainLabel(about, "muted", wrap=True),
            8,
            PlainLabel(self.tr("Terms"), "section"),
            row(self.discover, STRETCH, self.limit),
            row(PlainLabel(self.tr("Always look for these:")), STRETCH, self.load),
            self.terms,
            self.problem,
            8,
            PlainLabel(self.tr("Method"), "section"),
            self._method_choices(last.method),
        )
        self.resize(560, 600)
        self.discover.toggled.connect(self._check)
        self.terms.textChanged.connect(self._check)
        self.accepted.connect(self._start)
        session.closing.connect(self.reject)
        self._check()
        self.go.setFocus()

    def _method_choices(self, last: str) -> QLayout:
        layout = column(spacing=8)
        for name, title, about in (
            (
                "ranked",
                self.tr("&Ranked (recommended)"),
                self.tr("Weighs word alignment, readings, the dictionary and your decisions."),
            ),
            (
                "multi-equivalent",
                self.tr("&Multi-equivalent"),
                self.tr("Co-occurring words, extended into phrases, and romanised names."),
            ),
            (
                "graded",
                self.tr("&Graded lexicon"),
                self.tr("Pairs of words in four levels of confidence."),
            ),
        ):
            self.methods[name] = QRadioButton(title)
            self.methods[name].setAccessibleDescription(about)
            caption = PlainLabel(about, "caption")
            caption.setIndent(_CAPTION_INDENT)
            layout.addLayout(column(self.methods[name], caption, spacing=1))
        self.methods.get(last, self.methods["ranked"]).setChecked(True)
        return layout

    def _listed(self) -> list[str]:
        return list(
            dict.fromkeys(
                filter(None, map(str.strip, _BETWEEN_TERMS.split(self.terms.toPlainText())))
            )
        )

    def _check(self) -> None:
        self.limit.setEnabled(self.discover.isChecked())
        self.go.setEnabled(self.discover.isChecked() or bool(self._listed()))
        self._tell(
            "" if self.go.isEnabled() else self.tr("List some terms, or let Duiyi find them.")
        )

    def _tell(self, problem: str) -> None:
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))

    def _choose_list(self) -> None:
        if path := choose_file(self, self._session.settings, self.tr("Term List")):
            self._session.jobs.read(
                self,
                lambda: _read_terms(path),
                self._add,
                failed=lambda error: self._tell(str(error)),
            )

    def _add(self, terms: list[str]) -> None:
        self.terms.setPlainText("\n".join(dict.fromkeys(self._listed() + terms)))

    def _start(self) -> None:
        method = next(name for name, choice in self.methods.items() if choice.isChecked())
        options = AnalysisOptions(method, self.discover.isChecked(), self.limit.value() or None)
        start_analysis(self._session, options, self._listed())


def _read_terms(path: Path) -> list[str]:
    from duiyi.core.importing import read_terms

    return read_terms(path)


def show_analyze_dialog(session: Session, parent: QWidget) -> None:
    if session.project.texts.chapters():
        AnalyzeDialog(session, parent).open()
    else:
        importing = session.actions["import"]
        text = QCoreApplication.translate(
            "AnalyzeDialog", "There is nothing to analyse yet. Import some texts first."
        )
        session.notify(text, remedy=(importing.iconText(), importing.trigger))
