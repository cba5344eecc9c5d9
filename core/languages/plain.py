"""Any language with spaces, described by tables alone. French and German build on it."""

import re
import unicodedata
from functools import cache, cached_property

from duiyi.core.languages.defaults import Profile, WordClass
from duiyi.core.languages.script import APOSTROPHES, HAN, KANA
from duiyi.core.model import Language
from duiyi.resources import resource_rows

# Python's \w leaves out accents written apart, and the vowel signs of Hebrew, Arabic and India.
_SIGNS = "\u0300-\u036f\u0591-\u05bd\u064b-\u065f\u0900-\u0963\u0970-\u0dff\u200c\u200d"
_LETTER = rf"(?:[^\W_{HAN}{KANA}¹²³⁰-⁹{APOSTROPHES}]|[{_SIGNS}])"
_LAST_WORD = re.compile(rf"(?<![\w{APOSTROPHES}-])\w+$")
# I, Y and У are not among these, as each is a Chinese name.
_INITIAL = re.compile("[A-DF-HJ-NP-TV-XZА-ДЖЗК-ТФ-Щ]")
_SHORTEST_BASE = 3
_VOWEL = re.compile("[aeiouyà-æè-ïò-öø-ýāąēęěīōőūůűаеёиоуыэюяієїαεηιουωάέήίόύώ]")


class Plain(Profile):
    """Its word classes are its rows of `plain-words.tsv`, and it may have none."""

    def __init__(self, language: Language, name: str, stemmer: str | None, cased: bool) -> None:
        super().__init__()
        self.language, self.name, self.stemmer, self.cased = language, name, stemmer, cased
        whole = f"{_LETTER}+(?:[{APOSTROPHES}]{_LETTER}+)*"
        self.word = self.key_word = re.compile(f"(?:{'|'.join([*self._joined_words(), whole])})")

    def is_abbreviation(self, text: str, start: int, stop: int, following: str) -> bool:
        last = _LAST_WORD.search(text, start, stop)
        listed = self.words(WordClass.ABBREVIATION)
        return last is not None and (last[0] in listed or bool(_INITIAL.fullmatch(last[0])))

    def for_key(self, text: str) -> str:
        """Accents stay, as they make another word in Vietnamese. A mark of stress goes."""
        return unicodedata.normalize("NFKC", text).replace("\u0301", "")

    def singular(self, word: str) -> str:
        """Without the longest of its endings that leaves a syllable."""
        if word not in self.function_words:
            for ending, instead in self._endings:
                base = word.removesuffix(ending) + instead
                if word.endswith(ending) and len(base) >= _SHORTEST_BASE and _VOWEL.search(base):
                    return base
        return word

    def number_forms(self, word: str) -> set[str]:
        base = self.singular(word)
        guesses = {base.removesuffix(instead) + ending for ending, instead in self._endings}
        return {guess for guess in (word, base, *guesses) if self.singular(guess) == base}

    def lemma(self, word: str) -> str:
        return self.stem(word) if self.stemmer else self.singular(word)

    def stem(self, word: str) -> str:  # type: ignore[override]
        """The listed endings stand in for a stemmer where there is none."""
        return super().stem(word) if self.stemmer else self.singular(super().stem(word))

    def _joined_words(self) -> list[str]:
        """Patterns for the words that no space parts from the next."""
        elided = "|".join(sorted(self.words(WordClass.ELIDED)))
        return [f"(?i:{elided})(?=[{APOSTROPHES}])"] if elided else []

    def _class_rows(self) -> list[list[str]]:
        return super()._class_rows() or plain_words().get(self.language, [])

    @cached_property
    def _endings(self) -> list[tuple[str, str]]:
        listed = (each.partition(">") for each in self.words(WordClass.ENDING))
        return sorted(((ending, base) for ending, _, base in listed), key=lambda e: -len(e[0]))


@cache
def plain_words() -> dict[str, list[list[str]]]:
    """By language, the rows that its own `word-classes.tsv` would have."""
    found: dict[str, list[list[str]]] = {}
    for code, *row in resource_rows("languages", "plain-words.tsv", separator=None):
        found.setdefault(code, []).append(row)
    return found
