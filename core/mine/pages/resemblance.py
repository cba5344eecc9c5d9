"""How much a Chinese or Japanese string resembles a phrase in letters, in meaning or in sound."""

import re
import unicodedata
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import lru_cache
from typing import NamedTuple

from duiyi.core.arrays import line_offsets
from duiyi.core.dictionaries import cedict
from duiyi.core.dictionaries.glosses import is_glossed
from duiyi.core.languages import Conversion, fold, profile
from duiyi.core.mine.collecting.page import KATAKANA
from duiyi.core.model import Language, Span

# These three are not fitted. The first letters of a stem are compared, since stems keep apart
# what a gloss need not: classifier and classification.
_ROOT = 7
# The share of consonants that a loan must have in common with the words that it spells.
_SOUNDS_ALIKE = 0.8
# The agreement that is worth giving as a reason: about two thirds of each side.
_TELLING = 0.45
_LOAN = re.compile(f"[{KATAKANA}]{{2,}}|[A-Za-z0-9]+")
# Consonants in the classes that survive being borrowed into Japanese.
_SOUNDS = (
    ("tion|sion", "sn"),
    ("ture", "t"),
    ("ph|f", "h"),
    ("c(?=[eiy])|th|sh|z|j|g(?=[eiy])", "s"),
    ("ch", "t"),
    ("x", "ks"),
    ("ck|[cq]", "k"),
    ("r(?![aeiouy])|re$", ""),
    ("l", "r"),
    ("v", "b"),
    ("m(?=[bp])", "n"),
    ("[aeiouyw]", ""),
    (r"(.)\1", r"\1"),
)


class LookedUp(NamedTuple):
    """A folded string in Chinese forms, and the spans of all the dictionary's words in it."""

    text: str
    words: tuple[Span, ...]


class Resemblance(NamedTuple):
    """The shares of the phrase's words and of the string's characters that answer to each other.

    `whole` says that the dictionary gives the phrase as one of the string's senses.
    """

    words: float
    characters: float
    whole: bool

    @property
    def agreement(self) -> float:
        return self.words * self.characters

    @property
    def is_telling(self) -> bool:
        return self.agreement > _TELLING


def look_up(strings: Sequence[str], to_chinese_forms: Conversion | None = None) -> list[LookedUp]:
    """`strings` are folded. `to_chinese_forms` is that of the direction."""
    if to_chinese_forms:
        strings = ["".join(_as_chinese(each, to_chinese_forms) for each in one) for one in strings]
    offsets = line_offsets(strings)
    words: list[list[Span]] = [[] for _ in strings]
    for length, starts, _ in cedict().trie.matches("\n".join(strings)):
        owners = offsets.searchsorted(starts, "right") - 1
        for owner, start in zip(owners.tolist(), (starts - offsets[owners]).tolist(), strict=True):
            words[owner].append((start, start + length))
    return list(map(LookedUp, strings, map(tuple, words)))


@lru_cache(maxsize=1 << 12)
def resemblance(string: LookedUp, phrase: str, language: Language) -> Resemblance:
    """`language` is that of the phrase."""
    text, roots = string.text, _roots(phrase, language)
    answered = [(span, _meanings(text[slice(*span)], language)) for span in string.words]
    for loan in _LOAN.finditer(text):
        borrowed = _borrowed(loan[0], phrase, language)
        answered.append((loan.span(), frozenset(_roots(borrowed, language))))
    found: set[str] = set()
    explained: set[int] = set()
    for span, meanings in answered:
        if shared := meanings.intersection(roots):
            found.update(shared)
            explained.update(range(*span))
    whole = (0, len(text)) in string.words and roots in _senses(text, language)
    return Resemblance(len(found) / max(len(set(roots)), 1), len(explained) / len(text), whole)


def term_resemblance(term: str, phrase: str, language: Language) -> Resemblance:
    """The same for one Chinese term, in either script."""
    return resemblance(_looked_up(term), phrase, language)


@lru_cache(maxsize=1 << 10)
def _looked_up(term: str) -> LookedUp:
    return look_up([fold(term)])[0]


@lru_cache(maxsize=4096)
def _roots(phrase: str, language: Language) -> tuple[str, ...]:
    return tuple(stem[:_ROOT] for stem in profile(language).content_stems(phrase))


@lru_cache(maxsize=1 << 15)
def _senses(word: str, language: Language) -> frozenset[tuple[str, ...]]:
    glosses = cedict().glosses(word) if is_glossed(language) else []
    return frozenset(_roots(gloss, language) for gloss in glosses)


@lru_cache(maxsize=1 << 15)
def _meanings(word: str, language: Language) -> frozenset[str]:
    return frozenset().union(*_senses(word, language))


@lru_cache(maxsize=1 << 14)
def _borrowed(loan: str, phrase: str, language: Language) -> str:
    """The run of the phrase's words that `loan` spells, in katakana or as it is."""
    words = tuple(profile(language).word.findall(phrase.lower()))
    if loan.isascii():
        return loan if loan.lower() in words else ""
    sound = _consonants("".join(map(_syllable, loan)))
    runs = [words[a:b] for a in range(len(words)) for b in range(a + 1, len(words) + 1)]
    likeness = {
        run: SequenceMatcher(None, sound, "".join(map(_consonants, run))).ratio() for run in runs
    }
    best = max(runs, key=likeness.__getitem__, default=())
    return " ".join(best) if sound and best and likeness[best] >= _SOUNDS_ALIKE else ""


@lru_cache(maxsize=4096)
def _consonants(word: str) -> str:
    for pattern, sound in _SOUNDS:
        word = re.sub(pattern, sound, word)
    return word


def _syllable(kana: str) -> str:
    name = unicodedata.name(kana, "")
    if "LETTER" not in name or name.endswith("SMALL TU"):
        return ""
    # Unlike English g, that of ギ and ゲ is always hard.
    return name.split()[-1].lower().replace("g", "gu")


@lru_cache(maxsize=1 << 13)
def _as_chinese(character: str, convert: Conversion) -> str:
    return fold(convert(character))
