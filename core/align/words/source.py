"""The source's words, with their readings, their glosses and the user's verdicts."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from itertools import chain

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.align.words.lexicon import titles
from duiyi.core.arrays import Array, code_points, running_total, stable_argsort
from duiyi.core.dictionaries import UserGlossary, cedict
from duiyi.core.dictionaries.glosses import LONGEST_HEADWORD, gloss_weights
from duiyi.core.dictionaries.trie import Trie
from duiyi.core.languages import profile
from duiyi.core.model import Knowledge, Language
from duiyi.core.progress import Progress
from duiyi.core.romanisation import Readings
from duiyi.core.romanisation.sounds import SoundTable
from duiyi.core.tokens import Tokens

_TAUGHT = 10


class SourceLexicon:
    """What is known of the source's words, whichever translation is beside it."""

    def __init__(self, source: Tokens, knowledge: Knowledge, progress: Progress) -> None:
        self.source = source
        self.characters = list(source.words)
        self.readings = Readings(knowledge.readings)
        self.text = source.folded()
        self.codes = code_points(source.text)
        self.accepted = UserGlossary(knowledge.accepted)
        self.rejected = UserGlossary(knowledge.rejected)
        self.taught = UserGlossary.of(knowledge)
        self.words = self._find_words(progress)

    def _find_words(self, progress: Progress) -> tuple[list[str], Array, Array]:
        """Characters, dictionary words and the user's terms; then each use's word and start."""
        words, numbers = list(self.characters), [self.source.word]
        starts = [np.arange(len(self.source))]
        listed = cedict().trie
        own = Trie(sorted(self.taught.headwords))
        for trie, longest in ((listed, LONGEST_HEADWORD), (own, None)):
            known = set(words)
            for _, start, word in trie.matches(self.text, longest):
                progress(0)
                used = [at for at in np.unique(word).tolist() if trie.words[at] not in known]
                new = np.isin(word, used)
                numbers.append(len(words) + np.searchsorted(used, word[new]))
                starts.append(start[new])
                words += [trie.words[at] for at in used]
        start = np.concatenate(starts)
        order = stable_argsort(start)
        return words, np.concatenate(numbers)[order], start[order]

    def meanings(self, vocabulary: Mapping[str, int], language: Language) -> csr_array:
        """How well each word of a translation (column) renders each of `words` (row).

        The dictionary gives up to 1, and the user more.
        """
        words = self.words[0]
        rules = profile(language)
        taught = [
            [stem for gloss in self.taught.glosses(word) for stem in rules.content_stems(gloss)]
            for word in words
        ]
        return (
            gloss_weights(words, vocabulary, language)
            .maximum(_table([titles(language).get(word, ()) for word in words], vocabulary))
            .maximum(_TAUGHT * _table(taught, vocabulary))
            .tocsr()
        )

    def copies(self, vocabulary: Mapping[str, int]) -> csr_array:
        """As `meanings`, for the characters that a Chinese translation keeps."""
        return _table([(word,) if word.isalnum() else () for word in self.words[0]], vocabulary)

    @cached_property
    def sounds(self) -> SoundTable:
        return SoundTable(self.characters, self.readings, near=True)


def _table(rows: Sequence[Iterable[str]], columns: Mapping[str, int]) -> csr_array:
    """A table with 1 for each word of each row that has a column."""
    found = [{columns[word] for word in row if word in columns} for row in rows]
    places = np.fromiter(chain.from_iterable(found), np.int64)
    starts = running_total(np.fromiter(map(len, found), np.int64))
    return csr_array((np.ones(len(places), np.float32), places, starts), (len(rows), len(columns)))
