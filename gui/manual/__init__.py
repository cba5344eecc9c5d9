"""The manual inside the window: the pages of docs/, read offline."""

from duiyi.gui.manual.pane import ManualPane

__all__ = ["ManualPane"]
