"""The pages and reference lists under DUIYI_DATA, for the mining benchmarks."""

import os
import re
import sys
from pathlib import Path

from duiyi.core.mine.collecting.folder import read_folder
from duiyi.core.mine.collecting.page import Page
from duiyi.core.progress import no_progress


def folder(language: str) -> Path:
    data = os.environ.get("DUIYI_DATA") or sys.exit("Set DUIYI_DATA to the evaluation data.")
    return Path(data, "mine", language)


def pages(language: str) -> tuple[Page, ...]:
    return read_folder(folder(language) / "pages", "", no_progress).pages


def gold(language: str) -> dict[str, list[str]]:
    lines = (folder(language) / "gold.tsv").read_text(encoding="utf-8").splitlines()
    rows = (line.split("\t") for line in lines if line and not line.startswith("#"))
    return {row[0]: row[1].split("|") for row in rows}


def is_right(text: str, wanted: list[str]) -> bool:
    """Case, separators and an English plural are ignored; the script is not."""
    return _key(text) in map(_key, wanted)


def top(ranked: list[list[bool]], count: int) -> float:
    return sum(any(right[:count]) for right in ranked) / len(ranked)


def _key(text: str) -> str:
    return re.sub(r"[\W_]|s\b", "", text.casefold())
