"""The words that the two published methods count, and how they give them as equivalents."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from duiyi.core.arrays import Flags
from duiyi.core.dictionaries import UserGlossary, cedict
from duiyi.core.languages import fold, is_han, profile
from duiyi.core.model import Equivalent, Language, Romanisation
from duiyi.core.progress import Progress
from duiyi.core.romanisation import Readings, identify_name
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
    return np.asarray(tokens.where(is_han) if tokens.profile.han else ~tokens.mark)


def spellings(written: Iterable[str]) -> list[str]:
    """The different ways in which an equivalent is written, the commonest first."""
    return list(dict.fromkeys(" ".join(text.split()) for text, _ in Counter(written).most_common()))


def with_name(found: Equivalent, term: str, readings: Readings) -> Equivalent:
    """`found` with its system and name key, if it has a capital and spells some of `term`.

    By that key Qi and Ch'i show as one.
    """
    name = identify_name(found.text, term, readings) if found.text != found.text.lower() else None
    if name is None:
        return found
    system = min(name.systems, default=Romanisation.PINYIN)
    return replace(found, romanisation=system, name_key=name.key)
