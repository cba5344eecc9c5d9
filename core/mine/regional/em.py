"""Expectation-maximisation over three-word windows, as in the Chinese-to-Chinese SMT model.

A pair of windows, aligned in order or with the neighbours crossed, is as likely as the product of
its word pairs. That product splits into a left, a right and a joint part, so the sum over all
pairs of windows is a product of sparse matrices and no pair is ever visited.
"""

from collections.abc import Iterator

import numpy as np
from scipy import sparse

from duiyi.core.arrays import Floats, Ints
from duiyi.core.matrices import unit_rows
from duiyi.core.mine.regional import spelling
from duiyi.core.mine.regional.choices import SubModel
from duiyi.core.mine.regional.contexts import Similarity
from duiyi.core.mine.regional.corpora import Corpora
from duiyi.core.mine.regional.phrases import SOURCE, TARGET, Phrases, Round, Task, best_columns
from duiyi.core.progress import Progress, steps

# Candidates kept of each iteration: enough that a late winner's history can be shown.
_KEPT = 40
# Terms compared at once, between reports of progress.
_BATCH = 256
# Our copy of the report gives no value for these three, and they are not fitted: the weight of
# neighbours that change sides, that of two terms without a character in common, and how many of
# its pairs a neighbour stands for.
_CROSSED = 0.1
_UNSHARED_CENTRE = 0.2
_PER_NEIGHBOUR = 3
# The largest prime under 2 ** 20, so that pairs of neighbours hash evenly.
_JOINT_COLUMNS = 1_048_573


def estimate(
    corpora: Corpora,
    phrases: Phrases,
    task: Task,
    sub_model: SubModel,
    both_ways: bool,
    iterations: int,
    progress: Progress,
) -> Iterator[Round]:
    """P(target | source) at each iteration, or its geometric mean with P(source | target)."""
    sources = phrases.regional(SOURCE)
    targets = phrases.regional(TARGET) if task.targets is None else task.targets
    if task.terms is not None:
        # Between two closed lists, other terms would be forced onto the listed targets.
        sources = np.union1d(sources, task.terms) if task.targets is None else task.terms
    if not (len(sources) and len(targets)):
        return
    units = _units(corpora, by_characters=sub_model.startswith("lc"))
    ours = _Windows(corpora, phrases, sources, SOURCE)
    target_vectors = _Windows(corpora, phrases, targets, TARGET).vectors(units)
    centres = _centre_factors(phrases, sources, targets) if "cc" in sub_model else np.float32(1)
    joint = (sources[:, None] != targets).astype(np.float32)
    lexicon = sparse.eye_array(len(corpora.words), dtype=np.float32, format="csr")
    for _, step in steps(range(iterations + 1), progress):
        source_vectors = ours.vectors(lexicon @ units, _CROSSED)
        step(0.2)
        similarity = Similarity(source_vectors, target_vectors)
        # E step: a pair's expected count is the summed probability of the windows that align it.
        for start in range(0, len(sources), _BATCH):
            step(0.3 + 0.6 * start / len(sources))
            joint[start : start + _BATCH] *= similarity.of_rows(slice(start, start + _BATCH))
        joint *= centres
        # M step.
        joint = _normalised(joint, None)
        forward = _normalised(joint, 1)
        agreed = np.sqrt(forward * _normalised(joint, 0))
        step(0.95)
        lexicon = _lexicon(corpora, phrases, sources, targets, agreed)
        scores = agreed if both_ways else forward
        best = best_columns(scores, _KEPT)
        yield Round(sources, targets[best], np.take_along_axis(scores, best, 1))


