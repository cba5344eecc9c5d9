"""Finding the terms of a text without a list."""

from collections.abc import Collection, Sequence

import numpy as np

from duiyi.core.extract.discovery.candidates import Candidates
from duiyi.core.extract.discovery.grams import character_classes
from duiyi.core.extract.discovery.scoring import KINDS, judge, shipped_model
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.languages import fold
from duiyi.core.model import Document, Kind, Knowledge
from duiyi.core.progress import Progress, portion

# Scores are fitted to lists that hold only some of a text's terms, so they run low. Neither
# bar is fitted: a likely term is listed, and a sure one makes those inside it nested.
_LIKELY = 0.05
_SURE = 0.1
_ENDINGS = {"place suffix": Kind.PLACE, "person suffix": Kind.PERSON, "office suffix": Kind.OFFICE}


class Discovery:
    """Scores and kinds for a text's terms. `reach` is that of the surer ones."""

    def __init__(
        self,
        documents: Sequence[Document],
        index: SourceIndex,
        knowledge: Knowledge,
        progress: Progress,
    ) -> None:
        self._index = index
        candidates = Candidates(documents, index, knowledge, portion(progress, 0, 0.7))
        self._grams = grams = candidates.grams
        self._scores, self._kinds = judge(candidates, shipped_model(), portion(progress, 0.7, 0.95))
        progress(0.95)
        self._numbers = grams.laid_out(np.arange(len(grams), dtype=np.int32), len(index.text), -1)
        self._likely = (self._scores >= _LIKELY) | candidates.spelt
        self._sure = (self._scores >= _SURE) | candidates.spelt
        self.dismiss(())
        accepted = {index.word_key(term): term for term, _ in knowledge.accepted}
        self._accepted = {key: term for key, term in accepted.items() if len(index.positions(term))}

    def dismiss(self, terms: Collection[str]) -> None:
        """Leave just these out of `best` and `reach`."""
        self._allowed = np.ones(len(self._grams), np.bool_)
        for term in terms:
            if len(term) < len(self._numbers):
                numbers = self._numbers[len(term), self._index.positions(term)]
                self._allowed[numbers[numbers >= 0]] = False
        sure = self._grams.keep(self._sure & self._allowed)
        self.reach = self._index.reach_of(sure.start, sure.end)

    def best(self, limit: int | None) -> list[str]:
        """The terms that the user has accepted pairs for, and then the rest by score."""
        order = np.argsort(-self._scores, kind="stable")
        order = order[self._allowed[order]]
        order = order[self._likely[order]] if limit is None else order[:limit]
        first, last = self._grams.first[order].tolist(), self._grams.last[order].tolist()
        found = (self._index.text[a : b + 1] for a, b in zip(first, last, strict=True))
        new = [text for text in found if self._index.word_key(text) not in self._accepted]
        accepted = sorted(self._accepted.values(), key=lambda term: -self.describe(term)[1])
        return [*accepted, *new][:limit]

    def describe(self, term: str) -> tuple[Kind, float]:
        """The kind and score of any term. One that was no candidate is judged by its ending."""
        places = self._index.positions(term)
        counted = len(places) and len(term) < len(self._numbers)
        number = self._numbers[len(term), places[0]] if counted else -1
        if number >= 0:
            return KINDS[self._kinds[number]], float(self._scores[number])
        last = fold(term[-1:]) if len(term) > 1 else " "
        classes = character_classes()
        kinds = (kind for name, kind in _ENDINGS.items() if last in classes[name].members)
        return next(kinds, Kind.CONCEPT), 0.0
