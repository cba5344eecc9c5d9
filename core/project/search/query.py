"""Search keys for texts, and the patterns that find a query in them."""

import re
import unicodedata
from functools import cache

import numpy as np
from numpy.typing import NDArray

from duiyi.core.languages import APOSTROPHES, HAN, fold
from duiyi.core.model import Romanisation
from duiyi.core.romanisation import Syllables, spell, spellings

_LETTER = "0-9a-z\u00df-\u024f\u0370-\u052f"
_ACCENTS = "[\u0300-\u036f]*"
_GAP = f"[^{_LETTER}{HAN}\0]"
_WORD = re.compile(r"[^\W_]+(?:'[^\W_]+)*\*?")
_ASPIRATION = re.compile("'(?<=[hskpt]')[aeiou]")
_PLANE = 0x10000


def search_key(text: str) -> str:
    """`text` without regard to script, case, accents or the shape of apostrophes. It is as long."""
    codes = np.frombuffer(text.encode("utf-32-le", "replace"), "<u4")
    return _key_codes().take(codes).tobytes().decode("utf-32-le")


def marks_aspiration(key: str) -> bool:
    """Whether a translator writes Ch'i with its apostrophe, so that Chi is another name."""
    return _ASPIRATION.search(key) is not None


def exact_pattern(query: str) -> re.Pattern[str]:
    return re.compile(re.escape(search_key(query)))


def unpunctuated_pattern(query: str) -> re.Pattern[str]:
    """Finds a quotation however it is punctuated."""
    characters = [re.escape(each) for each in search_key(query) if each.isalnum()]
    return re.compile(f"{_GAP}{{0,6}}".join(characters))


def words_pattern(query: str, *, respell: bool, marked: bool) -> re.Pattern[str] | None:
    """Finds whole words, the last also in the plural. A star stands for any ending.

    `respell` finds romanised words in both systems. `marked` is for a text that marks aspiration.
    """
    words = _WORD.findall(_with_plain_apostrophes(unicodedata.normalize("NFC", query)))
    if not words:
        return None
    parts = []
    for number, word in enumerate(words):
        forms = {_letters(search_key(word.rstrip("*")), marked)}
        if word.endswith("*"):
            forms = {f"{form}[{_LETTER}]*" for form in forms}
        elif respell:
            forms |= _respelt(word, marked)
        if not number:
            # With a letter in front of the look-behind, the engine skips to that letter quickly.
            forms = {f"{form[0]}(?<![{_LETTER}].)(?<![{_LETTER}]'.){form[1:]}" for form in forms}
        parts.append(f"(?:{'|'.join(sorted(forms, key=lambda form: (-len(form), form)))})")
    # A name may be run together (Tzu-lu, Zilu), but other words may not (in to, into).
    gap = f"{_GAP}{{{0 if respell and spellings(query) else 1},6}}"
    return re.compile(f"{gap.join(parts)}(?:e?s)?(?!'?[{_LETTER}](?<!'s))")


def _respelt(word: str, marked: bool) -> set[str]:
    found = spellings(word)
    likeliest = [one.syllables for one in found if one.exact == found[0].exact]
    fewest = [one for one in likeliest if len(one) == min(map(len, likeliest))]
    return {form for syllables in fewest for form in _both_systems(syllables, marked)}


def _both_systems(syllables: Syllables, marked: bool) -> set[str]:
    forms = set()
    for system in Romanisation:
        first, *rest = (
            sorted(_letters(search_key(spell(one, system)), marked) for one in choices)
            for choices in syllables
        )
        ending = "".join(f"[-‐‑' ]?(?:{'|'.join(choices)})" for choices in rest)
        forms |= {opening + ending for opening in first}
    return forms


def _letters(word: str, marked: bool) -> str:
    apostrophe = "'" if marked else "'?"
    return "".join(
        apostrophe if letter == "'" else letter + _ACCENTS * (letter in "aeiou") for letter in word
    )


def _with_plain_apostrophes(text: str) -> str:
    return re.sub(f"[{APOSTROPHES}]", "'", text)


@cache
def _key_codes() -> NDArray[np.uint32]:
    """The key of every code point. An array is many times quicker than `str.translate`."""
    table, letters = np.arange(17 * _PLANE, dtype="<u4"), _plain_letters()
    # Letters and Han characters all lie in the first four planes.
    for plane in table.reshape(-1, _PLANE)[:4]:
        keys = fold(plane.tobytes().decode("utf-32-le", "surrogatepass")).translate(letters)
        plane[:] = np.frombuffer(keys.encode("utf-32-le", "replace"), "<u4")
    return table


def _plain_letters() -> dict[int, str]:
    codes = (*range(0x41, 0x250), *range(0x370, 0x530), *range(0x1E00, 0x1F00))
    letters = (chr(code) for code in (*codes, *range(0xFF10, 0xFF5B)) if chr(code).isalnum())
    table = {ord(each): unicodedata.normalize("NFKD", each)[0].lower()[0] for each in letters}
    return table | dict.fromkeys(map(ord, APOSTROPHES), "'")
