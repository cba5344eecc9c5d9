"""Finding the terms of a text without a list."""

from collections.abc import Collection, Sequence
from typing import Self

import numpy as np

from duiyi.core.arrays import Flags, Floats
from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.first_reading import SALIENT, termhood
from duiyi.core.extract.discovery.grams import character_classes
from duiyi.core.extract.discovery.rules import CONCEPT, kinds, spelt, vocabulary
from duiyi.core.extract.discovery.scoring import judge, shipped_model
from duiyi.core.extract.discovery.sources import Sources
from duiyi.core.extract.discovery.words import Words
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.languages import fold
from duiyi.core.model import Document, Kind, Knowledge
from duiyi.core.progress import Progress, portion

# All set by trial. The probabilities from which a name is listed, one that occurs once, and a
# salient word.
_LIKELY, _LIKELY_ONCE, _SALIENT = 0.13, 0.4, 0.1
# Inside a word that is so sure, or across its edge, characters are not the term that they spell.
_SURE = 0.5
# Apart from being salient, what a sure name and any everyday word are worth.
_NAME, _VOCABULARY = 0.1, 0.01
# A term has half its salience if it occurs once in so many characters, and half its other worth
# if it occurs so many times more.
_HALF_SALIENT, _HALF_WORTH = 30_000, 5
# The commonest words tell least: those that occur once in so many characters, and so many times.
_TOO_COMMON, _TOO_OFTEN = 4000, 15
_ENDINGS = {"place suffix": Kind.PLACE, "person suffix": Kind.PERSON, "office suffix": Kind.OFFICE}


class Discovery:
    """Scores and kinds for a text's terms, and its sentences cut into those terms."""

    def __init__(
        self, candidates: Candidates, probabilities: Floats, accepted: Collection[str] = ()
    ) -> None:
        sources = candidates.sources
        self._index, self._figures = sources.index, sources.shapes.figure
        self._generic = sources.alphabet.among("generic")
        self._grams = grams = candidates.grams
        self._salience = probabilities[SALIENT]
        name = np.maximum(probabilities[:SALIENT].sum(axis=0), _LIKELY_ONCE * spelt(candidates))
        common = vocabulary(candidates)
        self._kinds = kinds(candidates, probabilities, common)
        self._listed = name >= np.where(grams.count > 1, _LIKELY, _LIKELY_ONCE)
        self._listed |= (self._salience >= _SALIENT) | common | candidates.is_one("rank")
        self._worth = _worth(candidates, name, common)
        self._as_word = termhood(probabilities).clip(_LIKELY)
        # The last column serves for the number -1, which is no gram.
        self._hides = np.pad([self._as_word > _SURE, self._kinds != CONCEPT], ((0, 0), (0, 1)))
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
        salience = self._salience * free / (free + half)
        self._scores = salience + (1 - salience) * self._worth * free / (free + half + _HALF_WORTH)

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
        holder = words.gram[np.where(opened, start, end - 1)]
        sure, named = self._hides[:, holder]
        nested, number = opened | unclosed, self._number(term)
        if len(term) > 1:
            # The user knows a term that the cut did not weigh, so no doubtful word hides it.
            nested &= sure | (number >= 0 and self._listed[number])
            stray = sure & ~words.joins(start, end)
        else:
            kind, _ = self.describe(term)
            opens = self._generic[end] & ~words.inside[end + 1] & (kind is Kind.PLACE)
            opens |= _is(term, "state") or _is(term, "emperor")
            closes = kind in (Kind.PERSON, Kind.OFFICE) or _is(term, "generic")
            stray = (sure | named) & ~(opens & ~opened | closes & ~unclosed)
        # A term that never stands alone is one that the user meant as a part of others.
        return nested, stray & nested & ~nested.all()

    def _number(self, term: str) -> int:
        places = self._index.positions(term)
        written = self._index.text[places[0] : places[0] + len(term)] if len(places) else ""
        return self._numbers.get(self._index.word_key(written), -1)


def _worth(candidates: Candidates, name: Floats, common: Flags) -> Floats:
    too_common = max(candidates.sources.size / _TOO_COMMON, _TOO_OFTEN)
    telling = candidates.replacement / (1 + (candidates.free_count / too_common) ** 4)
    worth = np.maximum(_NAME * name, common * telling.clip(_VOCABULARY))
    chief = candidates.is_one("rank") | candidates.is_one("state") & (name > _SURE)
    return np.where(chief, 1, worth)


def _is(character: str, name: str) -> bool:
    return fold(character) in character_classes()[name].members
