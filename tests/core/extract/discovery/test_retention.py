import numpy as np
from aligned_examples import aligned
from hypothesis import given
from hypothesis import strategies as st

from duiyi.core.extract.discovery.retention import Retention
from duiyi.core.extract.occurrences import SourceIndex
from duiyi.core.extract.sentence_pairs import sentence_pairs

SENTENCE = st.text("山水木火", min_size=1, max_size=6)


@given(st.lists(st.tuples(SENTENCE, SENTENCE), min_size=1, max_size=4))
def test_one_or_two_characters_are_kept_if_their_own_sentence_has_them(rows):
    documents = aligned(*rows)
    index = SourceIndex([documents[0].source])
    retention, offset = Retention(index, sentence_pairs(documents)), 0
    for source, target in rows:
        for length in 1, 2:
            start = np.arange(len(source) - length + 1)
            kept = retention.keeps(offset + start, offset + start + length)
            assert kept.tolist() == [source[at : at + length] in target for at in start]
        offset += len(source) + 1
