"""The inputs of the third network: each distinct rendering, over all of its term's occurrences."""

from functools import cached_property

import numpy as np

from duiyi.core.arrays import Array, factorize, group_max, group_ranks, group_sum
from duiyi.core.extract.ranked.network import Features, Values, feature
from duiyi.core.extract.ranked.span_features import SpanFeatures

MOST_FITTED_OCCURRENCES = 150
"""About as many as the most frequent labelled term has."""

# Keeps a logarithm finite, and tells apart no probabilities that are too small to matter.
_FLOOR = 0.003
# Keeps a divisor above zero.
_TINY = 1e-6


class RenderingFeatures(Features):
    """A value for each rendering, given the `probability` of each span within its occurrence.

    A rendering's count is the expected number of occurrences that it renders. The term's leader is
    the rendering with the highest.
    """

    def __init__(self, features: SpanFeatures, probability: Array) -> None:
        spans = self._spans = features.spans
        super().__init__(len(spans.example))
        self.span_features, self.probability = features, probability
        self.term = spans.term[spans.example]
        self._occurrences = occurrences = spans.windows.occurrences
        self._terms = len(occurrences.terms)
        self._weight = occurrences.weight[spans.occurrence]
        self._term_count = group_sum(occurrences.term, occurrences.weight, self._terms)[self.term]
        self._count = self._sum(probability * self._weight) + _TINY
        self._best = group_max(spans.rendering, probability, len(self.term))
        self._rank = group_ranks(self.term, self._count)

    # How often and how surely it is chosen

    @feature
    def log_count(self) -> Values:
        """The log of its count."""
        return np.log(self._count + _FLOOR)

    @feature
    def share_of_occurrences(self) -> Values:
        """Its count as a share of the term's."""
        return self._count / self._term_count

    @feature
    def best_log_odds(self) -> Values:
        """The log odds of its likeliest span."""
        return np.log((self._best + _FLOOR) / (1 - self._best + _FLOOR))

    @feature
    def mean_probability(self) -> Values:
        """Its mean probability where it is a candidate."""
        return self._count / self._sum(self._weight)

    @feature
    def log_wins(self) -> Values:
        """The log of 1 more than the occurrences at which it is the likeliest candidate."""
        occurrence = self._spans.occurrence
        best = group_max(occurrence, self.probability, len(self._occurrences))[occurrence]
        return np.log1p(self._sum((self.probability == best) * self._weight))

    # The term's other renderings

    @feature
    def log_rank(self) -> Values:
        """The log of its place among them by count, up to the thirtieth."""
        return np.log1p(np.minimum(self._rank, 30))

    @feature
    def leader_probability(self) -> Values:
        """The probability of the leader's likeliest span."""
        return group_sum(self.term, self._best * (self._rank == 0), self._terms)[self.term]

    @feature
    def inflections_share(self) -> Values:
        """The root of the share of those with the same length and the same stems at both ends."""
        spans, word = self._spans, self.span_features.tokens.word
        group = self.term
        for part in (word[spans.first_cell], word[spans.last_cell], spans.sizes):
            group, _ = factorize(group << 32 | part[spans.example])
        others = group_sum(group, self._count, len(group))[group] - self._count
        return np.sqrt(others.clip(0) / self._term_count)

    # Its spans' features, averaged by their probability

    @feature
    def backward_posterior(self) -> Values:
        """The expected share of the term's characters that come from it."""
        return self.expected(self.span_features.backward_posterior)

    @feature
    def translation_probability(self) -> Values:
        """Its content words' mean translation probability."""
        return self.expected(self.span_features.translation_probability)

    @feature
    def most_linked_elsewhere(self) -> Values:
        """The greatest fertility outside the term that one of them has."""
        return self.expected(self.span_features.most_linked_elsewhere)

    @feature
    def diagonal_distance(self) -> Values:
        """Its distance from the term's relative place in the unit."""
        return self.expected(self.span_features.diagonal_distance)

    @feature
    def share_explained(self) -> Values:
        """The share of the term's characters that it spells or glosses."""
        return self.expected(self.span_features.share_explained)

    @feature
    def unexplained_words(self) -> Values:
        """Its content words that spell or gloss none of them."""
        return self.expected(self.span_features.unexplained_words)

    @feature
    def spells_beyond_term(self) -> Values:
        """Its tokens that spell the term's characters only together with others."""
        return self.expected(self.span_features.spells_beyond_term)

    @feature
    def length(self) -> Values:
        """The log of the number of its tokens."""
        return self.expected(self.span_features.length)

    @feature
    def nested(self) -> Values:
        """The share of its occurrences that lie inside a longer term."""
        return self.expected(self.span_features.nested)

    # The term and the language

    @feature
    def term_frequency(self) -> Values:
        """The log of the number of the term's occurrences."""
        counts = self._occurrences.term_counts[self.term]
        return np.log(np.minimum(counts, MOST_FITTED_OCCURRENCES))

    @feature
    def hapax(self) -> Values:
        """The term's occurrences weigh no more than one free occurrence."""
        return self._term_count <= 1

    @feature
    def han_script(self) -> Values:
        """The translation is written in Chinese characters."""
        return self._spans.windows.translation.tokens.profile.han

    def expected(self, values: Array) -> Array:
        """From a value for each span to the mean for each rendering, weighted by probability."""
        return self._sum(values * self._share_of_rendering)

    @cached_property
    def _share_of_rendering(self) -> Array:
        probability = self.probability + _TINY
        return probability / self._sum(probability)[self._spans.rendering]

    def _sum(self, values: Array) -> Array:
        return group_sum(self._spans.rendering, values, len(self.term))
