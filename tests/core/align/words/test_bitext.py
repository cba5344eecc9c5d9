import numpy as np
import pytest

from duiyi.core.align.words.bitext import cut_at_clauses
from duiyi.core.model import Language
from duiyi.core.tokens import tokenise


@pytest.mark.parametrize(
    ("modern", "pieces"), [("楚国攻打宋国，晋国去救援。", 2), ("晋国去救援，因楚国攻打宋国。", 1)]
)
def test_clauses_are_parted_only_if_they_keep_their_order(modern, pieces):
    source, target = (
        tokenise(["楚伐宋，晉救之。"], Language.CHINESE),
        tokenise([modern], Language.CHINESE),
    )
    whole = (np.array([[1, len(tokens) - 1]]) for tokens in (source, target))
    source_ranges, target_ranges = cut_at_clauses(source, target, *whole)
    assert len(source_ranges) == len(target_ranges) == pieces
