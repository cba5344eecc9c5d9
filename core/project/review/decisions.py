"""People's verdicts on pairs, keyed by text so that no re-run can touch them."""

from collections.abc import Sequence

from duiyi.core.errors import ProjectError
from duiyi.core.languages import equivalent_key
from duiyi.core.model import Decision, Pair, Status
from duiyi.core.project.storage.history import Action, History, now
from duiyi.core.project.storage.step import Step
from duiyi.core.project.storage.store import Row, Store

_ACTIONS = {
    Status.ACCEPTED: Action.ACCEPT,
    Status.REJECTED: Action.REJECT,
    Status.FLAGGED: Action.FLAG,
    Status.UNDECIDED: Action.CLEAR,
}


class Decisions:
    """Spellings of an equivalent that share an `equivalent_key` share one decision."""

    def __init__(self, store: Store, history: History) -> None:
        self._store = store
        self._history = history

    def decide(self, term: str, equivalent: str, status: Status) -> None:
        """Record a verdict, on a candidate or on any other text. Undecided clears it."""
        self.decide_all([(term, equivalent)], status)

    def decide_all(self, pairs: Sequence[Pair], status: Status) -> None:
        """Record one verdict on many pairs, as one step to undo."""
        subject = " → ".join(pairs[0]) + "…" * (len(pairs) > 1) if pairs else ""
        with self._history.step(_ACTIONS[status], subject) as step:
            for term, equivalent in pairs:
                self._put(step, term, equivalent, status)

    def mend(self, term: str, wrong: str, right: str) -> None:
        """Accept `right` and reject `wrong`, unless the two are only spellings of each other."""
        with self._history.step(Action.MEND, f"{term} → {right}") as step:
            if equivalent_key(wrong) != equivalent_key(right):
                self._put(step, term, wrong, Status.REJECTED)
            self._put(step, term, right, Status.ACCEPTED)

    def of_term(self, term: str) -> dict[str, Decision]:
        """By equivalent key."""
        rows = self._store.rows("SELECT * FROM decisions WHERE term = ? ORDER BY rowid", term)
        return {row["key"]: _decision(row) for row in rows}

    def by_term(self) -> dict[str, dict[str, Decision]]:
        """Every decision, by term and then by equivalent key."""
        found: dict[str, dict[str, Decision]] = {}
        for row in self._store.rows("SELECT * FROM decisions ORDER BY rowid"):
            found.setdefault(row["term"], {})[row["key"]] = _decision(row)
        return found

    def pairs(self, status: Status) -> tuple[Pair, ...]:
        rows = self._store.rows("SELECT * FROM decisions WHERE status = ? ORDER BY rowid", status)
        return tuple((row["term"], row["equivalent"]) for row in rows)

    def _put(self, step: Step, term: str, equivalent: str, status: Status) -> None:
        term, equivalent = " ".join(term.split()), " ".join(equivalent.split())
        if not term or not equivalent:
            raise ProjectError("A decision needs both a term and an equivalent.")
        old = step.get("decisions", term, equivalent_key(equivalent))
        if not old or (old["equivalent"], old["status"]) != (equivalent, status):
            put_decision(step, Decision(term, equivalent, status, self._history.author, now()))


def put_decision(step: Step, decision: Decision) -> None:
    key = equivalent_key(decision.equivalent)
    if decision.status is Status.UNDECIDED:
        step.delete("decisions", decision.term, key)
        return
    pair = {"term": decision.term, "key": key, "equivalent": decision.equivalent}
    signature = {"author": decision.author, "time": decision.time}
    step.put("decisions", {**pair, "status": decision.status, **signature})


def _decision(row: Row) -> Decision:
    return Decision(
        row["term"], row["equivalent"], Status(row["status"]), row["author"], row["time"]
    )
