"""What a translation's words are like in themselves: their shape, company and frequency."""

from collections.abc import Callable
from itertools import chain

import numpy as np

from duiyi.core.align.words.lexicon import titles, verb_shares
from duiyi.core.align.words.modern import PARTICLES, word_joints
from duiyi.core.arrays import Array, number, total
from duiyi.core.extract.occurrences import code_points
from duiyi.core.languages.english import stem, stop_words
from duiyi.core.model import Language
from duiyi.core.progress import Progress
from duiyi.core.tokens.tokenising import MARKS, PAUSE, STOP, Tokens, english_word

_ARTICLES = ("the", "a", "an")
_DETERMINERS = (*_ARTICLES, "his", "her", "their", "its", "my", "your", "our")
_OBJECTS = ("him", "them", "it", "me", "us")
_BEFORE_VERBS = (
    "i", "he", "she", "we", "they", "who", "will", "would", "not", "had", "then", "be", "was",
)  # fmt: skip
_LEVELS = 255
_CACHED = 4096


class WordTraits:
    """Arrays with a value for each token.

    A rendering starts and ends where `may_bound` holds, and has no `barrier` after its start.
    """

    TRAITS = (
        "capital", "function", "article", "of", "and", "mark", "joined", "parted", "title",
        "rarity", "noun", "verb", "transitive", "final", "inflected", "bound", "in_word",
        "infinitive",
    )  # fmt: skip

    def __init__(self, tokens: Tokens, language: Language, progress: Progress) -> None:
        def forms(test: Callable[[str], bool]) -> Array:
            return np.fromiter(map(test, tokens.forms), np.bool_, len(tokens.forms))[tokens.form]

        stops = stop_words()
        self.mark = tokens.are(PAUSE, STOP)
        joined, parted = _gaps(tokens)
        progress(0.1)
        opens = np.roll(tokens.are(STOP), 1) | parted
        upper = forms(lambda form: form[0].isupper() and form != "I")
        listed = forms(lambda form: form.lower() in stops)
        # In Wade-Giles, I is a syllable as well as a pronoun: Wang I.
        upper |= forms("I".__eq__) & np.roll(upper & ~listed, 1) & ~parted
        # A speech may start after a comma, with no quotation mark.
        opens |= listed & np.roll(self.mark, 1)
        # At the start of a sentence a capital says nothing, so the word's other uses decide.
        usual = _rate(tokens, upper & ~opens, ~opens, np.where(listed, 0, 0.6), 0.5)
        self.capital = np.where(opens, usual * upper, upper).astype(np.float32)
        in_name = upper & ~opens | joined & np.roll(upper, 1) | upper & np.roll(joined, -1)
        possessive = forms(lambda form: form == "s")
        progress(0.3)
        if language is Language.ENGLISH:
            function = listed & ~in_name | possessive
            of, both = tokens.are("of") | possessive, tokens.are("and", "or")
        else:
            latin = forms(str.isascii) & ~self.mark
            joined = word_joints(tokens) | latin & np.roll(latin, 1) & _touching(tokens)
            function = tokens.are(*PARTICLES) & ~joined & ~np.roll(joined, -1)
            of, both = tokens.are("的") & function, tokens.are(*"和与及") & function
        article = forms(lambda form: form.lower() in _ARTICLES) & function
        self.may_bound = ~self.mark & ~(article | of | both if language is Language.ENGLISH else of)
        self.may_be_name = np.select(
            (self.mark | possessive, function, upper | in_name), (0, 0.3 * upper, 1), 0.3
        ).astype(np.float32)
        self.content = ~function & ~self.mark
        self.barrier = parted | np.roll(forms(lambda form: form in MARKS and form != ","), 1)
        self.frequency = np.bincount(tokens.word)
        determiner = forms(lambda form: form.lower() in _DETERMINERS)
        progress(0.6)
        columns = (
            self.capital,
            function,
            article,
            of,
            both,
            self.mark,
            joined,
            parted,
            tokens.are(*chain.from_iterable(titles().values())),
            (1 / np.sqrt(self.frequency))[tokens.word],
            _form_rate(tokens, np.roll(determiner, 1), 0.2),
            _form_rate(tokens, np.roll(forms(lambda form: form.lower() in _BEFORE_VERBS), 1), 0.1),
            _form_rate(tokens, np.roll(determiner | forms(_OBJECTS.__contains__), -1), 0.1),
            _form_rate(tokens, np.roll(self.mark | of, -1), 0.2),
            forms(lambda form: _inflected(form)),
            _bond(tokens, self.frequency),
            joined & (language is not Language.ENGLISH),
            np.array([verb_shares().get(word, 0) for word in tokens.words])[tokens.word] * ~upper,
        )
        self._table = np.stack([(each * _LEVELS).astype(np.uint8) for each in columns], axis=1)

    def fill(self, rows: Array, tokens: Array) -> None:
        """Write the `TRAITS` of `tokens` into `rows`."""
        levels = self._table.take(tokens, axis=0)
        for first in range(0, len(tokens), _CACHED):
            part = slice(first, first + _CACHED)
            np.multiply(levels[part].T.copy(), np.float32(1 / _LEVELS), out=rows[:, part])


def _bond(tokens: Tokens, frequency: Array) -> Array:
    """How much of the rarer word's use each token and the one before it owe to each other."""
    previous = np.roll(tokens.word, 1)
    pair, _ = number(previous.astype(np.int64) * len(frequency) + tokens.word)
    rarer = np.minimum(frequency[previous], frequency[tokens.word])
    return np.asarray((np.bincount(pair)[pair] - 1) / rarer)


def _inflected(form: str) -> bool:
    """Whether it looks like a past tense, a participle or an adverb."""
    regular = form.endswith(("ed", "ing", "ly")) and len(form) > 4
    return regular or english_word(form) not in (stem(form), form.lower(), "man")


def _touching(tokens: Tokens) -> Array:
    return np.asarray(tokens.start == np.roll(tokens.end, 1))


def _form_rate(tokens: Tokens, hit: Array, usual: float) -> Array:
    """How often each token's very form is `hit`, drawn towards the `usual` rate if it is rare."""
    hits = np.bincount(tokens.form[hit], minlength=len(tokens.forms))
    return ((hits + usual) / (np.bincount(tokens.form) + 1)).astype(np.float32)[tokens.form]


def _gaps(tokens: Tokens) -> tuple[Array, Array]:
    """Whether a hyphen comes before each token, and whether a quote, bracket or dash does."""
    codes = code_points(tokens.text)
    after = np.concatenate(([0], tokens.end[:-1]))
    size, first, last = tokens.start - after, codes[after], codes[tokens.start - 1]
    joined = (size == 1) & np.isin(first, code_points("-‐‑"))
    blank, apostrophe = code_points(" \t\r\n\u00a0\u3000"), code_points("'’")
    plural = codes[after - 1] == ord("s")
    harmless = np.isin(first, apostrophe) & (plural | (size == 1)) | (first == ord("."))
    plain = (np.isin(first, blank) | harmless) & (
        (size == 1) | np.isin(last, blank) & ((size == 2) | np.isin(codes[tokens.start - 2], blank))
    )
    return joined, (size > 0) & ~joined & ~plain


def _rate(tokens: Tokens, hit: Array, among: Array, usual: Array | float, weight: float) -> Array:
    """How often each token's word is `hit`, drawn towards the `usual` rate if it is rare."""
    hits, tries = (total(tokens.word, flags, len(tokens.words)) for flags in (hit, among))
    return np.asarray((hits[tokens.word] + weight * usual) / (tries[tokens.word] + weight))
