"""What a colleague's project has that ours lacks or contradicts, and the step that takes it in."""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from duiyi.core.errors import ProjectError
from duiyi.core.languages import profile
from duiyi.core.model import Decision, Status
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.merging.anchored import Dispute, disputed, lacking, their_rows
from duiyi.core.project.merging.entries import joined, same_sense
from duiyi.core.project.project import Project
from duiyi.core.project.review import (
    TermLink,
    TermNote,
    key_among,
    put_decision,
    put_link,
    put_note,
)
from duiyi.core.project.storage import Action, Row

_VERDICTS = (Status.ACCEPTED, Status.REJECTED)


class Conflict(NamedTuple):
    ours: Decision
    theirs: Decision

    @property
    def spellings(self) -> str:
        """Both, where they differ: the side that is taken brings its own."""
        return " / ".join(dict.fromkeys(one.equivalent for one in self))


@dataclass(frozen=True, slots=True)
class Comparison:
    """`new` are decisions on pairs that we have not decided, and `notes` entries that add to ours.

    `kappa` is Cohen's, over the `compared` pairs that both accepted or rejected; it is None where
    there are none, or where chance alone explains the agreement. It leaves out the `inherited`:
    decisions that the two projects have from one copy or merge, which were made only once.

    `links`, `rulings` and `own_notes` are those that we lack, the last two as rows to be stored.
    `disputes` are the occurrences on which the two have ruled differently.
    """

    name: str
    agreed: int
    new: tuple[Decision, ...]
    conflicts: tuple[Conflict, ...]
    notes: tuple[TermNote, ...]
    compared: int
    kappa: float | None
    inherited: int = 0
    links: tuple[TermLink, ...] = ()
    rulings: tuple[Row, ...] = ()
    own_notes: tuple[Row, ...] = ()
    disputes: tuple[Dispute, ...] = ()

    @property
    def differences(self) -> list[Conflict | Dispute]:
        return [*self.conflicts, *self.disputes]

    @property
    def adds_anything(self) -> bool:
        return any((self.new, self.notes, self.links, self.rulings, self.own_notes))


def compare(project: Project, path: Path) -> Comparison:
    """Neither project is changed. Terms in the other script count as ours."""
    if path.resolve() == project.path:
        raise ProjectError(f"{path} is the project that is open. Choose a colleague's copy.")
    with Project.open(path, read_only=True) as other, other.store.snapshot():
        _check_languages(project, other)
        decisions, notes = other.decisions.by_term(), other.lexicon.notes()
        # Which proposals came late is in their candidates, which stay behind.
        for term in (one.text for one in other.queue.summaries() if one.done and one.fresh):
            ours = project.queue.summary(term)
            if not ours or not ours.done:
                notes[term] = replace(notes.get(term, TermNote(term)), finished=True)
        links = other.lexicon.links()
        rulings = their_rows(project.store, other.store, "rulings")
        own_notes = their_rows(project.store, other.store, "annotations")
    linked = (term for link in links for term in (link.term, link.other))
    terms = list({*decisions, *notes, *linked, *(row["term"] for row in rulings)})
    spelling = dict(zip(terms, project.lexicon.resolve(terms), strict=True))
    new, shared = _new_and_shared(project, decisions, spelling)
    conflicts = tuple(pair for pair in shared if pair.ours.status != pair.theirs.status)
    verdicts = [
        (mine.status, theirs.status)
        for mine, theirs in shared
        if not _is_inherited(mine, theirs)
        and mine.status in _VERDICTS
        and theirs.status in _VERDICTS
    ]
    notes = {term: _as_taken(project, note, spelling[term]) for term, note in notes.items()}
    for row in rulings:
        if row["sense"]:
            row["sense"] = _sense_id(project, notes.get(row["term"]), row["sense"])
        row["term"] = spelling[row["term"]]
    return Comparison(
        path.stem,
        agreed=len(shared) - len(conflicts),
        new=tuple(new),
        conflicts=conflicts,
        notes=tuple(
            note
            for note in notes.values()
            if _joined(project, note) != project.lexicon.note(note.term)
        ),
        compared=len(verdicts),
        kappa=cohens_kappa(verdicts),
        inherited=sum(_is_inherited(*pair) for pair in shared),
        links=_new_links(project, links, spelling),
        rulings=lacking(project.store, "rulings", rulings),
        own_notes=lacking(project.store, "annotations", own_notes),
        disputes=disputed(project.store, rulings),
    )


