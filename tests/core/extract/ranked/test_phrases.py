import numpy as np

from duiyi.core.extract.ranked.phrases import Phrases
from duiyi.core.extract.ranked.traits import TokenTraits
from duiyi.core.model import Language
from duiyi.core.progress import no_progress
from duiyi.core.tokens import tokenise


def test_a_phrase_is_counted_under_all_its_spellings():
    text = "The Crown Princes met a crown-prince. Crown. Prince. The crown's prince."
    tokens = tokenise([text], Language.ENGLISH)
    phrases = Phrases(tokens, TokenTraits(tokens, no_progress), no_progress)
    key, term = phrases.keys(np.array([2]), np.array([3])), np.array([0])
    assert phrases.counts(key).tolist() == [3]
    assert phrases.among(key, term, [["the crown prince"], []]).all()
    assert not phrases.among(key, term, [["prince"], ["the crown prince"]]).any()
