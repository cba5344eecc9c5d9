"""What the words in a table's header mean, and the labels of an edition's passages."""

import re
from enum import Enum, auto
from typing import NamedTuple

from duiyi.core.formats.reading import unmarked
from duiyi.core.languages import fold


class Role(Enum):
    SOURCE = auto()
    CHINESE = auto()
    TERM = auto()
    TRANSLATION = auto()
    EQUIVALENT = auto()
    READING = auto()
    CHAPTER = auto()
    BOOK = auto()
    OTHER = auto()


_WORDS = {
    Role.SOURCE: "source sourcetext src original originaltext classical classicalchinese "
    "literarychinese wenyan lzh 原文 文言 文言文 古文 古汉语 源文",
    Role.CHINESE: "chinese zh zhcn zhtw zhhans zhhant hanzi traditional simplified 中文 汉语 汉字",
    Role.TERM: "term terms word words headword lemma entry keyword keywords sourceterm chineseterm "
    "术语 词 词语 词条 词汇 词目 词表 术语表 关键词",
    Role.TRANSLATION: "translation translations target targettext tgt english en enus engb modern "
    "modernchinese vernacular japanese ja 译文 翻译 英文 英语 英译 英译文 白话 白话文 现代文 "
    "现代汉语 今译 语译 日文 日语",
    Role.EQUIVALENT: "equivalent equivalents rendering renderings gloss glosses answer answers "
    "targetterm englishterm 对应词 译名 译词 对译",
    Role.READING: "reading readings pinyin pronunciation romanisation romanization wadegiles "
    "拼音 读音 注音",
    Role.CHAPTER: "chapter chaptertitle chapterno title document juan "
    "章 篇 卷 章节 篇名 篇章 标题 卷次",
    Role.BOOK: "book work 书 书名",
    Role.OTHER: "id no number index row line page ref reference date note notes comment comments "
    "remark remarks footnote footnotes score confidence confirmed status kind type category count "
    "counts frequency translator translators sense definition partofspeech pos preferred language "
    "citation citations example examples 序号 编号 页码 页 备注 注 注释 类别 类型 词性 译者 出处",
}
_ROLES = {word: role for role, words in _WORDS.items() for word in words.split()}


def role_of(label: str) -> Role | None:
    return _ROLES.get(bare_label(label))


def bare_label(label: str) -> str:
    """A header's words as one key. Empty for a cell that is too long to be a header."""
    label = unmarked(label)
    if len(label) > 40:
        return ""
    bare = re.sub(r"[(（].*|[\W_]+", "", label.casefold())
    return bare if bare.isascii() else fold(bare)


_PASSAGES = {
    Role.SOURCE: "原文|古文|文言文|文言|正文",
    Role.TRANSLATION: "白话译文|译文|翻译|白话文|白话|现代文|今译|语译",
    Role.OTHER: "注释|注解|解读|评析|赏析|题解",
}
_KINDS = {word: role for role, words in _PASSAGES.items() for word in words.split("|")}
_KIND = "|".join(_KINDS)
_PASSAGE = re.compile(
    rf"(?:[【〔\[《〈](?P<title>[^【〔\[《〈】〕\]》〉]{{1,30}})[】〕\]》〉][ ·]*"
    rf"|(?P<bare>[\w·]{{2,20}}?)[ ·：:—-]*(?=\W?(?:{_KIND})\W{{0,2}}$))??"
    rf"(?:[【〔\[（(]({_KIND})[】〕\]）)][：:]?|({_KIND})(?:[：:]|$))"
)


class PassageLabel(NamedTuple):
    """`title` is the chapter's, if that stands before the label. The passage starts at `end`."""

    role: Role
    title: str
    end: int

    @property
    def opens_chapter(self) -> bool:
        return self.role is Role.SOURCE and bool(self.title)


def passage_label(line: str) -> PassageLabel | None:
    """The 【原文】 or 译文： with which a line without marks starts."""
    if not (found := _PASSAGE.match(fold(line[:60]))):
        return None
    title = line[slice(*found.span("title" if found["title"] else "bare"))]
    return PassageLabel(_KINDS[found[3] or found[4]], title, found.end())
