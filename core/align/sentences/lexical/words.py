"""What the lexical method can match on each side: its tokens, and the words that they make up."""

import re
from collections.abc import Container, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from duiyi.core.arrays import (
    Flags,
    Floats,
    Ints,
    expand_ranges,
    numbering,
    running_total,
    stable_argsort,
)
from duiyi.core.dictionaries.trie import Trie
from duiyi.core.languages import HAN, KANA, Profile, WordClass, fold
from duiyi.core.matrices import tally
from duiyi.core.progress import Progress, each_of
from duiyi.core.romanisation import Orthography, syllable_splits
from duiyi.core.tokens import Tokens

SYLLABLE = "="
"""Starts the key of a romanised syllable."""

# A question or an exclamation is usually translated as one, so its mark is matched like a word.
_MARK_KEYS = {"?": "?", "？": "?", "!": "!", "！": "!"}
_CHARACTER = re.compile(f"[{HAN}{KANA}]")
_NUMBER = re.compile(r"\d[\d,]*")
_DIGITS = dict(zip("〇零一二两三四五六七八九", (0, 0, 1, 2, 2, 3, 4, 5, 6, 7, 8, 9), strict=True))
_POWERS = {"十": 10, "百": 100, "千": 1000}
_MYRIAD = "万"
# A longer run of numerals is a list or a table, and no number.
_LONGEST_NUMERAL = 16


class Vocabulary(NamedTuple):
    """Words to look for in a text without spaces, if they have up to `longest` characters."""

    trie: Trie
    longest: int | None = None


class Syllabary(NamedTuple):
    """The loose keys of the source's syllables, as one translator spells them."""

    keys: Container[str]
    orthography: Orthography

    def splits(self, word: str) -> list[tuple[str, ...]]:
        return syllable_splits(word, self.keys, orthography=self.orthography)


@dataclass
class Words:
    """Sentence `k` holds the words `ids[starts[k]:starts[k + 1]]`, which are values of `keys`.

    Words may overlap. `places` say how far through its sentence each is, from 0 to 1.
    """

    keys: dict[str, int]
    ids: Ints
    starts: Ints
    places: Floats

    @cached_property
    def counts(self) -> Floats:
        return np.bincount(self.ids, minlength=len(self.keys)).astype(float)

    def bags(self, first: Ints, last: Ints) -> sparse.csr_array:
        """How often each run of sentences holds each key."""
        word, owner = self.within(first, last)
        return tally(owner, self.ids[word], (len(first), len(self.keys)))

    @cached_property
    def sentence_bags(self) -> sparse.csr_array:
        each = np.arange(len(self.starts) - 1)
        return self.bags(each, each + 1)

    def within(self, first: Ints, last: Ints) -> tuple[Ints, Ints]:
        """The index of every word in each run of sentences, and the number of its run."""
        return expand_ranges(self.starts[first], self.starts[last] - self.starts[first])


class _Found(NamedTuple):
    """Word `ids[i]` runs from token `first[i]` to token `last[i]`."""

    ids: Ints
    first: Ints
    last: Ints


def unspaced_words(
    tokens: Tokens, vocabularies: Sequence[Vocabulary], target: Profile, progress: Progress
) -> Words:
    """Every character and number, the vocabularies' words, and Latin words as `target` has them.

    Nothing is segmented: a word counts wherever it occurs, and so do its characters.
    """
    keys = numbering()
    found = [_by_form(tokens, [_character_keys(form) for form in tokens.forms], keys)]
    text = tokens.folded()
    for trie, longest in each_of(vocabularies, progress):
        for length, first, word in trie.matches(text, longest):
            last = first + length - 1
            unbroken = tokens.end[last] - tokens.start[first] == length
            if length > 1:
                listed, which = np.unique(word[unbroken], return_inverse=True)
                ids = np.array([keys[trie.words[each]] for each in listed.tolist()], np.int32)
                found.append(_Found(ids[which], first[unbroken], last[unbroken]))
    first, last = _runs(tokens, tokens.are(*_DIGITS, *_POWERS, _MYRIAD))
    ids = np.array([keys[_number(fold(each))] for each in tokens.written(first, last)], np.int32)
    found.append(_Found(ids, first, last))
    first, last = _runs(tokens, tokens.where(lambda form: form.isascii() or form.isdecimal()))
    latin = [_word_key(each, target) for each in tokens.written(first, last)]
    kept = np.flatnonzero([bool(key) for key in latin])
    ids = np.array([keys[key] for key in latin if key], np.int32)
    return _in_order(tokens, keys, [*found, _Found(ids, first[kept], last[kept])])


