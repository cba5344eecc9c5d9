"""Aligning documents with their translations, sentence by sentence."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from duiyi.core.align.bitext import Bitext
from duiyi.core.align.lattice import Path
from duiyi.core.align.length import align_by_length
from duiyi.core.align.lexical import align_by_words
from duiyi.core.align.stretches import Stretch, cut_up
from duiyi.core.errors import InputError
from duiyi.core.model import NO_KNOWLEDGE, Document, Knowledge, Language, Link, Translation
from duiyi.core.progress import Progress, no_progress, portion
from duiyi.core.text.sentences import line_spans, sentence_spans

METHODS = ("lexical", "hanzi", "length")
DEFAULT_METHOD = "lexical"
DOUBTFUL = 0.7
"""A link whose score is below this deserves a look. A score is the chance that it is right."""

# One sentence between two anchors takes up to this many of the other text without a search.
_PLAINLY_ONE_LINK = 4
_CUTTING_SHARE = 0.1

_Translator = tuple[str, Language]
_Plan = list[Link | Stretch]
_Step = tuple[int, int, float]


def align_documents(
    documents: Sequence[Document],
    *,
    method: str = DEFAULT_METHOD,
    presplit: bool = False,
    knowledge: Knowledge = NO_KNOWLEDGE,
    progress: Progress = no_progress,
) -> list[Document]:
    """The documents with every translation's links made anew, tiling both texts.

    Confirmed links are kept as they are, and outrank anchors that conflict with them. No other
    link crosses an anchor. With `presplit`, a line is a sentence.
    """
    if method not in METHODS:
        raise InputError(f"There is no alignment method “{method}”: use {', '.join(METHODS)}.")
    bitexts: dict[_Translator, Bitext] = {}
    plans: list[list[_Plan]] = []
    for done, document in enumerate(documents):
        cuts = _cuts(document.source, Language.CHINESE, presplit)
        plans.append([])
        for translation in document.translations:
            progress(_CUTTING_SHARE * done / len(documents))
            bitext = bitexts.setdefault(_translator(translation), Bitext(translation.language))
            plans[-1].append(_plan(document.source, cuts, translation, presplit, bitext))
    steps: dict[_Translator, Iterator[_Step]] = {}
    reached, total = _CUTTING_SHARE, sum(len(bitext.source) for bitext in bitexts.values())
    for translator, bitext in bitexts.items():
        if bitext.blocks:
            start, reached = reached, reached + (1 - _CUTTING_SHARE) * len(bitext.source) / total
            path = _search(bitext, method, knowledge, portion(progress, start, min(reached, 1)))
            columns = path.source_size, path.target_size, path.confidence.round(4)
            steps[translator] = zip(*(column.tolist() for column in columns), strict=True)
    aligned = []
    for document, own_plans in zip(documents, plans, strict=True):
        translations = tuple(
            replace(each, links=tuple(_links(plan, steps.get(_translator(each), iter(())))))
            for each, plan in zip(document.translations, own_plans, strict=True)
        )
        aligned.append(replace(document, translations=translations))
    progress(1)
    return aligned


def _translator(translation: Translation) -> _Translator:
    return translation.name, translation.language


def _cuts(text: str, language: Language, presplit: bool) -> list[int]:
    return [end for _, end in (line_spans(text) if presplit else sentence_spans(text, language))]


def _plan(
    source: str, source_cuts: list[int], translation: Translation, presplit: bool, bitext: Bitext
) -> _Plan:
    """The links that need no search, and the other stretches, which are added to `bitext`."""
    plan: _Plan = []
    target_cuts = _cuts(translation.text, translation.language, presplit)
    for part in cut_up(source, translation, source_cuts, target_cuts):
        if isinstance(part, Link):
            plan.append(part)
            continue
        sources = [source[start:end] for start, end in pairwise(part.source)]
        targets = [translation.text[start:end] for start, end in pairwise(part.target)]
        if not sources[0].strip() or not targets[0].strip():
            plan += _unmatched(part)
        elif len(sources) * len(targets) <= _PLAINLY_ONE_LINK and 1 in (len(sources), len(targets)):
            plan.append(Link((part.source[0], part.source[-1]), (part.target[0], part.target[-1])))
        else:
            bitext.add_block(sources, targets)
            plan.append(part)
    return plan


def _unmatched(stretch: Stretch) -> Iterator[Link]:
    """A link for each sentence of the one side that has any; the first takes the other's blanks."""
    count = max(len(stretch.source), len(stretch.target))
    source, target = (pairwise(side + side[-1:] * (count - len(side))) for side in stretch)
    return map(Link, source, target)


def _search(bitext: Bitext, method: str, knowledge: Knowledge, progress: Progress) -> Path:
    if method == "length":
        return align_by_length(bitext, progress)
    return align_by_words(bitext, knowledge, progress)


def _links(plan: _Plan, steps: Iterator[_Step]) -> Iterator[Link]:
    for part in plan:
        if isinstance(part, Link):
            yield part
            continue
        row = column = 0
        while row + 1 < len(part.source) or column + 1 < len(part.target):
            sources, targets, confidence = next(steps)
            source = part.source[row], part.source[row + sources]
            yield Link(source, (part.target[column], part.target[column + targets]), confidence)
            row, column = row + sources, column + targets
