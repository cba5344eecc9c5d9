"""People's verdicts on pairs, keyed by text so that no re-run can touch them."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby
from operator import itemgetter

from duiyi.core.errors import ProjectError
from duiyi.core.languages import detect_language, equivalent_key, profile
from duiyi.core.model import Decision, Language, Pair, Status
from duiyi.core.project.review.candidate_codec import decode_languages
from duiyi.core.project.storage import Action, History, Row, Step, Store, now

# Before a spelling, this makes the key of a decision that stands apart. Projects store it.
_APART = "="
_ACTIONS = {
    Status.ACCEPTED: Action.ACCEPT,
    Status.REJECTED: Action.REJECT,
    Status.FLAGGED: Action.FLAG,
    Status.UNDECIDED: Action.CLEAR,
}


class Decisions:
    """Spellings of an equivalent that share an `equivalent_key` share one decision.

    The exception is a spelling whose decision stands apart. It does so when it was parted, or was
    given another verdict than its group has, so that no decision overwrites another spelling's.
    """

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
            for term, its_pairs in groupby(pairs, itemgetter(0)):
                self._put(step, term, (equivalent for _, equivalent in its_pairs), status)

    def restate(self, term: str, equivalent: str, status: Status) -> Decision | None:
        """Like `decide`, but this also respells or clears the decision that holds for a spelling.

        Gives that decision as it was if it is under another spelling, for the person to be told.
        """
        term, equivalent = _tidy(term), _tidy(equivalent)
        with self._history.step(_ACTIONS[status], f"{term} → {equivalent}") as step:
            old = self.holding(term, equivalent)
            other = old if old and old.equivalent != equivalent else None
            if other and status is Status.UNDECIDED:
                equivalent = other.equivalent
            respelling = other is not None and other.status is status
            self._put(step, term, [equivalent], status, respelling=respelling)
        return other

    def holding(self, term: str, equivalent: str) -> Decision | None:
        """The decision that holds for a spelling: its own, or its group's."""
        return self.of_term(term).get(self.key(term, equivalent))

    def mend(self, term: str, wrong: str, right: str) -> None:
        """Accept `right` and reject `wrong`, unless the two are only spellings of each other."""
        with self._history.step(Action.MEND, f"{term} → {right}") as step:
            respelt = self.key(term, wrong) == self.key(term, right)
            if not respelt:
                self._put(step, term, [wrong], Status.REJECTED)
            self._put(step, term, [right], Status.ACCEPTED, respelling=respelt)

    def part(self, term: str, spellings: Mapping[str, Status]) -> None:
        """Give spellings verdicts of their own, as one step. Undecided joins one to its group."""
        if spellings:
            first, status = next(iter(spellings.items()))
            subject = f"{term} → {first}" + "…" * (len(spellings) > 1)
            with self._history.step(_ACTIONS[status], subject) as step:
                for spelling, status in spellings.items():
                    self._put(step, term, [spelling], status, parting=True)

    def accept_if_open(self, step: Step, term: str, equivalent: str) -> None:
        """As part of another step, unless there is a decision that holds for it."""
        if not self.holding(term, equivalent):
            self._put(step, term, [equivalent], Status.ACCEPTED)

    def key(self, term: str, equivalent: str) -> str:
        """The key of the candidate and the decision that a spelling belongs to."""
        term = _tidy(term)
        return _identify(_tidy(equivalent), self.of_term(term), self._candidate_keys(term))[0]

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

    def _put(
        self,
        step: Step,
        term: str,
        equivalents: Iterable[str],
        status: Status,
        *,
        parting: bool = False,
        respelling: bool = False,
    ) -> None:
        term, signature = _tidy(term), (self._history.author, now())
        decided, candidate_keys = self.of_term(term), self._candidate_keys(term)
        for equivalent in map(_tidy, equivalents):
            if not term or not equivalent:
                raise ProjectError("A decision needs both a term and an equivalent.")
            key, language = _identify(equivalent, decided, candidate_keys)
            old = decided.get(key)
            if old and old.equivalent == equivalent:
                if old.status is status:
                    continue
            elif respelling:
                if old and old.apart:
                    step.delete("decisions", term, key)
                    key = _APART + equivalent
            elif status is Status.UNDECIDED or (old and old.status is status and not parting):
                continue
            elif old or parting:
                key = _APART + equivalent
            apart = key == _APART + equivalent
            decided[key] = Decision(term, equivalent, status, *signature, language, apart)
            put_decision(step, key, decided[key])

    def _candidate_keys(self, term: str) -> dict[Language, set[str]]:
        keys: dict[str, set[str]] = {}
        for packed in self._store.column("SELECT equivalents FROM candidates WHERE term = ?", term):
            for key, language in decode_languages(packed):
                keys.setdefault(language, set()).add(key)
        return {Language(language): its_keys for language, its_keys in keys.items()}


