"""The features and fitted weights by which both miners score their candidates."""

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Generic, TypeVar

import numpy as np

from duiyi.core.arrays import Array, Floats
from duiyi.core.progress import Progress, each_of, no_progress
from duiyi.resources import resource_rows

Subject = TypeVar("Subject")


class LogLinearModel(Generic[Subject]):
    """A feature is a function with a value for each candidate in a subject.

    Its docstring says what it measures, and its name keys its weight in the shipped `table`.
    """

    def __init__(self, table: str) -> None:
        self.table = "tables", table
        self.features: dict[str, Callable[[Subject], Array]] = {}

    def feature(self, measure: Callable[[Subject], Array]) -> Callable[[Subject], Array]:
        """The decorator that declares one."""
        self.features[measure.__name__] = measure
        return measure

    @cached_property
    def weights(self) -> dict[str, float]:
        return {name: float(weight) for name, weight in resource_rows(*self.table)}

    def describe(self, subject: Subject, progress: Progress = no_progress) -> dict[str, Array]:
        features = each_of(list(self.features.items()), progress)
        return {name: measure(subject) for name, measure in features}

    def scores(self, described: Mapping[str, Array]) -> Floats:
        """The logarithm of each candidate's odds."""
        weighted = (self.weights[name] * values for name, values in described.items())
        return np.asarray(sum(weighted), np.float64)
