"""A person's word on one occurrence of a term: the commands that Review and Read share.

`actions` loads at start-up, and the rest with either workspace.
"""

__all__ = ["actions", "commands", "wording"]
