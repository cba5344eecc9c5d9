"""TEI P5: editions are read, and the glossary is written and read again as Lex-0."""

__all__ = ["glossary", "reader", "writer"]
