"""Changes to a term's senses. Each gives a new tuple, and none drops what a person wrote."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from duiyi.core.model import Passage
from duiyi.core.project.review import SenseNote

Senses = tuple[SenseNote, ...]
KeyOf = Callable[[str], str]
"""The key of a spelling among the equivalents of the term at hand."""

NEW = 1_000_000
"""A place past the end of any term's senses."""


def keys(sense: SenseNote, key_of: KeyOf) -> set[str]:
    return set(map(key_of, sense.equivalents))


def ungrouped(senses: Senses, accepted: Sequence[str], key_of: KeyOf) -> SenseNote:
    """The accepted equivalents that no sense holds."""
    grouped = {key for sense in senses for key in keys(sense, key_of)}
    return SenseNote(tuple(text for text in accepted if key_of(text) not in grouped))


def locate(senses: Senses, seen: SenseNote, key_of: KeyOf) -> int:
    """Where a sense is now, though it may have been changed or moved; past the end if nowhere."""
    if seen in senses:
        return senses.index(seen)
    wanted = keys(seen, key_of)
    places = (place for place, sense in enumerate(senses) if wanted & keys(sense, key_of))
    return next(places, len(senses))


def put(senses: Senses, place: int, sense: SenseNote) -> Senses:
    return (*senses[:place], sense, *senses[place + 1 :])


def moved(senses: Senses, texts: Sequence[str], place: int | None, key_of: KeyOf) -> Senses:
    """Move equivalents, with their citations, to a sense; past the end is a new one, None is none.

    A sense that is left with nothing at all goes.
    """
    if place is not None and place >= len(senses):
        senses, place = (*senses, SenseNote()), len(senses)
    moving = set(map(key_of, texts))
    changed, cited = [], []
    for at, sense in enumerate(senses):
        if at == place or moving.isdisjoint(keys(sense, key_of)):
            changed.append(sense)
            continue
        showing = (one for one in sense.citations if moving & set(map(key_of, _marked(one))))
        going = [] if place is None else list(showing)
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
        new = (text for text in texts if key_of(text) not in keys(target, key_of))
        citations = tuple(dict.fromkeys((*target.citations, *cited)))
        changed[place] = replace(
            target, equivalents=(*target.equivalents, *new), citations=citations
        )
    return tuple(sense for sense in changed if sense != SenseNote())


def swapped(senses: Senses, one: int, other: int) -> Senses:
    return put(put(senses, one, senses[other]), other, senses[one])


def described(sense: SenseNote, words: Mapping[str, str]) -> SenseNote:
    """`words` may have a part of speech, a definition, a note and a reading, by field name."""
    return replace(
        sense,
        part_of_speech=words.get("part_of_speech", sense.part_of_speech),
        definition=words.get("definition", sense.definition),
        note=words.get("note", sense.note),
        reading=words.get("reading", sense.reading),
    )


def preferring(sense: SenseNote, text: str, key_of: KeyOf) -> SenseNote:
    """Preferring an equivalent a second time takes it back."""
    return replace(sense, preferred="" if key_of(text) == key_of(sense.preferred) else text)


def citing(sense: SenseNote, passage: Passage) -> SenseNote:
    """Citing a passage a second time takes it back."""
    others = tuple(one for one in sense.citations if one != passage)
    return replace(sense, citations=others if passage in sense.citations else (*others, passage))


def _marked(passage: Passage) -> list[str]:
    return [passage.target[start:end] for start, end in passage.target_marks]
