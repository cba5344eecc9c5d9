"""Compare: the table of terms by translator, and the passages behind each cell."""

from duiyi.gui.read.compare.page import ComparePage

__all__ = ["ComparePage"]
