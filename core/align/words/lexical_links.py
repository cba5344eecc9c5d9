"""Links between tokens that need no statistics: readings, glosses and shared characters."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.align.words.bitext import Bitext, WordFinder, tokens_in
from duiyi.core.align.words.lexicon import SourceLexicon
from duiyi.core.arrays import Array, batches, expand_ranges, stable_argsort
from duiyi.core.progress import Progress, portion
from duiyi.core.romanisation import Orthography
from duiyi.core.romanisation.sounds import NEAR_READING, SoundTable

CLEAR_GLOSS = 0.2
"""A weaker gloss makes no link, and only gives its pair of words a head start. Set by trial."""

# Pairs of a source word and a gloss that are looked for at once, to bound memory.
_BATCH = 300_000


class LexicalLinks(NamedTuple):
    """Source token `i` has the links `first[i]:first[i + 1]`.

    Each says that the `length` source tokens from `start`, of which that is one, may be rendered
    by the `target` token. It either `spells` them, by sound or by copying, or else glosses them.
    """

    first: Array
    start: Array
    length: Array
    target: Array
    strength: Array
    spells: Array


class _Matches(NamedTuple):
    start: Array
    length: Array
    target: Array
    strength: Array


def find_lexical_links(
    bitext: Bitext,
    lexicon: SourceLexicon,
    glosses: csr_array,
    orthography: Orthography,
    name_prior: Array,
    progress: Progress,
) -> LexicalLinks:
    finder = WordFinder(bitext)
    spelling, glossing = portion(progress, 0, 0.5), portion(progress, 0.5, 1)
    if bitext.target.profile.han:
        spelt = list(_in_table(bitext, finder, lexicon, lexicon.copies(bitext.target), spelling))
    else:
        spelt = [_romanised(bitext, lexicon.sounds(orthography), name_prior, spelling)]
    clear = glosses.multiply(glosses >= CLEAR_GLOSS).tocsr()
    glossed = _in_table(bitext, finder, lexicon, clear, glossing)
    start, length, target, strength = map(np.concatenate, zip(*spelt, *glossed, strict=True))
    spells = np.arange(len(start)) < sum(len(found.start) for found in spelt)
    source, match = expand_ranges(start, length)
    order = stable_argsort(source)
    order = order[bitext.unit[source[order]] == bitext.unit[start[match[order]]]]
    source, match = source[order], match[order]
    return LexicalLinks(
        bitext.first_links(source),
        start.astype(np.int32)[match],
        length.astype(np.int32)[match],
        target.astype(np.int32)[match],
        strength.astype(np.float32)[match],
        spells[match],
    )


def _in_table(
    bitext: Bitext, finder: WordFinder, lexicon: SourceLexicon, table: csr_array, progress: Progress
) -> Iterator[_Matches]:
    """Source words that share a unit with a target word from their row of the table."""
    words, word, start = lexicon.occurrences
    first, counts = table.indptr, np.diff(table.indptr)
    lengths = np.fromiter(map(len, words), np.int32)
    for part in batches(counts[word], _BATCH):
        progress(part.start / len(word))
        cell, occurrence = expand_ranges(first[word[part]], counts[word[part]])
        occurrence += part.start
        tokens, hit = finder.find(bitext.unit[start[occurrence]], table.indices[cell])
        cell, occurrence = cell[hit], occurrence[hit]
        yield _Matches(start[occurrence], lengths[word[occurrence]], tokens, table.data[cell])


def _romanised(
    bitext: Bitext, sounds: SoundTable, name_prior: Array, progress: Progress
) -> _Matches:
    """Runs of characters that a word of the same unit spells."""
    target = bitext.target
    tokens, unit = tokens_in(bitext.target_ranges)
    possible = name_prior[tokens] > 0
    tokens, ranges = tokens[possible], bitext.source_ranges[unit[possible]]
    word, start, length, fit = sounds.find(
        target.forms, target.form[tokens], bitext.source.word, ranges, progress
    )
    strength = fit * name_prior[tokens[word]]
    # Several syllables seldom fit by chance, so they count for more and one may be a near miss.
    kept = strength > np.where(length > 1, NEAR_READING / 2, 1.5 * NEAR_READING)
    strength = np.where(length > 1, np.sqrt(strength), strength)
    return _Matches(start[kept], length[kept], tokens[word[kept]], strength[kept])
