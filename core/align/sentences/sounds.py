"""The romanised syllables that each character may be spelt as, in pinyin or Wade-Giles."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from duiyi.core.cache import cached
from duiyi.core.dictionaries import cedict
from duiyi.core.languages import script
from duiyi.core.model import Knowledge
from duiyi.core.romanisation import pinyin, readings, systems
from duiyi.resources import resource_path

_BASIC_PLANE_CHARACTERS = range(0x3400, 0xA000)


def sounds_of(characters: Iterable[str], knowledge: Knowledge) -> list[tuple[str, str]]:
    """Each folded character with the loose key of each of its readings."""
    table, wanted = _common_sounds(), list(characters)
    corrected = {character for word, _ in knowledge.readings for character in script.fold(word)}
    others = [each for each in wanted if each not in table or each in corrected]
    if others:
        table = table | _look_up(others, readings.Readings(knowledge.readings))
    return [(character, sound) for character in wanted for sound in table[character].split()]


@cache
def _common_sounds() -> dict[str, str]:
    """Kept on disk, since loading the readings takes longer than most alignments."""

    def build() -> dict[str, str]:
        folded = script.fold("".join(map(chr, _BASIC_PLANE_CHARACTERS)))
        return _look_up(set(folded), readings.Readings())

    code = [__file__, readings.__file__, systems.__file__, script.__file__]
    sources = [*map(Path, code), *pinyin.sources()]
    data = [resource_path("tables", "readings.tsv"), cedict.dictionary_file()]
    return cached("sounds", sources + data, build)


def _look_up(characters: Iterable[str], known: readings.Readings) -> dict[str, str]:
    return {each: " ".join(sorted(known.keys_of_character(each))) for each in characters}
