"""What a lexicographer says of a term: that it is one, its kind, its senses, its links."""

import json
import uuid
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, replace
from enum import StrEnum
from typing import Any, NamedTuple

from duiyi.core.errors import ProjectError
from duiyi.core.languages import fold
from duiyi.core.model import Kind, Passage
from duiyi.core.project.storage import Action, History, HistoryEntry, Row, Step, Store, stored_terms
from duiyi.core.project.texts import Texts
from duiyi.core.romanisation import parse_reading


@dataclass(frozen=True, slots=True)
class SenseNote:
    """A sense as it was written. `id` is given when a ruling first needs it.

    Citations are copies, whose words no edit can change. `Texts.relocated` finds their places.
    """

    equivalents: tuple[str, ...] = ()
    preferred: str = ""
    part_of_speech: str = ""
    definition: str = ""
    note: str = ""
    citations: tuple[Passage, ...] = ()
    reading: str = ""
    id: str = ""


@dataclass(frozen=True, slots=True)
class TermNote:
    """A `listed` term is looked for in every analysis. A `kind` overrides the program's guess.

    A `dismissed` one is no term, and the review of a `finished` one is over. `reading`, here and
    in a sense, is pinyin with a syllable a character: "chan2 yu2".
    """

    term: str
    listed: bool = False
    kind: Kind | None = None
    note: str = ""
    senses: tuple[SenseNote, ...] = ()
    dismissed: bool = False
    finished: bool = False
    reading: str = ""

    @property
    def readings(self) -> tuple[str, ...]:
        """The term's own and then its senses', each once, with tone marks."""
        written = filter(None, (self.reading, *(sense.reading for sense in self.senses)))
        return tuple(dict.fromkeys(" ".join(parse_reading(self.term, one)) for one in written))

    def all_readings(self, usual: str) -> tuple[str, ...]:
        """With the `usual` one first, unless the term or each of its senses has its own."""
        replaced = self.reading or (self.senses and all(one.reading for one in self.senses))
        return self.readings if replaced else tuple(dict.fromkeys((usual, *self.readings)))


class Relation(StrEnum):
    SAME_REFERENT = "same-referent"
    """Names of one person or place, as 項羽 and 項籍."""
    SEE_ALSO = "see-also"


class TermLink(NamedTuple):
    """A link holds in both directions."""

    term: str
    other: str
    relation: Relation

    def as_stored(self) -> "TermLink":
        first, second = sorted((self.term, self.other))
        return TermLink(first, second, self.relation)


class Related(NamedTuple):
    """`names` are all the other names of the person or place, however they came to be linked."""

    names: tuple[str, ...] = ()
    see_also: tuple[str, ...] = ()


