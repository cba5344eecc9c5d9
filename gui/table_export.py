"""Sending any plain table to a workbook, a CSV file or the clipboard, and asking where to save."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QFileDialog, QWidget

from duiyi.core.formats import table_text, write_table
from duiyi.core.formats.writing import PlainTable
from duiyi.gui.file_choices import is_there, last_folder
from duiyi.gui.session import Session
from duiyi.gui.widgets.plain import confirm

# Windows refuses these in a file's name.
_NOT_IN_NAMES = str.maketrans(dict.fromkeys('<>:"/\\|?*', " "))


def ask_where(
    session: Session, owner: QWidget, title: str, name: str, kinds: Mapping[str, str]
) -> Path | None:
    """`kinds` has each ending on offer, with its description. The answer has one of them."""
    filters = {f"{kind} (*{ending})": ending for ending, kind in kinds.items()}
    suggestion = last_folder(session.settings) / " ".join(name.translate(_NOT_IN_NAMES).split())
    answer, chosen = QFileDialog.getSaveFileName(owner, title, str(suggestion), ";;".join(filters))
    if not answer:
        return None
    path = Path(answer)
    if path.suffix.lower() not in kinds:
        # The system's dialog asked about the name without its ending.
        path = Path(answer + filters.get(chosen, next(iter(kinds))))
        question = QCoreApplication.translate("Saving", "{name} exists already.")
        replace = QCoreApplication.translate("Saving", "Replace It")
        if is_there(path) and not confirm(owner, question.format(name=path.name), "", replace):
            return None
    session.settings.set("folder", str(path.parent))
    return path


def save_table(session: Session, owner: QWidget, name: str, make: Callable[[], PlainTable]) -> None:
    """`name` is the file's, without an ending. `make` runs on a worker."""
    kinds = {
        ".xlsx": QCoreApplication.translate("Saving", "Excel workbook"),
        ".csv": QCoreApplication.translate("Saving", "CSV table"),
    }
    title = QCoreApplication.translate("Saving", "Save Table")
    if path := ask_where(session, owner, title, name, kinds):
        saved = QCoreApplication.translate("Saving", "The table was saved as {name}.")
        session.jobs.start(
            QCoreApplication.translate("Saving", "Saving the table"),
            lambda _: write_table(make(), path),
            lambda _: session.announce(saved.format(name=path.name)),
            owner=owner,
        )


def copy_table(session: Session, owner: QWidget, make: Callable[[], PlainTable]) -> None:
    """`make` runs on a worker."""

    def put(text: str) -> None:
        QGuiApplication.clipboard().setText(text)
        session.announce(QCoreApplication.translate("Saving", "The table was copied."))

    session.jobs.read(owner, lambda: table_text(make()), put, key="copy-table")
