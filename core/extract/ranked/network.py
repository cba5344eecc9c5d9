"""The small fitted networks, and how their inputs are declared."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, ClassVar, NamedTuple, Self, TypeAlias

import numpy as np

from duiyi.core.arrays import Array
from duiyi.core.errors import DuiyiError

Values: TypeAlias = Any
"""A number or a flag for each item, or one for all. They are stored in single precision."""

LARGEST_LOGIT = 30
"""The exponential of no more than this, or of its negative, is safe in single precision."""

# The hidden layer of this many columns stays in the processor's cache.
_COLUMNS_AT_ONCE = 2048


class feature:
    """Declares a method of a `Features` class as an input of its network.

    The method's name keys the weights, and its docstring says what it measures. It is read as an
    attribute and computed once. After adding or removing one, refit the weights.
    """

    def __init__(self, compute: Callable[[Any], Values]) -> None:
        self._compute = compute
        self.__doc__ = compute.__doc__

    def __get__(self, features: "Features", _owner: type) -> Array:
        name = self._compute.__name__
        row: Array = features.rows[features.names.index(name)]
        row[:] = self._compute(features)
        setattr(features, name, row)
        return row


class Features:
    """The inputs of one network, with a value for each of `size` items."""

    names: ClassVar[tuple[str, ...]]

    def __init_subclass__(cls) -> None:
        cls.names = tuple(name for name, each in vars(cls).items() if isinstance(each, feature))

    def __init__(self, size: int) -> None:
        self.rows = np.empty((len(self.names), size), np.float32)

    def matrix(self) -> Array:
        """A row for each of `names`."""
        for name in self.names:
            getattr(self, name)
        return self.rows


class Network(NamedTuple):
    """A linear score plus one layer of rectified units.

    `incoming` and `offsets` have a row for each output and then one for each unit.
    """

    incoming: Array
    offsets: Array
    outgoing: Array

    @classmethod
    def read(cls, stored: Mapping[str, Any], inputs: Sequence[str]) -> Self:
        """From its part of a weights file, which must have just these inputs."""
        if odd := sorted(stored["incoming"].keys() ^ set(inputs)):
            raise DuiyiError(
                f"The ranker's weights and its inputs disagree on {', '.join(odd)}. "
                "Refit them with “python -m benchmarks.fit.ranker --write”."
            )
        incoming = np.array([stored["incoming"][name] for name in inputs], np.float32).T.copy()
        offsets, outgoing = (np.array(stored[key], np.float32) for key in ("offsets", "outgoing"))
        return cls(incoming, offsets, outgoing)

    def __call__(self, features: Array) -> Array:
        """A row of scores for each output, with a column for each column of `features`."""
        outputs = len(self.outgoing)
        scores = np.empty((outputs, features.shape[1]), np.float32)
        for first in range(0, features.shape[1], _COLUMNS_AT_ONCE):
            part = slice(first, first + _COLUMNS_AT_ONCE)
            sums = self.incoming @ features[:, part]
            sums += self.offsets[:, None]
            units = np.maximum(sums[outputs:], 0, out=sums[outputs:])
            np.add(sums[:outputs], self.outgoing @ units, out=scores[:, part])
        return scores


def sigmoid(logits: Array) -> Array:
    return np.asarray(1 / (1 + np.exp(-logits.clip(-LARGEST_LOGIT, LARGEST_LOGIT))))
