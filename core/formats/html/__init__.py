"""Web pages: the reader that EPUB shares, and the searchable glossary."""

__all__ = ["reader", "writer"]