class _Windows:
    """The words at the left and right of each occurrence of some terms."""

    def __init__(self, corpora: Corpora, phrases: Phrases, terms: Ints, side: int) -> None:
        places, size = phrases.occurrences(terms, side), len(corpora.words)
        left, right = corpora.tokens[places.first - 1], corpora.tokens[places.last + 1]
        windows, counts = np.unique((places.owner * size + left) * size + right, return_counts=True)
        self._left, self._right = windows // size % size, windows % size
        cells = (windows // size**2, np.arange(len(windows)))
        weights = np.sqrt(counts).astype(np.float32)
        self._owners = sparse.csr_array((weights, cells), shape=(len(terms), len(windows)))

    def vectors(self, units: sparse.csr_array, crossed: float = 0) -> sparse.csr_array:
        left, right = units[self._left], units[self._right]
        vectors = self._aligned(left, right)
        if crossed:
            vectors += crossed * self._aligned(right, left)
        # Unscaled sums would pair every term with the commonest target.
        return unit_rows(vectors.sqrt())

    def _aligned(self, left: sparse.csr_array, right: sparse.csr_array) -> sparse.csr_array:
        return self._owners @ sparse.hstack([left, right, _row_products(left, right)], "csr")


def _row_products(left: sparse.csr_array, right: sparse.csr_array) -> sparse.csr_array:
    """Each row's outer product, flattened and hashed into a fixed number of columns."""
    cells = left.tocoo()
    repeated = right[cells.row].tocoo()
    columns = cells.col[repeated.row].astype(np.int64) * right.shape[1] + repeated.col
    products = cells.data[repeated.row] * repeated.data
    places = (cells.row[repeated.row], columns % _JOINT_COLUMNS)
    return sparse.csr_array((products, places), shape=(left.shape[0], _JOINT_COLUMNS))


def _units(corpora: Corpora, by_characters: bool) -> sparse.csr_array:
    """A row per word of what it is matched by. A match on a rare word is worth more."""
    units = sparse.eye_array(len(corpora.words), dtype=np.float32, format="csr")
    if by_characters:
        characters = spelling.character_sets(spelling.padded(corpora.words) * corpora.han[:, None])
        others = sparse.diags_array((~corpora.han).astype(np.float32))
        units = unit_rows(
            sparse.hstack([characters[:, np.unique(characters.indices)], others], "csr")
        )
    worth = (corpora.rarity / corpora.rarity.max()).clip(0.01) ** 2
    return sparse.csr_array(sparse.diags_array(worth) @ units)


def _centre_factors(phrases: Phrases, sources: Ints, targets: Ints) -> Floats:
    characters = unit_rows(spelling.character_sets(spelling.padded(phrases.texts)))
    return np.asarray((characters[sources] @ characters[targets].T).toarray() + _UNSHARED_CENTRE)


def _normalised(counts: Floats, axis: int | None) -> Floats:
    return np.asarray(counts / np.maximum(counts.sum(axis=axis, keepdims=True), 1e-35))


def _lexicon(
    corpora: Corpora, phrases: Phrases, sources: Ints, targets: Ints, probabilities: Floats
) -> sparse.csr_array:
    """Word-pair probabilities for neighbours: a term's likeliest pairs, or the word itself."""
    size = len(corpora.words)
    numbers = {word: number for number, word in enumerate(corpora.words)}
    as_word = np.array([numbers.get(text, -1) for text in phrases.texts])
    ours, theirs = as_word[sources], as_word[targets]
    best = best_columns(probabilities, _PER_NEIGHBOUR)
    shares = _normalised(np.take_along_axis(probabilities, best, 1) ** 2, 1)
    # A word that the other region uses too stays itself in that share of its uses.
    shares *= (1 - phrases.kept(sources)).clip(0)[:, None]
    rows, places = np.nonzero((ours >= 0)[:, None] & (theirs[best] >= 0))
    cells = (shares[rows, places], (ours[rows], theirs[best[rows, places]]))
    pairs = sparse.csr_array(cells, shape=(size, size))
    return sparse.csr_array(pairs + sparse.diags_array(np.maximum(1 - pairs.sum(axis=1), 0)))
