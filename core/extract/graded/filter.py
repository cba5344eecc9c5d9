"""The dictionary filter: word pairs that CC-CEDICT or the user's glossaries already give."""

from array import array
from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np

from duiyi.core.arrays import Ints
from duiyi.core.dictionaries import UserGlossary, cedict
from duiyi.core.dictionaries.glosses import is_glossed
from duiyi.core.extract.counted_words import counted
from duiyi.core.languages import WordClass
from duiyi.core.progress import Progress, each_of, portion
from duiyi.core.tokens import Segmenter, Tokens, tokenise

Stems = tuple[int, ...]
"""Words of the translation, by the numbers of their stems."""
Glosses = dict[int, list[Stems]]
"""One source word's, by their first stem, the longest first."""

# A longer sense of CC-CEDICT is a definition, which no translator would write.
_LONGEST_GLOSS = 4


def dictionary_pairs(
    source: Tokens,
    target: Tokens,
    segmenter: Segmenter | None,
    glossary: UserGlossary,
    progress: Progress,
) -> Ints:
    """A row a pair: a source token, and the first and last token of its gloss in the same text.

    Whole glosses are matched, by stem. `segmenter` is the one that cut `target`.
    """
    glosses = _glosses(source.forms, target, segmenter, glossary, portion(progress, 0, 0.4))
    sentences = list(zip(_sentences(source), _sentences(target), strict=True))
    found = array("q")
    for terms, words in each_of(sentences, portion(progress, 0.4, 1)):
        stems, taken = tuple(target.word[words].tolist()), bytearray(len(words))
        for term, form in zip(terms.tolist(), source.form[terms].tolist(), strict=True):
            if span := _match(glosses[form], stems, taken):
                first, end = span
                taken[first:end] = b"\1" * (end - first)
                found.extend((term, words[first], words[end - 1]))
    return np.array(found, np.int64).reshape(-1, 3)


def _sentences(tokens: Tokens) -> Iterator[Ints]:
    """The counted tokens of each text."""
    words = np.flatnonzero(counted(tokens))
    return (words[start:end] for start, end in pairwise(words.searchsorted(tokens.bounds).tolist()))


def _match(glosses: Glosses, stems: Stems, taken: bytearray) -> tuple[int, int] | None:
    """The span of a sentence's first words that are a gloss and are not yet taken."""
    if glosses.keys().isdisjoint(stems):
        return None
    for first, stem in enumerate(stems):
        for gloss in glosses.get(stem, ()):
            end = first + len(gloss)
            if stems[first:end] == gloss and not any(taken[first:end]):
                return first, end
    return None


def _glosses(
    terms: list[str],
    target: Tokens,
    segmenter: Segmenter | None,
    glossary: UserGlossary,
    progress: Progress,
) -> list[Glosses]:
    language = target.profile.language
    own = [glossary.glosses(term) for term in terms]
    listed = [
        cedict().glosses(term) if is_glossed(language) else []
        for term in each_of(terms, portion(progress, 0, 0.6))
    ]
    texts = list(dict.fromkeys(text for glosses in (*own, *listed) for text in glosses))
    tokens = tokenise(texts, language, portion(progress, 0.6, 0.8)).whole_words(segmenter)
    stem = np.array([target.words.get(word, -1) for word in tokens.words])[tokens.word]
    article = tokens.of_class(WordClass.ARTICLE)
    whole, bare = {}, {}
    for text, words in zip(
        each_of(texts, portion(progress, 0.8, 1)), _sentences(tokens), strict=True
    ):
        whole[text] = tuple(stem[words].tolist())
        bare[text] = whole[text][1:] if len(words) > 1 and article[words[0]] else whole[text]
    return [
        _by_first_stem(
            [whole[text] for text in users]
            + [bare[text] for text in shipped if len(bare[text]) <= _LONGEST_GLOSS]
        )
        for users, shipped in zip(own, listed, strict=True)
    ]


def _by_first_stem(glosses: Iterable[Stems]) -> Glosses:
    found: Glosses = {}
    for gloss in sorted(filter(None, glosses), key=len, reverse=True):
        found.setdefault(gloss[0], []).append(gloss)
    return found
