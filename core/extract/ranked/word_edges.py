"""Where a rendering may begin and end in a language whose script shows its words, as kana do."""

from itertools import pairwise

import numpy as np

from duiyi.core.arrays import Array
from duiyi.core.extract.ranked.spans import IMPOSSIBLE, ROLES
from duiyi.core.extract.ranked.translation import AlignedTranslation
from duiyi.core.extract.ranked.windows import Windows
from duiyi.core.languages import fold


def at_word_edges(roles: Array, windows: Windows) -> Array:
    """The scores for each of `ROLES`, without those that cut a word or end in a particle."""
    translation = windows.translation
    if not translation.tokens.profile.unbroken:
        return roles
    inside = translation.inside_word[windows.token] | _inside_term(translation, windows)
    particle = translation.traits.function_word[windows.token]
    roles = roles.copy()
    roles[ROLES.index("first")] += IMPOSSIBLE * (inside | particle)
    roles[ROLES.index("last")] += IMPOSSIBLE * (np.roll(inside, -1) | particle)
    return roles


def _inside_term(translation: AlignedTranslation, windows: Windows) -> Array:
    """Whether each cell and the one before it copy neighbours in the term: 太 and 伯 of 吳太伯."""
    tokens, size = translation.tokens, len(translation.tokens.words) + 1
    pairs = [
        (term * size + tokens.words.get(one, size - 1)) * size + tokens.words.get(other, size - 1)
        for term, text in enumerate(map(fold, windows.occurrences.terms))
        for one, other in pairwise(text)
    ]
    word = tokens.word[windows.token].astype(np.int64)
    term = windows.spread(windows.occurrences.term).astype(np.int64)
    return np.isin((term * size + np.roll(word, 1)) * size + word, pairs)
