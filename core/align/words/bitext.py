"""One translator's text beside the source, cut into units that translate each other."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from duiyi.core.arrays import Array, expand_ranges, factorize, running_total, stable_argsort
from duiyi.core.model import Language, Link, Translation
from duiyi.core.progress import Progress
from duiyi.core.tokens import PAUSE, STOP, Tokens, tokenise

# A sentence link that scores less may be cut in the wrong place. Set by trial, as are the lengths.
_SURE_LINK = 0.9
# The most source characters in joined links. A short text can afford long units, and needs them,
# since its links are less sure.
_SHORT_TEXT = 100_000
_LONGEST_JOINED_IN_SHORT_TEXT, _LONGEST_JOINED = 150, 60
# A source sentence this long may take more sentences to translate than a link holds.
_LONG_SENTENCE = 40
# No translation has this many characters for each of the source's.
_MOST_EXPANSION = 10
# Tokens on either side. Aligning a unit costs the cube of its length.
_LONGEST_UNIT = 400


@dataclass(frozen=True, eq=False)
class Bitext:
    """`source_ranges` and `target_ranges` have a row for each unit: its first token and its end.

    `unit` gives each source token's unit, or -1 where it is not translated.
    """

    source: Tokens
    target: Tokens
    source_ranges: Array
    target_ranges: Array
    unit: Array

    def __len__(self) -> int:
        return len(self.source_ranges)

    @cached_property
    def source_sizes(self) -> Array:
        return _sizes(self.source_ranges)

    @cached_property
    def target_sizes(self) -> Array:
        return _sizes(self.target_ranges)

    def first_links(self, source: Array) -> Array:
        """Where each source token's links begin, once links from `source` are sorted by it."""
        return running_total(np.bincount(source, minlength=len(self.source))).astype(np.int32)


class WordFinder:
    """Finds target words within units."""

    def __init__(self, bitext: Bitext) -> None:
        self._words = len(bitext.target.words)
        tokens, unit = tokens_in(bitext.target_ranges)
        keys = unit * self._words + bitext.target.word[tokens]
        order = stable_argsort(keys)
        self._keys, self._tokens = keys[order], tokens[order]

    def find(self, unit: Array, word: Array) -> tuple[Array, Array]:
        """Every token that is one of the words in its unit, and the index of that word."""
        wanted = unit.astype(np.int64) * self._words + word
        low = self._keys.searchsorted(wanted)
        hit = np.flatnonzero(self._keys.take(low, mode="clip") == wanted)
        place, owner = expand_ranges(
            low[hit], self._keys.searchsorted(wanted[hit], "right") - low[hit]
        )
        return self._tokens[place], hit[owner]


def build_bitext(
    source: Tokens, parts: Mapping[int, Translation], language: Language, progress: Progress
) -> Bitext:
    """`parts` has the translation of each document that has one, by the document's number."""
    texts = [parts[n].text if n in parts else "" for n in range(len(source.offsets) - 1)]
    target = tokenise(texts, language, progress)
    longest = _LONGEST_JOINED if len(source) > _SHORT_TEXT else _LONGEST_JOINED_IN_SHORT_TEXT
    spans = np.fromiter(
        ((number, *unit) for number, part in parts.items() for unit in _units(part, longest)),
        np.dtype((np.int64, 5)),
    )
    document = spans[:, :1]
    ranges = _filled(source.at(document, spans[:, 1:3]), target.at(document, spans[:, 3:]))
    if target.profile.han and len(ranges[0]):
        progress(0.5)
        ranges = cut_at_clauses(source, target, *ranges)
    source_ranges, target_ranges = _cut_long(*ranges)
    unit = np.full(len(source), -1, np.int32)
    tokens, owner = tokens_in(source_ranges)
    unit[tokens] = owner
    return Bitext(source, target, source_ranges, target_ranges, unit)


def tokens_in(ranges: Array) -> tuple[Array, Array]:
    """Every token of one side's units, and its unit."""
    return expand_ranges(ranges[:, 0], _sizes(ranges))


