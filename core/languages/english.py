"""English words: tokens, stems, stop words, and the key under which spellings count as one."""

import re
import threading
import unicodedata
from functools import cache, lru_cache

import Stemmer

from duiyi.core.languages.script import fold
from duiyi.core.romanisation.systems import APOSTROPHES
from duiyi.resources import resource_path

_LETTER = "0-9A-Za-zÀ-ÖØ-öø-ɏḀ-ỿ\u0300-\u036f"
WORD = re.compile(f"[{_LETTER}]+(?:[{APOSTROPHES}](?![sS]\\b)[{_LETTER}]+)*")
"""A word. Ch'i stays whole; a hyphen or a possessive ends it, leaving `s` as a word of its own."""

_PLAIN_APOSTROPHE = str.maketrans(dict.fromkeys(APOSTROPHES, "'"))
_KEY_WORD = re.compile(r"[^\W_]+(?:'[^\W_]+)*|[+#]+")
_IRREGULAR_ENDINGS = (("men", "man"), ("children", "child"), ("wives", "wife"))
_stemmers = threading.local()


@lru_cache(maxsize=1 << 17)
def stem(word: str) -> str:
    """The Snowball stem, in lower case."""
    # A Snowball stemmer keeps state, so each thread needs its own.
    if not hasattr(_stemmers, "english"):
        _stemmers.english = Stemmer.Stemmer("english", maxCacheSize=0)
    return str(_stemmers.english.stemWord(word.lower().translate(_PLAIN_APOSTROPHE)))


@cache
def stop_words() -> frozenset[str]:
    return frozenset(resource_path("tables", "stop-words.txt").read_text(encoding="utf-8").split())


@lru_cache(maxsize=1 << 17)
def equivalent_key(text: str) -> str:
    """What spellings of one equivalent share: "the Crown Princes" and "crown-prince", 漢 and 汉.

    Case, accents, separators, a leading article, possessives and plural endings go. The apostrophe
    stays, because Ch'i and Chi are different names. Projects store this key, so changing it needs
    a migration.
    """
    plain = unicodedata.normalize("NFKD", fold(text).translate(_PLAIN_APOSTROPHE).casefold())
    plain = unicodedata.normalize("NFC", re.sub(r"[\u0300-\u036f]|'s\b", "", plain))
    words = _KEY_WORD.findall(plain)
    # "An Qi" is a name, while "an heir" has an article.
    if len(words) > 1 and words[0] in ("the", "a", "an") and not re.match(r"An?\W+[A-Z]", text):
        del words[0]
    return "".join(map(_singular, words)) or text.strip()


def _singular(word: str) -> str:
    for plural, singular in _IRREGULAR_ENDINGS:
        if word.endswith(plural):
            return word.removesuffix(plural) + singular
    if len(word) > 4 and word.endswith("ies"):
        return word[:-3] + "y"
    if len(word) > 4 and word.endswith(("sses", "shes", "ches", "xes")):
        return word[:-2]
    return word[:-1] if len(word) > 3 and word[-1] == "s" and word[-2] != "s" else word
