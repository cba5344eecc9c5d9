"""How characters are read: every reading for matching, and the likeliest for display."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache

from duiyi.core.cache import cached
from duiyi.core.dictionaries import cedict, cedict_sources
from duiyi.core.errors import InputError
from duiyi.core.languages import HAN_RUN, fold, is_han, to_traditional
from duiyi.core.model import Romanisation
from duiyi.core.romanisation import pinyin
from duiyi.core.romanisation.systems import spelling_keys, syllable_table, toneless
from duiyi.resources import resource_rows

_BASIC_PLANE_CHARACTERS = range(0x3400, 0xA000)
_LONGEST_SYLLABLE = len("zhuang1")
_LONGEST_READ = 120


class Readings:
    """pypinyin and CC-CEDICT, corrected by the shipped and the user's historical readings."""

    def __init__(self, extra: Iterable[tuple[str, str]] = ()) -> None:
        self._words = {
            fold(word): parse_reading(word, written)
            for word, written in (*shipped_readings(), *extra)
        }
        longest_first = sorted(self._words, key=len, reverse=True)
        self._listed = re.compile("|".join(longest_first))
        self._added: dict[str, list[str]] = {}
        for word, syllables in self._words.items():
            for character, syllable in zip(word, syllables, strict=True):
                self._added.setdefault(character, []).append(toneless(syllable))

    def of_character(self, character: str) -> tuple[str, ...]:
        """All toneless readings, the commonest first. Both scripts give the same ones."""
        folded = fold(character)
        return tuple(dict.fromkeys((*_known_readings(folded), *self._added.get(folded, ()))))

    def keys_of_character(self, character: str) -> frozenset[str]:
        """The loose keys of every reading, in every system."""
        return frozenset().union(*map(spelling_keys, self.of_character(character)))

    def of_text(self, text: str) -> list[str]:
        """A syllable with its tone mark for each character; empty where there is none."""
        folded = fold(text)
        syllables = [""] * len(text)
        for run in HAN_RUN.finditer(folded):
            syllables[run.start() : run.end()] = map(_with_full_tone, run[0], pinyin.of_run(run[0]))
        for word in self._listed.finditer(folded):
            syllables[word.start() : word.end()] = self._words[word[0]]
        return syllables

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


@cache
def shipped_readings() -> tuple[tuple[str, str], ...]:
    return tuple((word, written) for word, written in resource_rows("tables", "readings.tsv"))


@cache
def _with_full_tone(character: str, syllable: str) -> str:
    """The classical language has no neutral tone: 太子 is tài zǐ."""
    if syllable != toneless(syllable):
        return syllable
    readings = pinyin.of_character(character)
    return next((one for one in readings if one != syllable == toneless(one)), syllable)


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
