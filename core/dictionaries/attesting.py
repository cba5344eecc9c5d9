"""Which of a dictionary's glosses the translations bear out.

A large dictionary has many senses that a text never uses, and they mislead word alignment. So a
gloss counts only if it keeps company with its headword.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import log

import numpy as np

from duiyi.core.arrays import running_total
from duiyi.core.dictionaries.dictionary import Dictionary
from duiyi.core.languages import Profile, fold, profile
from duiyi.core.model import Document, Language, Pair
from duiyi.core.progress import Progress

# A longer phrase is a definition rather than a rendering.
_MOST_WORDS = 6
# Chance gives so many meetings about once in 20 tries, by the Chernoff bound on a Poisson count.
_LEAST_SURPRISE = 3
# Of the links that have the headword. Chosen by trial on the Analects.
_LEAST_SHARE = 0.5


def attested_pairs(
    dictionaries: Sequence[Dictionary], documents: Sequence[Document], progress: Progress
) -> list[Pair]:
    """Headwords are folded. Each translator is judged alone, on aligned links."""
    links: dict[tuple[str, Language], list[Pair]] = defaultdict(list)
    for document in documents:
        source = fold(document.source)
        for one in document.translations:
            links[one.name, one.language] += (
                (source[slice(*link.source)], one.text[slice(*link.target)]) for link in one.links
            )
    pairs: list[Pair] = []
    for (_, language), texts in links.items():
        pairs += _attested(dictionaries, texts, profile(language), progress)
    return list(dict.fromkeys(pairs))


def _attested(
    dictionaries: Sequence[Dictionary], texts: Sequence[Pair], rules: Profile, progress: Progress
) -> Iterator[Pair]:
    with_stem: dict[str, set[int]] = defaultdict(set)
    for number, (_, target) in enumerate(texts):
        progress(0)
        for stem in rules.content_stems(target):
            with_stem[stem].add(number)
    for dictionary in dictionaries:
        with_word = _links_of_headwords(dictionary, [source for source, _ in texts])
        for word, entries in dictionary.entries(with_word).items():
            progress(0)
            links = with_word[word]
            for sense in (sense for entry in entries for sense in entry.senses):
                for phrase in (*sense.glosses, *sense.descriptions):
                    places = [with_stem[stem] for stem in rules.content_stems(phrase)]
                    if 0 < len(places) <= _MOST_WORDS and _keep_company(
                        links, set.intersection(*places), len(texts)
                    ):
                        yield word, phrase


def _links_of_headwords(dictionary: Dictionary, sources: Sequence[str]) -> dict[str, set[int]]:
    starts = running_total(np.array([len(source) + 1 for source in sources], np.int64))
    found: dict[str, set[int]] = defaultdict(set)
    for _, start, word in dictionary.trie.matches("\n".join(sources)):
        link = starts.searchsorted(start, side="right") - 1
        for number, place in zip(word.tolist(), link.tolist(), strict=True):
            found[dictionary.trie.words[number]].add(place)
    return found


def _keep_company(word: set[int], gloss: set[int], total: int) -> bool:
    met, expected = len(word & gloss), len(word) * len(gloss) / total
    if met <= expected or met < _LEAST_SHARE * len(word):
        return False
    return met * log(met / expected) - met + expected >= _LEAST_SURPRISE
