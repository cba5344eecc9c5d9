"""The Align workspace, in which a person checks and mends the links of one translation.

`actions` loads at start-up, and `workspace` only when Align is first shown.
"""

__all__ = ["actions", "workspace"]
