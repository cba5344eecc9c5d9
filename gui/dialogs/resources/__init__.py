"""The dialog for the project's readings, glossaries and reference English."""

__all__ = ["dialog"]
