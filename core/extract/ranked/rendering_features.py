"""The inputs of the third network: each distinct rendering, over all of its term's occurrences."""

from functools import cached_property

import numpy as np

from duiyi.core.arrays import Array, expand_ranges, factorize, group_max, group_sum, running_total
from duiyi.core.extract.ranked.network import Features, Values, feature
from duiyi.core.extract.ranked.span_features import SpanFeatures

# Keeps a logarithm finite, and tells apart no probabilities that are too small to matter.
_FLOOR = 0.003
# Keeps a divisor above zero.
_TINY = 1e-6


class RenderingFeatures(Features):
    """A value for each rendering, given the `probability` of each span within its occurrence.

    A rendering's count is the expected number of occurrences that it renders.
    """

    def __init__(self, features: SpanFeatures, probability: Array) -> None:
        spans = self._spans = features.spans
        super().__init__(len(spans.example))
        self.span_features, self.probability = features, probability
        self.term = spans.term[spans.example]
        self._occurrences = occurrences = spans.windows.occurrences
        self._weight = occurrences.weight[spans.occurrence]
        term_counts = group_sum(occurrences.term, occurrences.weight, len(occurrences.terms))
        self._term_count = term_counts[self.term]
        self._count = self._sum(probability * self._weight) + _TINY

    # How often and how surely it is chosen

    @feature
    def log_count(self) -> Values:
        """The log of its count."""
        return np.log(self._count + _FLOOR)

    @feature
    def log_free_count(self) -> Values:
        """The log of its count outside longer terms and names."""
        return np.log(self._sum(self._free_probability) + 10 * _FLOOR)

    @feature
    def share_of_occurrences(self) -> Values:
        """Its count as a share of the term's."""
        return self._count / self._term_count

    @feature
    def best_log_odds(self) -> Values:
        """The log odds of its likeliest span."""
        best = self._best(self.probability)
        return np.log((best + _FLOOR) / (1 - best + _FLOOR))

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
    def survives_only_in_names(self) -> Values:
        """It is the term itself, kept only inside longer words, and is replaced elsewhere."""
        replaced = self._best(self.probability * (1 - self.span_features.share_spelt))
        elsewhere = group_max(self.term, replaced, len(self._occurrences.terms))[self.term]
        return self.is_term * (1 - self._best(self._free_probability)) * elsewhere

    @feature
    def longer_rivals(self) -> Values:
        """The mean probability of the candidates that hold it."""
        occurrence, first, last = self._spans.occurrence, self._spans.first, self._spans.last
        sizes = np.bincount(occurrence)
        other, mine = expand_ranges(running_total(sizes)[occurrence], sizes[occurrence])
        holds = (mine != other) & (first[other] <= first[mine]) & (last[mine] <= last[other])
        return self.expected(group_sum(mine, self.probability[other] * holds, len(first)))

    @feature
    def inflections_share(self) -> Values:
        """The root of the share that others have, of its length and with its stems at both ends."""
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
    def most_linked_elsewhere(self) -> Values:
        """The greatest fertility outside the term that one of its content words has."""
        return self.expected(self.span_features.most_linked_elsewhere)

    @feature
    def diagonal_distance(self) -> Values:
        """Its distance from the term's relative place in the unit."""
        return self.expected(self.span_features.diagonal_distance)

    @feature
    def phrase_precision(self) -> Values:
        """The share of its uses at which it is a candidate for the term."""
        return self.expected(self.span_features.phrase_precision)

    @feature
    def phrase_dice(self) -> Values:
        """The Dice coefficient of the term and the whole phrase."""
        return self.expected(self.span_features.phrase_dice)

    @feature
    def near_meaning(self) -> Values:
        """Its content words' mean nearness in sense to the term."""
        return self.expected(self.span_features.near_meaning)

    @feature
    def in_dictionary(self) -> Values:
        """It is listed for the term, or is the term itself."""
        return self.expected(self.span_features.in_dictionary)

    @feature
    def is_term(self) -> Values:
        """It is the term itself."""
        return self.expected(self.span_features.is_term)

    @feature
    def share_spelt(self) -> Values:
        """The share of the term's characters that it spells."""
        return self.expected(self.span_features.share_spelt)

    @feature
    def one_word(self) -> Values:
        """It is a single word, and the whole of it."""
        spans = self.span_features
        whole = spans.starts_inside_word + spans.ends_inside_word == 0
        return self.expected(whole & (self._spans.sum(1 - spans.tokens.continues_word) == 1))

    # The term and the language

    @feature
    def term_spelt(self) -> Values:
        """How much of the term its candidates spell at a usual occurrence, as they do a name."""
        occurrences = self._occurrences
        best = group_max(self._spans.occurrence, self.span_features.share_spelt, len(occurrences))
        total = group_sum(occurrences.term, best, len(occurrences.terms))
        return total[self.term] / occurrences.term_counts[self.term]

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

    @cached_property
    def _free_probability(self) -> Array:
        free = (1 - self.span_features.spelt_with_neighbour) * (self._weight == 1)
        return np.asarray(self.probability * free)

    def _best(self, values: Array) -> Array:
        return group_max(self._spans.rendering, values, len(self.term))

    def _sum(self, values: Array) -> Array:
        return group_sum(self._spans.rendering, values, len(self.term))
