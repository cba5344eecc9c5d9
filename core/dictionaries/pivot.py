"""The dictionary's own words for those of another language, so that its glosses serve there too."""

from collections.abc import Collection
from functools import cache

import numpy as np
from scipy import sparse

from duiyi.core.dictionaries.cc_cedict import cedict
from duiyi.core.languages import profile
from duiyi.core.matrices import tally
from duiyi.core.model import Language
from duiyi.resources import resource_rows


def has_pivot(language: Language) -> bool:
    return bool(_meanings(language))


def pivot_table(
    stems: Collection[str], language: Language, columns: dict[str, int]
) -> sparse.csr_array:
    """For each stem (row), 1 under each of the dictionary's stems that it may mean."""
    meanings = _meanings(language)
    cells = [
        (row, columns[meant])
        for row, stem in enumerate(stems)
        for meant in meanings.get(stem, ())
        if meant in columns
    ]
    rows, places = np.array(cells, np.int32).reshape(-1, 2).T
    return tally(rows, places, (len(stems), len(columns)))


@cache
def _meanings(language: Language) -> dict[str, set[str]]:
    header, *rows = resource_rows("languages", "pivot.tsv")
    own, theirs = profile(cedict().language), profile(language)
    found: dict[str, set[str]] = {}
    for row in rows if language in header else ():
        meant = set(map(own.stem, row[header.index(own.language)].split()))
        for word in row[header.index(language)].split():
            found.setdefault(theirs.stem(word), set()).update(meant)
    return found
