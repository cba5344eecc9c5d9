"""Undoing the line breaks and hyphens that fitted a text to a page."""

import re
from collections import Counter
from functools import cache
from itertools import pairwise
from pathlib import Path

from duiyi.core.cache import cached
from duiyi.core.dictionaries import cedict_sources, word_usage
from duiyi.core.languages import APOSTROPHES, HAN
from duiyi.core.model import Language
from duiyi.core.romanisation import loose, syllable_keys

_WIDE = re.compile(f"[{HAN}\u2e80-\u2fd5\u3000-\u30ff\uff00-\uffef]")
_FINISHED = re.compile(r"""[.!?。！？；:：…][\]"'’”」』）)\d]*$|\]$""")
_LETTERS = f"A-Za-zÀ-ÖØ-öø-ɏ{APOSTROPHES}"
_WORD = re.compile(f"[{_LETTERS}]+(?:-[{_LETTERS}]+)*")
_WORD_AT_END = re.compile(f"{_WORD.pattern}$")
_LINE_END_HYPHEN = re.compile(f"-(?<=[{_LETTERS}]-)[ \t]*\n[ \t]*(?=([{_LETTERS}]+))")
_NUMBERED = re.compile(r"\[\w{1,3}\] |\[Footnote|\d{1,3}(?:[.:]\d{1,3})*\.? +[A-Z\"'“‘]")
_WIDEST_PAGE = 135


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


def joint(above: str, below: str) -> str:
    """What goes between two lines of a paragraph. A hyphen keeps its break for `mend_hyphens`."""
    if _LINE_END_HYPHEN.search(f"{above[-2:]}\n{below[:1]}"):
        return "\n"
    ends = above[-2:].rstrip("”’")[-1:], below[:2].lstrip("“‘")[:1]
    closed_up = all(map(_WIDE.match, ends)) or above.endswith(("—", "--"))
    return "" if closed_up else " "


def join_lines(lines: list[str]) -> str:
    """Lines as one, where their breaks are known to mean nothing."""
    filled = [" ".join(filter(None, line.strip().split(" "))) for line in lines if line.strip()]
    joints = [joint(above, below) for above, below in pairwise(filled)]
    return "".join(line + gap for line, gap in zip(filled, [*joints, ""], strict=False))


def width_of(line: str) -> int:
    return len(line) if line.isascii() else len(line) + round(len(line) * _wide_share(line))


def _page_width(lines: list[str], widths: list[int]) -> int | None:
    filled = sorted(filter(None, widths))
    if len(filled) < 2:
        return None
    page = filled[int(0.9 * len(filled))]
    if not 30 <= page <= _WIDEST_PAGE or filled[int(0.98 * len(filled))] > 1.3 * page:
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


def is_finished(line: str) -> bool:
    return _FINISHED.search(line[-12:]) is not None


def is_chinese_line(line: str) -> bool:
    return _wide_share(line) > 1 / 3


def _wide_share(line: str) -> float:
    return len(_WIDE.findall(line[:200])) / max(len(line[:200]), 1)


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
    next_word = 2 if _WIDE.match(bare) else len(bare.partition(" ")[0]) + 1
    return fullness + next_word / page >= (0.75 if spaced or not finished else 0.97)


def mend_hyphens(text: str) -> str:
    """Join words split at a line's end: govern-ment loses its hyphen, and Tzu-lu keeps it."""
    if "-\n" not in text and "- \n" not in text:
        return text
    seen = Counter(word.lower() for line in text.split("\n") for word in _WORD.findall(line))

    def mend(found: re.Match[str]) -> str:
        before = _WORD_AT_END.search(text[max(0, found.start() - 40) : found.start()])
        return "-" if before and _keeps_hyphen(before[0], found[1], seen) else ""

    return _LINE_END_HYPHEN.sub(mend, text)


def _keeps_hyphen(head: str, tail: str, seen: Counter[str]) -> bool:
    tail = re.sub(f"[{APOSTROPHES}]s?$", "", tail)
    solid, hyphenated = (head + tail).lower(), f"{head}-{tail}".lower()
    if seen[solid] or seen[hyphenated]:
        return seen[hyphenated] > seen[solid]
    if tail[:1].isupper() and not head.isupper():
        return True
    english, syllables, pinyin_only = _vocabulary()
    last = head.rpartition("-")[2]
    if (last + tail).lower() in english:
        return False
    halves = loose(last), loose(tail)
    if head.lstrip(APOSTROPHES)[:1].isupper() and all(half in syllables for half in halves):
        # Pinyin writes a name's syllables solid, so there the hyphen was the printer's.
        return not any(half in pinyin_only for half in halves)
    return all(len(half) > 1 and half in english for half in halves)


@cache
def _vocabulary() -> tuple[frozenset[str], frozenset[str], frozenset[str]]:
    return cached("hyphens", [Path(__file__), *cedict_sources()], _build_vocabulary)


def _build_vocabulary() -> tuple[frozenset[str], frozenset[str], frozenset[str]]:
    """English words from the dictionary's glosses; all syllables; those that only pinyin has."""
    words, syllables = word_usage(Language.ENGLISH).words, syllable_keys()
    only = frozenset(each for each in syllables if re.match("[bdgqxz]|c[^h]|.*(ong|ian)$", each))
    suffixes = {"ing", "ed", "er", "ers", "est", "ly", "ness", "ment", "less", "ful", "able", "es"}
    return frozenset(words - suffixes), syllables, only
