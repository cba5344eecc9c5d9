"""The table of words that stand beside terms and seldom belong to them."""

import re
from functools import cache

from duiyi.core.model import Language
from duiyi.resources import resource_path


@cache
def boundary_words(language: Language, role: str, ending: str = "") -> re.Pattern[str]:
    """Matches the longest word that has `role`, followed by the expression `ending`."""
    lines = resource_path("tables", "mine-words.tsv").read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines if line.startswith(language))
    words = [word for _, roles, some in rows if role in roles.split(",") for word in some.split()]
    return re.compile(f"(?:{'|'.join(sorted(words, key=len, reverse=True))}){ending}")
