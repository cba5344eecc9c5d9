import numpy as np
import pytest

from benchmarks.fit.ranker.ablation import Fold, eliminate
from benchmarks.fit.ranker.descent import ChoiceLoss, Examples, LogisticLoss, Plan, RoleLoss, train
from duiyi.core.extract.ranked.phrases import LONGEST


def role_labels():
    right, ends = np.zeros((LONGEST, 12), bool), np.isin(np.arange(12), [0, 5, 6, 11])
    right[1, 2] = True
    return np.vstack((right, ~ends, ends))


@pytest.mark.parametrize(
    ("loss", "labels"),
    [
        (LogisticLoss(), np.arange(12)[None] == 2),
        (ChoiceLoss(), np.arange(12)[None] == 2),
        (RoleLoss(), role_labels()),
    ],
)
def test_a_gradient_is_the_slope_of_its_loss(loss, labels):
    # The first group has a right answer, and the second has none.
    group, step = np.repeat([0, 1], 6), 0.01
    scores, direction = np.random.default_rng(0).normal(size=(2, loss.outputs, 12))
    up, down = (loss.value(scores + by * direction, labels, group).sum() for by in (step, -step))
    slope = np.sum(loss.gradient(scores, labels, group) * direction)
    assert slope == pytest.approx((up - down) / (2 * step), abs=0.01)


def test_the_screen_misses_neither_noise_nor_one_of_two_copies():
    def examples(seed):
        signal, noise = np.random.default_rng(seed).normal(size=(2, 400)).astype(np.float32)
        features = np.stack((signal, signal, noise), axis=1)
        return Examples(features, (signal > 0)[None], np.ones(400, int), np.ones(400))

    plan = Plan(units=2, steps=100, batch=32, decay=0.01, dropout=0)
    network = train(examples(0), LogisticLoss(), plan, np.ones(3, bool))
    found = list(eliminate([Fold(examples(1), network)], LogisticLoss(), np.zeros(3, bool)))
    (_, first), (_, second), (last_input, last) = found
    assert max(first, second) < 1.05 and last > 2 and last_input != 2
