"""Pleco's flashcards, exported as text or as XML."""

import re
from collections.abc import Iterator

from duiyi.core.formats.reading import InputFile, Part
from duiyi.core.formats.reading.xml_input import children, descendants, parse_file
from duiyi.core.formats.word_lists import Word, glossary_of
from duiyi.core.languages import HAN_RUN

_BOTH_SCRIPTS = re.compile(r"([^\[\]]+?) ?\[([^\[\]]+)\]")
_NEW_LINE = "\ueab1"
# Other private characters switch bold, colour and links on and off.
_FORMATTING = re.compile("[\ue000-\uf8ff]")
_PARTS_OF_SPEECH = r"(?:(?:noun|verb|adjective|adverb|idiom|literary|archaic)\b\s*){1,4}"
_BETWEEN_SENSES = re.compile(r"[;；\n]")
_NUMBER = re.compile(rf"(?:^|\s)({_PARTS_OF_SPEECH})?(\d{{1,2}})\.?\s(?=\D)")
_PART_OF_SPEECH = re.compile(f"^{_PARTS_OF_SPEECH}")
_REMARK = re.compile(r"\([^()]*\)")


def read_text(file: InputFile) -> list[Part]:
    return glossary_of(_lines(file.text()))


def read_xml(file: InputFile) -> list[Part]:
    words = []
    for entry in descendants(parse_file(file), "entry"):
        headwords = {one.get("charset"): one.text for one in children(entry, "headword")}
        reading, definition = (
            "".join(one.text or "" for one in children(entry, name)) for name in ("pron", "defn")
        )
        if headword := headwords.get("tc") or next(filter(None, headwords.values()), None):
            words.append((headword, reading, _equivalents(definition)))
    return glossary_of(words)


def _lines(text: str) -> Iterator[Word]:
    for line in text.split("\n"):
        headword, reading, definition, *_ = *map(str.strip, line.split("\t", 2)), "", ""
        if both := _BOTH_SCRIPTS.fullmatch(headword):
            # A dash stands for a character that is the same in both scripts.
            simplified, traditional = both[1], both[2]
            pairs = zip(simplified.ljust(len(traditional)), traditional, strict=False)
            headword = "".join(same if one == "-" else one for same, one in pairs)
        if headword and not headword.startswith("//"):
            yield headword, reading, _equivalents(definition)


def _unnumbered(definition: str) -> str:
    """Sense numbers count up from 1. Any other is part of a sense: "a squad of 5 men"."""
    last = 0

    def parted(found: re.Match[str]) -> str:
        nonlocal last
        number = int(found[2])
        # Each part of speech counts afresh.
        opens = found[1] or found.start() == 0 or found[0][0] == "\n"
        if not (opens if number == 1 else 0 < last == number - 1):
            return found[0]
        last = number
        return "\n"

    return _NUMBER.sub(parted, definition)


def _equivalents(definition: str) -> list[str]:
    plain = _REMARK.sub("", _FORMATTING.sub("", definition.replace(_NEW_LINE, "\n")))
    senses = list(map(str.strip, _BETWEEN_SENSES.split(_unnumbered(plain))))
    if not HAN_RUN.match(plain):
        # An example in Chinese may follow a sense.
        senses = [HAN_RUN.split(one)[0] for one in senses]
    return list(filter(None, (_PART_OF_SPEECH.sub("", one).strip() for one in senses)))
