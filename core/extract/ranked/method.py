"""The ranked method as a whole: every translation, and terms in batches."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import chain

import numpy as np

from duiyi.core.align.words import SourceLexicon, build_bitext
from duiyi.core.arrays import batches
from duiyi.core.extract.occurrences import Located
from duiyi.core.extract.ranked.equivalents import list_equivalents
from duiyi.core.extract.ranked.scoring import Verdicts, score_renderings, shipped_weights
from duiyi.core.extract.ranked.token_features import TokenFeatures
from duiyi.core.extract.ranked.translation import AlignedTranslation
from duiyi.core.extract.ranked.windows import Windows
from duiyi.core.extract.translators import Orthographies, Translator, orthographies, translators
from duiyi.core.languages import SOURCE_LANGUAGE
from duiyi.core.model import Document, Equivalent, Knowledge
from duiyi.core.progress import Progress, portion
from duiyi.core.threads import side_by_side
from duiyi.core.tokens import tokenise

# Enough occurrences at once to spread NumPy's overhead, and few enough to report progress often.
_BATCH_OCCURRENCES = 10_000
# A term's look-ups and results cost roughly as much as this many occurrences.
_TERM_COST = 10


class RankedMethod:
    """Aligns each translation once, so that any term is then answered from its occurrences."""

    def __init__(
        self,
        documents: Sequence[Document],
        knowledge: Knowledge,
        progress: Progress,
        meanwhile: Sequence[Callable[[Progress], None]] = (),
    ) -> None:
        """`meanwhile` are other jobs of the caller's, which share the threads."""
        progress(0)
        self._verdicts = Verdicts.of(knowledge)
        source = tokenise([document.source for document in documents], SOURCE_LANGUAGE)
        lexicon = SourceLexicon(source, knowledge, portion(progress, 0, 0))
        everyone, spelling = translators(documents), orthographies(documents, lexicon.readings)
        # With the longest first, the threads finish closer together.
        order = sorted(range(len(everyone)), key=lambda number: -_length(everyone[number]))
        jobs: list[Callable[[Progress], AlignedTranslation | None]] = [*meanwhile]
        jobs += [partial(_align, everyone[number], lexicon, spelling) for number in order]
        results = side_by_side(jobs, portion(progress, 0, 0.95))
        aligned = dict(zip(order, results[len(meanwhile) :], strict=True))
        self.translations = [each for number in sorted(order) if (each := aligned[number])]
        for one, others in _with_others_of_its_language(self.translations):
            one.project_links(others, portion(progress, 0.95, 0.95))
        progress(1)

    def equivalents(
        self, located: Sequence[Located], progress: Progress
    ) -> list[tuple[Equivalent, ...]]:
        """For each term, its candidates in every translation, best first."""
        groups = list(_in_batches(located))
        jobs = [partial(self._answer, one, terms) for terms in groups for one in self.translations]
        answers = iter(side_by_side(jobs, progress))
        found: list[tuple[Equivalent, ...]] = []
        for terms in groups:
            by_translation = [next(answers) for _ in self.translations]
            for at in range(len(terms)):
                everything = chain.from_iterable(answer[at] for answer in by_translation)
                found.append(tuple(sorted(everything, key=lambda each: -each.score)))
        progress(1)
        return found

    def _answer(
        self, translation: AlignedTranslation, terms: Sequence[Located], progress: Progress
    ) -> list[list[Equivalent]]:
        occurrences = translation.occurrences(terms)
        if not len(occurrences):
            return [[] for _ in terms]
        tokens = TokenFeatures(Windows(translation, occurrences))
        scored = score_renderings(tokens, self._verdicts, shipped_weights())
        progress(0.7)
        return list_equivalents(scored)


def _align(
    translator: Translator, lexicon: SourceLexicon, spelling: Orthographies, progress: Progress
) -> AlignedTranslation | None:
    name, language, parts = translator
    bitext = build_bitext(lexicon.source, parts, language, portion(progress, 0, 0.1))
    if not len(bitext):
        return None
    return AlignedTranslation(
        name, bitext, lexicon, spelling[name, language], portion(progress, 0.1, 1)
    )


def _with_others_of_its_language(
    translations: Sequence[AlignedTranslation],
) -> Iterator[tuple[AlignedTranslation, list[AlignedTranslation]]]:
    for one in translations:
        alike = (each for each in translations if each.tokens.profile is one.tokens.profile)
        if others := [each for each in alike if each is not one]:
            yield one, others


def _length(translator: Translator) -> int:
    return sum(len(part.text) for part in translator.parts.values())


def _in_batches(located: Sequence[Located]) -> Iterator[Sequence[Located]]:
    costs = np.array([len(term) + _TERM_COST for term in located], np.int64)
    return (located[part] for part in batches(costs, _BATCH_OCCURRENCES))
