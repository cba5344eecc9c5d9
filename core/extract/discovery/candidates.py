"""The grams worth judging as terms, with all that is known of each."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from duiyi.core.arrays import Array, Flags, Floats, Ints, running_total
from duiyi.core.dictionaries import cedict
from duiyi.core.extract.discovery.dictionary import dictionary_traits
from duiyi.core.extract.discovery.grams import LONGEST, Grams, count_grams
from duiyi.core.extract.discovery.shapes import Pattern
from duiyi.core.extract.discovery.sources import Sources
from duiyi.core.extract.discovery.translations import Renderings, SpeltNames, steadiest
from duiyi.core.extract.discovery.words import Words
from duiyi.core.progress import Progress, portion

# More occurrences would hardly change a share.
_SAMPLE = 40
# An absolute discount on counts, or any gram seen once would seem to hold together.
_DISCOUNT = 0.7
# A longer gram must end like a title, or have a shape or a spelling.
_LONGEST_PLAIN = 4
# The dictionary's longer words are sayings.
_LONGEST_LISTED = 3


@dataclass(frozen=True, eq=False)
class Candidates:
    """Every array has a value for each of `grams`.

    `free` has the occurrences that no other word is known to hold or cross, or all those of a gram
    whose `free_count` is 0. The rows of `cohesion` are a gram's mutual information, and its count
    over those of all but its last character and of all but its first.
    """

    sources: Sources
    grams: Grams
    free: Grams
    free_count: Array
    cohesion: Array
    dictionary: dict[str, Flags]

    @classmethod
    def find(cls, sources: Sources, progress: Progress) -> Self:
        possible = sources.shapes.possible | _spelt(sources.names)
        counts, levels = np.ones((LONGEST + 1, len(possible.bits)), np.uint16), []
        reach = possible.longest().clip(_LONGEST_LISTED)
        for length, level in enumerate(count_grams(sources.alphabet, reach), 1):
            counts[length, level.start] = np.repeat(level.count.clip(max=0xFFFF), level.count)
            levels.append(level.keep(_plausible(level, sources, possible)))
            progress(0.6 * length / LONGEST)
        grams = Grams.joined(levels)
        traits = dictionary_traits(grams.texts(sources.index.folded), portion(progress, 0.6, 1))
        return cls(
            sources, grams, grams, grams.count, _cohesion(grams, counts, sources.size), traits
        )

    def narrowed(self, wanted: Flags, words: Words) -> Self:
        """The wanted ones, which are free where they start and end between `words`."""
        grams = self.grams.keep(wanted)
        free = words.free(grams)
        return replace(
            self,
            grams=grams,
            free=grams.where(free),
            free_count=grams.total(free),
            cohesion=self.cohesion[:, wanted],
            dictionary={name: flags[wanted] for name, flags in self.dictionary.items()},
        )

    @cached_property
    def sample(self) -> Grams:
        return self.free.sample(_SAMPLE)

    @cached_property
    def single(self) -> Flags:
        return np.asarray(self.grams.length == 1)

    @cached_property
    def renderings(self) -> list[Renderings]:
        """In each translation with capitals."""
        return [
            Renderings(one, *steadiest(self.free, one.row_at, one.content_words()))
            for one in self.sources.cased
        ]

    @cached_property
    def replacement(self) -> Floats:
        """From 0 to 1, how steadily a translation in characters puts one word for a short gram."""
        retention, sample = self.sources.retention, self.sample
        lost = ~retention.keeps(sample.start, sample.end)
        shares = self.share(lost, retention.translated[sample.start])
        tried = (self.grams.length < 3) & (self.free_count > 2) & (shares > 0.1)
        dice = np.zeros(len(self.grams))
        for additions in retention.additions:
            dice[tried] = np.maximum(dice[tried], steadiest(self.free.keep(tried), *additions)[1])
        return np.asarray(np.sqrt(dice * shares))

    def starts_with(self, *names: str) -> Flags:
        """Whether a gram has several characters, and the first is of a named class."""
        return ~self.single & self.sources.alphabet.members(*names)[self.edges[0]]

    def ends_with(self, *names: str) -> Flags:
        return ~self.single & self.sources.alphabet.members(*names)[self.edges[1]]

    def holds(self, name: str) -> Flags:
        """Likewise any between the first and the last."""
        total = np.cumsum(self.sources.alphabet.among(name), dtype=np.int32)
        return np.asarray(total[self.grams.last - 1] > total[self.grams.first]) & ~self.single

    def has(self, name: str) -> Flags:
        """Likewise any at all."""
        return self.starts_with(name) | self.holds(name) | self.ends_with(name)

    def is_one(self, *names: str) -> Flags:
        """Whether a gram is one character of a named class."""
        return self.single & self.sources.alphabet.members(*names)[self.edges[0]]

    def matches(self, pattern: Pattern) -> Flags:
        return pattern.has(self.grams.first, self.grams.last + 1)

    def share(self, values: Array, of: Flags | None = None) -> Floats:
        """The mean over `sample`, or over some of it, pulled towards 0 when that is small."""
        if of is None:
            return self.sample.total(values) / (self.sample.count + 0.5)
        return self.sample.total(values * of) / (self.sample.total(of) + 0.5)

    @cached_property
    def edges(self) -> tuple[Ints, Ints]:
        """The first characters and the last, as indices into the alphabet."""
        return self.sources.alphabet.at[self.grams.first], self.sources.alphabet.at[self.grams.last]


def _cohesion(grams: Grams, counts: Array, size: int) -> Array:
    """`counts` are those of all grams, by length and position. A single character has 0."""
    first, length = grams.first, grams.length
    likeliest_cut = np.ones(len(grams))
    for cut in range(1, LONGEST):
        rest = counts[(length - cut).clip(0), first + cut].astype(np.float64)
        likeliest_cut = np.maximum(likeliest_cut, counts[cut, first] * rest * (cut < length))
    repeats = grams.count - _DISCOUNT
    rows = (
        np.log(repeats * size / likeliest_cut),
        repeats / counts[length - 1, first],
        repeats / counts[length - 1, first + 1],
    )
    return np.asarray(np.array(rows, np.float32) * (length > 1))


def _spelt(names: SpeltNames) -> Pattern:
    bits, start = np.zeros(len(names.spelt), np.uint16), np.flatnonzero(names.spelt)
    for length in range(2, _LONGEST_PLAIN + 3):
        bits[start[names.whole_words(start, start + length)]] |= 1 << length
    return Pattern(bits)


def _plausible(grams: Grams, sources: Sources, possible: Pattern) -> Flags:
    """Grams seen in several contexts, and those with a name's shape or a dictionary entry."""
    alphabet, shapes = sources.alphabet, sources.shapes
    before = running_total(alphabet.among("particle"))
    particles = before[grams.last + 1] - before[grams.first]
    # What has the same two neighbours every time is only part of a passage that is repeated.
    sides = alphabet.at[grams.start - 1] * len(alphabet.characters) + alphabet.at[grams.end]
    varied = grams.total(sides != np.repeat(sides[grams.bounds[:-1]], grams.count)) > 0
    titled = alphabet.members("office suffix", "title", "sound character")[alphabet.at[grams.last]]
    wanted = varied & np.where(
        grams.length > _LONGEST_PLAIN, titled & (particles == 0), particles < 2
    )
    wanted |= grams.total(possible.has(grams.start, grams.end)) > 0
    doubtful = ~wanted & (grams.length <= _LONGEST_LISTED) & (particles == 0)
    listed = cedict().headwords
    wanted[doubtful] = [text in listed for text in grams.keep(doubtful).texts(sources.index.folded)]
    span = grams.first, grams.last + 1
    return np.asarray(wanted & (shapes.office_word.has(*span) | ~shapes.figure.has(*span)))
