from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.align.words.chain import chain_posteriors, jumps
from duiyi.core.align.words.modern import cut_at_clauses
from duiyi.core.align.words.traits import WordTraits
from duiyi.core.arrays import batches, expand_ranges, factorize, group_ranks, stable_argsort
from duiyi.core.extract.ranked.phrases import LONGEST, Phrases, phrase_key
from duiyi.core.extract.ranked.scout import IMPOSSIBLE, ROLES, score_runs
from duiyi.core.model import Language
from duiyi.core.progress import no_progress
from duiyi.core.tokens import tokenise

SEEDS = st.integers(0, 1000)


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


@given(SEEDS, st.integers(1, 5))
def test_the_chain_agrees_with_a_sum_over_all_paths(seed, steps):
    random = np.random.default_rng(seed)
    lift, alone = random.lognormal(0, 3, (steps, 3, 1)), random.uniform(0.1, 1, (steps, 1))
    expected, everything = np.zeros_like(lift), 0
    for path in product((None, 0, 1, 2), repeat=steps):
        weight, state = 1, 0
        for step, place in enumerate(path):
            if place is None:
                weight *= alone[step, 0]
            else:
                weight, state = weight * jumps(3)[place, state] * lift[step, place, 0], place
        everything += weight
        for step, place in enumerate(path):
            if place is not None:
                expected[step, place] += weight
    found = chain_posteriors(lift.astype(np.float32), alone.astype(np.float32))
    assert found == pytest.approx(expected / everything, abs=1e-4)


@given(SEEDS)
def test_a_run_scores_the_sum_of_its_words_roles(seed):
    random, cells = np.random.default_rng(seed), 14
    roles = random.normal(size=(len(ROLES), cells)).astype(np.float32)
    may_bound, barrier = random.random(cells) < 0.8, random.random(cells) < 0.1
    may_bound[[0, -1]] = False
    grid, role = score_runs(roles, may_bound, barrier), dict(zip(ROLES, roles, strict=True))
    for extra, first in product(range(LONGEST), range(cells)):
        last = first + extra
        if (
            last < cells
            and may_bound[[first, last]].all()
            and not barrier[first + 1 : last + 1].any()
        ):
            edges = role["before"][first - 1] + role["first"][first] + role["last"][last]
            rest = role["after"][last + 1] + role["inside"][first : last + 1].sum()
            assert grid[extra, first] == pytest.approx(
                edges + rest + role["alone"][first] * (not extra), abs=1e-4
            )
        else:
            assert grid[extra, first] < IMPOSSIBLE / 2


def test_a_phrase_is_counted_under_all_its_spellings():
    tokens = tokenise(["The Crown Princes met a crown-prince. Crown. Prince."], Language.ENGLISH)
    phrases = Phrases(tokens, WordTraits(tokens, Language.ENGLISH, no_progress), no_progress)
    key = phrases.keys(np.array([2]), np.array([3]))
    assert key.tolist() == [phrase_key("the crown prince")]
    assert phrases.counts(key).tolist() == [2]


@pytest.mark.parametrize(
    ("modern", "pieces"), [("楚国攻打宋国，晋国去救援。", 2), ("晋国去救援，因楚国攻打宋国。", 1)]
)
def test_clauses_are_parted_only_if_they_keep_their_order(modern, pieces):
    source, target = (
        tokenise(["楚伐宋，晉救之。"], Language.CHINESE),
        tokenise([modern], Language.CHINESE),
    )
    whole = (np.array([[1, len(tokens) - 1]]) for tokens in (source, target))
    rows, columns = cut_at_clauses(source, target, *whole)
    assert len(rows) == len(columns) == pieces
