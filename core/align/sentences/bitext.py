"""The sentences that one search aligns, from any number of documents by one translator."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Ints, code_points, running_total
from duiyi.core.model import Language


class Block(NamedTuple):
    """Sentences between two anchors, which are aligned only with each other."""

    source_start: int
    source_end: int
    target_start: int
    target_end: int


class Links(NamedTuple):
    """Many links, as arrays of sentence boundaries."""

    source_start: Ints
    source_end: Ints
    target_start: Ints
    target_end: Ints

    def only(self, which: Ints | slice) -> "Links":
        return Links(*(column[which] for column in self))


@dataclass
class Bitext:
    """`language` is the target's."""

    language: Language
    source: list[str] = field(default_factory=list)
    target: list[str] = field(default_factory=list)
    blocks: list[Block] = field(default_factory=list)

    def add_block(self, source: list[str], target: list[str]) -> None:
        above, left = len(self.source), len(self.target)
        self.blocks.append(Block(above, above + len(source), left, left + len(target)))
        self.source += source
        self.target += target

    def lengths(self, links: Links) -> tuple[Ints, Ints]:
        """The letters and digits on each side of each link."""
        source, target = self.source_offsets, self.target_offsets
        return (
            source[links.source_end] - source[links.source_start],
            target[links.target_end] - target[links.target_start],
        )

    @cached_property
    def source_offsets(self) -> Ints:
        """The letters and digits before each sentence boundary. Ask once all blocks are added."""
        return _offsets(self.source)

    @cached_property
    def target_offsets(self) -> Ints:
        return _offsets(self.target)


def _offsets(sentences: list[str]) -> Ints:
    codes = code_points("".join(sentences))
    counted = np.zeros(codes.max(initial=0) + 1, np.bool_)
    counted[codes] = True
    counted[counted] = [chr(code).isalnum() for code in np.flatnonzero(counted).tolist()]
    starts = running_total(np.array(list(map(len, sentences))))[:-1]
    # No sentence is empty, but one may be all punctuation.
    return running_total(np.maximum(np.add.reduceat(counted[codes], starts, dtype=np.int32), 1))
