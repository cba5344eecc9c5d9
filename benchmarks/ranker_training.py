"""Gradient descent for the ranker's networks."""

from collections.abc import Callable, Sequence

import numpy as np

from duiyi.core.extract.ragged import Array, run_starts, spread, total
from duiyi.core.extract.ranked_network import Network

Slope = Callable[[Array, Array, Array], Array]
"""From a batch's scores, their rows and their groups, to the slope of the loss at each score."""


def choice_slope(right: Array, weight: Array) -> Slope:
    """For the probability that a group's choice is right. With no right row, none is the answer."""

    def slope(scores: Array, rows: Array, group: Array) -> Array:
        odds, groups = np.exp(scores.clip(-30, 30)), group[-1] + 1
        good = odds * right[rows]
        wanted = good / (total(group, good, groups) + 1e-20)[group]
        return (odds / (1 + total(group, odds, groups))[group] - wanted) * weight[rows]

    return slope


def logistic_slope(right: Array, weight: Array) -> Slope:
    return lambda scores, rows, _: (
        (1 / (1 + np.exp(-scores.clip(-30, 30))) - right[rows]) * weight[rows]
    )


def train(
    features: Array,
    sizes: Array,
    slope: Slope,
    *,
    units: int,
    members: int,
    steps: int,
    batch: int,
    decay: float,
    dropout: float,
    chance: Array | None = None,
) -> Network:
    """The mean of several networks. `features` has a row a candidate, in groups of `sizes`."""
    mean, scale = features.mean(axis=0), features.std(axis=0) + np.float32(0.1)
    standard, starts = (features - mean) / scale, run_starts(sizes)
    fitted = []
    for seed in range(members):
        random = np.random.default_rng(seed)
        first = random.normal(0, 0.5 / np.sqrt(len(mean)), (len(mean), units + 1))
        values = [first, np.zeros(units + 1), random.normal(0, 0.3, units)]
        values = [value.astype(np.float32) for value in values]
        speed, spreads = ([np.zeros_like(value) for value in values] for _ in range(2))
        draws = random.choice(len(sizes), (steps, batch), p=chance)
        for step, groups in enumerate(draws, 1):
            rows, group = spread(starts[groups], sizes[groups])
            inputs = standard[rows]
            kept = random.random((batch, len(mean)), np.float32) >= dropout
            inputs *= (kept / np.float32(1 - dropout))[group]
            sums = inputs @ values[0] + values[1]
            active = np.maximum(sums[:, 1:], 0)
            error = (slope(sums[:, 0] + active @ values[2], rows, group) / batch).astype(np.float32)
            sums[:, 0], sums[:, 1:] = error, (active > 0) * error[:, None] * values[2]
            slopes = (
                inputs.T @ sums + decay * values[0],
                sums.sum(axis=0),
                error @ active + decay * values[2],
            )
            rate = 0.02 * min(step / 20, 1 - step / steps)
            for value, gradient, moving, squared in zip(
                values, slopes, speed, spreads, strict=True
            ):
                moving += 0.1 * (gradient - moving)
                squared += 0.01 * (gradient**2 - squared)
                value -= rate * moving / (np.sqrt(squared / (1 - 0.99**step)) + 1e-8)
        weights = values[0].T / scale
        offsets = values[1] - weights @ mean
        fitted.append(Network(weights[0], weights[1:], offsets[1:], values[2], float(offsets[0])))
    return _mean(fitted)


def _mean(networks: Sequence[Network]) -> Network:
    direct, hidden, thresholds, outgoing, bias = zip(*networks, strict=True)
    return Network(
        np.mean(direct, axis=0),
        np.concatenate(hidden),
        np.concatenate(thresholds),
        np.concatenate(outgoing) / len(networks),
        float(np.mean(bias)),
    )
