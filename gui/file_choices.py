"""File dialogs that start in the folder last used."""

from pathlib import Path

from PySide6.QtCore import QCoreApplication, QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from duiyi.gui.settings import Settings
from duiyi.gui.widgets.plain import show_message

PROJECT_ENDING = ".duiyi"


def is_there(path: Path) -> bool:
    """Like `path.exists()`, which raises for a folder that may not be entered."""
    try:
        return path.exists()
    except OSError:
        return False


def last_folder(settings: Settings) -> Path:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = (Path(each) for each in (settings.get("folder", ""), documents) if each)
    return next((folder for folder in folders if is_there(folder)), Path.home())


def choose_files(parent: QWidget, settings: Settings, title: str, kinds: str = "") -> list[Path]:
    names, _ = QFileDialog.getOpenFileNames(parent, title, str(last_folder(settings)), kinds)
    if names:
        settings.set("folder", str(Path(names[0]).parent))
    return [Path(name) for name in names]


def choose_file(parent: QWidget, settings: Settings, title: str, kinds: str = "") -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, str(last_folder(settings)), kinds)
    if not name:
        return None
    settings.set("folder", str(Path(name).parent))
    return Path(name)


def project_kinds() -> str:
    return QCoreApplication.translate("Files", "Duiyi projects (*.duiyi)")


def choose_new_project(parent: QWidget, settings: Settings, name: str = "") -> Path | None:
    """A path that is not taken. A new project never replaces a file."""
    name = name or QCoreApplication.translate("Files", "Untitled")
    chosen, _ = QFileDialog.getSaveFileName(
        parent,
        QCoreApplication.translate("Files", "New Project"),
        str(unused_project_path(last_folder(settings), name)),
        project_kinds(),
        options=QFileDialog.Option.DontConfirmOverwrite,
    )
    if not chosen:
        return None
    path = Path(chosen if chosen.lower().endswith(PROJECT_ENDING) else chosen + PROJECT_ENDING)
    settings.set("folder", str(path.parent))
    if path.exists():
        show_message(
            parent,
            QCoreApplication.translate("Files", "{name} exists already.").format(name=path.name),
            QCoreApplication.translate("Files", "Open it instead, or choose another name."),
        )
        return None
    return path


def unused_project_path(folder: Path, name: str) -> Path:
    path, number = folder / f"{name}{PROJECT_ENDING}", 1
    while path.exists():
        number += 1
        path = folder / f"{name} {number}{PROJECT_ENDING}"
    return path
