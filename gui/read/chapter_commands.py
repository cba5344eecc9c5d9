"""What can be done to the open chapter and its translations. Undo takes back any of it."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QCheckBox
from shiboken6 import isValid

from duiyi.gui.read.asking import TextQuestion
from duiyi.gui.read.columns import Columns
from duiyi.gui.read.notes_dialog import NotesDialog
from duiyi.gui.read.text_page import TextPage
from duiyi.gui.session import Session


class ChapterCommands(QObject):
    def __init__(self, session: Session, page: TextPage, columns: Columns) -> None:
        super().__init__(page)
        self._session = session
        self._outline = session.project.outline
        self._page = page
        self._columns = columns
        self._notes: NotesDialog | None = None
        bind = session.actions.bind
        bind("read.notes", self._show_notes)
        bind("read.save-chapter", self._save_side_by_side)
        bind("read.add", self._add_translation)
        bind("read.rename", self._rename)
        bind("read.remove", self._remove)
        bind("read.rename-translation", self._rename_translation)
        bind("read.set-language", self._set_language)
        bind("read.remove-translation", self._remove_translation)
        page.shown.connect(self._follow_chapter)

    def _show_notes(self) -> None:
        if not (self._notes and isValid(self._notes)):
            self._notes = NotesDialog(self._page)
            self._notes.credit_chosen.connect(self._edit_credit)
        self._follow_chapter()
        self._notes.show()
        self._notes.raise_()

    def _follow_chapter(self) -> None:
        sheet = self._page.view.sheet
        if sheet and self._notes and isValid(self._notes):
            self._notes.show_document(sheet.document)

    def _edit_credit(self, name: str, credit: str) -> None:
        if not ((chapter := self._page.chapter) and self._notes):
            return
        alike = self._outline.credited_alike(chapter.id, name)
        also = self.tr("&Also in the other chapters that have this credit ({count:,})")
        others = QCheckBox(also.format(count=len(alike) - 1))
        others.setChecked(True)

        def save(new: str) -> None:
            self._outline.set_credit(alike if others.isChecked() else [chapter.id], name, new)

        title, label = self.tr("Edit Credit"), self.tr("The edition, as citations should name it")
        question = TextQuestion(self._notes, title, label, credit, save, others)
        others.setVisible(len(alike) > 1)
        question.setMinimumWidth(560)
        question.open()

    def _save_side_by_side(self) -> None:
        from duiyi.gui.read.chapter_export import ChapterExportDialog

        if chapter := self._page.chapter:
            ChapterExportDialog(self._session, self._page, chapter, self._columns).open()

    def _add_translation(self) -> None:
        from duiyi.gui.dialogs.importing import show_import_dialog

        if chapter := self._page.chapter:
            show_import_dialog(self._session, self._page.window(), chapter=chapter.title)

    def _rename(self) -> None:
        if chapter := self._page.chapter:
            rename = partial(self._outline.rename_chapter, chapter.id)
            title, label = self.tr("Rename Chapter"), self.tr("Title")
            TextQuestion(self._page, title, label, chapter.title, rename).open()

    def _rename_translation(self) -> None:
        old = self._page.view.current_name

        def rename(new: str) -> None:
            self._outline.rename_translation(old, new)
            self._columns.copy_choices(old, " ".join(new.split()))

        title, label = self.tr("Rename Translation"), self.tr("Name, in every chapter")
        TextQuestion(self._page, title, label, old, rename).open()

    def _set_language(self) -> None:
        from duiyi.gui.dialogs.language import LanguageDialog

        name, languages = self._page.view.current_name, self._session.project.texts.translators()
        if language := dict(languages).get(name):
            LanguageDialog(self._session, self._page, name, language).open()

    def _remove(self) -> None:
        chapter = self._page.chapter
        if chapter and self._session.write(partial(self._outline.remove_chapter, chapter.id)):
            self._offer_undo(chapter.title)

    def _remove_translation(self) -> None:
        chapter, name = self._page.chapter, self._page.view.current_name
        remove = self._outline.remove_translation
        if chapter and self._session.write(partial(remove, chapter.id, name)):
            self._offer_undo(name)

    def _offer_undo(self, name: str) -> None:
        text = self.tr("“{name}” was removed. Edit > Undo brings it back.")
        self._session.announce(text.format(name=name))
