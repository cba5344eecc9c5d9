"""Saying what language a translation is in."""

from functools import partial

from PySide6.QtWidgets import QWidget

from duiyi.core.model import Language
from duiyi.core.project.relabelling import relabel
from duiyi.gui.analysing import start_analysis
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.session import Session
from duiyi.gui.widgets.language_box import LanguageBox
from duiyi.gui.widgets.plain import PlainLabel


class LanguageDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget, name: str, language: Language) -> None:
        super().__init__(parent)
        self._session, self._name = session, name
        self.box = LanguageBox(language)
        label = self.tr("Language of “{name}”, in every chapter").format(name=name)
        self.box.setAccessibleName(label)
        about = self.tr(
            "The translation is aligned and analysed again. Your decisions, senses and "
            "corrected links are kept, and Undo takes the change back."
        )
        self.setWindowTitle(self.tr("Set Language"))
        self.setMinimumWidth(420)
        heading = PlainLabel(label, "section", wrap=True)
        self.set_body(heading, self.box, PlainLabel(about, "muted", wrap=True))
        self.add_verb(self.tr("Set Language"))
        session.closing.connect(self.reject)

    def accept(self) -> None:
        session = self._session
        session.jobs.start(
            self.tr("Setting the language"),
            partial(relabel, session.project, self._name, self.box.language),
            partial(_analyse_if, session),
        )
        super().accept()


def _analyse_if(session: Session, changed: bool) -> None:
    if changed:
        start_analysis(session)
