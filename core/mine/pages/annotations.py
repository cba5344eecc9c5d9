"""The forms in which a Chinese or Japanese page annotates an English term (Fang and Yu)."""

import re
from enum import IntEnum
from typing import NamedTuple

from duiyi.core.languages import WordClass, profile
from duiyi.core.mine.collecting.page import CJK, EDGE, ITEM
from duiyi.core.mine.pages.places import ALPHANUMERIC
from duiyi.core.model import Language


class Form(IntEnum):
    """The paper's sixth form, the subset, is any of these around a longer English phrase."""

    BRACKETS = 0  # direct, with marks: 白朗峰（Mont Blanc）
    SEPARATE = 1  # 万能寿险，英文称 universal life insurance
    TABLE = 2
    LIST = 3  # • Mont Blanc: 白朗峰
    EXPLANATION = 4  # Mont Blanc 即白朗峰
    BARE = 5  # direct, without marks: 白朗峰 Mont Blanc
    RUNNING = 6  # the same, where the sentence goes on and the neighbour may be any word


class Annotation(NamedTuple):
    """`at` is where the equivalent ends, if it comes `before` the term, or else where it starts.

    `words_before` and `words_after` say that the English phrase goes on beyond the term.
    """

    form: Form
    before: bool
    at: int
    words_before: bool
    words_after: bool


_PAD = f"[ {EDGE}`“”\"‘’'「」『』《》]{{0,6}}"
_OPEN, _CLOSE = r"[(（\[【〔]", r"[)）\]】〕]"
_COMMA = "[,，、;；/]"
_PHRASE = f"[{ALPHANUMERIC}][{ALPHANUMERIC} .-]{{0,40}}"
_SHORT_FORM = f"[A-Z][{ALPHANUMERIC}-]{{1,9}}"
_SAYS_ENGLISH = (
    "(?:[的其]?(?:英[文语語]|原[文語])(?:名[称稱字]?|全[称稱]|[缩縮][写寫]|原[文词詞]|[单單][词詞]|表記)?"
    "(?:[称稱叫写寫][为為做作]?|[为為是]|では?|は)?|英|[又也亦简簡全][称稱叫][为為作做]?|即|也就是)"
)
_SAYS_MEANING = (
    "(?:的?(?:中文|[汉漢][语語]|日[文语語]|日本語|和)(?:名[称稱字]?|意思|翻?[译譯]名?|訳)?"
    "(?:[称稱叫][为為做作]?|[为為是]|では?|は)?|(?:一般|通常|可以?|常)?被?翻?[译譯][为為作成]"
    "|的?意思是|意[为為即指]|[又也亦][称稱叫][为為作做]?|[称稱叫][为為作做]|即|也?就是|是指|指的是"
    "|表示|代表|是|とは|つまり|すなわち|は)"
)
_DASH = "(?:[:：=/／→]|[-–—－]{1,2})"
_NEXT_LINE = f"\n(?:{ITEM})?"

_BEFORE = tuple(
    (form, re.compile(f"(?<=[{CJK}]){_PAD}{gap}{_PAD}\\Z"))
    for form, gap in (
        (Form.SEPARATE, f"(?:{_OPEN}|{_COMMA})?{_PAD}{_SAYS_ENGLISH} ?[:：]?"),
        (Form.BRACKETS, _OPEN),
        (Form.SEPARATE, f"{_OPEN}{_PAD}{_PHRASE}{_PAD}(?:{_COMMA}|{_DASH} |[:：]|或|または)"),
        (Form.SEPARATE, f"{_OPEN}[{CJK}・]{{1,20}}[,，、]{_PAD}(?:{_SAYS_ENGLISH}[:：]?)?"),
        (Form.SEPARATE, f"{_SHORT_FORM}{_PAD}{_OPEN}"),
        (Form.TABLE, f"(?:\t{_PAD}{_PHRASE}{_PAD})?\t"),
        (Form.LIST, f"(?:{_DASH}|{_NEXT_LINE})"),
        (Form.BARE, f"(?:{_COMMA})?"),
    )
)
_ASIDE = f"(?:{_OPEN}{_PHRASE}{_CLOSE}{_PAD}|{_COMMA} ?{_SHORT_FORM}{_PAD})?"
_AFTER = tuple(
    (form, re.compile(f"{_PAD}{_ASIDE}{gap}{_PAD}(?=(?:[A-Z][ -]?)?[{CJK}])"))
    for form, gap in (
        (Form.BRACKETS, f"{_OPEN}(?:{_SHORT_FORM} ?{_COMMA})?(?:{_SAYS_MEANING}[:：]|即)?"),
        (Form.TABLE, f"\t(?:{_PAD}{_PHRASE}{_PAD}\t)?"),
        (Form.LIST, f"(?:{_DASH}|{_NEXT_LINE})"),
        (Form.EXPLANATION, f"{_CLOSE}?[,，]?{_PAD}{_SAYS_MEANING}[:：、]?"),
        (Form.BARE, f"(?:{_COMMA})?"),
    )
)
_WORDS_BEFORE = re.compile(f"(?:(?<![{ALPHANUMERIC}])[{ALPHANUMERIC}]+[ _.'’-]){{1,6}}\\Z")
_WORDS_AFTER = re.compile(f"(?:[ _.'’-][{ALPHANUMERIC}]+){{1,6}}")
_ONLY_SHORT_FORM = re.compile(" [A-Z]{2,6}")
_GOES_ON = re.compile(f"{_PAD}[{CJK}]")
_CAME_BEFORE = re.compile(f"[{CJK}]{_PAD}\\Z")
_ENDS_LINE = re.compile(f"{_PAD}(?:\n|\\Z)")
_STARTS_LINE = re.compile(f"(?:\n|\\A)(?:{ITEM})?{_PAD}\\Z")


def annotations(text: str, start: int, end: int, language: Language) -> list[Annotation]:
    """What the text says on each side of the term at `start` to `end`, which is in `language`."""
    articles = profile(language).words(WordClass.ARTICLE)
    earlier, later = _WORDS_BEFORE.search(text, 0, start), _WORDS_AFTER.match(text, end)
    start, end = earlier.start() if earlier else start, later.end() if later else end
    subset = (
        bool(earlier and earlier[0].lower().removesuffix(" ") not in articles),
        bool(later and not _ONLY_SHORT_FORM.fullmatch(later[0])),
    )
    alone = bool(_ENDS_LINE.match(text, end) and _STARTS_LINE.search(text, 0, start))
    found = []
    for form, pattern in _BEFORE:
        gap = pattern.search(text, 0, start)
        if gap and (alone or "\n" not in gap[0]):
            running = form is not Form.SEPARATE and _GOES_ON.match(text, end)
            found.append(Annotation(Form.RUNNING if running else form, True, gap.start(), *subset))
            break
    for form, pattern in _AFTER:
        gap = pattern.match(text, end)
        if gap and (alone or "\n" not in gap[0]):
            running = form is Form.BARE and _CAME_BEFORE.search(text, 0, start)
            found.append(Annotation(Form.RUNNING if running else form, False, gap.end(), *subset))
            break
    return found
