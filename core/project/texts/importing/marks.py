"""Carrying what is anchored in a text over to its new edition.

An anchor could find its own way, but only by a search at every reading, and with nobody told if it
failed. One whose words are gone is left as it is, and waits for them to come back.
"""

import json
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from duiyi.core.editions import Diff, Words
from duiyi.core.model import Document, LocatorKind, NoteKind, Passage, Span, Translation
from duiyi.core.project.storage import Row, Step, Store
from duiyi.core.project.texts.anchor import (
    Anchor,
    StoredText,
    StoredTexts,
    decode_rendering,
    encode_rendering,
)
from duiyi.core.project.texts.apparatus import is_replaced, place_of
from duiyi.core.project.texts.importing.report import Loss, Work
from duiyi.core.project.texts.texts import Texts

_LOCATOR_KINDS = frozenset(LocatorKind)
_NOTE_KINDS = frozenset(NoteKind)
_AROUND = 12
"""Characters to show on each side of a place that has no words of its own."""


def loss(work: Work, title: str, name: str, diff: Diff, span: Span, detail: str) -> Loss:
    """Of the work on `span` of the old text."""
    old, new = diff.texts
    offset = diff.move(span[0], opens=True)
    words = " ".join(old[slice(*span)].split()) or excerpt(old, span)
    paragraph = sum(bool(line.strip()) for line in f"{new[:offset]}.".split("\n"))
    return Loss(work, title, name, offset, paragraph, words, " ".join(detail.split()))


def excerpt(text: str, span: Span) -> str:
    return " ".join(text[max(span[0] - _AROUND, 0) : span[1] + _AROUND].split())


@dataclass
class Marks:
    """Found without the write lock by `carry`, and saved once the texts are."""

    store: Store
    losses: list[Loss] = field(default_factory=list)
    _annotations: list[tuple[Row, Span]] = field(default_factory=list)
    _rulings: list[tuple[Row, Span, list[Span]]] = field(default_factory=list)
    _senses: dict[str, list[Row]] = field(default_factory=dict)
    _cited: set[str] = field(default_factory=set)

    def carry(
        self, chapter: Row, diffs: Mapping[str, Diff], given: Mapping[str, Document | Translation]
    ) -> None:
        """`diffs` has every text of the chapter by name, and `given` the new editions."""
        texts = {
            name: StoredText(self.store, chapter, name, diff.texts[0])
            for name, diff in diffs.items()
        }
        for row in self._rows("annotations", chapter):
            name = row["translation"]
            if name in given and not is_replaced(row, given[name]):
                self._carry_annotation(row, texts[name], diffs[name])
        for row in self._rows("rulings", chapter):
            name = row["translation"]
            if name in diffs and given.keys() & {"", name}:
                self._carry_ruling(row, (texts[""], texts[name]), (diffs[""], diffs[name]))
        if "" in given:
            self._carry_citations(chapter["title"], diffs[""])

    def save(self, step: Step) -> None:
        texts = StoredTexts(self.store)

        def anchor(row: Row, name: str, span: Span) -> Anchor:
            text = texts.named(row["book"], row["title"], name)
            assert text is not None
            return text.anchor(span)

        for row, span in self._annotations:
            encoded = anchor(row, row["translation"], span).encode()
            step.put("annotations", {"id": row["id"], "anchor": encoded})
        for row, span, spans in self._rulings:
            rendering = encode_rendering(anchor(row, row["translation"], one) for one in spans)
            places = {"anchor": anchor(row, "", span).encode(), "rendering": rendering}
            step.put("rulings", {"id": row["id"]} | places)
        for term in sorted(self._cited):
            senses = json.dumps(self._senses[term], ensure_ascii=False)
            step.put("lexicon", {"term": term, "senses": senses})

    def _rows(self, table: str, chapter: Row) -> list[Row]:
        return self.store.rows(
            f"SELECT * FROM {table} WHERE book = ? AND title = ? ORDER BY id",
            chapter["book"],
            chapter["title"],
        )

    def _carry_annotation(self, row: Row, text: StoredText, diff: Diff) -> None:
        span = place_of(row, text)
        if span is None:
            return
        if row["kind"] in _LOCATOR_KINDS:
            # A page still starts where its first words were dropped.
            self._annotations.append((row, (diff.move(span[0], opens=True),) * 2))
        elif diff.survives(span):
            self._annotations.append((row, diff.move_span(span)))
        else:
            work = Work.NOTE if row["kind"] in _NOTE_KINDS else Work.BOOKMARK
            self.losses.append(
                loss(work, row["title"], row["translation"], diff, span, row["text"])
            )

    def _carry_ruling(
        self, row: Row, texts: tuple[StoredText, StoredText], diffs: tuple[Diff, Diff]
    ) -> None:
        """It holds only for the very same words, as nobody has vouched for others."""
        anchors = [Anchor.decode(row["anchor"]), *decode_rendering(row["rendering"])]
        sides = [0, *[1] * (len(anchors) - 1)]
        moved, failed = [], None
        for side, anchor in zip(sides, anchors, strict=True):
            span, diff = texts[side].find(anchor), diffs[side]
            if span is None or not _reads(diff.texts[0], span, anchor.quote):
                return
            moved.append(diff.move_span(span))
            if not failed and not _reads(diff.texts[1], moved[-1], anchor.quote):
                name = row["translation"] * side
                failed = loss(Work.RULING, row["title"], name, diff, span, row["term"])
        if failed:
            self.losses.append(failed)
        else:
            self._rulings.append((row, moved[0], moved[1:]))

    def _carry_citations(self, title: str, diff: Diff) -> None:
        for term, citation, place in self._citations.get(title, ()):
            # Another book may have a chapter of this title.
            span = Anchor(place.offset, place.source).search(diff.texts[0])
            if span is None or span[0] != place.offset:
                continue
            if diff.survives(span):
                new = Anchor.at(diff.texts[1], diff.move_span(span))
                citation.update(document=title, translation=place.translation, offset=new.start)
                if citation.get("before") or citation.get("after"):
                    citation.update(before=new.before, after=new.after, edition=None)
                self._cited.add(term)
            else:
                self.losses.append(loss(Work.CITATION, title, "", diff, span, term))

    @cached_property
    def _citations(self) -> dict[str, list[tuple[str, Row, Passage]]]:
        """Each with its term and its present place, by the present title of its chapter."""
        texts, found = Texts(self.store), defaultdict(list)
        for row in self.store.rows("SELECT term, senses FROM lexicon WHERE senses != '[]'"):
            senses = self._senses[row["term"]] = json.loads(row["senses"])
            for citation in (one for sense in senses for one in sense["citations"]):
                place = texts.relocated(Passage(**citation))
                found[place.document].append((row["term"], citation, place))
        return found


def _reads(text: str, span: Span, words: str) -> bool:
    return Words(text[slice(*span)]).same_as(Words(words))
