"""English titles for the chapters of the Shi Ji. They are looked up, and never stored."""

from functools import cache

from duiyi.core.languages import fold
from duiyi.resources import resource_rows


def english_title(book: str, title: str) -> str:
    """Empty for a chapter of another book. The title may have a number before it."""
    if fold("史記") not in fold(book):
        return ""
    return next((english for name, english in _titles() if name in fold(title)), "")


@cache
def _titles() -> list[tuple[str, str]]:
    """Longest first, as one title may hold another."""
    rows = resource_rows("tables", "shiji-titles.tsv")
    return sorted(((fold(name), english) for name, english in rows), key=lambda row: -len(row[0]))
