"""Get the Shi Ji: its credits, where it comes from, and which project it goes into."""

import os
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QObject
from PySide6.QtWidgets import (
    QButtonGroup,
    QFileDialog,
    QGridLayout,
    QLayout,
    QLineEdit,
    QRadioButton,
    QWidget,
)

from duiyi.core.errors import DuiyiError
from duiyi.core.library import ALLEN_CREDIT, MODERN_CREDIT, SOURCE_CREDIT, YANAI_CREDIT
from duiyi.core.project.shiji import (
    FETCHING_SHARE,
    add_shiji,
    build_shiji,
    is_older_folder,
    lacks_kundoku,
    shiji_extent,
)
from duiyi.gui.dialogs.job import JobDialog
from duiyi.gui.file_choices import (
    PROJECT_ENDING,
    choose_new_project,
    last_folder,
    unused_project_path,
)
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import button, column, panel
from duiyi.gui.widgets.plain import PlainLabel

_WIDTH = 640


def show_shiji_dialog(session: Session, parent: QWidget) -> "ShijiDialog":
    """The window stays usable meanwhile. Asking again brings the same dialog to the front."""
    shown = [each for each in parent.findChildren(ShijiDialog) if each.isVisible()]
    dialog = shown[0] if shown else ShijiDialog(session, parent)
    dialog.show()
    dialog.activateWindow()
    return dialog


