"""The inputs of the third network: each distinct rendering, over all of its term's occurrences."""

from functools import cached_property

import numpy as np

from duiyi.core.arrays import Array, factorize, group_max, group_ranks, group_sum
from duiyi.core.extract.ranked.network import Features, Values, feature
from duiyi.core.extract.ranked.span_features import SpanFeatures

# A less probable span is no rival. Set by trial.
_PLAUSIBLE = 0.02
# Keeps a logarithm finite, and tells apart no probabilities that are too small to matter.
_FLOOR = 0.003
# Keeps a divisor above zero.
_TINY = 1e-6


class RenderingFeatures(Features):
    """A value for each rendering, given the `probability` of each span within its occurrence.

    A rendering's count is the expected number of occurrences that it renders. A span's rival is the
    plausible candidate of the same occurrence that has the highest count, if that is another.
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
    def share_of_occurrences(self) -> Values:
        """Its count as a share of the term's."""
        return self._count / self._term_count

    @feature
    def best_log_odds(self) -> Values:
        """The log odds of its likeliest span."""
        best = group_max(self._spans.rendering, self.probability, len(self.term))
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
    def inside_rival(self) -> Values:
        """How much it lies within its rival."""
        first, last, rival = self._spans.first, self._spans.last, self._rival
        return self._against_rival((first[rival] <= first) & (last <= last[rival]))

    @feature
    def around_rival(self) -> Values:
        """How much it holds its rival."""
        first, last, rival = self._spans.first, self._spans.last, self._rival
        return self._against_rival((first <= first[rival]) & (last[rival] <= last))

    @feature
    def apart_from_rival(self) -> Values:
        """How much it shares no token with its rival."""
        first, last, rival = self._spans.first, self._spans.last, self._rival
        return self._against_rival((last < first[rival]) | (last[rival] < first))

    @feature
    def straddles_rival(self) -> Values:
        """How much it lies across one end of its rival."""
        otherwise = self.inside_rival + self.around_rival + self.apart_from_rival
        return self._against_rival(np.ones(len(self._spans), np.bool_)) - otherwise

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
    def other_translations(self) -> Values:
        """How surely other translations have its words at the same places."""
        return self.expected(self.span_features.other_translations)

    @feature
    def phrase_dice(self) -> Values:
        """Its Dice coefficient with the term."""
        return self.expected(self.span_features.phrase_dice)

    @feature
    def diagonal_distance(self) -> Values:
        """Its distance from the term's relative place in the unit."""
        return self.expected(self.span_features.diagonal_distance)

    @feature
    def share_explained(self) -> Values:
        """The share of the term's characters that it spells or glosses."""
        return self.expected(self.span_features.share_explained)

    @feature
    def spells_beyond_term(self) -> Values:
        """Its tokens that spell the term's characters only together with others."""
        return self.expected(self.span_features.spells_beyond_term)

    # The language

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
    def _rival(self) -> Array:
        spans = self._spans
        merit = self._count[spans.rendering] * (self.probability > _PLAUSIBLE)
        leads = np.flatnonzero(group_ranks(spans.occurrence, merit) == 0)
        return np.repeat(leads, np.bincount(spans.occurrence)[spans.occurrence[leads]])

    def _against_rival(self, holds: Array) -> Array:
        """How often something `holds` of its spans, counting more as the rival is stronger."""
        mine = self._spans.rendering
        theirs = mine[self._rival]
        strength = self._count[theirs] / (self._count[theirs] + self._count[mine])
        return self.expected(holds * strength * (theirs != mine))

    def _sum(self, values: Array) -> Array:
        return group_sum(self._spans.rendering, values, len(self.term))
