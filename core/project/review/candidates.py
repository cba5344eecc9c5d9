"""A term's candidates as a reviewer sees them: one for each equivalent, with its decision."""

from collections import Counter
from collections.abc import Container, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from typing import NamedTuple

from duiyi.core.languages import prefix_of, profile, stored_key
from duiyi.core.model import Decision, Language, Reason, Romanisation, Snippet, Status
from duiyi.core.project.review.candidate_codec import Stored, decode_equivalents, repeats
from duiyi.core.project.review.decisions import Decisions, spelling_key
from duiyi.core.project.review.tally import Tallies, Tally
from duiyi.core.project.storage import Row, Settings, Store
from duiyi.core.project.texts import Occurrence


@dataclass(frozen=True, slots=True)
class Candidate:
    """An equivalent across translations. `usage` pairs translators with counts, most first.

    `score` and `level` are the best in any translation. An `added` one is a person's, with none.
    An `unchanged` one is the term itself, as a translation in characters keeps it.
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
    unchanged: bool = False

    @property
    def pending(self) -> bool:
        return self.proposed and not self.decision and not self.unchanged

    @property
    def status(self) -> Status:
        return self.decision.status if self.decision else Status.UNDECIDED

    @property
    def family(self) -> str:
        """What it shares with its inflections: die and died. A name has none."""
        if self.name_key:
            return self.key
        return prefix_of(self.key) + profile(self.language).inflection_key(self.text)

    @property
    def believed(self) -> bool:
        status = self.status
        return status is Status.ACCEPTED or (self.proposed and status is not Status.REJECTED)


class Spelling(NamedTuple):
    """`status` is its own verdict if it was parted from its group, and otherwise undecided."""

    text: str
    occurrences: int
    status: Status


def selection(settings: Settings, method: str | None) -> tuple[str, str]:
    """An SQL condition on `terms` and its parameter, for the candidates that `method` stands for.

    None stands for the method last used, together with all that was mined.
    """
    if method is None:
        return "(origin != 'extracted' OR method = ?)", settings.analysis().method
    return "(origin = 'added' OR method = ?)", method


class Candidates:
    def __init__(
        self, store: Store, decisions: Decisions, tallies: Tallies, settings: Settings
    ) -> None:
        self._tallies = tallies
        self._store = store
        self._decisions = decisions
        self._settings = settings

    def methods(self) -> list[str]:
        """The methods that have candidates here. The names of the miners begin with `mined:`."""
        return self._store.column(
            "SELECT DISTINCT method FROM terms WHERE origin != 'added' ORDER BY origin, method"
        )

    def of_term(self, term: str, method: str | None = None) -> list[Candidate]:
        """The proposed first, each best first; then people's own. The counts are the tally's."""
        with self._store.snapshot():
            found, tally = self.uncounted(term, method), self._tallies.of_term(term, method)
        listed = {one.key for one in found}
        # Words that a person chose for one occurrence await a decision like any proposal.
        found += [
            Candidate(key, tally.spellings(key)[0][0], language, added=True, proposed=True)
            for key, language in tally.languages.items()
            if key not in listed
        ]
        return [_counted(one, tally) for one in found]

    def uncounted(self, term: str, method: str | None = None) -> list[Candidate]:
        """The same list at once, for deciding. Its figures are the method's, and not to publish."""
        decisions = self._decisions.of_term(term)
        condition, parameter = selection(self._settings, method)
        groups: dict[str, list[tuple[Row, Stored]]] = {}
        for row in self._store.rows(
            "SELECT term, method, origin, equivalents FROM terms JOIN candidates"
            f" USING (term, method) WHERE term = ? AND {condition} AND origin != 'added'",
            term,
            parameter,
        ):
            for stored in decode_equivalents(row["equivalents"]):
                one = stored.equivalent
                spelt: dict[str, list[str]] = {}
                for text in (one.text, *one.variants):
                    spelt.setdefault(spelling_key(decisions, text, stored.key), []).append(text)
                for key, (text, *variants) in spelt.items():
                    own = replace(one, text=text, variants=tuple(variants)) if one.variants else one
                    groups.setdefault(key, []).append((row, Stored(key, stored.language, own)))
        found = [_grouped(group, decisions.get(key)) for key, group in groups.items()]
        found += [
            Candidate(key, decision.equivalent, decision.language, decision, added=True)
            for key, decision in decisions.items()
            if key not in groups
        ]
        return sorted(found, key=lambda one: (one.added, not one.proposed, -one.score, -one.count))

    def occurrences(
        self,
        term: str,
        key: str | None = None,
        method: str | None = None,
        *,
        chapters: Container[int] | None = None,
        limit: int | None = None,
    ) -> list[Occurrence]:
        """The occurrences that the tally gives to the equivalent with `key`, in reading order.

        With no key: to any that is accepted, or is proposed and not rejected, or that a person
        chose there. `limit` keeps the first so many of each equivalent in each translation.
        """
        tally = self._tallies.of_term(term, method, chapters)
        if key and limit is None:
            return tally.occurrences(key)
        keys = {key} if key else {one.key for one in self.uncounted(term, method) if one.believed}
        seen: Counter[tuple[str, str]] = Counter()
        found = []
        for one in tally.outcomes:
            if one.key in keys or (not key and one.key and one.ruling):
                seen[one.key, one.occurrence.translation] += 1
                if limit is None or seen[one.key, one.occurrence.translation] <= limit:
                    found.append(one.occurrence)
        return found

    def spellings(self, term: str, candidate: Candidate) -> list[Spelling]:
        """Those grouped with the candidate or parted from it, the group's own first."""
        key = stored_key(candidate.text, candidate.language)
        tally, found = self._tallies.of_term(term), []
        group = [
            one
            for one in self.of_term(term)
            if one.key == candidate.key or stored_key(one.text, one.language) == key
        ]
        for one in sorted(group, key=lambda one: bool(one.decision and one.decision.apart)):
            counts = dict(tally.spellings(one.key))
            if one.decision and one.decision.apart:
                found.append(Spelling(one.text, sum(counts.values()), one.status))
            else:
                texts = dict.fromkeys((one.text, *counts, *one.variants))
                found += [Spelling(text, counts.get(text, 0), Status.UNDECIDED) for text in texts]
        return found


def _counted(candidate: Candidate, tally: Tally) -> Candidate:
    usage = tally.usage(candidate.key)
    # What was only mined is counted in pages or corpora, and has no occurrence here.
    if not usage and not candidate.usage:
        return candidate
    return replace(candidate, usage=usage, count=sum(count for _, count in usage))


def _grouped(group: Sequence[tuple[Row, Stored]], decision: Decision | None) -> Candidate:
    members = sorted((stored.equivalent for _, stored in group), key=lambda one: -one.count)
    usage: Counter[str] = Counter()
    for member in members:
        if member.translation:
            usage[member.translation] += member.count
    text = decision.equivalent if decision else members[0].text
    spellings = chain.from_iterable((member.text, *member.variants) for member in members)
    methods = [row["method"] for row, _ in group]
    named = next((member for member in members if member.name_key), members[0])
    return Candidate(
        group[0][1].key,
        text,
        group[0][1].language,
        decision,
        score=max(member.score for member in members),
        count=usage.total() if usage else members[0].count,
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
        unchanged=any(repeats(row["term"], row["origin"], text) for row, _ in group),
    )
