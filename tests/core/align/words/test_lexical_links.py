import numpy as np
import pytest

from duiyi.core.align.words import SourceLexicon, align_words, build_bitext
from duiyi.core.languages import SOURCE_LANGUAGE
from duiyi.core.model import NO_KNOWLEDGE, Language, Link, Translation
from duiyi.core.progress import no_progress
from duiyi.core.romanisation import USUAL
from duiyi.core.tokens import tokenise


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        (Language.ENGLISH, "Song was attacked by Ch'u.", ["Ch'u", "attacked", "Song"]),
        (Language.CHINESE, "宋被楚攻。", ["楚", "攻", "宋"]),
    ],
)
def test_characters_are_linked_by_reading_gloss_or_copy(language, text, expected):
    source = tokenise(["楚攻宋。"], SOURCE_LANGUAGE)
    translation = Translation("", text, language, links=(Link((0, 4), (0, len(text))),))
    bitext = build_bitext(source, {0: translation}, language, no_progress)
    lexicon = SourceLexicon(source, NO_KNOWLEDGE, no_progress)
    links = align_words(bitext, lexicon, USUAL, np.ones(len(bitext.target)), no_progress).lexical
    mine = (slice(links.first[token], links.first[token + 1]) for token in (1, 2, 3))
    best = np.array([links.target[each][links.strength[each].argmax()] for each in mine])
    assert bitext.target.written(best, best) == expected
