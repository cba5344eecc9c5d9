"""The directions in which pages can be mined. The window, commands and benchmarks look here."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto

from duiyi.core.errors import InputError
from duiyi.core.languages import Conversion, from_shinjitai
from duiyi.core.model import Language

METHODS = ("ranked", "frequency", "sbsd", "sbsd-mi")
"""The default, then the three rows of Fang and Yu's table 1."""


class Candidates(Enum):
    """How they are found. Each way reads cue words, which a new language must add to its module."""

    SUBSTRINGS = auto()
    """Every run of characters near the term, since no spaces show the words (`annotations`)."""
    GLOSSES = auto()
    """The words that a note's marks and phrasing tie to the term (`glosses.cues`)."""


@dataclass(frozen=True, slots=True)
class Direction:
    term_language: Language
    equivalent_language: Language
    candidates: Candidates
    methods: tuple[str, ...]
    """The default is first."""
    to_chinese_forms: Conversion | None = None
    """The conversion after which the Chinese dictionary serves for the equivalents: 関 as 關."""


DIRECTIONS = (
    Direction(Language.CHINESE, Language.ENGLISH, Candidates.GLOSSES, METHODS[:1]),
    Direction(Language.ENGLISH, Language.CHINESE, Candidates.SUBSTRINGS, METHODS),
    Direction(Language.ENGLISH, Language.JAPANESE, Candidates.SUBSTRINGS, METHODS, from_shinjitai),
)


def direction_to(language: Language) -> Direction:
    """A user chooses a direction by the language to find."""
    by_language = {each.equivalent_language: each for each in DIRECTIONS}
    if language not in by_language:
        raise InputError(f"The language to find must be {language_names(by_language, 'or')}.")
    return by_language[language]


def language_names(languages: Iterable[Language], conjunction: str) -> str:
    return f" {conjunction} ".join(dict.fromkeys(each.name.title() for each in languages))
