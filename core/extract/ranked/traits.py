"""What a translation's tokens are like in themselves: their shape, company and frequency."""

from functools import cached_property
from itertools import chain

import numpy as np

from duiyi.core.align.words import titles
from duiyi.core.arrays import Array, factorize, group_sum, numbering
from duiyi.core.dictionaries import word_usage
from duiyi.core.languages import WordClass
from duiyi.core.progress import Progress, portion
from duiyi.core.tokens import PAUSE, STOP, Tokens

# What is assumed of a word until its own occurrences say otherwise. All were set by trial.
_NAME_IF_OPENING, _NAME_PRIOR_WEIGHT = 0.6, 0.5
_NAME_IF_UNMARKED = 0.3
_USUAL_RATE, _ALIKE = 0.2, 2
# So many last letters say much of a word's part of speech.
_ENDING = 2


class TokenTraits:
    """Arrays with a value for each token, or for each word or form if their names begin so.

    A rendering starts and ends where `may_bound` holds, and has no `barrier` after its start.
    """

    def __init__(self, tokens: Tokens, progress: Progress) -> None:
        self._tokens, rules = tokens, tokens.profile
        self.word_frequency = np.bincount(tokens.word)
        self.mark = tokens.mark
        self.continues_word = tokens.continues(progress=portion(progress, 0, 0.5))
        progress(0.5)
        # A possessive ending is a token, and is known by the language's key leaving it out.
        endings = {word for word in rules.function_words if rules.key(f"x'{word}") == "x"}
        self.possessive = tokens.where(endings.__contains__)
        listed = tokens.of_class(WordClass.FUNCTION)
        opens = self._opens_sentence(listed)
        upper = self._upper_case(listed, opens)
        self.capital = self._telling_capitals(upper, opens, listed)
        in_name = upper & ~opens | self._hyphenated_to(upper)
        in_longer_word = in_name if rules.spaced else self._inside_word()
        self.function_word = listed & ~in_longer_word | self.possessive
        self.content = ~self.function_word & ~self.mark
        self.name_prior = self._name_prior(upper, in_name)
        progress(0.7)
        self.article = tokens.of_class(WordClass.ARTICLE) & self.function_word
        self.genitive = tokens.of_class(WordClass.GENITIVE) & self.function_word | self.possessive
        conjunction = tokens.of_class(WordClass.CONJUNCTION) & self.function_word & rules.spaced
        self.may_bound = ~(self.mark | self.article | self.genitive | conjunction)
        # A rendering may hold a comma, as in "Li, the chancellor", but no other mark.
        self.barrier = tokens.parted | _before(self.mark & tokens.where(PAUSE.__ne__))
        self.title = tokens.are(*chain.from_iterable(titles(rules).values()))
        self.office = tokens.of_class(WordClass.OFFICE, WordClass.PERSON)
        self.place = tokens.of_class(WordClass.PLACE)
        self.bigram_cohesion = self._bigram_cohesion()
        self.form_after_determiner = self._form_rate(_before(tokens.of_class(WordClass.DETERMINER)))
        verb, closing = self._verbs()
        verb_place = _before(tokens.of_class(WordClass.BEFORE_VERB)) | closing
        self.form_in_verb_place = self._form_rate(verb_place)
        self.form_ends_phrase = self._form_rate(
            _after(self.mark | self.genitive | closing) & ~closing
        )
        verb_shares = word_usage(rules.language).verb_shares
        listed_share = np.array([verb_shares.get(word, 0) for word in tokens.words], np.float32)
        self.verb_share = np.maximum(listed_share[tokens.word], verb)

    def _upper_case(self, listed: Array, opens: Array) -> Array:
        """A function word of one letter counts only as a syllable of a name: Wang I, I Yin.

        It may be a whole name if, like the French y, it seldom has a capital.
        """
        tokens = self._tokens
        upper = tokens.where(tokens.profile.looks_like_name)
        letter, name = listed & (tokens.end - tokens.start == 1), upper & ~listed
        before_name = _after(name & ~tokens.parted) & ~tokens.of_class(WordClass.ARTICLE)
        in_name = _before(name) & ~tokens.parted | before_name | _after(self.continues_word)
        seldom = 2 * np.bincount(tokens.word, upper) < self.word_frequency
        return np.asarray(upper & (~letter | in_name | seldom[tokens.word] & ~opens))

    def _opens_sentence(self, listed: Array) -> Array:
        # A speech may start after a comma, with no quotation mark.
        tokens = self._tokens
        return np.asarray(_before(tokens.are(STOP)) | tokens.parted | listed & _before(self.mark))

    def _telling_capitals(self, upper: Array, opens: Array, listed: Array) -> Array:
        """A capital that opens a sentence says nothing, so the word's other occurrences decide."""
        word, words = self._tokens.word, len(self._tokens.words)
        hits, tries = (group_sum(word, flags, words)[word] for flags in (upper & ~opens, ~opens))
        prior = np.float32(_NAME_PRIOR_WEIGHT * _NAME_IF_OPENING) * ~listed
        return np.where(opens, (hits + prior) / (tries + _NAME_PRIOR_WEIGHT) * upper, upper)

    def _hyphenated_to(self, upper: Array) -> Array:
        joined = self.continues_word
        return np.asarray(joined & _before(upper) | upper & _after(joined))

    def _inside_word(self) -> Array:
        return np.asarray(self.continues_word | _after(self.continues_word))

    def _name_prior(self, upper: Array, in_name: Array) -> Array:
        """How likely each token is to be part of a romanised name."""
        unmarked = np.float32(_NAME_IF_UNMARKED)
        cases = self.mark | self.possessive, self.function_word, upper | in_name
        return np.select(cases, (0, unmarked * upper, 1), unmarked)

    def _verbs(self) -> tuple[Array, Array]:
        """Those that their form shows, and of them those that close the phrase of a sure noun.

        Before such a noun, a word without a capital is an adjective.
        """
        tokens, rules = self._tokens, self._tokens.profile
        noun = tokens.where(rules.looks_like_noun) & self.content
        verb = tokens.where(rules.looks_like_verb) & self.content & ~self.continues_word
        verb &= ~_after(noun & ~tokens.parted)
        return verb, verb & _before(noun)

    def _form_rate(self, hit: Array) -> Array:
        """How often each form is `hit`. A rare one is drawn towards the forms that end alike."""
        form, ending = self._tokens.form, self._form_ending
        hits, count = np.bincount(form[hit], minlength=len(ending)), np.bincount(form)
        rate = hits / count
        alike = (np.bincount(ending, rate)[ending] - rate + _ALIKE * _USUAL_RATE) / (
            np.bincount(ending)[ending] - 1 + _ALIKE
        )
        return ((hits + alike) / (count + 1)).astype(np.float32)

    @cached_property
    def _form_ending(self) -> Array:
        endings = numbering()
        return np.array([endings[form[-_ENDING:]] for form in self._tokens.forms])

    def _bigram_cohesion(self) -> Array:
        """Of each token and the one before it, how often the rarer word is in that pair again."""
        word, frequency = self._tokens.word, self.word_frequency
        pair, example = factorize(_before(word).astype(np.int64) * len(frequency) + word)
        rarer = np.minimum(frequency[word[example - 1]], frequency[word[example]])
        return np.asarray((np.bincount(pair) - 1) / rarer, np.float32)[pair]


def _before(values: Array) -> Array:
    """For each token, the value of the one before it."""
    return np.roll(values, 1)


def _after(values: Array) -> Array:
    return np.roll(values, -1)
