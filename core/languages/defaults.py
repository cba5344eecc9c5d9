"""The questions that a language's profile answers, with the answers for one written in letters."""

import re
import threading
import unicodedata
from enum import StrEnum
from functools import cache, cached_property, lru_cache
from importlib import import_module
from typing import ClassVar

from duiyi.core.languages.script import (
    APOSTROPHES,
    LATIN,
    fold,
    simplified_key,
    with_plain_apostrophes,
)
from duiyi.core.model import Language
from duiyi.resources import resource_path, resource_rows

_FOOTNOTE_MARK = r"\[\w{1,3}\]|[¹²³⁰⁴-⁹]+|(?<!\d\.)\d{1,3}"
# German closes with « and “, and French sets a space before ».
_CLOSER = r"""[ \u00a0\u202f\u2009]?[”’»›](?!\w)|["')\]_*“‘«‹]"""
_STOP = re.compile(
    rf"""[.!?…।؟۔։—](?:(?<!—)|(?=["'”’«»]))[.!?…]*(?: \.)*(?:{_CLOSER})*"""
    rf"""(?:{_FOOTNOTE_MARK})?\s+(?=["'“‘«‹»›„‚”¿¡(\[_*\s—–-]{{0,12}}(\w))"""
)
# A short aside in brackets, such as the source of a quotation, belongs to what stands before it.
_REFERENCE = re.compile(r"(?<!\n)[(\[][^()\[\]\n]{1,40}(?:\.[)\]]|[)\]]\.)(?!\S)")
_NUMBER_LABEL = re.compile(r"(?:^|\n)[ \t]*(?:\d{1,3}|[IVXLC]{1,6})(?:\.\d{1,3})*$")
_LONGEST_ABBREVIATION = 12
_LETTERS = re.compile(f"[0-9{LATIN}]+")
# The diaeresis of ü makes another syllable, unlike a tone mark or the breve of Ssŭ.
_IDLE_ACCENT = re.compile("(?!(?<=u)\u0308)[\u0300-\u036f]")
_WORDS_REMEMBERED = 1 << 17


class WordClass(StrEnum):
    """The rows of a language's `word-classes.tsv`. A language may leave out any of them."""

    FUNCTION = "function"
    """Words of grammar, which render no term alone."""
    ARTICLE = "article"
    DETERMINER = "determiner"
    """Articles and possessives: a noun follows."""
    GENITIVE = "genitive"
    """With other marks of case: no rendering begins or ends with one."""
    CONJUNCTION = "conjunction"
    BEFORE_VERB = "before-verb"
    """Subject pronouns, auxiliaries and negatives: a verb follows."""
    PLACEHOLDER = "placeholder"
    """Words of a dictionary's gloss that carry none of its meaning."""
    PERSON = "person"
    """Titles that stand beside a person's name."""
    PLACE = "place"
    """Kinds of place that stand beside a place's name."""
    OFFICE = "office"
    """Words for ranks and offices."""
    CLASSICAL = "classical"
    """Words by which a dictionary shows that a sense is old."""
    GRAMMAR = "grammar"
    """Words by which a dictionary explains a function word."""
    ELIDED = "elided"
    """Words that an apostrophe joins to the next: the l of l'empire."""
    ABBREVIATION = "abbreviation"
    """Words whose full stop ends no sentence, with their capitals."""
    ENDING = "ending"
    """Endings of number and case. `aux>al` turns the one into the other."""


