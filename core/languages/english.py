"""English: its abbreviations, contractions and plurals."""

import re
from functools import cached_property

from duiyi.core.languages.defaults import Profile
from duiyi.core.model import Language

_ABBREVIATION = re.compile(
    r"(?<![\w'’-])(?:Mrs?|Ms|Dr|Prof|St|Mt|Messrs|Gen|Capt|Col|Lt|Rev|[Vv]ols?|[Cc]h(?:ap)?|pp?|"
    r"[Cc]f|viz|vs|ca?|fl|[bdr]|e\.g|i\.e|[A-HJ-Z])$"
)
_ERA = re.compile(r"(?:B\. ?C|A\. ?D|C\. ?E)$")
_CONTRACTION = re.compile(r"'(?:ll|re|ve|d|m|s)$")
_NAME_LIKE_AN_ARTICLE = re.compile(r"An?\W+[A-Z]")
# An inflection, with the letters that change before one: carry, carried; stop, stopped.
_INFLECTION = re.compile(r"(?:(?<=(.))\1)?(?:ied|ying|ed|ing|e|y)?$")
# The table of word forms has these for alignment, but they are words of their own.
_DERIVED = ("dead", "death")
# A plural ending and its singular. Other words in -men are listed, as Hongmen is no plural.
_ENDINGS = (
    ("smen", "sman"),
    ("women", "woman"),
    ("ies", "y"),
    ("sses", "ss"),
    ("shes", "sh"),
    ("ches", "ch"),
    ("xes", "x"),
)


class English(Profile):
    language = Language.ENGLISH
    name = "English"
    stemmer = "english"
    # Mr., Mrs., Dr. and Mt. stand inside names.
    mark = re.compile(r"[,;:?!]|\.(?<!Mrs\.)(?<![DM][rt]\.)")

    def is_abbreviation(self, text: str, start: int, stop: int, following: str) -> bool:
        if _ERA.search(text, start, stop):
            return following.isdigit()
        if following.isdigit() and text.endswith(("No", "no"), start, stop):
            return True
        return _ABBREVIATION.search(text, start, stop) is not None

    def base_form(self, word: str) -> str:
        if word.endswith("n't"):
            return "not"
        return super().base_form(_CONTRACTION.sub("", word))

    def lemma(self, word: str) -> str:
        if self.singular(word) in _DERIVED:
            return self.singular(word)
        # The stemmer also takes off what makes another word: command and commander.
        stem, bare = self.stem(word), _INFLECTION.sub("", self.singular(self.base_form(word)))
        return stem + bare[len(stem) :]

    def singular(self, word: str) -> str:
        if word in self._singulars:
            return self._singulars[word]
        if word in self.function_words:
            return word
        for plural, singular in _ENDINGS:
            # Four letters are too few: ties is no plural of ty.
            if len(word) > 4 and word.endswith(plural):
                return word.removesuffix(plural) + singular
        return word[:-1] if len(word) > 3 and word[-1] == "s" and word[-2] != "s" else word

    def number_forms(self, word: str) -> set[str]:
        singular = self.singular(word)
        guesses = {word, singular, f"{singular}s", self._plurals.get(singular, word)}
        guesses |= {singular.removesuffix(ending) + plural for plural, ending in _ENDINGS}
        return {guess for guess in guesses if self.singular(guess) == singular}

    def starts_with_article(self, text: str) -> bool:
        # "An Qi" is a name, while "an heir" has an article.
        return super().starts_with_article(text) and not _NAME_LIKE_AN_ARTICLE.match(text)

    @cached_property
    def _plurals(self) -> dict[str, str]:
        return {row[0]: row[1] for row in self.rows("plurals.txt")}

    @cached_property
    def _singulars(self) -> dict[str, str]:
        return {plural: singular for singular, plural in self._plurals.items()}
