"""What is particular to modern Chinese: its word boundaries, and its closeness to the source."""

import numpy as np

from duiyi.core.align.words.lexicon import headwords_in
from duiyi.core.arrays import Array, number, spread
from duiyi.core.tokens.tokenising import PAUSE, STOP, Tokens

PARTICLES = "的了着地得之是在把被就也都而和与及或从向对给于以为所又便才却还啊呢吗吧呀们这那个"
"""Characters that are function words when they stand alone."""

_SEGMENTING_ROUNDS = 3


def word_joints(tokens: Tokens) -> Array:
    """Whether each character goes on a dictionary word. Of two that overlap, the commoner wins."""
    starts, lengths, merits = [], [], []
    for size, found, which in headwords_in(tokens):
        starts.append(found)
        lengths.append(np.full(len(found), size))
        merits.append(np.bincount(which)[which] * 16**size * len(tokens) - found)
    start, length, merit = map(np.concatenate, (starts, lengths, merits))
    joined, taken = np.zeros((2, len(tokens)), np.bool_)
    for _ in range(_SEGMENTING_ROUNDS):
        token, word = spread(start, length)
        best = np.zeros(len(tokens), np.int64)
        np.maximum.at(best, token, merit[word])
        won = np.bincount(word, best[token] > merit[word], len(start))[word] == 0
        taken[token[won]] = True
        joined[token[won & (token > start[word])]] = True
        free = np.bincount(word, taken[token], len(start)) == 0
        start, length, merit = start[free], length[free], merit[free]
    return joined


def cut_at_clauses(
    source: Tokens, target: Tokens, rows: Array, columns: Array
) -> tuple[Array, Array]:
    """Cut units at each pair of marks that the characters common to both sides fence in."""
    source_marks, target_marks = (
        np.flatnonzero(each.are(PAUSE, STOP)) for each in (source, target)
    )
    row, column, unit = _unique_matches(source, target, rows, columns)
    reached = np.maximum.accumulate(column)[:-1]
    ahead = np.minimum.accumulate(column[::-1])[::-1][1:]
    source_mark, target_mark = source_marks.searchsorted(row), target_marks.searchsorted(reached)
    fenced = (
        (np.diff(unit) == 0)
        & (np.diff(source_mark) == 1)
        & (target_marks.searchsorted(ahead) - target_mark == 1)
    )
    return (
        _cut(rows, source_marks[source_mark[:-1][fenced]] + 1),
        _cut(columns, target_marks[target_mark[fenced]] + 1),
    )


def _cut(ranges: Array, places: Array) -> Array:
    return np.sort(np.concatenate((ranges, np.stack((places, places), axis=1))), axis=0)


def _unique_matches(
    source: Tokens, target: Tokens, rows: Array, columns: Array
) -> tuple[Array, Array, Array]:
    """Characters that are once on each side of a unit: source token, target token and unit."""
    as_target = np.array([target.words.get(word, -1) for word in source.words])
    sides = []
    for tokens, word, ranges in (
        (source, as_target[source.word], rows),
        (target, target.word, columns),
    ):
        token, unit = spread(ranges[:, 0], ranges[:, 1] - ranges[:, 0])
        wanted = (word[token] >= 0) & ~tokens.are(PAUSE, STOP, *PARTICLES)[token]
        token, key = token[wanted], unit[wanted] * len(target.words) + word[token[wanted]]
        which, example = number(key)
        once = example[np.bincount(which) == 1]
        sides.append((key[once], token[once]))
    keys, left, right = np.intersect1d(sides[0][0], sides[1][0], True, return_indices=True)
    order = np.argsort(sides[0][1][left])
    return sides[0][1][left[order]], sides[1][1][right[order]], keys[order] // len(target.words)
