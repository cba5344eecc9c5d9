"""The pages and reference lists under DUIYI_DATA, for the mining benchmarks."""

import re

from benchmarks.corpora.tables import data_folder, read_gold
from duiyi.core.mine.collecting.folder import read_folder
from duiyi.core.mine.collecting.page import Page
from duiyi.core.progress import no_progress


def pages(language: str) -> tuple[Page, ...]:
    return read_folder(data_folder() / "mine" / language / "pages", "", no_progress).pages


def gold(language: str) -> dict[str, list[str]]:
    return {row[0]: row[1].split("|") for row in read_gold(data_folder() / "mine" / language)}


def is_right(text: str, wanted: list[str]) -> bool:
    """Case, separators and an English plural are ignored; the script is not."""
    return _key(text) in map(_key, wanted)


def top(ranked: list[list[bool]], count: int) -> float:
    return sum(any(right[:count]) for right in ranked) / len(ranked)


def _key(text: str) -> str:
    return re.sub(r"[\W_]|s\b", "", text.casefold())
