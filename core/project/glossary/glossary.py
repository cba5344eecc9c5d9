"""Decisions, senses and counts put together as dictionary entries."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache

from duiyi.core.languages import SOURCE_LANGUAGE, count_han, detect_language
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
from duiyi.core.project.glossary.resources import Resources
from duiyi.core.project.review import (
    Candidate,
    Candidates,
    Lexicon,
    Queue,
    SenseNote,
    TermNote,
    TermSummary,
    decided_key,
)
from duiyi.core.project.texts import Texts
from duiyi.core.romanisation import Readings, toneless

_MOST_EXAMPLES = 3
_PASSAGES_COMPARED = 4
# Long enough to show the sense, and short enough for a dictionary.
_IDEAL_CHARACTERS = 18


class Glossary:
    def __init__(
        self,
        texts: Texts,
        queue: Queue,
        candidates: Candidates,
        lexicon: Lexicon,
        resources: Resources,
    ) -> None:
        self._texts = texts
        self._queue = queue
        self._candidates = candidates
        self._lexicon = lexicon
        self._resources = resources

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
        readings = Readings(self._resources.readings())
        most = _MOST_EXAMPLES if examples else 0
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
            note, featured, senses = self._lexicon.note(term), decided_key(decided, featuring), []
            for sense, members in _grouped(chosen, note.senses, decided):
                cited = tuple(map(self._texts.relocated, sense.citations))
                citations = cited or self._examples(term, members, featured, most)
                senses.append(_sense(sense, members, decided, citations))
            reading, language = readings.of_term(term), _language(summary, chosen)
            if senses:
                entries.append(
                    GlossaryEntry(term, reading, summary.kind, tuple(senses), note.note, language)
                )
        return sorted(entries, key=alphabetical)

    def sketches(
        self, decisions: Mapping[str, Mapping[str, Decision]], progress: Progress = no_progress
    ) -> list[GlossaryEntry]:
        """Entries for an index, far more quickly: without counts, citations or guessed kinds.

        `decisions` are by term and key. Equivalents come in the order in which they were accepted.
        """
        readings, notes = Readings(self._resources.readings()), self._lexicon.notes()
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
                kind = note.kind or Kind.CONCEPT
                entries.append(GlossaryEntry(term, readings.of_term(term), kind, senses, note.note))
        return sorted(entries, key=alphabetical)

    def _examples(
        self, term: str, candidates: Sequence[Candidate], key: str, most: int
    ) -> tuple[Passage, ...]:
        """One for each of the first equivalents, or several for the one with `key`."""
        examples: list[Passage] = []
        for candidate in [one for one in candidates if one.usage and key in ("", one.key)][:most]:
            found = self._candidates.occurrences(term, candidate.key, limit=4 * _PASSAGES_COMPARED)
            free = [one for one in found if not one.nested] or found
            ranked = sorted(
                self._texts.passages(free[:_PASSAGES_COMPARED]),
                key=lambda passage: abs(len(passage.source) - _IDEAL_CHARACTERS),
            )
            # A sentence that has the term twice is still one example.
            distinct: dict[str, Passage] = {}
            for passage in ranked:
                distinct.setdefault(passage.target, passage)
            examples += list(distinct.values())[: most if key else 1]
        return tuple(examples)


def _grouped(
    chosen: Sequence[Candidate], notes: Sequence[SenseNote], decided: Mapping[str, Decision]
) -> Iterator[tuple[SenseNote, list[Candidate]]]:
    """Each sense that has equivalents, and then those that are in none."""
    groups = [(note, {decided_key(decided, text) for text in note.equivalents}) for note in notes]
    ungrouped = {one.key for one in chosen}.difference(*(keys for _, keys in groups))
    for note, keys in (*groups, (SenseNote(), ungrouped)):
        if members := [one for one in chosen if one.key in keys]:
            preferred = decided_key(decided, note.preferred)
            members.sort(key=lambda one: (one.key != preferred, one.language, -one.count))
            yield note, members


def _sense(
    note: SenseNote,
    members: Sequence[Candidate],
    decided: Mapping[str, Decision],
    citations: tuple[Passage, ...],
) -> Sense:
    preferred = decided_key(decided, note.preferred)
    renderings = tuple(
        Rendering(one.text, one.language, one.status, one.usage, one.key == preferred)
        for one in members
    )
    return Sense(renderings, note.part_of_speech, note.definition, note.note, citations)


def _has_any(summary: TermSummary, statuses: Collection[Status]) -> bool:
    counts = {
        Status.ACCEPTED: summary.accepted,
        Status.REJECTED: summary.rejected,
        Status.FLAGGED: summary.flagged,
        Status.UNDECIDED: summary.pending,
    }
    return any(counts[status] for status in statuses)


def _language(summary: TermSummary, chosen: Sequence[Candidate]) -> str:
    if not count_han(summary.text):
        return detect_language(summary.text).value
    # Only the regional corpora pair a Chinese term with Chinese from outside the texts.
    regional = summary.methods and all(one.language is SOURCE_LANGUAGE for one in chosen)
    return SOURCE_LANGUAGE.value if regional and not summary.extracted else "lzh"


def alphabetical(entry: GlossaryEntry) -> str:
    """Sorts syllable by syllable, keeping the words that begin with one character together."""
    return _sort_key(entry.term, entry.reading)


@lru_cache(maxsize=1 << 15)
def _sort_key(term: str, reading: str) -> str:
    pieces = zip(reading.split() or [term.casefold()], term, strict=False)
    # One string compares far more quickly than nested tuples. The separators sort before letters.
    spelt = "".join(f"{toneless(syllable)}\1{syllable}\1{letter}\1" for syllable, letter in pieces)
    return f"{spelt}\0{term}"
