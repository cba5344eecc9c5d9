"""Read: chapters at the left; the text, its concordance or a chart at the right."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QFrame, QStackedWidget, QTabBar, QWidget

from duiyi.core.project import Change
from duiyi.core.project.search import as_query
from duiyi.core.project.storage import Topic
from duiyi.core.project.texts import Chapter
from duiyi.gui.navigation import Request, Search, ShowPassage
from duiyi.gui.read.bookmark_list import BookmarkList
from duiyi.gui.read.chapter_commands import ChapterCommands
from duiyi.gui.read.chapter_tree import ChapterTree
from duiyi.gui.read.chart import ChartPage
from duiyi.gui.read.columns import Columns
from duiyi.gui.read.compare import ComparePage
from duiyi.gui.read.concordance import ConcordancePage
from duiyi.gui.read.layout_menu import LayoutMenu
from duiyi.gui.read.notes import OwnNotes
from duiyi.gui.read.places import Places
from duiyi.gui.read.row_commands import RowCommands
from duiyi.gui.read.searching import Searching
from duiyi.gui.read.text_page import TextPage
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, action_button, bar, column, panel, splitter
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.workspace import Workspace


class ReadWorkspace(Workspace):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.columns = Columns(session.settings, self)
        self.tree = ChapterTree()
        self.bookmarks = BookmarkList(session)
        self.notes = OwnNotes(session)
        self.text = TextPage(session, self.columns)
        self.concordance = ConcordancePage(session, self.columns)
        self.chart = ChartPage(session, self.columns)
        self.compare = ComparePage(session, self.columns)
        self.searching = Searching(session, self.concordance, self.chart)
        self.places = Places(session, self.tree, self.text, self.columns)
        self.layout_menu = LayoutMenu(self, session.actions, self.columns)
        self.side_tabs, self._lists = _tabbed(
            self.tr("Lists"),
            {
                self.tr("Chapters"): self.tree,
                self.tr("Bookmarks"): self.bookmarks,
                self.tr("Notes"): self.notes,
            },
        )
        self.tabs, self.pages = _tabbed(
            self.tr("Views"),
            {
                self.tr("Text"): self.text,
                self.tr("Concordance"): self.concordance,
                self.tr("Chart"): self.chart,
                self.tr("Compare"): self.compare,
            },
        )
        self.empty = EmptyState(
            "read",
            self.tr("This project has no texts yet"),
            self.tr("Import a Chinese text and its translations, or drop their files here."),
            session.actions["import"],
            session.actions["shiji"],
        )
        self._notes = action_button(session.actions["read.notes"])
        self._stack = QStackedWidget()
        self._stack.addWidget(self._lay_out())
        self._stack.addWidget(self.empty)
        self.setLayout(column(self._stack))
        self.setFocusProxy(self.text)
        self._commands = RowCommands(self)
        self._chapter_commands = ChapterCommands(session, self.text, self.columns)
        self._connect()

    def load(self) -> None:
        self._commands.update()
        self._fetch_chapters()
        self.bookmarks.reload()
        self.notes.reload()

    def refresh(self, change: Change) -> None:
        chapter = self.text.chapter
        rewritten = change.touches(Topic.TEXTS) and chapter and change.touches_chapter(chapter.id)
        readings = change.touches(Topic.RESOURCES) or (
            change.touches(Topic.LEXICON) and self.text.romanisation is not None
        )
        if readings or change.touches(Topic.CHAPTERS | Topic.TEXTS):
            self._fetch_chapters(bool(rewritten) or readings)
        if change.touches(Topic.CHAPTERS | Topic.TEXTS | Topic.ANNOTATIONS):
            self.bookmarks.reload()
            self.notes.reload()
        rendered = Topic.CANDIDATES | Topic.DECISIONS | Topic.LEXICON | Topic.RULINGS
        if change.touches(rendered | Topic.RESOURCES) and self.text.view.selection:
            self.text.lookup.follow_selection()
        self.searching.follow(change)
        self.compare.follow(change)

    def navigate(self, request: Request) -> None:
        if isinstance(request, ShowPassage):
            self.show_page(self.text)
            self.places.show_passage(request)
        elif isinstance(request, Search) and request.query:
            self.searching.search(request.query)
            self.show_page(self.concordance)
        elif isinstance(request, Search):
            self.find_text()

    def activated(self) -> None:
        self.searching.catch_up()

    def deactivated(self) -> None:
        self.places.remember()

    def find_text(self) -> None:
        self.searching.field.setFocus()
        self.searching.field.selectAll()

    def show_page(self, page: QWidget) -> None:
        self.tabs.setCurrentIndex(self.pages.indexOf(page))
        asking = page in (self.concordance, self.chart) and not self.searching.field.text()
        (self.searching.field if asking else page).setFocus()

    def manual_page(self) -> str:
        pages = "read.md", "search.md", "read.md#chart", "comparing.md"
        return pages[self.pages.currentIndex()]

    def _lay_out(self) -> QWidget:
        self.searching.field.setMaximumWidth(self.fontMetrics().averageCharWidth() * 30 + 56)
        side = panel(column(_tab_bar(self.side_tabs), 4, self._lists, spacing=0), "sidebar")
        tools = (
            self.searching.hint,
            self.searching.field,
            4,
            self.layout_menu.button(),
            self._notes,
        )
        main = panel(column(_tab_bar(self.tabs, *tools), self.pages, spacing=0))
        panes = splitter(side, main, sizes=[204, 1000])
        self.remember("read/panes", panes)
        self.remember("read/concordance-panes", self.concordance.split)
        return panes

    def _connect(self) -> None:
        self.bind("read.text", partial(self.show_page, self.text))
        self.bind("read.concordance", partial(self._study_selection, self.concordance))
        self.bind("read.chart", partial(self._study_selection, self.chart))
        self.bind("read.compare", partial(self.show_page, self.compare))
        self.text.shown.connect(lambda: self.compare.show_chapter(self.text.chapter))
        self.bind("read.previous", partial(self.places.turn, -1))
        self.bind("read.next", partial(self.places.turn, 1))
        self.searching.entered.connect(self._focus_page)
        self.searching.escaped.connect(partial(self.show_page, self.text))
        self.pages.currentChanged.connect(self.searching.catch_up)
        self.searching.typed.connect(self._show_results)
        self.tree.chosen.connect(self.places.show_chapter)
        self.bookmarks.chosen.connect(lambda: self.tabs.setCurrentIndex(0))
        self.bookmarks.chosen.connect(self.places.show_offset)
        self.notes.chosen.connect(self.places.show_place)
        self.text.view.note_activated.connect(self.notes.edit)
        self.bookmarks.loaded.connect(self._show_bookmarks)
        self.text.shown.connect(self._show_bookmarks)
        self.text.shown.connect(self._count_notes)
        self.places.moved.connect(self._show_moved)
        self.compare.activated.connect(lambda: self.tabs.setCurrentIndex(0))
        for page in (self.concordance, self.chart, self.compare):
            page.activated.connect(self.places.show_place)
            page.activated.connect(lambda: self.text.setFocus())

    def _fetch_chapters(self, rewritten: bool = False) -> None:
        self.places.expect_chapters(rewritten)
        self.session.jobs.read(self, self.project.texts.chapters, self._show_chapters)

    def _show_chapters(self, chapters: list[Chapter]) -> None:
        names = (name for chapter in chapters for name in chapter.translations)
        self.layout_menu.translators = list(dict.fromkeys(names))
        self._stack.setCurrentIndex(0 if chapters else 1)
        self.compare.take_chapters(chapters)
        self.places.take_chapters(chapters)
        self._commands.update()

    def _show_bookmarks(self) -> None:
        if sheet := self.text.view.sheet:
            placed = self.bookmarks.in_chapter(sheet.chapter.id)
            self.text.view.show_bookmarks([(one.offset, one.bookmark.note) for one in placed])

    def _count_notes(self) -> None:
        count = 0
        if sheet := self.text.view.sheet:
            count = len(sheet.document.footnotes)
            count += sum(len(one.footnotes) for one in sheet.document.translations)
        label = self.tr("Notes ({count})").format(count=count) if count else self.tr("Credits")
        self.session.actions["read.notes"].setIconText(label)

    def _study_selection(self, page: QWidget) -> None:
        subject, picked = self.text.lookup.subject, self.text.view.picked
        if picked and self.pages.currentWidget() is self.text:
            self.searching.search(as_query(subject.words if subject else picked.text))
        self.show_page(page)

    def _focus_page(self) -> None:
        if page := self.pages.currentWidget():
            page.setFocus()

    def _show_moved(self) -> None:
        """Compare follows the chapter, so it stays in front."""
        if self.pages.currentWidget() is not self.compare:
            self.tabs.setCurrentIndex(0)

    def _show_results(self) -> None:
        if self.pages.currentWidget() in (self.text, self.compare):
            self.tabs.setCurrentIndex(self.pages.indexOf(self.concordance))


def _tabbed(name: str, pages: dict[str, QWidget]) -> tuple[QTabBar, QStackedWidget]:
    tabs, stack = QTabBar(expanding=False), QStackedWidget()
    tabs.setAccessibleName(name)
    tabs.setUsesScrollButtons(False)
    tabs.setStyleSheet("QTabBar::tab { padding: 12px 10px }")
    for title, page in pages.items():
        tabs.addTab(title)
        stack.addWidget(page)
    tabs.currentChanged.connect(stack.setCurrentIndex)
    return tabs, stack


def _tab_bar(tabs: QTabBar, *tools: QWidget | int) -> QFrame:
    strip = bar(tabs, STRETCH, *tools)
    layout = strip.layout()
    assert isinstance(layout, QBoxLayout)
    layout.setAlignment(tabs, Qt.AlignmentFlag.AlignBottom)
    # The field grows to its full width before the hint does, and that before the gap.
    layout.setStretch(2, 100)
    layout.setStretch(3, 1000)
    return strip
