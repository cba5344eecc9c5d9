"""The Mine workspace. The shell loads `actions` at start, and `workspace` when first shown."""

__all__ = ["actions", "workspace"]
