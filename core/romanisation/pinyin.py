"""pypinyin's tables, read from our cache: importing that library stalls the window."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from duiyi.core.cache import cached
from duiyi.core.romanisation.systems import toneless


def of_character(character: str) -> list[str]:
    """Its readings with tone marks, the commonest first."""
    return _table().get(character, "").split()


def read_alike(character: str, other: str) -> bool:
    """Whether two characters that fold alike are forms of one, unlike 乾 and 干, or 發 and 髮."""
    own = of_character(character)
    return not own or own[0] in of_character(other)


def with_tone_mark(syllable: str) -> str:
    """Numbered pinyin with a mark in place of the number. Anything else comes back as it is."""
    if not syllable[-1:].isdigit():
        return syllable
    bare = toneless(syllable)
    return _tone_marks().get(bare + syllable[-1], bare)


@cache
def _table() -> dict[str, str]:
    return cached("pinyin", sources(), _build_table)


@cache
def _tone_marks() -> dict[str, str]:
    return cached("tones", sources(), _build_tone_marks)


def sources() -> list[Path]:
    """The files on which a cache of anything derived from these tables depends."""
    library = find_spec("pypinyin")
    assert library is not None
    return [Path(__file__).parent, Path(library.origin or "")]


def _build_table() -> dict[str, str]:
    from pypinyin.pinyin_dict import pinyin_dict

    return {chr(code): readings.replace(",", " ") for code, readings in pinyin_dict.items()}


def _build_tone_marks() -> dict[str, str]:
    from pypinyin.contrib.tone_convert import to_tone
    from pypinyin.pinyin_dict import pinyin_dict

    bare = set(map(toneless, set(",".join(pinyin_dict.values()).split(","))))
    return {syllable + tone: to_tone(syllable + tone) for syllable in bare for tone in "1234"}
