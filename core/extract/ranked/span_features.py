"""The inputs of the second network: each candidate span as a phrase, and against its rivals.

Counts and scores are capped where the labelled terms thin out, so that no input leaves the range
that the weights were fitted on.
"""

from functools import cached_property

import numpy as np

from duiyi.core.arrays import Array, group_max, group_sum
from duiyi.core.dictionaries import cedict
from duiyi.core.dictionaries.glosses import is_glossed
from duiyi.core.extract.ranked.network import Features, Values, feature
from duiyi.core.extract.ranked.spans import Spans
from duiyi.core.extract.ranked.token_features import TokenFeatures

# A character with this posterior from a span is rendered by it. Set by trial.
_CLEAR_LINK = 0.3


class SpanFeatures(Features):
    """A value for each span. A character is explained by a token that spells or glosses it."""

    def __init__(self, spans: Spans, tokens: TokenFeatures) -> None:
        super().__init__(len(spans))
        self.spans, self.tokens = spans, tokens
        self._translation, self._occurrences = spans.windows.translation, spans.windows.occurrences
        self._traits = self._translation.traits
        self._first, self._last = spans.first_cell, spans.last_cell
        self._before, self._after = self._first - 1, self._last + 1
        self._term_length = self._occurrences.length[spans.occurrence].astype(np.float32)
        self._term_count = self._occurrences.term_counts[spans.term]
        self._explained_mask = tokens.spelt_mask | tokens.glossed_mask

    # The first network's opinion

    @feature
    def gap_to_best(self) -> Values:
        """How far its score from the first network is below the best of the occurrence."""
        return np.minimum(self._gap, 8) / 2

    @feature
    def chosen_elsewhere(self) -> Values:
        """The root of the phrase's mean probability, by those scores, at other occurrences."""
        spans, odds = self.spans, np.exp(-self._gap)
        share = odds / group_sum(spans.occurrence, odds, len(self._occurrences))[spans.occurrence]
        elsewhere = group_sum(spans.rendering, share, len(spans.example))[spans.rendering] - share
        return np.sqrt(elsewhere.clip(0) / self._term_count)

    # Word alignment

    @feature
    def forward_posterior(self) -> Values:
        """The tokens' forward posteriors, for each content word."""
        return self._forward_inside / self._content_or_one

    @feature
    def forward_posterior_outside(self) -> Values:
        """The forward posteriors in the rest of the window, for each character of the term."""
        in_window = self._over_window(np.add, self.tokens.forward_posterior)
        return (in_window - self._forward_inside) / self._term_length

    @feature
    def backward_posterior(self) -> Values:
        """The expected share of the term's characters that come from the span."""
        return self.spans.sum(self.tokens.backward_posterior) / self._term_length

    @feature
    def most_claimed_elsewhere(self) -> Values:
        """The greatest claim that characters outside the term have to a content word."""
        return self.spans.reduce(np.maximum, self.tokens.claimed_elsewhere * self.tokens.content)

    @feature
    def most_linked_elsewhere(self) -> Values:
        """The greatest fertility outside the term that a content word has."""
        elsewhere = self.tokens.linked_elsewhere * self.tokens.content
        return self.spans.reduce(np.maximum, elsewhere).clip(0, 1)

    @feature
    def other_translations(self) -> Values:
        """The content words' mean posterior for this occurrence in other translations."""
        windows, links = self.spans.windows, self._translation.projected
        if links is None:
            return 0
        link, _, _, cell = windows.reach(links.first, links.target)
        return self._mean(windows.collect(np.maximum, cell, links.posterior[link]))

    @feature
    def diagonal_distance(self) -> Values:
        """The mean distance of the span's two ends from the diagonal."""
        distance = self.tokens.diagonal_distance
        return (distance[self._first] + distance[self._last]) / 2

    # Readings and glosses

    @feature
    def share_spelt(self) -> Values:
        """The share of the term's characters that the span spells."""
        return self.share_of_term(self.spans.reduce(np.bitwise_or, self.tokens.spelt_mask))

    @feature
    def share_explained(self) -> Values:
        """The share of the term's characters that the span explains."""
        return self.share_of_term(self.spans.reduce(np.bitwise_or, self._explained_mask))

    @feature
    def in_dictionary(self) -> Values:
        """The phrase is listed for the term, or is the term itself."""
        listed = list(map(self._listed_phrases, self._occurrences.terms))
        return self.spans.among(listed)[self.spans.rendering]

    @feature
    def is_term(self) -> Values:
        """The phrase is the term itself."""
        return self.in_dictionary * self.han_script

    @feature
    def spelt_with_neighbour(self) -> Values:
        """It spells the term, and the token beside it the character beside that, as in a name."""
        before = self.tokens.spells_beside(after=False)[self._before]
        after = self.tokens.spells_beside(after=True)[self._after]
        return np.maximum(before, after) * self.share_spelt

    @feature
    def near_meaning(self) -> Values:
        """The content words' mean nearness in sense to the term."""
        return self._mean(self.tokens.near_meaning)

    @feature
    def nearest_meaning(self) -> Values:
        """The greatest nearness in the window, which is 0 in a language with no dictionary."""
        return self._over_window(np.maximum, self.tokens.near_meaning)

    # Too much: one stray word spoils a span however long it is, so these are sums

    @feature
    def unexplained_words(self) -> Values:
        """The content words that explain nothing, each counting less as it is associated."""
        unexplained = self.tokens.content & (self._explained_mask == 0)
        return self.spans.sum(unexplained * (1 - self.tokens.association).clip(0))

    @feature
    def surplus_words(self) -> Values:
        """The same, as far as the term is explained without them."""
        return self.unexplained_words * self.share_explained

    @feature
    def surplus_to_name(self) -> Values:
        """The same, as far as the term is spelt without them."""
        return self.unexplained_words * self.share_spelt

    @feature
    def added_to_name(self) -> Values:
        """It romanises the whole term, and adds a word that is no title: "state of Lu"."""
        office = self._traits.office[self.spans.windows.token]
        added = self.tokens.content & (self.tokens.spelt_mask == 0) & ~office
        return (self.spans.sum(added) > 0) * (self.share_spelt == 1) * (1 - self.han_script)

    @feature
    def spells_beyond_term(self) -> Values:
        """The tokens that spell the term's characters only together with others."""
        return self.spans.sum(self.tokens.spells_beyond_term * (self.tokens.spells_term == 0))

    @feature
    def articles(self) -> Values:
        """The number of articles."""
        return self.spans.sum(self.tokens.article)

    @feature
    def other_function_words(self) -> Values:
        """The number of function words that are neither articles nor genitives."""
        return self.spans.sum(self.tokens.function_word - self.tokens.genitive) - self.articles

    @feature
    def commas(self) -> Values:
        """The number of commas."""
        return self.spans.sum(self.tokens.punctuation)

    # Too little: the nearest content words outside the span, within its clause

    @feature
    def near_meaning_before(self) -> Values:
        """How near in sense to the term the one before it is."""
        return self._of_word(self._word_before, self.tokens.near_meaning)

    @feature
    def near_meaning_after(self) -> Values:
        """How near in sense to the term the one after it is."""
        return self._of_word(self._word_after, self.tokens.near_meaning)

    @feature
    def unclaimed_before(self) -> Values:
        """No character outside the term has a claim to the one before it."""
        return self._of_word(self._word_before, 1 - self.tokens.claimed_elsewhere)

    @feature
    def unclaimed_after(self) -> Values:
        """No character outside the term has a claim to the one after it."""
        return self._of_word(self._word_after, 1 - self.tokens.claimed_elsewhere)

    # Co-occurrence

    @feature
    def phrase_precision(self) -> Values:
        """The share of the phrase's uses at which it is a candidate for the term."""
        return self._together / (self._phrase_count + 1)

    @feature
    def least_cooccurrence(self) -> Values:
        """The lowest share of the term's other windows that has one of its content words."""
        rate = np.maximum(self.tokens.cooccurrence_rate, ~self.tokens.content)
        return self.spans.reduce(np.minimum, rate)

    @feature
    def weakest_joint(self) -> Values:
        """How regularly the two neighbours in it that go together least often do so."""
        spans, tokens = self.spans, self.tokens
        joints = np.maximum(tokens.bigram_cohesion, tokens.continues_word)[spans.cells]
        joints[spans.edges[:-1]] = 1
        return np.minimum.reduceat(joints, spans.edges[:-1])

    # Shape

    @feature
    def length(self) -> Values:
        """The log of the number of tokens."""
        return np.log(self.spans.sizes)

    @feature
    def length_ratio(self) -> Values:
        """The log of the ratio of content words to the term's characters."""
        return np.log(self._content_or_one / self._term_length)

    @feature
    def length_mismatch(self) -> Values:
        """The absolute value of that."""
        return np.abs(self.length_ratio)

    @feature
    def wordiness(self) -> Values:
        """The same ratio for the whole unit, which is high in a free translation."""
        return self._translation.wordiness[self.spans.windows.unit][self.spans.occurrence]

    # Edges

    @feature
    def first_is_function_word(self) -> Values:
        """The first token is a function word."""
        return self.tokens.function_word[self._first]

    @feature
    def first_has_capital(self) -> Values:
        """The first token has a telling capital."""
        return self.tokens.capital[self._first]

    @feature
    def first_is_office(self) -> Values:
        """The first token is a word for a rank or an office."""
        return self._traits.office[self.spans.first]

    @feature
    def first_is_verb(self) -> Values:
        """How often the dictionary uses the first of several words as a verb."""
        return self.tokens.verb_share[self._first] * (self.spans.sizes > 1)

    @feature
    def first_follows_determiner_rate(self) -> Values:
        """How often the first token's form follows a determiner."""
        return self.tokens.follows_determiner_rate[self._first]

    @feature
    def starts_inside_word(self) -> Values:
        """The first token continues a word."""
        return self.tokens.continues_word[self._first]

    @feature
    def last_is_function_word(self) -> Values:
        """The last token is a function word."""
        return self.tokens.function_word[self._last]

    @feature
    def last_in_verb_place_rate(self) -> Values:
        """How often the last token's form follows a pronoun or an auxiliary."""
        return self._traits.form_in_verb_place[self._translation.tokens.form[self.spans.last]]

    @feature
    def last_is_verb(self) -> Values:
        """How often the dictionary uses the last of several words as a verb."""
        return self.tokens.verb_share[self._last] * (self.spans.sizes > 1)

    @feature
    def last_ends_phrase_rate(self) -> Values:
        """How often the last token's form comes before punctuation or a genitive."""
        return self.tokens.ends_phrase_rate[self._last]

    @feature
    def ends_inside_word(self) -> Values:
        """The next token continues a word."""
        return self.tokens.continues_word[self._after]

    @feature
    def previous_is_article(self) -> Values:
        """The previous token is an article."""
        return self.tokens.article[self._before]

    @feature
    def previous_is_content(self) -> Values:
        """The previous token is a content word."""
        return self.tokens.content[self._before]

    @feature
    def next_is_punctuation(self) -> Values:
        """The span closes a clause."""
        return self.tokens.punctuation[self._after]

    @feature
    def both_close_clauses(self) -> Values:
        """Punctuation follows both the span and the term."""
        after = self._occurrences.start + self._occurrences.length
        closes = self._translation.bitext.source.mark[after][self.spans.occurrence]
        return closes * self.next_is_punctuation

    @feature
    def next_is_function_word(self) -> Values:
        """The next token is a function word."""
        return self.tokens.function_word[self._after]

    @feature
    def next_is_genitive(self) -> Values:
        """The next token marks a genitive."""
        return self.tokens.genitive[self._after]

    @feature
    def next_cohesion(self) -> Values:
        """How regularly the last token and the next go together."""
        return self.tokens.bigram_cohesion[self._after]

    # The term and the language

    @feature
    def term_frequency(self) -> Values:
        """The log of the number of the term's occurrences."""
        return np.log(np.minimum(self._term_count, 50))

    @feature
    def hapax(self) -> Values:
        """The term occurs once."""
        return self._term_count == 1

    @feature
    def han_script(self) -> Values:
        """The translation is written in Chinese characters."""
        return self._translation.tokens.profile.han

    # For the choice among spans, the renderings' features and the reasons

    @cached_property
    def renders_holder(self) -> Array:
        """It renders more of a longer term than this one: for the 侯 of 諸侯, "princes"."""
        return self.spans.sum(self.tokens.from_holder) > _CLEAR_LINK

    @cached_property
    def phrase_dice(self) -> Values:
        """The Dice coefficient of the term and the whole phrase."""
        together = np.minimum(self._together, self._term_count)
        return 2 * together / (self._term_count + self._phrase_count + 1)

    # What several of them share

    def _of_word(self, cells: Array, values: Array) -> Array:
        """The values at these cells, or 0 where there is no content word."""
        return np.asarray(values[cells] * self.tokens.content[cells])

    def _mean(self, values: Array) -> Array:
        """From a value for each cell to the mean over each span's content words."""
        return self.spans.sum(values * self.tokens.content) / self._content_or_one

    def _over_window(self, operation: np.ufunc, values: Array) -> Array:
        return self.spans.windows.reduce(operation, values)[self.spans.occurrence]

    def _best_of_occurrence(self, values: Array) -> Array:
        occurrence = self.spans.occurrence
        return group_max(occurrence, values, len(self._occurrences), -np.inf)[occurrence]

    def share_of_term(self, mask: Array) -> Array:
        return np.bitwise_count(mask) / self._term_length

    def _listed_phrases(self, term: str) -> list[str]:
        glossed = is_glossed(self._translation.tokens.profile.language)
        users = self._translation.lexicon.glossary.glosses(term)
        return [*(cedict().glosses(term) if glossed else [term]), *users]

    @cached_property
    def _gap(self) -> Array:
        return self._best_of_occurrence(self.spans.score) - self.spans.score

    @cached_property
    def _content_or_one(self) -> Array:
        return np.maximum(self.spans.sum(self.tokens.content), 1)

    @cached_property
    def _forward_inside(self) -> Array:
        return self.spans.sum(self.tokens.forward_posterior)

    @cached_property
    def _word_before(self) -> Array:
        return np.asarray(self._stops[self._stops.searchsorted(self._first) - 1])

    @cached_property
    def _word_after(self) -> Array:
        return np.asarray(self._stops[self._stops.searchsorted(self._after)])

    @cached_property
    def _stops(self) -> Array:
        """The cells at which a search for a content word ends."""
        return np.flatnonzero(~self.tokens.function_word.astype(bool) | self.spans.windows.barrier)

    @cached_property
    def _together(self) -> Array:
        rendering = self.spans.rendering
        return np.asarray(np.minimum(np.bincount(rendering)[rendering], self._phrase_count))

    @cached_property
    def _phrase_count(self) -> Array:
        spans = self.spans
        return self._translation.phrases.counts(spans.key[spans.example])[spans.rendering]
