"""What a translation's words are like in themselves: their shape, company and frequency."""

from collections.abc import Iterable

import numpy as np

from duiyi.core.extract.occurrences import code_points
from duiyi.core.extract.ragged import Array, run_starts, total
from duiyi.core.extract.ranked_lexicon import titles
from duiyi.core.extract.ranked_tokens import MARKS, PAUSE, STOP, Tokens
from duiyi.core.text.english import equivalent_key, stop_words

LONGEST = 8
"""The most tokens in a rendering."""

_ARTICLES = ("the", "a", "an")
_DETERMINERS = (*_ARTICLES, "his", "her", "their", "its", "my", "your", "our")
_BASE = 0x9E3779B97F4A7C15
_INVERSE = pow(_BASE, -1, 1 << 64)


class WordTraits:
    """Arrays with a value for each token. `table` has a row of `TRAITS` for each."""

    TRAITS = (
        "capital", "function", "article", "of", "and", "mark", "joined", "parted", "title",
        "rarity", "noun", "inflected",
    )  # fmt: skip

    def __init__(self, tokens: Tokens) -> None:
        def forms(flags: Iterable[bool]) -> Array:
            return np.fromiter(flags, np.bool_, len(tokens.forms))[tokens.form]

        stops = stop_words()
        self.mark = tokens.are(PAUSE, STOP)
        self.joined, self.parted = _gaps(tokens)
        opens = np.roll(tokens.are(STOP), 1) | self.parted
        upper = forms(form[0].isupper() and form != "I" for form in tokens.forms)
        listed = forms(form.lower() in stops for form in tokens.forms)
        # At the start of a sentence a capital says nothing, so the word's other uses decide.
        usual = _rate(tokens, upper & ~opens, ~opens, np.where(listed, 0, 0.6), 0.5)
        self.capital = np.where(opens, usual * upper, upper).astype(np.float32)
        after_name = self.joined & np.roll(upper, 1)
        self.possessive = forms(form == "s" for form in tokens.forms)
        self.function = listed & ~(upper & ~opens) & ~after_name | self.possessive
        self.article = forms(form.lower() in _ARTICLES for form in tokens.forms) & self.function
        self.binding = tokens.are("of", "and", "or") | self.article | self.possessive
        self.may_be_name = np.select(
            (self.mark | self.possessive, self.function, upper | after_name),
            (0, 0.3 * forms(form[0].isupper() for form in tokens.forms), 1),
            0.3,
        ).astype(np.float32)
        self.content = ~self.function & ~self.mark
        self.barrier = self.parted | np.roll(
            ~forms(f not in MARKS or f == "," for f in tokens.forms), 1
        )
        self.frequency = np.bincount(tokens.word)
        determined = np.roll(tokens.are(*_DETERMINERS), 1)
        columns = (
            self.capital,
            self.function,
            self.article,
            tokens.are("of") | self.possessive,
            tokens.are("and", "or"),
            self.mark,
            self.joined,
            self.parted,
            tokens.are(*(stem for stems in titles().values() for stem in stems)),
            1 / np.sqrt(self.frequency[tokens.word]),
            _rate(tokens, determined, ~self.mark, 0.2, 2),
            forms(form.endswith(("ed", "ing", "ly")) and len(form) > 4 for form in tokens.forms),
        )
        self.table = np.empty((len(tokens), len(columns)), np.float32)
        for at, column in enumerate(columns):
            self.table[:, at] = column


class Phrases:
    """Numbers that stand for the `equivalent_key` of any run of tokens, and their frequencies."""

    def __init__(self, tokens: Tokens, traits: WordTraits) -> None:
        keys = [
            "" if form in MARKS or form == "s" else equivalent_key(form) for form in tokens.forms
        ]
        sizes = np.array([len(key) for key in keys])
        places = run_starts(sizes[tokens.form])
        values = np.array([_hash(key) for key in keys], np.uint64)[tokens.form]
        self._sums = np.zeros(len(tokens) + 1, np.uint64)
        np.cumsum(values * _powers(_BASE, places)[:-1], out=self._sums[1:])
        self._shifts = _powers(_INVERSE, places)
        self._letters = places.astype(np.int32)
        barriers = np.cumsum(traits.barrier)
        first = np.flatnonzero(~traits.mark & ~traits.binding)
        may_end, found = ~traits.mark & ~traits.binding, []
        for length in range(LONGEST):
            first = first[first + length < len(tokens)]
            first = first[barriers[first + length] == barriers[first]]
            whole = first[may_end[first + length]]
            found.append(self.keys(whole, whole + length))
        self._all = np.concatenate(found)
        self._all.sort()

    def keys(self, first: Array, last: Array) -> Array:
        return (self._sums[last + 1] - self._sums[first]) * self._shifts[first]

    def letters(self, first: Array, last: Array) -> Array:
        return self._letters[last + 1] - self._letters[first]

    def counts(self, keys: Array) -> Array:
        order = np.argsort(keys)
        counts, rising = np.empty(len(keys), np.float32), keys[order]
        counts[order] = self._all.searchsorted(rising, "right") - self._all.searchsorted(rising)
        return np.maximum(counts, 1)


def phrase_key(text: str) -> int:
    """The number that `Phrases` gives `text` wherever it occurs."""
    return _hash(equivalent_key(text))


def _hash(key: str) -> int:
    value = 0
    for character in reversed(key):
        value = (value * _BASE + ord(character)) & 0xFFFF_FFFF_FFFF_FFFF
    return value


def _powers(base: int, places: Array) -> Array:
    steps = np.diff(places, prepend=0)
    return np.cumprod((np.uint64(base) ** np.arange(steps.max() + 1, dtype=np.uint64))[steps])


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
