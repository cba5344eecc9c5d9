"""The one place from which counts come: an outcome for each translated occurrence of a term."""

import threading
from collections import Counter, defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property, partial
from typing import NamedTuple
from weakref import WeakValueDictionary

import numpy as np

from duiyi.core.languages import fold, profile, stored_key
from duiyi.core.model import Decision, Language, Span
from duiyi.core.project.review.candidate_codec import Stored, decode_equivalents, decode_evidence
from duiyi.core.project.review.decisions import Decisions, decided_key, spelling_key
from duiyi.core.project.review.places import Book, Place, Setting, Shelf, Version
from duiyi.core.project.review.rulings import Ruling, RulingKind, Rulings
from duiyi.core.project.review.sharing import Claim, Sharing, search, written
from duiyi.core.project.storage import Row, Settings, Store, edits
from duiyi.core.project.texts import Occurrence, StoredTexts, follow

# A term's figures, passages and charts are asked for together, and a few terms in turn.
_TALLIES_KEPT = 8


class Outcome(NamedTuple):
    """`key` is the rendering's and `text` its words as written; both are empty if there is none.

    `ruling` is a person's word on it in this translation, and `sense` the one that they put it in.
    """

    occurrence: Occurrence
    key: str = ""
    text: str = ""
    ruling: RulingKind | None = None
    sense: int | None = None


@dataclass(frozen=True)
class Tally:
    """`outcomes` has each translated occurrence once for each translation, in reading order.

    A nested occurrence is one like any other, and is marked. Those that a person said are not
    this term are `excluded` and count nowhere. `languages` is by key.
    """

    outcomes: tuple[Outcome, ...]
    excluded: tuple[Occurrence, ...]
    languages: Mapping[str, Language]
    _lines: Mapping[Place, Sequence[Claim]]

    @cached_property
    def lost(self) -> dict[str, list[Occurrence]]:
        """By key, the places that a rendering laid claim to and did not get."""
        lost = defaultdict(list)
        for place, outcome in self._by_place.items():
            for key, one in {one.key: one for one in reversed(self._lines.get(place, ()))}.items():
                if key != outcome.key:
                    lost[key].append(outcome.occurrence._replace(target=one.span, parts=()))
        return dict(lost)

    def occurrences(self, key: str) -> list[Occurrence]:
        return [one.occurrence for one in self._by_key.get(key, ())]

    def unrendered(self) -> list[Occurrence]:
        """With empty targets. Those that a person said are left untranslated are among them."""
        return self.occurrences("")

    def usage(self, key: str) -> tuple[tuple[str, int], ...]:
        """Translators and their counts, most first."""
        names = Counter(one.occurrence.translation for one in self._by_key.get(key, ()))
        return tuple(names.most_common())

    def spellings(self, key: str) -> list[tuple[str, int]]:
        """The ways in which a rendering is written, commonest first."""
        return Counter(one.text for one in self._by_key.get(key, ())).most_common()

    def translated(self) -> Counter[str]:
        """By translator: what the renderings and the unrendered places add up to."""
        return Counter(one.occurrence.translation for one in self.outcomes)

    def at(self, chapter: int, source: Span, translation: str) -> Outcome | None:
        return self._by_place.get(Place(chapter, source, translation))

    @cached_property
    def _by_key(self) -> dict[str, list[Outcome]]:
        found = defaultdict(list)
        for one in self.outcomes:
            found[one.key].append(one)
        return found

    @cached_property
    def _by_place(self) -> dict[Place, Outcome]:
        places = (one.occurrence for one in self.outcomes)
        keys = (Place(one.chapter, one.source, one.translation) for one in places)
        return dict(zip(keys, self.outcomes, strict=True))


