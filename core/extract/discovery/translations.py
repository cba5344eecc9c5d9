"""What English translations say of a gram: that it is spelt out, or has a steady rendering."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import count

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.arrays import Array, batches, group_max
from duiyi.core.extract.discovery.classes import word_class
from duiyi.core.extract.discovery.grams import Features, Grams
from duiyi.core.extract.occurrences import Flags, Ints, SourceIndex
from duiyi.core.extract.sentence_pairs import SentencePairs
from duiyi.core.extract.sentence_words import presence
from duiyi.core.languages import profile
from duiyi.core.model import Language
from duiyi.core.progress import Progress
from duiyi.core.tokens import tokenise

_TRAITS = tuple(
    f"rendering {trait}" for trait in ("steady", "noun", "verb", "capital", "final", "office")
)
_SAMPLE = 16
_BATCH = 30_000


class English:
    """One translator's words and stops in a row, each known by its number in `spellings`.

    `row` is each token's sentence pair, and `row_at` that of each position in the sources, or -1.
    """

    def __init__(self, pairs: SentencePairs, index: SourceIndex, progress: Progress) -> None:
        self.spellings, self.token, self.row = _tokenise(pairs, progress)
        self.source = pairs.source_positions(index.offsets)
        self.row_at = pairs.rows_by_position(index)
        self.capital = self._tokens([word[0].isupper() for word in self.spellings])
        self.stop = self._tokens(
            [word.lower() in profile(pairs.language).function_words for word in self.spellings]
        )
        self.mark = self._tokens([not word[0].isalnum() for word in self.spellings])
        self.opens: Flags = np.roll(self.mark, 1)

    def among(self, name: str) -> Flags:
        """For each token, whether it is of the named class."""
        wanted = word_class(name)
        return self._tokens([word.lower() in wanted for word in self.spellings])

    def _tokens(self, flags: list[bool]) -> Flags:
        return np.array(flags, np.bool_)[self.token]


def _tokenise(pairs: SentencePairs, progress: Progress) -> tuple[list[str], Ints, Ints]:
    """Each sentence follows a full stop of its own."""
    tokens = tokenise(
        [f". {sentence}" for sentence in pairs.targets()], pairs.language, progress
    ).whole_words()
    return tokens.forms, tokens.form[1:-1].astype(np.int64), tokens.owner[1:-1].astype(np.int64)


def rendering_features(grams: Grams, texts: Sequence[English], progress: Progress) -> Features:
    """How steadily one English word goes with each gram, and what sort of word that is."""
    sample = grams.sample(_SAMPLE)
    found: Features = {name: np.zeros(len(grams)) for name in _TRAITS}
    for done, english in enumerate(texts):
        stems: defaultdict[str, int] = defaultdict(count().__next__)
        word = np.array(
            [stems[profile(Language.ENGLISH).stem(spelling)] for spelling in english.spellings]
        )[english.token]
        content = ~(english.stop | english.mark)
        table = presence(english.row[content], word[content], (len(english.source), len(stems)))
        rows = np.where(grams.count[sample.owner] > 1, english.row_at[sample.start], -1)
        shape = len(grams), len(english.source)
        sentences = presence(sample.owner[rows >= 0], rows[rows >= 0], shape)
        dice, best = np.zeros(len(grams)), np.zeros(len(grams), np.int64)
        spread_of_words = table.sum(axis=0)
        for part in batches(sample.count, _BATCH):
            progress((done + part.start / len(grams)) / len(texts))
            scale = grams.count[part] / sample.count[part]
            dice[part], best[part] = _closest(sentences[part], scale, table, spread_of_words)
        total = np.bincount(word) + 0.5
        for name, flags in zip(_TRAITS, _traits(english), strict=True):
            share = np.bincount(word, flags) / total
            found[name] = np.maximum(found[name], 2 * dice * share[best])
    single = grams.length == 1
    return found | {f"{name} if single": values * single for name, values in found.items()}


def _closest(
    sentences: csr_array, scale: Array, words: csr_array, frequency: Array
) -> tuple[Array, Array]:
    """Each gram's best Dice coefficient with a word, one meeting being put down to chance."""
    together = sentences @ words
    owner = np.repeat(np.arange(len(scale)), np.diff(together.indptr))
    own = np.diff(sentences.indptr) * scale
    dice = 2 * (together.data - 1) * scale[owner] / (own[owner] + frequency[together.indices])
    top = group_max(owner, dice, len(scale))
    best = np.zeros(len(scale), np.int64)
    best[owner[dice == top[owner]]] = together.indices[dice == top[owner]]
    return top.clip(max=1), best


def _traits(english: English) -> tuple[Flags, ...]:
    """For each token, in the order of `_TRAITS`."""
    determined = np.roll(english.among("determiners"), 1)
    empty = english.stop | english.mark
    return (
        ~empty,
        determined | np.roll(determined & ~empty, 1),
        np.roll(english.among("before-verbs"), 1) & ~english.capital,
        english.capital & ~english.opens,
        np.roll(empty, -1) & ~english.capital,
        english.among("office-words"),
    )
