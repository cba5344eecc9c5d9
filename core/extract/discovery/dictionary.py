"""What CC-CEDICT says of a gram: whether it is a name, an old word, an office or a verb."""

import re
from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from duiyi.core.dictionaries import cedict
from duiyi.core.extract.discovery.classes import word_class
from duiyi.core.extract.discovery.grams import Features
from duiyi.core.progress import Progress

_CLASSES = ("person", "place", "office", "classical", "grammar")
_TRAITS = (
    "listed",
    "name",
    "only name",
    "surname",
    "verb",
    "only verb",
    "ancient",
    "lifetime",
    *_CLASSES,
)
_WORD = re.compile("[a-z]+")
_ANCIENT = re.compile(r"\bBC\b|[Dd]ynasty|Warring States|Spring and Autumn|Confuci")
_LIFETIME = re.compile(r"\((?:c\. ?|died |reigned )?-?\d*-\d+ ?(?:BC|AD)?\)")


def dictionary_features(words: Sequence[str], progress: Progress) -> Features:
    """`words` are folded. Nearly every character is listed, so single ones count apart."""
    known = cedict().headwords
    table = np.zeros((len(words), len(_TRAITS)), np.bool_)
    for at, word in enumerate(words):
        if at % 2000 == 0:
            progress(at / len(words))
        if word in known:
            table[at] = _traits(word)
    single = np.fromiter((len(word) == 1 for word in words), np.bool_, len(words))
    return {
        f"dictionary {size}: {trait}": column & rows
        for size, rows in (("character", single), ("word", ~single))
        for trait, column in zip(_TRAITS, table.T, strict=True)
    }


@lru_cache(maxsize=1 << 15)
def _traits(word: str) -> tuple[bool, ...]:
    entries = cedict().lookup(word)
    names = [entry.is_name for entry in entries]
    senses = [sense for entry in entries for sense in entry.senses]
    verbs = [bool(sense.verbs) for sense in senses]
    text = " ".join(sense.text for sense in senses)
    words = set(_WORD.findall(text.lower()))
    return (
        True,
        any(names),
        all(names),
        "surname" in words,
        any(verbs),
        2 * sum(verbs) > len(verbs),
        bool(_ANCIENT.search(text)),
        bool(_LIFETIME.search(text)),
        *(not words.isdisjoint(word_class(f"{name}-words")) for name in _CLASSES),
    )
