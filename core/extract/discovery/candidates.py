"""The grams worth judging as terms, with all that is known of each."""

from collections.abc import Sequence

import numpy as np

from duiyi.core.arrays import running_total
from duiyi.core.dictionaries import cedict
from duiyi.core.extract.discovery.dictionary import dictionary_features
from duiyi.core.extract.discovery.grams import Alphabet, Grams, count_grams
from duiyi.core.extract.discovery.names import Names
from duiyi.core.extract.discovery.source import cohesion, contexts, freedom, shape
from duiyi.core.extract.discovery.translations import English, rendering_features
from duiyi.core.extract.occurrences import Flags, SourceIndex
from duiyi.core.extract.sentence_pairs import SentencePairs
from duiyi.core.model import Knowledge, Language
from duiyi.core.progress import Progress, portion

# More occurrences would hardly change a share.
_SAMPLE = 200
_ENOUGH_TRANSLATED = 3


class Candidates:
    """`source` features need no translation. `translated` is how far `english` can be trusted.

    `spelt` marks the grams of several characters that a translation gives as a whole name.
    """

    def __init__(
        self,
        index: SourceIndex,
        translators: Sequence[SentencePairs],
        knowledge: Knowledge,
        progress: Progress,
    ) -> None:
        self.index = index
        self.modern = [pairs for pairs in translators if pairs.language == Language.CHINESE]
        alphabet = Alphabet(index)
        every = count_grams(alphabet, portion(progress, 0, 0.15))
        texts = [
            English(pairs, index, portion(progress, 0.15, 0.3))
            for pairs in translators
            if pairs.language == Language.ENGLISH
        ]
        names = Names(alphabet, texts, knowledge, portion(progress, 0.3, 0.45))
        progress(0.45)
        self.grams = grams = every.keep(_plausible(every, index, alphabet, names))
        progress(0.5)
        counts = every.laid_out(every.count.astype(np.int32), len(alphabet.at))
        del every
        sample = grams.sample(_SAMPLE)
        self.source = dictionary_features(grams.texts(index.folded), portion(progress, 0.5, 0.7))
        self.source |= cohesion(grams, counts, int(alphabet.han[alphabet.at].sum()))
        self.source |= freedom(sample, alphabet)
        progress(0.75)
        self.source |= shape(grams, alphabet) | contexts(sample, alphabet)
        progress(0.8)
        self.english = names.features(sample)
        progress(0.85)
        self.english |= rendering_features(grams, texts, portion(progress, 0.85, 1))
        self.spelt: Flags = self.english["is a name"] + self.english["is a name and title"] > 1
        seen = sample.total(names.translated[sample.start])
        self.translated = (seen / grams.count.clip(max=_ENOUGH_TRANSLATED)).clip(max=1)


def _plausible(grams: Grams, index: SourceIndex, alphabet: Alphabet, names: Names) -> Flags:
    """Grams seen in several contexts, and those with a dictionary entry, spelling or title."""
    first, end = grams.first, grams.first + grams.length
    particles = running_total(alphabet.among("particle"))
    # What has the same two neighbours every time is only part of a passage that is repeated.
    sides = alphabet.at[grams.start - 1] * len(alphabet.characters) + alphabet.at[grams.end]
    varied = (
        grams.total(sides != np.repeat(sides[running_total(grams.count)[:-1]], grams.count)) > 0
    )
    wanted = varied & ((particles[end] - particles[first] < 2) | (grams.length < 3))
    spelt = np.flatnonzero(names.spelt[grams.start])
    wanted[grams.owner[spelt[names.named(grams.start[spelt], grams.end[spelt])]]] = True
    ruler = alphabet.among("title")[end - 1] & alphabet.among("posthumous")[end - 2]
    wanted |= ruler & ((grams.length == 2) | (grams.length == 3) & alphabet.among("state")[first])
    doubtful = ~wanted & (grams.length <= 3) & (particles[end] == particles[first])
    known = cedict().headwords
    wanted[doubtful] = [text in known for text in grams.keep(doubtful).texts(index.folded)]
    return np.asarray(wanted)
