"""Which source words go with which target words: from the dictionary, then from the text."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from duiyi.core.align.sentences.bitext import Bitext, Links
from duiyi.core.align.sentences.lexical.words import (
    SYLLABLE,
    Syllabary,
    Vocabulary,
    Words,
    spaced_words,
    unspaced_words,
)
from duiyi.core.arrays import Floats, batches
from duiyi.core.dictionaries import UserGlossary, cedict
from duiyi.core.dictionaries.glosses import LONGEST_HEADWORD, gloss_weights, is_glossed
from duiyi.core.dictionaries.trie import Trie
from duiyi.core.languages import SOURCE_LANGUAGE, is_han, profile
from duiyi.core.model import Knowledge, Language, Pair
from duiyi.core.progress import Progress, each_of, no_progress, portion
from duiyi.core.romanisation import Orthography, Readings, guess_orthography
from duiyi.core.tokens import Tokens, tokenise

# These shares and thresholds are not fitted.
_GLOSS, _SAME_WORD, _SOUND, _USERS_TERM = 0.6, 0.8, 0.8, 1.0
"""The share of the rarer word's occurrences that each kind of pair is expected to account for."""
_MOST_EXPLAINED = 0.75
"""The share of a word's occurrences that all its pairs may account for: any may go unrendered."""
_NEGLIGIBLE = 0.005
"""A pair that accounts for a smaller share is dropped, which keeps the table sparse."""
_LEAST_RATIO_IF_KNOWN, _LEAST_RATIO_IF_NEW = 1, 6
"""The log-likelihood ratio that a pair's co-occurrences must reach for it to be learnt."""

# Bounds the memory of the table of co-occurrences.
_USES_AT_ONCE = 20_000

_Weighted = tuple[str, str, float]


@dataclass
class Lexicon:
    """`expected[f, e]` is how often, in the whole text, target key `e` should render key `f`."""

    source: Words
    target: Words
    expected: sparse.csr_array

    @cached_property
    def normalised(self) -> sparse.coo_array:
        """The expected counts, scaled down where a word's add up to more than it can bear."""
        pairs = self.expected.tocoo(copy=True)
        for side, words in ((pairs.col, self.target), (pairs.row, self.source)):
            load = np.bincount(side, pairs.data, len(words.keys)) / words.counts
            pairs.data /= np.maximum(load / _MOST_EXPLAINED, 1)[side]
        rarer = np.minimum(self.source.counts[pairs.row], self.target.counts[pairs.col])
        pairs.data[pairs.data < _NEGLIGIBLE * rarer] = 0
        pairs.eliminate_zeros()
        return pairs

    @cached_property
    def affinity(self) -> sparse.csr_array:
        """The chance that a given occurrence of one key renders a given one of the other."""
        pairs = self.normalised
        chances = pairs.data / (self.source.counts[pairs.row] * self.target.counts[pairs.col])
        return sparse.csr_array((chances.astype(np.float32), pairs.coords), pairs.shape)

    @cached_property
    def null_shares(self) -> list[Floats]:
        """For each source key, and for each target key, the share of its uses with no partner."""
        pairs = self.normalised
        return [
            (1 - np.bincount(side, pairs.data, len(words.keys)) / words.counts).astype(np.float32)
            for side, words in ((pairs.row, self.source), (pairs.col, self.target))
        ]

    def with_learnt(self, links: Links, progress: Progress) -> "Lexicon":
        """With the pairs that keep meeting in these links."""
        source = self.source.bags(links.source_start, links.source_end).sign()
        target = self.target.bags(links.target_start, links.target_end).sign()
        if not source.nnz or not target.nnz:
            return self
        # Long links hold more of every word, so words meet more often than their counts suggest.
        crowding = source.sum(axis=1) @ target.sum(axis=1) / (source.nnz * target.nnz)
        by_key, target_uses, learnt = source.T.tocsr(), target.sum(axis=0), []
        source_uses = np.diff(by_key.indptr)
        for keys in each_of(list(batches(source_uses, _USES_AT_ONCE)), progress):
            together = (by_key[keys] @ target).tocoo()
            often = together.data > 1
            row, column, met = together.row[often], together.col[often], together.data[often]
            left, right = source_uses[keys][row], target_uses[column]
            by_chance = left * right * crowding
            log_ratio = met * np.log(met / by_chance) - met + by_chance
            # One meeting is left out, lest a link be evidence for itself.
            excess = np.maximum(met - 1 - by_chance, 0)
            strength = excess * np.sqrt(excess / np.maximum(left, right))
            new, known = (
                sparse.csr_array((strength[kept], (row[kept], column[kept])), together.shape)
                for kept in (log_ratio > _LEAST_RATIO_IF_NEW, log_ratio > _LEAST_RATIO_IF_KNOWN)
            )
            learnt.append(new.maximum(known * self.expected[keys].sign()))
        return Lexicon(self.source, self.target, self.expected + sparse.vstack(learnt))


