from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.align.words.hmm import forward_backward, transitions


@given(st.integers(0, 1000), st.integers(1, 5))
def test_forward_backward_agrees_with_a_sum_over_all_paths(seed, steps):
    random = np.random.default_rng(seed)
    lift, alone = random.lognormal(0, 3, (steps, 3, 1)), random.uniform(0.1, 1, (steps, 1))
    expected, everything = np.zeros_like(lift), 0
    for path in product((None, 0, 1, 2), repeat=steps):
        weight, state = 1, 0
        for step, place in enumerate(path):
            if place is None:
                weight *= alone[step, 0]
            else:
                weight, state = weight * transitions(3)[place, state] * lift[step, place, 0], place
        everything += weight
        for step, place in enumerate(path):
            if place is not None:
                expected[step, place] += weight
    found = forward_backward(lift.astype(np.float32), alone.astype(np.float32))
    assert found == pytest.approx(expected / everything, abs=1e-4)
