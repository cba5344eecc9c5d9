"""All that a file says of one term, beside the project's entry."""

import re
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from duiyi.core.errors import InputError
from duiyi.core.formats.entries import Record, fault
from duiyi.core.formats.reading import InputFile
from duiyi.core.formats.writing import citation_text
from duiyi.core.model import Kind, Status
from duiyi.core.project.entries.citations import Citations
from duiyi.core.project.entries.difference import Difference, Part, Standing, plain
from duiyi.core.project.entries.pairs import Pairs
from duiyi.core.project.entries.senses import Group, matched
from duiyi.core.project.project import Project
from duiyi.core.project.review import SenseNote, TermNote
from duiyi.core.project.storage import Action, Filter
from duiyi.core.romanisation import parse_reading, split_reading, toneless


class Comparison:
    """Rows repeat what belongs to a term or a sense, and an edit to any one of them counts."""

    def __init__(
        self,
        project: Project,
        term: str,
        records: Sequence[Record],
        file: InputFile,
        usual_reading: str,
        statuses: Collection[Status],
    ) -> None:
        self._project, self._term, self._file = project, term, file
        self.note = project.lexicon.note(term)
        self._records = [_less_term_note(one, self.note.note) for one in records]
        self.pairs = Pairs(project, term, file)
        self._summary = project.queue.summary(term)
        self._citations = Citations(project, term, statuses)
        self._usual = usual_reading
        self._readings = (_marked(term, self.note.reading) or usual_reading, *self.note.readings)

    def differences(self) -> list[Difference]:
        found = list(self.pairs.differences(self._records))
        groups = matched(self._records, self.note.senses, self.pairs.key)
        term_note = self._term_note(groups)
        found += self._kind()
        found += self._wording(Part.NOTE, self.note.note, [term_note])
        # A format that has no place for a sense's reading may give it as the term's.
        apart = any(one.term_note is not None for one in self._records)
        readings = self._new_readings(self._records, self._readings[: 1 if apart else None])
        by_sense = self._reads_by_sense(groups)
        if readings and not by_sense:
            found.append(self._term_reading(readings))
        count = len(self.note.senses)
        for group in groups:
            number = count + 1 if group.place is None else group.place + 1
            said = list(self._sense(group, number, term_note, by_sense))
            if group.place is not None or said or self._is_a_division(group, groups):
                count = max(count, number)
                found += (*self._members(group, number, groups), *said)
        if not self._summary:
            found.insert(0, self._difference(Part.TERM, "", self._term))
        return found

    def _reads_by_sense(self, groups: Sequence[Group]) -> bool:
        """Whether the senses differ in their Reading, where they have no column for their own."""
        if any(one.sense_reading or one.term_note is not None for one in self._records):
            return False
        return len({frozenset(one.reading for one in its.records) - {""} for its in groups}) > 1

    def _term_reading(self, readings: Sequence[str]) -> Difference:
        first, *others = readings
        if others:
            self._file.warn(f"{self._term} has several readings; took {first}. Give each a sense.")
        return self._difference(Part.READING, self._readings[0], first)

    def _kind(self) -> Iterator[Difference]:
        ours = self._summary.kind if self._summary else None
        new = {one.kind: one for one in self._records if one.kind and one.kind is not ours}
        if len(new) > 1:
            first, second, *_ = new.values()
            cause = (
                f"{self._term} is of kind {second.kind} here, but {first.kind} in {first.place}."
            )
            raise fault(self._file, second.place, cause)
        for kind in new:
            yield self._difference(Part.KIND, ours or "", kind, value=kind)

    def _term_note(self, groups: Sequence[Group]) -> str:
        """Where one cell has both notes, the term's is what stands before every sense's."""
        ours = self.note.note
        if own := [one.term_note for one in self._records if one.term_note is not None]:
            return _edited(ours, own) or (ours if any(own) else "")
        cells = [one.note for one in self._records if one.note]
        if ours and any(_after(ours, cell) is not None for cell in cells):
            return ours
        fronts = [
            _before(self._ours(group).note, one.note).split("\n")
            for group in groups
            for one in group.records
        ]
        shared = []
        for lines in zip(*fronts, strict=False):
            if len(set(map(plain, lines))) > 1:
                break
            shared.append(lines[0])
        # A lone sense's edited note is still that sense's.
        if len(groups) == 1 and not ours and self._ours(groups[0]).note:
            return ""
        return "\n".join(shared)

    def _sense(
        self, group: Group, number: int, term_note: str, by_sense: bool
    ) -> Iterator[Difference]:
        ours, records = self._ours(group), group.records
        for part in (Part.PART_OF_SPEECH, Part.DEFINITION):
            cells = [getattr(one, part) for one in records]
            yield from self._wording(part, getattr(ours, part), cells, number)
        notes = [self._sense_note(one, ours, term_note) for one in records]
        yield from self._wording(Part.NOTE, ours.note, notes, number)
        yield from self._sense_reading(records, ours, number, by_sense)
        yield from self._preferred(records, ours, number)
        if added := self._citations.added(records, ours.citations):
            shown = "\n".join(map(citation_text, added))
            yield self._difference(Part.CITATIONS, "", shown, number, (*ours.citations, *added))

    def _sense_note(self, record: Record, ours: SenseNote, term_note: str) -> str:
        if record.remarks:
            senses = (
                f"{one.part_of_speech} {one.definition} {one.note}" for one in self.note.senses
            )
            known = plain(" ".join((self.note.note, *senses, *self._readings)))
            new = [remark for remark in record.remarks if plain(remark) not in known]
            return "\n".join(filter(None, (ours.note, *new)))
        if record.term_note is not None:
            return record.note
        rest = _after(term_note, record.note)
        return record.note if rest is None else rest

    def _sense_reading(
        self, records: Sequence[Record], ours: SenseNote, number: int, by_sense: bool
    ) -> Iterator[Difference]:
        shown = ours.reading or self.note.reading or self._usual
        own = [replace(one, reading=one.sense_reading) for one in records if one.sense_reading]
        if own:
            new = self._new_readings(own, [ours.reading] if ours.reading else [])
        else:
            single = [one for one in records if by_sense and len(_listed(one.reading)) == 1]
            new = self._new_readings(single, [shown, *self._readings])
        if new:
            yield self._difference(Part.READING, ours.reading, new[0], number)

    def _new_readings(self, records: Iterable[Record], known: Sequence[str]) -> list[str]:
        """Those that are not `known`, with tone marks. One without tones corrects no tone."""
        new: dict[str, None] = {}
        for record in records:
            for written in _listed(record.reading):
                if written in known:
                    continue
                if not (syllables := split_reading(self._term, written)):
                    cause = f"“{written[:40]}” cannot be the reading of {self._term}"
                    advice = "give one pinyin syllable for each Chinese character."
                    raise fault(self._file, record.place, f"{cause}: {advice}")
                reading = " ".join(syllables)
                if not any(reading in (_marked(self._term, one), toneless(one)) for one in known):
                    new[reading] = None
        return list(new)

    def _preferred(
        self, records: Sequence[Record], ours: SenseNote, number: int
    ) -> Iterator[Difference]:
        key = self.pairs.key
        new = [
            one.equivalent
            for one in records
            if one.preferred and one.equivalent
            if not ours.preferred or key(one.equivalent) != key(ours.preferred)
        ]
        if len(set(map(key, new))) > 1:
            self._file.warn(f"a sense of {self._term} has several preferred; took “{new[0]}”.")
        if new:
            theirs = self.pairs.spelling(new[0])
            yield self._difference(Part.PREFERRED, ours.preferred, theirs, number)

    def _is_a_division(self, group: Group, groups: Sequence[Group]) -> bool:
        """Whether a bare group is a sense. An export puts last the equivalents that are in none."""
        held = {self.pairs.key(text) for one in self.note.senses for text in one.equivalents}
        last = [one for one in groups if one.labelled][-1:]
        return group.labelled and (group is not last[0] or bool(group.keys & held))

    def _members(self, group: Group, number: int, groups: Sequence[Group]) -> Iterator[Difference]:
        """An equivalent leaves a sense only if the file puts it in another."""
        key, ours = self.pairs.key, self._ours(group).equivalents
        moved = {one for other in groups if other.labelled for one in other.keys} - group.keys
        members = {key(text): text for text in ours if key(text) not in moved}
        for text in filter(str.strip, (one.equivalent for one in group.records)):
            members.setdefault(key(text), self.pairs.spelling(text))
        if members.keys() != set(map(key, ours)):
            theirs = tuple(members.values())
            found = self._difference(
                Part.EQUIVALENTS, ", ".join(ours), ", ".join(theirs), number, theirs
            )
            grows = members.keys() > set(map(key, ours))
            yield replace(found, standing=Standing.ADDITION) if grows else found

    def _wording(
        self, part: Part, ours: str, cells: Sequence[str], number: int = 0
    ) -> Iterator[Difference]:
        if theirs := _edited(ours, cells):
            yield self._difference(part, ours, theirs, number)
        elif plain(ours) and not any(map(plain, cells)) and self._is_export:
            yield Difference(Standing.KEPT, self._term, part, ours, "", None, number)

    @cached_property
    def _is_export(self) -> bool:
        """A plain list leaves out nearly everything, which is not worth telling."""
        return any(one.sense for one in self._records)

    def _ours(self, group: Group) -> SenseNote:
        return SenseNote() if group.place is None else self.note.senses[group.place]

    def _difference(
        self, part: Part, ours: str, theirs: str, number: int = 0, value: object = None
    ) -> Difference:
        """Wording that someone has since replaced in the project comes from an outdated file."""
        if not ours:
            standing = Standing.ADDITION
        elif plain(theirs) in self._replaced(part):
            standing = Standing.CONFLICT
        else:
            standing = Standing.CHANGE
        return Difference(standing, self._term, part, ours, theirs, value or theirs, number)

    def _replaced(self, part: Part) -> set[str]:
        holders = [one for note in self._earlier for one in (note, *note.senses)]
        values = {plain(str(getattr(one, part, None) or "")) for one in holders}
        if part is Part.READING:
            return {self._usual, *(_marked(self._term, one) for one in values)}
        if part is Part.KIND and self.note.kind:
            # The file may only repeat the guess that a person has since corrected.
            return set(Kind)
        return values

    @cached_property
    def _earlier(self) -> list[TermNote]:
        if self.note == TermNote(self._term):
            return []
        edits = self._project.history.search(Filter(self._term, actions=(Action.EDIT_ENTRY,)))
        around = (self._project.lexicon.around(one) for one in edits if one.subject == self._term)
        return [notes[0] for notes in around if notes]


