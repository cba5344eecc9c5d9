"""The Read workspace: the texts side by side, their concordance, and charts of renderings.

`actions` loads at start-up, and `workspace` only when Read is first shown.
"""

__all__ = ["actions", "workspace"]
