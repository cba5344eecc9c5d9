"""The dialog that merges a colleague's project into ours. The shell loads it on demand."""

__all__ = ["dialog"]
