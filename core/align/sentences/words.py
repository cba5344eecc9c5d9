"""The words of each side, as arrays: what the lexical method weighs."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import count

import numpy as np
from scipy import sparse

from duiyi.core.align.arrays import Floats, Ints, ranges, running_total
from duiyi.core.arrays import code_points
from duiyi.core.dictionaries.trie import Trie
from duiyi.core.languages import HAN, WordClass, fold, profile
from duiyi.core.model import Language
from duiyi.core.progress import Progress, each_of, portion
from duiyi.core.romanisation import syllable_splits

SYLLABLE = "="
"""Starts the key of a romanised syllable."""
Finder = tuple[Trie, int | None]
"""A vocabulary, and the length of the longest of its words that count."""

_DIGITS = dict(zip("〇零一二两三四五六七八九", (0, 0, 1, 2, 2, 3, 4, 5, 6, 7, 8, 9), strict=True))
_POWERS = {"十": 10, "百": 100, "千": 1000}
_NUMBER_OR_LATIN = re.compile(f"[A-Za-z0-9]+|[{''.join(_DIGITS | _POWERS)}万]+")
_CHARACTER = re.compile(f"[{HAN}ぁ-ヺ?!]")
_NARROW = str.maketrans("？！０１２３４５６７８９", "?!0123456789")
_ENGLISH = profile(Language.ENGLISH)
WORD = _ENGLISH.word
_ENGLISH_TOKEN = re.compile(rf"\d+(?:,\d\d\d)+|{WORD.pattern}(?:[-‐]{WORD.pattern})*|[?!]")
_ORDINAL_OR_COMMA = re.compile(r"(?<=\d)(?:st|nd|rd|th)$|,")


@dataclass
class Words:
    """Sentence `k` holds the tokens `ids[starts[k]:starts[k + 1]]`, which are values of `keys`.

    `places` say how far through its sentence each token is, from 0 to 1.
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
        owner, token = self.tokens(first, last)
        entries = np.ones(len(token), np.float32), (owner, self.ids[token])
        return sparse.csr_array(entries, (len(first), len(self.keys)))

    @cached_property
    def sentence_bags(self) -> sparse.csr_array:
        each = np.arange(len(self.starts) - 1)
        return self.bags(each, each + 1)

    def tokens(self, first: Ints, last: Ints) -> tuple[Ints, Ints]:
        """The tokens of each run of sentences, as `ranges` gives them."""
        return ranges(self.starts[first], self.starts[last])


def chinese_words(sentences: list[str], longer_words: list[Finder], progress: Progress) -> Words:
    """Every character, number and Latin word, and whatever `longer_words` find.

    Nothing is segmented: a word counts wherever it occurs, and so do its characters.
    """
    sentences = [each.rstrip() for each in sentences]  # Layout must not shift a word's place.
    folding = each_of(sentences, portion(progress, 0, 0.3))
    text = "".join([f"{fold(each).translate(_NARROW)}\n" for each in folding])
    keys = _numbering()
    codes = code_points(text)
    key_of_code = np.full(codes.max(initial=0) + 1, -1, np.int32)
    for code in np.flatnonzero(np.bincount(codes)).tolist():
        if _CHARACTER.match(chr(code)):
            key_of_code[code] = keys[chr(code)]
    ids, middles = [], []
    for trie, longest in each_of(longer_words, portion(progress, 0.3, 0.9)):
        for length, start, word in trie.matches(text, longest):
            if length > 1:
                ids += [keys[trie.words[at]] for at in word.tolist()]
                middles += (start + length / 2).tolist()
    for other in _NUMBER_OR_LATIN.finditer(text):
        if spelt := _plain_key(other[0]) if other[0].isascii() else _number(other[0]):
            ids.append(keys[spelt])
            middles.append(sum(other.span()) / 2)
    progress(1)
    key = np.concatenate([key_of_code[codes], np.array(ids, np.int32)])
    middle = np.concatenate([np.arange(len(text)) + 0.5, middles])
    order = np.argsort(middle, kind="stable")
    order = order[key[order] >= 0]
    return _placed(keys, key[order], middle[order], [len(each) + 1 for each in sentences])


def english_words(sentences: list[str], syllables: Container[str], progress: Progress) -> Words:
    """Stems and numbers, and for a romanised name also those of `syllables` that it is made of."""
    forms = _numbering()
    written: list[int] = []
    lengths = []
    for sentence in each_of(sentences, portion(progress, 0, 0.6)):
        tokens = _ENGLISH_TOKEN.findall(sentence)
        written += map(forms.__getitem__, tokens)
        lengths.append(len(tokens))
    form = np.array(written, int)
    seen = dict(zip(forms, np.bincount(form).tolist(), strict=True))
    keys = _numbering()
    ids: list[int] = []
    starts = [0]
    for word in each_of(list(forms), portion(progress, 0.6, 1)):
        ids += [keys[key] for key in _english_keys(word, seen, syllables) if key]
        starts.append(len(ids))
    token, part = ranges(np.array(starts)[form], np.array(starts)[form + 1])
    return _placed(keys, np.array(ids, np.int32)[part], token + 0.5, lengths)


def _english_keys(word: str, seen: Mapping[str, int], syllables: Container[str]) -> Iterator[str]:
    lower = word.lower()
    is_name = seen[word] > seen.get(lower, 0) and lower not in _ENGLISH.function_words
    for part in re.split("[-‐]", word):
        yield _plain_key(part)
        if is_name and (splits := syllable_splits(part, syllables)):
            yield from (SYLLABLE + syllable for syllable in splits[0])


def _plain_key(word: str) -> str:
    if word[0].isdigit():
        return _ORDINAL_OR_COMMA.sub("", word)
    empty = _ENGLISH.base_form(word.lower()) in _ENGLISH.words(WordClass.PLACEHOLDER)
    return "" if empty else _ENGLISH.stem(word)


def _numbering() -> defaultdict[str, int]:
    return defaultdict(count().__next__)


def _placed(keys: Mapping[str, int], ids: Ints, middles: Floats, lengths: list[int]) -> Words:
    """`middles` rise, and are counted in the same units as the sentences' `lengths`."""
    bounds = running_total(np.array(lengths))
    starts = np.searchsorted(middles, bounds)
    sentence = np.repeat(np.arange(len(lengths)), np.diff(starts))
    return Words(dict(keys), ids, starts, (middles - bounds[sentence]) / np.diff(bounds)[sentence])


def _number(numeral: str) -> str:
    """The digits of 三百六十五 or 一九六八."""
    total = group = digits = 0
    for character in numeral[:16]:
        if character == "万":
            total, group, digits = (total + group + digits or 1) * 10_000, 0, 0
        elif character in _POWERS:
            group, digits = group + (digits or 1) * _POWERS[character], 0
        else:
            digits = 10 * digits + _DIGITS[character]
    return str(total + group + digits)
