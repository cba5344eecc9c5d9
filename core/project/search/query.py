"""Search keys for texts, and the patterns that find a query in them."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import CODE_POINTS, Array, code_points, text_of
from duiyi.core.languages import (
    APOSTROPHES,
    HAN,
    SELECTOR,
    Profile,
    WordClass,
    fold,
    with_plain_apostrophes,
)
from duiyi.core.romanisation import Orthography, Syllables, spellings

_LETTER = "0-9a-z\u00df-\u024f\u0370-\u052f"
_ACCENTS = "[\u0300-\u036f]*"
_GAP = f"[^{_LETTER}{HAN}\0]"
_ASPIRATION = re.compile("'(?<=[hskpt]')[aeiou]")
_PLANE = 0x10000
# The longest run that a star stands for, which matters in a text without punctuation.
_LONGEST_RUN = 30
# A question mark also finds itself, so that a pasted question is found.
_ANY_CHARACTER = r"[\w?？]"


class Respelling(NamedTuple):
    """How the query spells names, and how the text does."""

    query: Orthography
    text: Orthography


def search_key(text: str) -> str:
    """`text` without regard to script, case, accents or the shape of apostrophes. It is as long."""
    return text_of(_key_codes().take(code_points(text)))


def marks_aspiration(key: str) -> bool:
    """Whether a translator writes Ch'i with its apostrophe, so that Chi is another name."""
    return _ASPIRATION.search(key) is not None


def exact_pattern(query: str) -> re.Pattern[str]:
    characters = map(re.escape, search_key(SELECTOR.sub("", query) or query))
    return re.compile("".join(f"{each}{SELECTOR.pattern}?" for each in characters))


def unpunctuated_pattern(query: str) -> re.Pattern[str]:
    """Finds a quotation however it is punctuated."""
    characters = [re.escape(each) for each in search_key(query) if each.isalnum()]
    return re.compile(f"{_GAP}{{0,6}}".join(characters))


def wildcard_source(query: str) -> str:
    """The expression for a phrase with ? for one character and * for a run of them."""
    key = search_key(SELECTOR.sub("", query))
    if any(each.isalpha() and each.isascii() for each in key) and not re.search(f"[{HAN}]", key):
        letter = f"[{_LETTER}]{_ACCENTS}"
        signs = {"?": f"(?:{letter}|\\?)", "*": f"[{_LETTER}\u0300-\u036f]*"}
        words = [
            f"(?:{letter})+"
            if word == "*"
            else "".join(signs.get(each) or _letters(each, marked=True) for each in word)
            for word in re.findall(r"[\w'?*]+", re.sub(r"\*+", "*", key))
        ]
        return rf"(?<![{_LETTER}]){f'{_GAP}{{1,6}}'.join(words)}(?![{_LETTER}])"
    signs = {"?": _ANY_CHARACTER, "*": rf"\w{{0,{_LONGEST_RUN}}}?"}
    parts = re.findall(r"[\w?]|\*+|[^\w?*]+", key.strip("*"))
    return "".join(
        signs.get(part[0]) or (part if part.isalnum() else f"{_GAP}{{0,6}}") for part in parts
    )


def words_pattern(
    query: str, language: Profile, *, respell: Respelling | None, marked: bool
) -> re.Pattern[str]:
    """Finds whole words, in either number. A star stands for any ending.

    `respell` finds names in the text's spelling. `marked` is for a text that marks aspiration.
    """
    plain = with_plain_apostrophes(unicodedata.normalize("NFC", query))
    # A run of letters from another alphabet, as in a quotation of Greek, is a word too.
    words = re.findall(rf"(?:{language.word.pattern}|[^\W_]+)\*?", plain)
    if not words:
        return exact_pattern(query)
    # After an apostrophe the word goes on, unless one such as the l of l'empire came before.
    joined = "[hkpt]'.)(?<!ts'." if language.words(WordClass.ELIDED) else f"[{_LETTER}]'."
    parts = []
    for number, word in enumerate(words):
        forms = _forms(word, language, respell=respell, marked=marked)
        if not number:
            # With a letter in front of the look-behind, the engine skips to that letter quickly.
            forms = {f"{form[0]}(?<![{_LETTER}].)(?<!{joined}){form[1:]}" for form in forms}
        parts.append(f"(?:{'|'.join(sorted(forms, key=lambda form: (-len(form), form)))})")
    # A name may be run together (Tzu-lu, Zilu), but other words may not (in to, into).
    gap = f"{_GAP}{{{0 if respell and spellings(query, respell.query) else 1},6}}"
    return re.compile(f"{gap.join(parts)}(?!'?[{_LETTER}](?<!'s))")


def _forms(word: str, language: Profile, *, respell: Respelling | None, marked: bool) -> set[str]:
    key = search_key(word.rstrip("*"))
    if word.endswith("*"):
        return {f"{_letters(key, marked)}[{_LETTER}]*"}
    numbers = language.number_forms(key) | set(map(search_key, language.number_forms(word.lower())))
    forms = {_letters(one, marked) for one in numbers}
    if respell:
        # As Xiongnu has Xiongnus, so Hsiung-nu has Hsiung-nus.
        endings = "|".join(sorted(one.removeprefix(key) for one in numbers if one.startswith(key)))
        forms |= {f"{form}(?:{endings})" for form in _respelt(word, respell, marked)}
    return forms


def _respelt(word: str, respell: Respelling, marked: bool) -> set[str]:
    found = spellings(word, respell.query)
    likeliest = [one.syllables for one in found if one.exact == found[0].exact]
    fewest = [one for one in likeliest if len(one) == min(map(len, likeliest))]
    return {form for syllables in fewest for form in _written(syllables, respell.text, marked)}


def _written(syllables: Syllables, orthography: Orthography, marked: bool) -> set[str]:
    forms = set()
    for system in orthography.each_system():
        every = [
            sorted({search_key(text) for sound in choices for text in system.printed(sound)})
            for choices in syllables
        ]
        first, *rest = ([_letters(text, marked) for text in each] for each in every)
        inflected = (pair for text in every[-1] for pair in system.inflected(text))
        (rest[-1] if rest else first).extend(
            f"{_letters(stem, marked)}(?:{endings})" for stem, endings in inflected
        )
        ending = "".join(f"[-‐‑' ]?(?:{'|'.join(choices)})" for choices in rest)
        forms |= {opening + ending for opening in first}
    return forms


def _letters(word: str, marked: bool) -> str:
    apostrophe = "'" if marked else "'?"
    return "".join(
        apostrophe if letter == "'" else re.escape(letter) + _ACCENTS * (letter in "aeiou")
        for letter in word
    )


@cache
def _key_codes() -> Array:
    """The key of every code point. An array is many times quicker than `str.translate`."""
    table, letters = np.arange(CODE_POINTS, dtype="<u4"), _plain_letters()
    # Letters and Han characters all lie in the first four planes.
    for plane in table.reshape(-1, _PLANE)[:4]:
        plane[:] = code_points(fold(text_of(plane)).translate(letters))
    return table


def _plain_letters() -> dict[int, str]:
    codes = (*range(0x41, 0x250), *range(0x370, 0x530), *range(0x1E00, 0x1F00))
    letters = (chr(code) for code in (*codes, *range(0xFF10, 0xFF5B)) if chr(code).isalnum())
    table = {ord(each): unicodedata.normalize("NFKD", each)[0].lower()[0] for each in letters}
    return table | dict.fromkeys(map(ord, APOSTROPHES), "'")
