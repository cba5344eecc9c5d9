"""What CC-CEDICT's senses show of their own language: its words, and which of them are verbs."""

import re
from collections import Counter
from functools import cache
from typing import NamedTuple

from duiyi.core.cache import cached
from duiyi.core.dictionaries.cc_cedict import cedict, cedict_sources
from duiyi.core.languages import profile
from duiyi.core.model import Language

# Not the halves of a hyphenated word, nor a name.
_COMMON_WORD = re.compile(r"(?<![\w-])[a-z]{2,}(?![\w-])")


class WordUsage(NamedTuple):
    words: frozenset[str]
    """The lower-case words that stand alone in some sense."""
    verb_shares: dict[str, float]
    """For each stem, the share of its uses in which it opens a verb's gloss."""


@cache
def word_usage(language: Language) -> WordUsage:
    """Empty for a language that the dictionary is not written in."""
    if language is not cedict().language:
        return WordUsage(frozenset(), {})
    return WordUsage(*cached("usage", cedict_sources(), _count))


def _count() -> tuple[frozenset[str], dict[str, float]]:
    dictionary = cedict()
    words: Counter[str] = Counter()
    verbs: Counter[str] = Counter()
    stem = profile(dictionary.language).stem
    for headword in dictionary.headwords:
        senses = dictionary.senses(headword)
        words.update(_COMMON_WORD.findall(" ".join(sense.text for sense in senses)))
        verbs.update(stem(verb.partition(" ")[0]) for sense in senses for verb in sense.verbs)
    uses: Counter[str] = Counter()
    for word, count in words.items():
        uses[stem(word)] += count
    shares = {verb: min(count / (uses[verb] + 1), 1) for verb, count in verbs.items()}
    return frozenset(words), shares
