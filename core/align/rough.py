"""The lexical method's first look at every link in the band, to pick the few worth a second."""

from collections.abc import Iterator, Sequence

import numpy as np

from duiyi.core.align.arrays import Floats, Ints, ranges, running_total
from duiyi.core.align.lattice import Band, Lattice, Mode
from duiyi.core.align.lexicon import Lexicon, P
from duiyi.core.progress import Progress

MODES: tuple[Mode, ...] = (
    *((1, targets) for targets in range(1, 7)),
    *((sources, 1) for sources in range(2, 7)),
    *((2, 2), (2, 3), (3, 2), (3, 3), (2, 4), (4, 2)),
)
_MOST = 6
_TOKENS_AT_ONCE = 200_000


def word_evidence(
    lattice: Lattice, bands: Sequence[Band], lexicon: Lexicon, progress: Progress
) -> Iterator[tuple[Ints, Floats]]:
    """For each mode, the cells where it can end, and the evidence of its target words there.

    The evidence is how much likelier they are beside its source than anywhere, as a logarithm.
    """
    first, last = _windows(bands, len(lexicon.target.starts) - 1)
    gains = _gains(lexicon, first, last, progress)
    origin = running_total(last - first)[:-1].astype(int) - first
    for step, (sources, targets) in enumerate(MODES):
        cells = lattice.possible(step)
        row, column = lattice.source[cells], lattice.target[cells]
        inside = (first[column - 1] <= row - sources) & (row <= last[column - targets])
        cells, row, column = cells[inside], row[inside] - 1, column[inside]
        parts = [gains[sources - 1, origin[column - back] + row] for back in range(1, targets + 1)]
        yield cells, np.sum(parts, axis=0)


def _windows(bands: Sequence[Band], count: int) -> tuple[Ints, Ints]:
    """The source sentences that each target sentence may be linked with."""
    low = np.concatenate([band.low[:-1] for band in bands])
    high = np.concatenate([band.high[1:] for band in bands])
    sentence = np.arange(count)
    first = np.searchsorted(high, sentence, "right")
    return first, np.maximum(np.searchsorted(low, sentence, "right"), first)


def _gains(lexicon: Lexicon, first: Ints, last: Ints, progress: Progress) -> Floats:
    """For each target sentence and each source sentence of its window, the evidence when the link's
    source is that sentence, or it and the one before, and so on."""
    source, target = lexicon.source, lexicon.target
    unexplained = lexicon.unexplained(1).astype("f4")
    pair_starts = running_total(last - first).astype(int)
    gains = np.zeros((_MOST, pair_starts[-1]), "f4")
    work = running_total((last - first) * np.diff(target.starts))
    cuts = np.searchsorted(work, np.arange(0, work[-1], _TOKENS_AT_ONCE))
    for start, end in zip(cuts, [*cuts[1:], len(first)], strict=False):
        progress(start / len(first))
        sentences = np.arange(start, end)
        owner, token = target.tokens(sentences, sentences + 1)
        sentence = sentences[owner]
        which, row = ranges(first[sentence], last[sentence])
        if not len(row):
            continue
        top, key = first[start], target.ids[token][which]
        suggested = source.bags[top : last[end - 1]] @ lexicon.affinity
        suggested.sort_indices()
        support = np.append(np.zeros(_MOST, "f4"), suggested[row - top, key])
        pair = (pair_starts[sentence] - pair_starts[start] - first[sentence])[which] + row
        rest, total = unexplained[key], np.zeros(len(row), "f4")
        for back in range(_MOST):
            total += support[_MOST - back : len(support) - back]
            size = (
                source.starts[1:]
                - np.append(np.zeros(back), source.starts)[: len(source.starts) - 1]
            )
            scale = (len(source.ids) / (size + 3)).astype("f4")
            ratio = rest + np.minimum(total * scale[row], P["floor"] / 10)
            found = np.bincount(pair, np.log(ratio), pair_starts[end] - pair_starts[start])
            gains[back, pair_starts[start] : pair_starts[end]] = found
    return gains
