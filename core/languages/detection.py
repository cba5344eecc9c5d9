"""Telling a text's language: by its script, and then by its commonest words."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from duiyi.core.languages.registry import (
    UNNAMED_LANGUAGE,
    listed_languages,
    profile,
)
from duiyi.core.languages.script import APOSTROPHES, HAN, HYPHENS, KANA, count_han, count_kana
from duiyi.core.model import Language

_OPENING = 20_000
_LETTERS = rf"[^\W\d_{HAN}{KANA}ー々]+"
_WORD = re.compile(_LETTERS)
# A word that is no syllable of Tseu-lou or Ts'in, with the mark before it if it opens a sentence.
_FREE_WORD = re.compile(
    rf"(^|[.!?:\n«»„“\"])?[^\w\n]*?(?<![{HYPHENS}\w])(?<![hkpt][{APOSTROPHES}])"
    rf"({_LETTERS})(?![{HYPHENS}\w])"
)
# None of these is fitted. Running text has 30 to 60 common words in a hundred.
_ENOUGH_WORDS, _LEAST_SHARE = 20, 0.15
_SURE_WORDS, _SURE_LEAD = 3, 1.15


class Detection(NamedTuple):
    language: Language
    sure: bool
    """False if the text is too short to tell, or is in a language whose words are not listed."""


def detect(text: str) -> Detection:
    """Judged on the opening, by the greater part, so that quotations do not tip it."""
    opening = unicodedata.normalize("NFC", text[:_OPENING])
    rivals = _written_alike(opening)
    if len(rivals) == 1:
        return Detection(rivals[0], rivals[0] is not UNNAMED_LANGUAGE)
    words = _plain_words(opening)
    hits = {language: _hits(words, language) for language in rivals}
    # The earlier in the table wins a tie.
    best, second = sorted(rivals, key=lambda language: -hits[language].total())[:2]
    found, total = hits[best], words.total()
    if total >= _ENOUGH_WORDS and found.total() < _LEAST_SHARE * total and "." in opening:
        return Detection(UNNAMED_LANGUAGE, False)
    usual = hits[rivals[0]]
    if best is not rivals[0] and (len(found) < 3 if usual else len(found) < 2 and total < 3):
        return Detection(rivals[0], False)
    leads = found.total() >= _SURE_LEAD * hits[second].total()
    return Detection(best, leads and len(found) >= _SURE_WORDS)


def detect_language(text: str) -> Language:
    return detect(text).language


def script_language(text: str) -> Language:
    """The usual language of the text's script. It is all that a word or two can show."""
    return _written_alike(text[:_OPENING])[0]


def likeliest_language(phrase: str, languages: Sequence[Language]) -> Language:
    """Of these, or else the usual one of its script. The earlier wins a tie."""
    usual, words = script_language(phrase), Counter(_WORD.findall(phrase.lower()))
    if count_kana(phrase) and profile(usual).han:
        return Language.JAPANESE
    alike = [each for each in languages if same_script(each, usual)] or [usual]
    return max(alike, key=lambda language: _hits(words, language).total())


def same_script(one: Language, other: Language) -> bool:
    """A language that is not listed may be in any alphabet."""
    rows = [listed_languages().get(each) for each in (one, other) if each is not UNNAMED_LANGUAGE]
    return len({row.script for row in rows if row}) < 2 and profile(one).han == profile(other).han


def _written_alike(text: str) -> list[Language]:
    """The languages in the script of most of the words. A Chinese character counts as a word."""
    if text.isascii():
        return _of_script("LATIN")
    initials = Counter(word[0] for word in _WORD.findall(text))
    scripts = Counter({"LATIN": 0})
    for letter, count in initials.items():
        scripts[unicodedata.name(letter, "").removeprefix("FULLWIDTH ").partition(" ")[0]] += count
    script, words = scripts.most_common(1)[0]
    han, kana = count_han(text), count_kana(text)
    # Older Korean writes most of its nouns in characters.
    if words * (4 if script == "HANGUL" else 1) >= han + kana:
        return _of_script(script)
    # Even kundoku has more kana than this, and Chinese that quotes Japanese has fewer.
    return [Language.JAPANESE if kana > han / 10 else Language.CHINESE]


@cache
def _of_script(script: str) -> list[Language]:
    """Where several share a script, only those with listed words can be told apart."""
    found = [language for language, row in listed_languages().items() if row.script == script]
    known = [language for language in found if profile(language).function_words]
    return known or found[:1] or [UNNAMED_LANGUAGE]


def _plain_words(text: str) -> Counter[str]:
    """Without those whose capital may make them a name, as De, Li and Ye would mislead."""
    found = _FREE_WORD.finditer(text.lower() if text.isupper() else text)
    return Counter(
        each[2].lower()
        for each in found
        if not each[2][0].isupper() or (each[1] is not None and len(each[2]) > 2)
    )


def _hits(words: Counter[str], language: Language) -> Counter[str]:
    """The words that are common in the language, or have a letter that few others use."""
    row = listed_languages().get(language)
    common, letters = profile(language).common_words, set(row.letters if row else "")
    return Counter(
        {word: n for word, n in words.items() if word in common or not letters.isdisjoint(word)}
    )
