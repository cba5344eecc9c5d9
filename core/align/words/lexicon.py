"""The words for ranks and kinds of place that go with a name."""

from functools import cache

from duiyi.core.languages import fold, profile
from duiyi.core.model import Language


@cache
def titles(language: Language) -> dict[str, tuple[str, ...]]:
    """The stems for ranks and kinds of place that go with a name, by their folded Chinese."""
    rules = profile(language)
    rows = rules.rows("titles.tsv")
    return {fold(title): tuple(map(rules.stem, words)) for title, *words in rows}
