"""Which of a project's texts each new one is an edition of, and what is to become of it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from duiyi.core.editions import (
    Diff,
    Likeness,
    Resemblance,
    Shelf,
    Words,
    divisions,
    loses_punctuation,
    regrouped,
    with_marks_moved,
)
from duiyi.core.languages import detect_language
from duiyi.core.model import Document, Translation
from duiyi.core.progress import Progress, each_of, portion, steps
from duiyi.core.project.storage import Store
from duiyi.core.project.texts.importing.dividing import divided, with_translations_of
from duiyi.core.project.texts.importing.excerpts import are_apart, inserted, located, merged
from duiyi.core.project.texts.importing.holdings import (
    Held,
    by_digest,
    digest,
    read_holdings,
    shelved,
)
from duiyi.core.project.texts.importing.report import Choice, Chooser, Match, label_of
from duiyi.core.project.texts.texts import Texts

_EDITIONS = (Likeness.EDITION, Likeness.LIKELY_EDITION)
_NO_UPDATE = (Choice.ADD, Choice.KEEP)
_ANY = (Choice.UPDATE, *_NO_UPDATE)


class Offered(NamedTuple):
    """A translation, and the document in whose source its positions count."""

    translation: Translation
    document: Document
    corrected: str = ""
    """The text with the user's corrections, where no merge is needed to find it."""


@dataclass(eq=False)
class Arrival:
    """All that an import has for one chapter, which is `held` or else new.

    `document` is the new chapter or its new edition, or None if the source stays as it is.
    """

    held: Held | None
    document: Document | None
    offered: list[Offered] = field(default_factory=list)
    added: list[Offered] = field(default_factory=list)
    editions: dict[Held, Offered] = field(default_factory=dict)
    unchanged: dict[Held, Offered] = field(default_factory=dict)

    @property
    def updated(self) -> list[Held]:
        return [*([self.held] if self.held and self.document else []), *self.editions]


