"""Front and back matter: what a book prints before and after its text."""

import re
from enum import Enum, auto
from itertools import pairwise

from duiyi.core.importing.chapters.forms import PAGE, Line, line_of
from duiyi.core.languages import fold


class Matter(Enum):
    CONTENTS = auto()
    FRONT = auto()
    """An editor's or translator's words, which may also stand after the text."""
    BACK = auto()
    NOTES = auto()
    """These stay with the text, to be tied to their marks."""
    AUTHORS = auto()
    """An old preface or postface, which is a chapter."""


_MAKER = r"(?:translator|editor|transcriber|publisher|digiti[sz]er)"
_HEADINGS = {
    Matter.CONTENTS: r"(?:table of )?contents|table des matières|sommaire|inhalt(?:sverzeichnis)?"
    r"|[ií]ndice|содержание|оглавление|.{0,6}目[录次]|总目",
    Matter.FRONT: rf"(?:(?:general|{_MAKER}['’]?s['’]?) )?"
    r"(?:preface|foreword|introduction|introductory note|prolegomena)(?: to (?:the|this) .{1,40})?"
    rf"|{_MAKER}['’]?s['’]? notes?|an? note (?:from|on|for|to) .{{1,60}}|dedication|abbreviations"
    r"|acknowledge?ments?|(?:préface|avertissement|note) du traducteur|préface|avant-propos"
    r"|vorwort(?: des übersetzers)?|vorrede|einleitung|einführung"
    r"|prefazione|introduzione|prefacio|introducción|предисловие|введение|от переводчика"
    r"|まえがき|はじめに"
    r"|前言|导[言读论]|凡例|(?:出版|点校|整理|编辑|再版)(?:说明|前言|后记)|[译编]者(?:序|前言|的话)",
    Matter.BACK: r"(?:general )?index(?: (?:of|des) .{1,30})?"
    r"|(?:select(?:ed)? )?bibliograph(?:y|ie)"
    r"|references|works cited|further reading|glossary|appendi(?:x|ces)(?: \w{1,4}\b.{0,50})?"
    r"|credits|colophon|licen[cs]e|copyright|about the (?:author|translator)|errata|afterword"
    r"|(?:namen|sach)?register|literatur(?:verzeichnis)?|anhang|nachwort|the end|finis"
    r"|bibliograf[ií]a|указател[ьи](?: .{1,30})?|библиография|приложени[ея]|послесловие|あとがき"
    r"|.{0,4}索引|参考(?:文献|书目|资料)|版权(?:信息|页|声明)|译?后记|全[书文]完",
    Matter.NOTES: r"(?:foot|end)?notes|anmerkungen|erläuterungen|notas|примечания|комментари[ий]"
    r"|[注註][释解]?|校勘记",
    Matter.AUTHORS: r"author['’]s (?:preface|postface)|[自原后]?[序叙]|跋",
}
_HEADING = re.compile(
    r"\W*(?:" + "|".join(f"(?P<{kind.name}>{words})" for kind, words in _HEADINGS.items()) + r")\W*"
)
_CREDIT = re.compile(
    r"(?:<\w+[^<>]*>)*\W{0,2}(?:(?:source|credits?|licen[cs]e|translator|(?:english )?translation"
    r"|chinese text|quelle|(?:资料|数据)?来源|出处|底本|译者|录入)\s?[:：]\s?\S"
    r"|(?:translated|transcribed|digiti[sz]ed|scanned|proofread|typed) (?:by|from) "
    r"|traduit (?:du chinois )?par |übersetzt von |copyright\b|©|all rights reserved)"
)
_ADDRESS = re.compile(r"https?://|\bwww\.", re.ASCII)
_NOTE_LABEL = re.compile(r"\W?\d|[*†]")
_IMPRINT = re.compile(
    r"\b(?:translat(?:ed|ion)|published|copyright|isbn|e-?(?:text|book)|press|traduit|übersetzt"
    r"|verlag)\b|©|出版社|书局"
)
_LONGEST_HEADING = 80
_LONGEST_ADDRESS_LINE = 200


def matter_of(line: Line) -> Matter | None:
    """What a line heads, if it is such a heading."""
    words = line.words
    if not words or len(words) > _LONGEST_HEADING or words[0].islower() or words[-1] in "。，,":
        return None
    if words[-1] == "." and not (words.isupper() or line.level):
        return None
    key = fold(words).lower()
    found = _HEADING.fullmatch(key if key.isascii() or len(key) > 5 else key.replace(" ", ""))
    return Matter[found.lastgroup or ""] if found else None


def is_credit(line: Line) -> bool:
    if line.width < _LONGEST_ADDRESS_LINE and _ADDRESS.search(line.words):
        return not _NOTE_LABEL.match(line.words)
    return len(line.words) < PAGE / 2 and _CREDIT.match(fold(line.words).lower()) is not None


def is_title_page(lines: list[Line]) -> bool:
    """Whether what stands before the first heading says only what the book is."""
    if sum(line.width for line in lines) > PAGE:
        return False
    if not any(line.is_sentence for line in lines):
        return True
    return has_imprint(lines)


def has_imprint(lines: list[Line]) -> bool:
    return any(_IMPRINT.search(fold(line.words).lower()) for line in lines)


def is_all_credits(text: str) -> bool:
    """Whether a text gives an address, and little but where something came from."""
    lines = list(map(line_of, text.split("\n"))) if _ADDRESS.search(text) else []
    return 2 * sum(x.width for x in lines if is_credit(x)) > sum(x.width for x in lines)


def sections(lines: list[Line]) -> list[tuple[Matter | None, list[Line]]]:
    """The lines, cut at each heading of matter. The contents end where sentences start."""
    starts: list[tuple[int, Matter | None]] = [(0, None)]
    level = 0
    for at, line in enumerate(lines):
        if kind := matter_of(line):
            starts.append((at, kind))
            level = line.level
        elif starts[-1][1] and 0 < line.level <= level:
            starts.append((at, None))
        elif starts[-1][1] is Matter.CONTENTS and _is_prose(lines, at):
            starts.append((_paragraph_start(lines, at, starts[-1][0] + 1), None))
    starts.append((len(lines), None))
    return [(kind, lines[start:end]) for (start, kind), (end, _) in pairwise(starts) if start < end]


def _is_prose(lines: list[Line], at: int) -> bool:
    return lines[at].is_sentence and not lines[at].words[-1].isdecimal()


def _paragraph_start(lines: list[Line], at: int, least: int) -> int:
    """A wrapped paragraph shows itself only at its last line."""
    while at > least and (above := lines[at - 1]).words and not above.form:
        if above.words[-1].isdecimal():
            break
        at -= 1
    return at