class Profile:
    """A language overrides what differs from these defaults. Any thread may ask."""

    language: Language
    name: str
    """What a translation is called when nothing else names it."""
    spaced: ClassVar[bool] = True
    """Whether spaces part its words. Without them a token is a character."""
    cased: bool = True
    """Whether it has capitals, and gives one to a name."""
    han: ClassVar[bool] = False
    """Whether it is written in Chinese characters, and so keeps names that others romanise."""
    possessive: ClassVar[bool] = True
    """Whether 's is an ending."""
    stemmer: str | None = None
    """The name of its Snowball stemmer."""
    word: re.Pattern[str] = re.compile(
        rf"(?:\d+(?:,\d\d\d)+|{_LETTERS.pattern}(?:[{APOSTROPHES}](?![sS]\b){_LETTERS.pattern})*)"
    )
    """Ch'i and 10,000 stay whole. A hyphen or a possessive ends a word, leaving `s` as another."""
    key_word: re.Pattern[str] = re.compile(r"[^\W_]+(?:'[^\W_]+)*|[+#]+")
    """A word as the key counts it."""
    unbroken: ClassVar[re.Pattern[str] | None] = None
    """Without spaces: characters that the script itself shows to be within one word."""
    mark: ClassVar[re.Pattern[str]] = re.compile("[,;:?!.]")
    """Punctuation that is a token."""
    pause: ClassVar[re.Pattern[str]] = re.compile(r"""((?:[,;:]["'”’“«»)\]]*\s|—|--+)\s*)""")
    """The first group ends a clause."""
    line_widths: ClassVar[range] = range(30, 136)
    """The widths, in characters, at which books and editors wrap it."""

    def __init__(self) -> None:
        self._per_thread = threading.local()

    def sentence_ends(self, text: str) -> list[int]:
        """The offsets after each closing mark and its white space."""
        return [stop.end() for stop in _STOP.finditer(text) if self._ends_sentence(stop)]

    def is_abbreviation(self, text: str, start: int, stop: int, following: str) -> bool:
        """Whether the full stop after `text[start:stop]` ends only a word. `following` is next."""
        return False

    @cache  # noqa: B019 (a profile lives as long as the program)
    def words(self, *classes: WordClass) -> frozenset[str]:
        """The words of these classes, folded and in lower case."""
        return frozenset().union(*(self._classes.get(each, ()) for each in classes))

    @cached_property
    def function_words(self) -> frozenset[str]:
        return self.words(WordClass.FUNCTION)

    @cached_property
    def common_words(self) -> frozenset[str]:
        """All the words that its tables list. Detection counts them."""
        kinds = WordClass.FUNCTION, WordClass.PERSON, WordClass.PLACE, WordClass.OFFICE
        return self.words(*kinds).union(*self.rows("word-forms.txt"), *self.rows("plurals.txt"))

    def looks_like_name(self, word: str) -> bool:
        """Whether it would be taken for a name if it stood inside a sentence."""
        return word[0].isupper()

    def looks_like_noun(self, word: str) -> bool:
        """Whether its form shows a content word to be a noun."""
        return False

    def looks_like_verb(self, word: str) -> bool:
        """Whether its form shows a content word to be a verb, or an adverb that goes with one."""
        return False

    @lru_cache(maxsize=_WORDS_REMEMBERED)  # noqa: B019
    def stem(self, word: str) -> str:
        """What a word's inflections share, irregular ones too: said, says and saying."""
        plain = self.base_form(with_plain_apostrophes(fold(word).lower()))
        if self.stemmer is None:
            return plain
        # A Snowball stemmer keeps state, so each thread needs its own.
        if not hasattr(self._per_thread, "stemmer"):
            # `snowballstemmer.stemmer` would take any PyStemmer, which may stem otherwise.
            module = import_module(f"snowballstemmer.{self.stemmer}_stemmer")
            self._per_thread.stemmer = getattr(module, f"{self.stemmer.title()}Stemmer")()
        return str(self._per_thread.stemmer.stemWord(plain))

    def base_form(self, word: str) -> str:
        """The dictionary form of an irregular lower-case word, or else the word."""
        return self._base_forms.get(word, word)

    def content_stems(self, phrase: str) -> list[str]:
        """The stems of a phrase without its function words, unless it has no others."""
        words = self.word.findall(phrase)
        content = [word for word in words if word.lower() not in self.function_words]
        return list(map(self.stem, content or words))

    def lemma(self, word: str) -> str:
        """What a lower-case word shares with its inflections, and not with words made from it."""
        return self.stem(word)

    def inflection_key(self, text: str) -> str:
        """What the inflections of an equivalent share: "put to death" and "putting to death"."""
        words = self.word.findall(text.lower()) if self.spaced else []
        if len(words) > 1 and self.starts_with_article(text):
            del words[0]
        return " ".join(map(self.lemma, words)) or self.key(text)

    def singular(self, word: str) -> str:
        """The singular of a lower-case word. Keys, counts and search all go by this one rule."""
        return word

    def number_forms(self, word: str) -> set[str]:
        """The lower-case words that have the same `singular` as this one."""
        return {word}

    @lru_cache(maxsize=_WORDS_REMEMBERED)  # noqa: B019
    def key(self, text: str) -> str:
        """What spellings of one equivalent share: "the Heirs" and "heir", 漢 and 汉.

        Case, accents, separators, a leading article, possessives and plural endings go. The
        apostrophe and ü stay, because Ch'i and Chi, and Lü and Lu, are different names. Projects
        store this key, so changing it needs a migration.
        """
        plain = self.for_key(with_plain_apostrophes(simplified_key(text)).casefold())
        words = self.key_word.findall(plain)
        if len(words) > 1 and self.starts_with_article(text):
            del words[0]
        return "".join(map(self.singular, words)) or text.strip()

    def for_key(self, text: str) -> str:
        """Lower-case text without the accents and signs that make no other word."""
        bare = _IDLE_ACCENT.sub("", unicodedata.normalize("NFKD", text))
        return unicodedata.normalize("NFC", re.sub(r"'s\b", "", bare) if self.possessive else bare)

    def starts_with_article(self, text: str) -> bool:
        first = self.key_word.search(text.casefold())
        return first is not None and first[0] in self.words(WordClass.ARTICLE)

    def phrase_pattern(self, phrase: str) -> re.Pattern[str]:
        """Finds a phrase in folded text, blind to case, hyphens, apostrophes' shape and number."""
        words = self.word.findall(with_plain_apostrophes(phrase).lower())
        if not self.spaced or not words or re.search(r"\w", self.word.sub("", phrase)):
            return re.compile(re.escape(fold(phrase)))
        forms = (self.number_forms(word) | self.number_forms(self.for_key(word)) for word in words)
        choices = ("|".join(sorted(each)) for each in forms)
        joined = r"\W+".join(f"(?:{each})" for each in choices).replace("'", f"[{APOSTROPHES}]")
        return re.compile(rf"\b{joined}\b", re.IGNORECASE)

    def rows(self, table: str, separator: str | None = None) -> list[list[str]]:
        """A table in the language's folder of resources. It need not be there."""
        parts = "languages", self.language.value, table
        return resource_rows(*parts, separator=separator) if resource_path(*parts).exists() else []

    @cached_property
    def _classes(self) -> dict[WordClass, list[str]]:
        return {WordClass(name): words for name, *words in self._class_rows()}

    def _class_rows(self) -> list[list[str]]:
        return self.rows("word-classes.tsv")

    @cached_property
    def _base_forms(self) -> dict[str, str]:
        return {form: base for base, *forms in self.rows("word-forms.txt") for form in forms}

    def _ends_sentence(self, stop: re.Match[str]) -> bool:
        following = stop[1]
        if following.islower() or _REFERENCE.match(stop.string, stop.end()):
            return False
        if stop[0].rstrip() != ".":
            return True
        text, at = stop.string, stop.start()
        near = max(0, at - _LONGEST_ABBREVIATION)
        abbreviated = self.is_abbreviation(text, near, at, following)
        return not (abbreviated or _NUMBER_LABEL.search(text, near, at))
