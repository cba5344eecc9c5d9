"""The keys under which spellings of an equivalent are one."""

import re

from duiyi.core.languages.detection import script_language
from duiyi.core.languages.registry import profile
from duiyi.core.model import Language

# Their scripts tell these two apart, and the first projects stored their keys so.
_UNPREFIXED = (Language.ENGLISH, Language.CHINESE)
_PREFIX = re.compile("(?:[a-z]{2,3}:)?")


def equivalent_key(text: str, language: Language | None = None) -> str:
    """The key of an equivalent in its language, or else in the usual one of its script."""
    return profile(language or script_language(text)).key(text)


def stored_key(text: str, language: Language) -> str:
    """A key that also tells languages apart: `empire` is English, and `fr:empire` French."""
    return language_prefix(language) + equivalent_key(text, language)


def language_prefix(language: Language) -> str:
    return "" if language in _UNPREFIXED else f"{language}:"


def prefix_of(key: str) -> str:
    """The language's part of a `stored_key`."""
    return _PREFIX.findall(key)[0] if ":" in key else ""


def loosened(key: str) -> str:
    """An equivalent's key for finding and sorting, where Ch'ü stands with Chu."""
    return key.replace("'", "").replace("ü", "u")
