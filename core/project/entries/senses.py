"""Which of a term's senses each of a file's stands for.

Numbers cannot say: an export numbers only the senses that it includes.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from duiyi.core.formats.entries import Record
from duiyi.core.project.entries.difference import plain
from duiyi.core.project.review import SenseNote


@dataclass(slots=True)
class Group:
    """The records of one sense. `place` is that of the project's sense, if it has it."""

    records: list[Record]
    keys: set[str]
    place: int | None = None

    @property
    def labelled(self) -> bool:
        return bool(self.records[0].sense)


def matched(
    records: Sequence[Record], senses: Sequence[SenseNote], key: Callable[[str], str]
) -> list[Group]:
    """In the order of their numbers, however the rows were sorted."""
    held = [set(map(key, sense.equivalents)) for sense in senses]
    groups = _groups(records, held, key)
    mentioned = {one for group in groups for one in group.keys}
    fits = []
    for at, group in enumerate(groups):
        for place, (sense, keys) in enumerate(zip(senses, held, strict=True)):
            shared, alike = len(group.keys & keys), _alike(group, sense)
            if shared or alike > 1:
                exact = group.keys == keys & mentioned
                fits.append((not exact, -alike, -shared, at, place))
    taken = set()
    for *_, at, place in sorted(fits):
        if groups[at].place is None and place not in taken:
            groups[at].place = place
            taken.add(place)
    return groups


def _groups(
    records: Sequence[Record], held: Sequence[set[str]], key: Callable[[str], str]
) -> list[Group]:
    groups: dict[object, Group] = {}
    for record in sorted(records, key=_number):
        keys = {key(record.equivalent)} if record.equivalent.strip() else set()
        wording = plain(record.part_of_speech), plain(record.definition), plain(record.reading)
        if keys or any(wording[:2]) or record.note or record.citations:
            # Without a label, a row goes with those of the same meaning, and joins no two senses.
            home = next((place for place, its in enumerate(held) if keys & its), None)
            group = groups.setdefault(record.sense or (home, *wording), Group([], set()))
            group.records.append(record)
            group.keys |= keys
    return list(groups.values())


def _number(record: Record) -> float:
    return float(record.sense) if record.sense.isdecimal() else float("inf")


def _alike(group: Group, sense: SenseNote) -> int:
    """More than 1 is enough to know a sense whose only equivalent has been reworded."""
    records, note = group.records, plain(sense.note)
    return (
        4 * any(plain(one.definition) == plain(sense.definition) != "" for one in records)
        + 2 * any(note != "" and plain(one.note).endswith(note) for one in records)
        + any(plain(one.part_of_speech) == plain(sense.part_of_speech) for one in records)
    )
