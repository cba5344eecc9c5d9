"""The commands that say what a text is. Each loads on demand."""

__all__ = ["credit", "language"]
