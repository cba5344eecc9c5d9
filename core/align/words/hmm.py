"""From how well words fit each other to the posterior of each link, given word order.

Arrays are grids of (place on one side, place on the other, unit), so that many units go at once.
The distortion models are fixed, and their constants were set by trial.
"""

from functools import lru_cache

import numpy as np

from duiyi.core.arrays import Array

_DIAGONAL_TENSION = 4.0
# A jump's weight peaks between staying and moving on by one, and falls off as a power.
_USUAL_JUMP, _JUMP_DECAY = 0.7, 1.7
_BACKWARD_JUMP = 0.5
# The weights are not normalised for each state. This only scales them against a null link.
_JUMP_SCALE = 1.9


def diagonal(target_size: int, source_size: int) -> Array:
    """A weight for each cell, greatest where the two places are as far through their sides."""
    target, source = ((np.arange(size) + 0.5) / size for size in (target_size, source_size))
    weight = np.exp(-_DIAGONAL_TENSION * np.abs(target[:, None] - source))
    return np.asarray(weight / weight.mean(), np.float32)[:, :, None]


@lru_cache(maxsize=128)
def transitions(states: int) -> Array:
    """The weight of going to each place (row) from each place (column)."""
    jump = np.arange(states)[:, None] - np.arange(states)
    distance = np.abs(jump - _USUAL_JUMP) + _USUAL_JUMP
    weight = np.where(jump > 0, 1.0, _BACKWARD_JUMP) / distance**_JUMP_DECAY
    return np.asarray(weight / _JUMP_SCALE, np.float32)


def forward_backward(emission: Array, null: Array) -> Array:
    """Posteriors by (step, state, unit). A step with a `null` link keeps its state."""
    steps, states, units = emission.shape
    moves = transitions(states)
    posterior = np.empty(emission.shape, np.float32)
    scales = np.empty((steps, units), np.float32)
    alpha = np.zeros((states, units), np.float32)
    alpha[0] = 1
    ones = np.ones(states, np.float32)
    # Rescaling at every other step is enough to stay within single precision.
    for step in range(steps):
        linked = np.multiply(moves @ alpha, emission[step], out=posterior[step])
        alpha *= null[step]
        alpha += linked
        if step % 2:
            alpha *= np.reciprocal(ones @ alpha, out=scales[step])
    beta = np.ones((states, units), np.float32) / (ones @ alpha)
    for step in reversed(range(steps)):
        if step % 2:
            beta *= scales[step]
        posterior[step] *= beta
        onward = moves.T @ (beta * emission[step])
        beta *= null[step]
        beta += onward
    return posterior
