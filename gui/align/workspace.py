"""Align: checking and mending the links of one translation."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QMenu, QStackedWidget

from duiyi.core.align.sentences import METHODS, is_doubtful, is_unconfirmed, method_for
from duiyi.core.progress import Progress
from duiyi.core.project import Change
from duiyi.core.project.storage import HistoryEntry
from duiyi.gui.align.bars import KeyBar, TopBar
from duiyi.gui.align.finder import Finder
from duiyi.gui.align.link_view import LinkView
from duiyi.gui.align.mending import Mending
from duiyi.gui.align.navigator import Navigator
from duiyi.gui.align.strip import ConfidenceStrip
from duiyi.gui.navigation import Request, ShowLink, ShowPassage
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import column, panel, rule
from duiyi.gui.widgets.empty_state import EmptyState
from duiyi.gui.workspace import Workspace

_Handlers = dict[str, Callable[[], object]]


class AlignWorkspace(Workspace):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.view = LinkView(self.tr("Links"))
        self.navigator = Navigator(session, self.view)
        self.mending = Mending(session, self.view, self.navigator)
        self.strip = ConfidenceStrip()
        self.finder = Finder(session, self.view, self.navigator)
        self.top = TopBar(session.actions, self.navigator, self.finder.field)
        self.keys = KeyBar(session.actions)
        self.empty = EmptyState("align", "")
        self._links_page = panel(column(self.strip, self.view, rule(), self.keys, spacing=0))
        self._pages = QStackedWidget()
        self._pages.addWidget(self._links_page)
        self._pages.addWidget(self.empty)
        self.setLayout(column(self.top, self._pages, spacing=0))
        self.setFocusProxy(self.view)
        self._put_off = Change()
        self._aligning = False
        self._realigning: set[tuple[int, str]] = set()
        self._writing, self._moving = self._writing_actions(), self._moving_actions()
        for name, handler in (self._writing | self._moving | self._choosing_actions()).items():
            self.bind(f"align.{name}", handler)
        self.bind("align.waiting", self._align_waiting)
        self._connect()

    def load(self) -> None:
        self.navigator.start()

    def refresh(self, change: Change) -> None:
        if self.mending.is_open:
            self._put_off |= change
        else:
            self.navigator.follow(change)

    def navigate(self, request: Request) -> None:
        if isinstance(request, ShowLink):
            self.navigator.show_request(request)

    def find_text(self) -> None:
        self.finder.field.setFocus()
        self.finder.field.selectAll()

    def deactivated(self) -> None:
        if self.mending.field:
            self.mending.finish()
        self.mending.cancel()
        self.navigator.remember()

    def manual_page(self) -> str:
        return "align-workspace.md"

    def _writing_actions(self) -> _Handlers:
        mending = self.mending
        return {
            "confirm": mending.confirm,
            "confirm-above": partial(mending.confirm, all_above=True),
            "unconfirm": mending.unconfirm,
            "merge": mending.merge,
            "merge-previous": partial(mending.merge, previous=True),
            "split": mending.split,
            "cut": mending.begin_cut,
            "up": partial(mending.move, up=True),
            "down": partial(mending.move, up=False),
            "correct": mending.begin_correction,
            **{f"realign-{method}": partial(self._realign, method) for method in METHODS},
        }

    def _moving_actions(self) -> _Handlers:
        jump, no_doubt = self.navigator.jump, self.tr("This translation has no doubtful links.")
        all_confirmed = self.tr("Every link of this translation is confirmed.")
        return {
            "doubtful": partial(jump, is_doubtful, 1, no_doubt),
            "doubtful-before": partial(jump, is_doubtful, -1, no_doubt),
            "unconfirmed": partial(jump, is_unconfirmed, 1, all_confirmed),
            "read": self._show_in_read,
        }

    def _choosing_actions(self) -> _Handlers:
        return {
            "next-chapter": partial(self.navigator.step_chapter, 1),
            "previous-chapter": partial(self.navigator.step_chapter, -1),
            "next-translation": self.navigator.next_translation,
        }

    def _connect(self) -> None:
        view = self.view
        self.navigator.changed.connect(self._show_state)
        self.mending.mode_changed.connect(self._mode_changed)
        self.keys.finished.connect(self.mending.finish)
        self.keys.cancelled.connect(self.mending.cancel)
        self.strip.link_chosen.connect(lambda number: view.go_to(number, view.side, centre=True))
        self.session.step_reversed.connect(self._show_reversed)
        view.current_row_changed.connect(self.strip.set_current)
        view.row_activated.connect(lambda _: self.session.actions["align.correct"].trigger())
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(self._show_menu)

    def _mode_changed(self) -> None:
        self.keys.show_mode(cutting=bool(self.view.cut), correcting=bool(self.mending.field))
        if not self.mending.is_open:
            change, self._put_off = self._put_off, Change()
            self.refresh(change)
        self._enable()

    def _show_reversed(self, entry: HistoryEntry) -> None:
        if self.active:
            self.mending.cancel()
            self.navigator.show_reversed(entry)

    def _show_state(self) -> None:
        sheet, actions = self.navigator.sheet, self.session.actions
        self._enable()
        if self.navigator.loading:
            return
        if sheet and sheet.links:
            self.strip.set_links(sheet.links)
            if self._pages.currentWidget() is self.empty:
                self._pages.setCurrentWidget(self._links_page)
                self.view.setFocus()
            return
        if sheet is None:
            title = self.tr("Nothing to align yet")
            text = self.tr("Import a Chinese text and a translation of it.")
        elif not sheet.name:
            title = self.tr("This chapter has no translation")
            text = self.tr("Import one, and Duiyi will link its sentences to the source's.")
        else:
            title = self.tr("{name} is not aligned yet").format(name=sheet.name)
            text = self.tr(
                "Duiyi links its sentences to the source's. You check the doubtful ones."
            )
        way_on = actions["align.waiting" if sheet and sheet.name else "import"]
        self.empty.set_message(title, text, *([] if self.project.read_only else [way_on]))
        self._pages.setCurrentWidget(self.empty)

    def _enable(self) -> None:
        navigator, sheet = self.navigator, self.navigator.sheet
        free, writable = not self.mending.is_open, not self.project.read_only
        shown = free and not navigator.loading and bool(sheet and sheet.links)
        # An edit would make the project refuse the realignment that is on its way.
        busy = sheet is not None and (sheet.chapter_id, sheet.name) in self._realigning
        states = dict.fromkeys(self._writing, shown and writable and not busy)
        states |= dict.fromkeys(self._moving, shown)
        states |= dict.fromkeys(self._choosing_actions(), free and len(navigator.chapters) > 1)
        states["next-translation"] = free and navigator.translation_box.count() > 1
        if sheet:
            for method in METHODS:
                states[f"realign-{method}"] &= (
                    method_for(sheet.alignment.language, method) == method
                )
        waiting = any(chapter.unaligned for chapter in navigator.chapters)
        states["waiting"] = writable and waiting and not self._aligning
        for name, enabled in states.items():
            self.session.actions[f"align.{name}"].setEnabled(enabled)
        for control in (navigator.chapter_box, navigator.translation_box, self.strip):
            control.setEnabled(free)
        self.view.verticalHeader().setEnabled(free)
        self.finder.field.setEnabled(free and bool(sheet and sheet.links))

    def _realign(self, method: str) -> None:
        sheet, session = self.navigator.sheet, self.session
        assert sheet is not None
        key = sheet.chapter_id, sheet.name

        def realign(progress: Progress) -> int:
            session.analysis.realign(*key, progress, method)
            translations = session.project.texts.document(sheet.chapter_id).translations
            before = {(link.source, link.target) for link in sheet.links}
            links = (link for each in translations if each.name == key[1] for link in each.links)
            return sum((link.source, link.target) not in before for link in links)

        def tell(count: int) -> None:
            text = self.tr(
                "Realigned. Changed links: {count:,}. Their terms are out of date until you "
                "analyse again; your decisions are kept."
            ).format(count=count)
            session.announce(text if count else self.tr("Realigned. No link has changed."))

        title = self.tr("Realigning {chapter}").format(chapter=sheet.document.title)
        job = session.jobs.start(title, realign, tell, owner=self)
        self._realigning.add(key)
        job.finished.connect(partial(self._realigning.discard, key))
        job.finished.connect(self._enable)
        self._enable()

    def _align_waiting(self) -> None:
        session = self.session
        job = session.jobs.start(
            self.tr("Aligning the texts"), lambda progress: session.analysis.align_new(progress)
        )
        job.finished.connect(self._aligned)
        self._aligning = True
        self._enable()

    def _aligned(self) -> None:
        self._aligning = False
        self._enable()

    def _show_in_read(self) -> None:
        if sheet := self.navigator.sheet:
            offset = self.navigator.source_offset()
            self.session.navigate(ShowPassage(sheet.document.title, offset, sheet.name))

    def _show_menu(self, point: QPoint) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        for name in (*self._writing, "read"):
            if name in ("merge", "read"):
                menu.addSeparator()
            if not name.startswith("realign"):
                menu.addAction(self.session.actions[f"align.{name}"])
        menu.popup(self.view.viewport().mapToGlobal(point))
