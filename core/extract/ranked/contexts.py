"""The source contexts that set one rendering of a term apart from its others."""

import numpy as np

from duiyi.core.align.words.source import SourceLexicon
from duiyi.core.arrays import Array, code_points, factorize, group_ranks
from duiyi.core.extract.ranked.study import Uses

_CODE_BITS = 21
_MOST = 3
_LEAST_USES, _LEAST_SHARE, _LEAST_SURPRISE = 2, 0.05, 1.4


def typical_contexts(
    lexicon: SourceLexicon, uses: Uses, use: Array, rendering: Array
) -> dict[int, tuple[str, ...]]:
    """For each rendering, the term with a character before or after it, the most telling first.

    Each `use` has the `rendering` beside it. A context is telling if the rendering takes more of
    its uses than of the term's, by a binomial z-score.
    """
    term, start = uses.term[use], lexicon.source.offsets[uses.document[use]] + uses.offset[use]
    places = np.concatenate((start - 1, start + uses.widths[term]))
    characters = lexicon.codes[places]
    follows = np.repeat((0, 1), len(use))
    context, _ = factorize((np.tile(term, 2) << 1 | follows) << _CODE_BITS | characters)
    pair, example = factorize(np.tile(rendering, 2) * len(context) + context)
    together, in_context = np.bincount(pair), np.bincount(context)[context[example]]
    mine, its_term = np.tile(rendering, 2)[example], np.tile(term, 2)[example]
    count = np.bincount(rendering)[mine]
    usual = count / np.bincount(term)[its_term]
    surprise = (together - in_context * usual) / np.sqrt(in_context * usual * (1 - usual) + 1e-9)
    telling = np.flatnonzero(
        (together >= np.maximum(_LEAST_USES, _LEAST_SHARE * count))
        & (surprise > _LEAST_SURPRISE)
        & ~np.isin(characters[example], code_points(" \t\r\n\u3000"))
    )
    place = group_ranks(mine[telling], surprise[telling])
    found: dict[int, tuple[str, ...]] = {}
    for at in telling[np.argsort(place)][: np.sum(place < _MOST)].tolist():
        text, character = uses.terms[its_term[at]], chr(characters[example[at]])
        pattern = text + character if follows[example[at]] else character + text
        found[int(mine[at])] = (*found.get(mine[at], ()), pattern)
    return found
