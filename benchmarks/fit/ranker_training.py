"""Gradient descent for the ranker's networks."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from duiyi.core.arrays import Array, expand_ranges, group_max, group_sum, running_total
from duiyi.core.extract.ranked.network import Network
from duiyi.core.extract.ranked.scout import IMPOSSIBLE, score_runs

Slope = Callable[[Array, Array, Array], Array]
"""From a batch's scores (a row an output), their items and their groups, to the loss's slopes."""


class Plan(NamedTuple):
    """The size of a network and the manner of its fitting. `members` networks are averaged."""

    units: int
    members: int
    steps: int
    batch: int
    decay: float
    dropout: float


class Examples(NamedTuple):
    """A row of `features` for each item, in groups of `sizes` that are drawn by their `chance`."""

    features: Array
    sizes: Array
    chance: Array


def run_slope(right: Array, may_bound: Array, barrier: Array) -> Slope:
    """As `choice_slope`, over every run of a window's words. `right` is a grid of runs."""

    def slope(roles: Array, cells: Array, group: Array) -> Array:
        grid = score_runs(roles, may_bound[cells], barrier[cells])
        error = _choice_error(grid, right[:, cells], group)
        first, last, inside = error.sum(axis=0), *np.zeros((2, len(cells)), np.float32)
        longer = error[::-1].cumsum(axis=0)[::-1]
        for extra in range(len(error)):
            last += np.roll(error[extra], extra)
            inside += np.roll(longer[extra], extra)
        return np.stack((np.roll(first, -1), first, inside, last, np.roll(last, 1), error[0]))

    return slope


def choice_slope(right: Array) -> Slope:
    """For the probability that a group's choice is right. If none is, it should choose none."""
    return lambda scores, items, group: _choice_error(scores, right[items], group)


def logistic_slope(right: Array) -> Slope:
    return lambda scores, items, _: 1 / (1 + np.exp(-scores.clip(-30, 30))) - right[items]


def _choice_error(scores: Array, right: Array, group: Array) -> Array:
    def shares(scores: Array, abstaining: float) -> Array:
        # Clipping large scores instead would tie them, and the fit could then run away.
        top = group_max(group, scores.max(axis=0), group[-1] + 1, abstaining)[group]
        odds = np.exp(np.maximum(scores - top, -30))
        rest = np.exp(np.maximum(abstaining - top, -30))
        return np.asarray(odds / (rest + group_sum(group, odds.sum(axis=0), group[-1] + 1)[group]))

    return shares(scores, 0) - shares(np.where(right, scores, IMPOSSIBLE), IMPOSSIBLE / 2)


def train(examples: Examples, slope: Slope, plan: Plan, outputs: int = 1) -> Network:
    mean, scale = examples.features.mean(axis=0), examples.features.std(axis=0) + np.float32(0.1)
    standard = examples._replace(features=np.ascontiguousarray((examples.features - mean) / scale))
    members = [_descend(standard, slope, plan, outputs, seed) for seed in range(plan.members)]
    incoming, offsets, outgoing = zip(*members, strict=True)

    def merged(parts: Sequence[Array]) -> Array:
        direct = np.mean([part[:outputs] for part in parts], axis=0)
        return np.concatenate((direct, *(part[outputs:] for part in parts)))

    weights = merged(incoming) / scale
    return Network(weights, merged(offsets) - weights @ mean, np.hstack(outgoing) / plan.members)


def _descend(examples: Examples, slope: Slope, plan: Plan, outputs: int, seed: int) -> Network:
    """Adam, with a rate that rises and then falls to nothing."""
    random, width = np.random.default_rng(seed), examples.features.shape[1]
    network = incoming, offsets, outgoing = Network(
        random.normal(0, 0.5 / np.sqrt(width), (outputs + plan.units, width)).astype(np.float32),
        np.zeros(outputs + plan.units, np.float32),
        random.normal(0, 0.3, (outputs, plan.units)).astype(np.float32),
    )
    means, squares = ([np.zeros_like(values) for values in network] for _ in range(2))
    starts, chance = running_total(examples.sizes), examples.chance / examples.chance.sum()
    for step, groups in enumerate(
        random.choice(len(chance), (plan.steps, plan.batch), p=chance), 1
    ):
        items, group = expand_ranges(starts[groups], examples.sizes[groups])
        inputs = examples.features.take(items, axis=0)
        kept = random.random((plan.batch, width), np.float32) >= plan.dropout
        inputs *= np.repeat(kept / np.float32(1 - plan.dropout), examples.sizes[groups], axis=0)
        sums = incoming @ inputs.T + offsets[:, None]
        units = np.maximum(sums[outputs:], 0)
        error = slope(sums[:outputs] + outgoing @ units, items, group) / plan.batch
        sums[:outputs], sums[outputs:] = error, (units > 0) * (outgoing.T @ error)
        slopes = (
            sums @ inputs + plan.decay * incoming,
            sums.sum(axis=1),
            error @ units.T + plan.decay * outgoing,
        )
        rate = 0.03 * min(step / 20, 1 - step / plan.steps)
        for values, gradient, moving, squared in zip(network, slopes, means, squares, strict=True):
            moving += 0.1 * (gradient - moving)
            squared += 0.01 * (gradient**2 - squared)
            values -= rate * moving / (np.sqrt(squared / (1 - 0.99**step)) + 1e-8)
    return network
