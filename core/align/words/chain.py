"""From how well words fit each other to how likely they are to be linked, given word order.

Arrays are grids of (place on one side, place on the other, unit), so that many units go at once.
"""

from functools import lru_cache

import numpy as np

from duiyi.core.arrays import Array

_DIAGONAL = 4.0


def diagonal(columns: int, rows: int) -> Array:
    """A weight for each cell, greatest where the two places are as far through their sides."""
    distance = (np.arange(columns)[:, None] + 0.5) / columns - (np.arange(rows) + 0.5) / rows
    weight = np.exp(-_DIAGONAL * np.abs(distance))
    return np.asarray(weight / weight.mean(), np.float32)[:, :, None]


@lru_cache(maxsize=128)
def jumps(states: int) -> Array:
    """The probability of going to each place (row) from each place (column)."""
    jump = np.arange(states)[:, None] - np.arange(states)
    weight = np.where(jump > 0, 1.0, 0.5) / (np.abs(jump - 0.7) + 0.7) ** 1.7
    return np.asarray(weight / 1.9, np.float32)


def chain_posteriors(lift: Array, alone: Array) -> Array:
    """Forward-backward over (step, state, unit). A step without a link keeps its state."""
    steps, states, units = lift.shape
    moves = jumps(states)
    posterior = np.empty(lift.shape, np.float32)
    scales = np.empty((steps, units), np.float32)
    ahead = np.zeros((states, units), np.float32)
    ahead[0] = 1
    ones = np.ones(states, np.float32)
    # Rescaling at every other step is enough to stay within single precision.
    for step in range(steps):
        linked = np.multiply(moves @ ahead, lift[step], out=posterior[step])
        ahead *= alone[step]
        ahead += linked
        if step % 2:
            ahead *= np.reciprocal(ones @ ahead, out=scales[step])
    behind = np.ones((states, units), np.float32) / (ones @ ahead)
    for step in reversed(range(steps)):
        if step % 2:
            behind *= scales[step]
        posterior[step] *= behind
        onward = moves.T @ (behind * lift[step])
        behind *= alone[step]
        behind += onward
    return posterior
