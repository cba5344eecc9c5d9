"""The Glossary workspace, in which accepted pairs are read and edited as dictionary entries.

`actions` loads at start-up, and `workspace` only when Glossary is first shown.
"""

__all__ = ["actions", "workspace"]
