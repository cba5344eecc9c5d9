"""The one place from which counts come: an outcome for each translated occurrence of a term."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from duiyi.core.languages import equivalent_key, fold
from duiyi.core.model import Decision, Language, Span
from duiyi.core.project.review.candidate_codec import decode_equivalents, decode_evidence
from duiyi.core.project.review.decisions import Decisions, decided_key, spelling_key
from duiyi.core.project.review.places import Book, Place, Setting, Shelf
from duiyi.core.project.review.rulings import Ruling, RulingKind, Rulings
from duiyi.core.project.review.sharing import Claim, Sharing, written
from duiyi.core.project.storage import Row, Settings, Store, edits, follow_span
from duiyi.core.project.texts import Occurrence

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
    this term are `excluded` and count nowhere. `lost` has, by key, the places that a rendering
    laid claim to and did not get. `languages` is by key.
    """

    outcomes: tuple[Outcome, ...]
    excluded: tuple[Occurrence, ...]
    lost: Mapping[str, Sequence[Occurrence]]
    languages: Mapping[str, Language]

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
        self._kept: tuple[tuple[object, Tally], ...] = ()

    def of_term(self, term: str, method: str | None = None) -> Tally:
        """By default with the evidence of the method last used. Not for the interface thread."""
        store = self._store
        with store.snapshot():
            book = self._shelf.book()
            row = store.row(
                "SELECT edition, stale, equivalents, evidence FROM terms JOIN candidates"
                " USING (term, method) WHERE term = ? AND method = ? AND origin = 'extracted'",
                term,
                method or self._settings.analysis().method,
            )
            decided, rulings = self._decisions.of_term(term), self._rulings.of_term(term)
            longer = store.column(
                "SELECT DISTINCT term FROM terms WHERE origin = 'extracted' AND instr(folded, ?)",
                fold(term),
            )
            splices = edits.splices_since(store, row["edition"]) if row else {}
        given = term, book, row, decided, rulings, longer
        tally = next((tally for its, tally in self._kept if its == given), None)
        if tally is None:
            counting = _Counting(book, dict(book.places(term, longer)), decided)
            if row:
                counting.hear(row, splices)
            tally = counting.settle(rulings)
            self._kept = ((given, tally), *self._kept[: _TALLIES_KEPT - 1])
        return tally


class _Counting:
    def __init__(
        self, book: Book, places: dict[Place, Setting], decided: Mapping[str, Decision]
    ) -> None:
        self._versions = book.versions
        self._places = places
        self._decided = decided
        self._keyer = partial(spelling_key, decided)
        self._lines: dict[Place, list[Claim]] = defaultdict(list)
        self._proposed: set[str] = set()
        self._nested: dict[tuple[int, Span], bool] = {}

    def hear(self, row: Row, splices: edits.Splices) -> None:
        """Line up the method's claims, at their present places."""
        stored, decided = decode_equivalents(row["equivalents"]), self._decided
        keys = [decided_key(decided, one.equivalent.text, one.key) for one in stored]
        self._proposed = {k for k, one in zip(keys, stored, strict=True) if one.equivalent.proposed}
        parted = any(one.apart for one in decided.values())
        table = decode_evidence(row["evidence"]).tolist()
        for number, chapter, start, end, left, right, nested, rank in table:
            name, key = stored[number].equivalent.translation, keys[number]
            source = follow_span((start, end), splices.get((chapter, ""), ()))
            target = follow_span((left, right), splices.get((chapter, name), ()))
            if not source or not target:
                continue
            place = Place(chapter, source, name)
            if not (link := self._places.get(place)):
                continue
            # The links may have been corrected since.
            if row["stale"] and not link.around[0] <= target[0] < link.around[1]:
                continue
            if parted:
                key = self._keyer(self._written(place, [target]), stored[number].key)
            self._nested[chapter, source] = bool(nested)
            self._lines[place].append(Claim(rank, key, (target,)))
        for line in self._lines.values():
            # Older projects have several first claims to a place. The better candidate came first.
            line.sort(key=lambda claim: (claim.rank, claim.key not in self._proposed))

    def settle(self, rulings: Sequence[Ruling]) -> Tally:
        whole = {(one.chapter, one.source): one for one in rulings if not one.translation}
        struck = {at for at, one in whole.items() if one.kind is RulingKind.NOT_THIS_TERM}
        said = {
            Place(one.chapter, one.source, one.translation): one
            for one in rulings
            if one.translation and (one.chapter, one.source) not in struck
        }
        held = {place: self._claim(place, one) for place, one in said.items() if one.rendering}
        open_places = (one for one in self._places if one not in said and one[:2] not in struck)
        held.update(self._share(open_places, held))
        outcomes, excluded, lost, languages = [], [], defaultdict(list), {}
        # A person may find the words of a sentence that the aligner left without any.
        for place in sorted(self._places | held):
            claim, ruling, sense = held.get(place), said.get(place), whole.get(place[:2])
            words = claim.words if claim else ()
            if place[:2] in struck:
                excluded.append(self._occurrence(place, ()))
                continue
            key = claim.key if claim else ""
            outcomes.append(
                Outcome(
                    self._occurrence(place, words),
                    key,
                    self._written(place, words),
                    ruling.kind if ruling else None,
                    sense.sense if sense else None,
                )
            )
            if key and key not in languages:
                languages[key] = self._language(place)
            beaten = {
                one.key: one for one in reversed(self._lines.get(place, ())) if one.key != key
            }
            for one in beaten.values():
                lost[one.key].append(self._occurrence(place, one.words))
        return Tally(tuple(outcomes), tuple(excluded), dict(lost), languages)

    def _share(
        self, places: Iterable[Place], ruled: Mapping[Place, Claim]
    ) -> list[tuple[Place, Claim]]:
        sharing = Sharing(self._decided, self._proposed, self._keyer)
        spoken_for = defaultdict(list)
        for place, claim in ruled.items():
            spoken_for[place.chapter, place.translation].append(claim)
        return [
            shared
            for link, own in self._by_link(places)
            for shared in sharing.share(
                self._versions[own[0].chapter][own[0].translation],
                link,
                {place: self._lines.get(place, ()) for place in own},
                spoken_for.get((own[0].chapter, own[0].translation), ()),
            ).items()
        ]

    def _by_link(self, places: Iterable[Place]) -> Iterator[tuple[Setting, list[Place]]]:
        links = defaultdict(list)
        for place in places:
            links[place.chapter, place.translation, self._places[place].source].append(place)
        return ((self._places[own[0]], own) for own in links.values())

    def _claim(self, place: Place, ruling: Ruling) -> Claim:
        words = tuple(sorted(ruling.rendering))
        text = self._written(place, words)
        return Claim(0, self._keyer(text, equivalent_key(text, self._language(place))), words)

    def _language(self, place: Place) -> Language:
        return self._versions[place.chapter][place.translation].language

    def _written(self, place: Place, words: Sequence[Span]) -> str:
        return written(self._versions[place.chapter][place.translation].text, words)

    def _occurrence(self, place: Place, words: tuple[Span, ...]) -> Occurrence:
        link = self._places.get(place)
        nested = self._nested.get(place[:2], bool(link and link.nested))
        target = (words[0][0], words[-1][1]) if words else (0, 0)
        parts = words if len(words) > 1 else ()
        return Occurrence(place.chapter, place.translation, place.source, target, nested, parts)
