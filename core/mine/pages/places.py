"""Fuzzy keyword search: every term's places, in one pass over the pages."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from duiyi.core.languages import APOSTROPHES, HYPHENS, LATIN, Profile, fold, profile
from duiyi.core.mine.collecting.page import CJK, EDGE, Page, parts
from duiyi.core.model import Language
from duiyi.core.progress import Progress

ALPHANUMERIC = f"0-9{LATIN}"
"""The inside of a regular-expression class."""
CJK_CHARACTER = re.compile(f"[{CJK}]")

# Not a profile's word: in a term, apostrophes count no more than spaces, and C++ is not C.
_WORD = re.compile(f"[{ALPHANUMERIC}]+(?:\\+\\+|#)?")
_JOINERS = f"{HYPHENS} –_./&{APOSTROPHES}{EDGE}"
_PHRASE = re.compile(f"{_WORD.pattern}(?:[{_JOINERS}]{{1,3}}{_WORD.pattern})*")
# A shorter run of letters is an initial, or a part of some other word.
_SHORTEST_WORD = 3


class Place(NamedTuple):
    """`inflected` marks a plural of the term, or the singular of a plural."""

    page: int
    start: int
    end: int
    inflected: bool = False


def find_places(
    pages: Sequence[Page], terms: Sequence[str], language: Language, progress: Progress
) -> dict[str, list[Place]]:
    """`language` is that of the terms."""
    rules = profile(language)
    if rules.spaced:
        return _find_words(pages, terms, rules, progress)
    return _find_characters(pages, terms, progress)


def has_cjk(text: str) -> bool:
    return CJK_CHARACTER.search(text) is not None


def _find_words(
    pages: Sequence[Page], terms: Sequence[str], rules: Profile, progress: Progress
) -> dict[str, list[Place]]:
    """Only letters and digits are compared: Mont Blanc is also MONT-BLANC and MontBlanc."""
    wanted: dict[str, list[tuple[str, bool]]] = defaultdict(list)
    for term in terms:
        for key, inflected in _keys(term, rules):
            wanted[key].append((term, inflected))
    prefixes = {key[:end] for key in wanted for end in range(1, len(key) + 1)}
    places: dict[str, list[Place]] = {term: [] for term in terms}
    for number, page in enumerate(pages):
        for count, phrase in enumerate(_PHRASE.finditer(page.text)):
            if not count % 2000:
                progress((number + phrase.start() / len(page.text)) / len(pages))
            words = list(_WORD.finditer(page.text, *phrase.span()))
            for first, word in enumerate(words):
                key, last = _letters(word[0]), first
                while key in prefixes:
                    for term, inflected in wanted.get(key, ()):
                        if last == first or _may_join(words[first : last + 1], term):
                            places[term].append(
                                Place(number, word.start(), words[last].end(), inflected)
                            )
                    last += 1
                    if last == len(words):
                        break
                    key += _letters(words[last][0])
    return places


def _find_characters(
    pages: Sequence[Page], terms: Sequence[str], progress: Progress
) -> dict[str, list[Place]]:
    """In either script."""
    wanted: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for term in terms:
        if key := fold(term.strip()):
            wanted[key[0]].append((key, term))
    places: dict[str, list[Place]] = {term: [] for term in terms}
    if not wanted:
        return places
    initials = re.compile(f"[{re.escape(''.join(wanted))}]")
    for number, page in enumerate(pages):
        progress(number / len(pages))
        text = "".join(map(fold, parts(page.text)))
        for initial in initials.finditer(text):
            start = initial.start()
            for key, term in wanted[initial[0]]:
                if text.startswith(key, start):
                    places[term].append(Place(number, start, start + len(key)))
    return places


@lru_cache(maxsize=1 << 16)
def _letters(word: str) -> str:
    if word.isascii():
        return word.lower()
    letters = unicodedata.normalize("NFKD", word.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _keys(term: str, rules: Profile) -> Iterator[tuple[str, bool]]:
    """The term's letters, and those of its other number, each with whether it is `inflected`."""
    if words := _WORD.findall(unicodedata.normalize("NFKC", term)):
        head, last = "".join(map(_letters, words[:-1])), _letters(words[-1])
        yield head + last, False
        if len(head + last) >= _SHORTEST_WORD:
            for form in rules.number_forms(last) - {last}:
                # An abbreviation's last capital is no plural ending: HTTPS is not HTTP.
                if len(form) > len(last) or not words[-1].isupper():
                    yield head + form, True


def _may_join(words: list[re.Match[str]], term: str) -> bool:
    """Words join within a sentence, and "a gent" is not "agent"."""
    text = words[0].string[words[0].start() : words[-1].end()]
    if ". " in text and "." not in term:
        return False
    return not (
        term.isalnum() and " " in text and min(len(word[0]) for word in words) < _SHORTEST_WORD
    )
