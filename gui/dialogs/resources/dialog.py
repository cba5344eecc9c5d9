"""The project's resources: historical readings, dictionaries, glossaries and reference English."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QTabWidget, QWidget

from duiyi.core.errors import DuiyiError, InputError
from duiyi.core.languages import count_han
from duiyi.core.model import Pair
from duiyi.core.progress import Progress, portion
from duiyi.core.project import Change, Project, Topic
from duiyi.core.project.glossary import ResourceKind
from duiyi.core.project.lookup import add_dictionary, shelf_problems
from duiyi.gui.dialogs.dialog import Dialog, add_sized_row, sized_list
from duiyi.gui.dialogs.resources.readings import ReadingsPage
from duiyi.gui.file_choices import choose_files
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, button, column, row
from duiyi.gui.widgets.plain import PlainLabel


class FilesPage(QWidget):
    """The resources of one kind, each read from a file."""

    def __init__(self, session: Session, kind: ResourceKind, about: str, unit: str) -> None:
        super().__init__()
        self._session = session
        self._kind = kind
        self.list = sized_list(about, self.tr("Name"), unit)
        self.add = button(self.tr("Add Files…"), self._choose, icon="add")
        self.remove = button(self.tr("Remove"), self._remove, icon="remove")
        self.problem = PlainLabel(role="error", wrap=True, selectable=True)
        self.problem.hide()
        self.missing = PlainLabel(role="error", wrap=True)
        self.missing.hide()
        controls = row(self.add, STRETCH, self.remove)
        heading = PlainLabel(about, "muted", wrap=True)
        self.setLayout(column(12, heading, self.list, controls, self.missing, self.problem))
        self.list.itemSelectionChanged.connect(self._follow_selection)

    def refresh(self) -> None:
        self.list.clear()
        for resource in self._session.project.resources.all():
            if resource.kind is self._kind:
                add_sized_row(self.list, resource.name, f"{resource.size:,}")
        self._follow_selection()
        if self._kind is ResourceKind.DICTIONARY:
            check = partial(shelf_problems, self._session.project)
            self._session.jobs.read(self, check, self._show_missing)

    def _show_missing(self, problems: Sequence[str]) -> None:
        self.missing.setText("\n".join(problems))
        self.missing.setVisible(bool(problems))

    def _follow_selection(self) -> None:
        self.remove.setEnabled(bool(self.list.selectedItems()))

    def _choose(self) -> None:
        project, kind = self._session.project, self._kind
        if paths := choose_files(self, self._session.settings, self.tr("Add Resources")):
            self.problem.hide()
            self._session.jobs.start(
                self.tr("Adding resources"),
                lambda progress: _add(project, kind, paths, progress),
                owner=self,
                failed=self._tell,
            )

    def _remove(self) -> None:
        resources, kind = self._session.project.resources, self._kind
        name = self.list.selectedItems()[0].text(0)
        title = self.tr("Removing {name}").format(name=name)
        self._session.jobs.start(
            title, lambda _: resources.remove(kind, name), owner=self, failed=self._tell
        )

    def _tell(self, error: DuiyiError) -> None:
        self.problem.setText(str(error))
        self.problem.show()


class ResourcesDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Project Resources"))
        self._session = session
        self.readings = ReadingsPage()
        dictionaries = self.tr(
            "StarDict (choose the .ifo file), a list in the form of CC-CEDICT, or a table. "
            "Look-up shows them before CC-CEDICT, and they inform the ranking. "
            "They are kept on this computer, outside the project."
        )
        self.dictionaries = FilesPage(
            session, ResourceKind.DICTIONARY, dictionaries, self.tr("Entries")
        )
        glossaries = self.tr(
            "Pairs that you trust, from a table, a text file or TBX. "
            "They guide the alignment and the ranking, but are not accepted for you."
        )
        self.glossaries = FilesPage(session, ResourceKind.GLOSSARY, glossaries, self.tr("Pairs"))
        references = self.tr(
            "English on the same subject, which need not translate anything. "
            "It shows which phrases belong together, and how they are used."
        )
        self.references = FilesPage(session, ResourceKind.REFERENCE, references, self.tr("Words"))
        self.pages = QTabWidget()
        self.pages.addTab(self.readings, self.tr("Readings"))
        self.pages.addTab(self.dictionaries, self.tr("Dictionaries"))
        self.pages.addTab(self.glossaries, self.tr("Glossaries"))
        self.pages.addTab(self.references, self.tr("Reference English"))
        self.add_close()
        note = self.tr(
            "Changes are saved in the project at once, and count from the next analysis."
        )
        self.set_body(self.pages, PlainLabel(note, "caption", wrap=True))
        self.resize(640, 580)
        self.readings.wanted.connect(self._save_readings)
        session.changed.connect(self._follow)
        session.closing.connect(self.reject)
        self._refresh()

    def _follow(self, change: Change) -> None:
        if change.touches(Topic.RESOURCES):
            self._refresh()

    def _refresh(self) -> None:
        self.readings.model.show_readings(self._session.project.resources.readings())
        self.dictionaries.refresh()
        self.glossaries.refresh()
        self.references.refresh()

    def _save_readings(self, readings: Sequence[Pair]) -> None:
        try:
            self._session.project.resources.set_readings(readings)
        except DuiyiError as error:
            self.readings.tell(str(error))


def _add(project: Project, kind: ResourceKind, paths: Sequence[Path], progress: Progress) -> None:
    from duiyi.core.importing import dictionary_files, read_pairs, read_prose

    resources = project.resources
    if kind is ResourceKind.DICTIONARY:
        paths = dictionary_files(paths)
    for done, path in enumerate(paths):
        progress(done / len(paths))
        if kind is ResourceKind.DICTIONARY:
            share = portion(progress, done / len(paths), (done + 1) / len(paths))
            add_dictionary(project, path, share)
            continue
        if kind is ResourceKind.GLOSSARY:
            resources.add_glossary(path.name, read_pairs(path))
            continue
        text = read_prose(path)
        opening = text[:100_000]
        if count_han(opening) * 2 > len(opening):
            raise InputError(f"{path}: this is Chinese, and a reference corpus must be English.")
        resources.add_reference(path.name, text)


def show_resources_dialog(session: Session, parent: QWidget) -> None:
    ResourcesDialog(session, parent).open()
