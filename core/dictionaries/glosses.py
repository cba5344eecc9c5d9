"""The English words by which CC-CEDICT explains each Chinese word, as a weighted table."""

import re
from collections import defaultdict
from collections.abc import Collection
from functools import cache, lru_cache
from itertools import count
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse

from duiyi.core.cache import cached
from duiyi.core.dictionaries import cedict
from duiyi.core.languages import english, script
from duiyi.resources import resource_path

LONGEST_HEADWORD = 4

_FORMS = resource_path("tables", "align-word-forms.txt")
_EMPTY = frozenset(
    ["a", "an", "the", "of", "to", "be", "s", "sb", "sth", "etc", "lit", "fig", "esp"]
)
_CONTRACTION = re.compile(r"['’](?:ll|re|ve|d|m|s)$")
_ASIDE = re.compile(r"\([^)\n]*\)|\[[^]\n]*\]|one's")
_REFERENCE = r"(?:[\w ()]*variant of|see(?: also)?|same as|abbr\. for|also written) "
_VARIANT_OF = re.compile(rf"(?:^|/){_REFERENCE}([{script.HAN}]+)")
_NO_MEANING = re.compile(
    rf"/(?:CL:|surname |used in |classifier for|\w+ pr\. |{_REFERENCE}[{script.HAN}])[^/\n]*"
)
_GLOSS_TOKEN = re.compile(r"[A-Za-z]+(?:'[a-z]+)?|[0-9]+|[;\n]")
_ENTRIES_AT_ONCE = 2000
_FROM_COMPOUNDS = 0.7
_LOW_BITS = (1 << 21) - 1
_MULTIPLIERS = np.array([pow(0x9E3779B97F4A7C15, n, 2**64) for n in range(LONGEST_HEADWORD)], "u8")


class Glosses(NamedTuple):
    """`weights[row, keys[key]]`, from 0 to 1, is how well a `gloss_key` renders a folded headword.

    Headwords are held as rising `hashes`, which load and are searched far faster than strings.
    """

    hashes: NDArray[np.uint64]
    keys: dict[str, int]
    weights: sparse.csr_array

    def rows(self, words: Collection[str]) -> NDArray[np.intp]:
        """Each word's row, or -1."""
        short = np.array([len(word) <= LONGEST_HEADWORD for word in words], bool)
        return np.where(short, self._rows(_hashes(list(words))), -1)

    def starts(self, text: str, length: int) -> list[int]:
        """Where the headwords of this length start in a folded text."""
        codes, count = code_points(text), max(len(text) - length + 1, 0)
        hashes = np.zeros(count, np.uint64)
        for place in range(length):
            hashes += codes[place : place + count] * _MULTIPLIERS[place]
        # The low bits rule out most places, at a fraction of the cost of a search.
        possible = np.zeros(_LOW_BITS + 1, np.bool_)
        possible[self.hashes.view(np.int64) & _LOW_BITS] = True
        places = np.flatnonzero(possible[hashes.view(np.int64) & _LOW_BITS])
        return list(places[self._rows(hashes[places]) >= 0].tolist())

    def _rows(self, hashes: NDArray[np.uint64]) -> NDArray[np.intp]:
        rows = np.minimum(np.searchsorted(self.hashes, hashes), len(self.hashes) - 1)
        return np.where(self.hashes[rows] == hashes, rows, -1)


def code_points(text: str) -> NDArray[np.uint32]:
    return np.frombuffer(text.encode("utf-32-le", "surrogatepass"), "<u4")


def _hashes(words: list[str]) -> NDArray[np.uint64]:
    padded = np.array(words, f"U{LONGEST_HEADWORD}")
    return np.asarray(padded.view(np.uint32).reshape(-1, LONGEST_HEADWORD) @ _MULTIPLIERS)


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
    code = [Path(module.__file__ or "") for module in (cedict, english, script)]
    sources = [Path(__file__), _FORMS, cedict.dictionary_file(), *code]
    hashes, keys, weights, columns, starts = cached("glosses", sources, _build)
    parts = np.frombuffer(weights, "f4"), np.frombuffer(columns, "i4"), np.frombuffer(starts, "i4")
    table = sparse.csr_array(parts, shape=(len(parts[2]) - 1, len(keys)))
    return Glosses(np.frombuffer(hashes, np.uint64), keys, table)


