"""Where the sources have the shape of a name, an office or a date, whatever the counts say."""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from duiyi.core.arrays import Array, Flags, Ints
from duiyi.core.dictionaries.trie import Trie
from duiyi.core.extract.discovery.grams import LONGEST, Alphabet, character_classes


class Pattern:
    """The spans that match something. Bit `n` of a position says that `n` characters match there.

    Patterns combine as regular expressions do: `|` is either, and `+` one after the other.
    """

    def __init__(self, bits: Array) -> None:
        self.bits = bits

    def __or__(self, other: "Pattern") -> "Pattern":
        return Pattern(self.bits | other.bits)

    def __add__(self, other: "Pattern") -> "Pattern":
        bits = np.zeros_like(self.bits)
        for length in self._lengths():
            bits[:-length] |= (self.bits[:-length] >> length & 1) * other.bits[length:] << length
        return Pattern(bits & (2 << LONGEST) - 1)

    def repeated(self, most: int = LONGEST) -> "Pattern":
        """From once to so many times."""
        return self if most == 1 else self | self + self.repeated(most - 1)

    def matches(self) -> Iterator[tuple[int, Ints]]:
        """Each length, and where its spans start."""
        return ((length, np.flatnonzero(self.bits & 1 << length)) for length in self._lengths())

    def has(self, start: Ints, end: Ints) -> Flags:
        return np.asarray(self.bits[start] >> (end - start) & 1 > 0)

    def longest(self, start: Ints | slice = slice(None)) -> Ints:
        """The length of the longest span at each start, or -1."""
        return np.asarray(np.frexp(self.bits[start])[1] - 1)

    @cached_property
    def starts(self) -> Flags:
        return np.asarray(self.bits > 0)

    @cached_property
    def ends(self) -> Flags:
        """Whether a span ends just before each position."""
        found = np.zeros(len(self.bits), np.bool_)
        for length, start in self.matches():
            found[start + length] = True
        return found

    @cached_property
    def inside(self) -> Flags:
        """Whether each position is in a span, after its first character."""
        found = np.zeros(len(self.bits), np.bool_)
        for length, start in self.matches():
            found[start + np.arange(1, length)[:, None]] = True
        return found

    def _lengths(self) -> range:
        return range(1, int(self.bits.max()).bit_length())


class Shapes:
    """`possible` has the spans that are worth judging even if they occur only once.

    A `figure` is a date or a quantity.
    """

    def __init__(self, alphabet: Alphabet, folded: str) -> None:
        def characters(wanted: Flags) -> Pattern:
            return Pattern((wanted.astype(np.uint16) << 1)[alphabet.at])

        def one(*names: str) -> Pattern:
            return characters(alphabet.members(*names))

        def word(name: str) -> Pattern:
            bits = np.zeros(len(alphabet.at), np.uint16)
            for length, start, _ in Trie(character_classes()[name].members).matches(folded):
                bits[start] |= 1 << length
            return Pattern(bits)

        plain = characters(alphabet.han & ~alphabet.members("particle"))
        given_name = (plain | one("name character")).repeated(2)
        self.office_word = word("office")
        self.office_part = word("office part") | self.office_word
        qualifiers = self.office_part.repeated(5)
        self.office = self.office_word | qualifiers + self.office_word
        self.lesser_office = qualifiers + one("office suffix")
        self.double_surname = word("double surname")
        self.double_surname_and_name = self.double_surname + given_name
        self.transcription = one("sound character") + one("sound character").repeated(5)
        ruler = one("posthumous epithet").repeated(2) + one("title")
        self.ruler = ruler | one("state") + ruler
        number = one("numeral").repeated()
        self.date = (number | one("month")) + one("unit of time")
        self.figure = (
            self.date
            | one("heavenly stem") + one("earthly branch")
            | number + (one("numeral") | one("unit", "people").repeated(2))
        )
        # Any two characters may be a name after a verb such as 封 or 至, an office or a list mark.
        cued = np.roll(one("place verb", "person verb", "list mark").starts, 1)
        self.possible = (
            Pattern((plain + plain).bits * (cued | self.office_word.ends))
            | self.office
            | self.lesser_office
            | self.double_surname_and_name
            | self.transcription
            | self.ruler
            | one("surname") + given_name
            | one("title") + plain.repeated(2)
            | one("emperor") + plain + plain + plain
            | plain.repeated(2) + one("place suffix", "person suffix")
            | plain + plain.repeated(2) + self.office_word
        )
