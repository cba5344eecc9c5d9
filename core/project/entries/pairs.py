"""The verdicts that a file gives on one term's pairs, beside the project's."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from duiyi.core.formats.entries import Record, fault
from duiyi.core.formats.reading import InputFile
from duiyi.core.formats.writing import one_line
from duiyi.core.languages import detect_language
from duiyi.core.model import Decision, Status
from duiyi.core.project.entries.difference import Difference, Part, Standing, plain
from duiyi.core.project.project import Project
from duiyi.core.project.review import decided_key, key_among


class Pairs:
    """`after` has the term's decisions as they would be if all of the file's were taken."""

    def __init__(self, project: Project, term: str, file: InputFile) -> None:
        self._project, self._term, self._file = project, term, file
        self.decided = project.decisions.of_term(term)
        self.after = dict(self.decided)
        self.unknown: list[str] = []
        """Undecided in the file, and no candidates here: there is nothing to store of them."""
        self._candidates = {
            plain(text)
            for one in project.candidates.uncounted(term)
            for text in (one.text, *one.variants)
        }
        self._spelt = {plain(one.equivalent): key for key, one in self.decided.items()}
        self._claimed: dict[str, Record] = {}

    def spelling(self, text: str) -> str:
        """The project's, if it differs only in what a format cannot keep."""
        key = self._spelt.get(plain(text))
        return self.decided[key].equivalent if key else one_line(text)

    def key(self, text: str) -> str:
        return decided_key(self.after, self.spelling(text))

    def differences(self, records: Sequence[Record]) -> Iterator[Difference]:
        pairs = self._distinct(records)
        # A decision answers to its own spelling, wherever in the file that stands.
        self._claimed = {self._spelt[text]: pairs[text] for text in pairs if text in self._spelt}
        for record in pairs.values():
            yield from self._compare(record)
        for key, one in self.decided.items():
            if pairs and key not in self._claimed and one.status is Status.ACCEPTED:
                yield self._about(Standing.KEPT, one, replace(one, status=Status.UNDECIDED), key)

    def _distinct(self, records: Sequence[Record]) -> dict[str, Record]:
        pairs: dict[str, Record] = {}
        for record in records:
            if not (text := plain(record.equivalent)):
                continue
            first = pairs.setdefault(text, record)
            if not first.status:
                pairs[text] = record
            elif record.status not in (None, first.status):
                cause = f"{self._term} → {text[:80]} is {record.status} here, but {first.status} in"
                raise fault(self._file, record.place, f"{cause} {first.place}.")
        return pairs

    def _compare(self, record: Record) -> Iterator[Difference]:
        text, status = self.spelling(record.equivalent), record.status
        theirs = Decision(self._term, text, status or Status.ACCEPTED)
        theirs = replace(theirs, language=record.language or detect_language(text))
        key = self._spelt.get(plain(text)) or self._key_for(theirs)
        if self._claimed.setdefault(key, record) is not record:
            # The file lists two spellings that would otherwise share one decision.
            theirs = replace(theirs, apart=True)
            key = key_among(self.after, theirs)
        ours, proposed = self.decided.get(key), plain(text) in self._candidates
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

    def _key_for(self, theirs: Decision) -> str:
        if plain(theirs.equivalent) in self._candidates:
            return self._project.decisions.key(self._term, theirs.equivalent)
        return key_among(self.after, theirs)

    def _about(
        self, standing: Standing, ours: Decision | None, theirs: Decision, key: str
    ) -> Difference:
        statuses = ours.status if ours else "", "" if standing is Standing.KEPT else theirs.status
        spellings = " / ".join(dict.fromkeys(one.equivalent for one in (ours, theirs) if one))
        return Difference(standing, self._term, Part.STATUS, *statuses, (key, theirs), 0, spellings)
