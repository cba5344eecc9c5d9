"""Dictionaries of Chinese words, with their senses parsed once, behind one interface.

`cedict()` is the shipped one and `UserGlossary` the user's. Two tables are derived from the first:
`word_usage`, and that of the module `glosses`. It, `attesting` and `trie` need NumPy, so they
load on demand.
"""

from duiyi.core.dictionaries.cc_cedict import cedict, cedict_entry, cedict_sources, sense_of
from duiyi.core.dictionaries.dictionary import (
    Article,
    Dictionary,
    DictionaryEntry,
    DictionarySense,
    SenseKind,
)
from duiyi.core.dictionaries.usage import word_usage
from duiyi.core.dictionaries.user_glossary import UserGlossary

__all__ = [
    "Article",
    "Dictionary",
    "DictionaryEntry",
    "DictionarySense",
    "SenseKind",
    "UserGlossary",
    "attesting",
    "cedict",
    "cedict_entry",
    "cedict_sources",
    "glosses",
    "sense_of",
    "trie",
    "word_usage",
]