@cache
def _base_forms() -> dict[str, str]:
    lines = map(str.split, _FORMS.read_text(encoding="utf-8").splitlines())
    return {form: base for base, *forms in lines for form in forms}


def _build() -> tuple[bytes, dict[str, int], bytes, bytes, bytes]:
    words = [word for word in cedict.headwords() if len(word) <= LONGEST_HEADWORD]
    words = [words[at] for at in np.argsort(_hashes(words)).tolist()]
    headwords = {word: row for row, word in enumerate(words)}
    forms: defaultdict[str, int] = defaultdict(count().__next__)
    tokens = [forms[";"], forms["\n"]]
    for start in range(0, len(words), _ENTRIES_AT_ONCE):
        senses = "".join(f"/{_senses(word)}\n" for word in words[start : start + _ENTRIES_AT_ONCE])
        plain = _ASIDE.sub("", _NO_MEANING.sub("", senses)).replace("/", ";").replace(",", ";")
        tokens += map(forms.__getitem__, _GLOSS_TOKEN.findall(plain))
    form_keys = ["", "", *map(gloss_key, list(forms)[2:])]
    keys = {key: column for column, key in enumerate(dict.fromkeys(filter(None, form_keys)))}
    form = np.array(tokens[2:], np.int32)
    column = np.array([keys.get(key, -1) for key in form_keys], np.int32)[form]
    row, gloss = (np.cumsum(ends, dtype=np.int32)[column >= 0] for ends in (form == 1, form <= 1))
    # A gloss of one word gives it full weight; the words of a longer one share theirs.
    weight = (1 / np.bincount(gloss)[gloss]).astype(np.float32)
    entries = weight, (row, column[column >= 0])
    table = sparse.csr_array(entries, (len(words), len(keys))).minimum(1)
    table = table.maximum(_FROM_COMPOUNDS * _meanings_in_compounds(headwords, table)).tocsr()
    parts = table.data.astype("f4"), table.indices.astype("i4"), table.indptr.astype("i4")
    return (
        _hashes(words).tobytes(),
        keys,
        parts[0].tobytes(),
        parts[1].tobytes(),
        parts[2].tobytes(),
    )


def _senses(word: str, follow: bool = True) -> str:
    """The senses between slashes, with those of any word that it is a variant of."""
    senses = "/".join("/".join(entry.senses) for entry in cedict.lookup(word))
    if not follow or senses.isascii():
        return senses
    return "/".join([senses, *(_senses(other, False) for other in _VARIANT_OF.findall(senses))])


def _meanings_in_compounds(headwords: dict[str, int], table: sparse.csr_array) -> sparse.csr_array:
    """The keys that recur in the glosses of a character's compounds: 怒 is anger, rage and fury."""
    parts = np.array([headwords.get(character, -1) for character in "".join(headwords)])
    wholes = np.repeat(np.arange(len(headwords)), [len(word) for word in headwords])
    proper = (parts >= 0) & (parts != wholes)
    entries = np.ones(proper.sum(), np.float32), (parts[proper], wholes[proper])
    within = sparse.csr_array(entries, (len(headwords), len(headwords)))
    together = (within @ table.sqrt()).tocoo()
    compounds, uses = within.sum(axis=1)[together.row], table.sqrt().sum(axis=0)[together.col]
    excess = together.data - 0.5 - 2 * compounds * uses / len(headwords)
    strength = np.minimum(3 * excess / np.sqrt((compounds + 3) * (uses + 3)), 1)
    kept = strength > 0.05
    return sparse.csr_array((strength[kept], (together.row[kept], together.col[kept])), table.shape)
