"""Each system's spellings of a syllable, and keys that ignore how they were printed.

The older systems keep apart two initials that have since become one: 金 is Kin and 晉 is Tsin. So
a *sound* is a toneless pinyin syllable, which may also say which it had: `jin`, or `jin/dental`.
"""

import re
import unicodedata
from functools import cache, lru_cache

from duiyi.core.languages import HYPHENS, fold, with_plain_apostrophes
from duiyi.core.model import USUAL_SYSTEMS, Romanisation
from duiyi.resources import resource_rows

TABLED_SYSTEMS = tuple(system for system in Romanisation if system is not Romanisation.OWN)
CYRILLIC = "\u0400-\u045f"

_OLD_INITIALS = ("velar", "dental")
_MERGED_INITIALS = ("j", "q", "x")
_TONE_MARKS = re.compile("[\u0300\u0301\u0304\u030c1-5]")
_NOT_A_LETTER = re.compile(f"[^a-z{CYRILLIC}]")
# Tones, and the breve and circumflex of Ssŭ and Chêng. The diaeresis tells syllables apart.
_DISPENSABLE = re.compile("[\u0300-\u0307\u0309-\u036f]|(?<=[a-z\u0308])[1-5]")
# The last two stand in for the black-letter z of the Sacred Books.
_PLAINER = str.maketrans(dict.fromkeys(f"{HYPHENS}–", " ") | dict.fromkeys("ʒȝ", "z"))


@lru_cache(maxsize=4096)
def toneless(syllable: str) -> str:
    """Lower-case pinyin without tone marks or numbers, keeping ü."""
    bare = _TONE_MARKS.sub("", unicodedata.normalize("NFD", syllable.lower()))
    return unicodedata.normalize("NFC", bare).replace("v", "ü").replace("u:", "ü")


def loose(text: str) -> str:
    """Bare lower-case letters: Hsiang Yü and hsiang-yu are one key, as are Ch'i and Chi."""
    return _NOT_A_LETTER.sub("", _decomposed(text))


def as_printed(text: str) -> str:
    """In the form of the table, which keeps the apostrophe and the diaeresis."""
    plain = _decomposed(with_plain_apostrophes(text))
    return unicodedata.normalize("NFC", _DISPENSABLE.sub("", plain)).strip(" '")


def sound_of(syllable: str, character: str) -> str:
    """A toneless reading of the character, with its old initial if that is known."""
    initial = syllable.startswith(_MERGED_INITIALS) and _old_initials().get(fold(character))
    return f"{syllable}/{initial}" if initial else syllable


def sounds_like(syllable: str, character: str) -> set[str]:
    """Every sound that may stand for this reading of the character."""
    sound = sound_of(syllable, character)
    return {syllable, *(_either_initial(syllable) if sound == syllable else [sound])}


def syllable_of(sound: str) -> str:
    return sound.partition("/")[0]


@cache
def syllable_table(system: Romanisation) -> dict[str, list[str]]:
    """The spellings of each toneless pinyin syllable, the standard one first."""
    return {sound: found for sound, found in sound_table(system).items() if "/" not in sound}


@cache
def sound_table(system: Romanisation) -> dict[str, list[str]]:
    """As `syllable_table`, and the sounds with an old initial where the system tells them apart."""
    header, *rows = _rows()
    table, column = {}, header.index(system)
    for row in rows:
        syllable, sides = row[0].split()[0], [side.split() for side in row[column].split("/")]
        table[syllable] = list(dict.fromkeys(one for side in sides for one in side))
        if len(sides) > 1:
            table.update(zip(_either_initial(syllable), sides, strict=True))
    return table


def spell(pinyin: str, system: Romanisation) -> str:
    """The standard spelling of a syllable, without its tone."""
    return printed(toneless(pinyin), system)[0]


def printed(sound: str, system: Romanisation) -> list[str]:
    """A syllable that the table lacks, such as the ng of 嗯, is the same in every system."""
    table, syllable = sound_table(system), syllable_of(sound)
    return table.get(sound) or table.get(syllable) or [syllable]


@cache
def sound_keys(sound: str, systems: tuple[Romanisation, ...]) -> frozenset[str]:
    return frozenset(key for one in systems for key in map(loose, printed(sound, one)) if key)


@cache
def spelling_keys(pinyin: str, system: Romanisation | None = None) -> frozenset[str]:
    """The loose keys of a syllable in one system, or in the usual ones."""
    return sound_keys(toneless(pinyin), (system,) if system else USUAL_SYSTEMS)


@cache
def syllable_keys(system: Romanisation | None = None) -> frozenset[str]:
    """The loose keys of all syllables in one system, or in the usual ones."""
    syllables = syllable_table(Romanisation.PINYIN)
    return frozenset().union(*(spelling_keys(syllable, system) for syllable in syllables))


def _decomposed(text: str) -> str:
    """A ç is the s that it is read as."""
    letters = unicodedata.normalize("NFKD", text).casefold()
    return letters.replace("c\u0327", "s").translate(_PLAINER)


def _either_initial(syllable: str) -> list[str]:
    merged = syllable.startswith(_MERGED_INITIALS)
    return [f"{syllable}/{initial}" for initial in _OLD_INITIALS if merged]


@cache
def _rows() -> list[list[str]]:
    return resource_rows("tables", "romanisation.tsv")


@cache
def _old_initials() -> dict[str, str]:
    rows = resource_rows("tables", "old-initials.tsv")
    return {character: initial for initial, characters in rows for character in characters}
