"""The review queue: a line for each term, with all that it can be filtered and sorted by."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from duiyi.core.languages import equivalent_key, prefix_of
from duiyi.core.model import Decision, Entry, Kind, Language, Status, Term
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.review.candidate_codec import (
    Origin,
    Run,
    brief_of,
    decode_equivalents,
    encode,
)
from duiyi.core.project.review.candidates import Candidate, Candidates, selection
from duiyi.core.project.review.decisions import Decisions, decided_key
from duiyi.core.project.review.lexicon import Lexicon, TermNote, subject_of
from duiyi.core.project.review.tally import Tallies
from duiyi.core.project.storage import Action, History, Row, Settings, Store, proposed_spellings

_ORDER = "origin = 'added', origin, method, rank"


@dataclass(frozen=True, slots=True)
class TermSummary:
    """`best` is an accepted equivalent, or else the top candidate; `score` is the top one's.

    `pending` counts proposed equivalents without a decision. The term itself is not among them:
    where that is proposed and undecided the term is `unchanged`. `stale` means that the text has
    changed since they were found, and `disagree` that translators into one language choose
    differently, romanisation aside. A term that is not `extracted` was mined, or awaits analysis.
    `keys` are those of the proposed and the decided equivalents.

    `fresh` counts the undecided proposals that keep no term open, and so are not `pending`: those
    that an analysis found after it was done, and all those of one that a person has `finished`.
    Places ruled not this term are `excluded`, and are in neither `frequency` nor `nested`.
    """

    text: str
    kind: Kind
    frequency: int
    nested: int
    best: str
    score: float
    level: int
    accepted: int
    rejected: int
    flagged: int
    pending: int
    translators: tuple[str, ...]
    chapters: tuple[int, ...]
    methods: tuple[str, ...]
    listed: bool
    extracted: bool
    stale: bool
    disagree: bool
    keys: tuple[str, ...] = ()
    fresh: int = 0
    finished: bool = False
    dismissed: bool = False
    excluded: int = 0
    unchanged: bool = False

    @property
    def only_itself(self) -> bool:
        """It is kept unchanged, and whatever else was proposed has been rejected."""
        return self.unchanged and not (self.pending or self.fresh or self.accepted or self.flagged)

    @property
    def absent(self) -> bool:
        return self.extracted and self.frequency + self.nested + self.excluded == 0

    @property
    def done(self) -> bool:
        begun = self.finished or self.accepted + self.rejected > 0
        return begun and not self.pending and not self.flagged

    @property
    def lingering(self) -> bool:
        """An absent term that was taken off the list stays in the project until an analysis."""
        decided = self.accepted + self.rejected + self.flagged
        return self.absent and not (self.listed or self.best or decided or self.dismissed)


class Queue:
    """`method` is as for the candidates: None is the method last used and all that was mined.

    Dismissed terms have a line only where `dismissed` asks for them too.
    """

    def __init__(
        self,
        store: Store,
        history: History,
        candidates: Candidates,
        decisions: Decisions,
        tallies: Tallies,
        lexicon: Lexicon,
        settings: Settings,
    ) -> None:
        self._store = store
        self._history = history
        self._candidates = candidates
        self._decisions = decisions
        self._tallies = tallies
        self._lexicon = lexicon
        self._settings = settings

    def summaries(self, method: str | None = None, *, dismissed: bool = False) -> list[TermSummary]:
        """The last analysis's terms in its order, then mined ones, then any others worked on."""
        rows: dict[str, list[Row]] = {}
        with self._store.snapshot():
            decisions, notes = self._decisions.by_term(), self._lexicon.notes()
            for row in _reordered(self._rows(method, "1"), notes):
                rows.setdefault(row["term"], []).append(row)
        terms = [
            term
            for term, found in rows.items()
            if _is_queued(found, worked_on=term in notes or term in decisions)
        ]
        if method is None:
            terms = list(dict.fromkeys((*terms, *notes, *decisions)))
        ruled = self._tallies.ruled_terms()
        found = (
            _summary(rows.get(term, ()), decisions.get(term, {}), notes.get(term) or TermNote(term))
            for term in terms
            if dismissed or term not in notes or not notes[term].dismissed
        )
        return [self._less_excluded(one) if one.text in ruled else one for one in found]

    def summary(
        self, term: str, method: str | None = None, *, dismissed: bool = False
    ) -> TermSummary | None:
        """The term's line of `summaries`, or None if it has none."""
        rows = self._rows(method, "term = ?", term)
        decisions, note = self._decisions.of_term(term), self._lexicon.note(term)
        if note.dismissed and not dismissed:
            return None
        worked_on = bool(decisions) or note != TermNote(term)
        if (worked_on and method is None) or _is_queued(rows, worked_on=worked_on):
            return self._less_excluded(_summary(rows, decisions, note))
        return None

    def guessed_kind(self, term: str) -> Kind:
        """The kind that its line has unless a person corrected it, found far more quickly."""
        chosen, parameter = selection(self._settings, None)
        query = f"SELECT kind FROM terms WHERE {chosen} AND term = ? ORDER BY {_ORDER}"
        return Kind(next(iter(self._store.column(query, parameter, term)), Kind.CONCEPT))

    def widened(self, terms: Sequence[TermSummary], method: str | None = None) -> list[TermSummary]:
        """Those that people gave renderings, with the translators and chapters that have them.

        This counts each, so it is not for the interface thread.
        """
        ruled, found = self._tallies.ruled_terms(), []
        for term in terms:
            if term.accepted or term.flagged or term.text in ruled:
                outcomes = self._tallies.of_term(term.text, method).outcomes
                places = [one.occurrence for one in outcomes if one.key]
                names = sorted({*term.translators, *(one.translation for one in places)})
                chapters = sorted({*term.chapters, *(one.chapter for one in places)})
                found.append(replace(term, translators=tuple(names), chapters=tuple(chapters)))
        return found

    def keeping_done(self, listed: Row) -> Row:
        """A term's new row of `terms`, whose new proposals are marked late if the term is done."""
        decisions = self._decisions.of_term(listed["term"])
        before = self.summary(listed["term"]) if decisions else None
        if not before or before.pending or not before.accepted + before.rejected:
            return listed
        brief = json.loads(listed["brief"])
        brief["late"] = [
            key
            for text, key in proposed_spellings(brief["proposed"])
            if decided_key(decisions, text, key) not in decisions and key not in brief["unchanged"]
        ]
        return listed | {"brief": json.dumps(brief, ensure_ascii=False)}

    def add_mined(self, entries: Sequence[Entry], method: str, language: Language) -> None:
        """Queue equivalents from outside the texts, in place of the method's last, as one step."""
        name = f"mined:{method.removeprefix('mined:')}:{language}"
        run = Run(name, Origin.MINED, {"": language})
        found = [encode(entry, 0, run) for entry in entries if entry.equivalents]
        terms = [listed["term"] for listed, _ in found]
        with self._history.step(Action.MINE, subject_of(terms)) as step:
            rows = self._store.rows("SELECT term, rank FROM terms WHERE method = ?", name)
            ranks = {row["term"]: row["rank"] for row in rows}
            for free, (listed, whole) in enumerate(found, max(ranks.values(), default=-1) + 1):
                rank = ranks.get(listed["term"], free)
                step.put("terms", self.keeping_done(listed) | {"rank": rank, "stale": 0})
                step.put("candidates", whole)

    def undecided_above(
        self,
        score: float,
        terms: Sequence[str],
        method: str | None = None,
        progress: Progress = no_progress,
    ) -> list[tuple[str, Candidate]]:
        """The proposed, undecided candidates of these terms that reach `score`, even unchanged."""
        found = []
        for done, term in enumerate(terms):
            progress(done / len(terms))
            found += [
                (term, candidate)
                for candidate in self._candidates.uncounted(term, method)
                if candidate.proposed and candidate.score >= score and not candidate.decision
            ]
        return found

    def _less_excluded(self, term: TermSummary) -> TermSummary:
        struck = self._tallies.struck(term.text)
        if not struck:
            return term
        # The longer terms may have changed since the analysis, but the sum must still fall.
        nested = max(term.nested - max(sum(struck), len(struck) - term.frequency), 0)
        free = max(term.frequency + term.nested - len(struck) - nested, 0)
        return replace(term, frequency=free, nested=nested, excluded=len(struck))

    def _rows(self, method: str | None, condition: str, *parameters: object) -> list[Row]:
        chosen, parameter = selection(self._settings, method)
        rows = self._store.rows(
            "SELECT term, method, origin, kind, frequency, nested, score, stale, brief FROM terms"
            f" WHERE {chosen} AND {condition} ORDER BY {_ORDER}",
            parameter,
            *parameters,
        )
        return [self._with_brief(row) for row in rows]

    def _with_brief(self, row: Row) -> Row:
        """A release that did not order by worth left less in it. Such a row gains `equivalents`."""
        brief, key = json.loads(row["brief"]), (row["term"], row["method"])
        if "unchanged" not in brief and row["origin"] == Origin.EXTRACTED:
            query = "SELECT equivalents FROM candidates WHERE term = ? AND method = ?"
            for packed in self._store.column(query, *key):
                return row | {"brief": brief | brief_of(key[0], packed), "equivalents": packed}
        return row | {"brief": brief}


