"""Undoing the line breaks and hyphens that fitted a text to a page."""

import re
from collections import Counter
from functools import cache
from itertools import accumulate

from duiyi.core.dictionaries import word_usage
from duiyi.core.formats.reading import (
    LINE_END_HYPHEN,
    WIDE,
    is_chinese_line,
    is_finished,
    joint,
    opening_label,
    width_of,
)
from duiyi.core.importing.draft import Draft, Edit
from duiyi.core.importing.notes import BRACKETED
from duiyi.core.languages import CAPITALS, HAN_RUN, Profile, profile, script_language
from duiyi.core.model import Romanisation
from duiyi.core.romanisation import guess_orthography, loose, syllable_keys

_NUMBERED = re.compile(
    rf"\[\w{{1,3}}\] |\[Footnote|{BRACKETED}|[①-⑳]|【第"
    rf"|\d{{1,3}}(?:[.:]\d{{1,3}}|, +\d{{1,3}})*\.? +[{CAPITALS}\"'“‘«»„]"
)
_HYPHENATING = (
    Romanisation.EFEO,
    Romanisation.LEGGE,
    Romanisation.LEGGE_1861,
    Romanisation.SACRED_BOOKS,
)
_PUNCTUATED = re.compile("[，。、]")
_LATIN = re.compile("[A-Za-z]")
_PARTICLE = re.compile("[也矣曰者焉乃]")
# In columns, of which a Chinese character takes two.
_NARROWEST_PAGE, _WIDEST_PAGE = 30, 135
# In characters. A woodblock's line has about twenty.
_SHORTEST_COLUMN = 10
# The Shi Ji has these particles once in twenty characters; verse has next to none.
_PROSE_PARTICLES = 0.015
# A word's start is looked for this far before its hyphen.
_LONGEST_WORD = 40


def is_wrapped(text: str) -> bool:
    lines = [line.rstrip() for line in text.split("\n")]
    return bool(_column_length(lines) or _page_width(lines, list(map(width_of, lines))))


def joints(text: str) -> list[Edit]:
    """The edits that join the lines of each paragraph, if the text was wrapped at a fixed width."""
    raw = text.split("\n")
    lines = [line.rstrip() for line in raw]
    starts = list(accumulate((len(line) + 1 for line in raw), initial=0))
    edits = []
    for at in _continuations(lines):
        above, bare = lines[at - 1], lines[at].lstrip()
        start, end = starts[at - 1] + len(above), starts[at] + len(lines[at]) - len(bare)
        edits.append((start, end, joint(above, bare)))
    return edits


def across_pages(text: str, start: int, end: int, wrapped: bool) -> str:
    """What takes the place of a page break. In wrapped text, `joints` judges the line break."""
    above, below = text[max(start - 200, 0) : start].rpartition("\n")[2], text[end : end + 200]
    indent = re.split(r"[^ \t\u3000]", text[max(end - 40, start) : end])[-1]
    if not above or not below:
        return "" if below or start == end else "\n"
    goes_on = below[0].islower() or (not is_finished(above) and width_of(above) > _WIDEST_PAGE)
    if is_chinese_line(above) and is_chinese_line(below):
        goes_on = not is_finished(above) and _PUNCTUATED.search(above) is not None
    return joint(above, below) if goes_on and not wrapped else "\n" + indent


def _continuations(lines: list[str]) -> list[int]:
    pairs = [at for at in range(1, len(lines)) if lines[at - 1] and lines[at]]
    if column := _column_length(lines):
        return [at for at in pairs if _fills_column(lines[at - 1], lines[at], column)]
    widths = list(map(width_of, lines))
    if (page := _page_width(lines, widths)) is None:
        return []
    blanks = sum(not line for line in lines[1:-1])
    spaced = len(lines) / 40 < blanks < len(lines) / 2
    # Chinese and its translation are often wrapped at different widths.
    scripts = list(map(is_chinese_line, lines))
    pages = {}
    for script in (True, False):
        own = sorted(w for w, each in zip(widths, scripts, strict=True) if w and each is script)
        usual = own[int(0.9 * len(own))] if own else 0
        pages[script] = usual if usual > 0.7 * page else page
    return [
        at
        for at in pairs
        if _continues(lines[at - 1], lines[at], widths[at - 1], pages[scripts[at - 1]], spaced)
    ]


