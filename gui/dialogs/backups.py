"""A project's backups, and going back to one. The project may be one that will not open."""

from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QDateTime, QLocale, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QWidget

from duiyi.core.errors import DuiyiError
from duiyi.core.project import Project
from duiyi.core.project.storage import Backup, list_backups, replace_damaged
from duiyi.gui.dialogs.dialog import Dialog, add_sized_row, sized_list
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, button, row
from duiyi.gui.widgets.plain import PlainLabel, confirm


class BackupsDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget, path: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Backups of {project}").format(project=path.stem))
        self._session = session
        self._path = path
        self._sound = session.is_open(path)
        self._locked = self._sound and session.project.read_only
        self._restoring = False
        self._backups: list[Backup] = []
        self.list = sized_list(self.tr("Backups"), self.tr("Made"), self.tr("Size"))
        self.make = button(self.tr("Back Up Now"), self._make)
        self.make.setEnabled(self._sound and not self._locked)
        self.reveal = button(self.tr("Show the Folder"), self._reveal)
        self.restore = button(self.tr("Restore…"), self._restore)
        self.status = PlainLabel(role="muted", wrap=True, selectable=True)
        about = self.tr(
            "While you work, Duiyi copies the project about every quarter of an hour into a folder "
            "beside it. It keeps the latest five copies, and one for each of the last seven days "
            "of work."
        )
        self.add_close()
        controls = row(self.make, self.reveal, STRETCH, self.restore)
        self.set_body(PlainLabel(about, "muted", wrap=True), 4, self.list, controls, self.status)
        self.resize(540, 460)
        self.list.itemSelectionChanged.connect(self._follow_selection)
        self._refresh()

    def reject(self) -> None:
        if not self._restoring:
            super().reject()

    def _refresh(self) -> None:
        self.list.clear()
        self._backups = []
        for backup in list_backups(self._path):
            with suppress(OSError):
                size = QLocale().formattedDataSize(
                    backup.path.stat().st_size, 1, QLocale.DataSizeFormat.DataSizeSIFormat
                )
                add_sized_row(self.list, _when(backup), size)
                self._backups.append(backup)
        if newest := self.list.topLevelItem(0):
            self.list.setCurrentItem(newest)
        self.status.setText("" if self._backups else self.tr("There are no backups yet."))
        self.reveal.setEnabled(bool(self._backups))
        self._follow_selection()

    def _follow_selection(self) -> None:
        self.restore.setEnabled(bool(self.list.selectedItems()) and not self._locked)

    def _reveal(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._backups[0].path.parent))

    def _make(self) -> None:
        backups = self._session.project.backups
        self._session.jobs.start(
            self.tr("Backing up"),
            lambda _: backups.make(),
            lambda _: self._refresh(),
            owner=self,
            failed=lambda error: self.status.setText(str(error)),
        )

    def _restore(self) -> None:
        backup, path, sound = self._backups[self.list.currentIndex().row()], self._path, self._sound
        question = self.tr("Go back to {time}?").format(time=_when(backup))
        kept = self.tr("The project as it is now is kept as a further copy, so nothing is lost.")
        if not (
            confirm(self, question, kept, self.tr("Restore")) and self._session.may_leave(self)
        ):
            return

        def restore() -> None:
            if sound:
                with Project.open(path) as project:
                    project.backups.restore(backup.path)
            else:
                replace_damaged(path, backup.path)

        # With the project closed, no job can write into it and no view can hold on to the old one.
        self._session.close()
        self._restoring = True
        self.setEnabled(False)
        self.status.setText(self.tr("Restoring…"))
        self._session.jobs.read(
            self, restore, lambda _: self._restored(backup), failed=self._refused
        )

    def _restored(self, backup: Backup) -> None:
        session = self._session
        text = self.tr("The backup of {time} has been restored.").format(time=_when(backup))
        session.open(self._path, lambda: session.notify(text))
        self.accept()

    def _refused(self, error: DuiyiError) -> None:
        self._restoring = False
        self.setEnabled(True)
        self.status.setText(str(error))
        if self._sound:
            self._session.open(self._path)


def _when(backup: Backup) -> str:
    local, locale = QDateTime.fromSecsSinceEpoch(int(backup.time.timestamp())), QLocale()
    day = locale.toString(local.date(), QLocale.FormatType.LongFormat)
    return f"{day}, {local.time().toString('HH:mm:ss')}"


def show_backups_dialog(session: Session, parent: QWidget, path: Path | None = None) -> None:
    BackupsDialog(session, parent, path or session.project.path).open()
