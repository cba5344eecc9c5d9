"""Screening for inputs that do nothing, without fitting anything again.

An input is withheld from a network by putting its least-squares estimate from the remaining inputs
in its place, so one that only repeats others costs nothing. The cheapest is withheld first, and so
on (backward elimination). Each corpus is scored by the network that was fitted without it.
"""

import heapq
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from benchmarks.fit.ranker.descent import Examples, Loss
from duiyi.core.arrays import Array
from duiyi.core.extract.ranked.network import Network

# Keeps the regression solvable where one input is a sum of others.
_RIDGE = 1e-4


class Fold(NamedTuple):
    """The examples of one corpus, and a network that has not seen them."""

    examples: Examples
    network: Network


def eliminate(folds: Sequence[Fold], loss: Loss, withheld: Array) -> Iterator[tuple[int, float]]:
    """Inputs in the order of withholding, each with the loss then, relative to that at the start.

    `withheld` flags those that the networks were fitted without.
    """
    features = np.vstack([fold.examples.features for fold in folds])
    mean, covariance = features.mean(axis=0, dtype=float), np.cov(features.T)
    withheld = withheld.copy()

    def loss_without(*numbers: int) -> float:
        gone = withheld.copy()
        gone[list(numbers)] = True
        estimate, constant = _regression(mean, covariance, gone)
        return sum(_loss(fold, loss, estimate, constant) for fold in folds)

    start = now = loss_without()
    queue = sorted((loss_without(each) - now, each) for each in np.flatnonzero(~withheld).tolist())
    while queue:
        # Costs mostly grow as others go, so only that of the cheapest is brought up to date.
        _, number = heapq.heappop(queue)
        cost = loss_without(number) - now
        if queue and cost > queue[0][0]:
            heapq.heappush(queue, (cost, number))
        else:
            withheld[number], now = True, now + cost
            yield number, now / start


def _regression(mean: Array, covariance: Array, gone: Array) -> tuple[Array, Array]:
    """A matrix and a constant that keep the remaining inputs and estimate those that are `gone`."""
    kept = ~gone
    among_kept = covariance[np.ix_(kept, kept)] + _RIDGE * np.eye(kept.sum())
    estimate = np.diag(kept.astype(float))
    estimate[np.ix_(gone, kept)] = np.linalg.solve(among_kept, covariance[np.ix_(kept, gone)]).T
    return estimate.astype(np.float32), (mean - estimate @ mean).astype(np.float32)


def _loss(fold: Fold, loss: Loss, estimate: Array, constant: Array) -> float:
    (features, labels, sizes, weight), (incoming, offsets, outgoing) = fold
    network = Network(incoming @ estimate, offsets + incoming @ constant, outgoing)
    group = np.repeat(np.arange(np.count_nonzero(sizes)), sizes[sizes > 0])
    return float(loss.value(network(features.T), labels, group) @ weight[sizes > 0])