class ShijiDialog(JobDialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(session, parent)
        self.setWindowTitle(self.tr("Get the Shi Ji"))
        self.download = QRadioButton(self.tr("Download from GitHub"))
        self.download.setChecked(True)
        self.from_folder = QRadioButton(self.tr("Take from a folder"))
        self.folder = QLineEdit()
        self.folder.setAccessibleName(self.tr("Folder with the files"))
        self.new_project = QRadioButton(self.tr("New project"))
        self.open_project = QRadioButton()
        suggestion = unused_project_path(last_folder(session.settings), self.tr("Shi Ji"))
        self.path = QLineEdit(str(suggestion))
        self.path.setAccessibleName(self.tr("Project file"))
        self.folder.textEdited.connect(lambda: self.from_folder.setChecked(True))
        self.path.textEdited.connect(lambda: self.new_project.setChecked(True))
        self.folder.setPlaceholderText(self.tr("It holds chinesenotes.com and Classical-Modern"))
        introduction = self.tr("All 130 chapters, aligned. Add your own translations afterwards.")
        self.set_form(
            self._choices(),
            self.tr("Get the Shi Ji"),
            self._start,
            PlainLabel(self.tr("Get the Shi Ji"), "heading"),
            PlainLabel(introduction, "muted"),
            panel(self._credits(), "card"),
            4,
            width=_WIDTH,
        )
        self.go.setFocus()
        session.opened.connect(self._follow_project)
        session.closed.connect(self._follow_project)
        self._follow_project()

    def stopped_text(self) -> str:
        return self.tr("Cancelled. Downloaded files are kept, and the next try goes on from there.")

    def _credits(self) -> QLayout:
        layout = column(spacing=10, margin=14)
        for title, credit in (
            (self.tr("The Chinese text"), SOURCE_CREDIT),
            (self.tr("Modern Chinese, with gaps"), MODERN_CREDIT),
            (self.tr("English, chapters 1–3"), ALLEN_CREDIT),
            (self.tr("Japanese (kundoku) with notes, chapters 61–65"), YANAI_CREDIT),
        ):
            details = f"{credit.makers}\n{credit.licence} · {credit.repository.page}"
            caption = PlainLabel(details, "caption", wrap=True, selectable=True)
            layout.addLayout(column(PlainLabel(title), caption, spacing=1))
        return layout

    def _choices(self) -> QGridLayout:
        browse_folder = button(self.tr("Choose…"), self._choose_folder)
        browse_folder.setAccessibleName(self.tr("Choose the folder"))
        browse_path = button(self.tr("Choose…"), self._choose_path)
        browse_path.setAccessibleName(self.tr("Choose the project file"))
        grid = QGridLayout()
        grid.setSpacing(8)
        grid.setContentsMargins(0, 0, 0, 0)
        for line, widgets in enumerate(
            (
                (PlainLabel(self.tr("Files"), "section"),),
                (self.download,),
                (self.from_folder, self.folder, browse_folder),
                (),
                (PlainLabel(self.tr("Project"), "section"),),
                (self.new_project, self.path, browse_path),
                (self.open_project,),
            )
        ):
            for place, widget in enumerate(widgets):
                grid.addWidget(widget, line, place, 1, 3 if len(widgets) == 1 else 1)
            grid.setRowMinimumHeight(line, 4)
        for pair in ((self.download, self.from_folder), (self.new_project, self.open_project)):
            group = QButtonGroup(self)
            for choice in pair:
                group.addButton(choice)
        return grid

    def _follow_project(self) -> None:
        writable = self.session.has_project and not self.session.project.read_only
        self.open_project.setVisible(writable)
        present, whole = shiji_extent(self.session.project) if writable else (0, 0)
        if 0 < present < whole:
            rest = self.tr("Add the rest to the open project, which has {present} of {whole}")
            self.open_project.setText(rest.format(present=present, whole=whole))
            self.open_project.setChecked(True)
        elif present and lacks_kundoku(self.session.project):
            self.open_project.setText(self.tr("Add the Japanese to the open project"))
            self.open_project.setChecked(True)
        else:
            self.open_project.setText(self.tr("Add to the open project"))
            self.new_project.setChecked(True)

    def _choose_folder(self) -> None:
        start = self.folder.text() or str(last_folder(self.session.settings))
        if chosen := QFileDialog.getExistingDirectory(self, self.folder.accessibleName(), start):
            self.folder.setText(str(Path(chosen)))
            self.from_folder.setChecked(True)

    def _choose_path(self) -> None:
        if chosen := choose_new_project(self, self.session.settings, self.tr("Shi Ji")):
            self.path.setText(str(chosen))
            self.new_project.setChecked(True)

    def _start(self) -> None:
        folder = self._typed_path(self.folder) if self.from_folder.isChecked() else None
        path = self._typed_path(self.path, PROJECT_ENDING)
        title = self.tr("Getting the Shi Ji")
        if self.from_folder.isChecked() and folder is None:
            self.tell(problem=self.tr("Choose the folder that holds the files."))
        elif _Remainder.is_coming(self.session):
            self.tell(problem=self.tr("The Shi Ji is on its way already."))
        elif self.open_project.isChecked():
            first = partial(add_shiji, self.session.project, folder, first_only=True)
            self.run(title, first, lambda _: self._added(folder))
        elif path is None:
            self.tell(problem=self.tr("Choose where the project should go."))
        elif path.exists():
            taken = self.tr("{name} exists already. Choose another name.")
            self.tell(problem=taken.format(name=path.name))
        else:
            first = partial(build_shiji, path, folder, first_only=True)
            self.run(title, first, lambda _: self._built(path, folder))
        if self.job:
            self.job.progressed.connect(self._show_stage)

    def _typed_path(self, field: QLineEdit, ending: str = "") -> Path | None:
        text = field.text().strip()
        if not text:
            return None
        name = text if text.lower().endswith(ending) else text + ending
        return last_folder(self.session.settings) / os.path.expanduser(name)  # noqa: PTH111

    def _show_stage(self, share: float) -> None:
        if self.job and self.job.waiting:
            self.tell(self.job.waiting)
        elif share < FETCHING_SHARE or self.download.isChecked():
            self.tell(self.tr("Fetching and checking the files…"))
        else:
            self.tell(self.tr("Aligning the chapters…"))

    def _added(self, folder: Path | None) -> None:
        _Remainder.fetch(self.session, folder)
        self.accept()

    def _built(self, path: Path, folder: Path | None) -> None:
        session = self.session
        if session.may_leave(self):
            session.open(path, partial(_Remainder.fetch, session, folder))
        else:
            ready = self.tr("The Shi Ji is ready in {path}.").format(path=path)
            rest = partial(build_shiji, path, folder)
            session.jobs.start(self.tr("Getting the Shi Ji"), rest, lambda _: session.notify(ready))
        self.accept()


class _Remainder(QObject):
    """Adds the other chapters to the open project, while the user reads the first."""

    def __init__(self, session: Session, folder: Path | None) -> None:
        super().__init__(session)
        self._session, self._folder, self._project = session, folder, session.project
        self._cause = ""
        work = partial(add_shiji, self._project, folder)
        self.job = session.jobs.start(self.tr("Getting the Shi Ji"), work, failed=self._failed)
        self.job.finished.connect(self._ended)
        session.closing.connect(self._leave)
        session.notify(self.tr("You can start reading. The other chapters are on their way."))

    @classmethod
    def fetch(cls, session: Session, folder: Path | None) -> None:
        present, whole = shiji_extent(session.project)
        if present == whole:
            _offer_analysis(session, folder)
        elif not cls.is_coming(session):
            cls(session, folder)

    @classmethod
    def is_coming(cls, session: Session) -> bool:
        return bool(session.findChildren(cls))

    def _failed(self, error: DuiyiError) -> None:
        self._cause = str(error)

    def _leave(self) -> None:
        self.job.finished.disconnect(self._ended)
        self._retire()

    def _retire(self) -> None:
        self._session.closing.disconnect(self._leave)
        self.setParent(None)
        self.deleteLater()

    def _ended(self) -> None:
        session = self._session
        self._retire()
        present, whole = shiji_extent(self._project)
        if present < whole and (self._cause or self.job.cancelled):
            text = self.tr("The project has {present} of the Shi Ji's {whole} chapters. {cause}")
            session.notify(
                text.format(present=present, whole=whole, cause=self._cause).strip(),
                "warning",
                (self.tr("Get the Rest"), partial(self.fetch, session, self._folder)),
            )
        else:
            _offer_analysis(session, self._folder)


def _offer_analysis(session: Session, folder: Path | None) -> None:
    text = QCoreApplication.translate(
        "ShijiDialog", "The Shi Ji is ready to read. Analyse it to find its terms."
    )
    if is_older_folder(folder) and lacks_kundoku(session.project):
        lacking = QCoreApplication.translate("ShijiDialog", "The folder lacks the Japanese.")
        text = f"{text} {lacking}"
    analyze = session.actions["analyze"]
    session.notify(text, remedy=(analyze.iconText(), analyze.trigger))
