"""What the reviewer says of a whole term: that it is none, where it ends, what else names it."""

from duiyi.gui.review.lexicon.commands import TermCommands

__all__ = ["TermCommands"]
