"""A term's renderings counted in a table, which a chart draws."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from duiyi.core.project.search.renderings import Renderings, in_reading_order
from duiyi.core.project.texts import Occurrence


@dataclass(frozen=True, slots=True)
class RenderingTable:
    """`cells` has the occurrences for each (row, column) that has any."""

    rows: tuple[str, ...] = ()
    columns: tuple[str, ...] = ()
    cells: Mapping[tuple[int, int], Sequence[Occurrence]] = field(default_factory=dict)

    def occurrences(self, row: int, column: int) -> Sequence[Occurrence]:
        return self.cells.get((row, column), ())

    def largest(self) -> int:
        return max(map(len, self.cells.values()), default=0)


def by_translator(renderings: Renderings, translators: Sequence[str]) -> RenderingTable:
    """A row a rendering, under the translator who uses it most, and a column a translator."""
    used = {one.translation for one in renderings.occurrences()}
    names = [name for name in translators if name in used]
    rows = []
    for use in renderings.uses:
        groups = [[one for one in use.occurrences if one.translation == name] for name in names]
        counts = list(map(len, groups))
        if any(counts):
            rows.append((counts.index(max(counts)), -max(counts), use.text, groups))
    rows.sort(key=lambda row: row[:3])
    cells = {
        (number, column): group
        for number, row in enumerate(rows)
        for column, group in enumerate(row[3])
        if group
    }
    return RenderingTable(tuple(row[2] for row in rows), tuple(names), cells)


def by_chapter(
    renderings: Renderings, titles: Mapping[int, str], translator: str, most: int, others: str
) -> RenderingTable:
    """A row a chapter and a column a rendering. Past `most` columns, the last is `others`.

    With no `translator` named, all are counted together.
    """
    places = {
        use.text: [
            one
            for one in use.occurrences
            if one.chapter in titles and translator in ("", one.translation)
        ]
        for use in renderings.uses
    }
    counts = Counter({text: len(found) for text, found in places.items() if found})
    texts = [text for text, _ in counts.most_common()]
    used = {one.chapter for found in places.values() for one in found}
    rows = {chapter: row for row, chapter in enumerate(each for each in titles if each in used)}
    cells = defaultdict(list)
    for rank, text in enumerate(texts):
        for one in places[text]:
            cells[rows[one.chapter], min(rank, most - 1)].append(one)
    return RenderingTable(
        tuple(titles[chapter] for chapter in rows),
        tuple(texts if len(texts) <= most else [*texts[: most - 1], others]),
        {place: in_reading_order(found) for place, found in cells.items()},
    )
