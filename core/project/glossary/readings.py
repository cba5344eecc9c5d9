"""Terms' readings from all that a project knows: the user's word and the translators' spellings."""

from functools import lru_cache

from duiyi.core.model import Kind, Status
from duiyi.core.project.glossary.resources import Resources
from duiyi.core.project.review import Candidates, Lexicon, TermNote
from duiyi.core.romanisation import Reading, Readings, Rendered, read_term

_readings = lru_cache(maxsize=1)(Readings)


class TermReadings:
    """It holds the user's readings as they were when it was made."""

    def __init__(self, candidates: Candidates, lexicon: Lexicon, resources: Resources) -> None:
        self._candidates = candidates
        self._readings = _readings((*resources.readings(), *lexicon.readings()))

    def of_term(self, note: TermNote, kind: Kind, *, quickly: bool = False) -> Reading:
        """`quickly` leaves out the translators' spellings."""
        renderings = [
            Rendered(one.text, translation, count)
            for one in ([] if quickly else self._candidates.uncounted(note.term))
            if one.status is not Status.REJECTED
            for translation, count in one.usage
        ]
        return read_term(note.term, kind, self._readings, renderings, note.reading)

    def with_senses(self, note: TermNote, kind: Kind) -> list[Reading]:
        """The term's reading, unless each of its senses has another, and then theirs."""
        usual = self.of_term(note, kind)
        plain = usual.text.lower()
        return [
            usual if one == plain and one not in note.readings else self.given(note, kind, one)
            for one in note.all_readings(plain)
        ]

    def given(self, note: TermNote, kind: Kind, written: str) -> Reading:
        """One that the user wrote, with tone marks and capitals."""
        return read_term(note.term, kind, self._readings, own=written)