def build_lexicon(bitext: Bitext, knowledge: Knowledge, progress: Progress) -> Lexicon:
    """The pairs known beforehand: glosses, sounds, words that both sides share, the user's."""
    language, own = bitext.language, UserGlossary.of(knowledge)
    source = _source_words(bitext, own, portion(progress, 0, 0.3))
    pairs = [(key, key, _SAME_WORD) for key in source.keys]
    orthography = guess_orthography(bitext.target, profile(language))
    sounds = [] if profile(language).han else _sounds(source, knowledge, orthography)
    pairs += [(character, SYLLABLE + syllable, _SOUND) for character, syllable in sounds]
    syllables = Syllabary({syllable for _, syllable in sounds}, orthography)
    target = _target_words(bitext.target, language, syllables, portion(progress, 0.4, 0.95))
    used = [(term, text) for term in own.headwords & source.keys for text in own.glosses(term)]
    weights = _table([*pairs, *_users_pairs(used, language, syllables)], source, target)
    weights = weights.maximum(_GLOSS * gloss_weights(source.keys, target.keys, language))
    weights = weights.tocoo()
    weights.data *= np.minimum(source.counts[weights.row], target.counts[weights.col])
    return Lexicon(source, target, weights.tocsr())


def _source_words(bitext: Bitext, own: UserGlossary, progress: Progress) -> Words:
    tokens = _tokens(bitext.source, SOURCE_LANGUAGE, no_progress)
    vocabularies = _vocabularies(own, bitext.language)
    return unspaced_words(tokens, vocabularies, profile(bitext.language), progress)


def _target_words(
    texts: list[str], language: Language, syllables: Syllabary, progress: Progress
) -> Words:
    tokens = _tokens(texts, language, portion(progress, 0, 0.5))
    if tokens.profile.spaced:
        return spaced_words(tokens, syllables, portion(progress, 0.5, 1))
    return unspaced_words(tokens, [], tokens.profile, no_progress)


def _tokens(texts: list[str], language: Language, progress: Progress) -> Tokens:
    # Layout must not shift a word's place in its sentence.
    return tokenise([each.strip() for each in texts], language, progress)


def _vocabularies(own: UserGlossary, language: Language) -> list[Vocabulary]:
    """The source words of several characters that have renderings in the language, each once."""
    terms = [term for term in own.headwords if is_han(term)]
    if not is_glossed(language):
        return [Vocabulary(Trie(terms))]
    listed = cedict().trie.numbers
    unlisted = (term for term in terms if len(term) > LONGEST_HEADWORD or term not in listed)
    return [Vocabulary(cedict().trie, LONGEST_HEADWORD), Vocabulary(Trie(unlisted))]


def _sounds(source: Words, knowledge: Knowledge, orthography: Orthography) -> list[Pair]:
    """Each character with each way to spell it."""
    readings = Readings(knowledge.readings)
    characters = (key for key in source.keys if len(key) == 1)
    return [
        (each, key) for each in characters for key in readings.keys_of_character(each, orthography)
    ]


def _users_pairs(
    terms: list[Pair], language: Language, syllables: Syllabary
) -> Iterator[_Weighted]:
    renderings = _target_words([text for _, text in terms], language, syllables, no_progress)
    keys = list(renderings.keys)
    for (term, _), ids in zip(terms, np.split(renderings.ids, renderings.starts[1:]), strict=False):
        yield from ((term, keys[key], _USERS_TERM) for key in ids)


def _table(pairs: Iterable[_Weighted], source: Words, target: Words) -> sparse.csr_array:
    found = {
        (source.keys[word], target.keys[key]): weight
        for word, key, weight in pairs
        if key in target.keys
    }
    places = np.array(list(found), int).reshape(-1, 2).T
    shape = len(source.keys), len(target.keys)
    return sparse.csr_array((np.array(list(found.values()), float), tuple(places)), shape)
