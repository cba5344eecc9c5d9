"""The folder of evaluation data that DUIYI_DATA names, and its tab-separated tables."""

import os
import sys
from pathlib import Path


def data_folder() -> Path:
    return Path(os.environ.get("DUIYI_DATA") or sys.exit("Set DUIYI_DATA to the evaluation data."))


def read_rows(path: Path) -> list[list[str]]:
    return [line.split("\t") for line in path.read_text(encoding="utf-8").splitlines()]


def read_gold(folder: Path) -> list[list[str]]:
    """The rows of its gold.tsv, but for blank ones and comments."""
    return [row for row in read_rows(folder / "gold.tsv") if row[0] and row[0][0] != "#"]
