"""What the words in a table's header mean."""

import re
from enum import Enum, auto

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
    if len(label) > 40:
        return None
    bare = re.sub(r"[(（].*|[\W_]+", "", label.casefold())
    return _ROLES.get(bare if bare.isascii() else fold(bare))
