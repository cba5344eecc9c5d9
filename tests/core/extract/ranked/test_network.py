import json

import numpy as np
import pytest

from duiyi.core.errors import DuiyiError
from duiyi.core.extract.ranked.network import Features, Network, feature
from duiyi.core.extract.ranked.scoring import INPUTS, WEIGHTS_FILE


class Toy(Features):
    @feature
    def double(self):
        """Twice the place."""
        return 2 * self.place

    @feature
    def place(self):
        """The item's number."""
        return np.arange(3)


STORED = {"incoming": {"place": [1, -1], "double": [10, 0]}, "offsets": [0, 1], "outgoing": [[5]]}


def test_weights_go_with_inputs_by_name():
    assert Network.read(STORED, Toy.names)(Toy(3).matrix()).tolist() == [[5, 21, 42]]


@pytest.mark.parametrize(("inputs", "odd"), [(["place"], "double"), ([*Toy.names, "new"], "new")])
def test_weights_for_other_inputs_are_refused(inputs, odd):
    with pytest.raises(DuiyiError, match=f"disagree on {odd}. Refit"):
        Network.read(STORED, inputs)


@pytest.mark.parametrize("network", INPUTS)
def test_every_input_has_weights_and_one_line_of_meaning(network):
    features = INPUTS[network]
    assert set(json.loads(WEIGHTS_FILE.read_bytes())[network]["incoming"]) == set(features.names)
    for name in features.names:
        assert len((vars(features)[name].__doc__ or "").splitlines()) == 1, name