class Tallies:
    """Nothing is stored: a tally follows from the texts, the evidence and what people said."""

    def __init__(
        self, store: Store, decisions: Decisions, rulings: Rulings, settings: Settings
    ) -> None:
        self._store = store
        self._decisions = decisions
        self._rulings = rulings
        self._settings = settings
        self._shelf = Shelf(store)
        self._turns: WeakValueDictionary[str, threading.Lock] = WeakValueDictionary()
        self._kept: list[tuple[object, _Counting]] = []
        self._latest: list[tuple[object, Tally]] = []

    def latest(self, term: str, method: str | None = None) -> Tally | None:
        """At once, to show meanwhile: the last one made, which may be some decisions behind."""
        grounds = self._grounds(term, method)
        return next((tally for its, tally in self._latest if its == grounds), None)

    def of_term(
        self, term: str, method: str | None = None, chapters: Container[int] | None = None
    ) -> Tally:
        """By default with the evidence of the method last used. Not for the interface thread.

        A tally of some `chapters` is quicker to make, and is not kept.
        """
        store = self._store
        with store.snapshot():
            book, grounds = self._shelf.book(), self._grounds(term, method)
            row = store.row(
                "SELECT edition, stale, equivalents, evidence FROM terms JOIN candidates"
                " USING (term, method) WHERE term = ? AND method = ? AND origin = 'extracted'",
                term,
                method or self._settings.analysis().method,
            )
            decided, rulings = self._decisions.of_term(term), self._rulings.of_term(term)
            longer = self._longer(term)
            splices = edits.splices_since(store, row["edition"]) if row else {}
        stored = decode_equivalents(row["equivalents"]) if row else []
        keys = [decided_key(decided, one.equivalent.text, one.key) for one in stored]
        # Most decisions change no key, and leave the method's lines as they were.
        parted = decided if any(one.apart for one in decided.values()) else {}
        given = term, book, row, longer, keys, parted

        def count(within: Container[int]) -> _Counting:
            counting = _Counting(book, dict(book.places(term, longer, within)))
            if row:
                counting.hear(row, stored, keys, parted, splices)
            return counting

        if chapters is not None:
            return count(chapters).tally(decided, [r for r in rulings if r.chapter in chapters])
        # Two views that ask at once share the work, and neither waits for another term.
        with self._turns.setdefault(term, threading.Lock()):
            kept = (one for its, one in self._kept if its == given)
            counting = next(kept, None) or count(book.sources)
            others = (one for one in self._kept if one[1] is not counting)
            self._kept = [(given, counting), *others][:_TALLIES_KEPT]
            tally = counting.tally(decided, rulings)
            earlier = (one for one in self._latest if one[0] != grounds)
            self._latest = [(grounds, tally), *earlier][:_TALLIES_KEPT]
        return tally

    def ruled_terms(self) -> set[str]:
        return set(self._store.column("SELECT DISTINCT term FROM rulings"))

    def struck(self, term: str) -> list[bool]:
        """For each place ruled not this term, whether it is nested. Quick: nothing is counted."""
        rulings = self._rulings.of_term(term)
        struck = [one for one in rulings if one.kind is RulingKind.NOT_THIS_TERM]
        if not struck:
            return []
        texts, key = StoredTexts(self._store), fold(term)
        around = [
            (longer, shift)
            for longer in map(fold, self._longer(term))
            for shift in range(len(longer))
            if longer != key and longer.startswith(key, shift)
        ]

        def is_nested(ruling: Ruling) -> bool:
            text, at = texts.of_chapter(ruling.chapter).text, ruling.source[0]
            return any(fold(text[at - shift :][: len(one)]) == one for one, shift in around)

        return list(map(is_nested, struck))

    def _longer(self, term: str) -> list[str]:
        dismissed = set(self._store.column("SELECT term FROM lexicon WHERE dismissed"))
        return [one for one in self._shelf.terms_holding(term) if one not in dismissed]

    def _grounds(self, term: str, method: str | None) -> object:
        """What a tally rests on, but for the decisions."""
        store = self._store
        return (
            (term, method or self._settings.analysis().method, edits.current_edition(store)),
            store.column("SELECT rowid FROM terms WHERE term = ?", term),
            store.rows("SELECT * FROM rulings WHERE term = ?", term),
        )


