"""The methods of Fang and Yu: frequency, sort-based subset deletion, and mutual information."""

from collections.abc import Mapping

import numpy as np

from duiyi.core.arrays import Floats
from duiyi.core.mine.pages.annotations import Form
from duiyi.core.mine.pages.windows import Sightings

# Ours: subset deletion is quadratic, and far fewer candidates than this are ever shown.
_SORTED = 600
# The paper's, from section 4.2.2.
_AFFIX_WINDOW = 10
_AFFIX_SHARE = 0.95
_LAMBDA = 0.85
# The paper names its ranking features and gives no formula; these weights are ours, and not fitted.
_MARKS_WEIGHT, _KEY_WORD_WEIGHT, _PAGE_WEIGHT = 4.0, 2.0, 0.9
_SUBSET_WEIGHT = 0.25


def rank(seen: Sightings, words: int, method: str) -> tuple[Sightings, Floats]:
    """The candidates that a method keeps for a term of so many words, and their scores."""
    if method == "frequency":
        return _by_frequency(seen)
    return _by_subset_deletion(seen, words, affixes=method == "sbsd-mi")


def _by_frequency(seen: Sightings) -> tuple[Sightings, Floats]:
    order = np.lexsort((-seen.lengths, -seen.counts))
    kept = seen.of(order[seen.lengths[order] > 1][:_SORTED])
    return kept, kept.counts.astype(float)


def _by_subset_deletion(seen: Sightings, words: int, affixes: bool) -> tuple[Sightings, Floats]:
    isolated = seen.total(seen.isolated) > 0
    scores = _feature_scores(seen, words)
    # A rare term's candidates all have no entropy, so the cut before sorting goes by score.
    fitting = np.flatnonzero(_length_fit(seen, words) > 0)
    fitting = fitting[np.argsort(-scores[fitting], kind="stable")[:_SORTED]]
    sort_keys = (-seen.lengths[fitting], ~isolated[fitting], -seen.entropy()[fitting])
    seen = seen.of(fitting[np.lexsort(sort_keys)])
    if not len(seen.counts):
        return seen, np.zeros(0)
    keys = seen.keys
    kept = without_subsets(keys, (seen.total(seen.isolated) > 0).tolist())
    if affixes:
        counts = dict(zip(keys, seen.counts.tolist(), strict=True))
        entropy = dict(zip(keys, seen.entropy().tolist(), strict=True))
        kept = without_affixes(kept, counts, entropy)
    seen = seen.of(np.flatnonzero(np.isin(keys, kept)))
    return seen, _feature_scores(seen, words)


def without_subsets(ordered: list[str], isolated: list[bool]) -> list[str]:
    """Figure 4: drop what is part of an earlier candidate and never stands alone."""
    kept: list[str] = []
    for candidate, alone in zip(ordered, isolated, strict=True):
        if alone or not any(candidate in earlier for earlier in kept):
            kept.append(candidate)
    return kept


def without_affixes(
    ordered: list[str], counts: Mapping[str, int], entropy: Mapping[str, float]
) -> list[str]:
    """Section 4.2.2: drop a prefix or suffix that the next ten candidates account for."""

    def is_noise(affix: str, following: list[str]) -> bool:
        for attached in (str.startswith, str.endswith):
            longer = [
                one for one in following if attached(one, affix) and counts[one] < counts[affix]
            ]
            # An extension of an extension is counted in it already.
            apart = [one for one in longer if not any(o != one and o in one for o in longer)]
            if sum(counts[one] for one in apart) >= _AFFIX_SHARE * counts[affix]:
                return True
            # We read I(t) as t's entropy over pages, the only quantity that the paper estimates.
            if any(_LAMBDA * entropy[affix] < entropy[one] for one in apart):
                return True
        return False

    return [
        candidate
        for at, candidate in enumerate(ordered)
        if not is_noise(candidate, ordered[at + 1 : at + 1 + _AFFIX_WINDOW])
    ]


def _feature_scores(seen: Sightings, words: int) -> Floats:
    """Frequency, spread over pages, length, distance, key words and brackets in one score."""
    marked = np.isin(seen.form, (Form.BRACKETS, Form.TABLE, Form.LIST))
    worded = np.isin(seen.form, (Form.SEPARATE, Form.EXPLANATION))
    clues = _MARKS_WEIGHT * marked + _KEY_WORD_WEIGHT * worded
    worth = 1 / (1 + seen.distance) + clues * np.where(seen.subset, _SUBSET_WEIGHT, 1)
    owners, on_page = seen.by_page(worth)
    mean = on_page / np.maximum(seen.by_page(np.ones(len(worth)))[1], 1)
    pages = np.bincount(owners, _PAGE_WEIGHT * mean + (1 - _PAGE_WEIGHT) * on_page)
    return np.asarray(pages * _length_fit(seen, words))


def _length_fit(seen: Sightings, words: int) -> Floats:
    """0 outside the allowed range, which is 3 to 7 characters for two words, as in the paper."""
    # Katakana spells a word in about twice the characters.
    katakana = np.cumsum((seen.windows.codes >= ord("ァ")) & (seen.windows.codes <= ord("ー")))
    first = seen.bounds[:-1]
    length = seen.lengths - (katakana[seen.end[first] - 1] - katakana[seen.start[first] - 1]) / 2
    allowed = (length >= words + 1) & (length <= 2 * words + 3)
    return np.where(allowed, np.exp(-((length - 2 * words - 0.5) ** 2) / (8 * words)), 0)
