"""What translations show of a gram: that they spell it out, or render it steadily."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.arrays import (
    Array,
    Flags,
    Floats,
    Ints,
    batches,
    expand_ranges,
    group_max,
    running_total,
)
from duiyi.core.extract.discovery.grams import Alphabet, Grams
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.extract.sentence_pairs import SentencePairs
from duiyi.core.languages import WordClass
from duiyi.core.matrices import presence
from duiyi.core.progress import Progress, steps
from duiyi.core.romanisation import Orthography, Readings
from duiyi.core.romanisation.sounds import SoundTable
from duiyi.core.tokens import tokenise

# For speed, a gram's rendering is judged from so many of its occurrences.
_SAMPLE = 16
# Occurrences that are compared with all words at once, which bounds the memory taken.
_BATCH = 30_000
# Where names are in a known romanisation, at least this share of the capitals spell characters.
_LEGIBLE = 0.4


class CasedTranslation:
    """One translator's words, in a language that gives names a capital.

    `source` is each sentence pair's span in the sources, and `row_at` each position's pair or -1.
    The flags have a value for each token.
    """

    def __init__(
        self, pairs: SentencePairs, index: SourceIndex, orthography: Orthography, progress: Progress
    ) -> None:
        self.orthography = orthography
        self.tokens = tokenise(list(pairs.targets()), pairs.language, progress).whole_words()
        self.source = pairs.source_positions(index.offsets)
        self.row_at = pairs.rows_by_position(index)
        self.capital = self.tokens.where(self.tokens.profile.looks_like_name)
        self.content = ~(self.tokens.mark | self.tokens.of_class(WordClass.FUNCTION))
        self.opens_clause = np.roll(self.tokens.mark, 1)
        self.opens_clause[self.tokens.bounds] = True

    def content_words(self) -> csr_array:
        """A row for each sentence pair, and a column for each word."""
        tokens, shape = self.tokens, (len(self.source), len(self.tokens.words))
        return presence(tokens.owner[self.content], tokens.word[self.content], shape)

    def after(self, flags: Flags) -> Flags:
        """Whether each token follows one of the flagged in its clause."""
        return np.roll(flags, 1) & ~self.opens_clause


class SpeltNames:
    """Where capitalised words spell out the source. A name is a run of such words.

    Each array has a flag for each position in the sources. `in_word` and `in_name` say that a
    character is in one word, or one name, with the character before it. `by_title` and
    `by_place_word` mark where a word starts that has one like Duke or Mount beside it.
    `legibility`, up to 1, is how much it says of a character that it is not spelt.
    """

    def __init__(
        self,
        alphabet: Alphabet,
        translations: Sequence[CasedTranslation],
        readings: Readings,
        progress: Progress,
    ) -> None:
        size = len(alphabet.at)
        self.translated, self.spelt, self.in_word, self.in_name = np.zeros((4, size), np.bool_)
        self.by_title, self.by_place_word = np.zeros((2, size), np.bool_)
        self.legibility = np.zeros(size, np.float32)
        self.titles = alphabet.among("title") | alphabet.among("place suffix")
        for each, step in steps(translations, progress):
            sounds = SoundTable(alphabet.characters, readings, each.orthography)
            # The capital of "He" or "To" at the head of a clause says nothing.
            token = np.flatnonzero(each.capital & (each.content | ~each.opens_clause))
            form, spans = each.tokens.form[token], each.source[each.tokens.owner[token]]
            found = sounds.find(each.tokens.forms, form, alphabet.at, spans, step)
            legible = min(len(np.unique(found.word)) / (len(token) + 1) / _LEGIBLE, 1) ** 2
            at = np.flatnonzero(each.row_at >= 0)
            self.translated[at], self.legibility[at] = True, self.legibility[at].clip(legible)
            self._mark(each, token[found.word], found.start, found.length)

    def spelt_characters(self, start: Ints, end: Ints) -> Ints:
        """How many each span has."""
        return np.asarray(self._totals[0][end] - self._totals[0][start])

    def whole_words(self, start: Ints, end: Ints) -> Flags:
        """Whether each span is whole spelt-out words, perhaps with a title or a word like 山."""
        inner = end - (self.titles[end - 1] & ~self.spelt[end - 1])
        covered = (inner > start) & (self.spelt_characters(start, inner) == inner - start)
        return np.asarray(covered & ~self.in_word[start] & ~self.in_word[end])

    def within_name(self, start: Ints, end: Ints) -> Flags:
        """Whether one name holds all of each span."""
        breaks = self._totals[1]
        return np.asarray(self.spelt[start] & (breaks[end] == breaks[start + 1]))

    def cuts_name(self, start: Ints, end: Ints) -> Flags:
        return self.in_name[start] | self.in_name[end]

    def is_name(self, start: Ints, end: Ints) -> Flags:
        return self.within_name(start, end) & ~self.cuts_name(start, end)

    @cached_property
    def _totals(self) -> list[Ints]:
        return [running_total(flags).astype(np.int32) for flags in (self.spelt, ~self.in_name)]

    def _mark(self, translation: CasedTranslation, token: Ints, start: Ints, length: Ints) -> None:
        size = len(self.spelt)
        places, owner = expand_ranges(start, length)
        self.spelt[places] = True
        # Shan and Wu may each spell a character of a longer word by chance.
        longest = group_max(places, length[owner], size)[start] == length
        token, start, length = token[longest], start[longest], length[longest]
        inside = expand_ranges(start + 1, length - 1)[0]
        self.in_word[inside] = self.in_name[inside] = True
        follows = np.isin(token * size + start, (token + 1) * size + start + length)
        self.in_name[start[follows & ~translation.opens_clause[token]]] = True
        beside = (self.by_title, WordClass.PERSON), (self.by_place_word, WordClass.PLACE)
        for flags, word_class in beside:
            among = translation.tokens.of_class(word_class)
            before = np.roll(among & translation.capital & ~translation.opens_clause, -1)
            flags[start[(translation.after(among) | before)[token]]] = True


class Renderings(NamedTuple):
    """For each gram, the word of one translation that goes with it most, and their Dice score."""

    translation: CasedTranslation
    word: Ints
    dice: Floats

    def share(self, flags: Flags) -> Floats:
        """The score times the share of the word's tokens that are flagged."""
        word = self.translation.tokens.word
        shares = np.bincount(word, flags) / (np.bincount(word) + 0.5)
        return np.asarray(self.dice * shares[self.word])


