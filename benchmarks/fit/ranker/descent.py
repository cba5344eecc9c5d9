"""The losses of the ranker's networks, and gradient descent on them."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from duiyi.core.arrays import Array, expand_ranges, group_max, group_sum, running_total
from duiyi.core.extract.ranked.network import LARGEST_LOGIT, Network, sigmoid
from duiyi.core.extract.ranked.spans import IMPOSSIBLE, ROLES, score_spans

# Adam's settings. The rate was set by trial, and the rest are customary.
_RATE, _WARM_UP_STEPS = 0.03, 20
_MOMENTUM, _SQUARES_MOMENTUM = 0.9, 0.99
_SEED = 0
# Added to each input's standard deviation, so that a rare flag is not magnified.
_LEAST_SCALE = np.float32(0.1)
# As the score of choosing none, this lies below any right item and above the wrong ones.
_UNLESS_NONE_IS_RIGHT = float(IMPOSSIBLE / 2)


class Plan(NamedTuple):
    """The size of a network and the manner of its fitting."""

    units: int
    steps: int
    batch: int
    decay: float
    dropout: float


class Examples(NamedTuple):
    """Items in groups of `sizes`, each group with a `weight`.

    An item has a row of `features` and a column of `labels`.
    """

    features: Array
    labels: Array
    sizes: Array
    weight: Array


def joined(parts: Sequence[Examples]) -> Examples:
    features, labels, sizes, weights = zip(*parts, strict=True)
    return Examples(
        np.vstack(features), np.hstack(labels), np.concatenate(sizes), np.concatenate(weights)
    )


class Loss(Protocol):
    """`scores` has a row for each output and a column for each item; `group` is rising."""

    outputs: int

    def value(self, scores: Array, labels: Array, group: Array) -> Array:
        """The loss of each group."""

    def gradient(self, scores: Array, labels: Array, group: Array) -> Array:
        """Its derivative by each score."""


class LogisticLoss:
    """Each item is right or wrong by itself."""

    outputs = 1

    def value(self, scores: Array, labels: Array, group: Array) -> Array:
        return np.bincount(group, np.logaddexp(0, np.where(labels, -scores, scores))[0])

    def gradient(self, scores: Array, labels: Array, group: Array) -> Array:
        return sigmoid(scores) - labels


class ChoiceLoss:
    """A softmax over a group's items and none, which scores 0 and is right if no item is."""

    outputs = 1

    def value(self, scores: Array, labels: Array, group: Array) -> Array:
        _, of_all = _softmax(scores, group, 0)
        _, of_right = _softmax(np.where(labels, scores, IMPOSSIBLE), group, _UNLESS_NONE_IS_RIGHT)
        return of_all - np.where(of_right > IMPOSSIBLE / 4, of_right, 0)

    def gradient(self, scores: Array, labels: Array, group: Array) -> Array:
        of_all, _ = _softmax(scores, group, 0)
        of_right, _ = _softmax(np.where(labels, scores, IMPOSSIBLE), group, _UNLESS_NONE_IS_RIGHT)
        return of_all - of_right


class RoleLoss:
    """A `ChoiceLoss` over every span of a window, as the roles of its tokens score it.

    The labels are a grid of the right spans, and then the windows' `may_bound` and `barrier`.
    """

    outputs = len(ROLES)

    def value(self, scores: Array, labels: Array, group: Array) -> Array:
        return ChoiceLoss().value(score_spans(scores, *labels[-2:]), labels[:-2], group)

    def gradient(self, scores: Array, labels: Array, group: Array) -> Array:
        grid = ChoiceLoss().gradient(score_spans(scores, *labels[-2:]), labels[:-2], group)
        first, last, inside = grid.sum(axis=0), *np.zeros((2, len(group)), np.float32)
        longer = grid[::-1].cumsum(axis=0)[::-1]
        for extra in range(len(grid)):
            last += np.roll(grid[extra], extra)
            inside += np.roll(longer[extra], extra)
        return np.stack((np.roll(first, -1), first, inside, last, np.roll(last, 1), grid[0]))


def _softmax(scores: Array, group: Array, none: float) -> tuple[Array, Array]:
    """Each item's probability, and the log of each group's normaliser."""
    # Clipping large scores instead would tie them, and the fit could then run away.
    top = group_max(group, scores.max(axis=0), group[-1] + 1, none)
    odds = np.exp(np.maximum(scores - top[group], -LARGEST_LOGIT))
    total = np.exp(np.maximum(none - top, -LARGEST_LOGIT))
    total += group_sum(group, odds.sum(axis=0), len(top))
    return odds / total[group], top + np.log(total)


def train(examples: Examples, loss: Loss, plan: Plan, used: Array) -> Network:
    """Inputs that are not flagged as `used` get no weight."""
    features, outputs = examples.features[:, used], loss.outputs
    mean, scale = features.mean(axis=0), features.std(axis=0) + _LEAST_SCALE
    standard = examples._replace(features=np.ascontiguousarray((features - mean) / scale))
    incoming, offsets, outgoing = _descend(standard, loss, plan)
    weights = np.zeros((outputs + plan.units, len(used)), np.float32)
    weights[:, used] = incoming / scale
    return Network(weights, offsets - weights[:, used] @ mean, outgoing)


def _descend(examples: Examples, loss: Loss, plan: Plan) -> Network:
    """Adam, with a rate that rises and then falls to nothing."""
    random, width, outputs = np.random.default_rng(_SEED), examples.features.shape[1], loss.outputs
    network = Network(
        random.normal(0, 0.5 / np.sqrt(width), (outputs + plan.units, width)).astype(np.float32),
        np.zeros(outputs + plan.units, np.float32),
        random.normal(0, 0.3, (outputs, plan.units)).astype(np.float32),
    )
    means, squares = ([np.zeros_like(values) for values in network] for _ in range(2))
    starts, chance = running_total(examples.sizes), examples.weight * (examples.sizes > 0)
    draws = random.choice(len(chance), (plan.steps, plan.batch), p=chance / chance.sum())
    for step, groups in enumerate(draws, 1):
        items, group = expand_ranges(starts[groups], examples.sizes[groups])
        inputs = examples.features.take(items, axis=0)
        kept = random.random((plan.batch, width), np.float32) >= plan.dropout
        inputs *= np.repeat(kept / np.float32(1 - plan.dropout), examples.sizes[groups], axis=0)
        gradients = _gradients(network, inputs, examples.labels.take(items, 1), group, loss, plan)
        rate = _RATE * min(step / _WARM_UP_STEPS, 1 - step / plan.steps)
        for values, gradient, mean, square in zip(network, gradients, means, squares, strict=True):
            mean += (1 - _MOMENTUM) * (gradient - mean)
            square += (1 - _SQUARES_MOMENTUM) * (gradient**2 - square)
            values -= rate * mean / (np.sqrt(square / (1 - _SQUARES_MOMENTUM**step)) + 1e-8)
    return network


def _gradients(
    network: Network, inputs: Array, labels: Array, group: Array, loss: Loss, plan: Plan
) -> Network:
    """Back-propagation of a batch's mean loss, with weight decay."""
    (incoming, offsets, outgoing), outputs = network, loss.outputs
    sums = incoming @ inputs.T + offsets[:, None]
    units = np.maximum(sums[outputs:], 0)
    error = loss.gradient(sums[:outputs] + outgoing @ units, labels, group) / plan.batch
    errors = np.vstack((error, (units > 0) * (outgoing.T @ error)))
    return Network(
        errors @ inputs + plan.decay * incoming,
        errors.sum(axis=1),
        error @ units.T + plan.decay * outgoing,
    )
