"""The languages that have a profile, and telling which of them a text or a tag is in."""

from duiyi.core.languages.chinese import Chinese
from duiyi.core.languages.defaults import Profile
from duiyi.core.languages.english import English
from duiyi.core.languages.japanese import Japanese
from duiyi.core.model import Language

SOURCE_LANGUAGE = Language.CHINESE

# In detection the earlier wins a tie.
_PROFILES = {each.language: each for each in (English(), Japanese(), Chinese())}
_OPENING = 20_000


def profile(language: Language) -> Profile:
    return _PROFILES[language]


def detect_language(text: str) -> Language:
    """Judged on the opening, by the greater part, so that quotations do not tip it."""
    opening = text[:_OPENING]
    return max(_PROFILES.values(), key=lambda each: each.count_words(opening)).language


def language_of_tag(tag: str) -> Language | None:
    """The language of a tag such as en-GB or zh_Hant, if it has a profile."""
    code = tag.strip().lower().replace("_", "-").partition("-")[0]
    return next((each.language for each in _PROFILES.values() if code in each.tags), None)


def equivalent_key(text: str, language: Language | None = None) -> str:
    """The key of an equivalent in its language, which is detected if it is not known."""
    return profile(language or detect_language(text)).key(text)


def loosened(key: str) -> str:
    """An equivalent's key for finding and sorting, where Ch'ü stands with Chu."""
    return key.replace("'", "").replace("ü", "u")
