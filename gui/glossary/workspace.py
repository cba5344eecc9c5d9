"""Glossary: what was accepted, as dictionary entries that can be searched and edited."""

from functools import partial

from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QStackedWidget

from duiyi.core.model import Passage
from duiyi.core.project import Change
from duiyi.core.project.storage import Action, HistoryEntry, Topic
from duiyi.gui.glossary.editor import EntryEditor
from duiyi.gui.glossary.index import Headword
from duiyi.gui.glossary.index_pane import IndexPane
from duiyi.gui.glossary.page import EntryPage
from duiyi.gui.glossary.typesetting import Target
from duiyi.gui.navigation import Request, ShowEntry, ShowPassage, ShowTerm
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, action_button, bar, column, panel, splitter
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.workspace import Workspace

_INDEXED = Topic.DECISIONS | Topic.LEXICON
_COUNTED = Topic.CANDIDATES | Topic.TEXTS | Topic.SETTINGS


class GlossaryWorkspace(Workspace):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.index = IndexPane(session)
        self.page = EntryPage()
        self.editor = EntryEditor(session)
        self.nothing = EmptyState("search", "")
        self.empty = EmptyState("glossary", self.tr("Gathering the entries…"))
        self._edit = self.bind("glossary.edit", self._follow_edit)
        self._edit.setChecked(False)
        self._review = self.bind("glossary.review", self._show_in_review)
        self._copy = self.bind("glossary.copy", self._copy_entry)
        self.bind("glossary.turn", self.index.turn)
        self.bind("glossary.next", partial(self.index.list.step, 1))
        self.bind("glossary.previous", partial(self.index.list.step, -1))
        self._sheet, self._pages = QStackedWidget(), QStackedWidget()
        self._sheet.addWidget(self.page)
        self._sheet.addWidget(self.nothing)
        tools = map(action_button, (self._edit, self._review, self._copy))
        top = bar(*tools, STRETCH, action_button(session.actions["export"], role="outlined"))
        middle = panel(column(top, self._sheet, spacing=0), "paper")
        self._panes = splitter(self.index, middle, self.editor, sizes=[270, 550, 390])
        self.remember("glossary/panes", self._panes)
        self._pages.addWidget(self.empty)
        self._pages.addWidget(self._panes)
        self.editor.hide()
        self.setLayout(column(self._pages))
        self.setFocusProxy(self.index)
        self.index.changed.connect(self._show_current)
        self.index.list.activated.connect(self._start_editing)
        self.page.followed.connect(self._follow_link)
        self.editor.escaped.connect(self._edit.trigger)
        self.editor.sense_shown.connect(self.page.keep_in_view)
        session.step_reversed.connect(self._show_reversed)

    def load(self) -> None:
        self._show_current()
        self.index.reread(None)

    def refresh(self, change: Change) -> None:
        self.editor.reload()
        if change.touches(Topic.RESOURCES):  # The readings may be others.
            self.index.reread(None)
        elif change.touches(_INDEXED):
            self.index.reread(change.terms)
        elif change.touches(_COUNTED):
            self._show_current()

    def navigate(self, request: Request) -> None:
        if not isinstance(request, ShowEntry):
            return
        summary = self.project.queue.summary(request.term)
        if summary and summary.accepted:
            self.index.go_to(request.term, reverse=False)
        else:
            text = self.tr("{term} has no entry until one of its equivalents is accepted.")
            self.session.announce(text.format(term=request.term))

    def deactivated(self) -> None:
        QGuiApplication.inputMethod().commit()
        self.editor.save()
        self.index.remember()

    def find_text(self) -> None:
        self.index.search.setFocus()
        self.index.search.selectAll()

    def manual_page(self) -> str:
        return "glossary.md"

    def _show_current(self) -> None:
        headword = self.index.list.current
        for action in (self._review, self._copy):
            action.setEnabled(headword is not None)
        self._edit.setEnabled(headword is not None and not self.project.read_only)
        self._show_editor()
        self._sheet.setCurrentWidget(self.page if headword else self.nothing)
        if headword:
            self._read_page(headword)
        else:
            self.nothing.set_message(
                self.tr("No entry matches “{query}”").format(query=self.index.query),
                self.tr("Only terms with an accepted equivalent are here. Review has the others."),
            )
        if self.index.index:
            self._show_whether_empty(not self.index.index.entries)

    def _show_whether_empty(self, empty: bool) -> None:
        if empty:
            self.empty.set_message(
                self.tr("Your glossary begins in Review"),
                self.tr(
                    "Accept an equivalent there, and its term appears here as a dictionary entry, "
                    "ready to be divided into senses and exported."
                ),
                self.session.actions["go.review"],
            )
            self._pages.setCurrentWidget(self.empty)
        elif self._pages.currentWidget() is self.empty:
            self._pages.setCurrentWidget(self._panes)
            if self.active:
                self.index.setFocus()

    def _read_page(self, headword: Headword) -> None:
        glossary, featured = self.project.glossary, headword.text if headword.reverse else ""

        def work() -> Headword:
            return headword.with_entries(glossary.entries(terms=headword.terms, featuring=featured))

        self.session.jobs.read(self, work, self._show_page)

    def _show_page(self, headword: Headword) -> None:
        if headword.entries:
            self.index.whole = headword
            self.page.show_headword(headword)

    def _show_editor(self) -> None:
        headword = self.index.list.current
        if headword and headword.reverse and self.index.reverse:
            self._edit.setChecked(False)
        editing = self._edit.isChecked() and headword and not headword.reverse
        self.editor.show_term(headword.text if headword and editing else "")
        if self.editor.isHidden() == bool(editing):
            self.editor.setVisible(bool(editing))
            if not self.index.search.hasFocus():
                (self.editor if editing else self.index).setFocus()

    def _start_editing(self) -> None:
        if self._edit.isChecked():
            self.editor.setFocus()
        else:
            self._edit.trigger()

    def _follow_edit(self) -> None:
        headword = self.index.current
        if headword and headword.reverse:
            self.index.go_to(headword.opposite, reverse=False)
        else:
            self._show_editor()

    def _show_in_review(self) -> None:
        if headword := self.index.current:
            equivalent = self.editor.tree.equivalent if self.editor.entry else ""
            self.session.navigate(
                ShowTerm(headword.terms[0], headword.text if headword.reverse else equivalent)
            )

    def _copy_entry(self) -> None:
        self.page.copy_entry()
        self.session.announce(self.tr("The entry has been copied."))

    def _follow_link(self, target: Target) -> None:
        if isinstance(target, Passage):
            self.session.navigate(
                ShowPassage(target.document, target.offset, target.translation, target.source_marks)
            )
        else:
            self.index.go_to(target[0], reverse=target[1])

    def _show_reversed(self, step: HistoryEntry) -> None:
        """An edit must not be undone out of sight."""
        headword = self.index.list.current
        in_view = headword and step.subject in headword.terms
        if self.active and step.action is Action.EDIT_ENTRY and not in_view:
            self.navigate(ShowEntry(step.subject))
