"""Finding the terms of a text without a list."""

from collections.abc import Collection, Sequence
from typing import Self

import numpy as np

from duiyi.core.arrays import Flags, Floats
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.first_reading import PERSON, PLACE, SALIENT, termhood
from duiyi.core.extract.discovery.grams import character_classes
from duiyi.core.extract.discovery.rules import kinds, spelt, vocabulary
from duiyi.core.extract.discovery.scoring import judge, shipped_model
from duiyi.core.extract.discovery.sources import Sources
from duiyi.core.extract.discovery.words import Words
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.languages import fold
from duiyi.core.model import Document, Kind, Knowledge
from duiyi.core.progress import Progress, portion

# All set by trial. The probabilities from which a name is listed, one that occurs once, and a
# salient word.
_LIKELY, _LIKELY_ONCE, _SALIENT = 0.2, 0.4, 0.1
# Inside a name that is so sure, or across its edge, characters are not the term that they spell.
_SURE = 0.5
# Beside being salient, what a sure name and any everyday word are worth.
_NAME, _VOCABULARY = 0.1, 0.01
# A term has half its salience if it occurs once in so many characters, and half its other worth
# if it occurs so many times more.
_HALF_SALIENT, _HALF_WORTH = 30_000, 5
_ENDINGS = {"place suffix": Kind.PLACE, "person suffix": Kind.PERSON, "office suffix": Kind.OFFICE}


class Discovery:
    """Scores and kinds for a text's terms, and its sentences cut into those terms."""

    def __init__(
        self, candidates: Candidates, probabilities: Floats, accepted: Collection[str] = ()
    ) -> None:
        sources, traits = candidates.sources, candidates.dictionary
        self._index, self._figures = sources.index, sources.shapes.figure
        self._grams = grams = candidates.grams
        name, salience = probabilities[:SALIENT].sum(axis=0), probabilities[SALIENT]
        name = np.maximum(name, _LIKELY_ONCE * spelt(candidates))
        common, salient = vocabulary(candidates) & (salience > 0), salience >= _SALIENT
        self._listed = (name >= np.where(grams.count > 1, _LIKELY, _LIKELY_ONCE)) | salient | common
        ordinary = traits["listed"] & ~traits["a name"] & ~candidates.single
        self._kinds = kinds(
            candidates, probabilities, common | ordinary & (salient | (name < _LIKELY))
        )
        self._sure_name = np.append((name > _SURE) & np.isin(self._kinds, (PERSON, PLACE)), False)
        self._as_word = termhood(probabilities).clip(_LIKELY)
        self._salience = salience
        self._worth = np.maximum(_NAME * name, common * candidates.replacement.clip(_VOCABULARY))
        self._worth[candidates.is_one("rank") | candidates.is_one("state") & (name > _SURE)] = 1
        self._numbers = {key: at for at, key in enumerate(grams.texts(sources.alphabet.keys))}
        present = (term for term in accepted if len(self._index.positions(term)))
        self._accepted = {self._index.word_key(term): term for term in present}
        self.dismiss(())

    @classmethod
    def of(
        cls,
        documents: Sequence[Document],
        index: SourceIndex,
        knowledge: Knowledge,
        progress: Progress,
    ) -> Self:
        sources = Sources(documents, index, knowledge, portion(progress, 0, 0.3))
        judged = judge(
            Candidates.find(sources, portion(progress, 0.3, 0.5)),
            shipped_model(),
            portion(progress, 0.5, 0.95),
        )
        return cls(*judged, [term for term, _ in knowledge.accepted])

    def dismiss(self, terms: Collection[str]) -> None:
        """Cut the sentences again, with just these being no terms."""
        grams, allowed = self._grams, self._salience > 0
        allowed[[at for at in map(self._number, terms) if at >= 0]] = False
        self._words = Words(grams, self._as_word * (allowed & self._listed), self._figures)
        free = grams.total(self._words.free(grams))
        # A likely term that always gives way to its parts is two terms side by side.
        parted = self._listed & (grams.total(self._words.gram[grams.start] == grams.owner) == 0)
        self._allowed = allowed & (free > 0) & ~parted
        half = len(self._index.text) / _HALF_SALIENT + 1e-9
        salience, worth = (
            self._salience * free / (free + half),
            self._worth * free / (free + half + _HALF_WORTH),
        )
        self._scores = salience + (1 - salience) * worth

    def best(self, limit: int | None) -> list[str]:
        """The terms that the user has accepted pairs for, and then the rest by score."""
        order = np.argsort(-self._scores, kind="stable")
        order = order[self._allowed[order]]
        order = order[self._listed[order]] if limit is None else order[:limit]
        first, last = self._grams.first[order].tolist(), self._grams.last[order].tolist()
        found = (self._index.text[a : b + 1] for a, b in zip(first, last, strict=True))
        new = [text for text in found if self._index.word_key(text) not in self._accepted]
        accepted = sorted(self._accepted.values(), key=lambda term: -self.describe(term)[1])
        return [*accepted, *new][:limit]

    def describe(self, term: str) -> tuple[Kind, float]:
        """The kind and score of any term. One that was no candidate is judged by its ending."""
        if (number := self._number(term)) >= 0:
            return list(Kind)[self._kinds[number]], float(self._scores[number])
        endings = (kind for name, kind in _ENDINGS.items() if _is(term[1:][-1:], name))
        return next(endings, Kind.CONCEPT), 0.0

    def standing(self, term: str) -> tuple[Flags, Flags]:
        """Which of a term's occurrences another word holds or crosses, and which are not it at all.

        The 王 of 項王 is still the title, and the 羽 of 項羽 the man. The 王 of 王翦 is neither.
        """
        words, start = self._words, self._index.positions(term)
        end = start + len(term)
        opened, unclosed = words.inside[start], words.inside[end]
        nested = opened | unclosed
        in_name = nested & self._sure_name[words.gram[np.where(opened, start, end - 1)]]
        if len(term) > 1:
            stray = in_name & ~words.joins(start, end)
        else:
            kind, _ = self.describe(term)
            opens = kind is Kind.PLACE or _is(term, "emperor")
            closes = kind is Kind.PERSON or _is(term, "generic")
            stray = in_name & ~(opens & ~opened | closes & ~unclosed)
        # A term that never stands alone is one that the user meant as a part of others.
        return nested, stray & ~nested.all()

    def _number(self, term: str) -> int:
        places = self._index.positions(term)
        written = self._index.text[places[0] : places[0] + len(term)] if len(places) else ""
        return self._numbers.get(self._index.word_key(written), -1)


def _is(character: str, name: str) -> bool:
    return fold(character) in character_classes()[name].members
