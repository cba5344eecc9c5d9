from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.extract.ranked.phrases import LONGEST
from duiyi.core.extract.ranked.spans import IMPOSSIBLE, ROLES, score_spans


@given(st.integers(0, 1000))
def test_a_span_scores_the_sum_of_its_tokens_roles(seed):
    random, cells = np.random.default_rng(seed), 14
    roles = random.normal(size=(len(ROLES), cells)).astype(np.float32)
    may_bound, barrier = random.random(cells) < 0.8, random.random(cells) < 0.1
    may_bound[[0, -1]] = False
    grid, role = score_spans(roles, may_bound, barrier), dict(zip(ROLES, roles, strict=True))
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
