"""Aligning the clauses inside links, to highlight a selection's counterpart or narrow a search."""

from collections.abc import Sequence

from duiyi.core.align.bitext import Bitext
from duiyi.core.align.length import align_by_length
from duiyi.core.model import NO_KNOWLEDGE, Knowledge, Language, Link, Span
from duiyi.core.progress import Progress, no_progress
from duiyi.core.text.sentences import clause_spans


def align_clauses(
    source: str, target: str, language: Language, knowledge: Knowledge = NO_KNOWLEDGE
) -> list[Link]:
    """Links between the clauses of one link's two sides. They tile both, counted from 0."""
    return align_clauses_in_batch([(source, target)], language, knowledge)[0]


def align_clauses_in_batch(
    pairs: Sequence[tuple[str, str]],
    language: Language,
    knowledge: Knowledge = NO_KNOWLEDGE,
    progress: Progress = no_progress,
) -> list[list[Link]]:
    """`align_clauses` for each (source, target) pair, much faster than one at a time."""
    bitext = Bitext(language)
    cuts = []
    for source, target in pairs:
        spans = clause_spans(source, Language.CHINESE), clause_spans(target, language)
        cuts.append([[0, *(end for _, end in side)] for side in spans])
        if source and target:
            bitext.add_block([source[a:b] for a, b in spans[0]], [target[a:b] for a, b in spans[1]])
    steps = iter(())
    if bitext.blocks:
        path = align_by_length(bitext, progress)
        steps = zip(path.source_size.tolist(), path.target_size.tolist(), path.confidence.tolist())
    found = []
    for (source, target), (rows, columns) in zip(pairs, cuts, strict=True):
        links = [] if source and target else [Link((0, len(source)), (0, len(target)))]
        row = column = 0
        while source and target and (row + 1 < len(rows) or column + 1 < len(columns)):
            a, b, score = next(steps)
            links.append(
                Link((rows[row], rows[row + a]), (columns[column], columns[column + b]), score)
            )
            row, column = row + a, column + b
        found.append(links)
    return found


def counterpart(clauses: Sequence[Link], selection: Span, *, in_source: bool = True) -> Span | None:
    """The span of the other side that matches the clauses touched by `selection`, if any does."""
    sides = (
        (link.source, link.target) if in_source else (link.target, link.source) for link in clauses
    )
    start, end = selection[0], max(selection[1], selection[0] + 1)
    spans = [
        other for own, other in sides if own[0] < end and start < own[1] and other[0] < other[1]
    ]
    return (spans[0][0], spans[-1][1]) if spans else None
