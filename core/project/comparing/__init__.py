"""Translators side by side: their renderings of the terms, and their texts of a chapter."""

from duiyi.core.project.comparing.chapter import EDITION_NOTES, side_by_side, write_docx
from duiyi.core.project.comparing.difference import Difference
from duiyi.core.project.comparing.terms import Comparer, TermRow, Usage, comparison_table

__all__ = [
    "EDITION_NOTES",
    "Comparer",
    "Difference",
    "TermRow",
    "Usage",
    "comparison_table",
    "side_by_side",
    "write_docx",
]
