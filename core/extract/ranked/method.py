"""The default method: choose a rendering for each occurrence on all the evidence, then count.

docs/ranking.md describes the steps, and benchmarks/fit/ranker.py fits the weights.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain

import numpy as np

from duiyi.core.align.words.bitext import build_bitext
from duiyi.core.align.words.source import SourceLexicon
from duiyi.core.arrays import batches
from duiyi.core.extract.occurrences import Located
from duiyi.core.extract.ranked.equivalents import describe
from duiyi.core.extract.ranked.judging import judge
from duiyi.core.extract.ranked.network import shipped_weights
from duiyi.core.extract.ranked.study import Study, find_uses
from duiyi.core.languages import SOURCE_LANGUAGE
from duiyi.core.model import Document, Equivalent, Knowledge, Language, Translation
from duiyi.core.progress import Progress, portion
from duiyi.core.threads import side_by_side
from duiyi.core.tokens import tokenise

_BATCH_USES = 10_000
_TERM_COST = 10


class RankedMethod:
    """Studies each translation once, so that any term is then answered from its occurrences."""

    def __init__(
        self,
        documents: Sequence[Document],
        knowledge: Knowledge,
        progress: Progress,
        meanwhile: Sequence[Callable[[Progress], None]] = (),
    ) -> None:
        """`meanwhile` are other jobs of the caller's, which run beside the studies."""
        progress(0)
        source = tokenise([document.source for document in documents], SOURCE_LANGUAGE)
        self.lexicon = SourceLexicon(source, knowledge, portion(progress, 0, 0))
        translators: dict[tuple[str, Language], dict[int, Translation]] = defaultdict(dict)
        for number, document in enumerate(documents):
            for translation in document.translations:
                if translation.links:
                    translators[translation.name, translation.language][number] = translation
        # With the longest first, the threads finish closer together.
        order = sorted(translators, key=lambda whose: -_length(translators[whose]))
        jobs = [partial(self._study, *whose, translators[whose]) for whose in order]
        shared: list[Callable[[Progress], Study | None]] = [*meanwhile, *jobs]
        results = side_by_side(shared, portion(progress, 0, 0.95))
        studied = dict(zip(order, results[len(meanwhile) :], strict=True))
        self.studies = [study for whose in translators if (study := studied[whose])]
        for study in self.studies:
            alike = (each for each in self.studies if each.bitext.language is study.bitext.language)
            if others := [each for each in alike if each is not study]:
                study.compare(others, portion(progress, 0.95, 0.95))
        progress(1)

    def equivalents(
        self, located: Sequence[Located], progress: Progress
    ) -> list[tuple[Equivalent, ...]]:
        """For each term, its candidates in every translation, best first."""
        groups = list(_in_batches(located))
        jobs = [partial(self._answer, study, terms) for terms in groups for study in self.studies]
        answers = iter(side_by_side(jobs, progress))
        found: list[tuple[Equivalent, ...]] = []
        for terms in groups:
            by_study = [next(answers) for _ in self.studies]
            for at in range(len(terms)):
                everything = chain.from_iterable(answer[at] for answer in by_study)
                found.append(tuple(sorted(everything, key=lambda each: -each.score)))
        progress(1)
        return found

    def _study(
        self, name: str, language: Language, parts: dict[int, Translation], progress: Progress
    ) -> Study | None:
        bitext = build_bitext(self.lexicon.source, parts, language, portion(progress, 0, 0.1))
        if not len(bitext.rows):
            return None
        return Study(name, bitext, self.lexicon, portion(progress, 0.1, 1))

    def _answer(
        self, study: Study, terms: Sequence[Located], progress: Progress
    ) -> list[list[Equivalent]]:
        uses = find_uses(study, terms)
        if not len(uses):
            return [[] for _ in terms]
        judged = judge(study, uses, self.lexicon, shipped_weights())
        progress(0.7)
        return describe(study, uses, judged, self.lexicon)


def _length(parts: dict[int, Translation]) -> int:
    return sum(len(part.text) for part in parts.values())


def _in_batches(located: Sequence[Located]) -> Iterator[Sequence[Located]]:
    """Enough terms at once to spread numpy's overhead, and few enough to report progress often."""
    costs = np.array([len(term) + _TERM_COST for term in located], np.int64)
    return (located[part] for part in batches(costs, _BATCH_USES))
