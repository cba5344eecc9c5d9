"""The words that the two published methods count."""

from collections.abc import Sequence

import numpy as np

from duiyi.core.arrays import Flags
from duiyi.core.dictionaries import UserGlossary, cedict
from duiyi.core.languages import fold, is_han, profile
from duiyi.core.model import Language
from duiyi.core.progress import Progress
from duiyi.core.tokens import Segmenter, Tokens


def segmenter_for(
    texts: Sequence[str], language: Language, glossary: UserGlossary, progress: Progress
) -> Segmenter | None:
    """Knows the dictionary's and the user's words, and how common each is in `texts`.

    A language with spaces needs none.
    """
    if profile(language).spaced:
        return None
    own = [fold(each) for term in glossary.headwords for each in (term, *glossary.glosses(term))]
    new = [word for word in own if is_han(word) and word not in cedict().headwords]
    segmenter = Segmenter([*cedict().headwords, *new] if new else None)
    return segmenter.learn(fold("\n".join(texts)), progress)


def counted(tokens: Tokens) -> Flags:
    """Whether each token is a word. Kana and Latin letters among characters are passed over."""
    return np.asarray(
        tokens.where(lambda form: is_han(form[0])) if tokens.profile.han else ~tokens.mark
    )
