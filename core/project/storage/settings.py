"""How a project was last analysed, so that the next run and the views follow suit."""

import json
from dataclasses import asdict, dataclass

from duiyi.core.project.storage.change import Change, Topic
from duiyi.core.project.storage.store import Store


@dataclass(frozen=True, slots=True)
class AnalysisOptions:
    """An empty `method` is the default one. Listed terms are always looked for.

    With `discover`, so are up to `limit` terms found in the text; None lets the text decide.
    """

    method: str = ""
    discover: bool = True
    limit: int | None = None


class Settings:
    def __init__(self, store: Store) -> None:
        self._store = store

    def analysis(self) -> AnalysisOptions:
        stored = self._store.column("SELECT value FROM settings WHERE name = 'analysis'")
        try:
            return AnalysisOptions(**json.loads(stored[0]))
        except (IndexError, TypeError, ValueError):
            return AnalysisOptions()

    def set_analysis(self, options: AnalysisOptions) -> None:
        if options == self.analysis():
            return
        with self._store.transaction() as db:
            db.table("settings").upsert(
                {"name": "analysis", "value": json.dumps(asdict(options))}, pk="name"
            )
        self._store.announce(Change(Topic.SETTINGS | Topic.CANDIDATES, None))
