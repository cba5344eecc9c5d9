"""The words by which CC-CEDICT explains each Chinese word, as a weighted table."""

from collections.abc import Collection, Iterator
from functools import cache

import numpy as np
from scipy import sparse

from duiyi.core.arrays import Array, numbering
from duiyi.core.cache import cached
from duiyi.core.dictionaries.cc_cedict import cedict, cedict_sources
from duiyi.core.dictionaries.pivot import has_pivot, pivot_table
from duiyi.core.languages import WordClass, profile
from duiyi.core.matrices import tally, unit_rows
from duiyi.core.model import Language

LONGEST_HEADWORD = 4
"""Longer ones are modern phrases and proverbs, and have no glosses in the table."""

# A meaning that is inferred from compounds is less sure than a stated one.
_FROM_COMPOUNDS = 0.7
_WEAKEST_INFERENCE = 0.05
# A stem that makes less of a word's meaning only slows the comparison. Set by trial.
_LEAST_PART = 0.04
# Of a stored table's weights, columns and starts of rows.
_TYPES = "f4", "i4", "i4"


def is_glossed(language: Language) -> bool:
    """Whether the dictionary explains words in this language."""
    return language is cedict().language


def gloss_weights(
    words: Collection[str], stems: Collection[str], language: Language
) -> sparse.csr_array:
    """How well each of a language's `stems` (column) renders each folded word (row): 0 to 1."""
    if not is_glossed(language) and not has_pivot(language):
        return sparse.csr_array((len(words), len(stems)), dtype=np.float32)
    columns, table = _table()
    rows = _selection(words, cedict().trie.numbers)
    if not is_glossed(language):
        return sparse.csr_array((rows @ table @ pivot_table(stems, language, columns).T).minimum(1))
    return sparse.csr_array(rows @ table @ _selection(stems, columns).T)


def meanings(words: Collection[str], language: Language | None = None) -> sparse.csr_array:
    """A row of length 1 for each word, so that the product of two says how near they are in sense.

    A folded Chinese word has the stems that gloss it: 犬 and 狗 share "dog". A stem of the given
    `language` has those that gloss the same words as it does: "officer" and "official".
    """
    columns, table = _table()
    if language is None:
        return _as_meanings(_selection(words, cedict().trie.numbers) @ table)
    if not is_glossed(language):
        return unit_rows(pivot_table(words, language, columns) @ _kindred_stems())
    return sparse.csr_array(_selection(words, columns) @ _kindred_stems())


def meanings_of_parts(words: Collection[str]) -> sparse.csr_array:
    """As `meanings`, from the characters of each Chinese word."""
    characters = "".join(words)
    word = np.repeat(np.arange(len(words)), list(map(len, words)))
    return unit_rows(tally(word, np.arange(len(characters))) @ meanings(characters))


def _as_meanings(stems: sparse.csr_array) -> sparse.csr_array:
    stems.data *= _stem_rarity()[stems.indices]
    found = unit_rows(stems)
    found.data[found.data < _LEAST_PART] = 0
    found.eliminate_zeros()
    return found


@cache
def _stem_rarity() -> Array:
    """The inverse document frequency, with headwords for documents."""
    _, table = _table()
    return np.asarray(np.log(table.shape[0] / (table.sum(axis=0) + 1)), np.float32)


@cache
def _kindred_stems() -> sparse.csr_array:
    columns, table = _table()
    stored = cached(
        "kindred", cedict_sources(), lambda: _packed(_as_meanings(table.T.tocsr() @ table))
    )
    return _unpacked(stored, len(columns))


def _selection(wanted: Collection[str], places: dict[str, int]) -> sparse.csr_array:
    """A matrix that picks the places of the wanted words, and nothing for one that has none."""
    found = np.fromiter((places.get(each, -1) for each in wanted), np.int32, len(wanted))
    rows = np.flatnonzero(found >= 0).astype(np.int32)
    return tally(rows, found[rows], (len(wanted), len(places)))


@cache
def _table() -> tuple[dict[str, int], sparse.csr_array]:
    """Each stem's column, and a row for each headword."""
    stems, stored = cached("glosses", cedict_sources(), _build)
    return stems, _unpacked(stored, len(stems))


def _build() -> tuple[dict[str, int], list[bytes]]:
    language, headwords = profile(cedict().language), cedict().trie.numbers
    placeholders = set(map(language.stem, language.words(WordClass.PLACEHOLDER)))
    stems = numbering()
    rows: list[int] = []
    columns: list[int] = []
    weights: list[float] = []
    short = {word: row for word, row in headwords.items() if len(word) <= LONGEST_HEADWORD}
    for word, row in short.items():
        for phrase in _phrases(word):
            found = map(language.stem, language.word.findall(phrase))
            if meant := [stems[stem] for stem in found if stem not in placeholders]:
                rows += [row] * len(meant)
                columns += meant
                # A gloss of one word gives it full weight; the words of a longer one share theirs.
                weights += [1 / len(meant)] * len(meant)
    cells = np.array(weights, np.float32), (rows, columns)
    table = sparse.csr_array(cells, (len(headwords), len(stems))).minimum(1)
    table = table.maximum(_FROM_COMPOUNDS * _meanings_in_compounds(short, table)).tocsr()
    return dict(stems), _packed(table)


def _packed(table: sparse.csr_array) -> list[bytes]:
    parts = table.data, table.indices, table.indptr
    return [part.astype(dtype).tobytes() for part, dtype in zip(parts, _TYPES, strict=True)]


def _unpacked(stored: list[bytes], columns: int) -> sparse.csr_array:
    parts = tuple(map(np.frombuffer, stored, _TYPES))
    return sparse.csr_array(parts, shape=(len(parts[2]) - 1, columns))


def _phrases(word: str, follow: bool = True) -> Iterator[str]:
    """All that explains a word, and any word that it refers to."""
    for sense in cedict().senses(word):
        yield from sense.glosses + sense.descriptions
        if follow and sense.refers_to:
            yield from _phrases(sense.refers_to, follow=False)


def _meanings_in_compounds(headwords: dict[str, int], table: sparse.csr_array) -> sparse.csr_array:
    """Stems that recur in the glosses of a character's compounds: 怒 is anger, rage and fury."""
    parts = np.array([headwords.get(character, -1) for character in "".join(headwords)])
    wholes = np.repeat(list(headwords.values()), [len(word) for word in headwords])
    proper = (parts >= 0) & (parts != wholes)
    within = tally(parts[proper], wholes[proper], (table.shape[0], table.shape[0]))
    together = (within @ table.sqrt()).tocoo()
    compounds, uses = within.sum(axis=1)[together.row], table.sqrt().sum(axis=0)[together.col]
    # Meetings beyond twice what chance gives, as a smoothed cosine of character and stem.
    excess = together.data - 0.5 - 2 * compounds * uses / len(headwords)
    strength = np.minimum(3 * excess / np.sqrt((compounds + 3) * (uses + 3)), 1)
    kept = strength > _WEAKEST_INFERENCE
    return sparse.csr_array((strength[kept], (together.row[kept], together.col[kept])), table.shape)
