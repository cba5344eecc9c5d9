"""Each system's spellings of a syllable, and keys that ignore how they were printed."""

import re
import unicodedata
from functools import cache, lru_cache

from duiyi.core.model import Romanisation
from duiyi.resources import resource_rows

_TONE_MARKS = re.compile("[\u0300\u0301\u0304\u030c1-5]")
_NOT_A_LETTER = re.compile("[^a-z]")


@lru_cache(maxsize=4096)
def toneless(syllable: str) -> str:
    """Lower-case pinyin without tone marks or numbers, keeping ü."""
    bare = _TONE_MARKS.sub("", unicodedata.normalize("NFD", syllable.lower()))
    return unicodedata.normalize("NFC", bare).replace("v", "ü").replace("u:", "ü")


def loose(text: str) -> str:
    """Bare lower-case letters: Hsiang Yü and hsiang-yu are one key, as are Ch'i and Chi."""
    return _NOT_A_LETTER.sub("", unicodedata.normalize("NFKD", text.lower()))


@cache
def syllable_table(system: Romanisation) -> dict[str, list[str]]:
    """The spellings of each toneless pinyin syllable, the standard one first."""
    header, *rows = resource_rows("tables", "romanisation.tsv")
    column = header.index(system)
    return {row[0].split()[0]: row[column].split() for row in rows}


def spell(pinyin: str, system: Romanisation) -> str:
    """The standard spelling of a syllable, without its tone."""
    return _printed(pinyin, system)[0]


@cache
def spelling_keys(pinyin: str, system: Romanisation | None = None) -> frozenset[str]:
    """The loose keys of a syllable in one system, or in any."""
    systems = [system] if system else Romanisation
    return frozenset(key for one in systems for key in map(loose, _printed(pinyin, one)) if key)


@cache
def syllable_keys(system: Romanisation | None = None) -> frozenset[str]:
    """The loose keys of all syllables in one system, or in any."""
    syllables = syllable_table(Romanisation.PINYIN)
    return frozenset().union(*(spelling_keys(syllable, system) for syllable in syllables))


def _printed(pinyin: str, system: Romanisation) -> list[str]:
    """A syllable that the table lacks, such as the ng of 嗯, is the same in every system."""
    syllable = toneless(pinyin)
    return syllable_table(system).get(syllable) or [syllable]
