"""How some words of the source are rendered, and where, by translator and by chapter."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, NamedTuple

from duiyi.core.languages import fold, stored_key
from duiyi.core.model import Status
from duiyi.core.progress import Progress, no_progress
from duiyi.core.project.project import Project
from duiyi.core.project.storage import stored_terms
from duiyi.core.project.texts import Occurrence

if TYPE_CHECKING:
    from duiyi.core.project.analysis import Analysis


class Use(NamedTuple):
    text: str
    occurrences: tuple[Occurrence, ...]
    accepted: bool = False


@dataclass(frozen=True, slots=True)
class Renderings:
    """The accepted and the proposed renderings, commonest first. A `known` term is in Review."""

    term: str
    known: bool
    uses: tuple[Use, ...]

    def occurrences(self) -> list[Occurrence]:
        return [one for use in self.uses for one in use.occurrences]

    def within(self, chapters: Container[int]) -> "Renderings":
        uses = (
            use._replace(
                occurrences=tuple(one for one in use.occurrences if one.chapter in chapters)
            )
            for use in self.uses
        )
        return replace(self, uses=_commonest_first(uses))

    def of_translator(self, name: str) -> list[tuple[Use, int]]:
        counts = [sum(one.translation == name for one in use.occurrences) for use in self.uses]
        counted = (pair for pair in zip(self.uses, counts, strict=True) if pair[1])
        return sorted(counted, key=lambda pair: -pair[1])


def known_terms(project: Project, text: str) -> list[str]:
    """The project's terms that occur in `text`, in either script, the longest first."""
    folded = fold(text)
    found = (one for one in stored_terms(project.store) if one.folded in folded)
    terms = dict.fromkeys(one.text for one in found if one.origin != "mined")
    return sorted(terms, key=lambda term: (-len(term), term not in text, term))


def term_written(project: Project, words: str) -> str | None:
    """The project's term that these words are, in either script."""
    term = next((one for one in known_terms(project, words) if len(one) == len(words)), None)
    # Where the sources use both, as with 后 and 後, they are two words.
    if term is None or (term != words and all(map(project.texts.contains, (term, words)))):
        return None
    return term


def stored_renderings(project: Project, words: str) -> Renderings | None:
    """What the last analysis found, if the words were among its terms."""
    if (term := term_written(project, words)) is None:
        return None
    uses, outcomes = [], project.tallies.of_term(term).outcomes
    for one in project.candidates.of_term(term):
        if one.believed:
            places = project.candidates.occurrences(term, one.key)
            uses.append(Use(one.text, tuple(places), one.status is Status.ACCEPTED))
        else:
            # A person's word on an occurrence holds, whatever becomes of the equivalent.
            ruled = (each.occurrence for each in outcomes if each.ruling and each.key == one.key)
            uses.append(Use(one.text, tuple(ruled)))
    return Renderings(term, True, _commonest_first(uses))


def found_renderings(
    project: Project, analysis: "Analysis", words: str, progress: Progress = no_progress
) -> Renderings:
    """Those of any other words. Slow until the analysis is prepared."""
    entry, places = analysis.look_up(words, progress)
    languages = dict(project.texts.translators())
    spelt: dict[str, Counter[str]] = {}
    grouped: dict[str, list[Occurrence]] = {}
    for equivalent, occurrences in zip(entry.equivalents, places, strict=True):
        if equivalent.proposed:
            key = stored_key(equivalent.text, languages[equivalent.translation])
            spelt.setdefault(key, Counter())[equivalent.text] += equivalent.count
            grouped.setdefault(key, []).extend(occurrences)
    uses = (Use(spelt[key].most_common(1)[0][0], _in_reading_order(grouped[key])) for key in spelt)
    return Renderings(words, False, _commonest_first(uses))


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
        {place: _in_reading_order(found) for place, found in cells.items()},
    )


def _in_reading_order(occurrences: Iterable[Occurrence]) -> tuple[Occurrence, ...]:
    return tuple(sorted(occurrences, key=lambda one: (one.chapter, one.source, one.translation)))


def _commonest_first(uses: Iterable[Use]) -> tuple[Use, ...]:
    found = [use for use in uses if use.occurrences]
    return tuple(sorted(found, key=lambda use: -len(use.occurrences)))
