"""What can be done with the current passage, on whichever page it is, and when."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QAbstractScrollArea, QMenu

from duiyi.core.model import USUAL_SYSTEMS, Romanisation
from duiyi.gui.navigation import ShowLink
from duiyi.gui.read.citation import cited
from duiyi.gui.read.columns import SOURCE
from duiyi.gui.read.layout_menu import add_actions
from duiyi.gui.read.sheet import Sheet

if TYPE_CHECKING:
    from duiyi.gui.read.workspace import ReadWorkspace

_COMMENTARY = "read/commentary"
_ON_A_ROW = "copy read.cite | read.bookmark read.align"
_ON_WORDS = "read.note | read.concordance read.chart read.term read.review"
_ON_A_CHAPTER = "read.notes read.save-chapter read.add | read.rename read.remove"
_ON_A_COLUMN = (
    "read.left read.right | read.notes read.rename-translation read.set-language "
    "read.remove-translation"
)


class RowCommands(QObject):
    def __init__(self, read: "ReadWorkspace") -> None:
        super().__init__(read)
        self._read = read
        self._session = read.session
        self._actions = read.session.actions
        text, view = read.text, read.text.view
        read.bind("read.cite", self._cite)
        read.bind("read.bookmark", self._bookmark)
        read.bind("read.note", self._write_note)
        read.bind("read.export-notes", read.notes.export)
        read.bind("read.commentary", self._toggle_commentary)
        read.bind("read.align", self._align)
        read.bind("read.term", text.lookup.make_term)
        read.bind("read.review", text.lookup.open_in_review)
        read.bind("read.left", partial(text.move_current_column, -1))
        read.bind("read.right", partial(text.move_current_column, 1))
        for system in USUAL_SYSTEMS:
            read.bind(f"read.{system}", partial(self._toggle_readings, system))
        here = (*text.strip.commands.actions.values(), text.strip.commands.next)
        self._offer(view, f"{_ON_A_ROW} {_ON_WORDS} | {' '.join(one.objectName() for one in here)}")
        self._offer(read.tree, _ON_A_CHAPTER)
        self._offer(read.concordance.view, _ON_A_ROW)
        self._offer(read.concordance.passage, _ON_A_ROW)
        self._offer(read.chart.passages, "copy read.cite")
        view.horizontalHeader().customContextMenuRequested.connect(self._offer_for_column)
        for signal in (
            text.shown,
            text.lookup.changed,
            text.strip.changed,
            view.selectionModel().currentChanged,
            read.bookmarks.loaded,
            read.notes.loaded,
            read.pages.currentChanged,
            read.concordance.passage.rows.modelReset,
            read.chart.currentChanged,
            read.chart.passages.rows.modelReset,
        ):
            signal.connect(self.update)

    def update(self) -> None:
        read, here = self._read, self._row()
        lookup, view = read.text.lookup, read.text.view
        reading = read.pages.currentWidget() is read.text and view.sheet is not None
        charting = read.pages.currentWidget() is read.chart and read.chart.has_chart
        writable = not read.project.read_only and read.text.chapter is not None
        known = bool(lookup.renderings and lookup.renderings.known)
        may_be_term = bool(lookup.subject and lookup.subject.may_be_term)
        column, count = view.currentIndex().column(), view.rows.columnCount()
        on_translation = writable and reading and view.current_name != SOURCE
        for name, enabled in {
            "cite": here or (charting and read.chart.passages.listed),
            "bookmark": here and writable,
            "note": reading and writable,
            "export-notes": read.notes.placed,
            "align": here and here[0].chapter.translations,
            "term": reading and writable and may_be_term and not known,
            "review": reading and known,
            "save-chart": charting,
            "left": reading and column > 0,
            "right": reading and column < count - 1,
            "notes": view.sheet,
            "save-chapter": view.sheet,
            "add": writable,
            "rename": writable,
            "remove": writable,
            "rename-translation": on_translation,
            "set-language": on_translation,
            "remove-translation": on_translation,
        }.items():
            self._actions[f"read.{name}"].setEnabled(bool(enabled))
        read.text.strip.enable(reading=reading)
        self._actions["read.bookmark"].setChecked(bool(here and read.bookmarks.in_row(*here)))
        commentary = self._session.settings.get(_COMMENTARY, True)
        self._actions["read.commentary"].setChecked(commentary)
        view.show_notes(read.notes.placed, commentary=commentary)
        for system in USUAL_SYSTEMS:
            self._actions[f"read.{system}"].setChecked(system is read.text.romanisation)
        if lookup.subject:
            lookup.pane.chart.setVisible(may_be_term)
            lookup.pane.term.setVisible(may_be_term and not known)
            lookup.pane.review.setVisible(known)

    def _row(self) -> tuple[Sheet, int] | None:
        read, view = self._read, self._read.text.view
        if read.pages.currentWidget() is read.concordance:
            return read.concordance.passage.shown
        if read.pages.currentWidget() is read.text and view.sheet and view.current_row >= 0:
            return view.sheet, view.current_row
        return None

    def _cite(self) -> None:
        read, here = self._read, self._row()
        if here is None:
            occurrence, passage = read.chart.passages.listed[
                max(read.chart.passages.current_row, 0)
            ]
            document = read.project.texts.document(occurrence.chapter)
            quoted = {SOURCE: passage.source, passage.translation: passage.target}
            self._copy(cited(document, passage.offset, quoted))
            return
        sheet, row = here
        picked = read.text.view.picked if sheet is read.text.view.sheet else None
        offset = picked.span[0] if picked and picked.name == SOURCE else sheet.span(row, SOURCE)[0]
        quoted = {name: sheet.text(row, name) for name in sheet.names}
        self._copy(cited(sheet.document, offset, {picked.name: picked.text} if picked else quoted))

    def _copy(self, text: str) -> None:
        QGuiApplication.clipboard().setText(text)
        self._session.announce(self.tr("Copied with its citation."))

    def _bookmark(self) -> None:
        if here := self._row():
            self._read.bookmarks.toggle(*here)
            self.update()

    def _write_note(self) -> None:
        """On the selected words, or else on the current cell."""
        view = self._read.text.view
        if view.picked:
            self._read.notes.write(*view.picked)
        elif sheet := view.sheet:
            row = max(view.current_row, 0)
            name = view.current_name if sheet.text(row, view.current_name) else SOURCE
            start, words = sheet.span(row, name)[0], sheet.text(row, name).rstrip()
            self._read.notes.write(sheet, name, (start, start + len(words)))

    def _toggle_commentary(self) -> None:
        settings = self._session.settings
        settings.set(_COMMENTARY, not settings.get(_COMMENTARY, True))
        self.update()

    def _align(self) -> None:
        if here := self._row():
            sheet, row = here
            current = self._read.text.view.current_name
            names = [current, *sheet.names, *sheet.chapter.translations]
            name = next(one for one in names if one in sheet.chapter.translations)
            self._session.navigate(ShowLink(sheet.document.title, sheet.span(row, SOURCE)[0], name))

    def _toggle_readings(self, system: Romanisation) -> None:
        self._read.text.toggle_readings(system)
        self.update()

    def _offer(self, view: QAbstractScrollArea, layout: str) -> None:
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(partial(self._offer_at, view, layout))

    def _offer_at(self, view: QAbstractScrollArea, layout: str, point: QPoint) -> None:
        text, place = self._read.text.view, view.viewport().mapToGlobal(point)
        gloss = text.gloss_at(point) if view is text else None
        if gloss and gloss.own:
            self._read.notes.offer(gloss.own, place)
        else:
            self._pop_up(place, "read.commentary read.notes" if gloss else layout)

    def _offer_for_column(self, point: QPoint) -> None:
        view = self._read.text.view
        header = view.horizontalHeader()
        if header.logicalIndexAt(point) >= 0:
            view.set_current_column(header.logicalIndexAt(point))
            self._pop_up(header.mapToGlobal(point), _ON_A_COLUMN)

    def _pop_up(self, point: QPoint, layout: str) -> None:
        menu = QMenu(self._read)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        add_actions(menu, self._actions, layout)
        menu.popup(point)
