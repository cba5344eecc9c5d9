"""The default method: choose a rendering for each occurrence on all the evidence, then count.

docs/ranking.md describes the steps, and benchmarks/fit_ranker.py fits the weights.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np

from duiyi.core.extract.occurrences import Located
from duiyi.core.extract.ragged import batches
from duiyi.core.extract.ranked_bitext import build_bitext
from duiyi.core.extract.ranked_equivalents import describe
from duiyi.core.extract.ranked_judging import judge
from duiyi.core.extract.ranked_network import shipped_weights
from duiyi.core.extract.ranked_source import SourceLexicon
from duiyi.core.extract.ranked_study import Study, find_uses
from duiyi.core.extract.ranked_tokens import character_tokens
from duiyi.core.model import Document, Equivalent, Knowledge, Language, Translation
from duiyi.core.progress import Progress, portion

_BATCH_USES = 5000
_TERM_COST = 10


class RankedMethod:
    """Studies each translation once, so that any term is then answered from its occurrences."""

    def __init__(
        self, documents: Sequence[Document], knowledge: Knowledge, progress: Progress
    ) -> None:
        progress = _rising(progress)
        progress(0)
        source = character_tokens([document.source for document in documents])
        self.lexicon = SourceLexicon(source, knowledge, progress)
        translators: dict[tuple[str, Language], dict[int, Translation]] = defaultdict(dict)
        for number, document in enumerate(documents):
            for translation in document.translations:
                if translation.links:
                    translators[translation.name, translation.language][number] = translation
        self.studies: list[Study] = []
        for done, ((name, language), parts) in enumerate(translators.items()):
            share = portion(progress, done / len(translators), (done + 0.95) / len(translators))
            bitext = build_bitext(source, parts, language, portion(share, 0, 0.1))
            if len(bitext.rows):
                self.studies.append(Study(name, bitext, self.lexicon, portion(share, 0.1, 1)))
        for study in self.studies:
            alike = (each for each in self.studies if each.bitext.language is study.bitext.language)
            if others := [each for each in alike if each is not study]:
                study.compare(others, portion(progress, 0, 0))
        progress(1)

    def equivalents(
        self, located: Sequence[Located], progress: Progress
    ) -> list[tuple[Equivalent, ...]]:
        """For each term, its candidates in every translation, best first."""
        found: list[tuple[Equivalent, ...]] = []
        for terms in _in_batches(located):
            answers = []
            for study in self.studies:
                progress(len(found) / len(located))
                uses = find_uses(study, terms)
                if len(uses):
                    judged = judge(study, uses, self.lexicon, shipped_weights())
                    answers.append(describe(study, uses, judged, self.lexicon))
            for at in range(len(terms)):
                everything = chain.from_iterable(answer[at] for answer in answers)
                found.append(tuple(sorted(everything, key=lambda each: -each.score)))
        progress(1)
        return found


def _in_batches(located: Sequence[Located]) -> Iterator[Sequence[Located]]:
    """Enough terms at once to spread numpy's overhead, and few enough to report progress often."""
    costs = np.array([len(term) + _TERM_COST for term in located], np.int64)
    return (located[part] for part in batches(costs, _BATCH_USES))


def _rising(progress: Progress) -> Progress:
    """A callback that never goes back, for steps that are done when they are first needed."""
    reached = 0.0

    def report(share: float) -> None:
        nonlocal reached
        reached = max(reached, share)
        progress(reached)

    return report
