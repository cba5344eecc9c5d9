"""Texts as arrays of numbered tokens."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from duiyi.core.arrays import Array, code_points, text_of
from duiyi.core.languages import APOSTROPHES, HYPHENS, Profile, WordClass, fold
from duiyi.core.progress import Progress, no_progress, portion
from duiyi.core.tokens.segmentation import Segmenter

PAUSE, STOP = ",", "."
"""The words of the marks that end a clause and a sentence."""
MARKS = dict.fromkeys(",;:，、；：", PAUSE) | dict.fromkeys(".?!。？！", STOP)

_BLANKS = " \t\r\n\u00a0\u3000"


@dataclass(frozen=True, eq=False)
class Tokens:
    """The words and sentence marks of several texts, which begin at `offsets` in `text`.

    A token lies from `start` to `end` in `text`. It has a `form`, as written, and a `word`, which
    is the stem that its inflections share; these index `forms` and `words`. The first and last
    tokens are full stops that belong to no text, so every other token has two neighbours.
    """

    profile: Profile
    text: str
    offsets: Array
    start: Array
    end: Array
    form: Array
    word: Array
    forms: list[str]
    words: dict[str, int]

    def __len__(self) -> int:
        return len(self.start)

    @cached_property
    def bounds(self) -> Array:
        """Text `i` has the tokens from `bounds[i]` to `bounds[i + 1]`."""
        return self.start.searchsorted(self.offsets.astype(np.int32))

    @cached_property
    def owner(self) -> Array:
        """The text of each token. The two outer stops have -1."""
        owners = np.repeat(np.arange(len(self.bounds) - 1, dtype=np.int32), np.diff(self.bounds))
        return np.pad(owners, 1, constant_values=-1)

    def at(self, text: Array, offset: Array) -> Array:
        """The first token that starts at or after each offset in each text."""
        return self.start.searchsorted((self.offsets[text] + offset).astype(np.int32))

    def written(self, first: Array, last: Array) -> list[str]:
        """The text of each run of tokens, `last` included."""
        spans = map(slice, self.start[first].tolist(), self.end[last].tolist())
        return list(map(self.text.__getitem__, spans))

    def folded(self) -> str:
        """Tokens that are characters as a text, with a folded character for each."""
        return text_of(code_points("".join(word[0] for word in self.words))[self.word])

    def are(self, *words: str) -> Array:
        """Whether each token is one of these words."""
        wanted = np.zeros(len(self.words), np.bool_)
        wanted[[self.words[word] for word in words if word in self.words]] = True
        return wanted[self.word]

    def where(self, test: Callable[[str], bool]) -> Array:
        """Whether each token's form passes the test."""
        return np.fromiter(map(test, self.forms), np.bool_, len(self.forms))[self.form]

    def of_class(self, *classes: WordClass) -> Array:
        wanted = self.profile.words(*classes)
        return np.fromiter(map(wanted.__contains__, self._plain_forms), np.bool_)[self.form]

    @cached_property
    def mark(self) -> Array:
        return self.where(MARKS.__contains__)

    @property
    def hyphenated(self) -> Array:
        """Whether just a hyphen comes before each token."""
        return self._gaps[0]

    @property
    def parted(self) -> Array:
        """Whether something that is no token, such as a quote, bracket or dash, comes before it."""
        return self._gaps[1]

    @cached_property
    def unbroken(self) -> Array:
        """Whether the script shows each token to go on the word before it: the った of 譲った."""
        edges = np.zeros(len(self.text) + 2, np.int8)
        if pattern := self.profile.unbroken:
            spans = np.array([found.span() for found in pattern.finditer(self.text)], int)
            start, end = spans.reshape(-1, 2).T
            edges[start + 1] += 1
            edges[end] -= 1
        return np.asarray(np.cumsum(edges, dtype=np.int8)[self.start] > 0)

    def continues(
        self, segmenter: Segmenter | None = None, progress: Progress = no_progress
    ) -> Array:
        """Whether each token goes on the word before it.

        With spaces, that is after a hyphen. Without, it is as the segmenter has it, by default one
        that has learnt from these texts; and Latin letters and digits keep together.
        """
        if self.profile.spaced:
            joined = self.hyphenated
        else:
            text = fold(self.text)
            inside = np.ones(len(text) + 1, np.bool_)
            segmenter = segmenter or Segmenter().learn(text, portion(progress, 0, 0.5))
            inside[segmenter.cuts(text, portion(progress, 0.5, 1))] = False
            latin = self.where(str.isascii)
            touching = self.start == np.roll(self.end, 1)
            joined = touching & (inside[self.start] | latin & np.roll(latin, 1)) | self.unbroken
        return np.asarray(joined & ~self.mark & ~np.roll(self.mark, 1))

    def whole_words(
        self, segmenter: Segmenter | None = None, progress: Progress = no_progress
    ) -> "Tokens":
        """With the tokens that `continues` joins made one: Tzu-lu, or 太子."""
        first = np.flatnonzero(~self.continues(segmenter, progress))
        last = np.append(first[1:], len(self)) - 1
        form, numbers = self.form[first], {each: at for at, each in enumerate(self.forms)}
        longer = np.flatnonzero(last > first)
        compounds = self.written(first[longer], last[longer])
        form[longer] = [numbers.setdefault(each, len(numbers)) for each in compounds]
        used = np.bincount(form, minlength=len(numbers)) > 0
        forms = [each for each, kept in zip(numbers, used.tolist(), strict=True) if kept]
        form = (np.cumsum(used, dtype=np.int32) - 1)[form]
        word, words = number_words(form, forms, self.profile.stem)
        start, end = self.start[first], self.end[last]
        return Tokens(self.profile, self.text, self.offsets, start, end, form, word, forms, words)

    def keyed(self, key: Callable[[str], str]) -> "Tokens":
        """With `key` in place of the stem, to say which forms are one word."""
        word, words = number_words(self.form, self.forms, key)
        return replace(self, word=word, words=words)

    @cached_property
    def _plain_forms(self) -> list[str]:
        return [fold(form).lower() for form in self.forms]

    @cached_property
    def _gaps(self) -> tuple[Array, Array]:
        codes = code_points(self.text)
        gap = np.concatenate(([0], self.end[:-1]))
        size, first, last = self.start - gap, codes[gap], codes[self.start - 1]
        hyphenated = (size == 1) & np.isin(first, code_points(HYPHENS))
        blanks = code_points(_BLANKS)
        # A line's end leaves a blank in "Chung- kung". In "pre- and post-war" a word is left out.
        broken = (size == 2) & np.isin(first, code_points(HYPHENS)) & np.isin(last, blanks)
        if broken.any():
            hyphenated |= broken & self.where(str.islower) & ~self.of_class(WordClass.CONJUNCTION)
        # The apostrophe of a possessive and the stop of an abbreviation part nothing.
        after_plural = codes[gap - 1] == ord("s")
        possessive = np.isin(first, code_points(APOSTROPHES)) & (after_plural | (size == 1))
        opens_plainly = np.isin(first, blanks) | possessive | (first == ord("."))
        ends_blank = np.isin(last, blanks) & ((size == 2) | np.isin(codes[self.start - 2], blanks))
        plain = opens_plainly & ((size == 1) | ends_blank)
        return hyphenated, (size > 0) & ~hyphenated & ~plain


def number_words(
    form: Array, forms: Sequence[str], key: Callable[[str], str]
) -> tuple[Array, dict[str, int]]:
    """Each token's word, and the words' numbers."""
    words: dict[str, int] = {}
    of_form = [words.setdefault(MARKS.get(each) or key(each), len(words)) for each in forms]
    return np.array(of_form, np.int32)[form], words
