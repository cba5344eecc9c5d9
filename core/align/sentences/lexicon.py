"""Which source words go with which target words: from the dictionary, then from the text."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
from scipy import sparse

from duiyi.core.align.arrays import Floats, Ints, batches
from duiyi.core.align.sentences.bitext import Bitext, Links
from duiyi.core.align.sentences.words import SYLLABLE, Finder, Words, chinese_words, english_words
from duiyi.core.dictionaries import UserGlossary, cedict
from duiyi.core.dictionaries.glosses import LONGEST_HEADWORD, gloss_weights, is_glossed
from duiyi.core.dictionaries.trie import Trie
from duiyi.core.languages import is_han, profile
from duiyi.core.model import Knowledge, Language, Pair
from duiyi.core.progress import Progress, no_progress, portion
from duiyi.core.romanisation import Readings

# The share of the rarer word's occurrences that each kind of pair is expected to account for.
_GLOSS, _SAME_WORD, _SOUND, _USERS_TERM = 0.6, 0.8, 0.8, 1.0
_MOST_EXPLAINED = 0.75
_NEGLIGIBLE = 0.005
# How surprising a pair's meetings must be, as a log-likelihood ratio, for it to be learnt.
_SURPRISE_IF_KNOWN, _SURPRISE_IF_NEW = 1, 6
_STRONGEST_SUPPORT = 300
_PADDING = 3
_USES_AT_ONCE = 20_000

_Reader = Callable[..., Words]
_Weighted = tuple[str, str, float]


@dataclass
class Lexicon:
    """`pairings[f, e]` is how often, in the whole text, target key `e` should render key `f`."""

    source: Words
    target: Words
    pairings: sparse.csr_array

    @cached_property
    def shared_out(self) -> sparse.coo_array:
        """The pairings, scaled down where a word has more of them than it has occurrences."""
        pairs = self.pairings.tocoo(copy=True)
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
        pairs = self.shared_out
        chances = pairs.data / (self.source.counts[pairs.row] * self.target.counts[pairs.col])
        return sparse.csr_array((chances.astype(np.float32), pairs.coords), pairs.shape)

    @cached_property
    def unexplained(self) -> list[Floats]:
        """For each source key, and for each target key, the share of its uses with no partner."""
        pairs = self.shared_out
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
        for keys in batches(source_uses, _USES_AT_ONCE, progress):
            together = (by_key[keys] @ target).tocoo()
            often = together.data > 1
            row, column, met = together.row[often], together.col[often], together.data[often]
            left, right = source_uses[keys][row], target_uses[column]
            by_chance = left * right * crowding
            surprise = met * np.log(met / by_chance) - met + by_chance
            # One meeting is left out, lest a link be evidence for itself.
            excess = np.maximum(met - 1 - by_chance, 0)
            strength = excess * np.sqrt(excess / np.maximum(left, right))
            new, known = (
                sparse.csr_array((strength * (surprise > least), (row, column)), together.shape)
                for least in (_SURPRISE_IF_NEW, _SURPRISE_IF_KNOWN)
            )
            learnt.append(new.maximum(known * self.pairings[keys].sign()))
        return Lexicon(self.source, self.target, self.pairings + sparse.vstack(learnt))


def concentration(words: Words, first: Ints, last: Ints) -> Floats:
    """How many times smaller than the whole text each run of sentences is."""
    sizes = words.starts[last] - words.starts[first] + _PADDING
    return ((len(words.ids) + _PADDING) / sizes).astype(np.float32)


def evidence(unexplained: Floats, support: Floats) -> Floats:
    """How much likelier a word is in a link than anywhere in the text, as a logarithm.

    `support` is its affinity with the link's other side, times that side's `concentration`.
    """
    return np.log(unexplained + np.minimum(support, _STRONGEST_SUPPORT))


def build_lexicon(bitext: Bitext, knowledge: Knowledge, progress: Progress) -> Lexicon:
    """The pairs known beforehand: glosses, sounds, words that both sides share, the user's."""
    language, romanises = bitext.language, not profile(bitext.language).han
    own = UserGlossary.of(knowledge)
    source = chinese_words(bitext.source, _longer_words(own, language), portion(progress, 0, 0.3))
    pairs = [(key, key, _SAME_WORD) for key in source.keys]
    read: _Reader = partial(chinese_words, longer_words=[])
    if romanises:
        keys = Readings(knowledge.readings).keys_of_character
        sounds = [(each, key) for each in source.keys if len(each) == 1 for key in keys(each)]
        pairs += [(character, SYLLABLE + syllable, _SOUND) for character, syllable in sounds]
        read = partial(english_words, syllables={syllable for _, syllable in sounds})
    target = read(bitext.target, progress=portion(progress, 0.4, 0.95))
    used = [(term, text) for term in own.headwords & source.keys for text in own.glosses(term)]
    weights = _table([*pairs, *_users_pairs(used, read)], source, target)
    weights = weights.maximum(_GLOSS * gloss_weights(source.keys, target.keys, language))
    weights = weights.tocoo()
    weights.data *= np.minimum(source.counts[weights.row], target.counts[weights.col])
    return Lexicon(source, target, weights.tocsr())


def _longer_words(own: UserGlossary, language: Language) -> list[Finder]:
    terms = [term for term in own.headwords if is_han(term)]
    if not is_glossed(language):
        return [(Trie(terms), None)]
    listed = cedict().headwords
    unlisted = (term for term in terms if len(term) > LONGEST_HEADWORD or term not in listed)
    return [(cedict().trie, LONGEST_HEADWORD), (Trie(unlisted), None)]


def _users_pairs(terms: list[Pair], read: _Reader) -> Iterator[_Weighted]:
    renderings = read([text for _, text in terms], progress=no_progress)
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