def _units(translation: Translation, longest: int) -> Iterator[list[int]]:
    """The links, with doubtful neighbours joined so that a wrong cut hides no rendering."""
    anchors = set(translation.anchors)
    unit: list[int] = []
    after_doubtful = after_confirmed = False
    for link in translation.links:
        (start, end), (target_start, target_end) = link.source, link.target
        doubtful = link.score < _SURE_LINK and not link.confirmed
        movable = unit and not (link.confirmed or after_confirmed)
        if (
            ((doubtful and after_doubtful) or (movable and _overflows(unit, link)))
            and (start, target_start) not in anchors
            and end - unit[0] <= longest
            and target_end - unit[2] <= _MOST_EXPANSION * longest
        ):
            unit[1], unit[3] = end, target_end
        else:
            if unit:
                yield unit
            unit = [start, end, target_start, target_end]
        after_doubtful, after_confirmed = doubtful, link.confirmed
    if unit:
        yield unit


def _overflows(unit: list[int], link: Link) -> bool:
    """Whether one has no source, and may be the rest of the other's translation."""
    shorter, longer = sorted((unit[1] - unit[0], link.source[1] - link.source[0]))
    return not shorter and (not longer or longer >= _LONG_SENTENCE)


def cut_at_clauses(
    source: Tokens, target: Tokens, source_ranges: Array, target_ranges: Array
) -> tuple[Array, Array]:
    """Cut units at each pair of marks that the characters common to both sides fence in."""
    source_marks = np.flatnonzero(source.are(PAUSE, STOP))
    target_marks = np.flatnonzero(target.are(PAUSE, STOP))
    shared, copy, unit = _unique_matches(source, target, source_ranges, target_ranges)
    reached = np.maximum.accumulate(copy)[:-1]
    ahead = np.minimum.accumulate(copy[::-1])[::-1][1:]
    source_mark, target_mark = source_marks.searchsorted(shared), target_marks.searchsorted(reached)
    fenced = (
        (np.diff(unit) == 0)
        & (np.diff(source_mark) == 1)
        & (target_marks.searchsorted(ahead) - target_mark == 1)
    )
    return (
        _cut(source_ranges, source_marks[source_mark[:-1][fenced]] + 1),
        _cut(target_ranges, target_marks[target_mark[fenced]] + 1),
    )


def _unique_matches(
    source: Tokens, target: Tokens, source_ranges: Array, target_ranges: Array
) -> tuple[Array, Array, Array]:
    """Characters that are once on each side of a unit: source token, target token and unit."""

    def once_in_unit(tokens: Tokens, word: Array, ranges: Array) -> tuple[Array, Array]:
        token, unit = tokens_in(ranges)
        content = ~tokens.mark & ~tokens.are(*target.profile.function_words)
        wanted = ((word >= 0) & content)[token]
        token, key = token[wanted], unit[wanted] * len(target.words) + word[token[wanted]]
        which, example = factorize(key)
        once = example[np.bincount(which) == 1]
        return key[once], token[once]

    as_target = np.array([target.words.get(word, -1) for word in source.words])
    source_keys, shared = once_in_unit(source, as_target[source.word], source_ranges)
    target_keys, copy = once_in_unit(target, target.word, target_ranges)
    keys, left, right = np.intersect1d(source_keys, target_keys, True, return_indices=True)
    order = np.argsort(shared[left])
    return shared[left[order]], copy[right[order]], keys[order] // len(target.words)


def _cut(ranges: Array, places: Array) -> Array:
    return np.sort(np.concatenate((ranges, np.stack((places, places), axis=1))), axis=0)


def _cut_long(source_ranges: Array, target_ranges: Array) -> tuple[Array, Array]:
    """Unpunctuated text gives huge links, which are cut into equal pieces."""
    pieces = -(-np.maximum(_sizes(source_ranges), _sizes(target_ranges)) // _LONGEST_UNIT)
    piece, owner = expand_ranges(np.zeros_like(pieces), pieces)
    edges = np.stack((piece, piece + 1), axis=1)

    def in_pieces(ranges: Array) -> Array:
        offsets = _sizes(ranges)[owner, None] * edges // pieces[owner, None]
        return np.asarray(ranges[owner, :1] + offsets)

    return _filled(in_pieces(source_ranges), in_pieces(target_ranges))


def _filled(source_ranges: Array, target_ranges: Array) -> tuple[Array, Array]:
    """The units that have tokens on both sides."""
    filled = (_sizes(source_ranges) > 0) & (_sizes(target_ranges) > 0)
    return source_ranges[filled], target_ranges[filled]


def _sizes(ranges: Array) -> Array:
    return ranges[:, 1] - ranges[:, 0]
