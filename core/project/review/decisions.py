"""People's verdicts on pairs, keyed by text so that no re-run can touch them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import chain, groupby
from operator import itemgetter
from typing import NamedTuple

from duiyi.core.errors import ProjectError
from duiyi.core.languages import (
    equivalent_key,
    language_prefix,
    likeliest_language,
    prefix_of,
    profile,
    same_script,
    script_language,
    stored_key,
)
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
    """Spellings of an equivalent that share a `stored_key`, and so a language, share one decision.

    The exception is a spelling whose decision stands apart. It does so when it was parted, or was
    given another verdict than its group has, so that no decision overwrites another spelling's.
    Where no language is given, a verdict holds in each that has the spelling as a candidate.
    """

    def __init__(self, store: Store, history: History) -> None:
        self._store = store
        self._history = history

    def decide(
        self, term: str, equivalent: str, status: Status, language: Language | None = None
    ) -> None:
        """Record a verdict, on a candidate or on any other text. Undecided clears it."""
        self.decide_all([(term, equivalent, language)], status)

    def decide_all(
        self, pairs: Sequence[Pair | tuple[str, str, Language | None]], status: Status
    ) -> None:
        """Record one verdict on many pairs, as one step to undo. A language may follow each."""
        subject = " → ".join(pairs[0][:2]) + "…" * (len(pairs) > 1) if pairs else ""
        with self._history.step(_ACTIONS[status], subject) as step:
            for term, its_pairs in groupby(pairs, itemgetter(0)):
                spelt = ((one[1], one[2] if len(one) == 3 else None) for one in its_pairs)
                self._put(step, term, spelt, status)

    def restate(
        self, term: str, equivalent: str, status: Status, language: Language | None = None
    ) -> Decision | None:
        """Like `decide`, but this also respells or clears the decision that holds for a spelling.

        Gives that decision as it was if it is under another spelling, for the person to be told.
        """
        term, equivalent, others = _tidy(term), _tidy(equivalent), []
        with self._history.step(_ACTIONS[status], f"{term} → {equivalent}") as step:
            for key, own in self._identities(term, equivalent, language):
                old, text = self.of_term(term).get(key), equivalent
                other = old if old and old.equivalent != equivalent else None
                if other and status is Status.UNDECIDED:
                    text = other.equivalent
                respelling = other is not None and other.status is status
                self._put(step, term, [(text, own)], status, respelling=respelling)
                others.append(other)
        return others[0]

    def holding(
        self, term: str, equivalent: str, language: Language | None = None
    ) -> Decision | None:
        """The decision that holds for a spelling: its own, or its group's."""
        return self.of_term(term).get(self.key(term, equivalent, language))

    def mend(self, term: str, wrong: str, right: str, language: Language | None = None) -> None:
        """Accept `right` and reject `wrong`, unless the two are only spellings of each other."""
        new = language and likeliest_language(right, [language])
        with self._history.step(Action.MEND, f"{term} → {right}") as step:
            respelt = self.key(term, wrong, language) == self.key(term, right, new)
            if not respelt:
                self._put(step, term, [(wrong, language)], Status.REJECTED)
            self._put(step, term, [(right, new)], Status.ACCEPTED, respelling=respelt)

    def part(
        self, term: str, spellings: Mapping[str, Status], language: Language | None = None
    ) -> None:
        """Give spellings verdicts of their own, as one step. Undecided joins one to its group."""
        if spellings:
            first, status = next(iter(spellings.items()))
            subject = f"{term} → {first}" + "…" * (len(spellings) > 1)
            with self._history.step(_ACTIONS[status], subject) as step:
                for spelling, status in spellings.items():
                    self._put(step, term, [(spelling, language)], status, parting=True)

    def accept_if_open(
        self, step: Step, term: str, equivalent: str, language: Language | None = None
    ) -> None:
        """As part of another step, unless there is a decision that holds for it."""
        if not self.holding(term, equivalent, language):
            self._put(step, term, [(equivalent, language)], Status.ACCEPTED)

    def key(self, term: str, equivalent: str, language: Language | None = None) -> str:
        """The key of the candidate and the decision that a spelling belongs to."""
        return self._identities(_tidy(term), _tidy(equivalent), language)[0][0]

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
        spellings: Iterable[tuple[str, Language | None]],
        status: Status,
        *,
        parting: bool = False,
        respelling: bool = False,
    ) -> None:
        term, signature = _tidy(term), (self._history.author, now())
        decided, candidate_keys = self.of_term(term), self._candidate_keys(term)
        for text, given in spellings:
            equivalent = _tidy(text)
            if not term or not equivalent:
                raise ProjectError("A decision needs both a term and an equivalent.")
            for key, language in self._identify(equivalent, given, decided, candidate_keys):
                old, own = decided.get(key), _apart_key(equivalent, key)
                if old and old.equivalent == equivalent:
                    if old.status is status:
                        continue
                elif respelling:
                    if old and old.apart:
                        step.delete("decisions", term, key)
                        key = own
                elif status is Status.UNDECIDED or (old and old.status is status and not parting):
                    continue
                elif old or parting:
                    key = own
                decided[key] = Decision(term, equivalent, status, *signature, language, key == own)
                put_decision(step, key, decided[key])

    def _candidate_keys(self, term: str) -> dict[str, Language]:
        packed = self._store.column("SELECT equivalents FROM candidates WHERE term = ?", term)
        return {key: Language(code) for one in packed for key, code in decode_languages(one)}

    def _identities(
        self, term: str, text: str, language: Language | None
    ) -> list[tuple[str, Language]]:
        return self._identify(text, language, self.of_term(term), self._candidate_keys(term))

    def _identify(
        self,
        text: str,
        given: Language | None,
        decided: Mapping[str, Decision],
        candidate_keys: Mapping[str, Language],
    ) -> list[tuple[str, Language]]:
        """Its key and language, in each language that has it as a decision or a candidate."""
        spelt = {one.language: key for key, one in decided.items() if one.equivalent == text}

        def identity(language: Language) -> tuple[str, Language]:
            key = spelt.get(language) or decided_key(decided, text, stored_key(text, language))
            return key, decided[key].language if key in decided else language

        if given:
            return [identity(given)]
        known = dict.fromkeys((*(x.language for x in decided.values()), *candidate_keys.values()))
        found = [
            (key, language)
            for key, language in dict(map(identity, (*spelt, *known))).items()
            if key in decided or candidate_keys.get(stored_key(text, language)) is language
        ]
        return found or [identity(self.language_of(text))]

    def language_of(self, text: str) -> Language:
        """That of a translation which has these words, or else the likeliest."""
        query = "SELECT language FROM translations {} GROUP BY language ORDER BY min(position)"
        usual, held = script_language(text), self._store.column(query.format(""))
        if all(code == usual or not same_script(Language(code), usual) for code in held):
            return usual
        having = self._store.column(query.format("WHERE instr(text, ?)"), text)
        return likeliest_language(text, list(map(Language, having or [*held, usual])))


