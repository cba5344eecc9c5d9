"""PDF with a text layer: `reader` finds the lines, and `layout` the paragraphs."""

__all__ = ["reader"]
