import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.arrays import (
    batches,
    expand_ranges,
    factorize,
    group_ranks,
    sample_ranges,
    stable_argsort,
)


@given(st.lists(st.integers(0, 5) | st.integers(-(2**63), 2**63 - 1)))
def test_keys_of_any_size_are_sorted_and_numbered(keys):
    array = np.array(keys, np.int64)
    assert stable_argsort(array).tolist() == sorted(range(len(keys)), key=keys.__getitem__)
    numbers, examples = factorize(array)
    assert array[examples].tolist() == sorted(set(keys))
    assert array[examples][numbers].tolist() == keys


@given(st.lists(st.tuples(st.integers(0, 3), st.floats(-1024, 1024, width=32))))
def test_ranks_count_the_better_values_of_a_group(pairs):
    group, values = np.array([g for g, _ in pairs], np.int64), np.array([v for _, v in pairs])
    assert group_ranks(group, values).tolist() == [
        sum(g == mine and (v, -i) > (value, -at) for i, (g, v) in enumerate(pairs))
        for at, (mine, value) in enumerate(pairs)
    ]


def test_ranges_are_spread_and_batched():
    assert np.stack(expand_ranges(np.array([5, 9, 1]), np.array([2, 0, 1]))).tolist() == [
        [5, 6, 1],
        [0, 0, 2],
    ]
    assert list(batches(np.array([2, 2, 9, 1]), 4)) == [slice(0, 2), slice(2, 3), slice(3, 4)]


def test_a_sample_spreads_over_a_long_range_and_takes_all_of_a_short_one():
    chosen, owner = sample_ranges(np.array([10, 50, 60]), np.array([9, 0, 2]), 3)
    assert chosen.tolist() == [10, 13, 16, 60, 61]
    assert owner.tolist() == [0, 0, 0, 2, 2]