def _reordered(rows: Sequence[Row], notes: Mapping[str, TermNote]) -> list[Row]:
    """Discoveries that an earlier release ranked change places, as an analysis would have them."""
    listed = {term for term, note in notes.items() if note.listed}
    old = {row["term"]: row for row in rows if "equivalents" in row and row["term"] not in listed}
    if not old:
        return list(rows)
    from duiyi.core.extract.priority import by_worth

    languages: dict[str, Language] = {}
    entries = []
    for text, row in old.items():
        stored = decode_equivalents(row["equivalents"])
        languages |= {one.equivalent.translation: one.language for one in stored}
        term = Term(text, Kind(row["kind"]), row["frequency"], row["nested"], row["score"])
        entries.append(Entry(term, tuple(one.equivalent for one in stored)))
    ordered = (old[entry.term.text] for entry in by_worth(entries, languages))
    return [next(ordered) if old.get(row["term"]) is row else row for row in rows]


def _is_queued(rows: Sequence[Row], *, worked_on: bool) -> bool:
    """Earlier releases kept discoveries that occur only inside longer terms."""
    found = (row for row in rows if row["origin"] != Origin.ADDED)
    return any(worked_on or row["frequency"] or not row["nested"] for row in found)


def _summary(rows: Sequence[Row], decisions: Mapping[str, Decision], note: TermNote) -> TermSummary:
    briefs = [row["brief"] for row in rows]
    first, brief = (rows[0], briefs[0]) if rows else ({}, {})
    brief = next((one for one in briefs if one["best"]), brief)
    statuses = [decision.status for decision in decisions.values()]
    accepted = (one.equivalent for one in decisions.values() if one.status is Status.ACCEPTED)
    spelt, unchanged = {}, set()
    for one in briefs:
        for text, key in proposed_spellings(one["proposed"]):
            held = decided_key(decisions, text, key)
            spelt[held] = text
            if key in one.get("unchanged", ()):
                unchanged.add(held)
    proposed = set(spelt)
    spelt |= {key: one.equivalent for key, one in decisions.items()}
    fresh = undecided = proposed - unchanged - decisions.keys()
    if not note.finished:
        fresh = undecided & {key for one in briefs if decisions for key in one.get("late", ())}
    return TermSummary(
        note.term,
        note.kind or Kind(first.get("kind", Kind.CONCEPT)),
        first.get("frequency", 0),
        first.get("nested", 0),
        best=next(accepted, brief.get("best", "")),
        score=brief.get("score", 0.0),
        level=brief.get("level", 0),
        accepted=statuses.count(Status.ACCEPTED),
        rejected=statuses.count(Status.REJECTED),
        flagged=statuses.count(Status.FLAGGED),
        pending=len(undecided - fresh),
        translators=_each_once(briefs, "translators"),
        chapters=_each_once(briefs, "chapters"),
        methods=tuple(row["method"] for row in rows if row["origin"] != Origin.ADDED),
        listed=note.listed,
        extracted=first.get("origin") == Origin.EXTRACTED,
        stale=any(row["stale"] for row in rows if row["origin"] == Origin.EXTRACTED),
        disagree=any(one["disagree"] for one in briefs),
        keys=tuple(sorted(equivalent_key(spelt[key]) if prefix_of(key) else key for key in spelt)),
        fresh=len(fresh),
        finished=note.finished,
        dismissed=note.dismissed,
        unchanged=bool(unchanged - decisions.keys()),
    )


def _each_once(briefs: Sequence[Row], name: str) -> tuple[Any, ...]:
    # Nearly every term has one brief, whose lists have no repeats.
    if len(briefs) == 1:
        return tuple(briefs[0][name])
    return tuple(dict.fromkeys(item for brief in briefs for item in brief[name]))