def spaced_words(tokens: Tokens, syllables: Syllabary, progress: Progress) -> Words:
    """Stems and numbers, and for a romanised name also those of `syllables` that it is made of."""
    tokens = tokens.whole_words()
    uses = dict(zip(tokens.forms, np.bincount(tokens.form).tolist(), strict=True))
    form_keys = [
        list(_spelt_keys(form, tokens.profile, uses, syllables))
        for form in each_of(tokens.forms, progress)
    ]
    keys = numbering()
    return _in_order(tokens, keys, [_by_form(tokens, form_keys, keys)])


def _character_keys(form: str) -> list[str]:
    if form in _MARK_KEYS:
        return [_MARK_KEYS[form]]
    return [fold(form)] if _CHARACTER.match(form) else []


def _spelt_keys(
    form: str, language: Profile, uses: Mapping[str, int], syllables: Syllabary
) -> Iterator[str]:
    if form in _MARK_KEYS:
        yield _MARK_KEYS[form]
    lower = form.lower()
    is_name = uses[form] > uses.get(lower, 0) and lower not in language.function_words
    for part in language.word.findall(form):
        if key := _word_key(part, language):
            yield key
        if is_name and (splits := syllables.splits(part)):
            yield from (SYLLABLE + syllable for syllable in splits[0])


def _word_key(word: str, language: Profile) -> str:
    """Empty for a word that means nothing alone. 1,000 and 3rd are their digits."""
    if number := _NUMBER.match(word):
        return "".join(str(int(digit)) for digit in number[0] if digit != ",")
    is_empty = language.base_form(word.lower()) in language.words(WordClass.PLACEHOLDER)
    return "" if is_empty else language.stem(word)


def _number(numeral: str) -> str:
    """The digits of 三百六十五 or 一九六八."""
    total = group = digits = 0
    for character in numeral[:_LONGEST_NUMERAL]:
        if character == _MYRIAD:
            total, group, digits = (total + group + digits or 1) * 10_000, 0, 0
        elif character in _POWERS:
            group, digits = group + (digits or 1) * _POWERS[character], 0
        else:
            digits = 10 * digits + _DIGITS[character]
    return str(total + group + digits)


def _by_form(tokens: Tokens, form_keys: list[list[str]], keys: dict[str, int]) -> _Found:
    """A word for each key of each token's form. `keys` is a `numbering`."""
    ids = np.array([keys[key] for each in form_keys for key in each], np.int32)
    sizes = np.array(list(map(len, form_keys)))
    at, token = expand_ranges(running_total(sizes)[tokens.form], sizes[tokens.form])
    return _Found(ids[at], token, token)


def _runs(tokens: Tokens, wanted: Flags) -> tuple[Ints, Ints]:
    """The first and last token of each unbroken run of wanted ones. A mark is in no run."""
    wanted = wanted & ~tokens.mark
    goes_on = wanted & np.roll(wanted, 1) & (tokens.start == np.roll(tokens.end, 1))
    return np.flatnonzero(wanted & ~goes_on), np.flatnonzero(wanted & ~np.roll(goes_on, -1))


def _in_order(tokens: Tokens, keys: Mapping[str, int], found: list[_Found]) -> Words:
    ids, first, last = map(np.concatenate, zip(*found, strict=True))
    order = stable_argsort(first)
    ids, first, last = ids[order], first[order], last[order]
    sentence = tokens.owner[first]
    middles = (tokens.start[first] + tokens.end[last]) / 2 - tokens.offsets[sentence]
    places = middles / np.diff(tokens.offsets)[sentence]
    return Words(dict(keys), ids, first.searchsorted(tokens.bounds), places.astype(np.float32))
