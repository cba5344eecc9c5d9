"""Fitting a choice among candidates, and finding what each feature adds, for the two miners."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy import optimize, special

from duiyi.core.arrays import Array, Flags, Floats
from duiyi.core.mine.log_linear import LogLinearModel
from duiyi.resources import resource_path


class Case(NamedTuple):
    """A term's candidates: a row of feature values for each, and whether it is right."""

    values: Floats
    right: Flags


class Trial(NamedTuple):
    fitted: Sequence[Case]
    tested: Sequence[Case]


class _Table:
    """The cases that have a right candidate, padded to one width."""

    def __init__(self, cases: Sequence[Case]) -> None:
        usable = [case for case in cases if case.right.any()]
        shape = len(usable), max(len(case.right) for case in usable)
        self.values = np.zeros((*shape, usable[0].values.shape[1]))
        self._present, self._right = np.full(shape, -np.inf), np.full(shape, -np.inf)
        for row, case in enumerate(usable):
            self.values[row, : len(case.right)] = case.values
            self._present[row, : len(case.right)] = 0
            self._right[row, np.flatnonzero(case.right)] = 0

    def losses(self, weights: Floats) -> Floats:
        """For each case, minus the logarithm of the chance given to its right candidates."""
        scores = self.values @ weights
        every, right = scores + self._present, scores + self._right
        return special.logsumexp(every, 1) - special.logsumexp(right, 1)

    def fit(self, penalty: float, start: Floats, without: int | None = None) -> Floats:
        def cost(weights: Floats) -> tuple[float, Floats]:
            scores = self.values @ weights
            excess = special.softmax(scores + self._present, 1)
            excess -= special.softmax(scores + self._right, 1)
            slope = np.tensordot(excess, self.values, 2) + 2 * penalty * weights
            return self.losses(weights).sum() + penalty * weights @ weights, slope

        bounds = [(0, 0) if column == without else (None, None) for column in range(len(start))]
        best = optimize.minimize(cost, start, jac=True, method="L-BFGS-B", bounds=bounds, tol=1e-7)
        return np.asarray(best.x)


def fit(cases: Sequence[Case], penalty: float) -> Floats:
    """The likeliest weights, with `penalty` on the sum of their squares."""
    table = _Table(cases)
    return table.fit(penalty, np.zeros(table.values.shape[2]))


def print_ablation(
    names: Sequence[str], columns: Mapping[str, Sequence[Trial]], penalty: float
) -> None:
    """The mean held-out loss in each column's trials, and its rise without each feature."""
    means = [
        np.hstack([_held_out_losses(trial, len(names), penalty) for trial in trials]).mean(axis=1)
        for trials in columns.values()
    ]
    print("held-out loss", *columns, sep=" | ")
    print(f"{'with every feature':30}", *(f"{column[0]:7.3f}" for column in means))
    for row, name in enumerate(names, 1):
        print(f"{name:30}", *(f"{column[row] - column[0]:+7.3f}" for column in means))


def _held_out_losses(trial: Trial, features: int, penalty: float) -> Array:
    """A row with every feature, and then one without each."""
    fitted, tested = _Table(trial.fitted), _Table(trial.tested)
    whole = fitted.fit(penalty, np.zeros(features))
    ablated = (fitted.fit(penalty, whole, without) for without in range(features))
    return np.array([tested.losses(weights) for weights in (whole, *ablated)])


def write_weights(
    model: LogLinearModel[Any], names: Sequence[str], weights: Floats, script: str
) -> None:
    rows = (f"{name}\t{weight:.2f}\n" for name, weight in zip(names, weights, strict=True))
    text = f"# Written by {script}.\n" + "".join(rows)
    resource_path(*model.table).write_text(text, encoding="utf-8")
