"""Sparse tables of what occurs where. They are apart from `arrays` as SciPy is slow to load."""

import numpy as np
from scipy.sparse import csr_array

from duiyi.core.arrays import Ints


def tally(rows: Ints, columns: Ints, shape: tuple[int, int] | None = None) -> csr_array:
    """A table of how often each cell is given."""
    return csr_array((np.ones(len(rows), np.float32), (rows, columns)), shape)


def presence(rows: Ints, columns: Ints, shape: tuple[int, int]) -> csr_array:
    """A table with 1 in each of the given cells, however often it is given."""
    return tally(rows, columns, shape).sign()


def unit_rows(table: csr_array) -> csr_array:
    """With each row scaled to length 1, so that the product of two is their cosine."""
    # Unlike `table.power(2)`, this does not sort each row's cells first.
    squares = csr_array((table.data**2, table.indices, table.indptr), table.shape)
    lengths = np.maximum(np.sqrt(squares.sum(axis=1)), 1e-9)
    scaled = table.data / np.repeat(lengths, np.diff(table.indptr))
    return csr_array((scaled, table.indices, table.indptr), table.shape)
