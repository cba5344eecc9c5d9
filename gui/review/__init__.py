"""The Review workspace, in which a person decides on each term's equivalents.

`actions` loads at start-up, and `workspace` only when Review is first shown.
"""

__all__ = ["actions", "workspace"]
