"""The source's words, with their readings and their glosses."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import chain
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.arrays import Array, running_total, stable_argsort
from duiyi.core.dictionaries import UserGlossary, cedict
from duiyi.core.dictionaries.glosses import LONGEST_HEADWORD, gloss_weights, meanings
from duiyi.core.dictionaries.trie import Trie
from duiyi.core.languages import Profile, fold
from duiyi.core.model import Knowledge
from duiyi.core.progress import Progress
from duiyi.core.romanisation import Orthography, Readings
from duiyi.core.romanisation.sounds import SoundTable
from duiyi.core.tokens import Tokens

# Against 1 for the dictionary's best gloss, so that the user's pair wins its words. Set by trial.
_USERS_GLOSS = 10


class WordOccurrences(NamedTuple):
    """`words[word[i]]` begins at the source token `start[i]`. Words may overlap."""

    words: list[str]
    word: Array
    start: Array


class SourceLexicon:
    """What is known of the source's words, whichever translation is beside it.

    Its words are the source's characters, in the order of `source.words`, and then the longer
    headwords of the dictionary and of the user's `glossary` that occur in it.
    """

    def __init__(self, source: Tokens, knowledge: Knowledge, progress: Progress) -> None:
        self.source = source
        self.readings = Readings(knowledge.readings)
        self.glossary = UserGlossary.of(knowledge)
        self._trusted = UserGlossary.of(replace(knowledge, attested=()))
        self.occurrences = self._find_words(progress)

    def glosses(self, target: Tokens) -> csr_array:
        """How well each word of a translation (column) renders each word of the source (row)."""
        words, rules = self.occurrences.words, target.profile
        users, trusted = (
            [
                [stem for gloss in source.glosses(word) for stem in rules.content_stems(gloss)]
                for word in words
            ]
            for source in (self.glossary, self._trusted)
        )
        of_titles = [titles(rules).get(word, ()) for word in words]
        return (
            gloss_weights(words, target.words, rules.language)
            .maximum(_table(of_titles, target.words))
            .maximum(_table(users, target.words))
            .maximum(_USERS_GLOSS * _table(trusted, target.words))
            .tocsr()
        )

    def synonyms(self, target: Tokens) -> csr_array:
        """How near in sense each word of a translation (column) is to each character (row)."""
        language = None if target.profile.han else target.profile.language
        return csr_array(meanings(self.source.words) @ meanings(target.words, language).T)

    def copies(self, target: Tokens) -> csr_array:
        """As `glosses`, for the characters that a translation keeps as they are."""
        words = self.occurrences.words
        return _table([(word,) if word.isalnum() else () for word in words], target.words)

    def sounds(self, orthography: Orthography) -> SoundTable:
        return SoundTable(list(self.source.words), self.readings, orthography, near=True)

    def _find_words(self, progress: Progress) -> WordOccurrences:
        words, text = list(self.source.words), self.source.folded()
        numbers, starts = [self.source.word], [np.arange(len(self.source))]
        users = Trie(sorted(self.glossary.headwords))
        for trie, longest in ((cedict().trie, LONGEST_HEADWORD), (users, None)):
            known = set(words)
            for _, start, word in trie.matches(text, longest):
                progress(0)
                used = [at for at in np.unique(word).tolist() if trie.words[at] not in known]
                new = np.isin(word, used)
                numbers.append(len(words) + np.searchsorted(used, word[new]))
                starts.append(start[new])
                words += [trie.words[at] for at in used]
        word, start = (np.concatenate(each, dtype=np.int32) for each in (numbers, starts))
        order = stable_argsort(start)
        return WordOccurrences(words, word[order], start[order])


@cache
def titles(rules: Profile) -> dict[str, tuple[str, ...]]:
    """A language's stems for ranks and kinds of place that go with a name, by their Chinese."""
    rows = rules.rows("titles.tsv")
    return {fold(title): tuple(map(rules.stem, words)) for title, *words in rows}


def _table(rows: Sequence[Iterable[str]], columns: Mapping[str, int]) -> csr_array:
    """A table with 1 for each word of each row that has a column."""
    found = [{columns[word] for word in row if word in columns} for row in rows]
    places = np.fromiter(chain.from_iterable(found), np.int64)
    starts = running_total(np.fromiter(map(len, found), np.int64))
    return csr_array((np.ones(len(places), np.float32), places, starts), (len(rows), len(columns)))
