"""The preview of a file's entries, and the one step that takes them in."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, cast

from duiyi.core.errors import ProjectError
from duiyi.core.formats.entries import Record, fault
from duiyi.core.formats.reading import GUESS, ImportOptions, InputFile
from duiyi.core.formats.writing import one_line
from duiyi.core.importing.entries import read_entries
from duiyi.core.model import Decision, Kind, Status
from duiyi.core.progress import Progress, no_progress, portion
from duiyi.core.project.entries.comparison import Comparison
from duiyi.core.project.entries.difference import Difference, Part, Standing
from duiyi.core.project.project import Project
from duiyi.core.project.review import (
    Related,
    Relation,
    SenseNote,
    TermLink,
    TermNote,
    put_decision,
    put_link,
    put_note,
)
from duiyi.core.project.storage import Action, Step, now

_MOST_NAMED = 5
# In characters, as for a term list.
_LONGEST_TERM = 120


@dataclass(frozen=True, slots=True)
class Preview:
    """`terms` counts the file's. `seen` has the entries that differ, as they were when compared."""

    name: str
    terms: int
    differences: tuple[Difference, ...]
    notes: tuple[str, ...]
    seen: Mapping[str, tuple[TermNote, Mapping[str, Decision]]]

    def of(self, *standings: Standing) -> list[Difference]:
        return [one for one in self.differences if one.standing in standings]


def preview_entries(
    project: Project, path: Path, options: ImportOptions = GUESS, progress: Progress = no_progress
) -> Preview:
    """The project is only read. Terms in the other script count as ours."""
    file = InputFile(path, options, portion(progress, 0, 0.2))
    records = read_entries(file)
    spelling = _spellings(project, records, file)
    by_term: dict[str, list[Record]] = {}
    for record in records:
        by_term.setdefault(spelling[record.term], []).append(record)
    statuses = {one.status or Status.ACCEPTED for one in records if one.equivalent}
    readings = project.glossary.readings()
    differences, seen, dismissed = [], {}, []
    unknown: list[str] = []
    for done, (term, own) in enumerate(by_term.items()):
        progress(0.2 + 0.8 * done / len(by_term))
        summary = project.queue.summary(term, dismissed=True)
        usual = readings.of_term(
            project.lexicon.note(term), summary.kind if summary else Kind.CONCEPT
        )
        compared = Comparison(project, term, own, file, usual.text.lower(), statuses)
        if found := compared.differences():
            differences += found
            seen[term] = compared.note, compared.pairs.decided
        unknown += (f"{term} → {text}" for text in compared.pairs.unknown)
        dismissed += [term] * compared.note.dismissed
    differences += _new_links(project, records, spelling)
    if unknown:
        file.warn(f"left out undecided pairs that are no candidates here: {_some(unknown)}.")
    if dismissed:
        file.warn(f"these terms were dismissed, and stay so: {_some(dismissed)}.")
    notes = tuple(dict.fromkeys((*file.findings.warnings, *file.notes)))
    return Preview(path.name, len(by_term), tuple(differences), notes, seen)


def take_entries(
    project: Project,
    preview: Preview,
    chosen: Collection[Difference] = (),
    progress: Progress = no_progress,
) -> list[str]:
    """Take the additions and the `chosen` changes and conflicts, as one step that can be undone.

    Gives the terms concerned that await their candidates and counts.
    """
    wanted, by_term = set(chosen), dict[str, list[Difference]]()
    for one in preview.of(Standing.ADDITION, Standing.CHANGE, Standing.CONFLICT):
        if one.standing is Standing.ADDITION or one in wanted:
            by_term.setdefault(one.term, []).append(one)
    with project.history.step(Action.IMPORT_ENTRIES, preview.name) as step:
        for done, (term, differences) in enumerate(by_term.items()):
            progress(done / len(by_term))
            present = project.lexicon.note(term), project.decisions.of_term(term)
            if preview.seen.get(term, present) != present:
                raise ProjectError(
                    f"Nothing was imported: {term} has changed since the preview. "
                    f"Choose {preview.name} again."
                )
            _take(step, present[0], differences, project.history.author)
    listed = set(project.lexicon.listed())
    summaries = (project.queue.summary(term) for term in by_term if term in listed)
    return [one.text for one in summaries if one and not one.extracted]


def _take(step: Step, note: TermNote, differences: Sequence[Difference], author: str) -> None:
    senses = dict(enumerate(note.senses, 1))
    for one in differences:
        field: dict[str, Any] = {one.part.value: one.value}
        if one.part in (Part.STATUS, Part.SPELLING):
            key, decision = cast(tuple[str, Decision], one.value)
            put_decision(step, key, replace(decision, author=author, time=now()))
        elif isinstance(one.value, TermLink):
            put_link(step, one.value)
        elif one.part is Part.TERM:
            note = replace(note, listed=True)
        elif one.sense:
            senses[one.sense] = replace(senses.get(one.sense, SenseNote()), **field)
        else:
            note = replace(note, **field)
    put_note(step, replace(note, senses=tuple(senses[number] for number in sorted(senses))))


def _spellings(project: Project, records: Sequence[Record], file: InputFile) -> dict[str, str]:
    """Each term of the file as the project spells it."""
    tidy = {}
    for record in records:
        for term in (record.term, *record.names, *record.see_also):
            tidy[term] = one_line(term)
            if not 0 < len(tidy[term]) <= _LONGEST_TERM or "。" in term:
                cause = f"“{term[:20]}…” is running text" if tidy[term] else "a term is empty"
                raise fault(file, record.place, f"{cause}.")
    return dict(zip(tidy, project.lexicon.resolve(tidy.values()), strict=True))


def _new_links(
    project: Project, records: Sequence[Record], spelling: Mapping[str, str]
) -> Iterator[Difference]:
    related, seen = project.lexicon.related(), set(project.lexicon.links())
    for record in records:
        term = spelling[record.term]
        ours = related.get(term, Related())
        for part, relation, others, known in (
            (Part.OTHER_NAME, Relation.SAME_REFERENT, record.names, ours.names),
            (Part.SEE_ALSO, Relation.SEE_ALSO, record.see_also, ours.see_also),
        ):
            for other in (spelling[one] for one in others):
                link = TermLink(term, other, relation).as_stored()
                if other not in (term, *known) and link not in seen:
                    seen.add(link)
                    yield Difference(Standing.ADDITION, term, part, "", other, link)


def _some(items: Sequence[str]) -> str:
    more = len(items) - _MOST_NAMED
    return ", ".join(items[:_MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")
