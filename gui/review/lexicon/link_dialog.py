"""A term's other names and see-alsos, and suggestions for more."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from PySide6.QtWidgets import QLineEdit, QWidget

from duiyi.core.errors import DuiyiError
from duiyi.core.model import Status
from duiyi.core.project.review import Alias, Relation, TermLink, suggest_aliases
from duiyi.gui.appearance.theme import theme
from duiyi.gui.dialogs.dialog import Dialog
from duiyi.gui.dialogs.worded_table import Field, Line, LineTable
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import button, row
from duiyi.gui.widgets.plain import PlainLabel


class _Row(NamedTuple):
    """A link that has been made, or with no `relation` a suggestion."""

    other: str
    relation: Relation | None
    evidence: str = ""


class LinkDialog(Dialog):
    """Each link is saved as it is made."""

    def __init__(self, session: Session, parent: QWidget, term: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Link Terms"))
        self._session, self._term = session, term
        self._project = project = session.project
        self._aliases: list[Alias] | None = None
        self.rows: list[_Row] = []
        self.table = LineTable(
            self.tr("Links and suggestions"),
            (self.tr("Term"), 14),
            (self.tr("Relation"), 28),
            (self.tr("Evidence"), 0),
        )
        self.words = QLineEdit(placeholderText=self.tr("Another term"))
        self.words.setAccessibleName(self.tr("Another term"))
        self.words.setFont(theme().source_font(0.9))
        same, see_also = (partial(self._link, relation) for relation in Relation)
        self.same = button(self.tr("Same &Person or Place"), same)
        self.see_also = button(self.tr("&See Also"), see_also)
        self.unlink = button(self.tr("&Unlink"), self._unlink)
        for one in (self.same, self.see_also, self.unlink):
            one.setAutoDefault(False)
        self.message = PlainLabel(role="muted", wrap=True)
        self.add_close()
        about = self.tr("Link {term} to a suggested term, or to one that you type.")
        self.set_body(
            PlainLabel(about.format(term=term), "muted", wrap=True),
            self.table,
            row(self.words, self.same, self.see_also, self.unlink),
            self.message,
        )
        self.same.setDefault(True)
        self.resize(760, 420)
        self.table.moved.connect(self._take_row)
        self.words.textChanged.connect(self._check)
        self.table.setFocus()
        session.closing.connect(self.reject)
        self._list()
        parts = project.texts, project.queue, project.decisions, project.lexicon
        session.jobs.read(self, partial(suggest_aliases, *parts), self._adopt)

    def _adopt(self, aliases: list[Alias]) -> None:
        self._aliases = aliases
        self._list()

    def _list(self) -> None:
        names, see_also = self._project.lexicon.related_to(self._term)
        rows = {name: _Row(name, Relation.SAME_REFERENT) for name in names}
        rows |= {other: _Row(other, Relation.SEE_ALSO) for other in see_also}
        for alias in self._aliases or ():
            for one, other in (alias[:2], alias[1::-1]):
                if one in (self._term, *names) and other != self._term:
                    rows.setdefault(other, _Row(other, None, self._evidence(alias)))
        self.rows = list(rows.values())
        self.table.lines.set_lines(len(self.rows), self._line)
        waiting = [at for at, one in enumerate(self.rows) if not one.relation]
        if waiting and not self.words.text():
            self.table.selectRow(waiting[0])
        if self._aliases is None:
            self.message.setText(self.tr("Looking for suggestions…"))
        else:
            self.message.setText("" if waiting else self.tr("Duiyi has no further suggestion."))
            if not self.rows:
                self.words.setFocus()
        self._check()

    def _evidence(self, alias: Alias) -> str:
        if alias.chapter:
            return f"{alias.evidence} ({alias.chapter})"
        text = self.tr("{term} and {other} share the rendering “{words}”")
        return text.format(term=alias.term, other=alias.other, words=alias.evidence)

    def _line(self, at: int) -> Line:
        other, relation, evidence = self.rows[at]
        said = {
            Relation.SAME_REFERENT: Field(self.tr("Same person or place"), Status.ACCEPTED),
            Relation.SEE_ALSO: Field(self.tr("See also"), Status.ACCEPTED),
            None: Field(self.tr("Suggested"), Status.UNDECIDED),
        }
        return Field(other), said[relation], Field(evidence, muted=True)

    def _take_row(self) -> None:
        if self.table.current_row >= 0:
            self.words.setText(self.rows[self.table.current_row].other)

    def _made(self) -> Relation | None:
        typed = self.words.text().strip()
        return next((one.relation for one in self.rows if one.other == typed), None)

    def _check(self) -> None:
        for one in (self.same, self.see_also):
            one.setEnabled(bool(self.words.text().strip()) and not self._made())
        self.unlink.setEnabled(self._made() is not None)

    def _link(self, relation: Relation) -> None:
        project = self._project
        [other] = project.lexicon.resolve([self.words.text()])
        if project.lexicon.note(other).dismissed:
            self.message.setText(self.tr("{term} is dismissed.").format(term=other))
        elif project.queue.summary(other) or project.texts.contains(other):
            self._write(partial(project.lexicon.link, TermLink(self._term, other, relation)))
        else:
            text = self.tr("{term} is neither among the terms nor in the texts.")
            self.message.setText(text.format(term=other))

    def _unlink(self) -> None:
        if relation := self._made():
            link = TermLink(self._term, self.words.text().strip(), relation)
            self._write(partial(self._project.lexicon.unlink, link))

    def _write(self, operation: Callable[[], object]) -> None:
        try:
            operation()
        except DuiyiError as error:
            self.message.setText(str(error))
            return
        self.words.clear()
        self._list()
        (self.table if self.words.text() else self.words).setFocus()
