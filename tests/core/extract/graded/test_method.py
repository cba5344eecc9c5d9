import math

import numpy as np
import pytest
from aligned_examples import aligned, shown
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse import csr_array

from duiyi.core.errors import DuiyiError
from duiyi.core.extract.extractor import Extractor
from duiyi.core.extract.graded.scores import Associations
from duiyi.core.model import Knowledge, Reason
from duiyi.core.progress import no_progress

DOCUMENTS = aligned(
    ("太子殺馬。", "The crown prince slew a steed.", "太子杀了马。"),
    ("馬死。", "The steed died.", "马死了。"),
    ("王賜馬。", "His lord gave one steed.", "国王赏赐马。"),
    ("太子死。", "The crown prince died.", "太子死了。"),
    ("王怒。", "His lord raged.", "国王生气。"),
    ("雨。", "It poured.", "下雨。"),
)


@pytest.fixture(scope="module")
def lexicon():
    return Extractor(DOCUMENTS, method="graded")


def best(entry, translation="A"):
    return next(found for found in entry.equivalents if found.translation == translation)


def test_the_dictionary_takes_its_pairs_out_before_anything_is_counted(lexicon):
    prince, horse = lexicon.entries(["太子", "馬"])
    assert (best(prince).text, best(prince).reasons) == ("crown prince", (Reason.DICTIONARY,))
    assert shown(DOCUMENTS, best(prince)) == [("太子", "crown prince")] * 2
    assert (best(horse).text, best(horse).level, best(horse).count) == ("steed", 4, 3)
    assert not {"crown", "prince", "died"} & {found.text for found in horse.equivalents}


def test_the_users_glossary_filters_too():
    extractor = Extractor(
        DOCUMENTS, method="graded", knowledge=Knowledge(glossary=(("马", "steed"),))
    )
    assert best(extractor.entries(["馬"])[0]).reasons == (Reason.DICTIONARY,)


def test_modern_chinese_is_segmented_into_words(lexicon):
    assert best(lexicon.entries(["王"])[0], "B").text == "国王"


def test_the_users_words_are_not_cut_up_on_either_side():
    documents = aligned(("卓繚至。", "卓缭先生来了。"), ("王怒。", "国王生气。"))
    knowledge = Knowledge(glossary=(("卓繚", "卓缭先生"),))
    extractor = Extractor(documents, method="graded", knowledge=knowledge)
    assert "卓繚" in {term.text for term in extractor.discover()}
    assert shown(documents, best(extractor.entries(["卓繚"])[0])) == [("卓繚", "卓缭先生")]


def test_the_lexicon_needs_no_term_list(lexicon):
    assert {term.text for term in lexicon.discover()} == {"太子", *"殺馬死王賜怒雨"}


def test_the_lexicon_runs_from_the_translation_too(lexicon):
    steed, prince, absent = lexicon.reverse_entries(["Steeds", "crown prince", "zebra"])
    assert (best(steed).text, steed.term.frequency) == ("馬", 3)
    assert shown(DOCUMENTS, best(prince)) == [("太子", "crown prince")] * 2
    assert absent.term.absent
    assert {"steed", "国王"} <= {entry.term.text for entry in lexicon.reverse_entries()}


def test_no_other_method_has_a_reverse():
    with pytest.raises(DuiyiError, match="graded"):
        Extractor(DOCUMENTS, method="multi-equivalent").reverse_entries()


def plain_levels(near, far):
    """The four tables, built pair by pair."""
    total, scores = len(near), {}
    for one, other in np.argwhere(near.T @ far).tolist():
        both = int(near[:, one] @ far[:, other])
        expected = near[:, one].sum() * far[:, other].sum() / total
        pair = math.log(both / expected), (both - expected) / math.sqrt(both)
        scores[one, other] = [round(score, 9) for score in pair]

    def in_table(pair, side, measure):
        rivals = {each[measure] for key, each in scores.items() if key[side] == pair[side]}
        return scores[pair][measure] in sorted(rivals)[-5:]

    return {
        pair: level
        for pair in scores
        if scores[pair][0] > 0
        and (level := sum(in_table(pair, side, measure) for side in (0, 1) for measure in (0, 1)))
    }


@given(st.integers(0, 1000))
def test_a_pairs_level_is_the_number_of_tables_that_hold_it(seed):
    near, far = (np.random.default_rng(seed).random((2, 25, 14)) < 0.3).astype(np.int32)
    associations = Associations(csr_array(near), csr_array(far), no_progress)
    levels = {
        (one, other): level
        for one in range(near.shape[1])
        for other, level, _ in zip(*associations.grade(np.flatnonzero(near[:, one])), strict=True)
    }
    assert levels == plain_levels(near, far)
