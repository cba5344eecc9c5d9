"""The concordance of a search."""

from duiyi.gui.read.concordance.page import ConcordancePage

__all__ = ["ConcordancePage"]
