"""Context vectors of phrases, from the characters around them once known pairs are replaced."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np
from scipy import sparse

from duiyi.core.arrays import CODE_POINTS, Floats, Ints, expand_ranges, group_sum, running_total
from duiyi.core.matrices import unit_rows
from duiyi.core.mine.boundary_words import Role, boundary_words
from duiyi.core.mine.regional.choices import LANGUAGE
from duiyi.core.mine.regional.corpora import BREAK, Corpora
from duiyi.core.mine.regional.phrases import Occurrences
from duiyi.core.progress import Progress, each_of, steps

VIEWS = ("left", "right", "topic", "near")
POOLED = 3
"""The first so many views together find candidates. The last is too dense to search by."""
View = tuple[sparse.csr_array, sparse.csr_array]
"""One kind of context vector, for the sources and for the targets."""

# Contexts are hashed into a million columns, by the multiplier of Fibonacci hashing.
_BUCKET_BITS = 20
_BUCKETS = 1 << _BUCKET_BITS
_MIXER = np.uint64(0x9E3779B97F4A7C15)
# A token that is not Chinese is numbered after all characters.
_FIRST_SYMBOL = CODE_POINTS
# The two views that ignore order: the characters in one context, and the contexts on each side.
# They reach over about a clause, and about a sentence of formal prose. Neither is fitted.
_BAGS = {"near": (1, 12), "topic": (2, 16)}
# A pair of characters shows a topic only if it is so many times likelier there than by chance.
# The rest say little, and would take most of the time.
_TOPIC_LIFT = 3
# The power that keeps rare contexts from counting too much, as is usual for word vectors.
_SMOOTHING = 0.75
# These affect speed and memory only.
_DENSE_COLUMNS = 384
_BLOCK = 20_000
# The contexts on each side: how many characters are taken, and how many skipped next to the phrase.
_SHAPES = (1, 0), (2, 0), (3, 0), (2, 1), (2, 2)


class Stream(NamedTuple):
    """A number for each Chinese character and other token, and where tokens and lines start."""

    symbols: Ints
    offsets: Ints
    breaks: Ints


def spell_out(corpora: Corpora, replacements: Mapping[str, str]) -> Stream:
    # Taiwan's formal prose has 之 where the mainland's has 的, and either hides the word beyond it.
    replacements = {**replacements, **dict.fromkeys(boundary_words(LANGUAGE, Role.ATTRIBUTIVE), "")}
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
    # Whole phrases at a time, so that their tallies follow one another in order.
    cuts = np.searchsorted(places.owner, places.owner[_BLOCK::_BLOCK])
    blocks = list(map(Occurrences, *(np.split(each, cuts) for each in places)))
    vectors = []
    for view, step in steps(VIEWS, progress):
        tallies = [_tally(stream, block, view) for block in each_of(blocks, step)]
        rows, columns, damped = map(np.concatenate, zip(*tallies, strict=True))
        del tallies
        lift = _lift(rows, columns, damped, size)
        kept = lift > (_TOPIC_LIFT if view == "topic" else 0)
        information = np.log1p(lift[kept]) * np.sqrt(damped[kept])
        row_starts = np.searchsorted(rows[kept], np.arange(size + 1)).astype(np.int32)
        stored = (information, columns[kept], row_starts)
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


def _tally(stream: Stream, places: Occurrences, view: str) -> tuple[Ints, Ints, Floats]:
    """Each phrase and context that meet, in order, and how often."""
    cells = [owners << _BUCKET_BITS | keys for owners, keys in _contexts(stream, places, view)]
    distinct, counts = np.unique(np.concatenate(cells), return_counts=True)
    rows, columns = distinct >> _BUCKET_BITS, distinct & (_BUCKETS - 1)
    # Damped counts keep a much-repeated sentence from speaking for a word.
    return rows.astype(np.int32), columns.astype(np.int32), 1 + np.log(counts, dtype=np.float32)


def _contexts(stream: Stream, places: Occurrences, view: str) -> Iterator[tuple[Ints, Ints]]:
    start, end = stream.offsets[places.first], stream.offsets[places.last + 1]
    following = np.searchsorted(stream.breaks, start)
    room_before = start - stream.breaks[following - 1] - 1
    room_after = stream.breaks[following] - end
    if view in _BAGS:
        taken, reach = _BAGS[view]
        for step in range(reach):
            for at, room in ((start - taken - step, room_before), (end + step, room_after)):
                inside = room >= step + taken
                symbols = [stream.symbols[at[inside] + each] for each in range(taken)]
                yield places.owner[inside], _bucket(0, symbols)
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


def _lift(rows: Ints, columns: Ints, damped: Floats, size: int) -> Floats:
    of_row = group_sum(rows, damped, size)
    of_column = group_sum(columns, damped, _BUCKETS) ** _SMOOTHING
    chance = of_row[rows] * of_column[columns] / of_column.sum()
    return np.asarray(damped / chance)
