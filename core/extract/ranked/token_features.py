"""The inputs of the first network: what speaks for and against each token of a window."""

from functools import cached_property

import numpy as np

from duiyi.core.arrays import Array, factorize, group_max, group_sum, stable_argsort
from duiyi.core.extract.ranked.network import Features, Values, feature
from duiyi.core.extract.ranked.windows import Windows

# Added to a unit's length, as order means little in a short one. Set by trial.
_DISTANCE_SMOOTHING = 6
# A character that is beside a term in this share of its uses makes a word with it. Set by trial.
_BOUND_SHARE = 0.05


class TokenFeatures(Features):
    """A value for each cell. "The term" means its occurrence that the cell's window is for."""

    def __init__(self, windows: Windows) -> None:
        super().__init__(len(windows))
        self.windows = windows
        self._translation, self._occurrences = windows.translation, windows.occurrences
        self._traits, self._token = self._translation.traits, windows.token
        self._posteriors, self._lexical = self._translation.posteriors, self._translation.lexical
        self._links = windows.reach(self._posteriors.first, self._posteriors.target)
        self._matches = _LexicalMatches(windows)
        self.word = self._translation.tokens.word[self._token]
        self.content = self._traits.content[self._token]
        self._pairs = _TermWordPairs(windows, self.word)

    # Word alignment

    @feature
    def forward_posterior(self) -> Values:
        """The probability that the token comes from one of the term's characters."""
        return self._sum_of_links(self._posteriors.forward[self._links.link])

    @feature
    def backward_posterior(self) -> Values:
        """The expected number of the term's characters that come from the token."""
        return self._sum_of_links(self._posteriors.backward[self._links.link])

    @feature
    def linked_elsewhere(self) -> Values:
        """The token's fertility among the characters outside the term."""
        to_term = self._sum_of_links(self._posteriors.agreed(self._links.link))
        return self._translation.fertility[self._token] - to_term

    @feature
    def claimed_elsewhere(self) -> Values:
        """The same, counting a link for more as its character is more regularly rendered so."""
        by_term = self._sum_of_links(self._translation.claims[self._links.link])
        return (self._translation.claimed[self._token] - by_term).clip(0, 1)

    @feature
    def linked_to_previous(self) -> Values:
        """Its posterior with the character before the term."""
        return self._linked_beside(after=False)

    @feature
    def linked_to_next(self) -> Values:
        """Its posterior with the character after the term."""
        return self._linked_beside(after=True)

    @feature
    def translation_probability(self) -> Values:
        """The word's mean posterior over the term's occurrences, leaving this one out."""
        return self._pairs.mean_elsewhere(self._posterior)

    @feature
    def diagonal_distance(self) -> Values:
        """How far the token is from the term's relative place in the unit."""
        windows, bitext, unit = self.windows, self._translation.bitext, self.windows.unit
        middle = self._occurrences.start + self._occurrences.length / 2
        share = (middle - bitext.source_ranges[unit, 0]) / bitext.source_sizes[unit]
        size = bitext.target_sizes[unit]
        expected = bitext.target_ranges[unit, 0] + share * size - 0.5 + windows.cell_less_token
        away = np.abs(np.arange(len(windows)) - windows.spread(expected))
        return away / windows.spread(size + _DISTANCE_SMOOTHING)

    # Readings and glosses

    @feature
    def spells_term(self) -> Values:
        """How well the token romanises or copies characters of the term."""
        return self._matches.best(self._matches.spells & self._matches.within)

    @feature
    def near_meaning(self) -> Values:
        """The root of how near its word is in sense to the term and to the term's characters."""
        terms, term = self._occurrences.terms, self.windows.spread(self._occurrences.term)
        return np.sqrt(self._translation.meanings.nearness(terms, term, self._token))

    # Co-occurrence

    @feature
    def dice(self) -> Values:
        """The Dice coefficient of term and word, without the co-occurrences due to chance."""
        pairs = self._pairs
        excess = (pairs.together - pairs.chance * pairs.term_count).clip(0)
        return (2 * excess / (pairs.term_count + pairs.word_count + 1))[pairs.of_cell]

    @feature
    def cooccurrence_rate(self) -> Values:
        """The share of the term's other windows that have the word, beyond chance."""
        pairs = self._pairs
        return ((pairs.together - 1) / pairs.term_count - pairs.chance).clip(0)[pairs.of_cell]

    # All three together

    @feature
    def association(self) -> Values:
        """A blend, set by trial, of posterior, reading, gloss and Dice."""
        matches = self._matches
        of_part = matches.best(~matches.spells & matches.within)
        gloss = 0.6 * np.sqrt(of_part + matches.best(~matches.spells & matches.whole))
        unaligned = np.maximum(self.spells_term, gloss) + self.dice
        free = 1 - 0.6 * self.linked_elsewhere.clip(0, 1)
        blend = 0.6 * self._posterior + 0.4 * unaligned * free + 0.2 * self.translation_probability
        return blend * (1 - self.punctuation)

    @feature
    def relative_association(self) -> Values:
        """The token's association as a share of the window's greatest, smoothed."""
        best = self.windows.reduce(np.maximum, self.association)
        return self.association / self.windows.spread(best + 0.05)

    # The token in itself

    @feature
    def capital(self) -> Values:
        """It has a capital, and not merely because it opens a sentence."""
        return self._traits.capital[self._token]

    @feature
    def function_word(self) -> Values:
        """It is a function word, and no part of a name or a compound."""
        return self._traits.function_word[self._token]

    @feature
    def genitive(self) -> Values:
        """It marks a genitive: of, 's, 的."""
        return self._traits.genitive[self._token]

    @feature
    def punctuation(self) -> Values:
        """It is a mark that ends a clause or a sentence."""
        return self._traits.mark[self._token]

    @feature
    def continues_word(self) -> Values:
        """It follows a hyphen, or is a later character of a word."""
        continues = self._traits.continues_word[self._token]
        if not self.han_script.any():
            return continues
        # No dictionary has every name with the kind of place that a translator adds to it: 晋国.
        windows, end = self.windows, self._occurrences.start + self._occurrences.length
        follows = windows.copies(end)
        ends_name = windows.copies(end - 1) & (~continues | (self.term_length > 0))
        added = self._traits.place[self._token] & np.roll(ends_name, 1) & ~follows
        return continues & ~(np.roll(added, 1) & follows) | added

    @feature
    def bigram_cohesion(self) -> Values:
        """How regularly it and the token before it go together."""
        return self._traits.bigram_cohesion[self._token]

    @feature
    def follows_determiner_rate(self) -> Values:
        """How often its form follows a determiner, as a noun does."""
        return self._traits.form_after_determiner[self._translation.tokens.form[self._token]]

    @feature
    def ends_phrase_rate(self) -> Values:
        """How often its form comes before punctuation or a genitive."""
        return self._traits.form_ends_phrase[self._translation.tokens.form[self._token]]

    @feature
    def verb_share(self) -> Values:
        """How often the dictionary uses the word as a verb, unless it is a name."""
        return self._traits.verb_share[self._token] * (1 - self.capital)

    # The term and the language

    @feature
    def term_length(self) -> Values:
        """The log of the number of the term's characters."""
        return self.windows.spread(np.log(self._occurrences.length, dtype=np.float32))

    @feature
    def term_rarity(self) -> Values:
        """One over the number of the term's occurrences."""
        return self.windows.spread(1 / self._occurrences.term_counts[self._occurrences.term])

    @feature
    def han_script(self) -> Values:
        """The translation is written in Chinese characters."""
        return self._translation.tokens.profile.han

    # For the spans' features. A mask has a bit for each of the term's characters.

    @cached_property
    def article(self) -> Values:
        """It is an article."""
        return self._traits.article[self._token]

    @cached_property
    def spells_beyond_term(self) -> Values:
        """How well it spells a run of characters that crosses the term's edge."""
        return self._matches.best(self._matches.spells & ~self._matches.within)

    def spells_beside(self, *, after: bool) -> Array:
        """How well the token spells the character before or `after` the term."""
        links = self._lexical
        link, _, _, cell = self.windows.reach_from_beside(links.first, links.target, after=after)
        return self.windows.collect(np.maximum, cell, links.strength[link] * links.spells[link])

    @cached_property
    def from_holder(self) -> Array:
        """The expected number of a longer term's characters beside this one that come from it."""
        windows, links, occurrences = self.windows, self._posteriors, self._occurrences
        word = self._translation.bitext.source.word
        frequency, found = self._translation.source_frequency, np.zeros(len(windows), np.float32)
        for after, beside in zip((False, True), occurrences.neighbours, strict=True):
            pair, _ = factorize(occurrences.term << 32 | word[beside])
            bound = np.bincount(pair)[pair] > _BOUND_SHARE * frequency[word[beside]]
            link, at, _, cell = windows.reach_from_beside(links.first, links.target, after=after)
            np.add.at(found, cell, links.backward[link] * (bound & occurrences.nested)[at])
        return found

    @cached_property
    def spelt_mask(self) -> Array:
        return self._matches.mask(self._matches.spells & self._matches.within)

    @cached_property
    def glossed_mask(self) -> Array:
        return self._matches.mask(~self._matches.spells & self._matches.within)

    @cached_property
    def _posterior(self) -> Array:
        return np.asarray((self.forward_posterior + np.minimum(self.backward_posterior, 1)) / 2)

    def _linked_beside(self, *, after: bool) -> Array:
        links = self._posteriors
        link, _, _, cell = self.windows.reach_from_beside(links.first, links.target, after=after)
        return self.windows.collect(np.maximum, cell, links.agreed(link))

    def _sum_of_links(self, values: Array) -> Array:
        return self.windows.collect(np.add, self._links.cell, values)