def _column_length(lines: list[str]) -> int | None:
    """Of unpunctuated Chinese prose in lines of one length. Verse keeps its lines."""
    filled = list(filter(None, lines))
    lengths = Counter(len(line) for line in filled if _is_unpunctuated(line))
    if not lengths:
        return None
    column = max(lengths, key=lambda length: (lengths[length], length))
    longer = sum(count for length, count in lengths.items() if length > column + 2)
    if column < _SHORTEST_COLUMN or lengths[column] < max(2, 0.4 * len(filled), 10 * longer):
        return None
    full = "".join(line for line in filled if len(line) == column)
    is_prose = len(_PARTICLE.findall(full)) >= _PROSE_PARTICLES * len(full)
    may_be_verse = any(column % metre == 0 for metre in (4, 5, 7))
    # Two sayings may be of one length by chance, but two long lines seldom are.
    is_sure = lengths[column] > 2 or column > 1.5 * _SHORTEST_COLUMN
    return column if is_sure and (is_prose or (not may_be_verse and lengths[column] > 3)) else None


def _is_unpunctuated(line: str) -> bool:
    return not line.isascii() and HAN_RUN.fullmatch(line.lstrip()) is not None


def _fills_column(above: str, line: str, column: int) -> bool:
    full = column - 1 <= len(above) <= column + 2 and is_chinese_line(above)
    return full and is_chinese_line(line) and _indent(line) <= _indent(above)


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())


def _page_width(lines: list[str], widths: list[int]) -> int | None:
    filled = sorted(filter(None, widths))
    if len(filled) < 2:
        return None
    page = filled[int(0.9 * len(filled))]
    # The odd line may overrun, even in a short text.
    longest = filled[-2 if 10 < len(filled) <= 50 else int(0.98 * len(filled))]
    if not _NARROWEST_PAGE <= page <= _WIDEST_PAGE or longest > 1.3 * page:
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
        return _PUNCTUATED.search(above) is not None
    return below[:1].islower() or above[-1].isalpha()


def _continues(above: str, line: str, width: int, page: int, spaced: bool) -> bool:
    bare = line.lstrip()
    finished, chinese = is_finished(above), is_chinese_line(above)
    # A line of English that quotes much Chinese still has some letters.
    quotes = chinese and not finished and (_LATIN.search(above) or WIDE.search(bare))
    if chinese != is_chinese_line(bare) and len(bare) > 3 and not quotes:
        return False
    if finished and (_indent(line) > _indent(above) or _NUMBERED.match(bare) or _is_label(bare)):
        return False
    if not finished and (bare[0].islower() or (chinese and _PUNCTUATED.search(above[-9:]))):
        return bare[0].islower() or width > page / 2
    # Had the next word fitted on the line above, the break was meant.
    next_word = 2 if WIDE.match(bare) else len(bare.partition(" ")[0]) + 1
    return (width + next_word) / page >= (0.75 if spaced or not finished else 0.97)


def _is_label(line: str) -> bool:
    label = opening_label(line)
    return label is not None and label.lastgroup != "person"


def mend_hyphens(draft: Draft) -> None:
    """Join words split at a line's end: govern-ment loses its hyphen, and Tzu-lu keeps it."""
    text = draft.text
    if "-\n" not in text and "- \n" not in text:
        return
    # Judged by the split words alone, since the text around them may be mostly Chinese.
    language = profile(script_language(" ".join(LINE_END_HYPHEN.findall(text))))
    compound = re.compile(f"{language.word.pattern}(?:-{language.word.pattern})*")
    seen = Counter(word.lower() for line in text.split("\n") for word in compound.findall(line))

    systems = guess_orthography([text], language).systems

    def mend(found: re.Match[str]) -> str:
        before = compound.findall(text, max(0, found.start() - _LONGEST_WORD), found.start())
        tail = language.word.search(found[1])
        keeps = before and tail and _keeps_hyphen(before[-1], tail[0], seen, language, systems)
        return "-" if keeps else ""

    draft.sub(LINE_END_HYPHEN, mend)


def _keeps_hyphen(
    head: str, tail: str, seen: Counter[str], language: Profile, systems: tuple[Romanisation, ...]
) -> bool:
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
    if head[:1].isupper() and systems[0] in _HYPHENATING and halves <= syllable_keys(systems[0]):
        return True
    if head[:1].isupper() and halves <= syllable_keys():
        # Pinyin writes a name's syllables solid, so there the hyphen was the printer's.
        # Many who write Wade-Giles put yi for i, as in Po-yi.
        return halves - {"yi"} <= syllable_keys(Romanisation.WADE_GILES)
    return all(len(half) > 1 and half in words for half in halves)


@cache
def _free_words(language: Profile) -> frozenset[str]:
    """The dictionary's words, less those that after a hyphen are more likely a suffix."""
    return word_usage(language.language).words.difference(*language.rows("suffixes.txt"))
