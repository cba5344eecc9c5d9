import pytest

from duiyi.core.model import Language
from duiyi.core.project.comparing.difference import substances
from duiyi.core.romanisation import Readings


@pytest.mark.parametrize(
    ("term", "language", "one", "other", "same"),
    [
        ("項羽", "fr", "Hiang Yu", "Xiang Yu", True),
        ("司馬遷", "fr", "Se-ma Ts'ien", "Sima Qian", True),
        ("張良", "de", "Dschang Liang", "Chang Liang", True),
        ("周公", "en", "duke of Chau", "Duke of Zhou", True),
        ("項羽", "fr", "Hiang Yu", "Hiang Tsi", False),
        ("景王", "en", "King Ching", "Prince Jing", False),
    ],
)
def test_an_older_romanisation_differs_only_in_form(term, language, one, other, same):
    found = substances(
        term, {text: (text, Language(language)) for text in (one, other)}, Readings()
    )
    assert (found[one] == found[other]) is same
