"""The English words that the dictionary, the table of titles and the user give a Chinese word."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache

import numpy as np

from duiyi.core.extract.occurrences import code_points
from duiyi.core.extract.ragged import Array
from duiyi.core.text import dictionary
from duiyi.core.text.english import WORD, stem, stop_words
from duiyi.core.text.script import fold
from duiyi.resources import resource_path

_ASIDE = re.compile(r"\([^)]*\)|\[[^]]*\]|\b(?:fig|lit|sb|sth|esp|etc)\b\.?|\bone's\b")
_NO_MEANING = re.compile(r"variant of|CL:|\bpr\.|^see |^used in|^surname |^abbr\.|radical")
_INFINITIVE = re.compile(r"^to (?:be )?(?=\w)")
_LONGEST_HEADWORD = 4
_LONGEST_PHRASE = 6
_SIEVE_BITS = 20
_BASE = np.uint64(0x9E3779B97F4A7C15)


@lru_cache(maxsize=1 << 15)
def phrases(word: str) -> list[str]:
    """The dictionary's senses of `word`, without asides and descriptions."""
    return [
        _INFINITIVE.sub("", phrase.partition(",")[0].strip())
        for entry in dictionary.lookup(word)
        for sense in entry.senses
        if not _NO_MEANING.search(sense)
        for phrase in _ASIDE.sub("", sense).split(";")
    ]


def glosses(word: str) -> dict[str, float]:
    """Stems that may render `word`. One that is a whole sense weighs 1, and the others less."""
    found: dict[str, float] = {}
    for phrase in phrases(word):
        stems = content_stems(phrase)
        weight = 1 / min(len(stems), _LONGEST_PHRASE) if stems else 0
        for each in stems:
            found[each] = max(found.get(each, 0), weight)
    return found | dict.fromkeys(titles().get(word, ()), 1.0)


def content_stems(phrase: str) -> list[str]:
    """The stems without function words, unless there is only one word."""
    words, stops = WORD.findall(phrase), stop_words()
    return [stem(word) for word in words if len(words) == 1 or word.lower() not in stops]


@cache
def titles() -> dict[str, tuple[str, ...]]:
    """The stems for ranks and kinds of place that go with a name, by their folded Chinese."""
    lines = resource_path("tables", "ranker-titles.tsv").read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines)
    return {fold(title): tuple(map(stem, english.split())) for title, english in rows}


def headwords_in(folded: str) -> Iterator[tuple[int, Array]]:
    """For each length from two up, the places where a dictionary word of that length begins."""
    codes = code_points(folded).astype(np.uint64)
    hashes = codes
    for length, known in _headword_hashes().items():
        hashes = hashes[:-1] * _BASE + codes[length - 1 :]
        # A sieve on the hashes' top bits spares most of the slow searches.
        sieve = np.zeros(1 << _SIEVE_BITS, np.bool_)
        sieve[_top_bits(known)] = True
        found = np.flatnonzero(sieve[_top_bits(hashes)])
        yield (
            length,
            found[known.take(known.searchsorted(hashes[found]), mode="clip") == hashes[found]],
        )


def _top_bits(hashes: Array) -> Array:
    return np.asarray((hashes * _BASE) >> np.uint64(64 - _SIEVE_BITS)).view(np.int64)


@cache
def _headword_hashes() -> dict[int, Array]:
    found = {}
    for length in range(2, _LONGEST_HEADWORD + 1):
        words = "".join([word for word in dictionary.headwords() if len(word) == length])
        powers = _BASE ** np.arange(length, dtype=np.uint64)[::-1]
        found[length] = np.sort(code_points(words).reshape(-1, length) @ powers)
    return found
