import numpy as np
import pytest

from duiyi.core.align.sentences.bitext import Bitext, Links
from duiyi.core.align.sentences.features import paragraph_evidence
from duiyi.core.align.sentences.hanzi import SharedCharacters, align_by_hanzi
from duiyi.core.align.sentences.lexicon import build_lexicon
from duiyi.core.model import NO_KNOWLEDGE, Language
from duiyi.core.progress import no_progress


def bitext_of(source, target, language=Language.CHINESE):
    bitext = Bitext(language)
    bitext.add_block(source, target)
    return bitext


def links(*rows):
    return Links(*np.array(rows).T)


def test_a_rendering_that_no_dictionary_has_is_learnt_from_the_text():
    others = [chr(0x4E00 + 40 * at) for at in range(60)]
    source = [other + "寶" * (at % 6 == 0) for at, other in enumerate(others)]
    target = [f"w{at}" + " Trinket" * (at % 6 == 0) for at in range(60)]
    before = build_lexicon(bitext_of(source, target, Language.ENGLISH), NO_KNOWLEDGE, no_progress)
    after = before.with_learnt(links(*((at, at + 1) * 2 for at in range(60))), no_progress)
    pair = before.source.keys["宝"], before.target.keys["trinket"]
    assert before.pairings[pair] == 0 and after.pairings[pair] > 5
    assert (after.pairings - before.pairings).count_nonzero() == 1


def test_paragraph_breaks_count_only_where_they_match():
    sure = links(*((at, at + 1) * 2 for at in range(60)))
    source = ["王。" + "\n" * (at % 4 == 3) for at in range(60)]
    shifted = source[:32] + source[:2] + source[:26][::-1]
    matching, loose = (
        paragraph_evidence(bitext_of(source, target), sure, links((3, 4, 3, 4), (2, 3, 2, 3)))
        for target in (source, shifted)
    )
    assert matching[0] > loose[0] and matching[0] > 1 and matching[1] == 0


def test_shared_characters_follow_equations_4_and_5():
    characters = SharedCharacters(
        bitext_of(["甲乙丙丁。", "丁戊後己。"], ["甲乙丁戊子。", "丙后。"])
    )
    h1, h2, h3 = 3 / 4, (2 - 1) / 4, 1 / 2
    expected = {(1, 1): h1, (2, 1): h1 + h2, (1, 2): h1 + h3, (2, 2): min(h1 + h2 + 1 / 2, 1.0)}
    for mode, value in expected.items():
        assert characters.similarity(links((0, mode[0], 0, mode[1])), mode) == pytest.approx(value)


def test_modes_alone_prefer_1_2_to_a_gap_as_in_table_4():
    path = align_by_hanzi(bitext_of(["甲。"], ["乙。", "丙。"]), "M", no_progress)
    assert (path.source_size.tolist(), path.target_size.tolist()) == ([1], [2])
    assert path.confidence[0] == pytest.approx(0.052 / (0.052 + 2 * 0.861 * 0.002), abs=1e-3)
