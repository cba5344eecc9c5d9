"""Changes to a term's senses. Each gives a new tuple, and none drops what a person wrote."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from duiyi.core.model import Passage
from duiyi.core.project.review import SenseNote
from duiyi.gui.glossary.index import key_of

Senses = tuple[SenseNote, ...]

NEW = 1_000_000
"""A place past the end of any term's senses."""


def keys(texts: Iterable[str]) -> set[str]:
    return set(map(key_of, texts))


def ungrouped(senses: Senses, accepted: Sequence[str]) -> SenseNote:
    """The accepted equivalents that no sense holds."""
    grouped = keys(text for sense in senses for text in sense.equivalents)
    return SenseNote(tuple(text for text in accepted if key_of(text) not in grouped))


def locate(senses: Senses, seen: SenseNote) -> int:
    """Where a sense is now, though it may have been changed or moved; past the end if nowhere."""
    if seen in senses:
        return senses.index(seen)
    wanted = keys(seen.equivalents)
    places = (place for place, sense in enumerate(senses) if wanted & keys(sense.equivalents))
    return next(places, len(senses))


def put(senses: Senses, place: int, sense: SenseNote) -> Senses:
    return (*senses[:place], sense, *senses[place + 1 :])


def moved(senses: Senses, texts: Sequence[str], place: int | None) -> Senses:
    """Move equivalents, with their citations, to a sense; past the end is a new one, None is none.

    A sense that is left with nothing at all goes.
    """
    if place is not None and place >= len(senses):
        senses, place = (*senses, SenseNote()), len(senses)
    moving = keys(texts)
    changed, cited = [], []
    for at, sense in enumerate(senses):
        if at == place or moving.isdisjoint(keys(sense.equivalents)):
            changed.append(sense)
            continue
        going = [one for one in sense.citations if place is not None and _shows(one, moving)]
        cited += going
        changed.append(
            replace(
                sense,
                equivalents=tuple(one for one in sense.equivalents if key_of(one) not in moving),
                preferred="" if key_of(sense.preferred) in moving else sense.preferred,
                citations=tuple(one for one in sense.citations if one not in going),
            )
        )
    if place is not None:
        target = changed[place]
        new = (text for text in texts if key_of(text) not in keys(target.equivalents))
        citations = tuple(dict.fromkeys((*target.citations, *cited)))
        changed[place] = replace(
            target, equivalents=(*target.equivalents, *new), citations=citations
        )
    return tuple(sense for sense in changed if sense != SenseNote())


def swapped(senses: Senses, one: int, other: int) -> Senses:
    return put(put(senses, one, senses[other]), other, senses[one])


def described(sense: SenseNote, words: Mapping[str, str]) -> SenseNote:
    """`words` may have a part of speech, a definition and a note, by those fields' names."""
    return replace(
        sense,
        part_of_speech=words.get("part_of_speech", sense.part_of_speech),
        definition=words.get("definition", sense.definition),
        note=words.get("note", sense.note),
    )


def preferring(sense: SenseNote, text: str) -> SenseNote:
    """Preferring an equivalent a second time takes it back."""
    return replace(sense, preferred="" if key_of(text) == key_of(sense.preferred) else text)


def citing(sense: SenseNote, passage: Passage) -> SenseNote:
    """Citing a passage a second time takes it back."""
    others = tuple(one for one in sense.citations if one != passage)
    return replace(sense, citations=others if passage in sense.citations else (*others, passage))


def _shows(passage: Passage, wanted: set[str]) -> bool:
    return not wanted.isdisjoint(keys(passage.target[a:b] for a, b in passage.target_marks))
