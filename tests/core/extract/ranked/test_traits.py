import numpy as np
import pytest

from duiyi.core.extract.ranked.traits import TokenTraits
from duiyi.core.model import Language
from duiyi.core.progress import no_progress
from duiyi.core.tokens import tokenise


def flagged(text, trait):
    tokens = tokenise([text], Language.ENGLISH)
    found = np.flatnonzero(getattr(TokenTraits(tokens, no_progress), trait) > 0.5)
    return tokens.written(found, found)


@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Then I met Wang I.", ["Wang", "I"]),
        ("Then I met I-yin.", ["I"]),
        ("Grain was short. He sent grain to Lu.", ["Lu"]),
    ],
)
def test_only_the_capitals_of_names_count(text, names):
    assert flagged(text, "capital") == names


def test_a_rendering_neither_starts_nor_ends_with_an_article_or_a_genitive():
    assert flagged("the king's tutor of old", "may_bound") == ["king", "tutor", "old"]
