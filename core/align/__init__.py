"""Finding which parts of a translation render which parts of the source, at two scales."""

__all__ = ["sentences", "words"]
