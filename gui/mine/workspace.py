"""Mine: the terms that were found outside the texts."""

from duiyi.core.project import Change
from duiyi.gui.session import Session
from duiyi.gui.widgets.controls import column
from duiyi.gui.widgets.parallel_model import Cell, Column, Face, Row
from duiyi.gui.widgets.parallel_view import ParallelView
from duiyi.gui.workspace import Workspace


class MineWorkspace(Workspace):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.view = ParallelView(self.tr("Mine"))
        self.setLayout(column(self.view))
        self.setFocusProxy(self.view)

    def load(self) -> None:
        self.session.jobs.read(self, self._fetch, self._show)

    def refresh(self, change: Change) -> None:
        self.load()

    def _fetch(self) -> list[tuple[str, str]]:
        return [
            (term.text, term.best)
            for term in self.project.queue.summaries()
            if term.methods and not term.extracted
        ]

    def _show(self, pairs: list[tuple[str, str]]) -> None:
        columns = [Column(self.tr("Term"), Face.SOURCE), Column(self.tr("Equivalent"))]
        self.view.set_rows(
            columns, len(pairs), lambda at: Row(tuple(map(Cell, pairs[at]))), keep_place=True
        )
