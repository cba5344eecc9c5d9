"""The English words by which CC-CEDICT explains each Chinese word, as a weighted table."""

import re
from collections import defaultdict
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy import sparse

from duiyi.core.text import dictionary, english, script
from duiyi.core.text.cache import cached
from duiyi.resources import resource_path

LONGEST_HEADWORD = 4

_FORMS = resource_path("tables", "align-word-forms.txt")
_EMPTY = frozenset(
    ["a", "an", "the", "of", "to", "be", "s", "sb", "sth", "etc", "lit", "fig", "esp"]
)
_CONTRACTION = re.compile(r"['’](?:ll|re|ve|d|m|s)$")
_ASIDE = re.compile(r"\([^)]*\)|\[[^]]*\]|one's|~'s")
_CROSS_REFERENCE = re.compile(
    rf"(?:variant of|^see(?: also)?|^same as|^abbr\. for|^also written) ([{script.HAN}]+)"
)
_NO_MEANING = re.compile(r"CL:|surname |.*\bpr\. |used in |.*Kangxi radical|classifier for")
_GLOSS_WORD = re.compile(r"[A-Za-z]+(?:'[a-z]+)?|\d+")
_FROM_COMPOUNDS = 0.7


class Glosses(NamedTuple):
    """`weights[headwords[word], keys[key]]`, from 0 to 1, is how well a key renders a folded word."""

    headwords: dict[str, int]
    keys: dict[str, int]
    weights: sparse.csr_array


@lru_cache(maxsize=1 << 16)
def gloss_key(word: str) -> str:
    """What the forms of an English word share (said, says), or nothing for an empty one (the)."""
    word = _CONTRACTION.sub("", word.lower())
    if word.endswith(("n't", "n’t")):
        return "not"
    word = _base_forms().get(word, word)
    return "" if word in _EMPTY else english.stem(word)


@cache
def glosses() -> Glosses:
    code = [Path(module.__file__ or "") for module in (dictionary, english, script)]
    sources = [Path(__file__), _FORMS, dictionary.dictionary_file(), *code]
    headwords, keys, weights, columns, starts = cached("glosses", sources, _build)
    parts = np.frombuffer(weights, "f4"), np.frombuffer(columns, "i4"), np.frombuffer(starts, "i4")
    return Glosses(headwords, keys, sparse.csr_array(parts, shape=(len(headwords), len(keys))))


@cache
def _base_forms() -> dict[str, str]:
    lines = map(str.split, _FORMS.read_text(encoding="utf-8").splitlines())
    return {form: base for base, *forms in lines for form in forms}


def _build() -> tuple[dict[str, int], dict[str, int], bytes, bytes, bytes]:
    words = [word for word in dictionary.headwords() if len(word) <= LONGEST_HEADWORD]
    headwords = {word: row for row, word in enumerate(words)}
    keys: defaultdict[str, int] = defaultdict(lambda: len(keys))
    columns, weights, starts = [], [], [0]
    for word in words:
        for key, weight in _meanings(word).items():
            columns.append(keys[key])
            weights.append(weight)
        starts.append(len(columns))
    table = sparse.csr_array((weights, columns, starts), shape=(len(words), len(keys)))
    table = table.maximum(_FROM_COMPOUNDS * _meanings_in_compounds(headwords, table)).tocsr()
    parts = table.data.astype("f4"), table.indices.astype("i4"), table.indptr.astype("i4")
    return headwords, dict(keys), parts[0].tobytes(), parts[1].tobytes(), parts[2].tobytes()


def _meanings(word: str, follow: bool = True) -> dict[str, float]:
    """A gloss of one word gives it full weight; the words of a longer one share theirs."""
    found: dict[str, float] = {}
    for entry in dictionary.lookup(word):
        for sense in entry.senses:
            if follow and (other := _CROSS_REFERENCE.search(sense)):
                found = _meanings(other[1], follow=False) | found
            elif not _NO_MEANING.match(sense):
                for gloss in re.split("[;,]", _ASIDE.sub("", sense)):
                    keys = [*filter(None, map(gloss_key, _GLOSS_WORD.findall(gloss)))]
                    for key in keys:
                        found[key] = max(found.get(key, 0), 1 / len(keys))
    return found


def _meanings_in_compounds(headwords: dict[str, int], table: sparse.csr_array) -> sparse.csr_array:
    """The keys that recur in the glosses of a character's compounds: 怒 is anger, rage and fury."""
    rows, columns = [], []
    for word, column in headwords.items():
        for character in set(word) if len(word) > 1 else ():
            if character in headwords:
                rows.append(headwords[character])
                columns.append(column)
    within = sparse.csr_array((np.ones(len(rows)), (rows, columns)), shape=(len(headwords),) * 2)
    together = (within @ table.sqrt()).tocoo()
    compounds, uses = within.sum(axis=1)[together.row], table.sqrt().sum(axis=0)[together.col]
    excess = together.data - 0.5 - 2 * compounds * uses / len(headwords)
    strength = np.minimum(3 * excess / np.sqrt((compounds + 3) * (uses + 3)), 1)
    kept = strength > 0.05
    return sparse.csr_array((strength[kept], (together.row[kept], together.col[kept])), table.shape)
