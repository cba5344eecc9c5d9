"""A person's word on one occurrence of a term, which outranks the ranker's."""

from dataclasses import dataclass, replace
from enum import StrEnum

from duiyi.core.errors import ProjectError
from duiyi.core.languages import fold
from duiyi.core.model import Language, Pair, Span
from duiyi.core.project.review.decisions import Decisions
from duiyi.core.project.review.lexicon import Lexicon, SenseNote, name_sense, put_note
from duiyi.core.project.review.sharing import written
from duiyi.core.project.storage import Action, History, Row, Step, Store, now
from duiyi.core.project.texts import Anchor, StoredTexts, decode_rendering, encode_rendering


class RulingKind(StrEnum):
    RENDERED = "rendered"
    """A translation renders it by other words than those that were found."""
    CONFIRMED = "confirmed"
    """The words that were found are right. They are kept, as the next analysis may find others."""
    UNTRANSLATED = "untranslated"
    NOT_THIS_TERM = "not-this-term"
    IN_SENSE = "in-sense"


_WITH_WORDS = (RulingKind.RENDERED, RulingKind.CONFIRMED)
_OF_THE_SOURCE = (RulingKind.NOT_THIS_TERM, RulingKind.IN_SENSE)


@dataclass(frozen=True, slots=True)
class Ruling:
    """An occurrence has at most one for each translation, and one with none that holds for all.

    `rendering` has several spans where the words stand apart (cut … to pieces). `sense` is a place
    among the term's senses, and follows that sense when they are reordered.
    """

    term: str
    chapter: int
    source: Span
    kind: RulingKind
    translation: str = ""
    rendering: tuple[Span, ...] = ()
    sense: int | None = None


class Rulings:
    """They are anchored in the texts, so that no analysis touches them."""

    def __init__(
        self, store: Store, history: History, lexicon: Lexicon, decisions: Decisions
    ) -> None:
        self._decisions = decisions
        self._store = store
        self._history = history
        self._lexicon = lexicon

    def of_term(self, term: str) -> list[Ruling]:
        """In reading order, at their present places.

        One whose words or sense are gone is left out, and waits for them to come back.
        """
        texts = StoredTexts(self._store)
        with self._store.snapshot():
            senses = [sense.id for sense in self._lexicon.note(term).senses]
            found = [_placed(row, texts, senses) for row in self._rows(term)]
        return sorted(
            filter(None, found), key=lambda one: (one.chapter, one.source, one.translation)
        )

    def pairs(self) -> list[Pair]:
        """Each term with the words that a person has confirmed or chosen for it somewhere."""
        rows = self._store.rows("SELECT term, rendering FROM rulings ORDER BY term, id")
        found = ((row["term"], decode_rendering(row["rendering"])) for row in rows)
        pairs = ((term, " ".join(run.quote for run in runs)) for term, runs in found if runs)
        return list(dict.fromkeys(pairs))

    def rule(self, ruling: Ruling, *, accept: bool = False, new_sense: str = "") -> None:
        """Record it in place of any earlier word on that occurrence in that translation.

        With `accept`, its words are also accepted as an equivalent, unless they are decided.
        `new_sense` defines a further sense of the term, for the ruling to name.
        """
        _check(ruling)
        with self._history.step(Action.RULE, ruling.term) as step:
            if ruling in self.of_term(ruling.term):
                return
            texts = StoredTexts(self._store)
            anchor = texts.of_chapter(ruling.chapter).anchor(ruling.source)
            if fold(anchor.quote) != fold(ruling.term):
                raise ProjectError(f"“{ruling.term}” does not stand at that place.")
            target = texts.of_chapter(ruling.chapter, ruling.translation)
            rendering = encode_rendering(map(target.anchor, ruling.rendering))
            self._withdraw(step, ruling.term, ruling.chapter, ruling.source, ruling.translation)
            if new_sense:
                note = self._lexicon.note(ruling.term)
                put_note(
                    step, replace(note, senses=(*note.senses, SenseNote(definition=new_sense)))
                )
            sense = "" if ruling.sense is None else name_sense(step, ruling.term, ruling.sense)
            said = {"term": ruling.term, "kind": ruling.kind, "sense": sense}
            signature = {"author": self._history.author, "time": now()}
            places = {"anchor": anchor.encode(), "rendering": rendering}
            step.add("rulings", target.names | said | signature | places)
            if accept and ruling.rendering:
                words = written(target.text, sorted(ruling.rendering))
                row = step.get("translations", ruling.chapter, ruling.translation)
                language = Language(row["language"]) if row else None
                self._decisions.accept_if_open(step, ruling.term, words, language)

    def clear(self, term: str, chapter: int, source: Span, translation: str = "") -> None:
        """Take back the word on an occurrence in a translation, or the one that holds for all."""
        with self._history.step(Action.RULE, term) as step:
            self._withdraw(step, term, chapter, source, translation)

    def _withdraw(self, step: Step, term: str, chapter: int, source: Span, name: str) -> None:
        texts = StoredTexts(self._store)
        for row in self._rows(term):
            if row["translation"] == name and _occurrence(row, texts) == (chapter, source):
                step.delete("rulings", row["id"])

    def _rows(self, term: str) -> list[Row]:
        return self._store.rows("SELECT * FROM rulings WHERE term = ?", term)


def _occurrence(row: Row, texts: StoredTexts) -> tuple[int, Span] | None:
    """The chapter and the span that a stored ruling is about, if the term still stands there."""
    source = texts.named(row["book"], row["title"])
    span = source.find(Anchor.decode(row["anchor"])) if source else None
    if source and span and fold(source.text[slice(*span)]) == fold(row["term"]):
        return source.chapter, span
    return None


def _placed(row: Row, texts: StoredTexts, senses: list[str]) -> Ruling | None:
    occurrence, target = _occurrence(row, texts), texts.of_row(row)
    if occurrence is None or target is None or row["sense"] not in ("", *senses):
        return None
    rendering = []
    for anchor in decode_rendering(row["rendering"]):
        span = target.find(anchor)
        # Nobody has vouched for words that were put in their place.
        if span is None or _letters(target.text[slice(*span)]) != _letters(anchor.quote):
            return None
        rendering.append(span)
    kind, sense = RulingKind(row["kind"]), senses.index(row["sense"]) if row["sense"] else None
    return Ruling(row["term"], *occurrence, kind, row["translation"], tuple(rendering), sense)


def _letters(words: str) -> list[str]:
    return [letter for letter in fold(words).casefold() if letter.isalnum()]


def _check(ruling: Ruling) -> None:
    if (
        bool(ruling.translation) == (ruling.kind in _OF_THE_SOURCE)
        or bool(ruling.rendering) != (ruling.kind in _WITH_WORDS)
        or (ruling.sense is not None) != (ruling.kind is RulingKind.IN_SENSE)
        or any(start == end for start, end in ruling.rendering)
    ):
        raise ValueError(f"The parts of {ruling} do not suit its kind.")
