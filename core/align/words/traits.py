"""What a translation's words are like in themselves: their shape, company and frequency."""

from itertools import chain

import numpy as np

from duiyi.core.align.words.lexicon import titles
from duiyi.core.arrays import Array, factorize, group_sum
from duiyi.core.dictionaries import word_usage
from duiyi.core.languages import WordClass
from duiyi.core.model import Language
from duiyi.core.progress import Progress
from duiyi.core.tokens import STOP, Tokens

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
        rules, forms = tokens.profile, tokens.where
        self.mark = tokens.mark
        joined, parted = tokens.continues(), tokens.parted
        progress(0.1)
        opens = np.roll(tokens.are(STOP), 1) | parted
        upper = forms(lambda form: form[0].isupper() and form != "I")
        listed = tokens.of_class(WordClass.FUNCTION)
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
        if rules.spaced:
            function = listed & ~in_name | possessive
        else:
            function = listed & ~joined & ~np.roll(joined, -1)
        alone = function | rules.spaced
        of = (tokens.of_class(WordClass.GENITIVE) | possessive) & alone
        both = tokens.of_class(WordClass.CONJUNCTION) & alone
        article = tokens.of_class(WordClass.ARTICLE) & function
        self.may_bound = ~self.mark & ~(article | of | both & rules.spaced)
        self.may_be_name = np.select(
            (self.mark | possessive, function, upper | in_name), (0, 0.3 * upper, 1), 0.3
        ).astype(np.float32)
        self.content = ~function & ~self.mark
        self.barrier = parted | np.roll(self.mark & forms(",".__ne__), 1)
        self.frequency = np.bincount(tokens.word)
        determiner = tokens.of_class(WordClass.DETERMINER)
        verb_shares = word_usage(language).verb_shares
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
            tokens.are(*chain.from_iterable(titles(language).values())),
            (1 / np.sqrt(self.frequency))[tokens.word],
            _form_rate(tokens, np.roll(determiner, 1), 0.2),
            _form_rate(tokens, np.roll(tokens.of_class(WordClass.BEFORE_VERB), 1), 0.1),
            _form_rate(
                tokens, np.roll(determiner | tokens.of_class(WordClass.OBJECT_PRONOUN), -1), 0.1
            ),
            _form_rate(tokens, np.roll(self.mark | of, -1), 0.2),
            forms(rules.is_inflected),
            _bond(tokens, self.frequency),
            joined & (not rules.spaced),
            np.array([verb_shares.get(word, 0) for word in tokens.words])[tokens.word] * ~upper,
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
    pair, _ = factorize(previous.astype(np.int64) * len(frequency) + tokens.word)
    rarer = np.minimum(frequency[previous], frequency[tokens.word])
    return np.asarray((np.bincount(pair)[pair] - 1) / rarer)


def _form_rate(tokens: Tokens, hit: Array, usual: float) -> Array:
    """How often each token's very form is `hit`, drawn towards the `usual` rate if it is rare."""
    hits = np.bincount(tokens.form[hit], minlength=len(tokens.forms))
    return ((hits + usual) / (np.bincount(tokens.form) + 1)).astype(np.float32)[tokens.form]


def _rate(tokens: Tokens, hit: Array, among: Array, usual: Array | float, weight: float) -> Array:
    """How often each token's word is `hit`, drawn towards the `usual` rate if it is rare."""
    hits, tries = (group_sum(tokens.word, flags, len(tokens.words)) for flags in (hit, among))
    return np.asarray((hits[tokens.word] + weight * usual) / (tries[tokens.word] + weight))
