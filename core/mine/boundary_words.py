"""Words that show where a term in running text begins and ends.

They are not a profile's function words: 所 and 地 end many terms, and 使用 stands before many.
"""

import re
from enum import StrEnum
from functools import cache

from duiyi.core.languages import fold, profile
from duiyi.core.model import Language


class Role(StrEnum):
    """A row of a language's `boundary-words.tsv` has some of these, and then words."""

    BEFORE = "before"
    """Often just before a term, and seldom its first word."""
    AFTER = "after"
    """Often just after a term."""
    NEVER_LAST = "never-last"
    """No term ends with it."""
    PARTICLE = "particle"
    """Seldom inside a term."""
    GRAMMAR = "grammar"
    """Particles, pronouns and prepositions: a phrase that starts or ends with one is no term."""
    ATTRIBUTIVE = "attributive"
    """Joins a modifier to its noun. Which one a writer uses, if any, is a matter of style."""
    LINK = "link"
    """A small word that a title may hold: Grand Master of the Palace."""
    VERB_ENDING = "verb-ending"
    """The ending of a past tense, which belongs to the sentence and not to the term."""


@cache
def boundary_words(language: Language, role: Role) -> frozenset[str]:
    """Folded, as the text is."""
    rows = profile(language).rows("boundary-words.tsv")
    listed = (words for roles, *words in rows if role in roles.split(","))
    return frozenset(fold(word) for words in listed for word in words)


@cache
def boundary_pattern(language: Language, role: Role, ending: str = "") -> re.Pattern[str]:
    """Matches the longest word that has `role`, followed by the expression `ending`."""
    longest_first = sorted(boundary_words(language, role), key=len, reverse=True)
    return re.compile(f"(?:{'|'.join(map(re.escape, longest_first)) or '(?!)'}){ending}")
