"""Undoing the line breaks and hyphens that fitted a text to a page."""

import re
from collections import Counter
from functools import cache

from duiyi.core.dictionaries import word_usage
from duiyi.core.formats.reading import (
    LINE_END_HYPHEN,
    WIDE,
    is_chinese_line,
    is_finished,
    joint,
    width_of,
)
from duiyi.core.languages import Profile, detect_language, profile
from duiyi.core.model import Romanisation
from duiyi.core.romanisation import loose, syllable_keys

_NUMBERED = re.compile(r"\[\w{1,3}\] |\[Footnote|\d{1,3}(?:[.:]\d{1,3})*\.? +[A-Z\"'“‘]")
# In columns, of which a Chinese character takes two.
_NARROWEST_PAGE, _WIDEST_PAGE = 30, 135
# A word's start is looked for this far before its hyphen.
_LONGEST_WORD = 40


def unwrap(text: str) -> str:
    """Join the lines of each paragraph, if the text was wrapped at a fixed width."""
    lines = [line.rstrip() for line in text.split("\n")]
    widths = [width_of(line) for line in lines]
    page = _page_width(lines, widths)
    if page is None:
        return text
    blanks = sum(not line for line in lines[1:-1])
    spaced = len(lines) / 40 < blanks < len(lines) / 2
    pieces = [lines[0]]
    for at in range(1, len(lines)):
        above, line = lines[at - 1], lines[at]
        if above and line and _continues(above, line, widths[at - 1] / page, page, spaced):
            pieces += [joint(above, line.lstrip()), line.lstrip()]
        else:
            pieces += ["\n", line]
    return "".join(pieces)


def _page_width(lines: list[str], widths: list[int]) -> int | None:
    filled = sorted(filter(None, widths))
    if len(filled) < 2:
        return None
    page = filled[int(0.9 * len(filled))]
    if not _NARROWEST_PAGE <= page <= _WIDEST_PAGE or filled[int(0.98 * len(filled))] > 1.3 * page:
        return None
    # A wrapped line is nearly full and stops in mid-sentence, above more in the same script.
    full = [at for at in range(len(lines) - 1) if widths[at] >= 0.8 * page and lines[at + 1]]
    broken = sum(_is_broken(lines[at], lines[at + 1].lstrip()) for at in full)
    return page if broken >= max(1, 0.4 * len(full), 0.15 * len(filled)) else None


def _is_broken(above: str, below: str) -> bool:
    if is_finished(above) or is_chinese_line(above) != is_chinese_line(below):
        return False
    # Unpunctuated Chinese and capitalised verse have no full stops to go by.
    if is_chinese_line(above):
        return any(mark in above for mark in "，。、")
    return below[:1].islower() or above[-1].isalpha()


def _continues(above: str, line: str, fullness: float, page: int, spaced: bool) -> bool:
    bare = line.lstrip()
    finished = is_finished(above)
    if (
        is_chinese_line(above) != is_chinese_line(bare)
        and (finished or is_chinese_line(bare))
        and len(bare) > 3
    ):
        return False
    indent, indent_above = len(line) - len(bare), len(above) - len(above.lstrip())
    if finished and (indent > indent_above or _NUMBERED.match(bare)):
        return False
    if not finished and bare[:1].islower():
        return True
    # Had the next word fitted on the line above, the break was meant.
    next_word = 2 if WIDE.match(bare) else len(bare.partition(" ")[0]) + 1
    return fullness + next_word / page >= (0.75 if spaced or not finished else 0.97)


def mend_hyphens(text: str) -> str:
    """Join words split at a line's end: govern-ment loses its hyphen, and Tzu-lu keeps it."""
    if "-\n" not in text and "- \n" not in text:
        return text
    # Judged by the split words alone, since the text around them may be mostly Chinese.
    language = profile(detect_language(" ".join(LINE_END_HYPHEN.findall(text))))
    compound = re.compile(f"{language.word.pattern}(?:-{language.word.pattern})*")
    seen = Counter(word.lower() for line in text.split("\n") for word in compound.findall(line))

    def mend(found: re.Match[str]) -> str:
        before = compound.findall(text, max(0, found.start() - _LONGEST_WORD), found.start())
        tail = language.word.search(found[1])
        return "-" if before and tail and _keeps_hyphen(before[-1], tail[0], seen, language) else ""

    return LINE_END_HYPHEN.sub(mend, text)


def _keeps_hyphen(head: str, tail: str, seen: Counter[str], language: Profile) -> bool:
    solid, hyphenated = (head + tail).lower(), f"{head}-{tail}".lower()
    if seen[solid] or seen[hyphenated]:
        return seen[hyphenated] > seen[solid]
    if tail[:1].isupper() and not head.isupper():
        return True
    words = _free_words(language)
    last = head.rpartition("-")[2]
    if (last + tail).lower() in words:
        return False
    halves = {loose(last), loose(tail)}
    if head[:1].isupper() and halves <= syllable_keys():
        # Pinyin writes a name's syllables solid, so there the hyphen was the printer's.
        # Many who write Wade-Giles put yi for i, as in Po-yi.
        return halves - {"yi"} <= syllable_keys(Romanisation.WADE_GILES)
    return all(len(half) > 1 and half in words for half in halves)


@cache
def _free_words(language: Profile) -> frozenset[str]:
    """The dictionary's words, less those that after a hyphen are more likely a suffix."""
    return word_usage(language.language).words.difference(*language.rows("suffixes.txt"))