def decided_key(decided: Mapping[str, Decision], text: str, own_key: str) -> str:
    """The key of the decision, among a term's, that holds for a spelling; or else its own key."""
    if (apart := _apart_key(text, own_key)) in decided:
        return apart
    prefix = prefix_of(own_key)
    group = decided[own_key].equivalent if own_key in decided else ""
    for key, one in decided.items():
        parted = one.apart and text != group and prefix_of(key) == prefix
        if parted and _is_written_as(one, text, group):
            return key
    if own_key in decided:
        return own_key
    # English and Chinese have no prefix, and a decision in either is matched by its own rules.
    for language in dict.fromkeys(one.language for one in decided.values()):
        key = stored_key(text, language) if language_prefix(language) == prefix else ""
        if key in decided and decided[key].language is language:
            return key
    return own_key


def sense_key(decided: Mapping[str, Decision], text: str) -> str:
    """A sense names its equivalents by their words, which hold in every language that has them."""
    spelt = (key for key, one in decided.items() if one.equivalent == text)
    languages = dict.fromkeys(one.language for one in decided.values())
    keys = (decided_key(decided, text, stored_key(text, each)) for each in languages)
    key = next(filter(decided.__contains__, chain(spelt, keys)), None)
    return key.removeprefix(prefix_of(key)) if key else equivalent_key(text)


