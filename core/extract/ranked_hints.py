"""Links between tokens that need no statistics: readings, glosses and shared characters."""

from collections.abc import Callable, Iterator, Mapping
from typing import NamedTuple

import numpy as np

from duiyi.core.extract.ragged import Array, batches, run_starts, spread
from duiyi.core.extract.ranked_bitext import Bitext, WordFinder
from duiyi.core.extract.ranked_source import NEAR_READING, SourceLexicon
from duiyi.core.extract.ranked_words import WordTraits
from duiyi.core.model import Language
from duiyi.core.progress import Progress
from duiyi.core.text.names import syllable_splits
from duiyi.core.text.script import fold

_BATCH = 300_000
_MOST_SPLITS = 6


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
    bitext: Bitext, lexicon: SourceLexicon, traits: WordTraits, progress: Progress
) -> Hints:
    finder = WordFinder(bitext)
    if bitext.language is Language.ENGLISH:
        spelt = list(_romanised(bitext, lexicon, traits, progress))
        glossed = list(_glossed(bitext, finder, lexicon, lexicon.english.__getitem__, progress))
    else:
        words = lexicon.words[0]
        spelt = list(_glossed(bitext, finder, lexicon, lambda n: {words[n]: 1.0}, progress))

        def taught(n: int) -> dict[str, float]:
            return dict.fromkeys(fold("".join(lexicon.taught.get(words[n], ()))), 1.0)

        glossed = list(_glossed(bitext, finder, lexicon, taught, progress))
    none = np.zeros(0, np.int32)
    start, length, target, strength = map(
        np.concatenate, zip(*spelt, *glossed, (none,) * 4, strict=True)
    )
    spells = np.arange(len(start)) < sum(len(found.start) for found in spelt)
    source, hint = spread(start, length)
    order = np.argsort(source, kind="stable")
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
    meanings: Callable[[int], Mapping[str, float]],
    progress: Progress,
) -> Iterator[_Found]:
    """Uses of the source's words whose `meanings` occur in the same unit."""
    (words, which, start), vocabulary = lexicon.words, bitext.target.words
    table = np.fromiter(
        (
            (n, vocabulary[meaning], weight)
            for n in range(len(words))
            for meaning, weight in meanings(n).items()
            if meaning in vocabulary
        ),
        [("word", np.int64), ("meaning", np.int64), ("weight", np.float32)],
    )
    counts = np.bincount(table["word"], minlength=len(words))
    first, lengths = run_starts(counts), np.fromiter(map(len, words), np.int32)
    for part in batches(counts[which], _BATCH):
        progress(0.5 + 0.5 * part.start / len(which))
        row, use = spread(first[which[part]], counts[which[part]])
        use += part.start
        tokens, hit = finder.find(bitext.unit[start[use]], table["meaning"][row])
        row, use = row[hit], use[hit]
        yield _Found(start[use], lengths[which[use]], tokens, table["weight"][row])


def _romanised(
    bitext: Bitext, lexicon: SourceLexicon, traits: WordTraits, progress: Progress
) -> Iterator[_Found]:
    """Runs of characters that a word of the same unit spells."""
    (syllables, fit), target = lexicon.sounds, bitext.target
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
