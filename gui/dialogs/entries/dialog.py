"""Choosing a glossary file, seeing what it would add and change, and taking it in."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QPlainTextEdit, QTabWidget, QWidget

from duiyi.core.formats.reading import GUESS
from duiyi.core.project.entries import Difference, Preview, Standing, preview_entries, take_entries
from duiyi.gui.dialogs.entries.wording import line
from duiyi.gui.dialogs.job import JobDialog
from duiyi.gui.dialogs.side_table import SideTable
from duiyi.gui.dialogs.worded_table import LineTable
from duiyi.gui.file_choices import choose_file
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, button, column, panel, row
from duiyi.gui.widgets.plain import PlainLabel

_WIDTH = 900
_TABLE_HEIGHT = 320
_NOTE_LINES = 3


def show_entries_dialog(session: Session, parent: QWidget, path: Path | None = None) -> None:
    if session.has_project or session.ask_to_create(parent, path.stem if path else ""):
        dialog = EntriesDialog(session, parent)
        dialog.open()
        if path:
            dialog.compare_with(path)


class EntriesDialog(JobDialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(session, parent)
        self._project = session.project
        self.preview: Preview | None = None
        self.setWindowTitle(self.tr("Import a Glossary"))
        self.path = QLineEdit(readOnly=True)
        self.path.setPlaceholderText(self.tr("An export, edited or not, or your own table or list"))
        self.path.setAccessibleName(self.tr("Glossary file"))
        self.choose = button(self.tr("Choose…"), self._choose, icon="open")
        about = (self.tr("Term"), 13), (self.tr("Equivalent or part"), 26)
        ours, theirs = (self.tr("In the project"), 0), (self.tr("In the file"), 0)
        self.conflicts = SideTable(line, self.tr("Conflicts"), *about, ours, theirs)
        self.changes = SideTable(line, self.tr("Changes"), *about, ours, theirs)
        self.additions = LineTable(self.tr("Additions"), *about, theirs)
        self.kept = LineTable(self.tr("Not in the file"), *about, ours)
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notes.setAccessibleName(self.tr("What was left out"))
        self._lay_out()
        session.closing.connect(self.reject)
        self.go.setEnabled(False)
        self.choose.setFocus()

    def stopped_text(self) -> str:
        return self.tr("Stopped. Nothing was imported.")

    def compare_with(self, path: Path) -> None:
        self.preview = None
        self.findings.hide()
        self.path.setText(str(path))
        work = partial(preview_entries, self._project, path, GUESS)
        job = self.run(self.tr("Comparing…"), work, self._show)
        job.finished.connect(self._sum_up)

    def _lay_out(self) -> None:
        promise = self.tr(
            "The file's entries are added to the project. A deleted row or an emptied cell "
            "removes nothing, and one Undo reverses the import."
        )
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(self.tr("What the import would do"))
        self.tabs.setFixedHeight(_TABLE_HEIGHT)
        staying = self.tr("These stay. To remove one, reject or edit it in Duiyi.")
        for page in (
            self._settling(self.conflicts),
            self._settling(self.changes),
            self.additions,
            panel(column(self.kept, PlainLabel(staying, "caption"), spacing=8)),
        ):
            self.tabs.addTab(page, "")
        self.findings = panel(column(4, self.tabs, self.notes))
        form = column(PlainLabel(promise, wrap=True), row(self.path, self.choose), self.findings)
        self.findings.hide()
        self.set_form(form, self.tr("Import"), self._import, width=_WIDTH)

    def _settling(self, table: SideTable[Difference]) -> QWidget:
        table.settled.connect(self._sum_up)
        settling = row(
            PlainLabel(self.tr("Click the side to keep, or press Left or Right."), "caption"),
            STRETCH,
            button(
                self.tr("All from the Project"), partial(table.settle_all, theirs=False), "quiet"
            ),
            button(self.tr("All from the File"), partial(table.settle_all, theirs=True), "quiet"),
        )
        return panel(column(table, settling, spacing=4))

    def _choose(self) -> None:
        if path := choose_file(self, self.session.settings, self.tr("Choose a Glossary")):
            self.compare_with(path)

    def _show(self, preview: Preview) -> None:
        self.preview = preview
        order = Standing.CONFLICT, Standing.CHANGE, Standing.ADDITION, Standing.KEPT
        conflicts, changes, added, kept = lists = [preview.of(one) for one in order]
        self.conflicts.set_conflicts(conflicts)
        self.changes.set_conflicts(changes, theirs=True)
        self.additions.lines.set_lines(
            len(added), lambda at: (*line(added[at])[:2], line(added[at])[3])
        )
        self.kept.lines.set_lines(len(kept), lambda at: line(kept[at])[:3])
        titles = (
            self.tr("Conflicts ({count:,})"),
            self.tr("Changes ({count:,})"),
            self.tr("Additions ({count:,})"),
            self.tr("Not in the file ({count:,})"),
        )
        for place, (title, its) in enumerate(zip(titles, lists, strict=True)):
            self.tabs.setTabText(place, title.format(count=len(its)))
        self.tabs.setCurrentIndex(next((at for at, its in enumerate(lists) if its), 0))
        self.tabs.setVisible(any(lists))
        self.notes.setPlainText("\n".join(preview.notes))
        lines = min(len(preview.notes), _NOTE_LINES)
        self.notes.setFixedHeight(lines * self.notes.fontMetrics().lineSpacing() + 22)
        self.notes.setVisible(bool(lines))
        self.findings.show()
        self.adjustSize()
        if parent := self.parentWidget():
            self.move(self.pos() + parent.geometry().center() - self.geometry().center())

    def _chosen(self) -> list[Difference]:
        return [*self.conflicts.taken, *self.changes.taken]

    def _sum_up(self) -> None:
        if not self.preview:
            self.go.setEnabled(False)
            return
        added, replaced = self.additions.lines.count, len(self._chosen())
        self.go.setEnabled(bool(added or replaced))
        if added or self.conflicts.lines.count or self.changes.lines.count:
            text = self.tr(
                "Terms in the file: {terms:,}. To add: {added:,}. To replace: {replaced:,}."
            )
        else:
            text = self.tr("Terms in the file: {terms:,}. The project has all of it already.")
        self.tell(text.format(terms=self.preview.terms, added=added, replaced=replaced))

    def _import(self) -> None:
        if self.preview:
            work = partial(take_entries, self._project, self.preview, self._chosen())
            self.run(self.tr("Importing"), work, self._imported)

    def _imported(self, uncounted: list[str]) -> None:
        assert self.preview
        session, text = self.session, self.tr("{name} has been imported. Undo reverses it.")
        done = text.format(name=self.preview.name)
        session.announce(done)
        if uncounted:
            work = partial(session.analysis.count_terms, uncounted)
            session.jobs.start(self.tr("Counting"), work, lambda _: session.announce(done))
        self.accept()
