"""All that differs between languages.

Ask `profile(language)` a question, and never which language it is. Each language has a module
here and a folder of word lists in `resources/languages`.
"""

from duiyi.core.languages.conversion import (
    Conversion,
    from_shinjitai,
    to_simplified,
    to_traditional,
)
from duiyi.core.languages.defaults import Profile, WordClass
from duiyi.core.languages.quotation_marks import balanced, before_balancing
from duiyi.core.languages.registry import (
    SOURCE_LANGUAGE,
    detect_language,
    equivalent_key,
    language_of_tag,
    loosened,
    profile,
)
from duiyi.core.languages.script import (
    APOSTROPHES,
    HAN,
    HAN_RUN,
    HYPHENS,
    KANA,
    LATIN,
    count_han,
    fold,
    is_han,
    is_unchanged,
    simplified_key,
    with_plain_apostrophes,
)
from duiyi.core.languages.selectors import SELECTOR, Unselected
from duiyi.core.languages.sentences import clause_spans, line_spans, sentence_spans

__all__ = [
    "APOSTROPHES",
    "HAN",
    "HAN_RUN",
    "HYPHENS",
    "KANA",
    "LATIN",
    "SELECTOR",
    "SOURCE_LANGUAGE",
    "Conversion",
    "Profile",
    "Unselected",
    "WordClass",
    "balanced",
    "before_balancing",
    "clause_spans",
    "count_han",
    "detect_language",
    "equivalent_key",
    "fold",
    "from_shinjitai",
    "is_han",
    "is_unchanged",
    "language_of_tag",
    "line_spans",
    "loosened",
    "numerals",
    "profile",
    "sentence_spans",
    "simplified_key",
    "to_simplified",
    "to_traditional",
    "with_plain_apostrophes",
]
