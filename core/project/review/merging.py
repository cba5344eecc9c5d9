"""Comparing a colleague's decisions with ours, and taking their work in."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from duiyi.core.errors import ProjectError
from duiyi.core.languages import equivalent_key
from duiyi.core.model import Decision, Status
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.glossary.lexicon import SenseNote, TermNote, put_note
from duiyi.core.project.project import Project
from duiyi.core.project.review.decisions import put_decision
from duiyi.core.project.storage.history import Action

_VERDICTS = (Status.ACCEPTED, Status.REJECTED)


class Conflict(NamedTuple):
    ours: Decision
    theirs: Decision


@dataclass(frozen=True, slots=True)
class Comparison:
    """`new` are decisions on pairs that we have not decided, and `notes` entries that add to ours.

    `kappa` is Cohen's, over the `compared` pairs that both accepted or rejected; it is None where
    there are none, or where chance alone explains the agreement. It leaves out the `inherited`:
    decisions that the two projects have from one copy or merge, which were made only once.
    """

    name: str
    agreed: int
    new: tuple[Decision, ...]
    conflicts: tuple[Conflict, ...]
    notes: tuple[TermNote, ...]
    compared: int
    kappa: float | None
    inherited: int = 0


def compare(project: Project, path: Path) -> Comparison:
    """Neither project is changed. Terms in the other script count as ours."""
    if path.resolve() == project.path:
        raise ProjectError(f"{path} is the project that is open. Choose a colleague's copy.")
    with Project.open(path, read_only=True) as other:
        their_decisions, their_notes = other.decisions.by_term(), other.lexicon.notes()
    terms = list({*their_decisions, *their_notes})
    spelling = dict(zip(terms, project.lexicon.resolve(terms), strict=True))
    ours = project.decisions.by_term()
    new, shared = [], []
    for term, decisions in their_decisions.items():
        for key, decision in decisions.items():
            theirs = replace(decision, term=spelling[term])
            if mine := ours.get(theirs.term, {}).get(key):
                shared.append(Conflict(mine, theirs))
            else:
                new.append(theirs)
    conflicts = tuple(pair for pair in shared if pair.ours.status != pair.theirs.status)
    verdicts = [
        (mine.status, theirs.status)
        for mine, theirs in shared
        if mine != theirs and mine.status in _VERDICTS and theirs.status in _VERDICTS
    ]
    respelt = (replace(note, term=spelling[term]) for term, note in their_notes.items())
    notes = tuple(note for note in respelt if _adds_to(project.lexicon.note(note.term), note))
    agreed = len(shared) - len(conflicts)
    kappa, inherited = cohens_kappa(verdicts), sum(mine == theirs for mine, theirs in shared)
    return Comparison(
        path.stem, agreed, tuple(new), conflicts, notes, len(verdicts), kappa, inherited
    )


def merge(
    project: Project,
    comparison: Comparison,
    take_theirs: Collection[Conflict] = (),
    progress: Progress = no_progress,
) -> int:
    """Take what is new, and their side of the chosen conflicts, as one step that can be undone.

    A pair that we have decided again since the comparison keeps our decision. Gives how many did.
    """
    wanted = [*((None, theirs) for theirs in comparison.new), *take_theirs]
    kept = 0
    with project.history.step(Action.MERGE, comparison.name) as step:
        for done, (seen, theirs) in enumerate(wanted):
            progress(done / len(wanted))
            key = equivalent_key(theirs.equivalent)
            if project.decisions.of_term(theirs.term).get(key) == seen:
                put_decision(step, theirs)
            else:
                kept += 1
        for note in comparison.notes:
            put_note(step, joined(project.lexicon.note(note.term), note))
    return kept


def cohens_kappa(verdicts: Sequence[tuple[object, object]]) -> float | None:
    total = len(verdicts)
    ours, theirs = Counter(one for one, _ in verdicts), Counter(other for _, other in verdicts)
    by_chance = sum(ours[verdict] * theirs[verdict] for verdict in ours)
    if by_chance == total**2:
        return None
    return (total * sum(one == other for one, other in verdicts) - by_chance) / (
        total**2 - by_chance
    )


def _adds_to(ours: TermNote, theirs: TermNote) -> bool:
    return joined(ours, theirs) != ours


def joined(ours: TermNote, theirs: TermNote) -> TermNote:
    """Our choices stand, and whatever they wrote is added after ours."""
    senses = list(ours.senses)
    for sense in theirs.senses:
        match = next((at for at, one in enumerate(senses) if _same_sense(one, sense)), None)
        taken = {equivalent_key(text) for one in senses for text in one.equivalents}
        free = tuple(text for text in sense.equivalents if equivalent_key(text) not in taken)
        if match is None:
            senses.append(sense)
        else:
            senses[match] = _joined_sense(senses[match], replace(sense, equivalents=free))
    note = _both(ours.note, theirs.note)
    listed, kind = ours.listed or theirs.listed, ours.kind or theirs.kind
    return TermNote(ours.term, listed, kind, note, tuple(senses))


def _same_sense(one: SenseNote, other: SenseNote) -> bool:
    keys = set(map(equivalent_key, one.equivalents))
    return one == other or not keys.isdisjoint(map(equivalent_key, other.equivalents))


def _joined_sense(ours: SenseNote, theirs: SenseNote) -> SenseNote:
    return SenseNote(
        ours.equivalents + theirs.equivalents,
        ours.preferred or theirs.preferred,
        ours.part_of_speech or theirs.part_of_speech,
        _both(ours.definition, theirs.definition),
        _both(ours.note, theirs.note),
        tuple(dict.fromkeys(ours.citations + theirs.citations)),
    )


def _both(ours: str, theirs: str) -> str:
    return ours if theirs in ours else theirs if ours in theirs else f"{ours}\n{theirs}"
