"""Fitting the modern translation to our source, although it was made from another edition.

Its file pairs each sentence with that edition's words. Finding those words in our source shows
where the translation's paragraphs begin, and which passages, such as the tables, it leaves out.
The pairs themselves are not always right, so the sentences are left to the aligner.
"""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import NamedTuple

from duiyi.core.languages import HAN, HAN_RUN, fold

_PAIR = re.compile("^古文：(.*)\n现代文：(.*)", re.MULTILINE)
_CHARACTER = re.compile(f"[{HAN}]")
_SENTENCE_END = re.compile(r"(?:[。！？；][」』）］]*\s*)+|\n\s*")
_PRIVATE_USE = re.compile("[\ue000-\uf8ff]")
_PINYIN_GLOSS = re.compile("[ａ-ｚà-ǜ]+")

# The lengths here count characters, and like the ratios are not fitted.
_LANDMARK_LENGTH = 4
_VARIANT_LENGTH = 3
# The file often lacks a sentence or two of the classical text, yet has their translation.
_SHORTEST_GAP = 150
_LONGEST_SLIP = 8
# How many times longer than its source a translation can be, give or take a short sentence.
_LENGTH_RATIOS, _LENGTH_SLACK = (1.0, 2.4), 20
_SHARED_BY_A_TRUE_PAIR = 0.3


class _Pair(NamedTuple):
    classical: str
    modern: str


def anchored_translation(source: str, bitext: str) -> tuple[str, tuple[tuple[int, int], ...]]:
    """The modern text in paragraphs like the source's, and anchors at them and around each gap."""
    pairs = [
        _Pair(_characters(classical), _cleaned(modern))
        for classical, modern in _PAIR.findall(bitext)
    ]
    text, anchors = "", []
    for index, (end, start) in enumerate(_seams(source, pairs)):
        if end is not None and start is not None:
            new_paragraph = "\n" in source[len(source[:end].rstrip()) : start]
            if text and new_paragraph:
                text += "\n"
            if end < start or (new_paragraph and _is_sound(pairs[max(index - 1, 0) : index + 1])):
                anchors += [(end, len(text)), (start, len(text))]
        if index < len(pairs):
            text += pairs[index].modern
    ends = len(source), len(text)
    return text, tuple(_balanced([(0, 0), *_rising(anchors, ends), ends]))


def _cleaned(modern: str) -> str:
    """The file has spaces where quotation marks were, and rare characters in private codes.

    Some of those are followed by their pinyin, which has lost its brackets.
    """
    return _PRIVATE_USE.sub("□", _PINYIN_GLOSS.sub("", "".join(modern.split())))


def _characters(text: str) -> str:
    return "".join(HAN_RUN.findall(fold(text)))


def _seams(source: str, pairs: list[_Pair]) -> Iterator[tuple[int | None, int | None]]:
    """Before each pair and after the last: where the source's covered text ends and resumes.

    The two differ at a gap. They are None where the editions divide their sentences differently.
    """
    ours, theirs = _characters(source), "".join(pair.classical for pair in pairs)
    landmarks = _landmarks(ours, theirs)
    offsets = [match.start() for match in _CHARACTER.finditer(source)]
    ends = [match.end() for match in _SENTENCE_END.finditer(source)]
    # From a count of characters to the sentence boundary that follows so many.
    boundaries = {bisect_left(offsets, end): end for end in reversed(ends)}
    boundaries |= {0: 0, len(ours): len(source)}
    for position in accumulate((len(pair.classical) for pair in pairs), initial=0):
        before = bisect_left(landmarks, (position - _LANDMARK_LENGTH + 1,)) - 1
        after = bisect_left(landmarks, (position,))
        end = position + landmarks[before][1] if before >= 0 else 0
        start = position + landmarks[after][1] if after < len(landmarks) else len(ours)
        if start - end >= _SHORTEST_GAP:
            yield _nearest(boundaries, end), _nearest(boundaries, start)
        elif start - end >= _LONGEST_SLIP:
            yield None, None
        else:
            boundary = boundaries.get(end, boundaries.get(start))
            yield boundary, boundary


def _nearest(boundaries: dict[int, int], count: int) -> int | None:
    shifts = sorted(range(-_VARIANT_LENGTH, _VARIANT_LENGTH + 1), key=abs)
    return next(
        (boundaries[count + shift] for shift in shifts if count + shift in boundaries), None
    )


def _landmarks(ours: str, theirs: str) -> list[tuple[int, int]]:
    """Runs that occur once in each edition, and in the same order: (their offset, our lead)."""
    ours_at, theirs_at = _unique_runs(ours), _unique_runs(theirs)
    shared = [(offset, ours_at[run]) for run, offset in theirs_at.items() if run in ours_at]
    # The longest rising subsequence, by patience sorting.
    tops: list[int] = []
    piles = []
    for _, our_offset in shared:
        piles.append(bisect_left(tops, our_offset))
        tops[piles[-1] : piles[-1] + 1] = [our_offset]
    chain: list[tuple[int, int]] = []
    for (offset, our_offset), pile in zip(reversed(shared), reversed(piles), strict=True):
        if pile == len(tops) - 1 - len(chain):
            chain.append((offset, our_offset - offset))
    return chain[::-1]


def _unique_runs(text: str) -> dict[str, int]:
    runs = [text[start : start + _LANDMARK_LENGTH] for start in range(len(text))]
    counts = Counter(runs)
    return {run: start for start, run in enumerate(runs) if counts[run] == 1}


def _is_sound(pairs: list[_Pair]) -> bool:
    """Whether each of two neighbouring pairs has a translation that is plainly its own."""
    return all(
        _shared(own.classical, own.modern)
        > max(_SHARED_BY_A_TRUE_PAIR, _shared(own.classical, other.modern))
        for first, second in pairwise(pairs)
        for own, other in ((first, second), (second, first))
    )


def _shared(classical: str, modern: str) -> float:
    return len(set(classical) & set(fold(modern))) / max(len(set(classical)), 1)


def _rising(anchors: list[tuple[int, int]], end: tuple[int, int]) -> Iterator[tuple[int, int]]:
    last = (0, 0)
    for anchor in anchors:
        if anchor[0] > last[0] and anchor != end:
            yield (last := anchor)


def _balanced(points: list[tuple[int, int]]) -> Iterator[tuple[int, int]]:
    """The inner points that border a gap, or have passages of believable length on both sides."""
    sizes = [(after[0] - before[0], after[1] - before[1]) for before, after in pairwise(points)]
    least, most = _LENGTH_RATIOS
    for point, sides in zip(points[1:-1], pairwise(sizes), strict=True):
        if any(0 in side for side in sides) or all(
            least * source - _LENGTH_SLACK <= target <= most * source + _LENGTH_SLACK
            for source, target in sides
        ):
            yield point
