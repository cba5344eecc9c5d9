"""Cutting Chinese into words along the likeliest path through a vocabulary."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator

from duiyi.core.languages.script import HAN_RUN, fold
from duiyi.core.model import Span


class Segmenter:
    """Maximum-probability segmentation, in either script. Any single character may be a word.

    A word's probability is its share of the words in the texts that `learn` was given, cut by
    longest match, with one added to every count so that an unseen word stays possible.
    """

    def __init__(self, vocabulary: Iterable[str]) -> None:
        """`vocabulary` is folded."""
        self._words = set(vocabulary)
        self._prefixes = {word[:end] for word in self._words for end in range(2, len(word) + 1)}
        self._counts: Counter[str] = Counter()
        self._total = 1

    def learn(self, text: str) -> None:
        for run in HAN_RUN.findall(fold(text)):
            start = 0
            while start < len(run):
                end = max(self._word_ends(run, start))
                self._counts[run[start:end]] += 1
                self._total += 1
                start = end

    def spans(self, text: str) -> Iterator[Span]:
        """The words of `text`, in order. Whatever is not a Chinese character is passed over."""
        for run in HAN_RUN.finditer(fold(text)):
            ends = self._best_ends(run[0])
            start = 0
            while start < len(ends):
                yield run.start() + start, run.start() + ends[start]
                start = ends[start]

    def _best_ends(self, run: str) -> list[int]:
        """For each offset, where the first word of the likeliest path from there ends."""
        best, ends = [0.0] * (len(run) + 1), [0] * len(run)
        count, total = self._counts.get, math.log(self._total)
        for start in reversed(range(len(run))):
            top = -math.inf
            for end in self._word_ends(run, start):
                score = math.log1p(count(run[start:end], 0)) - total + best[end]
                if score >= top:
                    top, ends[start] = score, end
            best[start] = top
        return ends

    def _word_ends(self, run: str, start: int) -> list[int]:
        ends = [start + 1]
        for end in range(start + 2, len(run) + 1):
            if run[start:end] not in self._prefixes:
                break
            if run[start:end] in self._words:
                ends.append(end)
        return ends
