"""Word documents. Only the writer needs python-docx."""

__all__ = ["reader", "writer"]
