"""The English words that the dictionary, the table of titles and the user give a Chinese word."""

import gzip
import re
from collections import Counter
from collections.abc import Iterator
from functools import cache, lru_cache
from pathlib import Path

import numpy as np

from duiyi.core.arrays import Array, number
from duiyi.core.cache import cached
from duiyi.core.dictionaries import cedict
from duiyi.core.dictionaries.glosses import LONGEST_HEADWORD, glosses
from duiyi.core.languages.english import WORD, stop_words
from duiyi.core.languages.script import fold
from duiyi.core.tokens.tokenising import Tokens, english_word
from duiyi.resources import resource_path

_ASIDE = re.compile(r"\([^)]*\)|\[[^]]*\]|\b(?:fig|lit|sb|sth|esp|etc)\b\.?|\bone's\b")
_NO_MEANING = re.compile(r"variant of|CL:|\bpr\.|^see |^used in|^surname |^abbr\.|radical")
_INFINITIVE = re.compile(r"^to (?:be )?(?=\w)")


@lru_cache(maxsize=1 << 15)
def phrases(word: str) -> list[str]:
    """The dictionary's senses of `word`, without asides and descriptions."""
    return [
        _INFINITIVE.sub("", phrase.partition(",")[0].strip())
        for entry in cedict.lookup(word)
        for sense in entry.senses
        if not _NO_MEANING.search(sense)
        for phrase in _ASIDE.sub("", sense).split(";")
    ]


def content_words(phrase: str) -> list[str]:
    """The words of a phrase without its function words, unless there is only one word."""
    words, stops = WORD.findall(phrase), stop_words()
    return [english_word(word) for word in words if len(words) == 1 or word.lower() not in stops]


@cache
def titles() -> dict[str, tuple[str, ...]]:
    """The words for ranks and kinds of place that go with a name, by their folded Chinese."""
    lines = resource_path("tables", "ranker-titles.tsv").read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines)
    return {fold(title): tuple(map(english_word, english.split())) for title, english in rows}


@cache
def verb_shares() -> dict[str, float]:
    """For each English word, how often the dictionary has it as a verb ("to guard")."""
    sources = [Path(__file__), cedict.dictionary_file()]
    return cached("verbs", sources, _count_verbs)


def _count_verbs() -> dict[str, float]:
    verbs: Counter[str] = Counter()
    everything: Counter[str] = Counter()
    with gzip.open(cedict.dictionary_file(), "rt", encoding="utf-8") as file:
        while lines := file.readlines(100_000):
            text = _ASIDE.sub("", "".join(lines))
            verbs.update(map(english_word, re.findall(r"[/;] ?to ([a-z]+)", text)))
            everything.update(map(english_word, re.findall(r"\b[a-z]+\b", text)))
    return {word: min(count / (everything[word] + 1), 1) for word, count in verbs.items()}


def headwords_in(tokens: Tokens) -> Iterator[tuple[int, Array, Array]]:
    """For each length from two up: where dictionary words begin, and a number for each word."""
    text = tokens.folded()
    for length in range(2, LONGEST_HEADWORD + 1):
        found = np.array(glosses().starts(text, length), np.int64)
        key = np.zeros(len(found), np.int64)
        for at in range(length):
            key = key * len(tokens.words) + tokens.word[found + at]
        yield length, found, number(key)[0]
