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
from duiyi.core.extract.ranked.windows import MASK_BITS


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
    def share_linked(self) -> Values:
        """The share of the term's characters that have a likely link into the span."""
        return self.share_of_term(self._linked)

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
        return self.share_of_term(self._explained)

    @feature
    def glosses_whole_term(self) -> Values:
        """The content words' mean weight as glosses of the whole term."""
        return self._mean(self.tokens.glosses_whole_term)

    @feature
    def in_dictionary(self) -> Values:
        """The phrase is listed for the term, or is the term itself."""
        listed = list(map(self._listed_phrases, self._occurrences.terms))
        return self.spans.among(listed)[self.spans.rendering]

    @feature
    def rival_in_dictionary(self) -> Values:
        """The phrase is not listed, but another candidate of the occurrence is."""
        return self._best_of_occurrence(self.in_dictionary) - self.in_dictionary

    # Too much: one stray word spoils a span however long it is, so these are sums

    @feature
    def unexplained_words(self) -> Values:
        """The content words that explain nothing, each counting less as it is associated."""
        unexplained = self.tokens.content & (self._explained_mask == 0)
        return self.spans.sum(unexplained * (1 - self.tokens.association).clip(0))

    @feature
    def spells_beyond_term(self) -> Values:
        """The tokens that spell the term's characters only together with others."""
        return self.spans.sum(self.tokens.spells_beyond_term * (self.tokens.spells_term == 0))

    @feature
    def repetition(self) -> Values:
        """The share of the term that is spelt twice, plus 1 if the last word is a repeat."""
        spans, word = self.spans, self.tokens.word
        spelt = spans.sum(np.bitwise_count(self.tokens.spelt_mask)) / self._term_length
        again = word[spans.cells] == np.repeat(word[self._last], spans.sizes)
        again &= self.tokens.content[spans.cells]
        again[spans.edges[1:] - 1] = False
        return spelt - self.share_spelt + np.logical_or.reduceat(again, spans.edges[:-1])

    # Too little

    @feature
    def misses_last_character(self) -> Values:
        """Only a word outside the span explains or is linked to the term's last character."""
        accounted = (self._explained_mask | self.tokens.linked_mask) * self.tokens.content
        missed = self._over_window(np.bitwise_or, accounted) & ~(self._explained | self._linked)
        last_bit = self._occurrences.length.clip(1, MASK_BITS) - 1
        return missed >> last_bit[self.spans.occurrence] & 1

    @feature
    def cut_short(self) -> Values:
        """A token within two places of the span explains a character that the span does not."""
        edges, occurrence = self.spans.windows.edges, self.spans.occurrence
        near = np.stack((self._before - 1, self._before, self._after, self._after + 1))
        near = near.clip(edges[occurrence], edges[occurrence + 1] - 1)
        return (self._explained_mask[near] & ~self._explained).any(axis=0)

    # Association and co-occurrence

    @feature
    def mean_association(self) -> Values:
        """The content words' mean association with the term."""
        return self._mean(self.tokens.association)

    @feature
    def word_dice(self) -> Values:
        """The content words' mean Dice coefficient with the term."""
        return self._mean(self.tokens.dice)

    @feature
    def phrase_dice(self) -> Values:
        """The Dice coefficient of the term and the whole phrase."""
        rendering, counts = self.spans.rendering, (self._term_count, self._phrase_count)
        together = np.minimum(np.bincount(rendering)[rendering], np.minimum(*counts))
        return 2 * together / (np.add(*counts) + 1)

    @feature
    def phrase_cohesion(self) -> Values:
        """Of a phrase's two end words, how often the rarer is in that phrase again."""
        frequency, word = self._traits.word_frequency, self.tokens.word
        rarer = np.minimum(frequency[word[self._first]], frequency[word[self._last]])
        return np.minimum((self._phrase_count - 1) / rarer, 1) * (self.spans.sizes > 1)

    # Shape

    @feature
    def length(self) -> Values:
        """The log of the number of tokens."""
        return np.log(self.spans.sizes)

    @feature
    def content_words(self) -> Values:
        """The number of tokens that are neither function words nor punctuation."""
        return self.spans.sum(self.tokens.content)

    @feature
    def length_mismatch(self) -> Values:
        """The absolute log of the ratio of content words to the term's characters."""
        return np.abs(np.log(self._content_or_one / self._term_length))

    @feature
    def genitives(self) -> Values:
        """The number of tokens that mark a genitive."""
        return self.spans.sum(self.tokens.genitive)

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
    def first_in_verb_place_rate(self) -> Values:
        """How often the first token's form follows a pronoun or an auxiliary."""
        return self._traits.form_in_verb_place[self._translation.tokens.form[self.spans.first]]

    @feature
    def first_verb_share(self) -> Values:
        """How often the dictionary uses the first word as a verb, unless it is a name."""
        return self._verb_share(self._first)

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
    def last_verb_share(self) -> Values:
        """How often the dictionary uses the last word as a verb, unless it is a name."""
        return self._verb_share(self._last)

    @feature
    def last_is_inflected(self) -> Values:
        """The last token looks like a past tense, a participle or an adverb."""
        return self._traits.inflected[self.spans.last]

    @feature
    def last_association(self) -> Values:
        """The last token's association with the term."""
        return self.tokens.association[self._last]

    @feature
    def ends_inside_word(self) -> Values:
        """The next token continues a word."""
        return self.tokens.continues_word[self._after]

    @feature
    def previous_association(self) -> Values:
        """The previous token's association with the term."""
        return self.tokens.association[self._before]

    @feature
    def previous_linked_elsewhere(self) -> Values:
        """The previous token's fertility outside the term."""
        return self.tokens.linked_elsewhere[self._before]

    @feature
    def previous_is_punctuation(self) -> Values:
        """The span opens a clause."""
        return self.tokens.punctuation[self._before]

    @feature
    def previous_is_title(self) -> Values:
        """The previous token is a title."""
        return self.tokens.title[self._before]

    @feature
    def next_is_punctuation(self) -> Values:
        """The span closes a clause."""
        return self.tokens.punctuation[self._after]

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

    # What several of them share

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

    def _verb_share(self, cells: Array) -> Array:
        share = self._traits.word_verb_share[self.tokens.word[cells]]
        return np.asarray(share * (1 - self.tokens.capital[cells]))

    def _listed_phrases(self, term: str) -> list[str]:
        glossed = is_glossed(self._translation.tokens.profile.language)
        users = self._translation.lexicon.glossary.glosses(term)
        return [*(cedict().glosses(term) if glossed else [term]), *users]

    @cached_property
    def _gap(self) -> Array:
        return self._best_of_occurrence(self.spans.score) - self.spans.score

    @cached_property
    def _content_or_one(self) -> Array:
        return np.maximum(self.content_words, 1)

    @cached_property
    def _forward_inside(self) -> Array:
        return self.spans.sum(self.tokens.forward_posterior)

    @cached_property
    def _explained(self) -> Array:
        return self.spans.reduce(np.bitwise_or, self._explained_mask)

    @cached_property
    def _linked(self) -> Array:
        return self.spans.reduce(np.bitwise_or, self.tokens.linked_mask)

    @cached_property
    def _phrase_count(self) -> Array:
        spans = self.spans
        return self._translation.phrases.counts(spans.key[spans.example])[spans.rendering]
