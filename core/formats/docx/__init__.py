"""Word documents. Only the writers need python-docx."""

__all__ = ["reader", "side_by_side", "writer"]