def decided_key(decided: Mapping[str, Decision], text: str, own_key: str = "") -> str:
    """The key of the decision, among a term's, that holds for a spelling; or else its own key.

    A decision is matched in its own language, so it outlasts the relabelling of a translation.
    """
    if _APART + text in decided:
        return _APART + text
    own_key = own_key or equivalent_key(text)
    group = decided[own_key].equivalent if own_key in decided else ""
    for key, one in decided.items():
        if one.apart and text != group and _is_written_as(one, text, group):
            return key
    if own_key in decided or not decided:
        return own_key
    for language in dict.fromkeys(one.language for one in decided.values()):
        key = equivalent_key(text, language)
        if key in decided and decided[key].language is language:
            return key
    return own_key


def spelling_key(decided: Mapping[str, Decision], written: str, group: str) -> str:
    """The key that words in a text count under: that of their `group`, unless they were parted."""
    if group.startswith(_APART) and group in decided:
        group = equivalent_key(decided[group].equivalent, decided[group].language)
    return decided_key(decided, written, group)


def _is_written_as(parted: Decision, text: str, group: str) -> bool:
    """Whether `text` is that spelling without its article, or with a capital that parts nothing."""
    spelling = parted.equivalent
    if profile(parted.language).starts_with_article(spelling):
        spelling = spelling.partition(" ")[2]
    return text == spelling or (text.lower() == spelling and group.lower() not in ("", spelling))


def key_among(decided: Mapping[str, Decision], decision: Decision) -> str:
    """The key that a decision from elsewhere takes among a term's."""
    if decision.apart:
        same = (key for key, one in decided.items() if one.equivalent == decision.equivalent)
        return next(same, _APART + decision.equivalent)
    own_key = equivalent_key(decision.equivalent, decision.language)
    return decided_key(decided, decision.equivalent, own_key)


def put_decision(step: Step, key: str, decision: Decision) -> None:
    if decision.status is Status.UNDECIDED:
        step.delete("decisions", decision.term, key)
        return
    pair = {"term": decision.term, "key": key, "equivalent": decision.equivalent}
    verdict = {"language": decision.language, "status": decision.status}
    step.put("decisions", pair | verdict | {"author": decision.author, "time": decision.time})


def _identify(
    text: str, decided: Mapping[str, Decision], candidate_keys: Mapping[Language, set[str]]
) -> tuple[str, Language]:
    """Its key and language: those of its decision, or of its candidate, or else as detected."""
    for key, decision in decided.items():
        if decision.equivalent == text:
            return key, decision.language
    # Detection alone would take 将軍 from a Japanese translation for Chinese.
    found = [one for one, keys in candidate_keys.items() if equivalent_key(text, one) in keys]
    language = found[0] if len(found) == 1 else detect_language(text)
    if found and language not in found:
        language = min(found)
    key = decided_key(decided, text, equivalent_key(text, language))
    return key, decided[key].language if key in decided else language


def _tidy(text: str) -> str:
    return " ".join(text.split())


def _decision(row: Row) -> Decision:
    return Decision(
        row["term"],
        row["equivalent"],
        Status(row["status"]),
        row["author"],
        row["time"],
        Language(row["language"]),
        apart=row["key"] == _APART + row["equivalent"],
    )