def steadiest(grams: Grams, row_at: Ints, words: csr_array) -> tuple[Ints, Floats]:
    """The column of `words` that goes with each gram most, and their Dice score."""
    frequency = words.sum(axis=0)
    sample = grams.sample(_SAMPLE)
    rows = np.where(grams.count[sample.owner] > 1, row_at[sample.start], -1)
    sentences = presence(sample.owner[rows >= 0], rows[rows >= 0], (len(grams), words.shape[0]))
    word, dice = np.zeros(len(grams), np.int64), np.zeros(len(grams))
    for part in batches(sample.count, _BATCH):
        scale = grams.count[part] / sample.count[part]
        word[part], dice[part] = _closest(sentences[part], scale, words, frequency)
    return word, dice


def _closest(
    sentences: csr_array, scale: Array, words: csr_array, frequency: Array
) -> tuple[Array, Array]:
    """Each gram's word with the best Dice coefficient, one meeting being put down to chance."""
    together = sentences @ words
    owner = np.repeat(np.arange(len(scale)), np.diff(together.indptr))
    own = np.diff(sentences.indptr) * scale
    dice = 2 * (together.data - 1) * scale[owner] / (own[owner] + frequency[together.indices])
    top = group_max(owner, dice, len(scale))
    best = np.zeros(len(scale), np.int64)
    best[owner[dice == top[owner]]] = together.indices[dice == top[owner]]
    return best, top.clip(max=1)
