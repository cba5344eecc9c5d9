"""Choosing the translations and notes that go with a chapter, and then its file."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QDialog, QListWidget, QListWidgetItem, QWidget

from duiyi.core.formats import write_safely
from duiyi.core.model import NoteKind
from duiyi.core.progress import Progress, portion
from duiyi.core.project.comparing import EDITION_NOTES, side_by_side, write_docx
from duiyi.core.project.glossary.exporting import spare_projects
from duiyi.core.project.texts import Chapter
from duiyi.gui.appearance.theme import theme
from duiyi.gui.read.chapter_export.pdf import write_pdf
from duiyi.gui.read.columns import SOURCE, Columns
from duiyi.gui.session import Session
from duiyi.gui.table_export import ask_where
from duiyi.gui.widgets.choice import Choice
from duiyi.gui.widgets.controls import STRETCH, button, column, row
from duiyi.gui.widgets.plain import PlainLabel


class ChapterExportDialog(QDialog):
    """It starts with the columns that Read shows, in their order."""

    def __init__(
        self, session: Session, parent: QWidget, chapter: Chapter, columns: Columns
    ) -> None:
        super().__init__(parent)
        self._session = session
        self._owner = parent
        self._chapter = chapter
        self.setWindowTitle(self.tr("Save Chapter Side by Side"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.translations = QListWidget()
        self.translations.setSpacing(4)
        self.translations.setAccessibleName(self.tr("Translations"))
        for name in columns.ordered(chapter.translations):
            if name != SOURCE:
                shown = Qt.CheckState.Checked if columns.is_shown(name) else Qt.CheckState.Unchecked
                QListWidgetItem(name, self.translations).setCheckState(shown)
        self.edition_notes = QCheckBox(self.tr("&Commentary and footnotes"))
        self.edition_notes.setChecked(True)
        self.own_notes = QCheckBox(self.tr("&Readers' own notes"))
        kinds = ((".docx", self.tr("Word document")), (".pdf", self.tr("PDF document")))
        self.kind = Choice(self.tr("Format"), kinds, width=14)
        self.save = button(self.tr("&Save…"), self._save, "primary")
        self.save.setDefault(True)
        title = PlainLabel(chapter.title, role="heading", wrap=True)
        buttons = row(self.kind, STRETCH, button(self.tr("Cancel"), self.reject), self.save)
        notes = self.edition_notes, self.own_notes
        self.setLayout(column(title, self.translations, *notes, 8, buttons, margin=20))
        self.translations.setMaximumHeight(self.fontMetrics().height() * 8)
        self.translations.setVisible(bool(chapter.translations))
        self.setMinimumWidth(420)
        session.closing.connect(self.reject)

    def _save(self) -> None:
        session, project, chapter = self._session, self._session.project, self._chapter
        kinds = {self.kind.value: self.kind.currentText()}
        path = ask_where(session, self, self.windowTitle(), chapter.title, kinds)
        if path is None:
            return
        items = map(self.translations.item, range(self.translations.count()))
        names = [item.text() for item in items if item.checkState() is Qt.CheckState.Checked]
        notes = set(EDITION_NOTES if self.edition_notes.isChecked() else ())
        if self.own_notes.isChecked():
            notes.add(NoteKind.OWN)
        fonts = theme().text_font(), theme().source_font()

        def work(progress: Progress) -> None:
            pages = side_by_side(project, chapter.id, names, notes, portion(progress, 0, 0.2))
            writing = portion(progress, 0.2, 1)
            if path.suffix.lower() == ".pdf":
                spare_projects(project, path)
                write_safely(path, lambda scratch: write_pdf(pages, scratch, *fonts, writing))
            else:
                write_docx(project, pages, path, writing)

        saved = self.tr("The chapter was saved as {name}.").format(name=path.name)
        title = self.tr("Saving the chapter")
        session.jobs.start(title, work, lambda _: session.announce(saved), owner=self._owner)
        self.accept()
