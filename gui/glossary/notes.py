"""Saving what is written of terms, and holding on to whatever the project refuses."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from duiyi.core.project.review import SenseNote, TermNote, sense_key
from duiyi.gui.glossary.senses import KeyOf, locate, put
from duiyi.gui.session import Session


class Notes:
    """Each change is made to the note as it is now, so that it undoes nobody else's."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._lexicon = session.project.lexicon
        self._refused: dict[str, TermNote] = {}

    def of(self, term: str) -> TermNote:
        return self._refused.get(term) or self._lexicon.note(term)

    def keys_of(self, term: str) -> KeyOf:
        return partial(sense_key, self._session.project.decisions.of_term(term))

    def save(self, note: TermNote) -> None:
        self._refused[note.term] = note
        self.retry()

    def change_sense(
        self, note: TermNote, seen: SenseNote, change: Callable[[SenseNote], SenseNote]
    ) -> SenseNote:
        """A sense that the note lacks, such as the ungrouped equivalents, is added to it."""
        place = locate(note.senses, seen, self.keys_of(note.term))
        sense = change(note.senses[place] if place < len(note.senses) else seen)
        self.save(replace(note, senses=put(note.senses, place, sense)))
        return sense

    def retry(self) -> None:
        """Write what is waiting, as it does after a full disk."""
        for note in list(self._refused.values()):
            self._session.write(partial(self._write, note))

    def _write(self, note: TermNote) -> None:
        self._lexicon.save(note)
        self._refused.pop(note.term, None)
