"""The user's regular expressions. `regex`, unlike `re`, can stop in time and let go of the GIL."""

import math
import re
from contextlib import suppress

import regex

from duiyi.core.languages import SELECTOR
from duiyi.core.project.search.query import search_key
from duiyi.core.project.search.syntax import Expression, QueryError

# Compiling has no time limit, and unrolls each counted repeat.
_LONGEST = 500
_MOST_UNROLLED = 5_000
_COUNT = re.compile(r"\{(\d+)")
_UNBOUNDED = re.compile(r"\(\?(?:R|[-+]?\d|&|P[>&]|[a-zA-Z01]*x)")
_CODE = re.compile(r"\\(?:u([0-9A-Fa-f]{4})|U(000[0-9A-Fa-f]{5})|.)")
_CLASS_OR_LETTER = re.compile(r"\\[\0-\x7f]|\[(?:\\.|[^]\\])+]|[^\0-\x7f]")
_RANGE_OR_LETTER = re.compile(r"\\[\0-\x7f]|[^[]-[^]]|[^\0-\x7f]")
# Such a pattern cannot backtrack, so it needs no time limit, and `re` is many times quicker.
_WITHOUT_CHOICES = re.compile(r"(?:[^\\[{*+?|A-Z]|\\[1-9])+")
# Full-width brackets and question marks are left alone, since the texts have them.
_OPERATORS = {"｜": "|", "＊": "*", "＋": "+"}


def compiled(expression: Expression) -> "regex.Pattern[str] | re.Pattern[str]":
    """The pattern that matches search keys where `expression` would match any form of the text."""
    text = expression.text

    def refusal(at: int, cause: str) -> QueryError:
        return QueryError(expression.query, expression.at + min(at, len(text)), cause)

    if len(text) > _LONGEST:
        raise refusal(_LONGEST, "the regular expression is too long")
    if found := _UNBOUNDED.search(text):
        raise refusal(found.start(), "recursion and the flag x are not supported")
    counts = list(_COUNT.finditer(text))
    if math.prod(max(int(one[1]), 1) for one in counts) > _MOST_UNROLLED:
        raise refusal(counts[0].start(), "it repeats too many times")
    folded = _CLASS_OR_LETTER.sub(_folded, SELECTOR.sub("", _CODE.sub(_character, text)))
    flags = regex.MULTILINE | (regex.IGNORECASE if re.search("[A-Z]", folded) else 0)
    try:
        pattern = regex.compile(folded, flags)
    except regex.error as error:
        raise refusal(getattr(error, "pos", 0) or 0, getattr(error, "msg", "")) from error
    except (RecursionError, ValueError, KeyError, OverflowError) as error:
        raise refusal(0, "this is not a regular expression that can be used") from error
    if _WITHOUT_CHOICES.fullmatch(folded):
        with suppress(re.error):
            return re.compile(folded, re.MULTILINE)
    return pattern


def _character(escape: re.Match[str]) -> str:
    code = int(escape[1] or escape[2] or "0", 16)
    return escape[0] if code < 0x80 else chr(code)


def _folded(found: re.Match[str]) -> str:
    if found[0].startswith("["):
        return _RANGE_OR_LETTER.sub(_folded_in_class, found[0])
    return _OPERATORS.get(found[0]) or _folded_in_class(found)


def _folded_in_class(found: re.Match[str]) -> str:
    # Folding the ends of a range, as in [一-龥], would make it another range.
    return search_key(found[0]) if len(found[0]) == 1 else found[0]
