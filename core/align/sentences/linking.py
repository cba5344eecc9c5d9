"""From documents to the blocks that a method searches, and from its path back to links."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from duiyi.core.align.sentences.bitext import Bitext
from duiyi.core.align.sentences.lattice import Path
from duiyi.core.align.sentences.stretches import Stretch, cut_up
from duiyi.core.model import Document, Language, Link, Span, Translation
from duiyi.core.progress import Progress, portion

Splitter = Callable[[str, Language], list[Span]]
Search = Callable[[Bitext, Progress], Path]

# One sentence between two anchors takes up to this many of the other text without a search.
_PLAINLY_ONE_LINK = 4
_CUTTING_SHARE = 0.1

_Translator = tuple[str, Language]
_Plan = list[Link | Stretch]
_Step = tuple[int, int, float]


def link_documents(
    documents: Sequence[Document], split: Splitter, search: Search, progress: Progress
) -> list[Document]:
    """One search covers all of a translator's documents, so it learns from them all."""
    bitexts: dict[_Translator, Bitext] = {}
    plans: list[list[_Plan]] = []
    for done, document in enumerate(documents):
        cuts = _cuts(document.source, Language.CHINESE, split)
        plans.append([])
        for translation in document.translations:
            progress(_CUTTING_SHARE * done / len(documents))
            bitext = bitexts.setdefault(_translator(translation), Bitext(translation.language))
            plans[-1].append(_plan(document.source, cuts, translation, split, bitext))
    steps: dict[_Translator, Iterator[_Step]] = {}
    reached, total = _CUTTING_SHARE, sum(len(bitext.source) for bitext in bitexts.values())
    for translator, bitext in bitexts.items():
        if bitext.blocks:
            start, reached = reached, reached + (1 - _CUTTING_SHARE) * len(bitext.source) / total
            path = search(bitext, portion(progress, start, min(reached, 1)))
            columns = path.source_size, path.target_size, path.confidence.astype(float).round(4)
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


def _cuts(text: str, language: Language, split: Splitter) -> list[int]:
    return [end for _, end in split(text, language)]


def _plan(
    source: str, source_cuts: list[int], translation: Translation, split: Splitter, bitext: Bitext
) -> _Plan:
    """The links that need no search, and the other stretches, which are added to `bitext`."""
    plan: _Plan = []
    target_cuts = _cuts(translation.text, translation.language, split)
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
