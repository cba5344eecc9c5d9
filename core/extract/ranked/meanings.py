"""How near in meaning terms and a translation's words are, by what the dictionary says of both."""

from collections.abc import Sequence

import numpy as np

from duiyi.core.arrays import Array, factorize
from duiyi.core.dictionaries.glosses import meanings, meanings_of_parts
from duiyi.core.extract.ranked.phrases import Phrases
from duiyi.core.languages import fold
from duiyi.core.matrices import unit_rows
from duiyi.core.tokens import Tokens

# A full table of so many terms by a long text's words takes a few megabytes.
_TERMS_AT_ONCE = 64


class Meanings:
    """In Chinese characters, each token has the meaning of the whole word that it is part of."""

    def __init__(self, tokens: Tokens, continues_word: Array, phrases: Phrases) -> None:
        if tokens.profile.han:
            first = np.flatnonzero(~continues_word)
            last = np.append(first[1:], len(tokens)) - 1
            word, example = factorize(phrases.keys(first, last))
            self._word = np.repeat(word.astype(np.int32), last - first + 1)
            found = meanings(list(map(fold, tokens.written(first[example], last[example]))))
        else:
            self._word, found = tokens.word, meanings(tokens.words, tokens.profile.language)
        self._by_stem = found.T.tocsr()

    def nearness(self, terms: Sequence[str], term: Array, token: Array) -> Array:
        """The cosine of each `term`, which is a rising index into `terms`, and each `token`."""
        words = list(map(fold, terms))
        cosines = unit_rows(meanings(words) + meanings_of_parts(words)) @ self._by_stem
        found = np.empty(len(term), np.float32)
        for first in range(0, len(terms), _TERMS_AT_ONCE):
            part = slice(*term.searchsorted((first, first + _TERMS_AT_ONCE)))
            table = cosines[first : first + _TERMS_AT_ONCE].toarray()
            found[part] = table[term[part] - first, self._word[token[part]]]
        return found
