import numpy as np
import pytest

from duiyi.core.align.sentences.bitext import Bitext, Links
from duiyi.core.align.sentences.hanzi import SharedCharacters, align_by_hanzi
from duiyi.core.model import Language
from duiyi.core.progress import no_progress


def one_block(source, target):
    bitext = Bitext(Language.CHINESE)
    bitext.add_block(source, target)
    return bitext


def test_shared_characters_follow_equations_4_and_5():
    characters = SharedCharacters(
        one_block(["甲乙丙丁。", "丁戊後己。"], ["甲乙丁戊子。", "丙后。"])
    )
    h1, h2, h3 = 3 / 4, (2 - 1) / 4, 1 / 2
    expected = {(1, 1): h1, (2, 1): h1 + h2, (1, 2): h1 + h3, (2, 2): min(h1 + h2 + 1 / 2, 1.0)}
    for mode, value in expected.items():
        link = Links(*np.array([[0], [mode[0]], [0], [mode[1]]]))
        assert characters.similarity(link, mode) == pytest.approx(value)


def test_modes_alone_prefer_1_2_to_a_gap_as_in_table_4():
    path = align_by_hanzi(one_block(["甲。"], ["乙。", "丙。"]), "M", no_progress)
    assert (path.source_size.tolist(), path.target_size.tolist()) == ([1], [2])
    assert path.posterior[0] == pytest.approx(0.052 / (0.052 + 2 * 0.861 * 0.002), abs=1e-3)
