"""The concordance of a search."""

from duiyi.gui.read.concordance.page import ConcordancePage
from duiyi.gui.read.concordance.syntax import SyntaxHint

__all__ = ["ConcordancePage", "SyntaxHint"]
