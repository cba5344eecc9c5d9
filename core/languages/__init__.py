"""All that differs between languages.

Ask `profile(language)` a question, and never which language it is. A language has a module here
and a folder of word lists in `resources/languages`, or else the plain profile.
"""

from duiyi.core.languages.conversion import (
    Conversion,
    from_shinjitai,
    to_simplified,
    to_traditional,
)
from duiyi.core.languages.defaults import Profile, WordClass
from duiyi.core.languages.detection import (
    Detection,
    detect,
    detect_language,
    likeliest_language,
    same_script,
    script_language,
)
from duiyi.core.languages.keys import (
    equivalent_key,
    language_prefix,
    loosened,
    prefix_of,
    stored_key,
)
from duiyi.core.languages.quotation_marks import balanced, before_balancing
from duiyi.core.languages.registry import (
    ASSUMED_LANGUAGE,
    SOURCE_LANGUAGE,
    UNNAMED_LANGUAGE,
    language_of_tag,
    listed_languages,
    profile,
)
from duiyi.core.languages.script import (
    APOSTROPHES,
    CAPITALS,
    HAN,
    HAN_RUN,
    HYPHENS,
    KANA,
    LATIN,
    LETTERS,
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
    "ASSUMED_LANGUAGE",
    "CAPITALS",
    "HAN",
    "HAN_RUN",
    "HYPHENS",
    "KANA",
    "LATIN",
    "LETTERS",
    "SELECTOR",
    "SOURCE_LANGUAGE",
    "UNNAMED_LANGUAGE",
    "Conversion",
    "Detection",
    "Profile",
    "Unselected",
    "WordClass",
    "balanced",
    "before_balancing",
    "clause_spans",
    "count_han",
    "detect",
    "detect_language",
    "equivalent_key",
    "fold",
    "from_shinjitai",
    "is_han",
    "is_unchanged",
    "language_of_tag",
    "language_prefix",
    "likeliest_language",
    "line_spans",
    "listed_languages",
    "loosened",
    "numerals",
    "prefix_of",
    "profile",
    "same_script",
    "script_language",
    "sentence_spans",
    "simplified_key",
    "stored_key",
    "to_simplified",
    "to_traditional",
    "with_plain_apostrophes",
]
