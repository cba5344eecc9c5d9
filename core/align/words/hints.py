"""Links between tokens that need no statistics: readings, glosses and shared characters."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.align.words.bitext import Bitext, WordFinder
from duiyi.core.align.words.source import SourceLexicon
from duiyi.core.align.words.traits import WordTraits
from duiyi.core.arrays import Array, batches, expand_ranges, running_total, stable_argsort
from duiyi.core.progress import Progress, portion
from duiyi.core.romanisation.sounds import NEAR_READING

_BATCH = 300_000
CLEAR_GLOSS = 0.2
"""A weaker gloss is no hint, and only gives the pair a head start in word alignment."""


class Hints(NamedTuple):
    """Source token `i` has the hints `first[i]:first[i + 1]`.

    Each says that the `length` source tokens from `start` may be rendered by the `target` token,
    which either `spells` them or glosses them.
    """

    first: Array
    source: Array
    start: Array
    length: Array
    target: Array
    strength: Array
    spells: Array


class _Found(NamedTuple):
    start: Array
    length: Array
    target: Array
    strength: Array


def find_hints(
    bitext: Bitext,
    lexicon: SourceLexicon,
    meanings: csr_array,
    traits: WordTraits,
    progress: Progress,
) -> Hints:
    finder = WordFinder(bitext)
    if not bitext.target.profile.han:
        spelt = [_romanised(bitext, lexicon, traits, progress)]
    else:
        copies = lexicon.copies(bitext.target.words)
        spelt = list(_glossed(bitext, finder, lexicon, copies, progress))
    clear = meanings.multiply(meanings >= CLEAR_GLOSS).tocsr()
    glossed = list(_glossed(bitext, finder, lexicon, clear, progress))
    none = np.zeros(0, np.int32)
    start, length, target, strength = map(
        np.concatenate, zip(*spelt, *glossed, (none,) * 4, strict=True)
    )
    spells = np.arange(len(start)) < sum(len(found.start) for found in spelt)
    source, hint = expand_ranges(start, length)
    order = stable_argsort(source)
    order = order[bitext.unit[source[order]] == bitext.unit[start[hint[order]]]]
    source, hint = source[order], hint[order]
    return Hints(
        running_total(np.bincount(source, minlength=len(bitext.source))),
        source.astype(np.int32),
        start[hint].astype(np.int32),
        length[hint].astype(np.int32),
        target[hint].astype(np.int32),
        strength[hint].astype(np.float32),
        spells[hint],
    )


def _glossed(
    bitext: Bitext,
    finder: WordFinder,
    lexicon: SourceLexicon,
    meanings: csr_array,
    progress: Progress,
) -> Iterator[_Found]:
    """Uses of the source's words whose `meanings` occur in the same unit."""
    words, which, start = lexicon.words
    first, counts = meanings.indptr, np.diff(meanings.indptr)
    lengths = np.fromiter(map(len, words), np.int32)
    for part in batches(counts[which], _BATCH):
        progress(0.5 + 0.5 * part.start / len(which))
        row, use = expand_ranges(first[which[part]], counts[which[part]])
        use += part.start
        tokens, hit = finder.find(bitext.unit[start[use]], meanings.indices[row])
        row, use = row[hit], use[hit]
        yield _Found(start[use], lengths[which[use]], tokens, meanings.data[row])


def _romanised(
    bitext: Bitext, lexicon: SourceLexicon, traits: WordTraits, progress: Progress
) -> _Found:
    """Runs of characters that a word of the same unit spells."""
    target = bitext.target
    tokens, unit = expand_ranges(bitext.columns[:, 0], bitext.widths)
    likely = traits.may_be_name[tokens] > 0
    tokens, spans = tokens[likely], bitext.rows[unit[likely]]
    word, start, length, fit = lexicon.sounds.find(
        target.forms, target.form[tokens], bitext.source.word, spans, portion(progress, 0, 0.5)
    )
    strength = fit * traits.may_be_name[tokens[word]]
    # A near miss is only believable beside a syllable that fits.
    kept = strength > np.where(length > 1, NEAR_READING / 2, 1.5 * NEAR_READING)
    believed = np.where(length > 1, np.sqrt(strength), strength)
    return _Found(start[kept], length[kept], tokens[word[kept]], believed[kept])
