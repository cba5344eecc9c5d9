"""Export the glossary or the aligned texts."""

from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import (
    QButtonGroup,
    QCheckBox,
    QComboBox,
    QFileDialog,
    QGridLayout,
    QRadioButton,
    QWidget,
)

from duiyi.core.errors import DuiyiError
from duiyi.core.formats import EXPORTS, Content, ExportFormat, check_language_tag
from duiyi.core.formats.writing import target_tag
from duiyi.core.model import Language, Status
from duiyi.core.project.glossary.exporting import export_project
from duiyi.gui.dialogs.export.formats import format_purposes
from duiyi.gui.dialogs.job import JobDialog
from duiyi.gui.file_choices import last_folder
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, column, row
from duiyi.gui.widgets.plain import PlainLabel, confirm

_WIDTH = 440
_READ_BY_OMEGAT = ("tbx2008", "omegat", "tmx")
_LANGUAGE_TAGS = ("lzh", "zh", "zh-Hant", "zh-Hans", "zh-TW", "zh-CN")


def show_export_dialog(session: Session, parent: QWidget) -> "ExportDialog":
    dialog = ExportDialog(session, parent)
    dialog.open()
    return dialog


def _tag_key(file_format: ExportFormat) -> str:
    """Formats that share a default share the user's choice, so that their files go on agreeing."""
    return f"export/language/{file_format.language}"


class ExportDialog(JobDialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(session, parent)
        self.setWindowTitle(self.tr("Export"))
        self.formats = {name: QRadioButton(each.title) for name, each in EXPORTS.items()}
        self.also = {
            Status.FLAGGED: QCheckBox(self.tr("flagged")),
            Status.UNDECIDED: QCheckBox(self.tr("undecided")),
            Status.REJECTED: QCheckBox(self.tr("rejected")),
        }
        self.language = QComboBox(editable=True, minimumContentsLength=8)
        self.language.addItems(_LANGUAGE_TAGS)
        self.language.setAccessibleName(self.tr("Language tag"))
        self.language.currentTextChanged.connect(self._advise)
        self.advice = PlainLabel("", "muted", wrap=True)
        # Its two lines are kept free, so that the dialog does not jump as formats are tried.
        self.advice.setMinimumHeight(2 * self.advice.fontMetrics().lineSpacing())
        form = column(
            self._format_grid(),
            10,
            PlainLabel(self.tr("Besides accepted pairs, include"), "section"),
            row(*self.also.values(), STRETCH, spacing=18),
            10,
            PlainLabel(self.tr("Language tag for Classical Chinese"), "section"),
            row(self.language, STRETCH),
            self.advice,
        )
        self.set_form(form, self.tr("Export…"), self._export, width=_WIDTH)
        last = self.formats.get(session.settings.get("export/format", ""), self.formats["xlsx"])
        last.setChecked(True)
        last.setFocus()
        session.closing.connect(self.reject)

    @property
    def file_format(self) -> ExportFormat:
        return next(EXPORTS[name] for name, choice in self.formats.items() if choice.isChecked())

    def stopped_text(self) -> str:
        return self.tr("Cancelled. No file was changed.")

    def _format_grid(self) -> QGridLayout:
        grid, group, purposes = QGridLayout(), QButtonGroup(self), format_purposes()
        grid.setHorizontalSpacing(24)
        grid.setVerticalSpacing(6)
        grid.setColumnStretch(1, 1)
        titles = {Content.GLOSSARY: self.tr("Glossary"), Content.TEXTS: self.tr("Aligned texts")}
        for content, title in titles.items():
            heading = PlainLabel(title, "section")
            heading.setContentsMargins(0, 12 if grid.count() else 0, 0, 0)
            grid.addWidget(heading, grid.rowCount(), 0, 1, 2)
            for name, choice in self.formats.items():
                if EXPORTS[name].content is content:
                    line = grid.rowCount()
                    grid.addWidget(choice, line, 0)
                    grid.addWidget(PlainLabel(purposes[name], "muted"), line, 1)
                    choice.setAccessibleDescription(purposes[name])
                    group.addButton(choice)
        group.buttonToggled.connect(self._follow_format)
        return grid

    def _follow_format(self) -> None:
        chosen = self.file_format
        for box in self.also.values():
            box.setEnabled(chosen.content is Content.GLOSSARY)
        self.language.setCurrentText(self.session.settings.get(_tag_key(chosen), chosen.language))
        self._advise()

    def _advise(self) -> None:
        name, tag = self.file_format.name, self.language.currentText().strip()
        advice = ""
        if name == "tbx":
            advice = self.tr("OmegaT does not read this version. For it, choose TBX-Basic 2008.")
        elif name in _READ_BY_OMEGAT and tag:
            advice = self.tr(
                "In OmegaT, give the project the source language {source}, and the target "
                "language by its code: en, fr, de, ja, or {modern} for modern Chinese."
            ).format(source=tag, modern=target_tag(Language.CHINESE, tag))
        self.advice.setText(advice)

    def _export(self) -> None:
        chosen, language = self.file_format, self.language.currentText().strip()
        try:
            check_language_tag(language)
        except DuiyiError as error:
            self.tell(problem=str(error))
            self.language.setFocus()
            return
        path = self._choose_path(chosen)
        if path is None:
            return
        self.session.settings.set("folder", str(path.parent))
        self.session.settings.set("export/format", chosen.name)
        self.session.settings.set(_tag_key(chosen), language)
        project = self.session.project
        statuses = [Status.ACCEPTED, *(each for each, box in self.also.items() if box.isChecked())]
        self.run(
            self.tr("Exporting {name}").format(name=path.name),
            lambda progress: export_project(
                project, path, chosen, statuses=statuses, language=language, progress=progress
            ),
            lambda count: self._finish(path, chosen, count),
        )

    def _choose_path(self, chosen: ExportFormat) -> Path | None:
        ending = chosen.endings[0]
        name, _ = QFileDialog.getSaveFileName(
            self,
            self.tr("Export"),
            str(last_folder(self.session.settings) / (self.session.project.path.stem + ending)),
            f"{chosen.title} ({' '.join(f'*{each}' for each in chosen.endings)})",
        )
        if not name:
            return None
        if name.lower().endswith(chosen.endings):
            return Path(name)
        # The file dialog has asked about the name as typed, not about this one.
        path = Path(name + ending)
        if path.exists() and not confirm(
            self, self.tr("{name} exists already.").format(name=path.name), "", self.tr("Replace")
        ):
            return None
        return path

    def _finish(self, path: Path, chosen: ExportFormat, count: int) -> None:
        text = (
            self.tr("Exported to {name}. Entries: {count}.")
            if chosen.content is Content.GLOSSARY
            else self.tr("Exported to {name}. Chapters: {count}.")
        )
        folder = QUrl.fromLocalFile(str(path.parent))
        self.session.notify(
            text.format(name=path.name, count=count),
            remedy=(self.tr("Show Folder"), lambda: QDesktopServices.openUrl(folder)),
        )
        self.accept()
