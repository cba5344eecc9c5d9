"""What the names of files and chapters say: their numbers, and the words that tell them apart."""

import re
from collections.abc import Sequence
from functools import lru_cache

from duiyi.core.languages import HAN, fold
from duiyi.core.languages.numerals import CHINESE, DIVISION, ROMAN, SPELT, value_of


def _set_of(words: str) -> frozenset[str]:
    return frozenset(words.split())


SOURCE_WORDS = _set_of("source src original orig classical lzh wenyan 原文 文言 文言文 古文")
TRANSLATION_WORDS = _set_of(
    "target tgt translation trans modern baihua vernacular 译文 翻译 白话 白话文 今译 现代文"
)
_GENERIC = (SOURCE_WORDS | TRANSLATION_WORDS) | _set_of(
    "en eng english zh cn tw chinese ja jp japanese txt text 中文 英文 英译 日文 "
    "chapter chap ch chapitre kapitel juan book livre buch part vol pg 卷 第 章 篇 回"
)
_NUMBER = re.compile(
    rf"(\d+)|[卷第]之?({CHINESE})[卷章篇回]?|^({CHINESE})(?![{HAN}])"
    rf"|(?<![A-Za-z]){DIVISION}[\s._-]+((?i:[clxvi]+)|{SPELT})(?![^\W\d_]|['’])"
    rf"|^(?i:the )?({SPELT}) {DIVISION}\b"
    # The V of "V. Mair" is an initial, and that of "V. ENERGY" or "V. The Army" is a number.
    rf"|^({ROMAN})(?:\.?$|(?<=\w\w)\.(?= )|(?<![LC])\.(?= +(?:[^a-z]+$|\S+ +\S)))"
)
_WORD = re.compile(f"[{HAN}]+|(?:(?![{HAN}])[^\\W\\d_]|['’])+")
# Pairing a folder compares every name with every other.
_REMEMBERED = 20_000


@lru_cache(_REMEMBERED)
def numbers_in(name: str) -> tuple[int, ...]:
    """Chapter numbers, however they are written. Years are not among them."""
    found = (value_of("".join(groups)) for groups in _NUMBER.findall(name[:300]))
    return tuple(dict.fromkeys(number for number in found if number < 1000))


def words_in(name: str) -> list[str]:
    """The words of a name as written, without its numbers."""
    return _WORD.findall(_NUMBER.sub(" ", name))


def key_of(word: str) -> str:
    return word.casefold() if word.isascii() else fold(word.casefold())


def telling_words(name: str) -> list[str]:
    """Those that say more than "chapter" or "English"."""
    return [word for word in words_in(name) if key_of(word) not in _GENERIC]


def match_title(name: str, titles: Sequence[str]) -> int | None:
    """The one title that `name` refers to, by its words or its number."""
    numbers, words = numbers_in(name), _keys(name)
    scores = [_likeness(numbers, words, title) for title in titles]
    best = max(scores, default=0)
    return scores.index(best) if best > 0 and scores.count(best) == 1 else None


def title_for(label: str, text: str, titles: Sequence[str]) -> int | None:
    """The index of the title that a translation's name or first line points to, if any."""
    found = match_title(label, titles)
    heading = text[:200].partition("\n")[0]
    if found is None and not numbers_in(label) and len(heading) < 80 and heading[-1:] not in ".。":
        return match_title(heading, titles)
    return found


def natural_order(name: str) -> list[tuple[int, int, str]]:
    """A sort key that puts 2 before 10, and 卷二 before 卷十."""
    key: list[tuple[int, int, str]] = []
    end = 0
    for number in _NUMBER.finditer(name):
        key.append((1, 0, name[end : number.start()].casefold()))
        key.append((0, next(iter(numbers_in(number[0])), 1000), number[0]))
        end = number.end()
    return [*key, (1, 0, name[end:].casefold())]


@lru_cache(_REMEMBERED)
def _keys(name: str) -> frozenset[str]:
    return frozenset(map(key_of, telling_words(name)))


def _likeness(numbers: tuple[int, ...], words: frozenset[str], title: str) -> float:
    own_numbers, own_words = numbers_in(title), _keys(title)
    if numbers and own_numbers and set(numbers).isdisjoint(own_numbers):
        return 0
    shared = sum(
        min(len(own), len(word))
        for own in own_words
        for word in words
        if own == word or (not own.isascii() and _one_holds_the_other(own, word))
    )
    whole = bool(own_words) and own_words <= words
    if numbers and own_numbers:
        if numbers == own_numbers:
            return 200 + shared
        return (
            100 + shared
            if set(numbers) <= set(own_numbers) or set(own_numbers) <= set(numbers)
            else 0
        )
    chinese = any(not word.isascii() for word in own_words) and any(
        not word.isascii() and any(_one_holds_the_other(own, word) for own in own_words)
        for word in words
    )
    return shared + whole if whole or chinese or (words and words <= own_words) else 0


def _one_holds_the_other(first: str, second: str) -> bool:
    return min(len(first), len(second)) > 1 and (first in second or second in first)
