"""A term's candidates as a reviewer sees them: one for each equivalent, with its decision."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import chain, repeat
from operator import attrgetter

from duiyi.core.model import Decision, Entry, Language, Reason, Romanisation, Snippet, Status
from duiyi.core.project.review.candidate_codec import (
    Origin,
    Run,
    Stored,
    decode_equivalents,
    decode_evidence,
)
from duiyi.core.project.review.decisions import Decisions, decided_key
from duiyi.core.project.review.publishing import publish
from duiyi.core.project.storage import Row, Settings, Store, edits
from duiyi.core.project.texts import Occurrence, follow

_MINED_PREFIX = "mined:"


@dataclass(frozen=True, slots=True)
class Candidate:
    """An equivalent across translations. `usage` pairs translators with counts, most first.

    `score` and `level` are the best in any translation. An `added` one is a person's, with none.
    """

    key: str
    text: str
    language: Language
    decision: Decision | None = None
    added: bool = False
    score: float = 0.0
    count: int = 0
    proposed: bool = False
    level: int = 0
    usage: tuple[tuple[str, int], ...] = ()
    methods: tuple[str, ...] = ()
    reasons: tuple[Reason, ...] = ()
    variants: tuple[str, ...] = ()
    contexts: tuple[str, ...] = ()
    snippets: tuple[Snippet, ...] = ()
    romanisation: Romanisation | None = None
    name_key: str = ""

    @property
    def status(self) -> Status:
        return self.decision.status if self.decision else Status.UNDECIDED


def selection(settings: Settings, method: str | None) -> tuple[str, str]:
    """An SQL condition on `terms` and its parameter, for the candidates that `method` stands for.

    None stands for the method last used, together with all that was mined.
    """
    if method is None:
        return "(origin != 'extracted' OR method = ?)", settings.analysis().method
    return "(origin = 'added' OR method = ?)", method


class Candidates:
    def __init__(self, store: Store, decisions: Decisions, settings: Settings) -> None:
        self._store = store
        self._decisions = decisions
        self._settings = settings

    def methods(self) -> list[str]:
        """The methods that have candidates here. The names of the miners begin with `mined:`."""
        return self._store.column(
            "SELECT DISTINCT method FROM terms WHERE origin != 'added' ORDER BY origin, method"
        )

    def of_term(self, term: str, method: str | None = None) -> list[Candidate]:
        """The proposed first, each best first; then decided equivalents that no method found."""
        groups: dict[str, list[tuple[Row, Stored]]] = {}
        decisions = self._decisions.of_term(term)
        for row, _, stored in self._equivalents(term, method, "equivalents", decisions):
            groups.setdefault(stored.key, []).append((row, stored))
        found = [_grouped(group, decisions.get(key)) for key, group in groups.items()]
        found += [
            Candidate(key, decision.equivalent, decision.language, decision, added=True)
            for key, decision in decisions.items()
            if key not in groups
        ]
        found = [one for one in found if one.decision or not one.added]
        return sorted(found, key=lambda one: (one.added, not one.proposed, -one.score, -one.count))

    def occurrences(
        self,
        term: str,
        key: str | None = None,
        method: str | None = None,
        *,
        chapter: int | None = None,
        limit: int | None = None,
    ) -> list[Occurrence]:
        """Where the term is rendered by the equivalent with `key`, in reading order.

        With no key: by any that is accepted, or is proposed and not rejected. `limit` keeps the
        first so many of each equivalent in each translation.
        """
        decisions = self._decisions.of_term(term)
        found: list[Occurrence] = []
        for row, place, stored in self._equivalents(
            term, method, "equivalents, evidence", decisions
        ):
            if not (stored.key == key if key else _is_believed(stored, decisions)):
                continue
            if "table" not in row:
                row["table"] = decode_evidence(row["evidence"])
                row["splices"] = edits.splices_since(self._store, row["edition"])
            table = row["table"][row["table"][:, 0] == place]
            if chapter is not None:
                table = table[table[:, 1] == chapter]
            name = stored.equivalent.translation
            found += follow(_occurrences(table[:limit].T.tolist(), name), row["splices"])
        return sorted(found, key=attrgetter("chapter", "source", "translation"))

    def add_mined(self, entries: Sequence[Entry], method: str, language: Language) -> None:
        """Queue equivalents in `language` from outside the texts, replacing the method's last."""
        name = f"{_MINED_PREFIX}{method.removeprefix(_MINED_PREFIX)}:{language}"
        found = [entry for entry in entries if entry.equivalents]
        publish(self._store, found, Run(name, Origin.MINED, {"": language}))

    def _equivalents(
        self, term: str, method: str | None, columns: str, decisions: Mapping[str, Decision]
    ) -> Iterator[tuple[Row, int, Stored]]:
        """Each under the key of its decision, if it has one."""
        condition, parameter = selection(self._settings, method)
        rows = self._store.rows(
            f"SELECT method, origin, edition, {columns} FROM terms JOIN candidates"
            f" USING (term, method) WHERE term = ? AND {condition} ORDER BY origin = 'added'",
            term,
            parameter,
        )
        extracted = set()
        for row in rows:
            for place, own in enumerate(decode_equivalents(row["equivalents"])):
                key = decided_key(decisions, own.equivalent.text, own.key)
                stored = own if key == own.key else replace(own, key=key)
                if row["origin"] == Origin.EXTRACTED:
                    extracted.add(stored.key)
                if row["origin"] != Origin.ADDED or stored.key not in extracted:
                    yield row, place, stored


def _is_believed(stored: Stored, decisions: Mapping[str, Decision]) -> bool:
    status = decisions[stored.key].status if stored.key in decisions else Status.UNDECIDED
    return status is Status.ACCEPTED or (stored.equivalent.proposed and status != Status.REJECTED)


def _occurrences(columns: Sequence[Sequence[int]], translation: str) -> Iterator[Occurrence]:
    _, chapters, source_starts, source_ends, target_starts, target_ends, nested = columns
    sources = zip(source_starts, source_ends, strict=True)
    targets = zip(target_starts, target_ends, strict=True)
    return map(Occurrence, chapters, repeat(translation), sources, targets, map(bool, nested))


def _grouped(group: Sequence[tuple[Row, Stored]], decision: Decision | None) -> Candidate:
    members = sorted((stored.equivalent for _, stored in group), key=lambda one: -one.count)
    usage: Counter[str] = Counter()
    for member in members:
        if member.translation:
            usage[member.translation] += member.count
    text = decision.equivalent if decision else members[0].text
    spellings = chain.from_iterable((member.text, *member.variants) for member in members)
    methods = [row["method"] for row, _ in group if row["origin"] != Origin.ADDED]
    named = next((member for member in members if member.name_key), members[0])
    return Candidate(
        group[0][1].key,
        text,
        group[0][1].language,
        decision,
        added=not methods,
        score=max(member.score for member in members),
        count=usage.total() or members[0].count,
        proposed=any(member.proposed for member in members),
        level=max(member.level for member in members),
        usage=tuple(usage.most_common()),
        methods=tuple(dict.fromkeys(methods)),
        reasons=tuple(dict.fromkeys(chain.from_iterable(one.reasons for one in members))),
        variants=tuple(spelling for spelling in dict.fromkeys(spellings) if spelling != text),
        contexts=tuple(dict.fromkeys(chain.from_iterable(one.contexts for one in members))),
        snippets=tuple(dict.fromkeys(chain.from_iterable(one.snippets for one in members))),
        romanisation=named.romanisation,
        name_key=named.name_key,
    )
