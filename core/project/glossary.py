"""Decisions, senses and counts put together as dictionary entries."""

from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache

from duiyi.core.model import GlossaryEntry, Language, Passage, Rendering, Sense, Status
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.candidates import Candidate, Candidates
from duiyi.core.project.lexicon import Lexicon, SenseNote
from duiyi.core.project.resources import Resources
from duiyi.core.project.review_queue import Queue, TermSummary
from duiyi.core.project.texts import Texts
from duiyi.core.text.english import equivalent_key
from duiyi.core.text.readings import Readings
from duiyi.core.text.romanisation import toneless
from duiyi.core.text.script import count_han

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
    ) -> list[GlossaryEntry]:
        """The terms that have an equivalent of these statuses, in order of their reading.

        Of the undecided, only those proposed are taken. With `examples`, a sense for which nobody
        chose citations gets a few from the texts.
        """
        if terms is None:
            summaries = self._queue.summaries()
        else:
            summaries = list(filter(None, map(self._queue.summary, terms)))
        summaries = [summary for summary in summaries if _has_any(summary, statuses)]
        readings = Readings(self._resources.readings())
        entries = []
        for done, summary in enumerate(summaries):
            progress(done / len(summaries))
            chosen = [
                candidate
                for candidate in self._candidates.of_term(summary.text)
                if candidate.status in statuses and (candidate.decision or candidate.proposed)
            ]
            note = self._lexicon.note(summary.text)
            senses = tuple(self._senses(summary.text, chosen, note.senses, examples))
            reading, language = readings.of_term(summary.text), _language(summary, chosen)
            if senses:
                entries.append(
                    GlossaryEntry(summary.text, reading, summary.kind, senses, note.note, language)
                )
        return sorted(entries, key=alphabetical)

    def _senses(
        self, term: str, chosen: Sequence[Candidate], notes: Sequence[SenseNote], examples: bool
    ) -> Iterator[Sense]:
        grouped = {equivalent_key(text) for note in notes for text in note.equivalents}
        ungrouped = SenseNote(tuple(one.text for one in chosen if one.key not in grouped))
        for note in (*notes, ungrouped):
            keys = set(map(equivalent_key, note.equivalents))
            preferred = equivalent_key(note.preferred)
            members = sorted(
                (one for one in chosen if one.key in keys),
                key=lambda one: (one.key != preferred, one.language, -one.count),
            )
            if not members:
                continue
            renderings = tuple(
                Rendering(one.text, one.language, one.status, one.usage, one.key == preferred)
                for one in members
            )
            citations = note.citations or tuple(self._examples(term, members) if examples else ())
            yield Sense(renderings, note.part_of_speech, note.definition, note.note, citations)

    def _examples(self, term: str, candidates: Sequence[Candidate]) -> Iterator[Passage]:
        for candidate in [one for one in candidates if one.usage][:_MOST_EXAMPLES]:
            found = self._candidates.occurrences(term, candidate.key, limit=4 * _PASSAGES_COMPARED)
            free = [one for one in found if not one.nested] or found
            if free:
                yield min(
                    self._texts.passages(free[:_PASSAGES_COMPARED]),
                    key=lambda passage: abs(len(passage.source) - _IDEAL_CHARACTERS),
                )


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
        return Language.ENGLISH.value
    # Only the regional corpora pair a Chinese term with Chinese from outside the texts.
    regional = summary.methods and all(one.language is Language.CHINESE for one in chosen)
    return Language.CHINESE.value if regional and not summary.extracted else "lzh"


def alphabetical(entry: GlossaryEntry) -> str:
    """Sorts syllable by syllable, keeping the words that begin with one character together."""
    return _sort_key(entry.term, entry.reading)


@lru_cache(maxsize=1 << 15)
def _sort_key(term: str, reading: str) -> str:
    pieces = zip(reading.split() or [term.casefold()], term, strict=False)
    # One string compares far more quickly than nested tuples. The separators sort before letters.
    spelt = "".join(f"{toneless(syllable)}\1{syllable}\1{letter}\1" for syllable, letter in pieces)
    return f"{spelt}\0{term}"
