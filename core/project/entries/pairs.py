"""The verdicts that a file gives on one term's pairs, beside the project's."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from duiyi.core.formats.entries import Record, fault
from duiyi.core.formats.reading import InputFile
from duiyi.core.formats.writing import one_line
from duiyi.core.languages import ASSUMED_LANGUAGE, language_prefix
from duiyi.core.model import Decision, Language, Status
from duiyi.core.project.entries.difference import Difference, Part, Standing, plain
from duiyi.core.project.project import Project
from duiyi.core.project.review import key_among, sense_key

_Spelt = tuple[str, str]


def _spelt(text: str, language: Language) -> _Spelt:
    return language_prefix(language), plain(text)


class Pairs:
    """`after` has the term's decisions as they would be if all of the file's were taken."""

    def __init__(self, project: Project, term: str, file: InputFile) -> None:
        self._project, self._term, self._file = project, term, file
        self.decided = project.decisions.of_term(term)
        self.after = dict(self.decided)
        self.unknown: list[str] = []
        """Undecided in the file, and no candidates here: there is nothing to store of them."""
        self._candidates = {
            _spelt(text, one.language): one.language
            for one in project.candidates.uncounted(term)
            for text in (one.text, *one.variants)
        }
        self._spelt = {_spelt(x.equivalent, x.language): key for key, x in self.decided.items()}
        self._claimed: dict[str, Record] = {}

    def spelling(self, text: str) -> str:
        """The project's, if it differs only in what a format cannot keep."""
        own = (one.equivalent for one in self.decided.values())
        return next((one for one in own if plain(one) == plain(text)), one_line(text))

    def key(self, text: str) -> str:
        return sense_key(self.after, self.spelling(text))

    def differences(self, records: Sequence[Record]) -> Iterator[Difference]:
        pairs = self._distinct(records)
        # A decision answers to its own spelling, wherever in the file that stands.
        self._claimed = {self._spelt[text]: pairs[text] for text in pairs if text in self._spelt}
        for spelt, record in pairs.items():
            yield from self._compare(spelt, record)
        for key, one in self.decided.items():
            if pairs and key not in self._claimed and one.status is Status.ACCEPTED:
                yield self._about(Standing.KEPT, one, replace(one, status=Status.UNDECIDED), key)

    def _distinct(self, records: Sequence[Record]) -> dict[_Spelt, Record]:
        """Each with its language."""
        pairs: dict[_Spelt, Record] = {}
        for record in records:
            if not (text := plain(record.equivalent)):
                continue
            language = self._language(record, records)
            record, spelt = replace(record, language=language), _spelt(text, language)
            first = pairs.setdefault(spelt, record)
            if not first.status:
                pairs[spelt] = record
            elif record.status not in (None, first.status):
                cause = f"{self._term} → {text[:80]} is {record.status} here, but {first.status} in"
                raise fault(self._file, record.place, f"{cause} {first.place}.")
        return pairs

    def _language(self, record: Record, records: Sequence[Record]) -> Language:
        """The file's, unless it gives none, or has as English what is here only in another."""
        text, given = plain(record.equivalent), record.language
        here = [language for (_, one), language in self._candidates.items() if one == text]
        if not here:
            return given or self._project.decisions.language_of(text)
        both = any(x.language is here[0] and plain(x.equivalent) == text for x in records)
        # Earlier releases exported all letters as English.
        outdated = given is ASSUMED_LANGUAGE and given not in self._candidates.values() and not both
        return here[0] if given is None or outdated else given

    def _compare(self, spelt: _Spelt, record: Record) -> Iterator[Difference]:
        text, status = self.spelling(record.equivalent), record.status
        theirs = Decision(self._term, text, status or Status.ACCEPTED)
        theirs = replace(theirs, language=record.language or theirs.language)
        key = self._spelt.get(spelt) or key_among(self.after, theirs)
        if self._claimed.setdefault(key, record) is not record:
            # The file lists two spellings that would otherwise share one decision.
            theirs = replace(theirs, apart=True)
            key = key_among(self.after, theirs)
        ours, proposed = self.decided.get(key), spelt in self._candidates
        if not (status or record.vouched) and (ours or proposed):
            return
        if not ours:
            if status is not Status.UNDECIDED:
                self.after[key] = theirs
                yield self._about(Standing.ADDITION, None, theirs, key)
            elif not proposed:
                self.unknown.append(text)
            return
        theirs = replace(theirs, language=ours.language, apart=ours.apart)
        if ours.apart or not status:
            theirs = replace(theirs, equivalent=ours.equivalent)
        if ours.status is not theirs.status:
            settled = ours.status is Status.FLAGGED and status in (Status.ACCEPTED, Status.REJECTED)
            yield self._about(Standing.CHANGE if settled else Standing.CONFLICT, ours, theirs, key)
        elif ours.equivalent != theirs.equivalent:
            spellings = ours.equivalent, theirs.equivalent
            yield Difference(Standing.CHANGE, self._term, Part.SPELLING, *spellings, (key, theirs))

    def _about(
        self, standing: Standing, ours: Decision | None, theirs: Decision, key: str
    ) -> Difference:
        statuses = ours.status if ours else "", "" if standing is Standing.KEPT else theirs.status
        spellings = " / ".join(dict.fromkeys(one.equivalent for one in (ours, theirs) if one))
        return Difference(standing, self._term, Part.STATUS, *statuses, (key, theirs), 0, spellings)
