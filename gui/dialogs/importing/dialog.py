"""Import: choose files, see how they were read, overrule any guess, and add them."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from threading import Event

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QLineEdit, QScrollArea, QWidget

from duiyi.core.errors import AmbiguousInputError, Cancelled, DuiyiError
from duiyi.core.importing import (
    GlossaryError,
    in_languages,
    open_chapters,
    placed,
    renamed,
    warnings_about_places,
)
from duiyi.core.model import Document
from duiyi.core.project.texts import Choice, ImportReport, Match, rehearse
from duiyi.gui.analysing import start_analysis
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.dialogs.importing.editions import key_of
from duiyi.gui.dialogs.importing.files import FileList
from duiyi.gui.dialogs.importing.guesses import Guesses
from duiyi.gui.dialogs.importing.losses import LossesDialog
from duiyi.gui.dialogs.importing.reading import Reading
from duiyi.gui.dialogs.importing.result import ResultPane
from duiyi.gui.dialogs.importing.translations import TranslationChoices
from duiyi.gui.jobs import Job
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, column, panel, row
from duiyi.gui.widgets.plain import PlainLabel

_SIZE = QSize(1100, 700)
_SIDE_WIDTH = 310
_TICK_MS = 150
_COMPARING, _JUDGING = "comparing", "judging"


def show_import_dialog(
    session: Session, parent: QWidget, paths: Sequence[Path] = (), chapter: str = ""
) -> "ImportDialog":
    """With `chapter`, the title of the chapter that a translation is to join."""
    dialog = ImportDialog(session, parent)
    if chapter:
        dialog.aim_at(chapter)
    dialog.files.add(paths)
    dialog.open()
    return dialog


class ImportDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Import"))
        self.setAcceptDrops(True)
        self.session = session
        self.documents: list[Document] = []
        self._reading: Reading | None = None
        self._saving: Job | None = None
        self._outdated: Event | None = None
        """While the documents are being compared with the project's texts, the way to stop that."""
        self._awaited = False
        self._ticker = QTimer(self, interval=_TICK_MS)
        self.files = FileList(session.settings)
        self.guesses = Guesses()
        self.translations = TranslationChoices(self.guesses.column_name)
        self.title = QLineEdit()
        self.title.setAccessibleName(self.tr("Chapter title"))
        self._titling = panel(column(PlainLabel(self.tr("Chapter title"), "section"), self.title))
        self.pane = ResultPane()
        self.problem = PlainLabel(role="error", wrap=True, selectable=True)
        self._body = panel(row(self._side(), self.pane, spacing=8))
        self.set_body(self._body, self.problem)
        self.go = self.add_verb(self.tr("Import"))
        self.resize(_SIZE)
        self._ticker.timeout.connect(self._show_progress)
        self.files.changed.connect(self._read_other_files)
        self.guesses.changed.connect(self._read_again)
        self.translations.columns_changed.connect(self._read)
        self.translations.renamed.connect(self._preview)
        self.title.textChanged.connect(lambda: self._preview())
        self.pane.answered.connect(self.guesses.choose)
        self.pane.placing.changed.connect(self._preview)
        self.pane.editions.changed.connect(self._compare)
        self._read()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if not self._saving and any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        urls = event.mimeData().urls()
        self.files.add(Path(url.toLocalFile()) for url in urls if url.isLocalFile())

    def accept(self) -> None:
        if not self.documents or self._saving:
            return
        if self._outdated:
            self._awaited = True
            return
        name = self.documents[0].title if len(self.documents) == 1 else self.files.paths[0].stem
        if not (self.session.has_project or self.session.ask_to_create(self, name)):
            return
        importer, documents = self.session.project.importer, self.documents
        choose = self._chooser()
        self._saving = self.session.jobs.start(
            self.tr("Importing"),
            lambda progress: importer.add_documents(documents, progress, choose),
            self._saved,
            owner=self,
            failed=lambda error: self._refuse(str(error)),
        )
        self._saving.finished.connect(self._unlock)
        self._body.setEnabled(False)
        self.go.setEnabled(False)

    def done(self, result: int) -> None:
        self._stop_reading()
        self._stop_comparing()
        if self._saving:
            self._saving.cancel()
        super().done(result)

    def _side(self) -> QScrollArea:
        parts = (self.files, self._titling, self.translations, self.guesses)
        layout = column(*parts, STRETCH, spacing=16)
        layout.setContentsMargins(0, 0, 12, 0)
        side = QScrollArea(widgetResizable=True)
        side.setWidget(panel(layout))
        side.setFixedWidth(max(_SIDE_WIDTH, 20 * self.fontMetrics().height()))
        side.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        side.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        return side

    def _read_other_files(self) -> None:
        self.guesses.forget_places()
        self._read_again()

    def _read_again(self) -> None:
        self.translations.wanted.clear()
        self._read()

    def _read(self) -> None:
        self._stop_reading()
        self._offer([])
        if not self.files.paths:
            for part in (self._titling, self.translations, self.guesses):
                part.hide()
            self.pane.invite()
            self.files.add_files.setFocus()
            return
        wanted = self.translations.wanted
        options = replace(
            self.guesses.options(),
            keep_columns=tuple(label for label in wanted if wanted[label]),
            skip_columns=tuple(label for label in wanted if not wanted[label]),
        )
        project = self.session.project if self.session.has_project else None
        self._reading = Reading(self.files.paths, options, project)
        self._ticker.start()
        self.session.jobs.read(self, self._reading.run, self._take, failed=self._take)

    def _stop_reading(self) -> None:
        self._ticker.stop()
        self.session.jobs.forget(self)
        self.session.jobs.forget(self, _JUDGING)
        if self._reading:
            self._reading.cancelled = True
        self._reading = None

    def aim_at(self, chapter: str) -> None:
        self.setWindowTitle(self.tr("Add a Translation to {title}").format(title=chapter))
        self.pane.placing.intended = chapter

    def _show_progress(self) -> None:
        self.pane.show_progress(self._reading.share if self._reading else 0)

    def _take(self, error: DuiyiError | None) -> None:
        self._ticker.stop()
        reading = self._reading
        assert reading is not None
        imported = reading.imported
        self.guesses.show_findings(reading.findings, reading.taken_out)
        self.guesses.show()
        self.translations.show_findings(reading.findings, imported, reading.translators)
        self.translations.setVisible(bool(self.translations.ticks or self.translations.fields))
        self._titling.setVisible(len(imported.documents) == 1)
        titles = [chapter.title for chapter in open_chapters(imported, reading.existing)]
        if isinstance(error, AmbiguousInputError):
            words = {each: self.guesses.word_for(error.option, each) for each in error.choices}
            self.pane.ask(reading.worded(error), error.option, words)
        elif isinstance(error, GlossaryError) and error.path:
            self.pane.offer_glossary(
                reading.worded(error), partial(self._take_glossary, error.path)
            )
        elif error:
            self.pane.show_problem(reading.worded(error))
        elif not titles:
            lacking = self.tr("{name} reads as a translation. Add the Chinese that it translates.")
            self.pane.show_problem(lacking.format(name=imported.loose[0].path.name))
        else:
            self.title.setPlaceholderText(titles[0])
            self.pane.placing.show_guesses(imported.loose, titles, reading.guesses)
            self.pane.show_result(imported.notes)
            self.pane.preview.set_aside = imported.set_aside
            self._preview(self.pane.placing.intended)

    def _take_glossary(self, path: Path) -> None:
        from duiyi.gui.dialogs.entries import show_entries_dialog

        session, window = self.session, self.parentWidget()
        self.reject()
        if window:
            show_entries_dialog(session, window, path)

    def _preview(self, chapter: str = "") -> None:
        reading = self._reading
        if reading is None or self._ticker.isActive() or not self.pane.has_result:
            return
        imported = reading.imported
        if len(imported.documents) == 1 and (title := self.title.text().strip()):
            imported = replace(imported, documents=(replace(imported.documents[0], title=title),))
        try:
            chosen = self.translations.languages.items()
            imported = in_languages(imported, [one for one in chosen if one[0] in imported.names])
            imported = renamed(imported, self.translations.names_for(imported.names))
        except DuiyiError as error:
            self._offer([])
            self._refuse(str(error))
            return
        choices, chapters = self.pane.placing.chapters(), open_chapters(imported, reading.existing)
        self._offer(placed(imported, reading.existing, choices))
        self.pane.preview.show_documents(self.documents, chapter)
        warnings = list(map(reading.worded, imported.warnings))
        self.pane.show_warnings(warnings)
        if imported.loose:
            self.session.jobs.read(
                self,
                partial(warnings_about_places, imported.loose, chapters, choices),
                lambda more: self.pane.show_warnings(warnings + more),
                key=_JUDGING,
            )

    def _offer(self, documents: list[Document]) -> None:
        self.documents = documents
        self.go.setEnabled(bool(documents))
        self.problem.hide()
        self._compare()

    def _compare(self) -> None:
        self._stop_comparing()
        if not self.documents:
            self.pane.editions.show_report(ImportReport())
            return
        store = self.session.project.store if self.session.has_project else None
        documents, choose = self.documents, self._chooser()
        outdated = self._outdated = Event()

        def check(_share: float) -> None:
            if outdated.is_set():
                raise Cancelled

        self.pane.preview.comparing.setVisible(store is not None)
        self.session.jobs.read(
            self,
            lambda: rehearse(store, documents, choose, check),
            self._compared,
            key=_COMPARING,
            failed=self._not_compared,
        )

    def _stop_comparing(self) -> None:
        self.session.jobs.forget(self, _COMPARING)
        if self._outdated:
            self._outdated.set()
        self._outdated, self._awaited = None, False
        self.pane.preview.comparing.hide()

    def _compared(self, report: ImportReport) -> None:
        """If Import was pressed meanwhile, go on, unless there is news that the user must see."""
        editions, awaited = self.pane.editions, self._awaited
        seen = {(match.known, match.likeness) for match in editions.matches}
        self._stop_comparing()
        editions.show_report(report)
        if awaited and all((match.known, match.likeness) in seen for match in report.matches):
            self.accept()

    def _not_compared(self, error: DuiyiError) -> None:
        self._stop_comparing()
        self._refuse(str(error))

    def _chooser(self) -> Callable[[Match], Choice | None]:
        chosen = dict(self.pane.editions.chosen)
        return lambda match: chosen.get(key_of(match))

    def _refuse(self, message: str) -> None:
        self.problem.setText(message)
        self.problem.show()

    def _unlock(self) -> None:
        self._saving = None
        self._body.setEnabled(True)
        self.go.setEnabled(True)

    def _saved(self, report: ImportReport) -> None:
        self._saving = None
        super().accept()
        if not report.changed:
            kept = self.tr("Nothing was added: the project keeps its own versions.")
            had = self.tr("Nothing was added: the project already has these texts.")
            self.session.notify(kept if report.left_out else had)
            return
        counts = self.tr("Chapters added: {0}. Translations added: {1}. Texts updated: {2}.")
        self.session.announce(counts.format(report.chapters, report.translations, report.updated))
        if report.updated or any(document.translations for document in self.documents):
            start_analysis(self.session)
        if report.losses and (window := self.parentWidget()):
            LossesDialog(window, report.losses).open()