class Lexicon:
    def __init__(self, store: Store, history: History, texts: Texts) -> None:
        self._store = store
        self._history = history
        self._texts = texts

    def note(self, term: str) -> TermNote:
        row = self._store.row("SELECT * FROM lexicon WHERE term = ?", term)
        return _note(row) if row else TermNote(term)

    def notes(self) -> dict[str, TermNote]:
        rows = self._store.rows("SELECT * FROM lexicon ORDER BY rowid")
        return {row["term"]: _note(row) for row in rows}

    def around(self, entry: HistoryEntry) -> tuple[TermNote, TermNote] | None:
        """The note before and after an edit in the history, unless that has been undone."""
        rows = self._history.rows_around(entry.id, "lexicon", entry.subject)
        if rows is None:
            return None
        before, after = (_note(row) if row else TermNote(entry.subject) for row in rows)
        return before, after

    def listed(self) -> list[str]:
        return self._store.column(
            "SELECT term FROM lexicon WHERE listed AND NOT dismissed ORDER BY rowid"
        )

    def readings(self) -> tuple[tuple[str, str], ...]:
        """The corrected readings that hold wherever the term is written.

        That of one character does not: 說 is yuè as a term, and shuō in the next line.
        """
        rows = self._store.rows(
            "SELECT term, reading FROM lexicon"
            " WHERE reading != '' AND length(term) > 1 AND NOT dismissed"
        )
        return tuple((row["term"], row["reading"]) for row in rows)

    def dismiss(self, terms: Sequence[str], dismissed: bool = True) -> None:
        """Say that these are no terms, or take that back. What was said of them is kept."""
        self._set(terms, Action.DISMISS if dismissed else Action.RESTORE, dismissed=dismissed)

    def finish(self, term: str, finished: bool = True) -> None:
        """End a term's review although proposals are left, or take that back."""
        self._set([term], Action.FINISH if finished else Action.REOPEN, finished=finished)

    def save(self, note: TermNote) -> None:
        """A malformed reading is refused."""
        for reading in filter(None, (note.reading, *(sense.reading for sense in note.senses))):
            parse_reading(note.term, reading)
        with self._history.step(Action.EDIT_ENTRY, note.term) as step:
            put_note(step, note)

    def links(self) -> list[TermLink]:
        rows = self._store.rows("SELECT * FROM term_links ORDER BY rowid")
        return [TermLink(row["term"], row["other"], Relation(row["relation"])) for row in rows]

    def related(self) -> dict[str, Related]:
        """For each term that has links. Dismissed terms are left out, and join no others."""
        dismissed = set(self.dismissed())
        names: dict[str, dict[str, None]] = {}
        see_also: dict[str, list[str]] = {}
        for term, other, relation in self.links():
            if term in dismissed or other in dismissed:
                continue
            if relation is Relation.SEE_ALSO:
                see_also.setdefault(term, []).append(other)
                see_also.setdefault(other, []).append(term)
            else:
                group = names.get(term, {term: None}) | names.get(other, {other: None})
                names.update(dict.fromkeys(group, group))
        return {
            term: Related(
                tuple(name for name in names.get(term, ()) if name != term),
                tuple(one for one in see_also.get(term, ()) if one not in names.get(term, ())),
            )
            for term in (*names, *see_also)
        }

    def related_to(self, term: str) -> Related:
        return self.related().get(term, Related())

    def dismissed(self) -> list[str]:
        return self._store.column("SELECT term FROM lexicon WHERE dismissed ORDER BY rowid")

    def link(self, link: TermLink) -> None:
        if link.term == link.other:
            raise ProjectError(f"“{link.term}” cannot be linked to itself.")
        with self._history.step(Action.LINK_TERMS, f"{link.term} ↔ {link.other}") as step:
            put_link(step, link)

    def unlink(self, link: TermLink) -> None:
        """Part `other` from the term. The remaining names of one person stay together."""
        with self._history.step(Action.UNLINK_TERMS, f"{link.term} ↔ {link.other}") as step:
            if link.relation is Relation.SEE_ALSO:
                step.delete("term_links", *link.as_stored())
                return
            neighbours = []
            for one in self.links():
                if one.relation is link.relation and link.other in (one.term, one.other):
                    step.delete("term_links", *one)
                    neighbours.append(one.term if one.other == link.other else one.other)
            for name in neighbours:
                if name != link.term:
                    put_link(step, link._replace(other=name))

    def list_terms(self, terms: Sequence[str], *, restoring: bool = False) -> list[str]:
        """Add to the term list, and give the terms as the project spells them.

        Dismissed ones stay so, unless `restoring`.
        """
        spelt = list(dict.fromkeys(self.resolve(terms, self.worked_on())))
        self._set(
            spelt, Action.LIST_TERMS, listed=True, **{"dismissed": False} if restoring else {}
        )
        return spelt

    def unlist_terms(self, terms: Sequence[str]) -> None:
        self._set(terms, Action.UNLIST_TERMS, listed=False)

    def worked_on(self) -> list[str]:
        """The terms that a person has listed, annotated or decided on."""
        decided = self._store.column("SELECT DISTINCT term FROM decisions")
        return list(dict.fromkeys((*self.notes(), *decided)))

    def resolve(self, terms: Iterable[str], known: Iterable[str] | None = None) -> list[str]:
        """Each term as `known` spells it, perhaps in the other script, or else as given.

        By default all the project's terms are known.
        """
        tidy = list(filter(None, (" ".join(term.split()) for term in terms)))
        if known is None:
            keys = set(map(fold, tidy))
            alike = sorted(one.text for one in stored_terms(self._store) if one.folded in keys)
            known = (*self.worked_on(), *alike)
        spellings: dict[str, list[str]] = {}
        for term in known:
            spellings.setdefault(fold(term), []).append(term)
        return [self._spelling(term, spellings.get(fold(term), [])) for term in tidy]

    def _spelling(self, term: str, spellings: Sequence[str]) -> str:
        if term in spellings:
            return term
        # Where the sources use both, as with 后 and 後, they are two words.
        same = (one for one in spellings if not all(map(self._texts.contains, (term, one))))
        return next(same, term)

    def _set(self, terms: Sequence[str], action: Action, **fields: Any) -> None:
        with self._history.step(action, subject_of(terms)) as step:
            for term in terms:
                put_note(step, replace(self.note(term), **fields))


def subject_of(terms: Sequence[str]) -> str:
    """How the history names a step on these terms."""
    return "、".join(terms[:3]) + "…" * (len(terms) > 3)


def put_note(step: Step, note: TermNote) -> None:
    if note == TermNote(note.term):
        step.delete("lexicon", note.term)
        return
    old, row = step.get("lexicon", note.term), asdict(note)
    if old is None or _note(old) != note:
        step.put("lexicon", row | {"senses": json.dumps(row["senses"], ensure_ascii=False)})


def name_sense(step: Step, term: str, number: int) -> str:
    """The id of a term's sense, which stays with it however it is moved or rewritten."""
    row = step.get("lexicon", term)
    note = _note(row) if row else TermNote(term)
    if not 0 <= number < len(note.senses):
        raise ProjectError(f"“{term}” has no sense {number + 1}.")
    senses = list(note.senses)
    senses[number] = replace(senses[number], id=senses[number].id or uuid.uuid4().hex)
    put_note(step, replace(note, senses=tuple(senses)))
    return senses[number].id


def put_link(step: Step, link: TermLink) -> None:
    step.put("term_links", link.as_stored()._asdict())


def _note(row: Row) -> TermNote:
    senses = tuple(map(_sense, json.loads(row["senses"])))
    kind = Kind(row["kind"]) if row["kind"] else None
    standing = bool(row["dismissed"]), bool(row["finished"]), row["reading"]
    return TermNote(row["term"], bool(row["listed"]), kind, row["note"], senses, *standing)


def _sense(stored: dict[str, Any]) -> SenseNote:
    stored["equivalents"] = tuple(stored["equivalents"])
    stored["citations"] = tuple(map(_citation, stored["citations"]))
    return SenseNote(**stored)


def _citation(stored: dict[str, Any]) -> Passage:
    for side in ("source_marks", "target_marks"):
        stored[side] = tuple(map(tuple, stored[side]))
    return Passage(**stored)
