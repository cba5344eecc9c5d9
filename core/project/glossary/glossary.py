"""Decisions, senses and counts put together as dictionary entries."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from duiyi.core.languages import SOURCE_LANGUAGE, count_han, script_language
from duiyi.core.model import (
    Decision,
    GlossaryEntry,
    Kind,
    Passage,
    Rendering,
    Sense,
    Status,
)
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.glossary.examples import Examples
from duiyi.core.project.glossary.readings import TermReadings
from duiyi.core.project.glossary.resources import Resources
from duiyi.core.project.review import (
    Candidate,
    Candidates,
    Lexicon,
    Queue,
    Related,
    SenseNote,
    Tallies,
    TermNote,
    TermSummary,
    sense_key,
)
from duiyi.core.project.texts import Texts
from duiyi.core.romanisation import toneless


class Glossary:
    def __init__(
        self,
        texts: Texts,
        queue: Queue,
        candidates: Candidates,
        tallies: Tallies,
        lexicon: Lexicon,
        resources: Resources,
    ) -> None:
        self._texts = texts
        self._queue = queue
        self._candidates = candidates
        self._tallies = tallies
        self._lexicon = lexicon
        self._resources = resources

    def readings(self) -> TermReadings:
        return TermReadings(self._candidates, self._lexicon, self._resources)

    def entries(
        self,
        statuses: Collection[Status] = (Status.ACCEPTED,),
        progress: Progress = no_progress,
        *,
        terms: Sequence[str] | None = None,
        examples: bool = True,
        featuring: str = "",
    ) -> list[GlossaryEntry]:
        """The terms that have an equivalent of these statuses, in order of their reading.

        Of the undecided, only those proposed are taken. With `examples`, a sense for which nobody
        chose citations gets a few from the texts: of the equivalent `featuring`, if one is named.
        """
        if terms is None:
            summaries = self._queue.summaries()
        else:
            summaries = list(filter(None, map(self._queue.summary, terms)))
        summaries = [summary for summary in summaries if _has_any(summary, statuses)]
        readings = self.readings()
        quoter, related = self._texts.quoter(), self._lexicon.related()
        entries = []
        for done, summary in enumerate(summaries):
            progress(done / len(summaries))
            term, candidates = summary.text, self._candidates.of_term(summary.text)
            decided = {one.key: one.decision for one in candidates if one.decision}
            chosen = [
                one
                for one in candidates
                if one.status in statuses and (one.decision or one.proposed)
            ]
            note, featured = self._lexicon.note(term), featuring if examples else None
            if senses := self._senses(note, chosen, decided, Examples(quoter), featured):
                entry = _entry(note, summary.kind, senses, readings, related.get(term, Related()))
                entries.append(replace(entry, language=_language(summary, chosen)))
        return sorted(entries, key=alphabetical)

    def sketches(
        self, decisions: Mapping[str, Mapping[str, Decision]], progress: Progress = no_progress
    ) -> list[GlossaryEntry]:
        """Entries for an index, far more quickly: no counts, citations or links.

        `decisions` are by term and key. Equivalents come in the order in which they were accepted.
        """
        readings, notes = self.readings(), self._lexicon.notes()
        entries = []
        for done, (term, decided) in enumerate(decisions.items()):
            progress(done / len(decisions))
            accepted = [
                Candidate(key, one.equivalent, one.language, one)
                for key, one in decided.items()
                if one.status is Status.ACCEPTED
            ]
            note = notes.get(term) or TermNote(term)
            groups = _grouped(accepted, note.senses, decided)
            senses = tuple(_sense(*group, decided, ()) for group in groups)
            if senses and not note.dismissed:
                kind = note.kind or self._queue.guessed_kind(term)
                entries.append(_entry(note, kind, senses, readings, Related(), quickly=True))
        return sorted(entries, key=alphabetical)

    def _senses(
        self,
        note: TermNote,
        chosen: Sequence[Candidate],
        decided: Mapping[str, Decision],
        examples: Examples,
        featuring: str | None,
    ) -> tuple[Sense, ...]:
        """With `featuring` None, only the citations that people chose."""
        groups = list(_grouped(chosen, note.senses, decided))
        cited = [examples.chosen(sense.citations) for sense, _ in groups]
        if featuring is not None and not all(cited):
            keys, wanted = {one.key for one in chosen}, sense_key(decided, featuring)
            featured = next((x.key for x in chosen if sense_key(decided, x.text) == wanted), "")
            outcomes = [one for one in self._tallies.of_term(note.term).outcomes if one.key in keys]
            # As among equivalents, the rarest chooses first.
            sizes = [sum(one.count for one in members) for _, members in groups]
            for at, (sense, members) in sorted(enumerate(groups), key=lambda one: sizes[one[0]]):
                number = note.senses.index(sense) if sense in note.senses else None
                own = [one.key for one in members]
                cited[at] = cited[at] or examples.found(outcomes, own, number, featured)
        return tuple(
            _sense(*group, decided, citations)
            for group, citations in zip(groups, cited, strict=True)
        )


def _entry(
    note: TermNote,
    kind: Kind,
    senses: tuple[Sense, ...],
    readings: TermReadings,
    related: Related,
    *,
    quickly: bool = False,
) -> GlossaryEntry:
    reading = readings.of_term(note, kind, quickly=quickly).text
    senses = tuple(
        replace(one, reading=readings.given(note, kind, one.reading).text) if one.reading else one
        for one in senses
    )
    names, see_also = related
    return GlossaryEntry(note.term, reading, kind, senses, note.note, "lzh", names, see_also)


def _grouped(
    chosen: Sequence[Candidate], notes: Sequence[SenseNote], decided: Mapping[str, Decision]
) -> Iterator[tuple[SenseNote, list[Candidate]]]:
    """Each sense that has equivalents, and then those that are in none."""
    groups = [(note, {sense_key(decided, text) for text in note.equivalents}) for note in notes]
    own = {one.key: sense_key(decided, one.text) for one in chosen}
    ungrouped = set(own.values()).difference(*(keys for _, keys in groups))
    for note, keys in (*groups, (SenseNote(), ungrouped)):
        if members := [one for one in chosen if own[one.key] in keys]:
            preferred = sense_key(decided, note.preferred)
            members.sort(key=lambda one: (own[one.key] != preferred, one.language, -one.count))
            yield note, members


def _sense(
    note: SenseNote,
    members: Sequence[Candidate],
    decided: Mapping[str, Decision],
    citations: tuple[Passage, ...],
) -> Sense:
    key = sense_key(decided, note.preferred)
    renderings = tuple(
        Rendering(x.text, x.language, x.status, x.usage, sense_key(decided, x.text) == key)
        for x in members
    )
    wording = note.part_of_speech, note.definition, note.note
    return Sense(renderings, *wording, citations, note.reading, chosen=bool(note.citations))


def _has_any(summary: TermSummary, statuses: Collection[Status]) -> bool:
    counts = {
        Status.ACCEPTED: summary.accepted,
        Status.REJECTED: summary.rejected,
        Status.FLAGGED: summary.flagged,
        Status.UNDECIDED: summary.pending + summary.unchanged,
    }
    return any(counts[status] for status in statuses)


def _language(summary: TermSummary, chosen: Sequence[Candidate]) -> str:
    if not count_han(summary.text):
        return script_language(summary.text).value
    # Only the regional corpora pair a Chinese term with Chinese from outside the texts.
    regional = summary.methods and all(one.language is SOURCE_LANGUAGE for one in chosen)
    return SOURCE_LANGUAGE.value if regional and not summary.extracted else "lzh"


def alphabetical(entry: GlossaryEntry) -> str:
    """Sorts syllable by syllable, keeping the words that begin with one character together."""
    return _sort_key(entry.term, entry.reading)


@lru_cache(maxsize=1 << 15)
def _sort_key(term: str, reading: str) -> str:
    pieces = zip(reading.lower().split() or [term.casefold()], term, strict=False)
    # One string compares far more quickly than nested tuples. The separators sort before letters.
    spelt = "".join(f"{toneless(syllable)}\1{syllable}\1{letter}\1" for syllable, letter in pieces)
    return f"{spelt}\0{term}"
