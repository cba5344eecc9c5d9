"""The project's history: who did what and when, with each change's before and after."""

from functools import partial

from PySide6.QtWidgets import QComboBox, QDialogButtonBox, QWidget

from duiyi.core.model import Status
from duiyi.core.project.review import TermNote
from duiyi.core.project.storage import Action, Filter, HistoryEntry, Verdict
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.dialogs.history.notes import differences
from duiyi.gui.dialogs.worded_table import Field, Line, LineTable, local_time, status_field
from duiyi.gui.history_wording import action_name
from duiyi.gui.navigation import ShowEntry, ShowTerm
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import button, column, row, search_field
from duiyi.gui.widgets.plain import PlainLabel

_PAGE = 200
_DECISIONS = (Action.ACCEPT, Action.REJECT, Action.FLAG, Action.CLEAR, Action.MEND)


def show_history_dialog(session: Session, parent: QWidget) -> None:
    HistoryDialog(session, parent).open()


class HistoryDialog(Dialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._project = session, session.project
        self._entries: list[HistoryEntry] = []
        self.setWindowTitle(self.tr("History"))
        self.search = search_field(self.tr("Term, equivalent or title"))
        self.author, self.action = QComboBox(), QComboBox()
        self.author.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.author.setAccessibleName(self.tr("Who"))
        self.author.addItem(self.tr("Everyone"))
        self.action.setAccessibleName(self.tr("What"))
        self._actions = [(), _DECISIONS, *((action,) for action in Action)]
        self.action.addItems([self.tr("Everything"), self.tr("Decisions")])
        self.action.addItems([action_name(action) for action in Action])
        self.steps = LineTable(
            self.tr("Steps, the latest first"),
            (self.tr("When"), 18),
            (self.tr("Who"), 14),
            (self.tr("What"), 21),
            (self.tr("Subject"), 0),
            (self.tr("Before"), 16),
            (self.tr("After"), 16),
        )
        self.caption = PlainLabel(role="section")
        self.changes = LineTable(
            self.tr("What the step changed"),
            (self.tr("Changed"), 32),
            (self.tr("Before"), 0),
            (self.tr("After"), 0),
        )
        self.go = button(self.tr("Show the Term"), self._show_term)
        self.buttons.addButton(self.go, QDialogButtonBox.ButtonRole.ActionRole)
        self.add_close()
        tables = column(self.steps, 4, self.caption, self.changes)
        tables.setStretch(0, 5)
        tables.setStretch(3, 2)
        self.set_body(row(self.search, self.author, self.action), tables)
        self.resize(980, 660)
        for signal in (self.search.textChanged, self.author.activated, self.action.activated):
            signal.connect(self._start)
        self.steps.lines.more_wanted.connect(self._fetch_more)
        self.steps.moved.connect(self._show_changes)
        self.steps.activated.connect(self._show_term)
        self.changes.activated.connect(self._show_term)
        session.changed.connect(self._start)
        session.closing.connect(self.reject)
        session.jobs.read(self, self._project.history.authors, self._list_authors, key="authors")
        self._start()

    @property
    def current(self) -> HistoryEntry | None:
        return self._entries[self.steps.current_row] if self.steps.current_row >= 0 else None

    def _list_authors(self, authors: list[str]) -> None:
        for author in authors:
            self.author.addItem(author or self.tr("No name"), author)

    def _filter(self) -> Filter:
        actions = self._actions[self.action.currentIndex()]
        return Filter(self.search.text().strip(), self.author.currentData(), actions)

    def _start(self) -> None:
        self.steps.lines.has_more = False
        work = partial(self._project.history.search, self._filter(), _PAGE)
        self._session.jobs.read(self, work, self._show_first)

    def _fetch_more(self) -> None:
        work = partial(self._project.history.search, self._filter(), _PAGE, self._entries[-1].id)
        self._session.jobs.read(self, work, self._show_more)

    def _show_first(self, entries: list[HistoryEntry]) -> None:
        self.steps.lines.set_lines(0, self._step_line)
        self._entries = []
        self._show_more(entries)
        self.steps.selectRow(0)
        self._show_changes()

    def _show_more(self, entries: list[HistoryEntry]) -> None:
        self._entries += entries
        self.steps.lines.grow(len(self._entries))
        self.steps.lines.has_more = len(entries) == _PAGE

    def _step_line(self, place: int) -> Line:
        entry = self._entries[place]
        what, subject, verdicts = action_name(entry.action), entry.subject, entry.verdicts
        if entry.undone:
            what = self.tr("{action} (undone)").format(action=what)
        if verdicts and entry.action not in (Action.MERGE, Action.IMPORT_ENTRIES):
            subject = _pair(verdicts[-1 if entry.action is Action.MEND else 0])
        if len(verdicts) > 1:
            subject = self.tr("{subject} · {count:,} pairs").format(
                subject=subject, count=len(verdicts)
            )
        words = (Field(text, muted=entry.undone) for text in (entry.author, what, subject))
        before = self._common({one.before for one in verdicts}, entry.undone)
        after = self._common({one.after for one in verdicts}, entry.undone)
        return (Field(local_time(entry.time), muted=True), *words, before, after)

    def _common(self, statuses: set[Status], muted: bool) -> Field:
        if len(statuses) == 1:
            return status_field(*statuses, muted=muted)
        return Field(self.tr("Various") if statuses else "", muted=True)

    def _show_changes(self) -> None:
        entry = self.current
        verdicts = entry.verdicts if entry else ()
        self._session.jobs.forget(self, "entry")
        self.changes.lines.set_lines(len(verdicts), lambda at: _verdict_line(verdicts[at]))
        self.go.setEnabled(self._request() is not None)
        if entry is None:
            self.caption.setText(
                self.tr("Nothing has been done in this project yet.")
                if self._filter() == Filter()
                else self.tr("No step matches.")
            )
        elif entry.action is Action.EDIT_ENTRY:
            work = partial(self._project.lexicon.around, entry)
            self._session.jobs.read(self, work, self._show_edit, key="entry")
        else:
            self._set_caption(bool(verdicts))

    def _show_edit(self, notes: tuple[TermNote, TermNote] | None) -> None:
        parts = differences(*notes) if notes else []
        self.changes.lines.set_lines(len(parts), lambda at: list(map(Field, parts[at])))
        self._set_caption(bool(parts))

    def _set_caption(self, detailed: bool) -> None:
        self.caption.setText(
            self.tr("What this step changed")
            if detailed
            else self.tr("The history has no details of this step.")
        )

    def _request(self) -> ShowTerm | ShowEntry | None:
        entry = self.current
        if entry and entry.verdicts:
            verdict = entry.verdicts[max(self.changes.current_row, 0)]
            return ShowTerm(verdict.term, verdict.equivalent)
        return ShowEntry(entry.subject) if entry and entry.action is Action.EDIT_ENTRY else None

    def _show_term(self) -> None:
        if request := self._request():
            self.accept()
            self._session.navigate(request)


def _pair(verdict: Verdict) -> str:
    return f"{verdict.term} → {verdict.equivalent}"


def _verdict_line(verdict: Verdict) -> Line:
    return Field(_pair(verdict)), status_field(verdict.before), status_field(verdict.after)
