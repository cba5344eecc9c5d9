"""What a line looks like by itself: a numbered heading, a title, or a sentence."""

import re
import unicodedata
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from duiyi.core.formats.reading import is_finished, unmarked, width_of
from duiyi.core.importing.labels import passage_label
from duiyi.core.languages import HAN, HAN_RUN, LETTERS, fold
from duiyi.core.languages.numerals import CHINESE, DIVISION, ROMAN, SPELT, value_of

PAGE = 1500
"""In columns. A shorter section is a title page or a subsection, unless it is headed as more."""
_LONGEST = 110


class Style(Enum):
    COUNTED = auto()
    """Chapter 2, Erstes Buch, 卷三."""
    NAMED = auto()
    """學而第一. The count may start again, as it does five times in the Shi Ji."""
    ROMAN = auto()
    LISTED = auto()
    """2. The Feast, 二、鴻門. Lists, verses and subsections look the same."""
    LABELLED = auto()
    """【項羽本紀】原文."""
    TITLE = auto()


class Form(NamedTuple):
    """Headings of one rank have the same `family`. `title` is what stands beside the number."""

    style: Style
    word: str
    number: tuple[int, ...]
    title: str

    @property
    def family(self) -> tuple[Style, str]:
        return self.style, self.word


@dataclass(slots=True)
class Line:
    """`words` are without marks and padding. `level` is the markup's, if that makes a heading."""

    text: str
    level: int
    footnotes: list[str]
    words: str
    form: Form | None
    width: int

    @property
    def is_sentence(self) -> bool:
        if self.form or self.level or _LEADER.search(self.words[-30:]):
            return False
        if HAN_RUN.search(self.words[:20]):
            return len(self.words) > 18 or _CHINESE_STOP.search(self.words) is not None
        return len(self.words) > _LONGEST or (
            is_finished(self.words) and not is_title(self.words) and self.words.count(" ") > 1
        )


_N = rf"(\d{{1,3}}|{CHINESE})"
_NAME = rf"[{HAN}《》〈〉【】·‧・、 ]"
_REST = rf"[ ：:·‧・、.．]*((?:{_NAME}|[，()（）]){{0,40}})"
_W = rf"(\d{{1,3}}|(?i:{ROMAN})|{SPELT})"
_AFTER = r"(?:[.:]?$|(?:[.:]? ?[—–-]+ ?|[.:]? )(.+))"
_COUNTED = re.compile(rf"({DIVISION})\.? {_W}{_AFTER}")
_COUNTED_BEFORE = re.compile(rf"(?i:the )?{_W}\.? ({DIVISION}){_AFTER}")
_ROMAN = re.compile(rf"({ROMAN})(?:\.?$|(?:[.:]? ?[—–-]+ ?|[.:] | (?=[^a-z]+$))(.+))")
_LISTED = re.compile(rf"(\d{{1,3}}(?:\.\d{{1,3}})?)(?:[.、．:] ?| |(?=[《{HAN}]))(\D.*)")
_CHINESE_LISTED = re.compile(rf"[（(]?({CHINESE})[、．. )）] ?({_NAME}{{1,20}})")
_JUAN = re.compile(rf"{_NAME}{{0,12}}?卷[第之]?{_N}{_REST}")
_ZHANG = re.compile(rf"(?:(?:{_NAME}{{1,12}} )?第|(?=\w+章$)){_N}([卷章回篇]){_REST}")
_NAMED = re.compile(rf"({_NAME}{{1,18}}?)第{_N} ?([上中下]?)》?")
_CHINESE_TITLE = re.compile(rf"(?:[{HAN}《〈【]{_NAME}{{0,23}})")
_BOTH = re.compile(
    rf"([{HAN}《〈【][^{LETTERS}。！？]*?)[ /|:–—-]*([{LETTERS}][^{HAN}]*)"
    rf"|([{LETTERS}][^{HAN}]*?)[ /|:–—-]*([{HAN}《〈【][^{LETTERS}。！？]*)"
)
# What the names of chapters end in, in the histories, the masters and collected works.
_GENRE = re.compile("(?:[纪传表书志篇序记训论赋解策语]|世家)[上中下]?[》〉】]?$")
_SURE_GENRE = re.compile("(?:.本纪|.世家|.列传|.[年月世]表|.篇|自序)[上中下]?[》〉】]?$")
_CHINESE_STOP = re.compile("[。，！？；]")
_LEADER = re.compile(r"(?:\. ?\. ?\.|…|···)[ .…·]*\w{0,5}$")
_NO_TITLE = re.compile(r"""[,;!?]['"”’»]?$|[,:] ['"“‘«„]|^["“‘«„(\[]|\w{4}\. \w.*\w{4}\.""")
_ORNAMENTED = re.compile(r"([-=*~#—–]+) ?(\w.*?) ?\1|(?:[●○◎■□◆◇★☆▲△※]|#{1,4} ) ?(.+)")
_SPACED = re.compile(f"(?:[{HAN}] ){{2,}}[{HAN}]")
_ROMAN_SIGN = re.compile("[Ⅰ-Ⅻ]")
_WORD = re.compile(f"[{LETTERS}][{LETTERS}'’`-]*")


