"""Context vectors of phrases, from the characters around them once known pairs are replaced."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from scipy import sparse

from duiyi.core.arrays import CODE_POINTS, Floats, Ints, expand_ranges, group_sum, running_total
from duiyi.core.matrices import unit_rows
from duiyi.core.mine.regional.corpora import BREAK, Corpora
from duiyi.core.mine.regional.phrases import Occurrences
from duiyi.core.progress import Progress, each_of, steps

VIEWS = ("left", "right", "topic")
View = tuple[sparse.csr_array, sparse.csr_array]
"""One kind of context vector, for the sources and for the targets."""

# Contexts are hashed into a million columns, by the multiplier of Fibonacci hashing.
_BUCKET_BITS = 20
_BUCKETS = 1 << _BUCKET_BITS
_MIXER = np.uint64(0x9E3779B97F4A7C15)
# A token that is not Chinese is numbered after all characters.
_FIRST_SYMBOL = CODE_POINTS
# How many pairs of characters on each side show a phrase's topic. It is not fitted.
_TOPIC_REACH = 8
# The power that keeps rare contexts from counting too much, as is usual for word vectors.
_SMOOTHING = 0.75
# It affects speed only.
_DENSE_COLUMNS = 384
# The contexts on each side: how many characters are taken, and how many skipped next to the phrase.
_SHAPES = (1, 0), (2, 0), (3, 0), (2, 1), (2, 2)


class Stream(NamedTuple):
    """A number for each Chinese character and other token, and where tokens and lines start."""

    symbols: Ints
    offsets: Ints
    breaks: Ints


def spell_out(corpora: Corpora, replacements: Mapping[str, str]) -> Stream:
    spellings = [
        [ord(character) for character in replacements.get(word, word)]
        if han
        else [_FIRST_SYMBOL + number]
        for number, (word, han) in enumerate(zip(corpora.words, corpora.han, strict=True))
    ]
    sizes = np.array([len(spelling) for spelling in spellings])
    flat = np.array([symbol for spelling in spellings for symbol in spelling])
    lengths = sizes[corpora.tokens]
    symbols = flat[expand_ranges(running_total(sizes)[corpora.tokens], lengths)[0]]
    return Stream(symbols, running_total(lengths), np.flatnonzero(symbols == _FIRST_SYMBOL + BREAK))


def context_vectors(
    stream: Stream, places: Occurrences, size: int, progress: Progress
) -> list[sparse.csr_array]:
    """For each of `VIEWS`, a row per phrase of smoothed, positive pointwise mutual information."""
    vectors = []
    for view, step in steps(VIEWS, progress):
        cells = []
        for owners, keys in _contexts(stream, places, view):
            step(0)
            cells.append(owners << _BUCKET_BITS | keys)
        distinct, counts = np.unique(np.concatenate(cells), return_counts=True)
        step(0)
        rows, columns = distinct >> _BUCKET_BITS, distinct & (_BUCKETS - 1)
        row_starts = np.searchsorted(rows, np.arange(size + 1)).astype(np.int32)
        information = _information(rows, columns, counts, size)
        stored = (information, columns.astype(np.int32), row_starts)
        vectors.append(sparse.csr_array(stored, shape=(size, _BUCKETS)))
        step(1)
    return vectors


def comparable(source: sparse.csr_array, target: sparse.csr_array) -> View:
    """Both with only the contexts that both corpora have, in rows of length 1."""
    shared = np.flatnonzero((source.sum(axis=0) > 0) & (target.sum(axis=0) > 0))
    return unit_rows(source[:, shared]), unit_rows(target[:, shared])


class Similarity:
    """Dot products of source rows with all target rows.

    A few contexts occur with nearly every phrase and would take most of a sparse product's time,
    so those are multiplied as dense matrices.
    """

    def __init__(self, source: sparse.csr_array, target: sparse.csr_array) -> None:
        size = source.shape[1]
        work = np.bincount(source.indices, minlength=size)
        work *= np.bincount(target.indices, minlength=size)
        order = np.argsort(-work, kind="stable")
        common, rare = order[:_DENSE_COLUMNS], np.sort(order[_DENSE_COLUMNS:])
        self._common = source[:, common].toarray(), target[:, common].T.toarray()
        self._rare = source[:, rare], target[:, rare].T.tocsr()

    def of_rows(self, rows: slice) -> Floats:
        products: Floats = (self._rare[0][rows] @ self._rare[1]).toarray()
        products += self._common[0][rows] @ self._common[1]
        return products


def listed_cosines(views: list[View], listed: Ints, progress: Progress) -> Floats:
    """In each view, each source row's cosine with the target rows in its row of `listed`."""
    # The views lie along a diagonal so that one product serves them all.
    source = sparse.hstack([ours for ours, _ in views], "csr")
    target = sparse.block_diag([theirs for _, theirs in views], "csr")
    shifts = np.arange(len(views))[:, None] * views[0][1].shape[0]
    cosines = np.zeros((len(views), *listed.shape), np.float32)
    row = np.zeros(source.shape[1], np.float32)
    for number, wanted in each_of(list(enumerate(listed)), progress):
        cells = slice(source.indptr[number], source.indptr[number + 1])
        row[source.indices[cells]] = source.data[cells]
        cosines[:, number] = (target[(wanted + shifts).ravel()] @ row).reshape(len(views), -1)
        row[source.indices[cells]] = 0
    return cosines


def _contexts(stream: Stream, places: Occurrences, view: str) -> Iterator[tuple[Ints, Ints]]:
    start, end = stream.offsets[places.first], stream.offsets[places.last + 1]
    following = np.searchsorted(stream.breaks, start)
    room_before = start - stream.breaks[following - 1] - 1
    room_after = stream.breaks[following] - end
    if view == "topic":
        pairs = _bucket(0, [stream.symbols[:-1], stream.symbols[1:]])
        for step in range(_TOPIC_REACH):
            for at, room in ((start - 2 - step, room_before), (end + step, room_after)):
                inside = room >= step + 2
                yield places.owner[inside], pairs[at[inside]]
        return
    nearest, way, room = (start - 1, -1, room_before) if view == "left" else (end, 1, room_after)
    for shape, (taken, skipped) in enumerate(_SHAPES):
        # A context may end with the line's own break, but holds nothing of another line.
        inside = room + 1 >= skipped + taken
        positions = (nearest[inside] + way * (skipped + step) for step in range(taken))
        yield places.owner[inside], _bucket(shape, [stream.symbols[at] for at in positions])


def _bucket(shape: int, columns: list[Ints]) -> Ints:
    mixed = np.full(len(columns[0]), shape << 32, np.uint64)
    for column in columns:
        mixed = (mixed + column.astype(np.uint64)) * _MIXER
        mixed ^= mixed >> np.uint64(29)
    return (mixed * _MIXER >> np.uint64(64 - _BUCKET_BITS)).astype(np.int64)


def _information(rows: Ints, columns: Ints, counts: Ints, size: int) -> Floats:
    # Damped counts keep a much-repeated sentence from speaking for a word.
    damped = 1 + np.log(counts.astype(np.float32))
    of_row = group_sum(rows, damped, size)
    of_column = group_sum(columns, damped, _BUCKETS) ** _SMOOTHING
    chance = of_row[rows] * of_column[columns] / of_column.sum()
    return np.asarray(np.log1p(damped / chance) * np.sqrt(damped))
