import numpy as np
import pytest

from duiyi.core.extract.ranked.meanings import Meanings
from duiyi.core.extract.ranked.phrases import Phrases
from duiyi.core.extract.ranked.traits import TokenTraits
from duiyi.core.model import Language
from duiyi.core.progress import no_progress
from duiyi.core.tokens import tokenise


@pytest.mark.parametrize(
    ("term", "text", "language", "nearest"),
    [
        ("目", "他用眼睛看着大门。", Language.CHINESE, "眼睛"),
        ("目", "他用眼睛看著大門。", Language.CHINESE, "眼睛"),
        ("貧", "The rain fell on a destitute farmer.", Language.ENGLISH, "destitute"),
        # In no dictionary as a whole, so its characters stand for it.
        ("㐁雨", "The farmer feared the drizzle.", Language.ENGLISH, "drizzle"),
    ],
)
def test_the_nearest_word_need_not_be_a_gloss(term, text, language, nearest):
    tokens = tokenise([text], language)
    traits = TokenTraits(tokens, no_progress)
    meanings = Meanings(tokens, traits.continues_word, Phrases(tokens, traits, no_progress))
    near = meanings.nearness([term], np.zeros(len(tokens), int), np.arange(len(tokens)))
    best = np.flatnonzero(near == near.max())
    assert tokens.written(best[:1], best[-1:]) == [nearest]
