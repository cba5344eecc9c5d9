"""The table of terms by translator. Every count in it is the tally's."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from duiyi.core.formats.writing import PlainTable
from duiyi.core.languages import fold
from duiyi.core.model import Kind, Language, Status
from duiyi.core.project.comparing.difference import Difference, difference, substances
from duiyi.core.project.project import Project
from duiyi.core.project.review import Outcome, TermSummary
from duiyi.core.project.storage import Change, Topic
from duiyi.core.romanisation import Readings

_EVERY_TERM = Topic.CHAPTERS | Topic.TEXTS | Topic.CANDIDATES | Topic.RESOURCES | Topic.SETTINGS
_NAMED_TERMS = Topic.DECISIONS | Topic.RULINGS | Topic.LEXICON
_VERDICTS = {
    Difference.NOT_COMPARED: "",
    Difference.SAME: "same",
    Difference.FORM: "form only",
    Difference.PARTLY: "in part",
    Difference.SUBSTANCE: "differ",
}


class Use(NamedTuple):
    """A rendering, as this translator most often writes it."""

    key: str
    text: str
    times: int
    accepted: bool


class Usage(NamedTuple):
    """One translator's renderings of a term, commonest first, and the occurrences with none.

    It `differs` in substance from that of another translator into the same language.
    """

    uses: tuple[Use, ...]
    unrendered: int
    differs: bool = False

    @property
    def total(self) -> int:
        return self.unrendered + sum(use.times for use in self.uses)


class TermRow(NamedTuple):
    """`occurrences` counts those that any of these translators translates."""

    term: str
    kind: Kind
    occurrences: int
    difference: Difference
    usages: tuple[Usage, ...]


class _Counted(NamedTuple):
    """A tally cut down to figures, which are small enough to keep for every term.

    `outcomes` go by chapter, translator, key and spelling; `places` by chapter and translators.
    """

    outcomes: Counter[tuple[int, str, str, str]]
    places: Counter[tuple[int, tuple[str, ...]]]
    substance: Mapping[str, str]
    accepted: Collection[str]


class Comparer:
    """Counts each term once, whatever the chapter and the translators, until it changes."""

    def __init__(self, project: Project) -> None:
        self._project = project
        self._counted: dict[str, _Counted] = {}

    def follow(self, change: Change) -> bool:
        """Whether a table made before the change is out of date."""
        # A new dictionary, as a worker may still be putting old figures into the last one.
        if change.touches(_EVERY_TERM):
            self._counted = {}
        elif change.touches(_NAMED_TERMS):
            kept = self._counted.copy().items()
            self._counted = {term: one for term, one in kept if not change.touches_term(term)}
        return change.touches(_EVERY_TERM | _NAMED_TERMS)

    def rows(
        self, translators: Sequence[str], chapter: int | None = None
    ) -> Iterator[tuple[float, TermRow | None]]:
        """The share that is done after each term, and its row if it is translated there.

        The terms are Review's, in its order. Not for the interface thread.
        """
        project, counted = self._project, self._counted
        readings = Readings(project.readings())
        known = dict(project.texts.translators())
        languages = {name: known.get(name, Language.ENGLISH) for name in translators}
        terms = project.queue.summaries()
        if chapter is not None:
            source = _characters(project.texts.source(chapter))
            terms = [one for one in terms if _characters(one.text) in source]
        for done, term in enumerate(terms, 1):
            if term.text not in counted:
                counted[term.text] = self._count(term.text, readings)
            yield done / len(terms), _row(term, counted[term.text], languages, chapter)

    def outcomes(
        self, term: str, translators: Collection[str], chapter: int | None = None
    ) -> list[Outcome]:
        """What lies behind cells: the commonest rendering's first, and the unrendered last."""
        found = [
            one
            for one in self._project.tallies.of_term(term).outcomes
            if one.occurrence.translation in translators
            and chapter in (None, one.occurrence.chapter)
        ]
        if len(translators) > 1:
            return found
        ranks = {key: n for n, (key, _) in enumerate(Counter(o.key for o in found).most_common())}
        return sorted(found, key=lambda one: (not one.key, ranks[one.key]))

    def _count(self, term: str, readings: Readings) -> _Counted:
        tally = self._project.tallies.of_term(term)
        outcomes: Counter[tuple[int, str, str, str]] = Counter()
        names: dict[tuple[int, object], tuple[str, ...]] = {}
        for (chapter, name, source, *_), key, text, *_ in tally.outcomes:
            outcomes[chapter, name, key, text] += 1
            names[chapter, source] = (*names.get((chapter, source), ()), name)
        places = Counter((chapter, own) for (chapter, _), own in names.items())
        texts = {key: (tally.spellings(key)[0][0], one) for key, one in tally.languages.items()}
        decided = self._project.decisions.of_term(term)
        accepted = [key for key, one in decided.items() if one.status is Status.ACCEPTED]
        return _Counted(outcomes, places, substances(term, texts, readings), accepted)


def comparison_table(translators: Sequence[str], rows: Sequence[TermRow]) -> PlainTable:
    """A tick marks a rendering that a person accepted, and the others are Duiyi's proposals."""
    columns = [("Term", 12), ("Kind", 10), ("Occurrences", 14), ("Difference", 13)]
    lines: Iterator[list[str | int]] = (
        [row.term, row.kind.value, row.occurrences, _VERDICTS[row.difference]]
        + [_cell_text(usage) for usage in row.usages]
        for row in rows
    )
    return PlainTable("Translators", columns + [(name, 40) for name in translators], lines, 1)


def _cell_text(usage: Usage) -> str:
    parts = [f"{use.text}{' ✓' * use.accepted} ({use.times})" for use in usage.uses]
    if usage.unrendered:
        parts.append(f"[no rendering] ({usage.unrendered})")
    return "; ".join(parts)


def _characters(text: str) -> str:
    return "".join(filter(str.isalnum, fold(text)))


def _row(
    term: TermSummary, counted: _Counted, languages: Mapping[str, Language], chapter: int | None
) -> TermRow | None:
    occurrences = sum(
        count
        for (its, names), count in counted.places.items()
        if chapter in (None, its) and not languages.keys().isdisjoint(names)
    )
    if not occurrences:
        return None
    spelt: dict[str, dict[str, Counter[str]]] = {name: {} for name in languages}
    for (its, name, key, text), count in counted.outcomes.items():
        if name in spelt and chapter in (None, its):
            spelt[name].setdefault(key, Counter())[text] += count
    counts = {
        name: {key: texts.total() for key, texts in own.items() if key}
        for name, own in spelt.items()
    }
    usages, overall = [], Difference.NOT_COMPARED
    for name, own in spelt.items():
        peers = (one for one in languages if one != name and languages[one] is languages[name])
        found = max(
            (difference(counts[name], counts[peer], counted.substance) for peer in peers),
            default=Difference.NOT_COMPARED,
        )
        uses = (
            Use(key, own[key].most_common(1)[0][0], count, key in counted.accepted)
            for key, count in Counter(counts[name]).most_common()
        )
        unrendered = own.get("", Counter()).total()
        usages.append(Usage(tuple(uses), unrendered, found is Difference.SUBSTANCE))
        overall = max(overall, found)
    return TermRow(term.text, term.kind, occurrences, overall, tuple(usages))