def merge(
    project: Project,
    comparison: Comparison,
    take_theirs: Collection[Conflict | Dispute] = (),
    progress: Progress = no_progress,
) -> int:
    """Take what is new, and their side of the chosen conflicts, as one step that can be undone.

    A pair that we have decided again since the comparison keeps our decision. Gives how many did.
    """
    conflicts = (one for one in take_theirs if isinstance(one, Conflict))
    wanted = [*((None, theirs) for theirs in comparison.new), *conflicts]
    kept = 0
    with project.history.step(Action.MERGE, comparison.name) as step:
        for done, (seen, theirs) in enumerate(wanted):
            progress(done / len(wanted))
            decided = project.decisions.of_term(theirs.term)
            key = key_among(decided, theirs)
            if decided.get(key) == seen:
                put_decision(step, key, replace(theirs, language=(seen or theirs).language))
            else:
                kept += 1
        for ours, ruled in (one for one in take_theirs if isinstance(one, Dispute)):
            if project.store.row("SELECT * FROM rulings WHERE id = ?", ours.row["id"]) == ours.row:
                step.put("rulings", ruled.row | {"id": ours.row["id"]})
            else:
                kept += 1
        for note in comparison.notes:
            put_note(step, _joined(project, note))
        for link in comparison.links:
            put_link(step, link)
        for table, rows in (("rulings", comparison.rulings), ("annotations", comparison.own_notes)):
            for row in lacking(project.store, table, rows):
                step.add(table, row)
    return kept


def _check_languages(project: Project, other: Project) -> None:
    """Decisions are compared within a language, so the copies must agree on each translation's."""
    ours = dict(project.texts.translators())
    for name, theirs in other.texts.translators():
        if ours.get(name, theirs) is not theirs:
            here, there = profile(ours[name]).name, profile(theirs).name
            raise ProjectError(
                f"“{name}” is held as {here} here, but as {there} in {other.path}. "
                "Give it the same language in both, and merge again."
            )


def cohens_kappa(verdicts: Sequence[tuple[object, object]]) -> float | None:
    total = len(verdicts)
    ours, theirs = Counter(one for one, _ in verdicts), Counter(other for _, other in verdicts)
    by_chance = sum(ours[verdict] * theirs[verdict] for verdict in ours)
    if by_chance == total**2:
        return None
    return (total * sum(one == other for one, other in verdicts) - by_chance) / (
        total**2 - by_chance
    )


def _new_and_shared(
    project: Project, decisions: Mapping[str, Mapping[str, Decision]], spelling: Mapping[str, str]
) -> tuple[list[Decision], list[Conflict]]:
    ours, new, shared = project.decisions.by_term(), [], []
    for term, their_decisions in decisions.items():
        decided = ours.get(spelling[term], {})
        apart = {one.equivalent for one in their_decisions.values() if one.apart}
        for decision in their_decisions.values():
            theirs = replace(decision, term=spelling[term])
            mine = decided.get(key_among(decided, theirs))
            if mine and not theirs.apart and mine.equivalent in apart:
                # Ours on wolves answers theirs on wolves, so theirs on wolf must not replace it.
                new.append(replace(theirs, apart=True))
            elif mine:
                shared.append(Conflict(mine, theirs))
            else:
                new.append(theirs)
    return new, shared


def _is_inherited(mine: Decision, theirs: Decision) -> bool:
    """Each copy of a project was migrated alone, and may have filed one decision differently."""
    return mine == replace(theirs, language=mine.language, apart=mine.apart)


def _as_taken(project: Project, theirs: TermNote, term: str) -> TermNote:
    """Under our spelling of the term. They cannot dismiss one that we have an accepted pair of."""
    statuses = (decision.status for decision in project.decisions.of_term(term).values())
    return replace(
        theirs, term=term, dismissed=theirs.dismissed and Status.ACCEPTED not in statuses
    )


def _joined(project: Project, theirs: TermNote) -> TermNote:
    term = theirs.term
    return joined(project.lexicon.note(term), theirs, project.decisions.of_term(term))


def _sense_id(project: Project, theirs: TermNote | None, their_id: str) -> str:
    """The id that one of their senses has once the two entries are joined."""
    if theirs is None:
        return their_id
    senses, decided = _joined(project, theirs).senses, project.decisions.of_term(theirs.term)
    places = (same_sense(senses, one, decided) for one in theirs.senses if one.id == their_id)
    return next((senses[place].id for place in places if place is not None), their_id)


def _new_links(
    project: Project, links: Iterable[TermLink], spelling: Mapping[str, str]
) -> tuple[TermLink, ...]:
    respelt = (TermLink(spelling[term], spelling[other], how) for term, other, how in links)
    ours = set(project.lexicon.links())
    return tuple(one for one in respelt if one.term != one.other and one.as_stored() not in ours)