class _Counting:
    """A term's places and the method's lines. Only links that people's work touches are redone."""

    def __init__(self, book: Book, places: dict[Place, Setting]) -> None:
        self._sources, self._versions = book.sources, book.versions
        self._places = places
        self._lines: dict[Place, list[Claim]] = {}
        self._proposed: set[str] = set()
        self._nested: dict[tuple[int, Span], bool] = {}
        self._languages: dict[str, Language] = {}
        self._searched: dict[tuple[str, Language], list[tuple[Place, tuple[Span, ...]]]] = {}
        self._last: tuple[object, Tally] | None = None

    def hear(
        self,
        row: Row,
        stored: Sequence[Stored],
        keys: Sequence[str],
        parted: Mapping[str, Decision],
        splices: edits.Splices,
    ) -> None:
        """Line up the method's claims, at their present places."""
        self._proposed = {k for k, one in zip(keys, stored, strict=True) if one.equivalent.proposed}
        table = decode_evidence(row["evidence"])
        table = table[np.isin(table[:, 1], list({place.chapter for place in self._places}))]
        # Older projects have several first claims to a place. The better candidate came first.
        doubted = np.array([key not in self._proposed for key in keys], np.bool_)
        table = table[np.lexsort((doubted[table[:, 0]], table[:, -1]))]
        for number, chapter, start, end, left, right, nested, rank in table.tolist():
            name, key = stored[number].equivalent.translation, keys[number]
            source, target = (start, end), (left, right)
            if splices:
                moved = follow([Occurrence(chapter, name, source, target)], splices)
                if not moved:
                    continue
                source, target = moved[0].source, moved[0].target
            place = Place(chapter, source, name)
            link = self._places.get(place)
            # The links may have been corrected since.
            if not link or (row["stale"] and not link.around[0] <= target[0] < link.around[1]):
                continue
            if parted:
                key = spelling_key(parted, self._written(place, [target]), stored[number].key)
            self._nested[chapter, source] = bool(nested)
            self._lines.setdefault(place, []).append(Claim(rank, key, (target,)))

    def tally(self, decided: Mapping[str, Decision], rulings: Sequence[Ruling]) -> Tally:
        if self._last is None or self._last[0] != (decided, rulings):
            self._last = (decided, rulings), self._settle(decided, rulings)
        return self._last[1]

    def _settle(self, decided: Mapping[str, Decision], rulings: Sequence[Ruling]) -> Tally:
        said = {Place(one.chapter, one.source, one.translation): one for one in rulings}
        everywhere = {
            Place(one.chapter, one.source, name): one
            for one in rulings
            if not one.translation
            for name in self._versions[one.chapter]
        }
        struck = {at for at, one in everywhere.items() if one.kind is RulingKind.NOT_THIS_TERM}
        said = {at: one for at, one in said.items() if one.translation and at not in struck}
        ruled = {at: self._claim(at, one, decided) for at, one in said.items() if one.rendering}
        outcomes = dict(self._undecided)
        for place, claim in self._share(decided, said.keys() | struck, ruled):
            outcomes[place] = self._outcome(place, claim)
        for place, ruling in said.items():
            if place in outcomes or place in ruled:
                outcomes[place] = self._outcome(place, ruled.get(place))._replace(
                    ruling=ruling.kind
                )
        # A person may find the words of a sentence that the aligner left without any.
        if len(outcomes) > len(self._places):
            outcomes = dict(sorted(outcomes.items()))
        excluded = []
        for place, ruling in sorted(everywhere.items()):
            if place in outcomes and place in struck:
                del outcomes[place]
                excluded.append(self._outcome(place, None).occurrence)
            elif place in outcomes:
                outcomes[place] = outcomes[place]._replace(sense=ruling.sense)
        languages = {
            key: self._languages[key] for key in {one.key: 0 for one in outcomes.values()} if key
        }
        return Tally(tuple(outcomes.values()), tuple(excluded), languages, self._lines)

    def _share(
        self, decided: Mapping[str, Decision], closed: set[Place], ruled: Mapping[Place, Claim]
    ) -> Iterator[tuple[Place, Claim | None]]:
        """The open places of each link where a decision or a ruling makes a difference."""
        sharing, spoken_for = Sharing(decided, self._proposed), defaultdict(list)
        touched = {self._opening[place] for place in closed if place in self._places}
        for place, claim in ruled.items():
            spoken_for[place.chapter, place.translation].append(claim)
        for place, line in self._lines.items() if sharing.rejected or ruled else ():
            near = spoken_for.get((place.chapter, place.translation), ())
            if line[0].key in sharing.rejected or any(map(line[0].overlaps, near)):
                touched.add(self._opening[place])
        found = defaultdict(list)
        for key, decision in sharing.wanted.items():
            for opening, words in self._search(decision):
                found[opening].append(Claim(0, key, words))
                holders = (self._undecided[place] for place in self._links[opening])
                if not any((one.occurrence.target,) == words and one.key == key for one in holders):
                    touched.add(opening)
        # The search is blind to case and number, but a spelling may have been parted.
        key_of = cache(partial(spelling_key, decided))
        for opening in touched:
            lines = {at: self._lines.get(at, ()) for at in self._links[opening] if at not in closed}
            own = [
                one
                for one in found[opening]
                if key_of(self._written(opening, one.words), one.key) == one.key
            ]
            near = spoken_for.get((opening.chapter, opening.translation), ())
            held = sharing.share(self._places[opening], lines, own, near)
            yield from ((place, held.get(place)) for place in lines)

    def _search(self, decision: Decision) -> list[tuple[Place, tuple[Span, ...]]]:
        wanted, han = (decision.equivalent, decision.language), profile(decision.language).han
        if wanted not in self._searched:
            self._searched[wanted] = [
                (opening, words)
                for opening, folded, offset in self._targets.get(decision.language, ())
                for words in search(decision, folded, offset)
                if not (han and self._copies_more(opening, words))
            ]
        return self._searched[wanted]

    def _copies_more(self, opening: Place, words: Sequence[Span]) -> bool:
        """Whether they only repeat a longer stretch of the source, as 大臣 may around 臣."""
        source, text = self._sources[opening.chapter], fold(self._written(opening, words))

        def holds(start: int, end: int) -> bool:
            around = source[max(end - len(text), 0) : start + len(text)]
            return len(text) > end - start and text in fold(around)

        own = sum(holds(*place.source) for place in self._links[opening])
        start, end = self._places[opening].target
        return fold(self._version(opening).text[start:end]).count(text) <= own

    @cached_property
    def _undecided(self) -> dict[Place, Outcome]:
        """As the method left them, in reading order."""
        lines = ((place, self._lines.get(place)) for place in sorted(self._places))
        return {
            place: self._outcome(place, line[0] if line and line[0].rank <= 0 else None)
            for place, line in lines
        }

    @cached_property
    def _links(self) -> dict[Place, list[Place]]:
        """The places of each link, under the one that opens it."""
        links = defaultdict(list)
        for place, link in self._places.items():
            links[place.chapter, place.translation, link.source].append(place)
        return {own[0]: own for own in links.values()}

    @cached_property
    def _opening(self) -> dict[Place, Place]:
        return {place: opening for opening, own in self._links.items() for place in own}

    @cached_property
    def _targets(self) -> dict[Language, list[tuple[Place, str, int]]]:
        """Each link's folded translation and its offset, by its language."""
        targets = defaultdict(list)
        for opening in self._links:
            version, (start, end) = self._version(opening), self._places[opening].target
            targets[version.language].append((opening, fold(version.text[start:end]), start))
        return targets

    def _claim(self, place: Place, ruling: Ruling, decided: Mapping[str, Decision]) -> Claim:
        words = tuple(sorted(ruling.rendering))
        text = self._written(place, words)
        own_key = stored_key(text, self._version(place).language)
        return Claim(0, spelling_key(decided, text, own_key), words)

    def _version(self, place: Place) -> Version:
        return self._versions[place.chapter][place.translation]

    def _written(self, place: Place, words: Sequence[Span]) -> str:
        return written(self._version(place).text, words)

    def _outcome(self, place: Place, claim: Claim | None) -> Outcome:
        chapter, source, name = place
        nested = self._nested.get((chapter, source))
        if nested is None:
            nested = place in self._places and self._places[place].nested
        if claim is None:
            return Outcome(Occurrence(chapter, name, source, (0, 0), nested))
        version, parts = self._versions[chapter][name], claim.words if claim.words[1:] else ()
        self._languages.setdefault(claim.key, version.language)
        occurrence = Occurrence(chapter, name, source, claim.span, nested, parts)
        return Outcome(occurrence, claim.key, written(version.text, claim.words))
