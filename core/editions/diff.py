"""Which words two texts share, and where a place in one lies in the other.

Long texts are cut at the phrases that each has just once, as in a patience diff, so that time is
about linear. `difflib` compares the short stretches that remain.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from difflib import SequenceMatcher
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array
from duiyi.core.editions.words import Words, shingles
from duiyi.core.model import Span

# The sizes in this module were chosen by judgement, and are not fitted.
_SHORT_STRETCHES = 100 * 100
_PHRASE_SIZES = (8, 3, 1)
RUN = 3
"""A shorter run of words may match by chance."""
_OPENING = re.compile(r"""(?:[「『“‘（(《〈【\[]|(?<=\s)["'])*\Z""")


class Block(NamedTuple):
    """`size` words that are the same, from word number `old` in one text and `new` in the other."""

    old: int
    new: int
    size: int


class Diff:
    def __init__(self, old: str | Words, new: str | Words) -> None:
        self._given = old, new
        self.texts = tuple(one if isinstance(one, str) else one.text for one in self._given)
        self.is_empty = self.texts[0] == self.texts[1]

    @cached_property
    def old(self) -> Words:
        return _words(self._given[0])

    @cached_property
    def new(self) -> Words:
        return self.old if self.is_empty else _words(self._given[1])

    @cached_property
    def blocks(self) -> list[Block]:
        """In order, between two empty ones that stand for the texts' ends."""
        found = sorted(_common_blocks(self.old.keys, self.new.keys))
        ends = Block(0, 0, 0), Block(len(self.old), len(self.new), 0)
        return self._slid(_without_chance(self._in_step([ends[0], *_joined(found), ends[1]])))

    @property
    def shared(self) -> int:
        """The number of words in common: in runs, or beside one and a changed word."""
        least = min(RUN, len(self.old), len(self.new))
        counted = {block for block in self.blocks if block.size >= least}
        for left, right in pairwise(self.blocks):
            mended = right.old - left.old == right.new - left.new == left.size + 1
            if mended and max(left.size, right.size) >= least:
                counted |= {left, right}
        return sum(block.size for block in counted)

    def kept(self, first: int, last: int) -> Array:
        """The new numbers of those of these old words that are still there."""
        numbers: Array = self._new_numbers[max(first, 0) : last]
        return numbers[numbers >= 0]

    def stretch(self, number: int) -> tuple[Span, Span]:
        """The old and the new words that differ around old gap `number`. Both may be none."""
        left = self.blocks[max(bisect_left(self._old_starts, number) - 1, 0)]
        if number < left.old + left.size:
            return (number, number), (number - left.old + left.new,) * 2
        right = self.blocks[max(bisect_left(self._old_starts, number), 1)]
        return (left.old + left.size, right.old), (left.new + left.size, right.new)

    def move(self, offset: int, *, opens: bool = False) -> int:
        """Words that were put in at `offset` come after it, unless it `opens` a span."""
        if self.is_empty:
            return offset
        number, after = self.old.within((offset, offset))
        if after > number:
            # Inside a word, as a ruling on "king" in "kingdom" is.
            word = min(self._facing(number, opens=True), len(self.new) - 1)
            inside = offset - int(self.old.starts[number])
            return int(min(self.new.starts[word] + inside, self.new.ends[word])) if word >= 0 else 0
        start, end = self.old.gap(number)
        (old_start, _), (new_start, new_end) = self.stretch(number)
        follows_dropped = old_start < number and new_start == new_end
        clings_right = offset == end and (opens or start < end or follows_dropped)
        first, last = self.new.gap(self._facing(number, opens=opens or clings_right))
        return last if clings_right else min(first + offset - start, last)

    def move_span(self, span: Span) -> Span:
        end = self.move(span[1])
        return min(self.move(span[0], opens=span[0] < span[1]), end), end

    def move_break(self, offset: int, *, opens: bool = False) -> int:
        """As `move`, for a cut between sentences: it goes to a like pause, past closing marks."""
        number, after = self.old.within((offset, offset))
        if self.is_empty or after > number:
            return self.move(offset, opens=opens)
        _, (first, last) = self.stretch(number)
        facing = self._facing(number, opens=opens)
        if first < last:
            pause = self.old.pause(number)
            facing = min(
                range(first, last + 1),
                key=lambda gap: (abs(self.new.pause(gap) - pause), abs(gap - facing)),
            )
        (start, end), (first, last) = self.old.gap(number), self.new.gap(facing)
        if facing in (0, len(self.new)):
            return last if facing else 0
        if end - start == last - first and 0 < number < len(self.old) and offset < end:
            return first + offset - start
        opening = _OPENING.search(self.new.text, first, last)
        return opening.start() if opening else last

    def survives(self, span: Span) -> bool:
        """Whether its words are still there, or reworded. A point goes with the word before it."""
        if self.is_empty:
            return True
        first, last = self.old.within(span)
        if first == last:
            opens = first == 0 or self.old.gap(first)[0] < span[0] == self.old.gap(first)[1]
            first, last = (first, first + 1) if opens else (first - 1, first)
        (old_start, old_end), (new_start, new_end) = self.stretch(first)
        reworded = old_end - old_start <= min(2 * (new_end - new_start), 2 * RUN)
        return reworded or len(self.kept(first, last)) > 0

    def _facing(self, number: int, *, opens: bool) -> int:
        """The new gap for an old one, counted from the shared words on its own side if any."""
        (old_start, old_end), (new_start, new_end) = self.stretch(number)
        from_left, from_right = number - old_start, old_end - number
        if from_left and from_right:
            opens = old_end < len(self.old) and (opens or old_start == 0)
        elif from_left or from_right:
            opens = not from_right
        return (
            max(new_end - from_right, new_start) if opens else min(new_start + from_left, new_end)
        )

    @cached_property
    def _old_starts(self) -> list[int]:
        return [block.old for block in self.blocks]

    @cached_property
    def _new_numbers(self) -> Array:
        numbers = np.full(len(self.old), -1)
        for old, new, size in self.blocks:
            numbers[old : old + size] = np.arange(new, new + size)
        return numbers

    def _in_step(self, blocks: list[Block]) -> list[Block]:
        """Words that could match in several places match where they keep step with the next."""
        for at in range(len(blocks) - 2, 0, -1):
            left, (old, new, size), right = blocks[at - 1 : at + 2]
            lead = right.new - right.old
            if new - old in (lead, left.new - left.old):
                continue
            one, other = max(old, new - lead), max(new, old + lead)
            if np.array_equal(self.old.keys[one : one + size], self.new.keys[other : other + size]):
                blocks[at] = Block(one, other, size)
        return [blocks[0], *_joined(blocks), blocks[-1]]

    def _slid(self, blocks: list[Block]) -> list[Block]:
        """Let words that only one text has start at a pause, where they could start at several.

        Otherwise an added sentence that opens like the next would take that one's first word.
        """
        for at in range(len(blocks) - 1):
            left, right = blocks[at : at + 2]
            old, new = left.old + left.size, left.new + left.size
            if (old == right.old) == (new == right.new):
                continue
            words, start, end = (
                (self.new, new, right.new) if old == right.old else (self.old, old, right.old)
            )
            keys = words.keys
            back = _common_start(keys[start - left.size : start][::-1], keys[:end][::-1])
            on = _common_start(keys[end : end + right.size], keys[start:])
            shift = max(
                range(-back, on + 1),
                key=lambda by: (words.pause(start + by) + words.pause(end + by), -abs(by)),
            )
            blocks[at] = left._replace(size=left.size + shift)
            blocks[at + 1] = Block(right.old + shift, right.new + shift, right.size - shift)
        ends = Block(0, 0, 0), Block(len(self.old), len(self.new), 0)
        return [ends[0], *(block for block in blocks if block.size), ends[1]]


def _words(text: str | Words) -> Words:
    return Words(text) if isinstance(text, str) else text


def _common_blocks(old: Array, new: Array) -> Iterator[Block]:
    waiting = [(0, len(old), 0, len(new))]
    while waiting:
        old_start, old_end, new_start, new_end = waiting.pop()
        one, other = old[old_start:old_end], new[new_start:new_end]
        head = _common_start(one, other)
        tail = _common_start(one[head:][::-1], other[head:][::-1])
        yield Block(old_start, new_start, head)
        yield Block(old_end - tail, new_end - tail, tail)
        one, other = one[head : len(one) - tail], other[head : len(other) - tail]
        old_start, new_start = old_start + head, new_start + head
        if len(one) * len(other) <= _SHORT_STRETCHES:
            if len(one) and len(other):
                matcher = SequenceMatcher(None, one.tolist(), other.tolist(), autojunk=False)
                for a, b, size in matcher.get_matching_blocks():
                    yield Block(old_start + a, new_start + b, size)
            continue
        # A text that only repeats itself has no landmark, and is halved.
        landmarks = _landmarks(one, other) or [Block(len(one) // 2, len(other) // 2, 0)]
        reached = old_start, new_start
        for a, b, size in (*landmarks, Block(len(one), len(other), 0)):
            waiting.append((reached[0], old_start + a, reached[1], new_start + b))
            yield Block(old_start + a, new_start + b, size)
            reached = old_start + a + size, new_start + b + size


def _common_start(one: Array, other: Array) -> int:
    size = min(len(one), len(other))
    differing = np.flatnonzero(one[:size] != other[:size])
    return int(differing[0]) if len(differing) else size


def _landmarks(old: Array, new: Array) -> list[Block]:
    """The first words of the phrases that each text has once, as many as keep their order."""
    for size in _PHRASE_SIZES:
        (old_phrases, old_at), (new_phrases, new_at) = (single_phrases(k, size) for k in (old, new))
        _, one, other = np.intersect1d(old_phrases, new_phrases, True, return_indices=True)
        if len(one):
            order = np.argsort(old_at[one])
            one, other = old_at[one][order], new_at[other][order]
            if (np.diff(other) < 0).any():
                rising = _longest_rising(other.tolist())
                one, other = one[rising], other[rising]
            starts = np.flatnonzero(np.append(True, (np.diff(one) != 1) | (np.diff(other) != 1)))
            sizes = np.diff(starts, append=len(one))
            return list(map(Block, one[starts].tolist(), other[starts].tolist(), sizes.tolist()))
    return []


def single_phrases(keys: Array, size: int) -> tuple[Array, Array]:
    """The phrases that occur once, sorted, and where."""
    phrases, first, counts = np.unique(shingles(keys, size), return_index=True, return_counts=True)
    return phrases[counts == 1], first[counts == 1]


def _longest_rising(values: list[int]) -> list[int]:
    """The indices of a longest rising subsequence, by patience sorting."""
    tops: list[int] = []
    piles = []
    for value in values:
        pile = bisect_right(tops, value)
        tops[pile : pile + 1] = [value]
        piles.append(pile)
    chosen: list[int] = []
    for index in reversed(range(len(values))):
        if piles[index] == len(tops) - 1 - len(chosen):
            chosen.append(index)
    return chosen[::-1]


def _joined(blocks: list[Block]) -> list[Block]:
    joined: list[Block] = []
    for block in filter(lambda block: block.size, blocks):
        last = joined[-1] if joined else None
        if last and (last.old + last.size, last.new + last.size) == block[:2]:
            joined[-1] = last._replace(size=last.size + block.size)
        else:
            joined.append(block)
    return joined


def _without_chance(blocks: list[Block]) -> list[Block]:
    """Without a word or two that two different passages happen to share."""

    def apart(left: Block, right: Block) -> int:
        return max(right.old - left.old, right.new - left.new) - left.size

    sound = [
        block
        for left, block, right in zip(blocks, blocks[1:], blocks[2:], strict=False)
        if block.size >= RUN or min(apart(left, block), apart(block, right)) <= 2 * block.size
    ]
    return [blocks[0], *sound, blocks[-1]]
