"""The words of each side, as arrays: what the lexical method weighs."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Container, Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property

import numpy as np
from scipy import sparse

from duiyi.core.align.arrays import Floats, Ints, ranges
from duiyi.core.progress import Progress
from duiyi.core.text.english import WORD, stop_words
from duiyi.core.text.glosses import gloss_key
from duiyi.core.text.names import syllable_splits
from duiyi.core.text.script import HAN, fold

SYLLABLE = "="
"""Starts the key of a romanised syllable."""

_NUMERALS = "〇零一二两三四五六七八九十百千万"
_DIGITS = dict(zip("〇零一二两三四五六七八九", (0, 0, 1, 2, 2, 3, 4, 5, 6, 7, 8, 9), strict=True))
_POWERS = {"十": 10, "百": 100, "千": 1000}
_CHINESE_EXTRA = re.compile(f"[A-Za-z0-9]+|[{_NUMERALS}]+")
_CHINESE_UNIT = re.compile(f"[{HAN}ぁ-ヺ?!]")
_ENGLISH_TOKEN = re.compile(rf"\d+(?:,\d\d\d)+|(?<=\w)-(?=\w)|{WORD.pattern}|[?!]")
_ORDINAL = re.compile(r"(?<=\d)(?:st|nd|rd|th)$|,")
_NARROW = str.maketrans("？！０１２３４５６７８９", "?!0123456789")
_SENTENCES_PER_REPORT = 500


@dataclass
class Words:
    """Sentence `k` holds the tokens `ids[starts[k]:starts[k + 1]]`, which index `keys`.

    `places` say how far through its sentence each token is, from 0 to 1.
    """

    keys: dict[str, int]
    ids: Ints
    starts: Ints
    places: Floats

    @cached_property
    def counts(self) -> Floats:
        return np.bincount(self.ids, minlength=len(self.keys)).astype(float)

    @cached_property
    def bags(self) -> sparse.csr_array:
        """How often each sentence holds each key."""
        shape = len(self.starts) - 1, len(self.keys)
        bags = sparse.csr_array(
            (np.ones(len(self.ids), "f4"), self.ids, self.starts), shape, copy=True
        )
        bags.sum_duplicates()
        return bags

    def tokens(self, first: Ints, last: Ints) -> tuple[Ints, Ints]:
        """The tokens of each run of sentences, as `ranges` gives them."""
        return ranges(self.starts[first], self.starts[last])


def chinese_words(
    sentences: list[str], lexicons: Iterable[Container[str]], longest: int, progress: Progress
) -> Words:
    """Every character, number and Latin word, and every longer word found in a lexicon."""

    def tokens(sentence: str) -> Iterator[tuple[str, float]]:
        text = fold(sentence).translate(_NARROW)
        for unit in _CHINESE_UNIT.finditer(text):
            at = unit.start()
            yield unit[0], (at + 0.5) / len(text)
            for end in range(at + 2, min(at + longest, len(text)) + 1):
                if any(text[at:end] in each for each in lexicons):
                    yield text[at:end], (at + end) / 2 / len(text)
        for extra in _CHINESE_EXTRA.finditer(text):
            key = gloss_key(extra[0]) if extra[0].isascii() else _number(extra[0])
            if key:
                yield key, sum(extra.span()) / 2 / len(text)

    return _collect(sentences, tokens, progress)


def english_words(sentences: list[str], syllables: Container[str], progress: Progress) -> Words:
    """Stems, with romanised names taken apart into those of `syllables` that they are made of."""
    seen = Counter(word for sentence in sentences for word in _ENGLISH_TOKEN.findall(sentence))

    @cache
    def keys_of(word: str, hyphenated: bool) -> tuple[str, ...]:
        if word[0].isdigit():
            return (_ORDINAL.sub("", word),)
        lower = word.lower()
        is_name = word != lower and seen[word] > seen[lower] and lower not in stop_words()
        splits = syllable_splits(word, syllables) if is_name or hyphenated else []
        sounds = [SYLLABLE + syllable for syllable in splits[0]] if splits else []
        return (*filter(None, [gloss_key(word)]), *sounds)

    def tokens(sentence: str) -> Iterator[tuple[str, float]]:
        after_name = hyphenated = False
        for word in _ENGLISH_TOKEN.finditer(sentence):
            if word[0] == "-":
                hyphenated = after_name
                continue
            keys = keys_of(word[0], hyphenated)
            for key in keys:
                yield key, sum(word.span()) / 2 / len(sentence)
            after_name, hyphenated = word[0][0].isupper(), False

    return _collect(sentences, tokens, progress)


def _collect(
    sentences: list[str], tokens: Callable[[str], Iterator[tuple[str, float]]], progress: Progress
) -> Words:
    keys: defaultdict[str, int] = defaultdict(lambda: len(keys))
    ids, places, starts = [], [], [0]
    for done, sentence in enumerate(sentences):
        if done % _SENTENCES_PER_REPORT == 0:
            progress(done / len(sentences))
        for key, place in tokens(sentence):
            ids.append(keys[key])
            places.append(place)
        starts.append(len(ids))
    return Words(dict(keys), np.array(ids, np.int32), np.array(starts), np.array(places, "f4"))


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
