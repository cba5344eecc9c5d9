"""How characters are read: every reading for matching, and the likeliest for display."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache

from duiyi.core.cache import cached
from duiyi.core.dictionaries import cedict, cedict_sources
from duiyi.core.errors import InputError
from duiyi.core.languages import fold, is_han, to_traditional
from duiyi.core.model import Kind, Romanisation
from duiyi.core.romanisation import pinyin
from duiyi.core.romanisation.choosing import Choice, choose
from duiyi.core.romanisation.systems import spelling_keys, syllable_table, toneless
from duiyi.core.romanisation.traditional import Word, WordList, traditional_words

_BASIC_PLANE_CHARACTERS = range(0x3400, 0xA000)
_LONGEST_SYLLABLE = len("zhuang1")
_LONGEST_READ = 120


class Readings:
    """pypinyin and CC-CEDICT, corrected by the shipped and the user's historical readings."""

    def __init__(self, extra: Iterable[tuple[str, str]] = ()) -> None:
        own = [Word(word, tuple(parse_reading(word, written))) for word, written in extra]
        self._own = WordList(reversed(own))

    def of_character(self, character: str) -> tuple[str, ...]:
        """All toneless readings, the commonest first. Both scripts give the same ones."""
        folded = fold(character)
        added = map(toneless, self.listed_for(folded))
        return tuple(dict.fromkeys((*_known_readings(folded), *added)))

    def listed_for(self, character: str) -> list[str]:
        """The syllables that it has in the shipped words and the user's."""
        return [*traditional_words().syllables_of(character), *self._own.syllables_of(character)]

    def keys_of_character(self, character: str) -> frozenset[str]:
        """The loose keys of every reading, in every system."""
        return frozenset().union(*map(spelling_keys, self.of_character(character)))

    def choices(self, term: str, kind: Kind) -> list[Choice]:
        """What each character of a term may be read as."""
        return choose(term, kind, self._own)

    def of_text(self, text: str) -> list[str]:
        """A syllable with its tone mark for each character; empty where there is none."""
        return [one.likeliest for one in choose(text, None, self._own)]

    def of_term(self, term: str) -> str:
        return " ".join(filter(None, self.of_text(term)))


def parse_reading(word: str, written: str) -> list[str]:
    """One syllable with a tone mark for each character, from marked or numbered pinyin."""
    syllables = written.lower().replace("u:", "ü").split()
    if not is_han(word):
        raise InputError(f"“{word}” cannot have a reading: it must be Chinese characters only.")
    if len(syllables) != len(word) or not all(
        re.fullmatch("[a-zü]+", toneless(syllable)) for syllable in syllables
    ):
        raise InputError(
            f"“{written}” cannot be the reading of {word}: "
            "give one pinyin syllable for each character, with spaces between them."
        )
    return list(map(pinyin.with_tone_mark, syllables))


def split_reading(word: str, written: str) -> list[str]:
    """As `parse_reading`, but syllables may be run together: Xiàngyǔ. Empty if it cannot be."""
    if not is_han(word) or len(word) > _LONGEST_READ:
        return []
    text = unicodedata.normalize("NFC", written.lower().replace("u:", "ü"))
    known = syllable_table(Romanisation.PINYIN)

    @cache
    def split(rest: str, count: int) -> tuple[str, ...] | None:
        rest = rest.lstrip(" -'’·")
        if not rest or not count:
            return None if rest or count else ()
        for end in range(min(len(rest), _LONGEST_SYLLABLE), 0, -1):
            # Without an apostrophe, a consonant between vowels opens the later syllable.
            if rest[end - 1].isalpha() and toneless(rest[end : end + 1]) in ("a", "e", "o"):
                continue
            fits = toneless(rest[:end]) in known and not re.search(r"\d.", rest[:end])
            if fits and (later := split(rest[end:], count - 1)) is not None:
                return (rest[:end], *later)
        return None

    return list(map(pinyin.with_tone_mark, split(text, len(word)) or ()))


def shipped_readings() -> list[tuple[str, str]]:
    return [(word.text, " ".join(word.syllables)) for word in traditional_words().words]


@cache
def _known_readings(folded: str) -> list[str]:
    known = _common_readings().get(folded)
    return (_gather_readings(folded) if known is None else known).split()


@cache
def _common_readings() -> dict[str, str]:
    """Kept on disk, since loading their sources takes longer than most alignments."""

    def build() -> dict[str, str]:
        characters = fold("".join(map(chr, _BASIC_PLANE_CHARACTERS)))
        return {each: _gather_readings(each) for each in dict.fromkeys(characters)}

    return cached("readings", [*pinyin.sources(), *cedict_sources()], build)


def _gather_readings(folded: str) -> str:
    """From pypinyin and the dictionary, for every character that folds to this one."""
    if not is_han(folded):
        return ""
    entries = cedict().lookup(folded)
    forms = (folded, to_traditional(folded)[:1], *(entry.traditional for entry in entries))
    found = [reading for form in forms for reading in pinyin.of_character(form)]
    found += [entry.reading[0] for entry in entries if len(entry.reading) == 1]
    return " ".join(dict.fromkeys(map(toneless, found)))
