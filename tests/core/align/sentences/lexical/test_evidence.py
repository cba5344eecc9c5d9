import numpy as np
import pytest

from duiyi.core.align.sentences.bitext import Bitext, Links
from duiyi.core.align.sentences.lexical import fitted_weights
from duiyi.core.align.sentences.lexical.features import Feature, paragraph_evidence
from duiyi.core.align.sentences.lexical.lexicon import build_lexicon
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
    assert before.expected[pair] == 0 and after.expected[pair] > 5
    assert (after.expected - before.expected).count_nonzero() == 1


def test_paragraph_breaks_count_only_where_they_match():
    sure = links(*((at, at + 1) * 2 for at in range(60)))
    source = ["王。" + "\n" * (at % 4 == 3) for at in range(60)]
    shifted = source[:32] + source[:2] + source[:26][::-1]
    matching, loose = (
        paragraph_evidence(bitext_of(source, target), sure, links((3, 4, 3, 4), (2, 3, 2, 3)))
        for target in (source, shifted)
    )
    assert matching[0] > loose[0] and matching[0] > 1 and matching[1] == 0


@pytest.mark.parametrize("language", Language)
def test_every_feature_has_a_weight(language):
    coarse, fine = fitted_weights(language)
    assert coarse.keys() | fine.keys() == set(Feature)