def _edited(ours: str, cells: Iterable[str]) -> str:
    """Whatever the cells say that is not ours, each wording once."""
    new = {plain(cell): cell.strip() for cell in cells if plain(cell) not in ("", plain(ours))}
    return "\n".join(one for key, one in new.items() if not any(key in x != key for x in new))


def _less_term_note(record: Record, ours: str) -> Record:
    """A table's Note repeats its Term note, or the old one if that has been edited."""
    if not record.tabular or record.term_note is None:
        return record
    rests = (_after(one, record.note) for one in (record.term_note, ours) if one)
    return replace(record, note=next((rest for rest in rests if rest is not None), record.note))


def _after(opening: str, text: str) -> str | None:
    """The lines of `text` after those of `opening`, or None if it does not start with them."""
    lines = text.split("\n")
    cuts = (at for at in range(len(lines) + 1) if plain("\n".join(lines[:at])) == plain(opening))
    return next(("\n".join(lines[at:]) for at in cuts), None)


def _before(ending: str, text: str) -> str:
    lines = text.split("\n")
    cuts = (at for at in range(len(lines)) if plain("\n".join(lines[at:])) == plain(ending))
    return next(("\n".join(lines[:at]) for at in cuts), text)


def _listed(readings: str) -> list[str]:
    return list(filter(None, map(plain, re.split("[,，;；/、\n]", readings))))


def _marked(term: str, reading: str) -> str:
    try:
        return " ".join(parse_reading(term, reading))
    except InputError:
        return reading
