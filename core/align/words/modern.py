"""What is particular to modern Chinese: its closeness to the source."""

import numpy as np

from duiyi.core.arrays import Array, expand_ranges, factorize
from duiyi.core.tokens import PAUSE, STOP, Tokens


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
        token, unit = expand_ranges(ranges[:, 0], ranges[:, 1] - ranges[:, 0])
        wanted = (word[token] >= 0) & ~(tokens.mark | tokens.are(*target.profile.function_words))[
            token
        ]
        token, key = token[wanted], unit[wanted] * len(target.words) + word[token[wanted]]
        which, example = factorize(key)
        once = example[np.bincount(which) == 1]
        sides.append((key[once], token[once]))
    keys, left, right = np.intersect1d(sides[0][0], sides[1][0], True, return_indices=True)
    order = np.argsort(sides[0][1][left])
    return sides[0][1][left[order]], sides[1][1][right[order]], keys[order] // len(target.words)