class Matcher:
    def __init__(self, store: Store | None, choose: Chooser) -> None:
        self._store = store
        self._held = read_holdings(store) if store else []
        self._choose = choose
        self._matches: list[Match] = []

    def run(
        self, documents: Sequence[Document], progress: Progress
    ) -> tuple[list[Arrival], list[Match]]:
        arrivals = self._sources(documents, portion(progress, 0, 0.4))
        for arrival, share in steps(arrivals, portion(progress, 0.4, 1)):
            self._translations(arrival, share)
        order = {(one.book, one.title): at for at, one in enumerate(documents)}
        return arrivals, sorted(
            self._matches, key=lambda one: order.get((one.book, one.title), len(order))
        )

    def _sources(self, documents: Sequence[Document], progress: Progress) -> list[Arrival]:
        exact = by_digest(self._held)
        keys = [digest(document.source) for document in documents]
        of_held = {one: Arrival(one, None) for one in self._held}
        homes: dict[str, Arrival | None] = {key: of_held[one] for key, one in exact.items()}
        unknown: dict[str, Document] = {}
        for key, document in zip(keys, documents, strict=True):
            if key in unknown:
                unknown[key] = with_translations_of(unknown[key], document)
            elif key not in exact:
                unknown[key] = document
            elif exact[key].lacks_marks_of(document):
                of_held[exact[key]].document = document
        pieces: list[tuple[Arrival | None, Document]] = []
        if unknown:
            new = list(unknown.values())
            words = [Words(one.source) for one in each_of(new, portion(progress, 0, 0.1))]
            met = {exact[key] for key in keys if key in exact}
            unmet = [one for one in self._held if one not in met]
            settled: dict[int, Arrival | None] = {}
            groups = regrouped(Shelf([one.words for one in unmet]), Shelf(words))
            for (known, given), share in steps(groups, portion(progress, 0.1, 0.4)):
                group = {at: new[at] for at in given}
                pieces += self._divide(group, [of_held[unmet[at]] for at in known], settled, share)
            rest = [at for at in range(len(new)) if at not in settled]
            texts = [new[at] for at in rest], [words[at] for at in rest]
            settled |= zip(
                rest, self._place(*texts, of_held, portion(progress, 0.4, 1)), strict=True
            )
            homes |= {key: settled[at] for at, key in enumerate(unknown)}
        pieces += zip(map(homes.get, keys), documents, strict=True)
        for home, document in pieces:
            if home:
                offered = (one for one in document.translations if one.text.strip())
                home.offered += (Offered(one, document) for one in offered)
        return list(dict.fromkeys(home for home, _ in pieces if home))

    def _divide(
        self,
        group: dict[int, Document],
        homes: list[Arrival],
        settled: dict[int, Arrival | None],
        progress: Progress,
    ) -> list[tuple[Arrival, Document]]:
        """The group cut into these chapters, if it is their text. One choice holds for it all."""
        documents, held = list(group.values()), [one.held for one in homes if one.held]
        found = divisions([one.text for one in held], [one.source for one in documents])
        if found is None:
            return []
        choices = _ANY if any(one.is_entire for one in found) else (Choice.KEEP, Choice.ADD)
        about = Likeness.REDIVIDED, tuple(one.label for one in held), choices[0], choices
        matches = [Match(one.book, one.title, "", *about) for one in documents]
        chosen = set(map(self._choose, matches))
        choice = next((one for one in _NO_UPDATE if one in chosen), choices[0])
        self._matches += (replace(match, choice=choice) for match in matches)
        if choice is Choice.ADD:
            settled |= {at: Arrival(None, document) for at, document in group.items()}
            return []
        settled |= dict.fromkeys(group)
        pieces = divided(documents, held, [one.start for one in found], progress)
        for home, one, piece, division in zip(homes, held, pieces, found, strict=True):
            if (
                choice is Choice.UPDATE
                and division.is_entire
                and digest(piece.source) not in by_digest([one])
            ):
                home.document = piece
        return list(zip(homes, pieces, strict=True))

    def _place(
        self,
        documents: list[Document],
        words: list[Words],
        of_held: dict[Held, Arrival],
        progress: Progress,
    ) -> list[Arrival | None]:
        """The chapter that each source updates, joins or opens, or None if it is left out."""
        stored = shelved(self._held, portion(progress, 0, 0.4))
        given = Shelf(words)
        named = {(one.row["book"], one.row["title"]): at for at, one in enumerate(self._held)}
        best = {}
        for at in each_of(range(len(words)), portion(progress, 0.4, 0.8)):
            namesake = named.get((documents[at].book, documents[at].title))
            if found := stored.likeliest(words[at], namesake):
                best[at] = found
        overlapping = self._overlapping(stored, given, best)
        homes: dict[int, Arrival | None] = {}
        # The closest edition of a chapter has the first claim on it.
        order = sorted(range(len(words)), key=lambda at: -_closeness(best.get(at)))
        for at in each_of(order, portion(progress, 0.8, 1)):
            document, found, twin = documents[at], best.get(at), None
            new = Arrival(None, document)
            if not (found and found.likeness in _EDITIONS):
                twin = given.likeliest(words[at], among=homes)
                found = None if twin and twin.closeness > _closeness(found) else found
            if at in overlapping:
                choice = self._decide_overlapping(document, "", overlapping[at])
                homes[at] = new if choice is Choice.ADD else None
            elif found:
                home = of_held[self._held[found.number]]
                choice = self._revise(home, document, found)
                homes[at] = _home(choice, found, home, new)
            elif twin:
                choice = self._decide(document, "", twin, documents[twin.number].title, free=False)
                homes[at] = _home(choice, twin, homes[twin.number], new)
            else:
                homes[at] = new
        return [homes[at] for at in range(len(words))]

    def _revise(self, home: Arrival, document: Document, found: Resemblance) -> Choice:
        """A woodblock edition is brought for its commentary, not to undo an editor's stops."""
        held, free = self._held[found.number], home.document is None
        source = held.uncorrected or held.text
        if free and found.likeness in _EDITIONS and loses_punctuation(source, document.source):
            about = Likeness.UNPUNCTUATED, (held.label,), Choice.JOIN, (Choice.JOIN, *_ANY)
            choice = self._record(Match(document.book, document.title, "", *about))
        else:
            choice = self._decide(document, "", found, held.label, free=free)
        if choice is Choice.UPDATE:
            home.document = document
        elif choice is Choice.JOIN and (document.notes or document.locators):
            marked = with_marks_moved(document, Diff(document.source, source))
            home.document = replace(marked, source=source, credit="")
        return choice

    def _overlapping(
        self, stored: Shelf, given: Shelf, best: dict[int, Resemblance]
    ) -> dict[int, list[Held]]:
        """The new sources that join several stored ones, or that divide one between them."""
        found: dict[int, list[Held]] = {}
        for number, held in enumerate(self._held):
            parts = [
                at
                for at in given.parts_of(held.words, entire=True)
                if at not in best or best[at].number == number or best[at].likeness not in _EDITIONS
            ]
            if len(parts) > 1:
                found |= {at: [held] for at in parts}
        for at, words in enumerate(given.texts):
            if parts := stored.parts_of(
                words, entire=at in best and best[at].likeness in _EDITIONS
            ):
                found[at] = [self._held[number] for number in parts]
        return found

    def _translations(self, arrival: Arrival, progress: Progress) -> None:
        present = arrival.held.translations if arrival.held else []
        exact, unknown = by_digest(present), []
        for offered in _with_pieces_joined(arrival.offered, progress):
            if same := exact.get(digest(offered.translation.text)):
                is_richer = same.lacks_marks_of(offered.translation)
                (arrival.editions if is_richer else arrival.unchanged)[same] = offered
            else:
                unknown.append(offered)
        if not unknown or (not arrival.held and len(unknown) == 1):
            arrival.added = unknown
            return
        words = [Words(one.translation.text) for one in unknown]
        own, given = shelved(present), Shelf(words)
        named = {one.name: at for at, one in enumerate(present)}
        best = [
            own.likeliest(text, named.get(one.translation.name))
            for one, text in zip(unknown, words, strict=True)
        ]
        added: dict[int, Offered] = {}
        for at in sorted(range(len(words)), key=lambda at: -_closeness(best[at])):
            (translation, document, _), found = unknown[at], best[at]
            name, choice = translation.name, Choice.ADD
            if arrival.held and (parts := self._chapters_in(words[at])):
                choice = self._decide_overlapping(document, name, parts)
            elif found:
                held = present[found.number]
                rival = arrival.editions.get(held) or arrival.unchanged.get(held)
                free = held not in arrival.editions
                apart = rival is not None and rival.document is document
                namesake = free and not apart and found.likeness is Likeness.NAMESAKE
                if namesake and translation.language in (
                    held.row["language"],
                    detect_language(held.row["text"]),
                ):
                    both, elsewhere = self._extended(held, unknown[at], progress)
                    kind = Likeness.EXCERPT if elsewhere else Likeness.NAMESAKE
                    choice = Choice.JOIN if elsewhere else Choice.ADD
                    about = kind, (held.label,), choice, (Choice.JOIN, *_ANY)
                    choice = self._record(Match(document.book, document.title, name, *about))
                    if choice is Choice.JOIN:
                        unknown[at], choice = both, Choice.UPDATE
                else:
                    choice = self._decide(document, name, found, held.label, free=free, apart=apart)
                if choice is Choice.UPDATE:
                    arrival.editions[held] = unknown[at]
                    arrival.unchanged.pop(held, None)
            elif (twin := given.likeliest(words[at], among=added)) and twin.likeness in _EDITIONS:
                other = added[twin.number]
                label = label_of(other.document.title, other.translation.name)
                apart = other.document is document
                choice = self._decide(document, name, twin, label, free=False, apart=apart)
            if choice is Choice.ADD:
                added[at] = unknown[at]
        arrival.added = [added[at] for at in sorted(added)]

    def _extended(self, held: Held, offered: Offered, progress: Progress) -> tuple[Offered, bool]:
        """The stored translation with the new one, and whether they are of different passages."""
        assert self._store is not None
        chapter = Texts(self._store).document(held.chapter["id"])
        stored = next(one for one in chapter.translations if one.name == held.name)
        old = located(chapter.source, stored, portion(progress, 0, 0.5))
        given = replace(offered.translation, anchors=(), links=())
        new = located(chapter.source, given, portion(progress, 0.5, 1))
        both = Offered(inserted(new, old, held.uncorrected), chapter, inserted(new, old).text)
        return both, are_apart(old, new)

    def _chapters_in(self, words: Words) -> list[Held]:
        """The stored translations of several chapters, if this one is made of them."""
        translations, shelf = self._all_translations
        parts = [translations[number] for number in shelf.parts_of(words)]
        return parts if len({one.chapter["id"] for one in parts}) > 1 else []

    @cached_property
    def _all_translations(self) -> tuple[list[Held], Shelf]:
        translations = [one for source in self._held for one in source.translations]
        return translations, shelved(translations)

    def _decide(
        self,
        document: Document,
        name: str,
        found: Resemblance,
        label: str,
        *,
        free: bool,
        apart: bool = False,
    ) -> Choice:
        """`free` if the known text can be updated, and `apart` if the two came side by side."""
        likeness = found.likeness
        assert likeness is not None
        # A translation belongs to its chapter, so more of it is a later draft, and less is a copy.
        grown = found.extends(verbatim=not name) and (bool(name) or found.same_name)
        if apart:
            choice = Choice.ADD
        elif free and (likeness in _EDITIONS or grown):
            choice = Choice.UPDATE
        elif likeness is Likeness.EDITION or (name and found.repeats):
            choice = Choice.KEEP
        else:
            choice = Choice.ADD
        choices = _ANY if free else _NO_UPDATE
        about = likeness, (label,), choice, choices
        return self._record(Match(document.book, document.title, name, *about))

    def _decide_overlapping(self, document: Document, name: str, known: list[Held]) -> Choice:
        about = Likeness.OVERLAPPING, tuple(one.label for one in known), Choice.KEEP, _NO_UPDATE
        return self._record(Match(document.book, document.title, name, *about))

    def _record(self, match: Match) -> Choice:
        if (chosen := self._choose(match)) and chosen in match.choices:
            match = replace(match, choice=chosen)
        self._matches.append(match)
        return match.choice


def _with_pieces_joined(offered: Sequence[Offered], progress: Progress) -> list[Offered]:
    """A document may have several pieces under one name, as when each came in its own file."""
    groups: dict[tuple[int, str], list[Offered]] = {}
    for one in offered:
        groups.setdefault((id(one.document), one.translation.name), []).append(one)
    whole = []
    for (first, *others), share in steps(list(groups.values()), progress):
        pieces = (
            located(first.document.source, one.translation, share) for one in (first, *others)
        )
        whole.append(first._replace(translation=merged(list(pieces))) if others else first)
    return whole


def _closeness(found: Resemblance | None) -> float:
    return found.closeness if found else 0


def _home(
    choice: Choice, found: Resemblance, known: Arrival | None, new: Arrival
) -> Arrival | None:
    """Where a source's translations go. Those of a whole do not fit a part of it that is kept."""
    if choice is Choice.ADD:
        return new
    return known if choice is Choice.UPDATE or found.likeness is not Likeness.WHOLE else None
