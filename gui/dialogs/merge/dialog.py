"""Comparing a colleague's project with ours, settling the conflicts, and taking their work in."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QTabWidget, QWidget

from duiyi.core.project.merging import Comparison, compare, joined, merge
from duiyi.gui.dialogs.history import differences
from duiyi.gui.dialogs.job import JobDialog
from duiyi.gui.dialogs.merge import agreement
from duiyi.gui.dialogs.merge.conflicts import ConflictTable, signed
from duiyi.gui.dialogs.worded_table import Field, LineTable
from duiyi.gui.file_choices import choose_file, project_kinds
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import STRETCH, button, column, panel, row
from duiyi.gui.widgets.plain import PlainLabel

Additions = list[tuple[str, str, str, str]]
"""For each part of an entry that would change: the term, the part, and it before and after."""

_WIDTH = 860
_TABLE_HEIGHT = 320


def show_merge_dialog(session: Session, parent: QWidget, kept: Path | None = None) -> "MergeDialog":
    """`kept` is a version of the open project that was saved when its file was replaced."""
    dialog = MergeDialog(session, parent)
    dialog.open()
    if kept:
        dialog.compare_with_kept(kept)
    return dialog


class MergeDialog(JobDialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(session, parent)
        self._project = session.project
        self.comparison: Comparison | None = None
        self.setWindowTitle(self.tr("Merge a Colleague's Project"))
        self.path = QLineEdit(readOnly=True, placeholderText=self.tr("Their project file"))
        self.path.setAccessibleName(self.tr("Their project file"))
        self.choose = button(self.tr("Choose…"), self._choose, icon="open")
        self.agreement = PlainLabel(role="heading", selectable=True)
        self.meaning = PlainLabel(role="muted", wrap=True)
        self.conflicts = ConflictTable()
        term = (self.tr("Term"), 13)
        self.new = LineTable(
            self.tr("New decisions"), term, (self.tr("Equivalent"), 0), (self.tr("Theirs"), 40)
        )
        self.additions = LineTable(
            self.tr("Additions to entries"),
            term,
            (self.tr("Part"), 24),
            (self.tr("Now"), 0),
            (self.tr("After merging"), 0),
        )
        self.all_ours = button(
            self.tr("Keep All Ours"), partial(self.conflicts.settle_all, theirs=False), "quiet"
        )
        self.all_theirs = button(
            self.tr("Take All Theirs"), partial(self.conflicts.settle_all, theirs=True), "quiet"
        )
        self._lay_out()
        self.conflicts.settled.connect(self._sum_up)
        session.closing.connect(self.reject)
        self.go.setEnabled(False)
        self.choose.setFocus()

    def stopped_text(self) -> str:
        return self.tr("Stopped. Nothing was merged.")

    def compare_with_kept(self, kept: Path) -> None:
        self.setWindowTitle(self.tr("Merge Two Versions"))
        text = self.tr(
            "“Ours” is {name} as it is now, and “theirs” is the version that was kept. Its "
            "decisions, senses and notes are added. Its imports and its corrections to texts and "
            "links stay in the kept file, which is only read. One Undo reverses the merge."
        )
        self.promise.setText(text.format(name=self._project.path.name))
        self._compare_with(kept)

    def _lay_out(self) -> None:
        promise = self.tr(
            "Their decisions, senses and notes are added to yours. Where you differ, yours stand "
            "unless you choose theirs. Their file is only read, and one Undo reverses the merge."
        )
        self.promise = PlainLabel(promise, wrap=True)
        hint = self.tr("Click the side to keep, or press Left or Right.")
        settling = row(PlainLabel(hint, "caption"), STRETCH, self.all_ours, self.all_theirs)
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(self.tr("What a merge would do"))
        self.tabs.setFixedHeight(_TABLE_HEIGHT)
        for page in (panel(column(self.conflicts, settling, spacing=4)), self.new, self.additions):
            self.tabs.addTab(page, "")
        self.findings = panel(column(8, self.agreement, self.meaning, 4, self.tabs, spacing=4))
        form = column(self.promise, row(self.path, self.choose), self.findings)
        self.findings.hide()
        self.set_form(form, self.tr("Merge"), self._merge, width=_WIDTH)

    def _choose(self) -> None:
        title = self.tr("Choose a Colleague's Project")
        if path := choose_file(self, self.session.settings, title, project_kinds()):
            self._compare_with(path)

    def _compare_with(self, path: Path) -> None:
        self.comparison = None
        self.go.setEnabled(False)
        self.findings.hide()
        self.path.setText(str(path))
        self.tell(self.tr("Comparing…"))
        self.session.jobs.read(
            self,
            partial(self._compare, path),
            lambda found: self._show(*found),
            failed=lambda error: self.tell(problem=str(error)),
        )

    def _compare(self, path: Path) -> tuple[Comparison, Additions]:
        comparison, additions = compare(self._project, path), []
        for theirs in comparison.notes:
            ours = self._project.lexicon.note(theirs.term)
            both = joined(ours, theirs, self._project.decisions.of_term(ours.term))
            additions += [(ours.term, *part) for part in differences(ours, both)]
        return comparison, additions

    def _show(self, comparison: Comparison, additions: Additions) -> None:
        self.comparison, new = comparison, comparison.new
        conflicts = comparison.differences
        self.agreement.setText(agreement.headline(comparison))
        self.meaning.setText(agreement.explanation(comparison))
        self.conflicts.set_conflicts(conflicts)
        self.new.lines.set_lines(
            len(new), lambda at: (Field(new[at].term), Field(new[at].equivalent), signed(new[at]))
        )
        self.additions.lines.set_lines(len(additions), lambda at: list(map(Field, additions[at])))
        counts = (len(conflicts), len(new), len(comparison.notes))
        titles = (
            self.tr("Conflicts ({count:,})"),
            self.tr("New decisions ({count:,})"),
            self.tr("Entries added to ({count:,})"),
        )
        for place, (title, count) in enumerate(zip(titles, counts, strict=True)):
            self.tabs.setTabText(place, title.format(count=count))
        self.tabs.setCurrentIndex(next((at for at, count in enumerate(counts) if count), 0))
        self.tabs.setVisible(any(counts))
        self.findings.show()
        self._sum_up()
        (self.conflicts if conflicts else self.go).setFocus()
        self.adjustSize()
        if parent := self.parentWidget():
            self.move(self.pos() + parent.geometry().center() - self.geometry().center())

    def _sum_up(self) -> None:
        assert self.comparison
        found, taken = self.comparison, len(self.conflicts.taken)
        self.go.setEnabled(found.adds_anything or bool(taken))
        if count := len(found.differences):
            text = self.tr("Conflicts settled for ours: {kept:,}. For theirs: {taken:,}.")
            self.tell(text.format(kept=count - taken, taken=taken))
        else:
            self.tell("" if self.go.isEnabled() else self.tr("You have all of their work already."))

    def _merge(self) -> None:
        if self.comparison:
            work = partial(merge, self._project, self.comparison, self.conflicts.taken)
            self.run(self.tr("Merging"), work, self._merged)

    def _merged(self, kept: int) -> None:
        assert self.comparison
        text = self.tr("{name} has been merged. Undo reverses it.")
        self.session.announce(text.format(name=self.comparison.name))
        if kept:
            text = self.tr("Pairs that you decided after comparing stay as you left them: {count}.")
            self.session.notify(text.format(count=kept))
        self.accept()