class _LexicalMatches:
    """The lexical links from terms into their windows.

    The characters that one matches may lie `within` the term, and may be the `whole` of it.
    """

    def __init__(self, windows: Windows) -> None:
        links, occurrences = windows.translation.lexical, windows.occurrences
        link, occurrence, self._bit, self._cell = windows.reach(links.first, links.target)
        self._collect = windows.collect
        self._strength, length = links.strength[link], links.length[link]
        offset = links.start[link] - occurrences.start[occurrence]
        self.spells = links.spells[link]
        self.within = (offset >= 0) & (offset + length <= occurrences.length[occurrence])
        self.whole = self.within & (length == occurrences.length[occurrence])

    def best(self, chosen: Array) -> Array:
        return self._collect(np.maximum, self._cell[chosen], self._strength[chosen])

    def mask(self, chosen: Array) -> Array:
        return self._collect(np.bitwise_or, self._cell[chosen], self._bit[chosen])


class _TermWordPairs:
    """Counts for each pair of a term and a word in its windows. `of_cell` gives a cell's pair.

    They are `together` in so many windows, and the word is in any unit by `chance`.
    """

    def __init__(self, windows: Windows, word: Array) -> None:
        occurrences, translation = windows.occurrences, windows.translation
        term = windows.spread(occurrences.term)
        key = term * len(translation.tokens.words) + word
        order = stable_argsort(key)
        new_pair = np.diff(key[order], prepend=-1) != 0
        # A word co-occurs with a term once in a window, however often the window has it.
        new_window = new_pair | (np.diff(windows.occurrence[order], prepend=-1) != 0)
        self.of_cell, self._cooccurrence = np.empty((2, len(word)), np.int64)
        self.of_cell[order] = np.cumsum(new_pair) - 1
        self._cooccurrence[order] = np.cumsum(new_window) - 1
        self._of_cooccurrence = self.of_cell[order[new_window]]
        example = order[new_pair]
        self.term_count = occurrences.term_counts[term[example]]
        self.word_count = translation.traits.word_frequency[word[example]].astype(np.float32)
        together = np.bincount(self._of_cooccurrence).astype(np.float32)
        self.together = np.minimum(together, self.word_count)
        self.chance = np.minimum(self.word_count / len(translation.bitext), 1)

    def mean_elsewhere(self, values: Array) -> Array:
        """For each cell, its word's best values in the term's other windows, over all windows."""
        pair = self._of_cooccurrence
        here = group_max(self._cooccurrence, values, len(pair))
        elsewhere = group_sum(pair, here, len(self.together))[pair] - here
        return np.asarray((elsewhere / self.term_count[pair])[self._cooccurrence])
