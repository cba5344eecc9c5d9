"""The keys under which spellings of an equivalent are one."""

from duiyi.core.languages.detection import script_language
from duiyi.core.languages.registry import profile
from duiyi.core.model import Language


def equivalent_key(text: str, language: Language | None = None) -> str:
    """The key of an equivalent in its language, or else in the usual one of its script."""
    return profile(language or script_language(text)).key(text)


def loosened(key: str) -> str:
    """An equivalent's key for finding and sorting, where Ch'ü stands with Chu."""
    return key.replace("'", "").replace("ü", "u")
