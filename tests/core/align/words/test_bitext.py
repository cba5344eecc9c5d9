import numpy as np
import pytest

from duiyi.core.align.words.bitext import build_bitext, cut_at_clauses
from duiyi.core.model import Language, Link, Translation
from duiyi.core.progress import no_progress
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


@pytest.mark.parametrize(
    ("clauses", "confirmed", "words"), [(12, False, 6), (2, False, 3), (12, True, 3)]
)
def test_sentences_left_unpaired_beside_a_long_one_join_it(clauses, confirmed, words):
    source, english = "馬至，" * clauses * 2, "Horses came. Oxen left."
    end = len(source)
    links = Link((0, end), (0, 13), score=1), Link((end, end), (13, 23), 1, confirmed=confirmed)
    parts = {0: Translation("English", english, Language.ENGLISH, links=links)}
    tokens = tokenise([source], Language.CHINESE)
    assert build_bitext(tokens, parts, Language.ENGLISH, no_progress).target_sizes == [words]
