import pytest

from duiyi.core.mine.pages import features as page_features
from duiyi.core.mine.regional import features as regional_features
from duiyi.core.mine.regional.matching import NONE_RIGHT


@pytest.mark.parametrize(
    ("model", "others"), [(page_features.MODEL, []), (regional_features.MODEL, [NONE_RIGHT])]
)
def test_each_feature_has_a_weight_and_one_line_of_meaning(model, others):
    assert list(model.weights) == [*model.features, *others]
    assert all(len(each.__doc__.splitlines()) == 1 for each in model.features.values())
