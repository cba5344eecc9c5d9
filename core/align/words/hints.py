"""Links between tokens that need no statistics: readings, glosses and shared characters."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.align.words.bitext import Bitext, WordFinder
from duiyi.core.align.words.source import NEAR_READING, SourceLexicon
from duiyi.core.align.words.traits import WordTraits
from duiyi.core.arrays import Array, batches, rising, run_starts, spread
from duiyi.core.model import Language
from duiyi.core.progress import Progress
from duiyi.core.romanisation.names import syllable_splits

_BATCH = 300_000
_MOST_SPLITS = 6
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
    if bitext.language is Language.ENGLISH:
        spelt = list(_romanised(bitext, lexicon, traits, progress))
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
    source, hint = spread(start, length)
    order = rising(source)
    order = order[bitext.unit[source[order]] == bitext.unit[start[hint[order]]]]
    source, hint = source[order], hint[order]
    return Hints(
        run_starts(np.bincount(source, minlength=len(bitext.source))),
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
        row, use = spread(first[which[part]], counts[which[part]])
        use += part.start
        tokens, hit = finder.find(bitext.unit[start[use]], meanings.indices[row])
        row, use = row[hit], use[hit]
        yield _Found(start[use], lengths[which[use]], tokens, meanings.data[row])


def _romanised(
    bitext: Bitext, lexicon: SourceLexicon, traits: WordTraits, progress: Progress
) -> Iterator[_Found]:
    """Runs of characters that a word of the same unit spells."""
    (syllables, fit), target = lexicon.sounds(progress), bitext.target
    splits, counts = [], []
    for done, form in enumerate(target.forms):
        if done % 2000 == 0:
            progress(0)
        found = syllable_splits(form, syllables)[:_MOST_SPLITS]
        counts.append(len(found))
        splits += [[*map(syllables.__getitem__, split), -1, -1, -1, -1][:5] for split in found]
    table, count = np.array(splits, np.int64).reshape(-1, 5), np.array(counts)
    tokens, unit = spread(bitext.columns[:, 0], bitext.widths)
    likely = traits.may_be_name[tokens] > 0
    tokens, unit = tokens[likely], unit[likely]
    split, owner = spread(run_starts(count)[target.form[tokens]], count[target.form[tokens]])
    tokens, unit = tokens[owner], unit[owner]
    heights = bitext.heights[unit]
    for part in batches(heights, _BATCH):
        progress(0.5 * part.start / len(heights))
        start, use = spread(bitext.rows[unit[part], 0], heights[part])
        use += part.start
        strength = traits.may_be_name[tokens[use]]
        for at in range(table.shape[1] - 1):
            characters = bitext.source.word.take(start + at, mode="clip")
            strength = strength * fit[table[split[use], at], characters]
            alive = strength > NEAR_READING / 2
            start, use, strength = start[alive], use[alive], strength[alive]
            whole = table[split[use], at + 1] < 0
            # A near miss is only believable beside a syllable that fits.
            kept = whole & ((strength > 1.5 * NEAR_READING) | (at > 0))
            believed = np.sqrt(strength[kept]) if at else strength[kept]
            yield _Found(start[kept], np.full(kept.sum(), at + 1), tokens[use[kept]], believed)
            start, use, strength = start[~whole], use[~whole], strength[~whole]