def spelling_key(decided: Mapping[str, Decision], written: str, group: str) -> str:
    """The key that words in a text count under: that of their `group`, unless they were parted."""
    if group in decided and decided[group].apart:
        group = stored_key(decided[group].equivalent, decided[group].language)
    return decided_key(decided, written, group)


def _is_written_as(parted: Decision, text: str, group: str) -> bool:
    """Whether `text` is that spelling without its article, or with a capital that parts nothing."""
    spelling = parted.equivalent
    # Rejected alone, "le roi" was wrong for its article.
    idle = group or parted.status is not Status.REJECTED
    if idle and profile(parted.language).starts_with_article(spelling):
        spelling = spelling.partition(" ")[2]
    return text == spelling or (text.lower() == spelling and group.lower() not in ("", spelling))


def key_among(decided: Mapping[str, Decision], decision: Decision) -> str:
    """The key that a decision from elsewhere takes among a term's."""
    text = decision.equivalent
    own_key = stored_key(text, decision.language)
    if decision.apart:
        same = (key for key, one in decided.items() if one.equivalent == text)
        alike = (key for key in same if prefix_of(key) == prefix_of(own_key))
        return next(alike, _apart_key(text, own_key))
    return decided_key(decided, text, own_key)


def put_decision(step: Step, key: str, decision: Decision) -> None:
    if decision.status is Status.UNDECIDED:
        step.delete("decisions", decision.term, key)
        return
    pair = {"term": decision.term, "key": key, "equivalent": decision.equivalent}
    verdict = {"language": decision.language, "status": decision.status}
    step.put("decisions", pair | verdict | {"author": decision.author, "time": decision.time})


class Move(NamedTuple):
    """A decision's spelling in its new language, and in its old one if it also stays there."""

    key: str
    text: str
    staying: str = ""


def move_decisions(
    step: Step, decided: Mapping[str, Decision], moves: Iterable[Move], language: Language
) -> None:
    """Put some of a term's decisions into a language.

    Where two keys become one, as of empire and l'empire, the second decision stands apart.
    One that the language already has another verdict on stays where it is.
    """
    after = dict(decided)

    def precedence(move: Move) -> tuple[bool, bool, int]:
        old = decided[move.key]
        return old.apart, old.status is not Status.ACCEPTED, len(old.equivalent)

    for key, text, staying in sorted(moves, key=precedence):
        old, new_key = decided[key], stored_key(text, language)
        if prefix_of(new_key) == prefix_of(key) and (staying or new_key == key or old.apart):
            put_decision(step, key, old if staying else replace(old, language=language))
            continue
        # A rejection of l'empire is none of empire.
        article = old.status is Status.REJECTED and profile(language).starts_with_article(text)
        taken = new_key in after and after[new_key].equivalent != text
        if apart := old.apart or taken or (article and new_key not in after):
            new_key = _apart_key(text, new_key)
        new = replace(old, equivalent=text, language=language, apart=apart)
        put_decision(step, new_key, after.setdefault(new_key, new))
        if staying:
            put_decision(step, key, replace(old, equivalent=staying))
        elif after[new_key].status is old.status:
            step.delete("decisions", old.term, key)
            del after[key]


def _apart_key(text: str, key: str) -> str:
    """That of a spelling which stands apart from the group with this key."""
    return prefix_of(key) + _APART + text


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
        apart=row["key"] == _apart_key(row["equivalent"], row["key"]),
    )
