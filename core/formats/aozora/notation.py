"""A line of Aozora's notation as plain words: ruby and ［＃…］ go, and gaiji become characters."""

import re
from collections.abc import Callable
from contextlib import suppress

from duiyi.core.formats.reading import InputFile
from duiyi.core.formats.reading.asides import MISSING_CHARACTER, commentary_marks

NOTE_NUMBER = r"[（(〔【［\[]?(?:[注註※＊*] ?)?([〇一二三四五六七八九十百\d]{1,4})[）)〕】］\]]?"

_RUBY = re.compile("《[^《》]*》|｜(?=[^｜《]{1,200}《)")
_GAIJI = re.compile("※［＃([^［］]*)］")
_JIS_CODE = re.compile(r"(?<![\d-])([12])-(\d{1,2})-(\d{1,2})(?![\d-])", re.ASCII)
_UNICODE = re.compile(r"U\+((?![Dd][89A-Fa-f]..\b)[0-9A-Fa-f]{4,5})\b")
# Kana printed as one sign, with the page and line where they stand.
_LIGATURE = re.compile(r"(こと|コト|より|ヨリ|トキ|トモ|シテ)(?:、[\d上中下-]+)?")
_ANNOTATION = re.compile("［＃[^［］]*］")
_HEADING = re.compile("［＃(?:ここから|「[^［］]*」は)?([大中小])見出し］")
_SMALL = "(?:行[右左]小書き|上付き小文字)"
_REFERENCE = re.compile(
    rf"(?P<before>{NOTE_NUMBER})［＃「(?P=before)」は{_SMALL}］"
    rf"|［＃{_SMALL}］(?P<within>{NOTE_NUMBER})［＃{_SMALL}終わり］"
)
_DOUBLE_LINES = re.compile("(（)?［＃割り注］((?:(?!［＃割り注］).)*?)［＃割り注終わり］(?(1)）)")


def heading_level(line: str) -> int:
    return "大中小".index(found[1]) + 1 if (found := _HEADING.search(line)) else 0


def characters(line: str) -> str:
    """Without ruby, and with each gaiji as the character that its code names."""
    return _GAIJI.sub(_gaiji, _RUBY.sub("", line))


def with_notes(line: str, file: InputFile, cite: Callable[[str, str], str]) -> str:
    """`cite` is given each small number, bare and as printed, and says what stands for it."""

    def reference(found: re.Match[str]) -> str:
        return cite(found[2] or found[4], found["before"] or found["within"])

    def double_lines(found: re.Match[str]) -> str:
        words = re.sub(r"^（([^（）]*)）$", r"\1", plain(found[2]).strip())
        return commentary_marks(file, words)

    return plain(_DOUBLE_LINES.sub(double_lines, _REFERENCE.sub(reference, line)))


def plain(line: str) -> str:
    """Kunten, emphasis and layout go. One annotation may quote another."""
    return _ANNOTATION.sub("", _ANNOTATION.sub("", line))


def _gaiji(found: re.Match[str]) -> str:
    # The description of the shape, in quotation marks, may itself name other characters.
    codes = found[1].rpartition("」")[2]
    if unicode := _UNICODE.search(codes):
        return chr(int(unicode[1], 16))
    if code := _JIS_CODE.search(codes):
        plane, row, cell = map(int, code.groups())
        with suppress(ValueError):
            return (b"\x8f" * (plane - 1) + bytes((0xA0 + row, 0xA0 + cell))).decode("euc_jis_2004")
    ligature = _LIGATURE.fullmatch(found[1])
    return ligature[1] if ligature else MISSING_CHARACTER
