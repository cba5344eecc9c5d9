"""Notes beside the text: the margin that shows them, and the reader's own."""

from duiyi.gui.read.notes.margin import Margin
from duiyi.gui.read.notes.own import OwnNotes
from duiyi.gui.read.notes.view import MarginView

__all__ = ["Margin", "MarginView", "OwnNotes"]
