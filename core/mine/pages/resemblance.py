"""How much a Chinese or Japanese string resembles an English term, in meaning or in sound."""

import re
import unicodedata
from difflib import SequenceMatcher
from functools import cache, lru_cache
from typing import NamedTuple

import opencc

from duiyi.core.dictionaries import cedict
from duiyi.core.languages import fold, profile
from duiyi.core.mine.collecting.page import KATAKANA
from duiyi.core.model import Language

_LONGEST_WORD = 8
_LOAN = re.compile(f"[{KATAKANA}]{{2,}}|[A-Za-z0-9]+")
_ENGLISH = profile(Language.ENGLISH)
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


class Resemblance(NamedTuple):
    """The shares of the term's words and of the string's characters that answer to each other."""

    words: float
    characters: float
    whole: bool


@lru_cache(maxsize=1 << 12)
def resemblance(key: str, term: str, japanese: bool) -> Resemblance:
    """`key` is folded. `whole` says that the dictionary gives the term as one of its senses."""
    words = _content_words(term)
    text = "".join(map(_as_chinese, key)) if japanese else key
    known = cedict().headwords
    found: set[str] = set()
    explained: set[int] = set()
    for start in range(len(text)):
        for end in range(start + 1, min(start + _LONGEST_WORD, len(text)) + 1):
            if text[start:end] in known:
                meanings = _meanings(text[start:end])[0]
                if shared := [word for word in words if _root(word) in meanings]:
                    found.update(shared)
                    explained.update(range(start, end))
    for loan in _LOAN.finditer(key):
        if shared := _borrowed(loan[0], words):
            found.update(shared)
            explained.update(range(*loan.span()))
    whole = text in known and _roots(term) in _meanings(text)[1]
    return Resemblance(len(found) / max(len(words), 1), len(explained) / len(key), whole)


def _roots(text: str) -> tuple[str, ...]:
    return tuple(map(_root, _content_words(text)))


@lru_cache(maxsize=4096)
def _content_words(text: str) -> tuple[str, ...]:
    words = _ENGLISH.word.findall(text.lower())
    return tuple([word for word in words if word not in _ENGLISH.function_words] or words)


def _root(word: str) -> str:
    # Stems keep apart what a gloss need not: classifier and classification.
    return _ENGLISH.stem(word)[:7]


@lru_cache(maxsize=1 << 15)
def _meanings(word: str) -> tuple[frozenset[str], frozenset[tuple[str, ...]]]:
    senses = set(map(_roots, cedict().glosses(word)))
    return frozenset(root for sense in senses for root in sense), frozenset(senses)


@lru_cache(maxsize=1 << 14)
def _borrowed(loan: str, words: tuple[str, ...]) -> list[str]:
    """The run of `words` that `loan` spells, in katakana or as it is."""
    if loan.isascii():
        return [word for word in words if word == loan.lower()]
    sound = _consonants("".join(map(_syllable, loan)))
    runs = [words[a:b] for a in range(len(words)) for b in range(a + 1, len(words) + 1)]
    likeness = {
        run: SequenceMatcher(None, sound, "".join(map(_consonants, run))).ratio() for run in runs
    }
    best = max(runs, key=likeness.__getitem__, default=())
    return list(best) if sound and best and likeness[best] >= 0.8 else []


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
def _as_chinese(character: str) -> str:
    """関 as 关, so that the Chinese dictionary serves for kanji."""
    return fold(str(_japanese_forms().convert(character)))[:1] or character


@cache
def _japanese_forms() -> opencc.OpenCC:
    return opencc.OpenCC("jp2t")
