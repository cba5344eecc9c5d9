"""A quick measure of the words of every link in the band: one direction, and no word order."""

from collections.abc import Sequence

import numpy as np

from duiyi.core.align.arrays import Floats, Ints, batches, ranges, running_total
from duiyi.core.align.sentences.bitext import Links
from duiyi.core.align.sentences.lattice import Band
from duiyi.core.align.sentences.lexicon import Lexicon, concentration, evidence
from duiyi.core.progress import Progress

_LOOKUPS_AT_ONCE = 100_000


class RoughEvidence:
    """The evidence of each target sentence's words, given each run of source sentences near it."""

    def __init__(
        self, lexicon: Lexicon, bands: Sequence[Band], longest_run: int, progress: Progress
    ) -> None:
        low = np.concatenate([band.low[:-1] for band in bands])
        high = np.concatenate([band.high[1:] for band in bands])
        sentences = np.arange(len(lexicon.target.starts) - 1)
        # A target sentence's window: the source sentences that the band lets it meet.
        self._first = np.searchsorted(high, sentences, "right")
        self._last = np.maximum(np.searchsorted(low, sentences, "right"), self._first)
        widths = self._last - self._first
        self._starts = running_total(widths)
        self._evidence = np.zeros((longest_run, self._starts[-1]), np.float32)
        ends = np.arange(1, len(low) + 1)
        scales = [
            concentration(lexicon.source, np.maximum(ends - run, 0), ends)
            for run in range(1, longest_run + 1)
        ]
        for batch in batches(widths * np.diff(lexicon.target.starts), _LOOKUPS_AT_ONCE, progress):
            self._weigh(lexicon, sentences[batch], scales)

    def covers(self, links: Links) -> Ints:
        """Which of the links lie wholly inside the band."""
        return np.flatnonzero(
            (self._first[links.target_end - 1] <= links.source_start)
            & (links.source_end <= self._last[links.target_start])
        )

    def of(self, links: Links, sources: int, targets: int) -> Floats:
        """For covered links that all hold these numbers of sentences."""
        origin = self._starts[:-1] - self._first - 1
        table, total = self._evidence[sources - 1], np.zeros(len(links.source_end), np.float32)
        for sentence in range(targets):
            total += table[origin[links.target_start + sentence] + links.source_end]
        return total

    def _weigh(self, lexicon: Lexicon, sentences: Ints, scales: list[Floats]) -> None:
        owner, token = lexicon.target.tokens(sentences, sentences + 1)
        first, last = self._first[sentences], self._last[sentences]
        which, row = ranges(first[owner], last[owner])
        keys, column = np.unique(lexicon.target.ids[token], return_inverse=True)
        suggested = lexicon.source.sentence_bags[first[0] : last[-1]] @ lexicon.affinity[:, keys]
        support = suggested.toarray()[row - first[0], column[which]]
        start, end = self._starts[sentences[0]], self._starts[sentences[-1] + 1]
        slot = (self._starts[sentences] - start - first)[owner][which] + row
        unexplained, total = lexicon.unexplained[1][keys][column][which], np.zeros_like(support)
        for back, scale in enumerate(scales):
            # A token's window is contiguous. Runs that would leave it are never asked for.
            total[back:] += support[: max(len(support) - back, 0)]
            found = evidence(unexplained, total * scale[row])
            self._evidence[back, start:end] = np.bincount(slot, found, end - start)