def line_of(text: str, level: int = 0, footnotes: list[str] | None = None) -> Line:
    words = unmarked(text).strip().lstrip("\ufeff")
    form = None
    if words and (len(words) <= _LONGEST or level):
        words = _plain(" ".join(words.split()))
        form = form_of(words)
    return Line(text, level, footnotes or [], words, form, width_of(words))


def _plain(words: str) -> str:
    """Without what sets a heading off in plain text: ●夏本紀, 夏 本 紀, *** Ⅱ ***."""
    if found := _ORNAMENTED.fullmatch(words):
        words = found[2] or found[3]
    if _SPACED.fullmatch(words):
        return words.replace(" ", "")
    return _ROMAN_SIGN.sub(lambda sign: unicodedata.normalize("NFKC", sign[0]), words)


def form_of(words: str) -> Form | None:
    if len(words) > _LONGEST or words[-1] in "。，、；！？」,;" or _LEADER.search(words):
        return None
    if not HAN_RUN.search(words):
        return _western(words)
    if halves := both_titles(words):
        chinese, western = _chinese(halves[0]), _western(halves[1])
        return (
            western if western and western.number and not (chinese and chinese.number) else chinese
        )
    return _chinese(words)


def both_titles(words: str) -> tuple[str, str] | None:
    """The Chinese and the other half of a title that is given in two languages on one line."""
    found = _BOTH.fullmatch(words) if len(words) <= 2 * _LONGEST else None
    if not found:
        return None
    chinese, western = found[1] or found[4], found[2] or found[3]
    bracketed = chinese.rstrip().endswith("》") and not is_finished(western)
    fits = bracketed or (len(words) <= _LONGEST and _may_follow_number(western))
    return (chinese, western) if fits and _chinese(chinese) else None


def is_title(words: str) -> bool:
    """Whether Western words are in capitals, or each long one starts with a capital."""
    found = _WORD.findall(words)
    small = sum(len(word) > 4 and word[0].islower() for word in found)
    short = len(found) <= 14 and (words[-1:] != "." or words.isupper())
    capitals = 3 * sum(word[0].isupper() for word in found) >= len(found)
    return bool(found) and short and capitals and found[0][0].isupper() and small <= len(found) / 5


def unbracketed(title: str) -> str:
    inner = title[1:-1]
    whole = title[:1] + title[-1:] in ("《》", "〈〉", "【】") and title[0] not in inner
    return inner if whole else title


def has_genre(title: str, sure: bool = False) -> bool:
    return (_SURE_GENRE if sure else _GENRE).search(fold(title)) is not None


def names_chapter(words: str) -> bool:
    """Whether a heading or a file's name is plainly that of a chapter, and not of a part of one."""
    form = form_of(words) if words else None
    if not form:
        return False
    return form.style not in (Style.TITLE, Style.LISTED) or has_genre(form.title, sure=True)


def _may_follow_number(title: str) -> bool:
    """After "Chapter 2" a title need not have capitals, but it is no sentence."""
    if not title:
        return True
    if title[0].islower() or title[0].isdecimal() or _NO_TITLE.search(title):
        return False
    return is_title(title) or title.count(" ") < (6 if title.endswith(".") else 12)


def _western(words: str) -> Form | None:
    if found := _COUNTED.fullmatch(words):
        word, number, title = found.groups("")
    elif found := _COUNTED_BEFORE.fullmatch(words):
        number, word, title = found.groups("")
    if found:
        form = Form(Style.COUNTED, word[:3].lower(), (value_of(number),), title)
        return form if _may_follow_number(title) else None
    if found := _ROMAN.fullmatch(words):
        title = found[2] or ""
        fits = _may_follow_number(title) and (is_title(title) or not title.endswith("."))
        return Form(Style.ROMAN, "", (value_of(found[1]),), title) if fits else None
    if found := _LISTED.fullmatch(words):
        fits = _may_follow_number(found[2]) and is_title(found[2])
        return _listed(found[1], found[2], "") if fits else None
    fits = is_title(words) and words[-1] != ":" and not _NO_TITLE.search(words)
    return Form(Style.TITLE, "", (), words) if fits else None


def _chinese(words: str) -> Form | None:
    if label := passage_label(words):
        return Form(Style.LABELLED, "", (), label.title) if label.opens_chapter else None
    if found := _ZHANG.fullmatch(words):
        return Form(Style.COUNTED, found[2], (value_of(found[1]),), found[3])
    if found := _JUAN.fullmatch(words):
        return Form(Style.COUNTED, "卷", (value_of(found[1]),), found[2])
    if (found := _LISTED.fullmatch(words)) and _CHINESE_TITLE.fullmatch(found[2]):
        return _listed(found[1], found[2], "篇")
    if found := _NAMED.fullmatch(words):
        return Form(Style.NAMED, "第", (value_of(found[2]),), found[1] + found[3])
    if found := _CHINESE_LISTED.fullmatch(words):
        return _listed(found[1], found[2], "、")
    return Form(Style.TITLE, "篇", (), words) if _CHINESE_TITLE.fullmatch(words) else None


def _listed(number: str, title: str, word: str) -> Form:
    parts = tuple(map(value_of, number.split(".")))
    return Form(Style.LISTED, word + "." * len(parts), parts, title)
