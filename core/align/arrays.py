"""Array types, and the one ragged operation that the aligner needs."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.integer[Any]]
Floats = NDArray[np.floating[Any]]


def ranges(starts: Ints, ends: Ints) -> tuple[Ints, Ints]:
    """Every number of every range, with the index of the range that it is in."""
    sizes = ends - starts
    owner = np.repeat(np.arange(len(sizes)), sizes)
    return owner, np.arange(len(owner)) + (ends - np.cumsum(sizes))[owner]


def running_total(values: Ints | Floats) -> Floats:
    """The sum of the values before each boundary, the first and the last included."""
    return np.concatenate([[0.0], np.cumsum(values)])
