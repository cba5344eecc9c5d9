"""Joining what two people wrote of one term."""

from collections.abc import Mapping
from dataclasses import replace

from duiyi.core.model import Decision
from duiyi.core.project.review import SenseNote, TermNote, sense_key


def joined(ours: TermNote, theirs: TermNote, decided: Mapping[str, Decision]) -> TermNote:
    """Our choices stand, and whatever they wrote is added after ours. `decided` are the term's."""
    senses = list(ours.senses)
    for sense in theirs.senses:
        match = same_sense(tuple(senses), sense, decided)
        taken = {key for one in senses for key in _keys(one, decided)}
        free = tuple(text for text in sense.equivalents if sense_key(decided, text) not in taken)
        if match is None:
            senses.append(sense)
        else:
            senses[match] = _joined_sense(senses[match], replace(sense, equivalents=free))
    return TermNote(
        ours.term,
        ours.listed or theirs.listed,
        ours.kind or theirs.kind,
        _both(ours.note, theirs.note),
        tuple(senses),
        ours.dismissed or theirs.dismissed,
        ours.finished or theirs.finished,
        ours.reading or theirs.reading,
    )


def same_sense(
    senses: tuple[SenseNote, ...], sense: SenseNote, decided: Mapping[str, Decision]
) -> int | None:
    """The place of the sense with this one's id, or else of one that shares an equivalent."""
    ids, keys = [one.id for one in senses], _keys(sense, decided)
    if sense.id and sense.id in ids:
        return ids.index(sense.id)
    for place, one in enumerate(senses):
        if replace(one, id=sense.id) == sense or keys & _keys(one, decided):
            return place
    return None


def _keys(sense: SenseNote, decided: Mapping[str, Decision]) -> set[str]:
    return {sense_key(decided, text) for text in sense.equivalents}


def _joined_sense(ours: SenseNote, theirs: SenseNote) -> SenseNote:
    return SenseNote(
        ours.equivalents + theirs.equivalents,
        ours.preferred or theirs.preferred,
        ours.part_of_speech or theirs.part_of_speech,
        _both(ours.definition, theirs.definition),
        _both(ours.note, theirs.note),
        tuple(dict.fromkeys(ours.citations + theirs.citations)),
        ours.reading or theirs.reading,
        ours.id or theirs.id,
    )


def _both(ours: str, theirs: str) -> str:
    return ours if theirs in ours else theirs if ours in theirs else f"{ours}\n{theirs}"
