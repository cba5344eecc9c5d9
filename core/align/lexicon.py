"""Which source words go with which target words: from the dictionary, then from the text."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from duiyi.core.align.arrays import Floats, Ints
from duiyi.core.align.bitext import Bitext
from duiyi.core.align.words import SYLLABLE, Words, chinese_words, english_words
from duiyi.core.model import Knowledge, Language
from duiyi.core.progress import Progress, no_progress, portion
from duiyi.core.text.glosses import LONGEST_HEADWORD, glosses
from duiyi.core.text.readings import Readings
from duiyi.core.text.script import fold, is_han

P = dict(dict=0.4, most=0.8, same=0.8, sound=0.8, floor=3000, learn=1.0, sig=8, pw=0.5)


@dataclass
class Lexicon:
    """`pairings[f, e]` is how often, in the whole text, key `e` is expected to render key `f`."""

    source: Words
    target: Words
    pairings: sparse.csr_array

    @cached_property
    def _shared_out(self) -> sparse.coo_array:
        """The pairings, scaled down where a word has more of them than occurrences."""
        pairs = self.pairings.tocoo(copy=True)
        for side, words in ((pairs.col, self.target), (pairs.row, self.source)):
            load = np.bincount(side, pairs.data, len(words.keys)) / words.counts
            pairs.data /= np.maximum(load / P["most"], 1)[side]
        return pairs

    @cached_property
    def affinity(self) -> sparse.csr_array:
        """The chance that an occurrence of each key renders the other, were they placed at random."""
        pairs = self._shared_out
        chances = pairs.data / (self.source.counts[pairs.row] * self.target.counts[pairs.col])
        return sparse.csr_array((chances.astype("f4"), pairs.coords), pairs.shape)

    def unexplained(self, side: int) -> Floats:
        """For each key of the source (0) or target (1), the share of its uses with no partner."""
        words = (self.source, self.target)[side]
        pairs = self._shared_out
        return 1 - np.bincount(pairs.coords[side], pairs.data, len(words.keys)) / words.counts

    def with_learnt(
        self, source_bags: sparse.csr_array, target_bags: sparse.csr_array
    ) -> "Lexicon":
        """With the pairs that keep meeting in links, which are the rows of the two tables."""
        source, target = source_bags.sign(), target_bags.sign()
        together = (source.T @ target).tocoo()
        often = together.data > 1
        row, column, met = together.row[often], together.col[often], together.data[often]
        left, right = source.sum(axis=0)[row], target.sum(axis=0)[column]
        # Long links hold more of every word, so words meet more often than their counts suggest.
        crowding = source.sum(axis=1) @ target.sum(axis=1) / max(source.nnz * target.nnz, 1)
        by_chance = left * right * crowding
        surprise = met * np.log(met / by_chance) - met + by_chance
        # One meeting is left out, lest a link be evidence for itself.
        excess = met - 1 - by_chance
        known = self.pairings[row, column] > 0 if len(row) else False
        kept = (excess > 0) & (surprise > np.where(known, 1, P["sig"]))
        strength = (
            P["learn"] * excess * (excess / np.maximum(left, right)) ** P["pw"]
            if 0
            else P["learn"] * excess * (abs(excess) / np.maximum(left, right)) ** P["pw"]
        )
        learnt = sparse.csr_array((strength[kept], (row[kept], column[kept])), together.shape)
        return Lexicon(self.source, self.target, self.pairings + learnt)


def build_lexicon(bitext: Bitext, knowledge: Knowledge, progress: Progress) -> Lexicon:
    terms = [(fold(term), text) for term, text in (*knowledge.accepted, *knowledge.glossary)]
    listed = {term for term, _ in terms}
    english = bitext.language is Language.ENGLISH
    lexicons = [listed, glosses().headwords] if english else [listed]
    longest = max([LONGEST_HEADWORD if english else 1, *map(len, listed)])
    source = chinese_words(bitext.source, lexicons, longest, portion(progress, 0, 0.5))
    sounds = list(_sounds(source, Readings(knowledge.readings))) if english else []
    syllables = {syllable for _, syllable in sounds}

    def read(sentences: list[str], report: Progress) -> Words:
        if english:
            return english_words(sentences, syllables, report)
        return chinese_words(sentences, [], 1, report)

    target = read(bitext.target, portion(progress, 0.5, 1))
    pairs = {(key, key): P["same"] for key in source.keys}
    pairs |= {(character, SYLLABLE + syllable): P["sound"] for character, syllable in sounds}
    renderings = read([text for _, text in terms], no_progress)
    keys = list(renderings.keys)
    for at, (term, _) in enumerate(terms):
        for key in renderings.ids[renderings.starts[at] : renderings.starts[at + 1]]:
            pairs[term, keys[key]] = 1
    found = (
        np.array(
            [
                (source.keys[word], target.keys[key], weight)
                for (word, key), weight in pairs.items()
                if word in source.keys and key in target.keys
            ]
        )
        .reshape(-1, 3)
        .T
    )
    shape = len(source.keys), len(target.keys)
    weights = sparse.csr_array((found[2], found[:2].astype(int)), shape)
    if english:
        table = glosses()
        rows, columns = _selection(source, table.headwords), _selection(target, table.keys)
        weights = weights.maximum(P["dict"] * (rows @ table.weights @ columns.T))
    weights = weights.tocoo()
    weights.data *= np.minimum(source.counts[weights.row], target.counts[weights.col])
    return Lexicon(source, target, weights.tocsr())


def _sounds(source: Words, readings: Readings) -> Iterator[tuple[str, str]]:
    for key in source.keys:
        if len(key) == 1 and is_han(key):
            yield from ((key, syllable) for syllable in sorted(readings.keys_of_character(key)))


def _selection(words: Words, index: dict[str, int]) -> sparse.csr_array:
    """A matrix that picks the entries of `index` for the keys of `words`."""
    places: Ints = np.array([index.get(key, -1) for key in words.keys], int)
    found = np.flatnonzero(places >= 0)
    return sparse.csr_array(
        (np.ones(len(found)), (found, places[found])), (len(places), len(index))
    )
