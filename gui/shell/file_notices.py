"""The banner about the project's file: a version kept beside it, a synced folder, a language."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from duiyi.gui.file_choices import is_there
from duiyi.gui.session import Session
from duiyi.gui.widgets.banner import Banner
from duiyi.gui.wording import language_name

if TYPE_CHECKING:
    from duiyi.core.project import Change, Project
    from duiyi.core.project.relabelling import Mislabelled

_DECLINED, _TOLD_OF_SYNCING = "file/declined", "file/synced"


class FileNotices(QObject):
    """It has a banner of its own, so that no passing message takes its offer away.

    A kept version is offered on every opening, until it is merged or the offer is dismissed.
    """

    def __init__(self, window: QWidget, session: Session) -> None:
        super().__init__(window)
        self.banner = Banner()
        self._window = window
        self._session = session
        self._offered: Path | str | None = None
        self.banner.dismissed.connect(self._decline)
        session.opened.connect(self._look_around)
        session.changed.connect(self._follow)
        session.closing.connect(self._clear)
        session.displaced.connect(self._tell_of_displacement)

    def _look_around(self) -> None:
        project = self._session.project
        if not project.read_only:
            tell = partial(self._tell_on_opening, project.path)
            self._session.jobs.read(self, partial(_survey, project), lambda found: tell(*found))

    def _tell_on_opening(
        self, path: Path, versions: list[Path], service: str | None, texts: list["Mislabelled"]
    ) -> None:
        settings = self._session.settings
        if waiting := [one for one in versions if str(one) not in settings.strings(_DECLINED)]:
            self._offer(path, waiting[-1])
        elif wrong := [x for x in texts if f"{path}:{x.name}" not in settings.strings(_DECLINED)]:
            self._offer_language(path, wrong[0])
        elif service and service not in settings.strings(_TOLD_OF_SYNCING):
            self._note(_TOLD_OF_SYNCING, service)
            text = self.tr(
                "This project is in a folder that {service} syncs. Work on it on one computer at a "
                "time, and give each colleague a copy to merge later."
            )
            self.banner.show_message(text.format(service=service))

    def _tell_of_displacement(self, path: Path, kept: Path) -> None:
        self._clear()
        remedy = None
        if is_there(path):
            text = self.tr(
                "{name} was replaced by another version while it was open. Both are kept: "
                "your work is in {kept}, where further changes go too."
            )
            remedy = (self.tr("Merge the Two…"), partial(self._merge, path, kept))
        else:
            text = self.tr(
                "{name} was moved or deleted while it was open. "
                "Your work is in {kept}, where further changes go too."
            )
        self.banner.show_message(_naming(text, path, kept), "warning", remedy)

    def _offer(self, path: Path, kept: Path) -> None:
        text = self.tr(
            "{name} was replaced by another version. Work that it lacks is kept in {kept}."
        )
        remedy = (self.tr("Merge the Two…"), partial(self._merge, path, kept))
        self.banner.show_message(_naming(text, path, kept), "warning", remedy)
        self._offered = kept

    def _offer_language(self, path: Path, wrong: "Mislabelled") -> None:
        def ask() -> None:
            from duiyi.gui.dialogs.language import LanguageDialog

            LanguageDialog(self._session, self._window, wrong.name, wrong.detected).open()

        text = self.tr("“{name}” is held as English, but reads as {language}.")
        text = text.format(name=wrong.name, language=language_name(wrong.detected))
        self.banner.show_message(text, "warning", (self.tr("Set Language…"), ask))
        self._offered = f"{path}:{wrong.name}"

    def _follow(self, change: "Change") -> None:
        """Once a language is set the offer goes, and the next one comes."""
        history = self._session.project.history
        if change.chapters and (step := history.next_undo()) and step.action == "relabel":
            self._merged()

    def _merge(self, path: Path, kept: Path) -> None:
        """Into the project under its own name, which is the one that colleagues will get."""
        from duiyi.gui.dialogs.merge import show_merge_dialog

        def show() -> None:
            self._offer(path, kept)
            show_merge_dialog(self._session, self._window, kept).accepted.connect(self._merged)

        # The offer stands if the newcomer will not open, as when it is still arriving.
        self.banner.show()
        if self._session.is_open(path) or self._session.may_leave(self._window):
            self._session.open(path, show)

    def _merged(self) -> None:
        self._clear()
        self._look_around()

    def _decline(self) -> None:
        if self._offered:
            self._note(_DECLINED, str(self._offered))
        self._clear()

    def _clear(self) -> None:
        self.banner.hide()
        self._offered = None

    def _note(self, key: str, value: str) -> None:
        settings = self._session.settings
        settings.set(key, [*settings.strings(key), value])
        settings.save()


def _survey(project: "Project") -> tuple[list[Path], str | None, list["Mislabelled"]]:
    """The kept versions not yet merged, the service that syncs the folder, and wrong languages."""
    from duiyi.core.project.relabelling import mislabelled
    from duiyi.core.project.storage import Action, Filter, kept_versions, syncing_service

    versions = [*kept_versions(project.path), *project.store.rescued]
    merges = project.history.search(Filter(actions=(Action.MERGE,))) if versions else []
    merged = {entry.subject for entry in merges if not entry.undone}
    waiting = [one for one in versions if one.stem not in merged]
    return waiting, syncing_service(project.path), mislabelled(project)


def _naming(text: str, path: Path, kept: Path) -> str:
    return text.format(name=path.name, kept=kept.name if kept.parent == path.parent else kept)
