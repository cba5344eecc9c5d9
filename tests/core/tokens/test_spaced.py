import random
import re

import pytest

from duiyi.core.progress import no_progress
from duiyi.core.tokens import spaced

TOKEN = re.compile(r"\w+(?:-\w+)*|[.,]")


@pytest.mark.parametrize("seed", range(20))
def test_the_tokens_are_those_of_a_plain_search(seed, monkeypatch):
    monkeypatch.setattr(spaced, "_BLOCK", 7)
    chance = random.Random(seed)
    text = "".join(chance.choices("ab𫄥-.,  \n\t\u3000", k=10 * seed))
    forms, form, start = spaced.find_tokens(text, TOKEN, no_progress)
    found = [(forms[number], at) for number, at in zip(form, start, strict=True)]
    assert found == [(match[0], match.start()) for match in TOKEN.finditer(text)]
