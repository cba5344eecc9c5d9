"""From documents to the blocks that a method searches, and from its path back to links."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from duiyi.core.align.sentences.bitext import Bitext
from duiyi.core.align.sentences.editing import Point
from duiyi.core.align.sentences.lattice import Path
from duiyi.core.languages import SOURCE_LANGUAGE
from duiyi.core.model import Document, Language, Link, Span, Translation
from duiyi.core.progress import Progress, portion

Splitter = Callable[[str, Language], list[Span]]
Search = Callable[[Bitext, Progress], Path]

# One sentence between two anchors takes up to this many of the other text without a search.
_PLAINLY_ONE_LINK = 4
# Of the progress that is reported.
_CUTTING_SHARE = 0.1


class _Stretch(NamedTuple):
    """The sentence boundaries of both texts from one fixed point to the next, these included."""

    source: list[int]
    target: list[int]


_Translator = tuple[str, Language]
_Plan = list[Link | _Stretch]
_Step = tuple[int, int, float]


def link_documents(
    documents: Sequence[Document], split: Splitter, search: Search, progress: Progress
) -> list[Document]:
    """One search covers all of a translator's documents, so it learns from them all."""
    bitexts: dict[_Translator, Bitext] = {}
    plans: list[list[_Plan]] = []
    for done, document in enumerate(documents):
        cuts = _cuts(document.source, SOURCE_LANGUAGE, split)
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
            columns = path.source_size, path.target_size, path.posterior.astype(float).round(4)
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
    for part in _cut_up(source, translation, source_cuts, target_cuts):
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


def _cut_up(
    source: str, translation: Translation, source_cuts: list[int], target_cuts: list[int]
) -> Iterator[Link | _Stretch]:
    """The confirmed links and the stretches between them, in order. The cuts end sentences."""
    end = len(source), len(translation.text)
    anchors = sorted(translation.anchors)
    start, passed = (0, 0), 0
    for link in [*_confirmed(translation, end), None]:
        stop = (link.source[0], link.target[0]) if link else end
        points = [start]
        passed = bisect_left(anchors, start, passed)
        for anchor in anchors[passed : bisect_right(anchors, stop)]:
            if points[-1][1] <= anchor[1] <= stop[1]:
                points.append(anchor)
        for first, last in pairwise([*points, stop]):
            if first != last:
                yield _Stretch(
                    _boundaries(source, source_cuts, (first[0], last[0])),
                    _boundaries(translation.text, target_cuts, (first[1], last[1])),
                )
        if link:
            yield link
            start = link.source[1], link.target[1]


def _confirmed(translation: Translation, end: Point) -> Iterator[Link]:
    """The confirmed links in order, without any that overlaps an earlier one or leaves the text."""
    reached = 0, 0
    confirmed = (link for link in translation.links if link.confirmed)
    for link in sorted(confirmed, key=lambda link: (link.source, link.target)):
        sides = zip(reached, (link.source, link.target), end, strict=True)
        if all(first <= start <= stop <= last for first, (start, stop), last in sides):
            yield link
            reached = link.source[1], link.target[1]


def _boundaries(text: str, cuts: list[int], span: Span) -> list[int]:
    start, end = span
    inner = cuts[bisect_right(cuts, start) : bisect_left(cuts, end)]
    if inner and text[start : inner[0]].isspace():
        del inner[0]
    return [start, *inner, end]


def _unmatched(stretch: _Stretch) -> Iterator[Link]:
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
            sources, targets, posterior = next(steps)
            source = part.source[row], part.source[row + sources]
            yield Link(source, (part.target[column], part.target[column + targets]), posterior)
            row, column = row + sources, column + targets
